package workspace

import (
	"errors"
	"math"
	"slices"

	"beamroute/solver/bsf"
	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

// SetMeasure changes the rounding of legs and, unless it is zero, the BSF.
func (w *Workspace) SetMeasure(rounding vrp.Rounding, best float64) error {
	if !(best >= 0 && best < 1e15) {
		return errors.New("the BSF must be a cost above zero")
	}
	var options format.Options
	if rounding != w.Doc.Problem.Rounding {
		options.Rounding = rounding
	}
	doc, err := w.Doc.With(options)
	if err != nil {
		return err
	}
	if best > 0 {
		doc.BSF = &bsf.Value{Cost: best, Rounding: rounding, Source: "typed by you"}
	}
	return w.commit("Change the rounding or the BSF", doc, w.Report != nil)
}

// ClearPlan takes every stop off its route, unless a lock or a pin holds it there.
func (w *Workspace) ClearPlan() error {
	doc := *w.Doc
	doc.Plan = w.draft()
	for i := range doc.Plan.Routes {
		if route := &doc.Plan.Routes[i]; !route.Locked {
			route.Stops = slices.DeleteFunc(route.Stops, func(stop int) bool { return !slices.Contains(route.Pinned, stop) })
		}
	}
	doc.Plan = tidied(doc.Plan)
	return w.commit("Clear the plan", &doc, len(doc.Plan.Routes) > 0)
}

// SetFleet replaces the fleet and the speed. Origins gives each new type's index
// in the old fleet, or -1; routes on a type that is gone lose their stops.
func (w *Workspace) SetFleet(fleet []vrp.VehicleType, origins []int, speed float64) error {
	p := w.Doc.Problem.Clone()
	if p.Fleet = fleet; math.Abs(speed-p.Speed) > 1e-7 {
		p.Speed = speed
	}
	var plan vrp.Plan
	for _, route := range w.Doc.Plan.Routes {
		if route.VehicleType = slices.Index(origins, route.VehicleType); route.VehicleType >= 0 {
			if count := fleet[route.VehicleType].Count; count > 0 && route.Vehicle > count {
				route.Vehicle = 0
			}
			plan.Routes = append(plan.Routes, route)
		}
	}
	return w.replaceProblem("Edit the fleet", p, plan)
}

// replaceProblem keeps the BSF only if the catalogue knows the new problem.
func (w *Workspace) replaceProblem(label string, p *vrp.Problem, plan vrp.Plan) error {
	changed := *w.Doc
	changed.Problem, changed.Plan, changed.BSF = p, plan, nil
	doc, err := changed.With(format.Options{})
	if err != nil {
		return err
	}
	return w.commit(label, doc, len(plan.Routes) > 0)
}
