// Package export writes a plan in the format that a file's name asks for. The
// window and the command line both use it; it needs no screen.
package export

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"beamroute/solver/format"
)

// Options shapes an export.
type Options struct {
	// Semicolons makes CSV with semicolons and decimal commas.
	Semicolons bool
}

type writer func(io.Writer, *format.Document, Options) error

var writers = map[string]writer{
	".csv": func(w io.Writer, doc *format.Document, options Options) error {
		return format.WriteCSV(w, doc.Problem, doc.Plan, format.CSVOptions{Semicolons: options.Semicolons})
	},
	".sol": func(w io.Writer, doc *format.Document, _ Options) error {
		return format.WriteSolution(w, doc.Problem, doc.Plan)
	},
}

// Check reports whether a file's name asks for a known format, so that a typo
// shows before a search and not after it.
func Check(path string) error {
	if writers[ending(path)] == nil {
		return fmt.Errorf("cannot tell the format of %q: end the name in .csv or .sol", path)
	}
	return nil
}

// File writes the document's plan atomically.
func File(path string, doc *format.Document, options Options) error {
	if err := Check(path); err != nil {
		return err
	}
	return format.WriteFile(path, func(w io.Writer) error { return writers[ending(path)](w, doc, options) })
}

func ending(path string) string { return strings.ToLower(filepath.Ext(path)) }
