package streets

import (
	"slices"
	"strings"

	"github.com/paulmach/osm"
)

// restriction is a turn from some ways to others, through a node or along ways.
type restriction struct {
	value         string
	from, via, to []osm.WayID
	viaNode       osm.NodeID
}

func newRestriction(value string, members osm.Members) restriction {
	r := restriction{value: value}
	for _, member := range members {
		switch way := osm.WayID(member.Ref); {
		case member.Type == osm.TypeNode && member.Role == "via":
			r.viaNode = osm.NodeID(member.Ref)
		case member.Type != osm.TypeWay:
		case member.Role == "from":
			r.from = append(r.from, way)
		case member.Role == "via":
			r.via = append(r.via, way)
		case member.Role == "to":
			r.to = append(r.to, way)
		}
	}
	return r
}

// banTurns turns each restriction into banned sequences of arcs. One whose
// members are missing or do not join up bans nothing.
func (e *extract) banTurns(t topology) {
	leaving := e.Leaving()
	for _, r := range e.restrictions {
		var turns [][]Arc
		for _, way := range r.from {
			for arc := Arc(2 * t.segments[way][0]); arc < Arc(2*t.segments[way][1]); arc++ {
				if e.Speed(arc) > 0 {
					turns = append(turns, e.follow(r, t, leaving, []Arc{arc})...)
				}
			}
		}
		if strings.HasPrefix(r.value, "no_") {
			e.Bans = append(e.Bans, turns...)
			continue
		}
		for _, turn := range turns { // "only" bans every other way on, at each step
			for step := 1; step < len(turn); step++ {
				for _, other := range leaving[e.Head(turn[step-1])] {
					stray := append(slices.Clone(turn[:step]), other)
					if !slices.ContainsFunc(turns, func(allowed []Arc) bool { return len(allowed) > step && slices.Equal(allowed[:step+1], stray) }) {
						e.Bans = append(e.Bans, stray)
					}
				}
			}
		}
	}
}

// follow returns the ways in which a path can go on to make the restricted turn.
func (e *extract) follow(r restriction, t topology, leaving [][]Arc, path []Arc) (turns [][]Arc) {
	const longest = 24
	isOn := func(ways []osm.WayID, arc Arc) bool {
		return slices.ContainsFunc(ways, func(way osm.WayID) bool {
			return t.segments[way][0] <= arc.Segment() && arc.Segment() < t.segments[way][1]
		})
	}
	last := path[len(path)-1]
	passed := !slices.ContainsFunc(r.via, func(way osm.WayID) bool {
		return !slices.ContainsFunc(path[1:], func(arc Arc) bool { return isOn([]osm.WayID{way}, arc) })
	})
	if index, known := slices.BinarySearch(e.ids, r.viaNode); len(r.via) == 0 && (!known || t.junction[index]-1 != e.Head(last)) {
		return nil
	}
	for _, next := range leaving[e.Head(last)] {
		longer := append(slices.Clone(path), next)
		// From a way onto itself is a U-turn, not straight on, if the value says so.
		isMeant := !slices.Equal(r.from, r.to) || len(r.via) > 0 || (next == last.Reversed()) == strings.HasSuffix(r.value, "u_turn")
		switch {
		case passed && isOn(r.to, next) && isMeant:
			turns = append(turns, longer)
		case isOn(r.via, next) && len(path) < longest && !slices.Contains(path, next) && !slices.Contains(path, next.Reversed()):
			turns = append(turns, e.follow(r, t, leaving, longer)...)
		}
	}
	return turns
}
