package gbaco

import "beamroute/solver/vrp"

// complete walks the ant by the transition rule until everyone is served, or its
// cost reaches giveUp. Most of a colony's time is spent here, so (5) and (6) are
// made by shortcuts that pick as heaviest and draw do.
func (t *transition) complete(a *ant, giveUp float64) {
	// starts skips the depot's heaviest successors once they are served.
	starts := t.successors[depot].ranked
	for a.left > 0 && a.cost < giveUp {
		var node int32
		switch {
		case t.random.Float() >= t.params.Greed:
			node = t.drawByRejection(a)
		case a.at == depot:
			starts = fromFirstWithin(starts, a.need, a.room)
			node = starts[0]
		default:
			node = fromFirstWithin(t.successors[a.at].ranked, a.need, a.room)[0]
		}
		if t.in.limited && node != none && !a.inReach(t.in, node) {
			node = t.heaviestNearLimit(a)
		}
		if node == none { // at the depot, and on the limit to within rounding error
			node = a.unvisited()[0]
		}
		a.step(t.in, node)
	}
}

// fromFirstWithin drops the leading nodes that need more than room.
func fromFirstWithin(nodes []int32, need []vrp.Load, room vrp.Load) []int32 {
	for i, node := range nodes {
		if need[node] <= room {
			return nodes[i:]
		}
	}
	return nil
}

// heaviestNearLimit is (5), with no scan if every customer is out of reach.
func (t *transition) heaviestNearLimit(a *ant) int32 {
	if a.at != depot && a.length+t.in.shortestDetour[a.at] > t.in.limit {
		return depot
	}
	return t.heaviest(a, nil)
}

// drawByRejection is (6). It proposes nodes in proportion to their weight until
// one is in Ω. When that has taken about as long as draw would, it calls draw.
func (t *transition) drawByRejection(a *ant) int32 {
	s := &t.successors[a.at]
	head := s.head()
	var cumulative [headCount]float64
	headWeight := 0.0
	for i, node := range head {
		if a.fits(t.in, node) {
			headWeight += s.weight[node]
		}
		cumulative[i] = headWeight
	}
	for proposals := 2 + a.left/2; proposals > 0 && s.tail.total > 0; proposals-- {
		drawn := t.random.Float() * (headWeight + s.tail.total)
		if drawn < headWeight {
			i := 0
			for drawn >= cumulative[i] {
				i++
			}
			return head[i]
		}
		if node := s.tail.draw(t.random.Uint64()); a.fits(t.in, node) {
			return node
		}
	}
	return t.draw(a, nil)
}
