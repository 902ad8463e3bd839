package gui

import (
	"slices"

	"fyne.io/fyne/v2"

	"beamroute/gui/internal/render"
	"beamroute/gui/internal/workspace"
	"beamroute/solver/vrp"
)

// stopDrag is a drag of stops, begun on the map or in a list, to the map or a list.
type stopDrag struct {
	w     *window
	stops []int
	// target is where a drop would put them, or nil.
	target *workspace.Target
}

// beginDrag takes the whole selection if the stop is part of it.
func (w *window) beginDrag(stop int) *stopDrag {
	d := &stopDrag{w: w, stops: []int{stop}}
	if slices.Contains(w.selected(), stop) {
		d.stops = w.selected()
	}
	return d
}

// inside turns a position in the window into one in an object, if it is there.
func (w *window) inside(object fyne.CanvasObject, absolute fyne.Position) (fyne.Position, bool) {
	at, size := absolute.Subtract(w.app.Driver().AbsolutePositionForObject(object)), object.Size()
	return at, at.X >= 0 && at.Y >= 0 && at.X < size.Width && at.Y < size.Height
}

func (d *stopDrag) moveTo(absolute fyne.Position) {
	w := d.w
	if !w.isIdle() {
		return
	}
	at, onMap := w.inside(w.mapView, absolute)
	if onMap {
		d.target = d.targetOnMap(at)
	} else {
		d.target = d.targetInLists(absolute)
	}
	sketch, lines := &render.Sketch{}, []string{"Drop on a route, or on a depot for a new one"}
	points := w.work.Layout.Points
	if d.target != nil {
		outcome, err := w.work.Try(d.stops, *d.target)
		if err != nil {
			d.target, lines = nil, []string{"! " + sentence(err.Error())}
		} else {
			lines, sketch.Troubled = w.describeOutcome(*d.target, outcome), len(outcome.Route.Violations) > 0
			for i, visits := 1, outcome.Route.Visits; i < len(visits) && len(d.stops) < 500; i++ {
				if a, b := visits[i-1].Node, visits[i].Node; slices.Contains(d.stops, a) || slices.Contains(d.stops, b) {
					sketch.Lines = append(sketch.Lines, [2]vrp.Point{points[a], points[b]})
				}
			}
		}
	}
	if d.target == nil && onMap && w.work.Layout.Shows(d.stops[0]) {
		sketch.Lines = [][2]vrp.Point{{points[d.stops[0]], w.mapView.view().Point(pixelOf(at))}}
	}
	w.mapView.showSketch(sketch, lines, fyne.NewPos(min(at.X, w.mapView.Size().Width), min(at.Y, w.mapView.Size().Height)))
}

// targetOnMap is a depot, the cheapest place in a stop's route, or the very leg under the pointer.
func (d *stopDrag) targetOnMap(at fyne.Position) *workspace.Target {
	work, view := d.w.work, d.w.mapView.view()
	node := d.w.mapView.nodeAt(at)
	if slices.Contains(d.stops, node) {
		return nil
	}
	if node >= 0 && work.Doc.Problem.Nodes[node].Depot {
		return new(d.newRouteFrom(node))
	}
	own, _ := work.Locate(d.stops[0])
	if route, _ := work.Locate(node); route >= 0 && route != own {
		return new(workspace.Onto(route))
	}
	route, leg := d.w.mapView.scene().RouteAt(view.Point(pixelOf(at)), 2*reach/view.Zoom)
	if route < 0 {
		return nil
	}
	visits := work.Report.Routes[route].Visits
	if len(d.stops) == 1 && (visits[leg].Node == d.stops[0] || visits[leg+1].Node == d.stops[0]) {
		return nil // it is there already
	}
	return &workspace.Target{Route: route, After: visits[leg].Node}
}

func (d *stopDrag) newRouteFrom(depot int) workspace.Target {
	to, doc := workspace.Onto(workspace.NewRoute), d.w.work.Doc
	if len(doc.Problem.Depots()) <= 1 {
		return to
	}
	for i, v := range slices.Backward(doc.Problem.Fleet) {
		if v.Depot == depot && (to.VehicleType < 0 || v.Count == 0 || workspace.InUse(doc.Plan, i) < v.Count) {
			to.VehicleType = i
		}
	}
	return to
}

func (d *stopDrag) targetInLists(absolute fyne.Position) *workspace.Target {
	w := d.w
	if at, ok := w.inside(w.routes.list, absolute); ok {
		if route := int(w.routes.list.rowAt(at.Y)); route < len(w.work.Doc.Plan.Routes) {
			return new(workspace.Onto(route))
		}
		return new(workspace.Onto(workspace.NewRoute))
	}
	if _, ok := w.inside(w.stops.content, absolute); !ok || !w.hasPlan() {
		return nil
	}
	at, ok := w.inside(w.stops.onRoute, absolute)
	switch route := w.selectedRoute(); {
	case w.stops.content.Selected() == w.stops.routeTab && ok && route >= 0:
		gap := min(int(w.stops.onRoute.rowAt(at.Y)+0.5), len(w.stops.stops()))
		return &workspace.Target{Route: route, After: w.work.Report.Routes[route].Visits[gap].Node}
	case slices.ContainsFunc(d.stops, func(stop int) bool { route, _ := w.work.Locate(stop); return route >= 0 }):
		return new(workspace.Onto(workspace.NoRoute))
	}
	return nil
}

func (d *stopDrag) drop() {
	d.w.mapView.showSketch(nil, nil, fyne.Position{})
	if d.target != nil && d.w.isIdle() {
		d.w.report(d.w.work.Move(d.stops, *d.target))
		d.w.work.SelectNodes(d.stops...)
	}
}
