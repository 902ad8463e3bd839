package gui

import (
	"cmp"
	"encoding/json"
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"beamroute/solver"
	"beamroute/solver/format"
	"beamroute/solver/roads"
)

const (
	settingsKey = "settings"
	recentFiles = 8
)

// settings is what the window remembers between runs. Its JSON is kept in the
// user's preferences, so fields may be added but not renamed.
type settings struct {
	Method  solver.Method      `json:"method"`
	Seconds float64            `json:"seconds"`
	Seed    uint64             `json:"seed"`
	Threads int                `json:"threads"`
	GBACO   solver.GBACOParams `json:"gbaco"`
	Balance bool               `json:"balance"`
	// Roads is the extract last chosen.
	Roads      string       `json:"roads"`
	RoadMetric roads.Metric `json:"road_metric"`
	Semicolons bool         `json:"semicolons"`
	Trails     bool         `json:"trails"`
	Appearance appearance   `json:"appearance"`
	Width      float32      `json:"width"`
	Height     float32      `json:"height"`
	Recent     []string     `json:"recent"`
	Folder     string       `json:"folder"`
}

func defaultSettings() settings {
	return settings{Method: solver.Fast, RoadMetric: roads.Fastest, Seconds: solver.DefaultTime.Seconds(), GBACO: solver.PaperParams(), Width: 1280, Height: 820}
}

func loadSettings(preferences fyne.Preferences) settings {
	s := defaultSettings()
	if json.Unmarshal([]byte(preferences.String(settingsKey)), &s) != nil || s.Seconds <= 0 || s.options().Validate() != nil {
		return defaultSettings()
	}
	return s
}

func (s *settings) save(preferences fyne.Preferences) {
	if data, err := json.Marshal(s); err == nil {
		preferences.SetString(settingsKey, string(data))
	}
}

func (s *settings) options() solver.Options {
	params := s.GBACO
	return solver.Options{Method: s.Method, Time: time.Duration(s.Seconds * float64(time.Second)), Seed: s.Seed, Threads: s.Threads, Balance: s.Balance, GBACO: &params}
}

func (s *settings) noteRecent(path string) {
	others := slices.DeleteFunc(s.Recent, func(other string) bool { return other == path })
	s.Recent = append([]string{path}, others[:min(len(others), recentFiles-1)]...)
}

// saved is the part that goes into a file with the work.
func (s *settings) saved() format.Settings {
	return format.Settings{Method: s.Method, Seconds: s.Seconds, Seed: s.Seed, Balance: s.Balance, GBACO: s.GBACO}
}

func (s *settings) restore(saved format.Settings) {
	s.Method, s.Seconds, s.Seed, s.Balance, s.GBACO = saved.Method, cmp.Or(saved.Seconds, s.Seconds), saved.Seed, saved.Balance, saved.GBACO
}
