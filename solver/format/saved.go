package format

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"beamroute/solver"
	"beamroute/solver/format/internal/text"
	"beamroute/solver/vrp"
)

// SavedEnding ends the name of a file of saved work.
const SavedEnding = ".beamroute"

// savedVersion goes up when an older program would misread a file. Every earlier
// version must go on opening: see testdata/saved.
const savedVersion = 1

// Settings are the choices that are saved with a plan.
type Settings struct {
	Method  solver.Method
	Seconds float64
	// Seed is zero for none in particular.
	Seed    uint64
	Balance bool
	GBACO   solver.GBACOParams
}

var savedHead = regexp.MustCompile(`^\x{feff}?\s*\{\s*"format":\s*"beamroute"(?:,\s*"version":\s*(\d{1,9})\b)?`)

func isSavedWork(path string, data []byte) bool {
	return strings.EqualFold(filepath.Ext(path), SavedEnding) || savedHead.Match(data[:min(len(data), 256)])
}

// WriteSaved writes a document whole, as a .beamroute file.
func WriteSaved(w io.Writer, doc *Document) error {
	report, err := vrp.Evaluate(doc.Problem, doc.Plan)
	if err != nil {
		return err
	}
	file := newSavedFile(doc)
	file.Roads = newSavedRoads(doc, report)
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(file)
}

func parseSaved(data []byte) (*Document, error) {
	source, _, err := text.Decode(data, "")
	if err != nil {
		return nil, err
	}
	// The version is read apart, since a newer file may not decode at all.
	var head struct {
		Format  string `json:"format"`
		Version int    `json:"version"`
	}
	if match := savedHead.FindStringSubmatch(source[:min(len(source), 256)]); match != nil && match[1] != "" {
		head.Format = "beamroute"
		head.Version, _ = strconv.Atoi(match[1]) // the pattern admits nine digits at most
	} else if err := json.Unmarshal([]byte(source), &head); err != nil {
		return nil, damaged(source, err)
	}
	switch {
	case head.Format != "beamroute" || head.Version < 1:
		return nil, errors.New("this is not a Beamroute file")
	case head.Version > savedVersion:
		return nil, fmt.Errorf("it was saved by a newer Beamroute, in format %d, and this one reads up to %d: update the program to open it", head.Version, savedVersion)
	}
	var file savedFile
	if err := json.Unmarshal([]byte(source), &file); err != nil {
		return nil, damaged(source, err)
	}
	doc, err := file.document()
	if err == nil {
		err = doc.Problem.Validate()
	}
	if err == nil && file.Roads != nil {
		doc.Roads, err = file.Roads.roads(doc.Problem)
	}
	if err == nil {
		_, err = vrp.Evaluate(doc.Problem, doc.Plan)
	}
	if err != nil {
		return nil, fmt.Errorf("the file is damaged: %w", err)
	}
	return doc, nil
}

func damaged(source string, err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok && int(syntax.Offset) >= len(source) {
		return errors.New("the file is cut short")
	} else if ok {
		return fmt.Errorf("the file is damaged at byte %d: %w", syntax.Offset, err)
	}
	return fmt.Errorf("the file is damaged: %w", err)
}

// savedPlanFor takes the plan of saved work over to a problem with the same stops.
func savedPlanFor(source string, p *vrp.Problem) (vrp.Plan, error) {
	doc, err := parseSaved([]byte(source))
	if err != nil {
		return vrp.Plan{}, err
	}
	var table bytes.Buffer
	if err := WriteCSV(&table, doc.Problem, doc.Plan, CSVOptions{}); err != nil {
		return vrp.Plan{}, err
	}
	return parsePlanCSV(strings.TrimPrefix(table.String(), "\ufeff"), p)
}
