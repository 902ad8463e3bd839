package workspace

import (
	"errors"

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
