package workspace

import (
	"beamroute/solver/vrp"
)

// MovedStops counts the stops that are not with the vehicle that has most of their old route.
func MovedStops(nodes int, before, after vrp.Plan) int {
	routeOf := make([]int, nodes) // plus one
	for i, route := range after.Routes {
		for _, stop := range route.Stops {
			routeOf[stop] = i + 1
		}
	}
	moved, claimed := 0, map[int]bool{0: true}
	for _, route := range before.Routes {
		shared, heir := map[int]int{}, 0
		for _, stop := range route.Stops {
			if shared[routeOf[stop]]++; !claimed[routeOf[stop]] && (heir == 0 || shared[routeOf[stop]] > shared[heir]) {
				heir = routeOf[stop]
			}
		}
		if moved, claimed[heir] = moved+len(route.Stops), true; heir > 0 {
			moved -= shared[heir]
		}
	}
	return moved
}
