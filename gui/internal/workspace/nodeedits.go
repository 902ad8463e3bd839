package workspace

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"beamroute/solver/vrp"
)

var errFixedTable = errors.New("this problem's distances come from a table, which has none for a new position")

// NewID returns an ID that no node has.
func (s State) NewID() string {
	highest := len(s.Doc.Problem.Nodes) - 1
	for i := range s.Doc.Problem.Nodes {
		if number, err := strconv.Atoi(s.Doc.Problem.Nodes[i].ID); err == nil && number < 1e15 {
			highest = max(highest, number)
		}
	}
	return strconv.Itoa(highest + 1)
}

// PutNode replaces the node at an index or, past the last, adds one. A new depot
// gets vehicles like the first depot's if those are unlimited.
func (w *Workspace) PutNode(index int, node vrp.Node) error {
	p, label := w.Doc.Problem.Clone(), "Edit "
	isNew := index == len(p.Nodes)
	twin := slices.IndexFunc(p.Nodes, func(other vrp.Node) bool { return other.ID == node.ID })
	switch {
	case node.ID == "":
		return errors.New("the ID is empty")
	case twin >= 0 && twin != index:
		return fmt.Errorf("another stop or depot has the ID %q", node.ID)
	case !isNew && p.Nodes[index].Depot != node.Depot:
		return errors.New("a stop cannot become a depot, nor a depot a stop")
	case isNew:
		p.Nodes, label = append(p.Nodes, node), "Add "
	}
	relocated := isNew || p.Nodes[index].Point != node.Point || p.Nodes[index].Unplaced != node.Unplaced
	if relocated && w.Doc.Roads == nil && (p.Distances != nil || p.Times != nil) {
		return errFixedTable
	}
	p.Nodes[index] = node
	if model := p.Fleet[0]; isNew && node.Depot && model.Count == 0 {
		if model.Depot = index; model.Name != "" {
			model.Name += " at " + node.Label()
		}
		p.Fleet = append(p.Fleet, model)
	}
	if relocated && w.Doc.Roads != nil {
		doc := *w.Doc
		doc.Problem = p
		return w.remeasure(label+node.Label(), &doc)
	}
	return w.replaceProblem(label+node.Label(), p, w.Doc.Plan)
}

// PlaceNode gives a node a new position.
func (w *Workspace) PlaceNode(index int, at vrp.Point) error {
	node := w.Doc.Problem.Nodes[index]
	node.Point, node.Unplaced = at, ""
	return w.PutNode(index, node)
}

// DeleteNodes removes stops and depots. A depot takes its vehicles with it, and
// their routes' stops become unserved.
func (w *Workspace) DeleteNodes(nodes []int) error {
	old, plan := w.Doc.Problem, w.draft()
	p := old.Clone()
	p.Nodes, p.Fleet = nil, nil
	nodeIndex, typeIndex := make([]int, len(old.Nodes)), make([]int, len(old.Fleet))
	for _, node := range nodes {
		nodeIndex[node] = -1
	}
	for i, node := range old.Nodes {
		if nodeIndex[i] == 0 {
			nodeIndex[i], p.Nodes = len(p.Nodes), append(p.Nodes, node)
		}
	}
	for i, v := range old.Fleet {
		if typeIndex[i], v.Depot = -1, nodeIndex[v.Depot]; v.Depot >= 0 {
			typeIndex[i], p.Fleet = len(p.Fleet), append(p.Fleet, v)
		}
	}
	if len(p.Fleet) == 0 {
		return errors.New("the last depot that has vehicles cannot be deleted: move it instead")
	}
	renumber := func(stops []int) []int {
		for i, stop := range stops {
			stops[i] = nodeIndex[stop]
		}
		return slices.DeleteFunc(stops, func(stop int) bool { return stop < 0 })
	}
	for i := range plan.Routes {
		route := &plan.Routes[i]
		if route.Stops, route.Pinned, route.VehicleType = renumber(route.Stops), renumber(route.Pinned), typeIndex[route.VehicleType]; route.VehicleType < 0 {
			route.Stops = nil
		}
	}
	p.Distances, p.Times = shrink(old.Distances, nodeIndex, len(p.Nodes)), shrink(old.Times, nodeIndex, len(p.Nodes))
	return w.replaceProblem("Delete "+w.Describe(nodes), p, tidied(plan))
}

func shrink(table *vrp.Matrix, newIndex []int, size int) *vrp.Matrix {
	if table == nil {
		return nil
	}
	smaller := &vrp.Matrix{Size: size, Cells: make([]float64, 0, size*size)}
	for from := range table.Size {
		for to := 0; to < table.Size && newIndex[from] >= 0; to++ {
			if newIndex[to] >= 0 {
				smaller.Cells = append(smaller.Cells, table.At(from, to))
			}
		}
	}
	return smaller
}

// Find returns the nodes whose ID, name or own columns hold a text, exact matches first.
func (s State) Find(query string) []int {
	query = strings.ToLower(strings.TrimSpace(query))
	holds := func(text string) bool { return strings.Contains(strings.ToLower(text), query) }
	var exact, partial []int
	for i := range s.Doc.Problem.Nodes {
		switch node := &s.Doc.Problem.Nodes[i]; {
		case query == "":
		case strings.EqualFold(node.ID, query) || strings.EqualFold(node.Name, query):
			exact = append(exact, i)
		case holds(node.ID) || holds(node.Name) || slices.ContainsFunc(node.Extra, holds):
			partial = append(partial, i)
		}
	}
	return append(exact, partial...)
}
