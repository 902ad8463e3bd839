package gui

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"beamroute/gui/internal/render"
)

// timeline shows the routes' days. The wheel scrolls it, and a click selects.
type timeline struct {
	widget.BaseWidget
	w       *window
	picture *canvas.Raster
	painter render.Painter
	// first is the topmost route in view, and focus the one last scrolled to.
	first, focus int
}

func newTimeline(w *window) *timeline {
	t := &timeline{w: w}
	t.picture = newPicture(func(img *image.RGBA, _ float64) {
		if w.work.IsOpen() {
			t.painter.Timeline(img, t.frame(), style())
		}
	})
	t.ExtendBaseWidget(t)
	return t
}

func (t *timeline) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(t.picture) }

func (t *timeline) frame() *render.Timeline {
	frame := &render.Timeline{Scene: t.w.mapView.scene(), Width: float64(max(100, t.Size().Width)), Height: float64(t.Size().Height)}
	t.first = max(0, min(t.first, len(t.w.work.Doc.Plan.Routes)-frame.Rows()))
	frame.First = t.first
	return frame
}

func (t *timeline) refresh() {
	if focus := t.w.work.Selection.Route; focus != t.focus {
		if t.focus = focus; focus > 0 {
			t.first = max(min(t.first, focus-1), focus-t.frame().Rows())
		}
	}
	t.picture.Refresh()
}

func (t *timeline) Scrolled(event *fyne.ScrollEvent) {
	if event.Scrolled.DY > 0 {
		t.first--
	} else if event.Scrolled.DY < 0 {
		t.first++
	}
	t.picture.Refresh()
}

func (t *timeline) Tapped(event *fyne.PointEvent) {
	switch route, stop := t.frame().At(pixelOf(event.Position)); {
	case stop >= 0:
		t.w.stops.pick(stop)
	case route >= 0:
		t.w.work.SelectRoute(route)
	default:
		t.w.work.SelectNodes()
	}
}
