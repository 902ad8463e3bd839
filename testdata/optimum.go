package testdata

import (
	"slices"

	"beamroute/solver/vrp"
)

// Optimum finds the figures of the best plan by trying every order of every set
// of stops on every vehicle. It is practical up to about seven stops.
func Optimum(p *vrp.Problem) *vrp.Report {
	var stops []int
	for _, stop := range p.Stops() {
		if p.Nodes[stop].Unplaced == "" {
			stops = append(stops, stop)
		}
	}
	routes := cheapestRoutes(p, stops)
	var best *vrp.Report
	used := make([]int, len(p.Fleet))
	var extend func(plan []vrp.Route, left int)
	extend = func(plan []vrp.Route, left int) {
		if left == 0 {
			if report, _ := vrp.Evaluate(p, vrp.Plan{Routes: plan}); best == nil || report.Better(best) {
				best = report
			}
			return
		}
		first := left & -left
		extend(plan, left^first) // unserved
		for set := left; set > 0; set = (set - 1) & left {
			for vehicle, v := range p.Fleet {
				if route, ok := routes[[2]int{vehicle, set}]; ok && set&first != 0 && (v.Count == 0 || used[vehicle] < v.Count) {
					used[vehicle]++
					extend(append(plan, route), left^set)
					used[vehicle]--
				}
			}
		}
	}
	extend(nil, 1<<len(stops)-1)
	return best
}

// cheapestRoutes holds the best feasible route for each vehicle type and set of stops.
func cheapestRoutes(p *vrp.Problem, stops []int) map[[2]int]vrp.Route {
	routes, costs := map[[2]int]vrp.Route{}, map[[2]int]float64{}
	var extend func(route vrp.Route, set int)
	extend = func(route vrp.Route, set int) {
		for i, stop := range stops {
			if set>>i&1 == 1 {
				continue
			}
			longer := vrp.Route{VehicleType: route.VehicleType, Stops: append(slices.Clone(route.Stops), stop)}
			key, report := [2]int{route.VehicleType, set | 1<<i}, vrp.EvaluateRoute(p, longer)
			if cost, known := costs[key]; len(report.Violations) == 0 && (!known || report.Cost < cost) {
				routes[key], costs[key] = longer, report.Cost
			}
			extend(longer, key[1])
		}
	}
	for vehicle := range p.Fleet {
		extend(vrp.Route{VehicleType: vehicle}, 0)
	}
	return routes
}
