package gui

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

// importAnswers is what the user said about an order list. It is remembered for
// the next list with the same headers, so fields may be added but not renamed.
type importAnswers struct {
	Table format.TableOptions `json:"table"`
	Depot string              `json:"depot,omitempty"`
	// Capacities is by the name of the load.
	Capacities map[string]string `json:"capacities,omitempty"`
	Vehicles   string            `json:"vehicles,omitempty"`
	Speed      string            `json:"speed,omitempty"`
	FleetFile  string            `json:"fleet_file,omitempty"`
	Matrix     string            `json:"matrix,omitempty"`
	// Fleet is the one last made in the fleet editor, as format.Options has it.
	Fleet []vrp.VehicleType `json:"fleet,omitempty"`
}

func importKey(headers []string) string {
	return fmt.Sprintf("import.%.8x", sha256.Sum256([]byte(strings.ToLower(strings.Join(headers, "\n")))))
}

func recallAnswers(preferences fyne.Preferences, key string) importAnswers {
	var answers importAnswers
	if json.Unmarshal([]byte(preferences.String(key)), &answers) != nil {
		answers = importAnswers{}
	}
	if answers.Capacities == nil {
		answers.Capacities = map[string]string{}
	}
	if answers.Table.Columns == nil {
		answers.Table.Columns = map[string]string{}
	}
	return answers
}

func (a *importAnswers) remember(preferences fyne.Preferences, key string) {
	if data, err := json.Marshal(a); err == nil {
		preferences.SetString(key, string(data))
	}
}

// options turns the answers into options for a list with the given loads.
func (a *importAnswers) options(loads []string, ownFleet bool) (format.Options, error) {
	options := format.Options{Table: a.Table, Depot: a.Depot, FleetFile: a.FleetFile}
	options.Table.Columns = maps.Clone(a.Table.Columns)
	if a.Matrix != "" {
		options.Matrices = []string{a.Matrix}
	}
	var typed typedValues
	options.Speed = typed.number("Speed", a.Speed)
	if ownFleet || a.FleetFile != "" {
		return options, typed.err
	}
	if options.Fleet = a.Fleet; a.Fleet != nil {
		return options, typed.err
	}
	options.Vehicles = typed.count("Vehicles", a.Vehicles)
	for d, load := range loads {
		if amount := typed.number("Capacity", a.Capacities[load]); amount > 0 {
			if options.Capacity == nil {
				options.Capacity = slices.Repeat([]float64{math.Inf(1)}, len(loads))
			}
			options.Capacity[d] = amount
		}
	}
	return options, typed.err
}

// rememberFleet keeps the fleet for the next order list with the same headers.
func (w *window) rememberFleet() {
	if w.importKey == "" {
		return
	}
	answers, p := recallAnswers(w.app.Preferences(), w.importKey), w.work.Doc.Problem
	answers.Fleet, answers.FleetFile, answers.Speed = slices.Clone(p.Fleet), "", numberText(roundSpeed(p.Speed*60))
	for i := range answers.Fleet {
		answers.Fleet[i].Depot = slices.Index(p.Depots(), p.Fleet[i].Depot)
	}
	answers.remember(w.app.Preferences(), w.importKey)
}
