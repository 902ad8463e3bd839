package search

import (
	"slices"

	"beamroute/solver/vrp"
)

const (
	// joinLimit bounds the routes of a plan in which every pair is tried.
	joinLimit = 100
	// gatherLimit bounds the stops re-evaluated, so that Stop stays prompt.
	gatherLimit = 300_000
)

// Tidy settles ties in the way that people expect: two routes that cost no more
// as one are joined, and orders at one point on one route are consecutive.
func (r *Run) Tidy(plan vrp.Plan) vrp.Plan {
	p := r.Problem
	plan = plan.Clone()
	if len(plan.Routes) <= joinLimit && r.Balance == nil {
		plan.Routes = joinRoutes(p, plan.Routes)
	}
	if p.Space != vrp.Nowhere {
		budget := gatherLimit
		for i := range plan.Routes {
			if !plan.Routes[i].Locked {
				gatherOrders(p, &plan.Routes[i], &budget)
			}
		}
	}
	return plan
}

func noWorse(p *vrp.Problem, route vrp.Route, cost float64) bool {
	report := vrp.EvaluateRoute(p, route)
	return len(report.Violations) == 0 && report.Cost <= cost*(1+1e-12)
}

func joinRoutes(p *vrp.Problem, routes []vrp.Route) []vrp.Route {
	reports := make([]vrp.RouteReport, len(routes))
	for i, route := range routes {
		reports[i] = vrp.EvaluateRoute(p, route)
	}
	for i := range routes {
		for j := range routes {
			a, b := &routes[i], &routes[j]
			if i == j || len(a.Stops) == 0 || len(b.Stops) == 0 || a.Locked || b.IsHeld() || reports[i].Load[0]+reports[j].Load[0] > p.Fleet[a.VehicleType].CapacityIn(0) {
				continue
			}
			joined := *a
			joined.Stops = slices.Concat(a.Stops, b.Stops)
			if noWorse(p, joined, reports[i].Cost+reports[j].Cost) {
				*a, b.Stops, reports[i] = joined, nil, vrp.EvaluateRoute(p, joined)
			}
		}
	}
	return slices.DeleteFunc(routes, func(route vrp.Route) bool { return len(route.Stops) == 0 })
}

func gatherOrders(p *vrp.Problem, route *vrp.Route, budget *int) {
	seen := make(map[vrp.Point]bool, len(route.Stops))
	for i := 0; i < len(route.Stops) && *budget > 0; i++ {
		stop := route.Stops[i]
		point := p.Nodes[stop].Point
		if !seen[point] || p.Nodes[route.Stops[i-1]].Point == point {
			seen[point] = true
			continue
		}
		twin := i - 1
		for p.Nodes[route.Stops[twin]].Point != point {
			twin--
		}
		*budget -= 2 * len(route.Stops)
		moved := *route
		moved.Stops = slices.Insert(slices.Delete(slices.Clone(route.Stops), i, i+1), twin+1, stop)
		if noWorse(p, moved, vrp.EvaluateRoute(p, *route).Cost) {
			*route = moved
		}
	}
}
