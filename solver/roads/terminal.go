package roads

import (
	"beamroute/solver/roads/internal/graph"
	"beamroute/solver/roads/internal/streets"
)

// terminal is a spot with the ways out of it and into it, each along an arc.
type terminal struct {
	spot
	out, in         []graph.Access
	outArcs, inArcs []streets.Arc
}

// shareOf is how far along an arc the spot lies.
func (s spot) shareOf(arc streets.Arc) float64 {
	if arc&1 == 1 {
		return 1 - s.share
	}
	return s.share
}

func (n *Network) terminalAt(s spot) terminal {
	t := terminal{spot: s}
	for _, arc := range [...]streets.Arc{streets.Arc(2 * s.segment), streets.Arc(2*s.segment + 1)} {
		if exit := n.Graph.Exits[arc]; exit >= 0 {
			t.out, t.outArcs = append(t.out, graph.Access{Vertex: exit, Cost: n.Graph.ArcCost(n.Map, arc, 1-s.shareOf(arc))}), append(t.outArcs, arc)
			for _, entry := range n.Graph.EntriesOf(n.Map, arc) {
				t.in, t.inArcs = append(t.in, graph.Access{Vertex: entry, Cost: n.Graph.ArcCost(n.Map, arc, s.shareOf(arc))}), append(t.inArcs, arc)
			}
		}
	}
	return t
}

// alongOneSegment returns the cost from one spot straight to another on the same
// segment, if that can be driven and beats the given cost.
func (n *Network) alongOneSegment(from, to *terminal, around graph.Cost) (graph.Cost, bool) {
	if from.segment != to.segment {
		return around, false
	}
	for _, arc := range from.outArcs {
		if share := to.shareOf(arc) - from.shareOf(arc); share >= 0 && n.Graph.ArcCost(n.Map, arc, share).Weight <= around.Weight {
			return n.Graph.ArcCost(n.Map, arc, share), true
		}
	}
	return around, false
}
