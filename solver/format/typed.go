package format

import (
	"errors"
	"fmt"
	"strings"

	"beamroute/solver/format/internal/orders"
	"beamroute/solver/format/internal/table"
	"beamroute/solver/format/internal/text"
	"beamroute/solver/vrp"
)

// ParseNumber reads a typed number, with a decimal point or comma.
func ParseNumber(typed string) (float64, error) {
	value, err := table.Number(strings.TrimSpace(typed), 0)
	if errors.Is(err, table.ErrAmbiguous) {
		whole := strings.NewReplacer(".", "", ",", "").Replace(typed)
		return 0, fmt.Errorf("%s can be read in two ways: write %s or %s0", text.Quote(typed), whole, typed)
	} else if err != nil {
		return 0, fmt.Errorf("%s %w", text.Quote(typed), err)
	}
	return value, nil
}

// ParsePoint reads a typed position: "LAT, LON" on the globe, else "X, Y".
func ParsePoint(typed string, space vrp.Space) (vrp.Point, error) {
	first, second, lonFirst, err := table.Pair(typed)
	if err != nil {
		return vrp.Point{}, fmt.Errorf("%s %w", text.Quote(typed), err)
	}
	if space == vrp.Globe && !lonFirst {
		return vrp.Point{X: second, Y: first}, nil
	}
	return vrp.Point{X: first, Y: second}, nil
}

// ParseWindows reads typed spans such as "8:00-12:00; 14:00-17:00" or, without
// a clock, "0-500". Nothing means any time.
func ParseWindows(typed string, clock bool) ([]vrp.Window, error) {
	if table.IsBlank(strings.TrimSpace(typed)) {
		return nil, nil
	}
	unit := table.Minute
	if clock {
		unit = table.Unit{}
	}
	windows, err := table.Windows(typed, unit)
	for _, w := range windows {
		if w.Close < w.Open {
			err = errors.New("closes before it opens: use the 24-hour clock, and 26:00 for 2:00 the next day")
		}
	}
	if err != nil {
		return nil, fmt.Errorf("%s %w", text.Quote(typed), err)
	}
	return orders.Join(windows), nil
}
