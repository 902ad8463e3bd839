package gui

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"

	"beamroute/gui/internal/workspace"
	"beamroute/solver"
)

func (w *window) onSolveOrStop() {
	if w.work.Solving() || w.work.Task != nil {
		w.work.Stop()
		return
	}
	w.Canvas().Unfocus() // so that the keys are the map's again
	if !w.notice.isWarning {
		w.notice.clear()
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

// onSolved says what the search changed.
func (w *window) onSolved() {
	search, doc, now := w.work.Search, w.work.Doc, w.work.Report
	var lines []string
	if before := search.Before; before.Doc == doc && now != nil && len(search.Tracks) == 1 {
		lines = append(lines, "No better plan was found, so nothing has changed.")
	} else if before.Report != nil && len(search.Tracks) == 1 {
		p, old := doc.Problem, before.Report
		line := fmt.Sprintf("Distance went from %s to %s, vehicles from %d to %d", p.FormatDistance(old.Distance), p.FormatDistance(now.Distance), len(old.Routes), len(now.Routes))
		if len(old.Unserved) != len(now.Unserved) {
			line += fmt.Sprintf(", unserved from %d to %d", len(old.Unserved), len(now.Unserved))
		}
		lines = append(lines, fmt.Sprintf("%s. %s changed route.", line, counted(workspace.MovedStops(len(p.Nodes), before.Doc.Plan, doc.Plan), "stop")))
	}
	if track := search.Tracks[0]; track.Unbalanced != nil {
		lines = append(lines, doc.BalanceSummary(track.Report, track.Unbalanced))
	}
	if lines != nil {
		w.notice.tell(strings.Join(lines, "\n"))
	}
}
