package workspace

import (
	"slices"

	"beamroute/gui/internal/render"
	"beamroute/solver/format"
)

// step is a state to go back or forward to, without what can be worked out again.
type step struct {
	label   string
	doc     *format.Document
	planned bool
	colours render.Colouring
}

// history holds what undo and redo lead to, the nearest last.
type history struct{ undo, redo []step }

// Undo goes back 200 steps, or as many as fit about 500 MB: each change to a
// problem with travel tables keeps the old ones.
const (
	mostSteps   = 200
	fewestSteps = 2
	mostBytes   = 500 << 20
)

// affordable returns how many of the latest steps to keep.
func affordable(steps []step) int {
	const nodeBytes, stopBytes, cellBytes = 180, 16, 8
	bytes := 0
	for kept := range min(len(steps), mostSteps) {
		at := len(steps) - 1 - kept
		p := steps[at].doc.Problem
		if bytes += stopBytes * len(p.Nodes); kept > 0 && p != steps[at+1].doc.Problem {
			bytes += nodeBytes * len(p.Nodes)
			if p.Distances != steps[at+1].doc.Problem.Distances {
				bytes += 2 * cellBytes * len(p.Nodes) * len(p.Nodes)
			}
		}
		if bytes > mostBytes && kept >= fewestSteps {
			return kept
		}
	}
	return min(len(steps), mostSteps)
}

func (s State) step(label string) step {
	return step{label: label, doc: s.Doc, planned: s.Report != nil, colours: s.Colours}
}

// remember makes a state the one that Undo leads to.
func (w *Workspace) remember(label string, before State) {
	steps := append(w.history.undo, before.step(label)) //nolint:gocritic // the old list is given up
	w.history = history{undo: slices.Delete(steps, 0, len(steps)-affordable(steps))}
}

// commit makes a change that can be undone.
func (w *Workspace) commit(label string, doc *format.Document, planned bool) error {
	state, err := w.derive(doc, planned)
	if err != nil {
		return err
	}
	w.jumpUndoably(label, state)
	return nil
}

// jumpUndoably shows a state, and lets Undo lead back to the present one.
func (w *Workspace) jumpUndoably(label string, state State) {
	w.remember(label, w.State)
	w.jump(state)
}

// jump shows a state that no running work leads to.
func (w *Workspace) jump(state State) {
	w.abandonSearch()
	w.abandonTask()
	if state.Doc.Problem != w.Doc.Problem {
		w.Reference = nil
		if len(state.Doc.Problem.Nodes) != len(w.Doc.Problem.Nodes) {
			w.Selection = Selection{}
		}
	}
	w.show(state)
}

func lastLabel(steps []step) string {
	if len(steps) == 0 {
		return ""
	}
	return steps[len(steps)-1].label
}

// UndoLabel names what Undo would take back, or is empty.
func (w *Workspace) UndoLabel() string { return lastLabel(w.history.undo) }

// RedoLabel names what Redo would do again, or is empty.
func (w *Workspace) RedoLabel() string { return lastLabel(w.history.redo) }

// Undo takes back the last change, if there is one.
func (w *Workspace) Undo() error { return w.travel(&w.history.undo, &w.history.redo) }

// Redo makes again the last change that was undone, if there is one.
func (w *Workspace) Redo() error { return w.travel(&w.history.redo, &w.history.undo) }

func (w *Workspace) travel(from, to *[]step) error {
	if len(*from) == 0 {
		return nil
	}
	target, current := (*from)[len(*from)-1], w.State
	current.Colours = target.colours
	state, err := current.derive(target.doc, target.planned)
	if err != nil {
		return err
	}
	state.Doc = target.doc // by which the saved state is known
	*from, *to = (*from)[:len(*from)-1], append(*to, w.step(target.label))
	w.jump(state)
	return nil
}
