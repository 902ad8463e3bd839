package gui

import (
	"fmt"
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"beamroute/gui/internal/render"
	"beamroute/gui/internal/workspace"
)

// reach is how near, in display units, the pointer must be to mean something.
const reach = 11

func pixelOf(position fyne.Position) render.Pixel {
	return render.Pixel{X: float64(position.X), Y: float64(position.Y)}
}

func (m *mapView) nodeAt(position fyne.Position) int {
	view := m.view()
	return m.work.Layout.Nearest(view.Point(pixelOf(position)), reach/view.Zoom)
}

func (m *mapView) routeAt(position fyne.Position) int {
	view := m.view()
	route, _ := m.scene().RouteAt(view.Point(pixelOf(position)), reach/2/view.Zoom)
	return route
}

func (m *mapView) Scrolled(event *fyne.ScrollEvent) {
	m.zoom(pixelOf(event.Position), math.Pow(1.01, float64(max(-60, min(60, event.Scrolled.DY)))))
}

func (m *mapView) MouseIn(event *desktop.MouseEvent) { m.MouseMoved(event) }
func (m *mapView) MouseOut()                         { m.tooltip.show(nil) }

func (m *mapView) MouseMoved(event *desktop.MouseEvent) {
	if m.sketch != nil {
		return
	}
	var lines []string
	if node := m.nodeAt(event.Position); node >= 0 {
		lines = describeNode(m.work.State, node)
	} else if route := m.routeAt(event.Position); route >= 0 {
		p, report := m.work.Doc.Problem, &m.work.Report.Routes[route]
		lines = []string{
			fmt.Sprintf("Route %d", route+1),
			fmt.Sprintf("%s, load %s, distance %s", counted(len(m.work.Doc.Plan.Routes[route].Stops), "stop"), p.FormatLoads(report.Load), p.FormatDistance(report.Distance)),
		}
	}
	m.tooltip.showBeside(lines, event.Position, m.Size())
}

func describeNode(state workspace.State, index int) []string {
	p := state.Doc.Problem
	node := &p.Nodes[index]
	lines := []string{stopTitle(node)}
	if !node.Depot {
		lines = append(lines, "Demand "+p.FormatLoads(node.Demand))
	}
	if node.Service > 0 && !node.Depot {
		lines[1] += ", service " + p.FormatDuration(node.Service)
	}
	var windows []string
	for _, window := range node.Windows {
		windows = append(windows, p.FormatWindow(window))
	}
	if windows != nil {
		lines = append(lines, "Open "+strings.Join(windows, ", "))
	}
	if route, position := state.Locate(index); route >= 0 {
		line := fmt.Sprintf("Stop %d of route %d", position+1, route+1)
		if p.Clock || windows != nil {
			line += ", arriving " + p.FormatTime(state.Report.Routes[route].Visits[position+1].Arrival)
		}
		if state.IsPinned(index) {
			line += ", pinned"
		}
		return append(lines, line)
	}
	if state.Report != nil {
		for _, left := range state.Report.Unserved {
			if left.Node == index {
				lines = append(lines, "Unserved: "+left.Reason)
			}
		}
	}
	return lines
}
