package fast

import (
	"slices"

	"beamroute/solver/internal/fast/model"
	"beamroute/solver/internal/fast/route"
	"beamroute/solver/internal/search"
)

// recreate puts each removed stop where it costs least. It gives up, and
// returns false, as soon as the move costs more than the allowance.
func (e *engine) recreate(allowance int64) bool {
	e.orderRemoved()
	e.Allowance = allowance
	searching := allowance < model.Boundless
	for i, stop := range e.Removed {
		if searching && e.Day {
			e.Allowance = allowance - e.ServiceToCome(e.Removed[i+1:])
		}
		var best route.Place
		switch {
		case e.IsDelivery(stop):
			continue
		case e.Run.Overdue():
			best = route.Place{Price: e.DropCost[stop], Route: route.Unserved}
		case searching && e.IsPinned(stop):
			best = e.PinnedPlace(stop)
		case i == 0 && searching && e.Random.Float() < openRate:
			best = e.OnNewRoute(stop, int32(e.Random.Below(len(e.Vehicles))))
		case searching && e.Random.Float() < blinkRate:
			best = e.BestPlace(stop, e.BestPlace(stop, -model.Boundless).Price)
		case e.Plain:
			best = e.BestPlainPlace(stop)
		default:
			best = e.BestPlace(stop, -model.Boundless)
		}
		if searching && e.Change+best.Price > e.Allowance {
			return false
		}
		e.Put(stop, best)
	}
	if e.Day && searching && e.Change <= allowance {
		e.Confirm()
	}
	return e.Change <= allowance
}

// recreateBoldly puts every removed stop somewhere before it judges the move,
// and on a tiny problem some of them anywhere. That finds stops that fit only
// together, and plans that a route's estimates would hide.
func (e *engine) recreateBoldly(allowance int64) bool {
	search.Shuffle(&e.Random, e.Removed)
	wildRate := 0.0
	if e.Tiny {
		wildRate = e.Random.Float()
	}
	for _, stop := range e.Removed {
		var at route.Place
		switch chance := e.Random.Float(); {
		case e.IsDelivery(stop):
			continue
		case e.IsPinned(stop):
			at = e.PinnedPlace(stop)
			if at.Route == route.Unserved {
				return false
			}
		case chance < wildRate/5:
			at = route.Place{Route: route.Unserved}
		case chance < wildRate:
			at = e.ForcedPlace(stop, true)
		case e.Random.Below(2) == 0:
			at = e.ForcedPlace(stop, false)
		default:
			at = e.BestPlace(stop, -model.Boundless)
		}
		e.Put(stop, at)
	}
	e.Confirm()
	// Breaking a limit is always cheaper than leaving a stop out, and could not be undone.
	return e.Change <= allowance && !e.BreaksLimit()
}

// orderRemoved picks one of several orders: random, heaviest first, farthest or
// nearest first, and by the windows.
func (e *engine) orderRemoved() {
	orders := 11
	if e.Timed {
		orders = 15
	}
	order := e.Random.Below(orders)
	if order < 4 {
		search.Shuffle(&e.Random, e.Removed)
		return
	}
	const stopBits = 21 // holds vrp.MaxNodes
	keys, depot := e.keys[:0], e.Vehicles[0].Start
	for _, stop := range e.Removed {
		var key int64
		switch {
		case order < 8:
			key = -e.Demand[stop][0]
		case order < 10:
			key = -e.Leg(depot, stop)
		case order < 11:
			key = e.Leg(depot, stop)
		case order < 13:
			key = e.Span[stop].Close - e.Span[stop].Open
		case order < 14:
			key = e.Span[stop].Open
		default:
			key = -e.Span[stop].Close
		}
		keys = append(keys, max(-1<<41, min(1<<41, key))<<stopBits|int64(stop))
	}
	slices.Sort(keys)
	for i, key := range keys {
		e.Removed[i] = int32(key & (1<<stopBits - 1))
	}
	e.keys = keys
}
