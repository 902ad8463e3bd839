package gui

import (
	"image"

	"fyne.io/fyne/v2/canvas"

	"beamroute/gui/internal/render"
	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

// sketch is the small map of the import dialog.
type sketch struct {
	picture *canvas.Raster
	painter render.Painter
	scene   *render.Scene
}

func newSketch() *sketch {
	s := &sketch{}
	s.show(&format.Preview{})
	return s
}

func (s *sketch) show(preview *format.Preview) {
	p := preview.Nodes
	if p == nil || p.Space == vrp.Nowhere {
		p = &vrp.Problem{}
	}
	s.scene = &render.Scene{Problem: p, Layout: render.NewLayout(p)}
	if s.picture == nil {
		s.picture = newPicture(func(img *image.RGBA, unit float64) {
			s.painter.Map(img, s.scene, s.scene.Layout.Fit(float64(img.Rect.Dx())/unit, float64(img.Rect.Dy())/unit), style())
		})
	}
	s.picture.Refresh()
}
