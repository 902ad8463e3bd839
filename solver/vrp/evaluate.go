package vrp

import (
	"fmt"
	"slices"
)

// slack absorbs floating-point error where a length or a time meets its limit.
const slack = 1e-6

// Evaluate computes every figure of a plan for a valid problem, in time linear
// in its size. Broken limits are part of the report; an error means that the
// plan is not a plan for this problem at all.
func Evaluate(p *Problem, plan Plan) (*Report, error) {
	served, err := servedStops(p, plan)
	if err != nil {
		return nil, err
	}
	report := &Report{Routes: make([]RouteReport, len(plan.Routes))}
	used, vehicles := make([]int, len(p.Fleet)), plan.Vehicles()
	for i, route := range plan.Routes {
		r := EvaluateRoute(p, route)
		r.Vehicle = p.VehicleName(route.VehicleType, vehicles[i])
		used[route.VehicleType]++
		if v := &p.Fleet[route.VehicleType]; v.Count > 0 && vehicles[i] >= v.Count {
			r.violate(v.Depot, fmt.Sprintf("no vehicle is left for this route: the fleet has %d", v.Count))
		}
		report.Cost += r.Cost
		report.Distance += r.Distance
		report.Routes[i] = r
	}
	var left []int
	for i := range p.Nodes {
		if !served[i] && !p.Nodes[i].Depot {
			left = append(left, i)
			report.lostPriority += p.Nodes[i].Priority
		}
	}
	report.Unserved = explainUnserved(p, left, used)
	return report, nil
}

func servedStops(p *Problem, plan Plan) ([]bool, error) {
	served := make([]bool, len(p.Nodes))
	for i, route := range plan.Routes {
		if route.VehicleType < 0 || route.VehicleType >= len(p.Fleet) {
			return nil, fmt.Errorf("route %d: the fleet has no vehicle type %d", i+1, route.VehicleType)
		}
		if len(route.Stops) == 0 {
			return nil, fmt.Errorf("route %d has no stops", i+1)
		}
		if route.Vehicle < 0 || route.Vehicle > MaxNodes || slices.ContainsFunc(route.Pinned, func(stop int) bool { return !slices.Contains(route.Stops, stop) }) {
			return nil, fmt.Errorf("route %d names an impossible vehicle, or pins a stop that it does not serve", i+1)
		}
		for _, stop := range route.Stops {
			switch {
			case stop < 0 || stop >= len(p.Nodes):
				return nil, fmt.Errorf("route %d: the problem has no stop %d", i+1, stop)
			case p.Nodes[stop].Depot:
				return nil, fmt.Errorf("route %d: %s is a depot, not a stop", i+1, p.Nodes[stop].Label())
			case p.Nodes[stop].Unplaced != "":
				return nil, fmt.Errorf("route %d: stop %s cannot be driven to: %s", i+1, p.Nodes[stop].Label(), p.Nodes[stop].Unplaced)
			case served[stop]:
				return nil, fmt.Errorf("route %d: stop %s is visited twice", i+1, p.Nodes[stop].Label())
			}
			served[stop] = true
		}
	}
	return served, nil
}

// EvaluateRoute computes the figures of one route, whose indexes must be in
// range. It leaves Vehicle empty, since that depends on the rest of the plan.
func EvaluateRoute(p *Problem, route Route) RouteReport {
	v := &p.Fleet[route.VehicleType]
	r := RouteReport{Visits: make([]Visit, 1, len(route.Stops)+2)}
	r.Visits[0].Node = v.Depot
	visit := func(node int) {
		leg := p.Distance(r.Visits[len(r.Visits)-1].Node, node)
		r.Distance += leg
		r.Visits = append(r.Visits, Visit{Node: node, Leg: leg, Distance: r.Distance})
	}
	for _, stop := range route.Stops {
		visit(stop)
		if p.ServiceCountsAsLength {
			r.Length += p.Nodes[stop].Service
		}
	}
	if !v.OneWay {
		visit(v.Depot)
	}
	r.Length += r.Distance
	r.Cost = v.FixedCost + v.Rate()*r.Distance
	r.weigh(p, v)
	if v.MaxLength > 0 && r.Length > v.MaxLength+slack {
		r.violate(v.Depot, fmt.Sprintf("length %s exceeds the limit of %s", p.FormatDistance(r.Length), p.FormatDistance(v.MaxLength)))
	}
	r.schedule(p, v)
	return r
}

// weigh fills in the loads. The vehicle leaves full and empties as it goes.
func (r *RouteReport) weigh(p *Problem, v *VehicleType) {
	dimensions := p.DimensionCount()
	loads := make([]Load, dimensions*len(r.Visits))
	for i := len(r.Visits) - 1; i >= 0; i-- {
		r.Visits[i].Load = loads[i*dimensions : (i+1)*dimensions : (i+1)*dimensions]
		if i+1 == len(r.Visits) {
			continue
		}
		next := &r.Visits[i+1]
		for d := range dimensions {
			r.Visits[i].Load[d] = next.Load[d]
			if node := &p.Nodes[next.Node]; !node.Depot {
				r.Visits[i].Load[d] += node.DemandIn(d)
			}
		}
	}
	r.Load = r.Visits[0].Load
	for d, load := range r.Load {
		if load > v.CapacityIn(d) {
			r.violate(v.Depot, fmt.Sprintf("load %s exceeds the capacity of %s", p.FormatLoad(d, load), p.FormatLoad(d, v.CapacityIn(d))))
		}
	}
}

func (r *RouteReport) violate(node int, text string) {
	r.Violations = append(r.Violations, Violation{Node: node, Text: text})
}
