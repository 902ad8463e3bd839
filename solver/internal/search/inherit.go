package search

import (
	"slices"

	"beamroute/solver/vrp"
)

// inherit matches a new plan's routes with the starting plan's, by the stops
// that they share, and hands on their place in the list, their vehicle and their
// locks. It reports whether every lock is honoured.
func inherit(p *vrp.Problem, start, plan vrp.Plan) bool {
	routeOf := make([]int, len(p.Nodes)) // plus one
	for i, route := range plan.Routes {
		for _, stop := range route.Stops {
			routeOf[stop] = i + 1
		}
	}
	heirs, taken := make([]int, len(start.Routes)), make([]bool, len(plan.Routes)+1)
	for i, old := range start.Routes {
		if !old.IsHeld() {
			continue
		}
		heir := routeOf[append(slices.Clip(old.Pinned), old.Stops[0])[0]]
		if heir == 0 || taken[heir] || plan.Routes[heir-1].VehicleType != old.VehicleType || old.Locked && !slices.Equal(old.Stops, plan.Routes[heir-1].Stops) ||
			slices.ContainsFunc(old.Pinned, func(stop int) bool { return routeOf[stop] != heir }) {
			return false
		}
		heirs[i], taken[heir] = heir, true
	}
	shared := make([]int, len(taken))
	for i, old := range start.Routes {
		for _, stop := range old.Stops {
			heir := routeOf[stop]
			if shared[heir]++; !old.IsHeld() && heir > 0 && !taken[heir] && plan.Routes[heir-1].VehicleType == old.VehicleType && (heirs[i] == 0 || shared[heir] > shared[heirs[i]]) {
				heirs[i] = heir
			}
		}
		for _, stop := range old.Stops {
			shared[routeOf[stop]] = 0
		}
		taken[heirs[i]] = true
	}
	reorder(p, start, plan, heirs, taken)
	return true
}

// reorder puts each heir where its forerunner was, and new routes into the gaps.
func reorder(p *vrp.Problem, start, plan vrp.Plan, heirs []int, taken []bool) {
	var fresh, ordered []vrp.Route
	for i, route := range plan.Routes {
		if !taken[i+1] {
			fresh = append(fresh, route)
		}
	}
	vehicles := start.Vehicles()
	for i, old := range start.Routes {
		if heirs[i] > 0 {
			route := plan.Routes[heirs[i]-1]
			if route.Locked, route.Pinned = old.Locked, old.Pinned; old.IsHeld() || old.Vehicle > 0 && old.Vehicle <= p.Fleet[old.VehicleType].Count {
				route.Vehicle = vehicles[i] + 1
			}
			ordered = append(ordered, route)
		} else if len(fresh) > 0 {
			ordered, fresh = append(ordered, fresh[0]), fresh[1:]
		}
	}
	copy(plan.Routes, append(ordered, fresh...))
	plan.ForgetNumbering()
}
