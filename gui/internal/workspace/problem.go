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
	return w.replace(doc, w.Report != nil)
}

// ClearPlan takes every stop off its route.
func (w *Workspace) ClearPlan() error {
	doc := *w.Doc
	doc.Plan = vrp.Plan{}
	return w.replace(&doc, false)
}

func (w *Workspace) replace(doc *format.Document, planned bool) error {
	state, err := w.derive(doc, planned)
	if err != nil {
		return err
	}
	w.abandonSearch()
	w.Reference = nil
	w.show(state)
	return nil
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
			plan.Routes = append(plan.Routes, route)
		}
	}
	return w.replaceProblem(p, plan)
}

// replaceProblem keeps the BSF only if the catalogue knows the new problem.
func (w *Workspace) replaceProblem(p *vrp.Problem, plan vrp.Plan) error {
	changed := *w.Doc
	changed.Problem, changed.Plan, changed.BSF = p, plan, nil
	doc, err := changed.With(format.Options{})
	if err != nil {
		return err
	}
	return w.replace(doc, len(plan.Routes) > 0)
}
