package gui

import (
	"errors"
	"strings"

	"fyne.io/fyne/v2/widget"

	"beamroute/solver/vrp"
)

// fleetRow is the fields of one vehicle type.
type fleetRow struct {
	// origin is the type's index before the edit, or -1 for a new one.
	origin int
	before vrp.VehicleType

	name, count, fixedCost, rate, shift, maxLength, maxDuration *field
	capacities                                                  []*field
	depot                                                       *widget.Select
	returns                                                     *widget.Check
}

func (row *fleetRow) read(p *vrp.Problem) (vrp.VehicleType, error) {
	var typed typedValues
	v := vrp.VehicleType{
		Name: strings.TrimSpace(row.name.Text), Count: typed.count("Count", row.count.Text), Depot: p.Depots()[row.depot.SelectedIndex()],
		FixedCost: typed.number("Fixed cost", row.fixedCost.Text), DistanceCost: typed.number("Cost", row.rate.Text),
		MaxLength: typed.number("Max length", row.maxLength.Text), MaxDuration: typed.number("Max duration", row.maxDuration.Text), OneWay: !row.returns.Checked,
	}
	if strings.TrimSpace(row.count.Text) != "" && v.Count == 0 {
		typed.fail("Count", errors.New("remove the row for no vehicles, or leave the count empty for any number"))
	}
	for _, capacity := range row.capacities {
		load := typed.load("Capacity", capacity.Text)
		if strings.TrimSpace(capacity.Text) == "" {
			load = vrp.Unlimited
		}
		v.Capacity = append(v.Capacity, load)
	}
	switch shifts := typed.windows("Shift", row.shift.Text, p); {
	case row.before.Shift != nil && row.shift.Text == p.FormatWindow(*row.before.Shift):
		v.Shift = row.before.Shift // the text is rounded
	case len(shifts) > 1:
		typed.fail("Shift", errors.New("give each shift its own row"))
	case len(shifts) == 1:
		v.Shift = &shifts[0]
	}
	return v, typed.err
}
