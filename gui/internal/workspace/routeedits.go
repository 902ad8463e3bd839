package workspace

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"beamroute/solver"
	"beamroute/solver/vrp"
)

// Shift moves a stop one place along its route: earlier for -1, later for 1.
func (w *Workspace) Shift(stop, by int) error {
	route, at := w.Locate(stop)
	plan := w.draft()
	if route < 0 || at+by < 0 || at+by >= len(plan.Routes[route].Stops) {
		return nil
	}
	stops := plan.Routes[route].Stops
	stops[at], stops[at+by] = stops[at+by], stops[at]
	return w.commitPlan("Move "+w.Describe([]int{stop}), plan)
}

// Reverse has a route driven the other way round.
func (w *Workspace) Reverse(route int) error {
	plan := w.draft()
	slices.Reverse(plan.Routes[route].Stops)
	return w.commitPlan(fmt.Sprintf("Reverse route %d", route+1), plan)
}

// SetVehicle puts a route on another type of vehicle.
func (w *Workspace) SetVehicle(route, vehicleType int) error {
	plan := w.draft()
	if plan.Routes[route].VehicleType == vehicleType {
		return nil
	}
	plan.Routes[route].VehicleType, plan.Routes[route].Vehicle = vehicleType, 0
	return w.commitPlan(fmt.Sprintf("Change the vehicle of route %d", route+1), plan)
}

// ToggleLock locks a route against any search, or frees it.
func (w *Workspace) ToggleLock(route int) error {
	plan, verb := w.draft(), "Unlock"
	if plan.Routes[route].Locked = !plan.Routes[route].Locked; plan.Routes[route].Locked {
		verb = "Lock"
	}
	return w.commitPlan(fmt.Sprintf("%s route %d", verb, route+1), plan)
}

// IsPinned reports whether a stop must stay on its vehicle.
func (s State) IsPinned(stop int) bool {
	return slices.ContainsFunc(s.Doc.Plan.Routes, func(r vrp.Route) bool { return slices.Contains(r.Pinned, stop) })
}

// TogglePins pins stops to their vehicles or, if the first is pinned, frees them.
func (w *Workspace) TogglePins(stops []int) error {
	plan, found := w.draft(), false
	pin, chosen := len(stops) > 0 && !w.IsPinned(stops[0]), make([]bool, len(w.Doc.Problem.Nodes))
	for _, stop := range stops {
		chosen[stop] = true
	}
	for i := range plan.Routes {
		route := &plan.Routes[i]
		route.Pinned = slices.DeleteFunc(route.Pinned, func(stop int) bool { return chosen[stop] })
		for _, stop := range route.Stops {
			if found = found || chosen[stop]; chosen[stop] && pin {
				route.Pinned = append(route.Pinned, stop)
			}
		}
	}
	if !found {
		return errors.New("only a stop that is on a route can be pinned")
	}
	return w.commitPlan(map[bool]string{true: "Pin ", false: "Unpin "}[pin]+w.Describe(stops), plan)
}

// FitIn places the unserved stops without moving the others, and tells how many it placed.
func (w *Workspace) FitIn(done func(placed int)) {
	doc := w.Doc
	w.start("Fitting in new stops", func(ctx context.Context, _ func(string, float64)) (func(), error) {
		plan, err := solver.FitIn(ctx, doc.Problem, doc.Plan)
		return func() {
			placed := served(plan) - served(doc.Plan)
			if placed > 0 {
				w.check(w.commitPlan("Fit in new stops", plan.Clone()))
			}
			done(placed)
		}, err
	})
}

func served(plan vrp.Plan) int {
	count := 0
	for _, route := range plan.Routes {
		count += len(route.Stops)
	}
	return count
}
