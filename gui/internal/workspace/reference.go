package workspace

import (
	"beamroute/gui/internal/render"
	"beamroute/solver/vrp"
)

// Reference is a plan that is laid over the current one.
type Reference struct {
	Name   string
	Report *vrp.Report

	comparedWith *vrp.Report
	difference   *render.Difference
}

// Difference returns the legs in which the plan differs from the reference, or nil.
func (w *Workspace) Difference() *render.Difference {
	r := w.Reference
	if r == nil {
		return nil
	}
	if r.difference == nil || r.comparedWith != w.Report {
		r.comparedWith, r.difference = w.Report, render.Compare(w.Report, r.Report)
	}
	return r.difference
}
