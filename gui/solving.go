package gui

import (
	"errors"
	"math/rand/v2"
	"strings"

	"beamroute/solver"
)

func (w *window) onSolveOrStop() {
	if w.work.Solving() || w.work.Task != nil {
		w.work.Stop()
		return
	}
	w.reportStart(w.work.Solve(w.searchOptions()))
}

func (w *window) onCompare() { w.reportStart(w.work.Compare(w.searchOptions())) }

// reportStart offers Fast for a problem that GB-ACO declines.
func (w *window) reportStart(err error) {
	declined, ok := errors.AsType[*solver.UnsupportedError](err)
	if !ok {
		w.report(err)
		return
	}
	reason := "GB-ACO keeps to the paper's problem, and does not handle " + strings.Join(declined.Lacks, ", ") + ". The method Fast does."
	w.ask("GB-ACO cannot solve this problem", reason, choice{"Cancel", nil}, choice{"Solve with Fast", func() {
		w.settings.Method = solver.Fast
		w.saveSettings()
		w.onSolveOrStop()
	}})
}

// searchOptions draws a seed unless one is set, so that solving again tries something new.
func (w *window) searchOptions() solver.Options {
	options := w.settings.options()
	if options.Seed == 0 {
		options.Seed = rand.Uint64()
	}
	return options
}

func (w *window) onToggleBalance() {
	w.settings.Balance = !w.settings.Balance
	w.saveSettings()
	w.refresh()
}

func (w *window) onSolved() {
	if track := w.work.Search.Tracks[0]; track.Unbalanced != nil {
		w.notice.tell(w.work.Doc.BalanceSummary(track.Report, track.Unbalanced))
	}
}
