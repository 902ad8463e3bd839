package vrp

import (
	"cmp"
	"fmt"
	"slices"
)

// remedyLimit bounds the stops for which extra vehicles are counted by building
// routes, which takes cubic time at worst.
const remedyLimit = 200

// explainUnserved gives each stop that is left its reason and a remedy.
func explainUnserved(p *Problem, left, used []int) []Unserved {
	unserved := make([]Unserved, len(left))
	var crowdedOut []int
	for i, stop := range left {
		reason := p.Obstacle(stop)
		if reason == "" && p.freeVehicleCanServe(stop, used) {
			reason = "not on a route yet, though a vehicle is free for it"
		}
		if reason == "" {
			crowdedOut = append(crowdedOut, stop)
		}
		unserved[i] = Unserved{Node: stop, Reason: reason}
	}
	if len(crowdedOut) > 0 {
		remedy := "the fleet is full: " + p.fleetRemedy(crowdedOut)
		for i := range unserved {
			unserved[i].Reason = cmp.Or(unserved[i].Reason, remedy)
		}
	}
	return unserved
}

// Obstacle says why no vehicle can serve a stop even on a route of its own. It
// is empty if one can.
func (p *Problem) Obstacle(stop int) string {
	node := &p.Nodes[stop]
	if node.Unplaced != "" {
		return node.Unplaced
	}
	for d, demand := range node.Demand {
		var largest Load
		for i := range p.Fleet {
			largest = max(largest, p.Fleet[i].CapacityIn(d))
		}
		if demand > largest {
			return fmt.Sprintf("%s exceeds the largest vehicle (%s)", p.FormatLoad(d, demand), p.FormatLoad(d, largest))
		}
	}
	var nearest *RouteReport
	for i := range p.Fleet {
		if !p.Fleet[i].holds(node) {
			continue
		}
		alone := EvaluateRoute(p, Route{VehicleType: i, Stops: []int{stop}})
		if len(alone.Violations) == 0 {
			return ""
		}
		if nearest == nil || alone.Visits[1].Arrival < nearest.Visits[1].Arrival {
			nearest = &alone
		}
	}
	switch {
	case nearest == nil:
		return "no one vehicle holds " + p.FormatLoads(node.Demand)
	case nearest.Visits[1].Arrival > node.closes()+slack:
		return fmt.Sprintf("earliest arrival %s, closes %s", p.FormatTime(nearest.Visits[1].Arrival), p.FormatTime(node.closes()))
	}
	return "even on a route of its own: " + nearest.Violations[0].Text
}

func (v *VehicleType) holds(node *Node) bool {
	for d, demand := range node.Demand {
		if demand > v.CapacityIn(d) {
			return false
		}
	}
	return true
}

func (p *Problem) canDrive(route Route) bool { return len(EvaluateRoute(p, route).Violations) == 0 }

func (p *Problem) freeVehicleCanServe(stop int, used []int) bool {
	for i := range p.Fleet {
		if count := p.Fleet[i].Count; (count == 0 || used[i] < count) && p.canDrive(Route{VehicleType: i, Stops: []int{stop}}) {
			return true
		}
	}
	return false
}

// fleetRemedy says how many more vehicles are enough for the stops. It builds
// their routes, so that the figure is one that can be kept.
func (p *Problem) fleetRemedy(stops []int) string {
	if len(stops) > remedyLimit {
		total := make([]Load, p.DimensionCount())
		for _, stop := range stops {
			for d, demand := range p.Nodes[stop].Demand {
				total[d] += demand
			}
		}
		return fmt.Sprintf("more vehicles are needed for these %d, with %s in all", len(stops), p.FormatLoads(total))
	}
	them := "it"
	if len(stops) > 1 {
		them = fmt.Sprintf("these %d", len(stops))
	}
	vehicles := 0
	for ; len(stops) > 0; vehicles++ {
		fewestLeft := stops
		for i := range p.Fleet {
			if left := p.fillOneVehicle(i, stops); len(left) < len(fewestLeft) {
				fewestLeft = left
			}
		}
		stops = fewestLeft
	}
	if vehicles == 1 {
		return "one more vehicle would serve " + them
	}
	return fmt.Sprintf("%d more vehicles would serve %s", vehicles, them)
}

// fillOneVehicle puts each stop where it adds least distance, and returns those
// that do not fit there or at either end.
func (p *Problem) fillOneVehicle(vehicleType int, stops []int) (left []int) {
	depot := p.Fleet[vehicleType].Depot
	path := []int{depot, depot}
next:
	for _, stop := range stops {
		cheapest, least := 1, Never
		for at := 1; at < len(path); at++ {
			if detour := p.Distance(path[at-1], stop) + p.Distance(stop, path[at]) - p.Distance(path[at-1], path[at]); detour < least {
				cheapest, least = at, detour
			}
		}
		for _, at := range [...]int{cheapest, 1, len(path) - 1} {
			longer := slices.Insert(slices.Clone(path), at, stop)
			if p.canDrive(Route{VehicleType: vehicleType, Stops: longer[1 : len(longer)-1]}) {
				path = longer
				continue next
			}
		}
		left = append(left, stop)
	}
	return left
}
