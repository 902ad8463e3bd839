package gui

import (
	"math/rand/v2"

	"beamroute/solver"
)

func (w *window) onSolveOrStop() {
	if w.work.Solving() || w.work.Task != nil {
		w.work.Stop()
		return
	}
	w.report(w.work.Solve(w.searchOptions()))
}

// searchOptions draws a seed unless one is set, so that solving again tries something new.
func (w *window) searchOptions() solver.Options {
	options := w.settings.options()
	if options.Seed == 0 {
		options.Seed = rand.Uint64()
	}
	return options
}
