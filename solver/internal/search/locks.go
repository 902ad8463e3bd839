package search

import (
	"slices"

	"beamroute/solver/vrp"
)

// Locks is what a search may not change.
type Locks struct {
	// Frozen routes are left out of the search, with their vehicles and stops.
	Frozen []vrp.Route
	// Open are the other routes of the starting plan, those with pins first.
	Open []vrp.Route
}

// NewLocks sorts the routes of a starting plan. With keepAll, every stop counts
// as pinned and a route that breaks a limit as locked.
//
// A route that breaks a limit cannot be searched as it is. It lets go of the
// stops that are not pinned, and is frozen if that does not mend it.
func NewLocks(p *vrp.Problem, start vrp.Plan, keepAll bool) Locks {
	var locks Locks
	var free []vrp.Route
	vehicles := start.Vehicles()
	for i, route := range start.Routes {
		count := p.Fleet[route.VehicleType].Count
		breaks := func() bool {
			return count > 0 && vehicles[i] >= count || len(vrp.EvaluateRoute(p, route).Violations) > 0
		}
		if !route.Locked && !keepAll && len(route.Pinned) > 0 && breaks() {
			route.Stops = slices.DeleteFunc(slices.Clone(route.Stops), func(stop int) bool { return !slices.Contains(route.Pinned, stop) })
		}
		switch {
		case route.Locked || (keepAll || len(route.Pinned) > 0) && breaks():
			route.Vehicle = vehicles[i] + 1
			locks.Frozen = append(locks.Frozen, route)
		case len(route.Pinned) > 0:
			locks.Open = append(locks.Open, route)
		default:
			free = append(free, route)
		}
	}
	locks.Open = append(locks.Open, free...)
	return locks
}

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
