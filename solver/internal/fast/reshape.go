package fast

import (
	"slices"

	"beamroute/solver/internal/fast/route"
)

// reshape now and then makes a move that changes more than any ruin could
// rebuild, and leaves it to the ruin to mend the seams.
func (e *engine) reshape(seed int32) {
	switch chance := e.Random.Float(); {
	case e.Listed == 0:
	case chance < e.crossRate:
		e.crossTails(seed)
	case chance < e.crossRate+retypeRate && len(e.Vehicles) > 1:
		e.changeVehicle(seed)
	case e.Reloading && chance > 1-tripRate:
		e.moveTrip(seed)
	}
}

// crossTails makes a neighbour follow the seed: by swapping the tails of their
// routes (2-opt*), by joining their heads, or by reversing what lies between them.
func (e *engine) crossTails(seed int32) {
	near := e.Near(seed)[e.Random.Below(min(e.Listed, 10))].Node
	if e.Timed && !e.Reloading {
		seed, near = e.timelyCrossing(seed)
	}
	a, b := e.Links[seed], e.Links[near]
	if min(a.Route, b.Route) < route.First || a.Next == near || a.Prev == near {
		return
	}
	turned := e.Turnable && (a.Route == b.Route || e.Random.Below(2) == 0)
	added := e.CrossingDistance(seed, near)
	if turned {
		added = e.Leg(seed, near) + e.Leg(a.Next, b.Next) - a.Out - b.Out
	}
	tooLong := e.Routes[a.Route].Size+e.Routes[b.Route].Size > 2000
	if float64(added) > crossReach*e.Spacing || a.Route == b.Route && !turned || tooLong {
		return
	}
	first := e.AppendStops(e.scratch[0][:0], a.Route)
	second := e.AppendStops(e.scratch[1][:0], b.Route)
	e.scratch[0], e.scratch[1] = first, second
	i, j := slices.Index(first, seed)+1, slices.Index(second, near)
	if a.Route == b.Route {
		slices.Reverse(first[min(i, j+1):max(i, j+1)])
		e.Refill(a.Route, e.Routes[a.Route].Vehicle, first)
		return
	}
	if e.Pins.AnyOf(first) || e.Pins.AnyOf(second) {
		return
	}
	firstVehicle, secondVehicle := e.Routes[a.Route].Vehicle, e.Routes[b.Route].Vehicle
	if e.Day && !turned && e.barred(firstVehicle, second[j:])+e.barred(secondVehicle, first[i:]) > maxBarred {
		return
	}
	if turned {
		slices.Reverse(second)
		j = len(second) - 1 - j
	}
	var shift, largest int64
	for _, stop := range second[j:] {
		shift += e.Demand[stop][0]
		largest = max(largest, e.Demand[stop][0])
	}
	for _, stop := range first[i:] {
		shift -= e.Demand[stop][0]
		largest = max(largest, e.Demand[stop][0])
	}
	if e.Flows == nil && max(shift-e.Routes[a.Route].Room[0], -shift-e.Routes[b.Route].Room[0]) > 3*largest {
		return // more overload than a ruin can move
	}
	e.scratch[2] = append(append(e.scratch[2][:0], first[:i]...), second[j:]...)
	e.scratch[1] = append(second[:j], first[i:]...)
	if e.Reloading {
		e.MarkReload(near, false)
		if e.IsStop(a.Next) && b.Reload {
			e.MarkReload(a.Next, true)
		}
	}
	e.refillBoth(a.Route, e.scratch[2], b.Route, e.scratch[1])
}

// timelyCrossing picks, of a few neighbours, the one that could best follow the
// seed or lead to it. It returns the seed twice if none is worth a try.
func (e *engine) timelyCrossing(seed int32) (from, to int32) {
	from, to = seed, seed
	least, own := int64(crossReach*e.Spacing), e.Links[seed].Route
	for range int(crossTries) {
		other := e.Near(seed)[e.Random.Below(min(e.Listed, 20))].Node
		if r := e.Links[other].Route; r == own || min(r, own) < route.First {
			continue
		}
		for _, pair := range [...][2]int32{{seed, other}, {other, seed}} {
			price := e.CrossingDistance(pair[0], pair[1])
			if price < least {
				price += int64(crossLateShare * float64(e.CrossingPenalty(pair[0], pair[1])))
			}
			if price < least {
				least, from, to = price, pair[0], pair[1]
			}
		}
	}
	return from, to
}

// maxBarred is the most stops that a move may give to vehicles that may not serve them.
const maxBarred = 3

func (e *engine) barred(vehicle int32, stops []int32) (count int) {
	for _, stop := range stops {
		if !e.Allows(vehicle, stop) {
			count++
		}
	}
	return count
}

// refillBoth shares stops out anew between two routes.
func (e *engine) refillBoth(a int32, first []int32, b int32, second []int32) {
	e.Refill(a, e.Routes[a].Vehicle, first)
	e.Refill(b, e.Routes[b].Vehicle, second)
	if e.Day {
		e.Shed(a)
		e.Shed(b)
	}
}

// changeVehicle puts the seed's route on another type of vehicle: a spare one,
// or that of another route, which gets this one in return.
func (e *engine) changeVehicle(seed int32) {
	index, vehicle := e.Links[seed].Route, int32(e.Random.Below(len(e.Vehicles)))
	if index < route.First || e.Routes[index].Vehicle == vehicle || e.HoldsPins(index) {
		return
	}
	if e.Day && !e.Tiny && e.barred(vehicle, e.AppendStops(e.scratch[0][:0], index)) > maxBarred {
		return
	}
	if e.Spare[vehicle] <= 0 || e.Random.Below(4) == 0 {
		other := e.routeOfType(vehicle)
		if other == route.Absent || e.HoldsPins(other) {
			return
		}
		e.reseat(other, e.Routes[index].Vehicle, e.Routes[other].Last)
	}
	grown := e.Vehicles[vehicle].Capacity[0] > e.Vehicles[e.Routes[index].Vehicle].Capacity[0]
	e.reseat(index, vehicle, seed)
	// A larger vehicle may pay only by taking over a whole route.
	other := e.Links[e.Near(seed)[e.Random.Below(e.Listed)].Node].Route
	if r := &e.Routes[other]; grown && other >= route.First && other != index && r.Size < 30 && !e.HasBegun(r.First) {
		e.RemoveString(r.First, int(r.Size))
	}
}

func (e *engine) routeOfType(vehicle int32) int32 {
	for range 16 {
		r := route.First + e.Random.Below(len(e.Routes)-route.First)
		if e.Routes[r].Size > 0 && e.Routes[r].Vehicle == vehicle {
			return int32(r)
		}
	}
	return route.Absent
}

// reseat changes a route's vehicle, and sheds stops from one on until the load fits.
func (e *engine) reseat(index, vehicle, from int32) {
	e.scratch[0] = e.AppendStops(e.scratch[0][:0], index)
	e.Refill(index, vehicle, e.scratch[0])
	e.Shed(index)
	if e.Flows != nil || e.Links[from].Route != index { // only the ruin can tell what to shed
		return
	}
	for r := &e.Routes[index]; r.Size > 0 && slices.Min(r.Room[:e.Dimensions]) < 0; {
		l := e.Links[from]
		e.RemoveString(from, 1)
		from = l.Next
		if !e.IsStop(from) {
			from = l.Prev
		}
	}
}
