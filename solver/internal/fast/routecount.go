package fast

import (
	"beamroute/solver/internal/fast/model"
	"beamroute/solver/internal/fast/route"
	"beamroute/solver/internal/rules"
)

// The number of routes is settled while the search is hot, and heat alone gets it
// wrong. So until it cools, each route carries a penalty or a bonus.

// need is how many vehicles a plan would take if nothing were wasted.
type need struct {
	// loads goes by the first dimension. days goes by the span of the windows, and is zero without any.
	loads, days float64
}

func (e *engine) measureNeed() (n need) {
	work, span := 0.0, model.Window{Open: model.Boundless}
	for _, stop := range e.Region {
		l := &e.Links[stop]
		if l.Route < route.First {
			continue
		}
		n.loads += float64(e.Demand[stop][0]) / float64(max(1, e.Vehicles[e.Routes[l.Route].Vehicle].Capacity[0]))
		if !e.Timed {
			continue
		}
		work += float64(e.Service[stop]) + float64(l.In+l.Out)/2/e.LegPerTime
		if own := e.Span[stop]; own.Close < model.Boundless {
			span = model.Window{Open: min(span.Open, own.Open), Close: max(span.Close, own.Close)}
		}
	}
	if span.Close > span.Open {
		n.days = work / float64(span.Close-span.Open)
	}
	return n
}

func (e *engine) steerRoutes(progress, temperature float64, n need) {
	const fading = 0.2
	strength := min(1, max(0, steerUntil-progress)/fading)
	e.RoutePenalty = int64(strength * temperature * e.routePressure(n))
}

// routePressure is the penalty on a route, in temperatures. Where routes are full, heat keeps
// more open for the room that they give. Where they mostly wait for windows, a new
// one pays only once it has taken over many stops, and so too few are opened.
func (e *engine) routePressure(n need) float64 {
	routes := float64(max(1, e.RouteCount))
	switch {
	case n.loads > fullShare*routes && !e.Day: // a day would pay with lateness that it cannot mend
		return e.packPressure * max(0, min(mostSpare, routes-n.loads-1))
	case n.loads < fullShare*routes && n.days > 0 && n.days < idleShare*routes:
		return -openPressure
	}
	return 0
}

func (e *engine) steerTrips(progress float64) {
	penalty := gatherPenalty
	if progress < gatherFrom && e.Rules.Any(rules.LimitedFleet) {
		penalty = -spreadBonus * (1 - progress/gatherFrom)
	}
	e.RoutePenalty = int64(penalty * e.Spacing)
}
