package vrp

import "slices"

// Plan says who drives where. A stop on no route is unserved.
type Plan struct {
	Routes []Route
}

// Route is the work of one vehicle.
type Route struct {
	// VehicleType is an index into Problem.Fleet.
	VehicleType int
	// Stops are indexes into Problem.Nodes, in driving order, without the depot.
	Stops []int
}

// Clone returns a copy that shares nothing with the plan.
func (p Plan) Clone() Plan {
	routes := slices.Clone(p.Routes)
	for i := range routes {
		routes[i].Stops = slices.Clone(routes[i].Stops)
	}
	return Plan{Routes: routes}
}
