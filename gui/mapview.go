package gui

import (
	"fmt"
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"beamroute/gui/internal/render"
	"beamroute/gui/internal/workspace"
	"beamroute/solver"
	"beamroute/solver/vrp"
)

// mapView is one picture with a few light objects over it: an object for each
// line would be ten times slower.
type mapView struct {
	widget.BaseWidget
	w    *window
	work *workspace.Workspace

	picture         *canvas.Raster
	painter         render.Painter
	legend, tooltip *card
	// backing keeps a busy map from showing through the buttons.
	backing *canvas.Rectangle
	// chosen is where the user has moved to, or nil while the whole problem is fitted.
	chosen *render.View

	pressed desktop.MouseEvent
	gesture *gesture
	sketch  *render.Sketch
	// placing, if set, takes the next click.
	placing func(fyne.Position)
}

func newMapView(w *window) *mapView {
	m := &mapView{w: w, work: w.work, legend: newCard(), tooltip: newCard(), backing: &canvas.Rectangle{CornerRadius: 5}}
	m.picture = newPicture(func(img *image.RGBA, _ float64) {
		if m.work.IsOpen() {
			m.painter.Map(img, m.scene(), m.view(), style())
		}
	})
	m.ExtendBaseWidget(m)
	return m
}

func (m *mapView) CreateRenderer() fyne.WidgetRenderer {
	buttons := container.NewStack(m.backing, container.NewVBox(
		widget.NewButtonWithIcon("", theme.ContentAddIcon(), m.zoomIn),
		widget.NewButtonWithIcon("", theme.ContentRemoveIcon(), m.zoomOut),
		widget.NewButtonWithIcon("", theme.ViewFullScreenIcon(), m.fit),
	))
	return widget.NewSimpleRenderer(container.New(arrangement{fyne.NewSize(420, 260), func(size fyne.Size) {
		m.picture.Resize(size)
		least := buttons.MinSize()
		place(buttons, size.Width-least.Width-8, 8, least.Width, least.Height)
		m.legend.Move(fyne.NewPos(10, 10))
	}}, m.picture, buttons, m.legend.Container, m.tooltip.Container))
}

func (m *mapView) scene() *render.Scene {
	work := m.work
	scene := render.SceneOf(work.Doc, work.Layout, work.Report, work.Colours, work.Legs)
	scene.Focus, scene.Selected, scene.Difference, scene.Held, scene.Sketch = work.Selection.Route, work.Selection.Nodes, work.Difference(), work.Doc.Plan, m.sketch
	if m.sketch != nil {
		scene.Focus = 0 // every route is a target
	}
	if colony := m.colony(); colony != nil {
		scene.Trails = colony.Trails
	}
	return scene
}

// colony is the one to draw, if any.
func (m *mapView) colony() *solver.Colony {
	if !m.w.settings.Trails || !m.work.Solving() {
		return nil
	}
	for _, track := range m.work.Search.Tracks {
		if track.Colony != nil {
			return track.Colony
		}
	}
	return nil
}

func (m *mapView) refresh() {
	var lines []string
	if colony := m.colony(); colony != nil {
		lines = append(lines, fmt.Sprintf("Pheromone trails: cf %.2f, %s", colony.Convergence, counted(colony.Restarts, "restart")))
	}
	if reference, difference := m.work.Reference, m.work.Difference(); reference != nil {
		lines = append(lines, fmt.Sprintf("Reference %s: %s", reference.Name, figure(reference.Report.Cost)),
			fmt.Sprintf("Dashed: %s only in the reference", counted(len(difference.OnlyReference), "leg")),
			fmt.Sprintf("Shaded: %s only in this plan", counted(len(difference.OnlyPlan), "leg")))
	}
	m.legend.show(lines)
	setFill(m.backing, style().Paper)
	m.picture.Refresh()
}

func (m *mapView) fitted() render.View {
	return m.work.Layout.Fit(float64(max(1, m.Size().Width)), float64(max(1, m.Size().Height)))
}

func (m *mapView) view() render.View {
	view := m.fitted()
	if m.chosen != nil {
		view.Centre, view.Zoom = m.chosen.Centre, m.chosen.Zoom
	}
	return view
}

func (m *mapView) moveTo(view render.View) {
	m.chosen = &view
	m.tooltip.show(nil)
	m.picture.Refresh()
}

func (m *mapView) fit() {
	m.chosen = nil
	m.tooltip.show(nil)
	m.picture.Refresh()
}

func (m *mapView) zoom(at render.Pixel, factor float64) {
	view, whole := m.view(), m.fitted().Zoom
	m.moveTo(view.Zoomed(at, max(whole/20, min(whole*20_000, view.Zoom*factor))/view.Zoom))
}

func (m *mapView) centre() render.Pixel {
	return render.Pixel{X: float64(m.Size().Width) / 2, Y: float64(m.Size().Height) / 2}
}

func (m *mapView) zoomIn()  { m.zoom(m.centre(), 1.5) }
func (m *mapView) zoomOut() { m.zoom(m.centre(), 1/1.5) }

// revealNode moves the map only if the node is out of sight.
func (m *mapView) revealNode(node int) {
	if view, point := m.view(), m.work.Layout.Points[node]; m.work.Layout.Shows(node) && !view.Shows(point) {
		view.Centre = point
		m.moveTo(view)
	}
}

func (m *mapView) revealRoute(route int) {
	view := m.view()
	var points []vrp.Point
	for _, stop := range m.work.Doc.Plan.Routes[route].Stops {
		if points = append(points, m.work.Layout.Points[stop]); view.Shows(m.work.Layout.Points[stop]) {
			return
		}
	}
	whole := render.FitPoints(points, view.Width, view.Height)
	whole.Zoom = min(whole.Zoom, view.Zoom)
	m.moveTo(whole)
}
