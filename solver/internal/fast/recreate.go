package fast

import (
	"slices"

	"beamroute/solver/internal/search"
)

// place is where a stop could go, and at what price.
type place struct {
	price int64
	// For a new route, route is absent and after is the vehicle type.
	route, after int32
}

// recreate puts each removed stop where it costs least. It gives up, and
// returns false, as soon as the move costs more than the allowance.
func (e *engine) recreate(allowance int64) bool {
	e.orderRemoved()
	for i, stop := range e.removed {
		var best place
		switch {
		case allowance < boundless && e.pins.has(stop):
			best = e.pinnedPlace(stop)
		case i == 0 && allowance < boundless && e.random.Float() < openRate:
			best = e.randomNewRoute(stop)
		case allowance < boundless && e.random.Float() < blinkRate:
			best = e.bestPlace(stop, e.bestPlace(stop, -boundless).price)
		case e.plain:
			best = e.bestPlainPlace(stop)
		default:
			best = e.bestPlace(stop, -boundless)
		}
		if e.change+best.price > allowance {
			return false
		}
		e.put(stop, best)
	}
	return e.change <= allowance
}

func (e *engine) put(stop int32, at place) {
	if at.route == unserved {
		e.drop(stop)
		return
	}
	if at.route == absent {
		at.route, at.after = e.openRoute(at.after), e.vehicles[at.after].start
	}
	if e.insert(stop, at); e.timed {
		e.retimeAround(stop)
	}
}

// orderRemoved picks one of several orders: random, heaviest first, farthest or
// nearest first, and by the windows.
func (e *engine) orderRemoved() {
	orders := 11
	if e.timed {
		orders = 15
	}
	order := e.random.Below(orders)
	if order < 4 {
		search.Shuffle(&e.random, e.removed)
		return
	}
	const stopBits = 21 // holds vrp.MaxNodes
	keys, depot := e.keys[:0], e.vehicles[0].start
	for _, stop := range e.removed {
		var key int64
		switch {
		case order < 8:
			key = -e.demand[stop][0]
		case order < 10:
			key = -e.leg(depot, stop)
		case order < 11:
			key = e.leg(depot, stop)
		case order < 13:
			key = e.span[stop].close - e.span[stop].open
		case order < 14:
			key = e.span[stop].open
		default:
			key = -e.span[stop].close
		}
		keys = append(keys, max(-1<<41, min(1<<41, key))<<stopBits|int64(stop))
	}
	slices.Sort(keys)
	for i, key := range keys {
		e.removed[i] = int32(key & (1<<stopBits - 1))
	}
	e.keys = keys
}

func (e *engine) randomNewRoute(stop int32) place {
	s := e.newScan(stop, -boundless)
	s.newRoute(int32(e.random.Below(len(e.vehicles))))
	return s.best
}
