package workspace

import (
	"context"
	"errors"

	"beamroute/gui/internal/render"
	"beamroute/solver/format"
	"beamroute/solver/roads"
	"beamroute/solver/vrp"
)

// OpenRoads prepares an extract in the background, unless it is the one already
// in memory. It calls done with the network, or with why there is none.
func (w *Workspace) OpenRoads(path string, options roads.Options, done func(*roads.Network, error)) {
	if w.network != nil && w.network.File() == path && w.network.Metric() == options.Metric {
		done(w.network, nil)
		return
	}
	w.start("Opening the road map", func(ctx context.Context, report func(string, float64)) (func(), error) {
		options.Progress = report
		network, err := roads.Open(ctx, path, options)
		render.BaseMapOf(network) // here, not in the first frame
		return func() {
			if err == nil {
				w.network = network
			}
			done(network, err)
		}, nil
	})
}

// UseRoads measures the problem on a network. If the problem has not been
// touched since it was opened, that is part of opening it, and no change.
func (w *Workspace) UseRoads(network *roads.Network, done func()) {
	untouched := !w.Modified() && w.SavePath() == "" && w.Report == nil
	w.measure("Plan on roads", w.Doc, network, nil, func() {
		if untouched {
			w.saved = w.Doc
		}
		done()
	})
}

func (w *Workspace) measure(label string, doc *format.Document, network *roads.Network, known *vrp.Problem, done func()) {
	w.abandonSearch()
	current := w.State
	w.start("Measuring the roads", func(ctx context.Context, report func(string, float64)) (func(), error) {
		measured, err := doc.OnRoads(ctx, network, known, report)
		if err != nil {
			return nil, err
		}
		state, err := current.derive(measured, len(measured.Plan.Routes) > 0)
		return func() {
			w.jumpUndoably(label, state)
			done()
		}, err
	})
}

var errNoExtract = errors.New("a new position needs the road map that this plan was made on: choose it under Plan, Road map")

// remeasure makes a change of positions, measuring only the new ones.
func (w *Workspace) remeasure(label string, doc *format.Document) error {
	if doc.Roads.Network == nil {
		return errNoExtract
	}
	if err := roads.WithoutRoads(doc.Problem).Validate(); err != nil {
		return err
	}
	w.measure(label, doc, doc.Roads.Network, w.Doc.Problem, func() {})
	return nil
}

// PlaceAddresses puts stops at the houses that the user has confirmed.
func (w *Workspace) PlaceAddresses(matches []format.Match) error {
	return w.remeasure("Place by address", w.Doc.Placed(matches))
}

// Reconnect gives saved work its extract again. Nothing about the work changes.
func (w *Workspace) Reconnect(network *roads.Network) {
	wasSaved := !w.Modified()
	state, err := w.derive(w.Doc.Reconnect(network), w.Report != nil)
	if w.check(err); wasSaved {
		w.saved = state.Doc
	}
	w.show(state)
}

// UseStraightLines gives up the roads.
func (w *Workspace) UseStraightLines() error {
	doc := *w.Doc
	doc.Problem, doc.Roads, doc.BSF = roads.WithoutRoads(doc.Problem), nil, nil
	return w.commit("Plan on straight lines", &doc, w.Report != nil)
}
