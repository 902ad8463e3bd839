package workspace

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"beamroute/solver/vrp"
)

// Target is where stops are to go.
type Target struct {
	// Route is a route's index, NewRoute or NoRoute.
	Route int
	// After is the node to follow, which may be the depot, or Cheapest.
	After int
	// VehicleType is for a NewRoute, and may be Cheapest.
	VehicleType int
}

// The special values of a Target.
const (
	NoRoute  = -1
	NewRoute = -2
	Cheapest = -1
)

// Onto is the cheapest place in a route.
func Onto(route int) Target { return Target{Route: route, After: Cheapest, VehicleType: Cheapest} }

// Outcome is what a move would do.
type Outcome struct {
	// Distance is the change in the plan's distance.
	Distance float64
	// Route holds the figures of the route that gets the stops.
	Route vrp.RouteReport
	// Position is the first stop's place in that route.
	Position int

	plan vrp.Plan
}

// draft is a copy of the plan to edit, in which every route names its vehicle,
// so that one route's going renames no other.
func (s State) draft() vrp.Plan {
	plan := s.Doc.Plan.Clone()
	for i, nth := range plan.Vehicles() {
		if v := &s.Doc.Problem.Fleet[plan.Routes[i].VehicleType]; v.Count == 0 && v.Name != "" || nth < v.Count {
			plan.Routes[i].Vehicle = nth + 1
		}
	}
	return plan
}

// tidied drops empty routes, and pins that have lost their stops.
func tidied(plan vrp.Plan) vrp.Plan {
	plan.Routes = slices.DeleteFunc(plan.Routes, func(r vrp.Route) bool { return len(r.Stops) == 0 })
	for i := range plan.Routes {
		r := &plan.Routes[i]
		if r.Pinned = slices.DeleteFunc(r.Pinned, func(stop int) bool { return !slices.Contains(r.Stops, stop) }); len(r.Pinned) == 0 {
			r.Pinned = nil
		}
	}
	if plan.ForgetNumbering(); len(plan.Routes) == 0 {
		return vrp.Plan{}
	}
	return plan
}

func (w *Workspace) commitPlan(label string, plan vrp.Plan) error {
	doc := *w.Doc
	doc.Plan = tidied(plan)
	return w.commit(label, &doc, true)
}

// Move takes stops off their routes and puts them at a target, whatever limit that breaks.
func (w *Workspace) Move(stops []int, to Target) error {
	outcome, err := w.Try(stops, to)
	if err != nil {
		return err
	}
	verb := "Move "
	if to.Route == NoRoute {
		verb = "Unassign "
	}
	return w.commitPlan(verb+w.Describe(stops), outcome.plan)
}

// Describe names one node, or counts several.
func (s State) Describe(nodes []int) string {
	if len(nodes) == 1 {
		return s.Doc.Problem.Nodes[nodes[0]].Label()
	}
	return fmt.Sprintf("%d stops", len(nodes))
}

// Try works out a move without making it. A pinned stop takes its pin along.
func (s State) Try(stops []int, to Target) (*Outcome, error) {
	p, outcome := s.Doc.Problem, &Outcome{plan: s.draft()}
	moving := make([]bool, len(p.Nodes))
	stops = slices.DeleteFunc(slices.Clone(stops), func(node int) bool { return p.Nodes[node].Depot })
	for _, stop := range stops {
		if node := &p.Nodes[stop]; node.Unplaced != "" && to.Route != NoRoute {
			return nil, fmt.Errorf("%s cannot go on a route: %s", node.Label(), node.Unplaced)
		}
		moving[stop] = true
	}
	if len(stops) == 0 {
		return nil, errors.New("select a stop first")
	}
	isMoving := func(node int) bool { return moving[node] }
	if to.Route >= 0 && to.After >= 0 && moving[to.After] { // then follow the last stop before it that stays
		own := outcome.plan.Routes[to.Route].Stops
		staying := slices.DeleteFunc(append([]int{p.Fleet[0].Depot}, own[:max(0, slices.Index(own, to.After))]...), isMoving)
		to.After = staying[len(staying)-1]
	}
	var pins []int
	for i := range outcome.plan.Routes {
		route := &outcome.plan.Routes[i]
		if i != to.Route && !slices.ContainsFunc(route.Stops, isMoving) {
			continue
		}
		pins = append(pins, slices.DeleteFunc(slices.Clone(route.Pinned), func(stop int) bool { return !moving[stop] })...)
		route.Stops, route.Pinned = slices.DeleteFunc(route.Stops, isMoving), slices.DeleteFunc(route.Pinned, isMoving)
		if outcome.Distance -= s.Report.Routes[i].Distance; i != to.Route && len(route.Stops) > 0 {
			outcome.Distance += vrp.EvaluateRoute(p, *route).Distance
		}
	}
	if to.Route != NoRoute {
		outcome.place(p, stops, pins, to)
	}
	return outcome, nil
}

func (o *Outcome) place(p *vrp.Problem, stops, pins []int, to Target) {
	isNew := to.Route == NewRoute
	if isNew {
		if to.VehicleType == Cheapest {
			to.VehicleType = fittestVehicle(p, o.plan, stops)
		}
		to.Route, o.plan.Routes = len(o.plan.Routes), append(o.plan.Routes, vrp.Route{VehicleType: to.VehicleType})
	}
	route := &o.plan.Routes[to.Route]
	if route.Pinned = append(route.Pinned, pins...); to.After != Cheapest {
		route.Stops = slices.Insert(route.Stops, slices.Index(route.Stops, to.After)+1, stops...)
	} else {
		// Checking limits takes a pass over the route, so a big move checks few places.
		checks := min(30, 30_000/(len(stops)*(len(stops)+len(route.Stops))))
		for _, stop := range stops {
			route.Stops = slices.Insert(route.Stops, cheapestPlace(p, *route, stop, checks), stop)
		}
	}
	o.Route, o.Position = vrp.EvaluateRoute(p, *route), slices.Index(route.Stops, stops[0])
	o.Distance += o.Route.Distance
	if count := p.Fleet[route.VehicleType].Count; isNew && count > 0 && InUse(o.plan, route.VehicleType) > count {
		o.Route.Violations = append(o.Route.Violations, vrp.Violation{Text: "no vehicle is left for it"})
	}
}

// InUse counts the routes that a type of vehicle drives.
func InUse(plan vrp.Plan, vehicleType int) int {
	count := 0
	for _, route := range plan.Routes {
		if route.VehicleType == vehicleType && len(route.Stops) > 0 {
			count++
		}
	}
	return count
}

// fittestVehicle prefers a type that is free, then one that breaks least, then the cheapest.
func fittestVehicle(p *vrp.Problem, plan vrp.Plan, stops []int) int {
	best, bestRank := 0, []float64(nil)
	for i, v := range p.Fleet {
		report := vrp.EvaluateRoute(p, vrp.Route{VehicleType: i, Stops: stops})
		rank := []float64{0, float64(len(report.Violations)), report.Cost}
		if v.Count > 0 && InUse(plan, i) >= v.Count {
			rank[0] = 1
		}
		if i == 0 || slices.Compare(rank, bestRank) < 0 {
			best, bestRank = i, rank
		}
	}
	return best
}

// cheapestPlace takes, of the shortest few detours, the one that breaks fewest limits.
func cheapestPlace(p *vrp.Problem, route vrp.Route, stop, checks int) int {
	v := &p.Fleet[route.VehicleType]
	path := slices.Concat([]int{v.Depot}, route.Stops, []int{v.Depot})
	detours, places := make([]float64, len(path)-1), make([]int, len(path)-1)
	for at := range places {
		places[at], detours[at] = at, p.Distance(path[at], stop)
		if at < len(route.Stops) || !v.OneWay {
			detours[at] += p.Distance(stop, path[at+1]) - p.Distance(path[at], path[at+1])
		}
	}
	if checks < 2 {
		return slices.Index(detours, slices.Min(detours))
	}
	slices.SortStableFunc(places, func(a, b int) int { return cmp.Compare(detours[a], detours[b]) })
	best, fewest := 0, len(path)+10
	for _, at := range places[:min(len(places), checks)] {
		trial := vrp.Route{VehicleType: route.VehicleType, Stops: slices.Insert(slices.Clone(route.Stops), at, stop)}
		if broken := len(vrp.EvaluateRoute(p, trial).Violations); broken < fewest {
			best, fewest = at, broken
		}
	}
	return best
}
