// Package workspace holds what is open in the window: the problem, its plan,
// the selection and the running search. It does not use Fyne.
//
// A Workspace belongs to one goroutine. Slow work runs in the background, and
// its result comes back to that goroutine through Host.Post.
package workspace

import (
	"fmt"
	"sync"

	"beamroute/gui/internal/render"
	"beamroute/solver/format"
	"beamroute/solver/roads"
	"beamroute/solver/vrp"
)

// Host is what a workspace needs from its window.
type Host struct {
	// Post runs a function on the workspace's goroutine, without waiting for it.
	Post func(func())
	// The rest are called on that goroutine.
	Changed func()
	Solved  func()
	Failed  func(error)
}

// State is a document with all that follows from it. It is never modified.
type State struct {
	Doc *format.Document
	// Report is nil while there is no plan.
	Report  *vrp.Report
	Layout  *render.Layout
	Colours render.Colouring
	Legs    render.Legs
}

// Workspace is what is open. Its fields are for reading.
type Workspace struct {
	// State is zero while nothing is open.
	State
	// Name is the file's name, and Path its place, which a sample lacks.
	Name, Path string
	Selection  Selection
	// Search is the running or latest search, or nil.
	Search *Search
	// Reference is another plan to compare with, or nil.
	Reference *Reference
	// Task is the slow work that the user is waiting for, or nil.
	Task *Task

	history history
	// network is the extract last opened.
	network *roads.Network
	// saved is the document as it is on disk; openings counts the files opened.
	saved             *format.Document
	openings          int
	host              Host
	background, files sync.WaitGroup
}

// New returns an empty workspace.
func New(host Host) *Workspace { return &Workspace{host: host} }

// IsOpen reports whether there is a problem.
func (w *Workspace) IsOpen() bool { return w.Doc != nil }

// Close abandons all background work.
func (w *Workspace) Close() {
	w.abandonSearch()
	w.abandonTask()
}

// Wait returns when the background work has ended.
func (w *Workspace) Wait() { w.background.Wait() }

// derive works out the state of a document, reusing what still holds of this one.
func (s State) derive(doc *format.Document, planned bool) (State, error) {
	next := State{Doc: doc, Layout: s.Layout}
	if s.Doc == nil || s.Doc.Problem != doc.Problem {
		next.Layout = render.NewLayout(doc.Problem)
	}
	if !planned {
		return next, nil
	}
	report, err := vrp.Evaluate(doc.Problem, doc.Plan)
	if err != nil {
		return s, err
	}
	return next.with(doc.Plan, report, s.Colours), nil
}

func (s State) with(plan vrp.Plan, report *vrp.Report, before render.Colouring) State {
	doc := *s.Doc
	doc.Plan = plan
	return State{Doc: &doc, Report: report, Layout: s.Layout, Colours: render.Colour(s.Layout, plan, before), Legs: render.NewLegs(&doc, s.Layout, report)}
}

// show makes a state the current one.
func (w *Workspace) show(state State) {
	w.State = state
	w.followSelection()
	w.host.Changed()
}

func (w *Workspace) check(err error) {
	if err != nil {
		w.host.Failed(err)
	}
}

// guard turns a panic into an error, so that the work that is open outlives it.
func guard(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	return work()
}
