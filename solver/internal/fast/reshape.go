package fast

import "slices"

// Two moves that may come before a ruin. They change more than any ruin could
// rebuild, and leave it to the ruin to mend the seams.

// crossTails makes a neighbour follow the seed: by swapping the tails of their
// routes (2-opt*), by joining their heads, or by reversing what lies between them.
func (e *engine) crossTails(seed int32) {
	near := e.near(seed)[e.random.Below(min(e.listed, 10))]
	a, b := e.links[seed], e.links[near.node]
	if min(a.route, b.route) < firstRoute || a.next == near.node || a.prev == near.node {
		return
	}
	turned := e.symmetric && !e.timed && (a.route == b.route || e.random.Below(2) == 0)
	added := int64(near.leg) + e.leg(b.prev, a.next) - a.out - b.in
	if turned {
		added = int64(near.leg) + e.leg(a.next, b.next) - a.out - b.out
	}
	if float64(added) > 2*e.spacing || a.route == b.route && !turned || e.routes[a.route].size+e.routes[b.route].size > 2000 {
		return
	}
	first := e.appendStops(e.scratch[0][:0], a.route)
	second := e.appendStops(e.scratch[1][:0], b.route)
	e.scratch[0], e.scratch[1] = first, second
	i, j := slices.Index(first, seed)+1, slices.Index(second, near.node)
	if a.route == b.route {
		slices.Reverse(first[min(i, j+1):max(i, j+1)])
		e.refill(a.route, e.routes[a.route].vehicle, first)
		return
	}
	if e.pins.anyOf(first) || e.pins.anyOf(second) {
		return
	}
	if turned {
		slices.Reverse(second)
		j = len(second) - 1 - j
	}
	var shift, largest int64
	for _, stop := range second[j:] {
		shift, largest = shift+e.demand[stop][0], max(largest, e.demand[stop][0])
	}
	for _, stop := range first[i:] {
		shift, largest = shift-e.demand[stop][0], max(largest, e.demand[stop][0])
	}
	if max(shift-e.routes[a.route].room[0], -shift-e.routes[b.route].room[0]) > 3*largest {
		return // more overload than a ruin can move
	}
	e.scratch[2] = append(append(e.scratch[2][:0], first[:i]...), second[j:]...)
	e.scratch[1] = append(second[:j], first[i:]...)
	e.refill(a.route, e.routes[a.route].vehicle, e.scratch[2])
	e.refill(b.route, e.routes[b.route].vehicle, e.scratch[1])
}

// changeVehicle puts the seed's route on another type of vehicle: a spare one,
// or that of another route, which gets this one in return.
func (e *engine) changeVehicle(seed int32) {
	index, vehicle := e.links[seed].route, int32(e.random.Below(len(e.vehicles)))
	if index < firstRoute || e.routes[index].vehicle == vehicle || e.holdsPins(index) {
		return
	}
	if e.spare[vehicle] == 0 || e.random.Below(4) == 0 {
		other := e.routeOfType(vehicle)
		if other == absent || e.holdsPins(other) {
			return
		}
		e.reseat(other, e.routes[index].vehicle, e.routes[other].last)
	}
	grown := e.vehicles[vehicle].capacity[0] > e.vehicles[e.routes[index].vehicle].capacity[0]
	e.reseat(index, vehicle, seed)
	// A larger vehicle may pay only by taking over a whole route.
	if other := e.links[e.near(seed)[e.random.Below(e.listed)].node].route; grown && other >= firstRoute && other != index && e.routes[other].size < 30 {
		e.removeString(e.routes[other].first, int(e.routes[other].size))
	}
}

func (e *engine) routeOfType(vehicle int32) int32 {
	for range 16 {
		if r := firstRoute + e.random.Below(len(e.routes)-firstRoute); e.routes[r].size > 0 && e.routes[r].vehicle == vehicle {
			return int32(r)
		}
	}
	return absent
}

// reseat changes a route's vehicle, and sheds stops from one on until the load fits.
func (e *engine) reseat(index, vehicle, from int32) {
	e.scratch[0] = e.appendStops(e.scratch[0][:0], index)
	e.refill(index, vehicle, e.scratch[0])
	for r := &e.routes[index]; r.size > 0 && slices.Min(r.room[:e.dimensions]) < 0; {
		l := e.links[from]
		e.removeString(from, 1)
		if from = l.next; !e.isStop(from) {
			from = l.prev
		}
	}
}
