package workspace

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"beamroute/solver/format"
)

// Source is something to open.
type Source struct {
	Name, Path string
	// Unsaved work is modified from the start.
	Unsaved bool
	Read    func() (*format.Document, error)
}

// File returns the source for a file.
func File(path string, options format.Options) Source {
	return Source{Name: filepath.Base(path), Path: path, Read: func() (*format.Document, error) { return format.Open(path, options) }}
}

// Open reads a problem in the background and then calls opened. If that fails,
// what is open stays, and so does its search.
func (w *Workspace) Open(source Source, opened func()) {
	w.start("Opening "+source.Name, func(context.Context, func(string, float64)) (func(), error) {
		doc, err := source.Read()
		if err != nil {
			return nil, err
		}
		state, err := State{}.derive(doc, len(doc.Plan.Routes) > 0)
		return func() {
			w.abandonSearch()
			w.Name, w.Path, w.Selection, w.Reference = source.Name, source.Path, Selection{}, nil
			if w.history, w.saved, w.openings = (history{}), state.Doc, w.openings+1; source.Unsaved {
				w.saved = nil
			}
			w.show(state)
			opened()
		}, err
	})
}

// Inspect reads a file in the background. It hands an order list to importList
// with a first look at it, and for a file of another kind calls other.
func (w *Workspace) Inspect(path string, importList func(*format.OrderList, *format.Preview), other func()) {
	isOpen := w.IsOpen()
	w.start("Reading "+filepath.Base(path), func(context.Context, func(string, float64)) (func(), error) {
		list, err := format.OpenOrderList(path)
		if list == nil {
			return other, err
		}
		preview := list.Interpret(format.Options{})
		if isOpen && errors.Is(preview.Err, format.ErrIsPlan) {
			return func() { w.OpenPlan(path, func([]string) {}) }, nil
		} else if preview.Headers == nil {
			return nil, fmt.Errorf("%s: %w", filepath.Base(path), preview.Err)
		}
		return func() { importList(list, preview) }, nil
	})
}

// OpenPlan replaces the plan by one from a file, and passes on its warnings.
func (w *Workspace) OpenPlan(path string, opened func(warnings []string)) {
	w.readPlan(path, func(state State, warnings []string) {
		w.jumpUndoably("Open "+filepath.Base(path), state)
		opened(warnings)
	})
}

// OpenReference lays a plan from a file over the current one.
func (w *Workspace) OpenReference(path string, opened func(warnings []string)) {
	w.readPlan(path, func(state State, warnings []string) {
		w.Reference = &Reference{Name: filepath.Base(path), Report: state.Report}
		opened(warnings)
	})
}

// CloseReference takes the reference plan away.
func (w *Workspace) CloseReference() {
	w.Reference = nil
	w.host.Changed()
}

func (w *Workspace) readPlan(path string, use func(State, []string)) {
	current := w.State
	w.start("Opening "+filepath.Base(path), func(context.Context, func(string, float64)) (func(), error) {
		plan, warnings, err := format.ReadPlan(path, current.Doc.Problem)
		if err != nil {
			return nil, err
		}
		doc := *current.Doc
		doc.Plan = plan
		state, err := current.derive(&doc, true)
		return func() {
			if w.Doc.Problem == doc.Problem {
				use(state, warnings)
			}
		}, err
	})
}
