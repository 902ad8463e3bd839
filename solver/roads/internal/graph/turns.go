package graph

import (
	"encoding/binary"
	"slices"

	"beamroute/solver/roads/internal/streets"
)

// A vertex is a junction, or a copy of one for the drivers who have come a
// certain way: one that may yet turn into a banned sequence.
type turnExpander struct {
	banned, begun map[string]bool
	// watched marks the arcs that occur in a ban.
	watched map[streets.Arc]bool
	copies  map[string]int32
	// histories holds how each copy is reached.
	histories [][]streets.Arc
}

func keyOf(arcs []streets.Arc) string {
	key := make([]byte, 0, 4*len(arcs))
	for _, arc := range arcs {
		key = binary.LittleEndian.AppendUint32(key, uint32(arc))
	}
	return string(key)
}

// expandTurns returns the edges out of each vertex, and fills in Exits and Entries.
func (g *Graph) expandTurns(m *streets.Map) [][]Edge {
	x := turnExpander{banned: map[string]bool{}, begun: map[string]bool{}, watched: map[streets.Arc]bool{}, copies: map[string]int32{}}
	for _, ban := range m.Bans {
		x.banned[keyOf(ban)] = true
		for i, arc := range ban {
			x.begun[keyOf(ban[:i])], x.watched[arc] = true, true
		}
	}
	leaving, meeting := m.Leaving(), make([]uint8, m.Junctions)
	for _, s := range m.Segments {
		meeting[s.Ends[0]], meeting[s.Ends[1]] = min(9, meeting[s.Ends[0]]+1), min(9, meeting[s.Ends[1]]+1)
	}
	g.Exits, g.Entries = slices.Repeat([]int32{-1}, 2*len(m.Segments)), map[streets.Arc][]int32{}
	edges := make([][]Edge, 0, m.Junctions)
	for vertex := int32(0); int(vertex) < int(m.Junctions)+len(x.histories); vertex++ {
		junction, history := vertex, []streets.Arc(nil)
		if vertex >= m.Junctions {
			history = x.histories[vertex-m.Junctions]
			junction = m.Head(history[len(history)-1])
		}
		var out []Edge
		for _, arc := range leaving[junction] {
			// Turning round in mid-street would get round any ban, so past one it
			// is allowed only at a real junction or a dead end.
			if history != nil && meeting[junction] == 2 && arc == history[len(history)-1].Reversed() && len(leaving[junction]) > 1 {
				continue
			}
			head, allowed := x.after(m, history, arc, history != nil && meeting[m.Head(arc)] == 2)
			if !allowed {
				continue
			}
			if out = append(out, Edge{To: head, Cost: g.ArcCost(m, arc, 1), Via: ^int32(arc)}); history == nil {
				g.Exits[arc] = head
			} else if g.Entries[arc] == nil {
				g.Entries[arc] = []int32{junction, vertex}
			} else {
				g.Entries[arc] = append(g.Entries[arc], vertex)
			}
		}
		edges = append(edges, out)
	}
	return edges
}

// after returns the vertex to which an arc leads after a history, unless that is banned.
func (x *turnExpander) after(m *streets.Map, history []streets.Arc, arc streets.Arc, remember bool) (vertex int32, allowed bool) {
	if !x.watched[arc] && !remember {
		return m.Head(arc), true
	}
	longer := append(slices.Clone(history), arc)
	var kept []streets.Arc
	for from := len(longer) - 1; from >= 0; from-- {
		if key := keyOf(longer[from:]); x.banned[key] {
			return 0, false
		} else if x.begun[key] || remember && kept == nil {
			kept = longer[from:]
		}
	}
	if kept == nil {
		return m.Head(arc), true
	}
	if _, known := x.copies[keyOf(kept)]; !known {
		x.copies[keyOf(kept)], x.histories = m.Junctions+int32(len(x.histories)), append(x.histories, kept)
	}
	return x.copies[keyOf(kept)], true
}
