package graph

import (
	"slices"

	"beamroute/solver/roads/internal/streets"
)

// keepMainNetwork drops all but the largest part in which every vertex can be
// reached from every other.
func (g *Graph) keepMainNetwork(m *streets.Map, edges [][]Edge) {
	component, largest := components(edges)
	outside := func(vertex int32) bool { return vertex < 0 || component[vertex] != largest }
	for vertex := range edges {
		edges[vertex] = slices.DeleteFunc(edges[vertex], func(e Edge) bool { return outside(int32(vertex)) || outside(e.To) })
	}
	for i, exit := range g.Exits {
		arc := streets.Arc(i)
		entries := slices.DeleteFunc(slices.Clone(g.EntriesOf(m, arc)), outside)
		if outside(exit) || len(entries) == 0 {
			g.Exits[arc] = -1
		} else if g.Entries[arc] != nil {
			g.Entries[arc] = entries
		}
	}
}

// EntriesOf lists the vertices from which an arc can be entered.
func (g *Graph) EntriesOf(m *streets.Map, arc streets.Arc) []int32 {
	if entries, listed := g.Entries[arc]; listed {
		return entries
	}
	return []int32{m.Tail(arc)}
}

// components is Tarjan's algorithm with a stack of its own, as a city is too
// deep for recursion. It also returns the component with the most road.
func components(edges [][]Edge) (component []int32, largest int32) {
	type frame struct{ vertex, next int32 }
	order, low := make([]int32, len(edges)), make([]int32, len(edges))
	component = make([]int32, len(edges))
	var calls []frame
	var waiting []int32
	var count int32
	var mostRoad int
	visit := func(vertex int32) {
		count++
		order[vertex], low[vertex], calls, waiting = count, count, append(calls, frame{vertex: vertex}), append(waiting, vertex)
	}
	for root := range edges {
		if order[root] == 0 {
			visit(int32(root))
		}
		for len(calls) > 0 {
			top := &calls[len(calls)-1]
			vertex := top.vertex
			if int(top.next) < len(edges[vertex]) {
				to := edges[vertex][top.next].To
				if top.next++; order[to] == 0 {
					visit(to)
				} else if component[to] == 0 {
					low[vertex] = min(low[vertex], order[to])
				}
				continue
			}
			if calls = calls[:len(calls)-1]; low[vertex] < order[vertex] {
				parent := calls[len(calls)-1].vertex
				low[parent] = min(low[parent], low[vertex])
				continue
			}
			first := len(waiting) - 1
			for waiting[first] != vertex {
				first--
			}
			if road := closeComponent(edges, component, waiting[first:], order[vertex]); road > mostRoad {
				mostRoad, largest = road, order[vertex]
			}
			waiting = waiting[:first]
		}
	}
	return component, largest
}

// closeComponent labels its members, and counts the edges among them.
func closeComponent(edges [][]Edge, component, members []int32, label int32) (inner int) {
	for _, member := range members {
		component[member] = label
	}
	for _, member := range members {
		for _, e := range edges[member] {
			if component[e.To] == label {
				inner++
			}
		}
	}
	return inner
}
