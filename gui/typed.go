package gui

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

// typedValues reads what the user typed into fields, in which nothing means zero.
// It keeps the first error, which names the field.
type typedValues struct{ err error }

func (t *typedValues) fail(label string, err error) {
	if t.err == nil && err != nil {
		t.err = fmt.Errorf("%s: %w", label, err)
	}
}

func (t *typedValues) signed(label, text string) float64 {
	if strings.TrimSpace(text) == "" {
		return 0
	}
	value, err := format.ParseNumber(text)
	t.fail(label, err)
	return value
}

func (t *typedValues) number(label, text string) float64 {
	value := t.signed(label, text)
	if value < 0 || value > 1e15 {
		t.fail(label, fmt.Errorf("%q is not a number from 0 up", text))
		return 0
	}
	return value
}

func (t *typedValues) count(label, text string) int {
	value := t.number(label, text)
	if value != math.Floor(value) {
		t.fail(label, fmt.Errorf("%q is not a whole number", text))
	}
	return int(value)
}

func (t *typedValues) load(label, text string) vrp.Load {
	amount := t.number(label, text)
	if amount > vrp.MaxAmount {
		t.fail(label, fmt.Errorf("%q is past the limit of %.0f", text, vrp.MaxAmount))
		return 0
	}
	return vrp.LoadOf(amount)
}

func (t *typedValues) windows(label, text string, p *vrp.Problem) []vrp.Window {
	windows, err := format.ParseWindows(text, p.Clock)
	t.fail(label, err)
	return windows
}

// numberText is the inverse of number. It never looks like grouped thousands.
func numberText(value float64) string {
	if value == 0 {
		return ""
	}
	text := strconv.FormatFloat(value, 'f', -1, 64)
	if _, err := format.ParseNumber(text); err != nil {
		text += "0"
	}
	return text
}

func windowsText(p *vrp.Problem, windows []vrp.Window) string {
	parts := make([]string, len(windows))
	for i, window := range windows {
		parts[i] = p.FormatWindow(window)
	}
	return strings.Join(parts, "; ")
}
