// Package export writes a plan in the format that a file's name asks for. The
// window and the command line both use it; it needs no screen.
package export

import (
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

// EachVehicle in the name of a CSV file asks for one file for each vehicle, and
// stands for its name.
const EachVehicle = "{vehicle}"

// Options shapes an export.
type Options struct {
	// Semicolons makes CSV with semicolons and decimal commas.
	Semicolons bool
	// Colours, if it has one for each route, keeps the colours that the user has seen.
	Colours []int
}

type writer func(io.Writer, *format.Document, Options) error

var writers = map[string]writer{
	".csv": func(w io.Writer, doc *format.Document, options Options) error {
		return format.WriteCSV(w, doc.Problem, doc.Plan, format.CSVOptions{Semicolons: options.Semicolons})
	},
	".sol": func(w io.Writer, doc *format.Document, _ Options) error {
		return format.WriteSolution(w, doc.Problem, doc.Plan)
	},
	".xlsx": func(w io.Writer, doc *format.Document, _ Options) error {
		return format.WriteXLSX(w, doc.Problem, doc.Plan)
	},
	".geojson":         func(w io.Writer, doc *format.Document, _ Options) error { return format.WriteGeoJSON(w, doc) },
	".gpx":             func(w io.Writer, doc *format.Document, _ Options) error { return format.WriteGPX(w, doc) },
	format.SavedEnding: func(w io.Writer, doc *format.Document, _ Options) error { return format.WriteSaved(w, doc) },
	".pdf":             writePDF,
	".png":             writePNG,
}

// Check reports whether a file's name asks for a format that is known and, if p
// is not nil, that suits it. So a slip shows before a search, not after it.
func Check(path string, p *vrp.Problem) error {
	switch kind := ending(path); {
	case writers[kind] == nil:
		return fmt.Errorf("cannot tell the format of %q: end the name in .csv, .xlsx, .pdf, .png, .geojson, .gpx, .sol or .beamroute", path)
	case strings.Contains(path, EachVehicle) && kind != ".csv":
		return fmt.Errorf("%s works only in the name of a .csv file", EachVehicle)
	case p != nil && p.Space != vrp.Globe && (kind == ".geojson" || kind == ".gpx"):
		return format.ErrNotGeographic
	}
	return nil
}

// File writes the document's plan atomically.
func File(path string, doc *format.Document, options Options) error {
	if err := Check(path, doc.Problem); err != nil {
		return err
	}
	if !strings.Contains(path, EachVehicle) {
		return format.WriteFile(path, func(w io.Writer) error { return writers[ending(path)](w, doc, options) })
	}
	for i, path := range Paths(path, doc) {
		err := format.WriteFile(path, func(w io.Writer) error {
			return format.WriteCSV(w, doc.Problem, doc.Plan, format.CSVOptions{Semicolons: options.Semicolons, Route: i + 1})
		})
		if err != nil {
			return err
		}
	}
	return nil
}

var unsafeInName = regexp.MustCompile(`[^\pL\pN]+`)

// Paths returns the files that File would write.
func Paths(path string, doc *format.Document) []string {
	if !strings.Contains(path, EachVehicle) {
		return []string{path}
	}
	var paths []string
	taken := map[string]bool{}
	for i, nth := range doc.Plan.Vehicles() {
		letters := []rune(strings.Trim(unsafeInName.ReplaceAllString(doc.Problem.VehicleName(doc.Plan.Routes[i].VehicleType, nth), "-"), "-"))
		name := string(letters[:min(len(letters), 50)])
		for name == "" || taken[strings.ToLower(name)] {
			name += fmt.Sprint("_", i+1)
		}
		taken[strings.ToLower(name)] = true
		paths = append(paths, strings.ReplaceAll(path, EachVehicle, name))
	}
	return paths
}

func ending(path string) string { return strings.ToLower(filepath.Ext(path)) }
