package workspace

import "slices"

// Selection is what the user has picked, on the map or in a list.
type Selection struct {
	// Route counts from 1; 0 is none.
	Route int
	Nodes []int

	// anchor is a stop of the route, by which the route is found again after
	// the plan changes.
	anchor int
}

// SelectRoute picks a route by its index.
func (w *Workspace) SelectRoute(route int) {
	stops := w.Doc.Plan.Routes[route].Stops
	w.Selection = Selection{Route: route + 1, anchor: stops[len(stops)/2]}
	w.host.Changed()
}

// SelectNodes picks nodes, and their route if they share one. With none, it
// clears the selection.
func (w *Workspace) SelectNodes(nodes ...int) {
	w.Selection = Selection{Nodes: nodes}
	w.followSelection()
	w.host.Changed()
}

// Locate returns the route that serves a stop and its place there, or -1 twice.
func (s State) Locate(stop int) (route, position int) {
	for i := range s.Doc.Plan.Routes {
		if at := slices.Index(s.Doc.Plan.Routes[i].Stops, stop); at >= 0 {
			return i, at
		}
	}
	return -1, -1
}

func (w *Workspace) followSelection() {
	s := &w.Selection
	if len(s.Nodes) > 0 {
		s.anchor = s.Nodes[0]
	} else if s.Route == 0 {
		return
	}
	route, _ := w.Locate(s.anchor)
	s.Route = route + 1
	for _, node := range s.Nodes {
		if s.Route > 0 && !slices.Contains(w.Doc.Plan.Routes[route].Stops, node) {
			s.Route = 0
		}
	}
}
