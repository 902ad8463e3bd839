package route

import (
	"slices"

	"beamroute/solver/internal/rules"
)

// An exchange swaps two strings of stops between two routes (Taillard et al., 1997).
// Either may be a tail, and one may be empty. Among full routes few ruins end in
// loads that fit; an exchange looks only at strings whose loads nearly do.

// Reach bounds the search for an exchange.
type Reach struct {
	// Allowance is the most that it may add. The first two new legs may add half of that, and Margin.
	Allowance, Margin int64
	// Longest is the most stops in a string.
	Longest int
}

// exchangeNeighbours of a seed are tried beside it.
const exchangeNeighbours = 10

// exchanges is room to work in, for each of the two routes.
type exchanges struct {
	cuts    [2]cut
	pieces  [2][]piece
	strings [2][]int32
}

// Exchange makes one that joins a stop to a neighbour and seems to be within the
// allowance, and reports whether it found any. Change then says what it really costs.
func (d *Draft) Exchange(seed int32, reach Reach) bool {
	own := d.Links[seed].Route
	if own < First {
		return false
	}
	limit, forward := reach.Allowance/2+reach.Margin, d.Random.Below(2) == 0
	beside, leg := d.onward(seed, forward)
	for _, n := range d.Near(seed)[:min(exchangeNeighbours, d.Listed)] {
		other := n.Node
		if index := d.Links[other].Route; index == own || index < First {
			continue
		}
		if forward || d.Turnable {
			stays, otherLeg := d.onward(other, false)
			added := d.Leg(seed, other) + d.Leg(stays, beside) - leg - otherLeg
			if added <= limit && d.exchangeAt(d.cutAfter(seed, forward), d.cutBefore(other, true), reach) {
				return true
			}
		}
		if !forward || d.Turnable {
			goes, otherLeg := d.onward(other, true)
			added := d.Leg(other, seed) + d.Leg(beside, goes) - leg - otherLeg
			if added <= limit && d.exchangeAt(d.cutAfter(other, true), d.cutBefore(seed, !forward), reach) {
				return true
			}
		}
	}
	return false
}

// exchangeAt makes the best exchange in which the stop that goes from b follows the one that stays in a.
func (d *Draft) exchangeAt(a, b *cut, reach Reach) bool {
	d.pieces[1] = d.listPieces(d.pieces[1], b, a, reach)
	if len(d.pieces[1]) == 1 {
		return false
	}
	d.pieces[0] = d.listPieces(d.pieces[0], a, b, reach)
	given, taken := d.bestPair(a, b, reach.Allowance)
	if taken == 0 {
		return false
	}
	d.swapStrings(a, b, given, taken)
	return true
}

// bestPair returns the lengths of the strings that a gives and takes, or zeros.
func (d *Draft) bestPair(a, b *cut, allowance int64) (given, taken int) {
	gives, takes, weight := d.pieces[0], d.pieces[1], d.weight[0]
	overload := max(0, -a.room) + max(0, -b.room)
	bearable := overload + (allowance+int64(d.Spacing))/weight
	best, first := float64(allowance), 1
	for i := range gives {
		give := &gives[i]
		for first < len(takes) && give.load-takes[first].load > b.room+bearable {
			first++
		}
		for j := first; j < len(takes) && takes[j].load-give.load <= a.room+bearable; j++ {
			take := &takes[j]
			intoA, intoB := d.Leg(a.route.roads+take.last, give.next), d.Leg(b.route.roads+give.last, take.next)
			price := give.change + take.change + a.vehicle.FullRate*float64(intoA) + b.vehicle.FullRate*float64(intoB)
			shift := take.load - give.load
			price += float64(weight * (max(0, shift-a.room) + max(0, -shift-b.room) - overload))
			if i == 0 && j == int(b.route.Size) {
				price -= float64(b.vehicle.Fixed + d.RoutePenalty)
			}
			if price < best && d.Rules.Any(rules.MaxLength) {
				price += float64(d.longerBy(a.route, take.adds+intoA-give.frees) + d.longerBy(b.route, give.adds+intoB-take.frees))
			}
			if price < best && d.Timed {
				late := d.lateAtSeam(a, take, give, intoA) + d.lateAtSeam(b, give, take, intoB)
				price += d.rate[timeLimit] * float64(late)
			}
			if price < best && price != 0 { // nothing is gained by swapping like for like
				best, given, taken = price, i, j
			}
		}
	}
	return given, taken
}

// lateAtSeam is the lateness that one piece brings to the rest of a route, in place of another.
func (d *Draft) lateAtSeam(host *cut, comes, goes *piece, leg int64) int64 {
	return max(0, comes.leave+d.timeOf(host.vehicle, comes.last, goes.next, leg)-goes.due)
}

func (d *Draft) swapStrings(a, b *cut, given, taken int) {
	intoA := d.takeString(a, a.stays, d.pieces[0][:given+1], &d.strings[0])
	intoB := d.takeString(b, b.goes, d.pieces[1][:taken+1], &d.strings[1])
	if a.forward != b.forward {
		slices.Reverse(d.strings[0])
		slices.Reverse(d.strings[1])
	}
	d.Removed = d.Removed[:0]
	d.putString(d.strings[1], intoA)
	d.putString(d.strings[0], intoB)
	d.Settle()
}

// takeString removes the last of some pieces, and lists its stops in the order of
// driving. It returns the place that they leave. The cut is beside a stop.
func (d *Draft) takeString(c *cut, stop int32, pieces []piece, stops *[]int32) Place {
	*stops = (*stops)[:0]
	for _, p := range pieces[1:] {
		*stops = append(*stops, p.last)
	}
	at := Place{Route: d.Links[stop].Route, After: stop}
	if !c.forward {
		slices.Reverse(*stops)
		at.After = c.goes
	}
	if len(*stops) == 0 {
		at.how.reloadAfter = d.Reloading && d.reloadsBefore(d.Links[stop].Next)
		return at
	}
	first, last := &d.Links[(*stops)[0]], &d.Links[(*stops)[len(*stops)-1]]
	at.After, at.how = first.Prev, how{reloadBefore: first.Reload, reloadAfter: d.reloadsBefore(last.Next)}
	d.RemoveString((*stops)[0], len(*stops))
	return at
}
