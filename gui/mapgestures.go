package gui

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"beamroute/gui/internal/render"
	"beamroute/solver/vrp"
)

// gesture is what a drag on the map does. End may be nil.
type gesture struct {
	move func(*fyne.DragEvent)
	end  func()
}

func (m *mapView) MouseDown(event *desktop.MouseEvent) { m.pressed = *event }
func (m *mapView) MouseUp(*desktop.MouseEvent)         {}

func (m *mapView) Dragged(event *fyne.DragEvent) {
	if m.gesture == nil {
		m.gesture = m.chooseGesture()
	}
	m.gesture.move(event)
}

func (m *mapView) DragEnd() {
	finished := m.gesture
	if m.gesture = nil; finished != nil && finished.end != nil {
		finished.end()
	}
}

// cancelGesture ignores the rest of a drag, and ends placing.
func (m *mapView) cancelGesture() bool {
	active := m.gesture != nil || m.placing != nil
	if m.gesture != nil {
		m.gesture = &gesture{move: func(*fyne.DragEvent) {}}
	}
	if m.placing != nil {
		m.placing = nil
		m.w.notice.clear()
	}
	m.showSketch(nil, nil, fyne.Position{})
	return active
}

func (m *mapView) chooseGesture() *gesture {
	node, editable := m.nodeAt(m.pressed.Position), m.w.isIdle() && m.pressed.Button == desktop.MouseButtonPrimary
	switch keys := m.pressed.Modifier; {
	case keys&fyne.KeyModifierShift != 0:
		return m.boxGesture()
	case editable && node >= 0 && keys&fyne.KeyModifierShortcutDefault != 0:
		return m.relocateGesture(node)
	case editable && node >= 0 && !m.work.Doc.Problem.Nodes[node].Depot && (m.painter.StopsAreDistinct() || slices.Contains(m.w.selected(), node)):
		drag := m.w.beginDrag(node)
		return &gesture{move: func(event *fyne.DragEvent) { drag.moveTo(event.AbsolutePosition) }, end: drag.drop}
	}
	return &gesture{move: func(event *fyne.DragEvent) {
		m.moveTo(m.view().Panned(float64(event.Dragged.DX), float64(event.Dragged.DY)))
	}}
}

func (m *mapView) boxGesture() *gesture {
	a := m.view().Point(pixelOf(m.pressed.Position))
	var inside []int
	return &gesture{
		move: func(event *fyne.DragEvent) {
			c := m.view().Point(pixelOf(event.Position))
			inside = nil
			for i, at := range m.work.Layout.Points {
				if (at.X-a.X)*(at.X-c.X) <= 0 && (at.Y-a.Y)*(at.Y-c.Y) <= 0 && !m.work.Doc.Problem.Nodes[i].Depot && m.work.Layout.Shows(i) {
					inside = append(inside, i)
				}
			}
			b, d := vrp.Point{X: a.X, Y: c.Y}, vrp.Point{X: c.X, Y: a.Y}
			m.showSketch(&render.Sketch{Lines: [][2]vrp.Point{{a, b}, {b, c}, {c, d}, {d, a}}}, []string{counted(len(inside), "stop")}, event.Position)
		},
		end: func() { m.showSketch(nil, nil, fyne.Position{}); m.work.SelectNodes(inside...) },
	}
}

func (m *mapView) relocateGesture(node int) *gesture {
	var last fyne.Position
	return &gesture{
		move: func(event *fyne.DragEvent) {
			last = event.Position
			m.showSketch(&render.Sketch{Lines: [][2]vrp.Point{{m.work.Layout.Points[node], m.view().Point(pixelOf(last))}}}, []string{"Move it here"}, last)
		},
		end: func() { m.showSketch(nil, nil, last); m.placeAt(node, last) },
	}
}

// pointAt is the problem's position under the pointer, to no more decimals than a pixel gives.
func (m *mapView) pointAt(position fyne.Position) vrp.Point {
	view := m.view()
	at, beside := m.work.Layout.Unproject(view.Point(pixelOf(position))), m.work.Layout.Unproject(view.Point(pixelOf(position.AddXY(1, 0))))
	scale := math.Pow(10, max(0, 1-math.Floor(math.Log10(beside.X-at.X))))
	return vrp.Point{X: math.Round(at.X*scale) / scale, Y: math.Round(at.Y*scale) / scale}
}

func (m *mapView) middle() vrp.Point {
	return m.pointAt(fyne.NewPos(m.Size().Width/2, m.Size().Height/2))
}

func (m *mapView) placeAt(node int, position fyne.Position) {
	m.moveTo(m.view()) // the map must not refit under the pointer
	m.w.report(m.work.PlaceNode(node, m.pointAt(position)))
}

// beginPlacing gives a node the position of the next click.
func (m *mapView) beginPlacing(node int) {
	p := m.work.Doc.Problem
	m.placing = func(position fyne.Position) {
		if m.work.Doc.Problem == p {
			m.placeAt(node, position)
		}
	}
	m.w.notice.tell("Click on the map where "+stopTitle(&p.Nodes[node])+" is.", choice{"Cancel", func() { m.cancelGesture() }})
}

func (m *mapView) showSketch(sketch *render.Sketch, lines []string, pointer fyne.Position) {
	m.sketch = sketch
	m.tooltip.showBeside(lines, pointer, m.Size())
	m.picture.Refresh()
}
