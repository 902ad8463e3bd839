package format

import (
	"errors"
	"fmt"
	"reflect"

	"beamroute/solver/bsf"
	"beamroute/solver/vrp"
)

// With returns a copy of the document with overrides applied.
func (d *Document) With(options Options) (*Document, error) {
	changed := *d
	if err := changed.apply(options); err != nil {
		return nil, err
	}
	return &changed, nil
}

// apply makes the user's overrides. A problem that they change loses its BSF,
// unless it turns into another that the catalogue knows.
func (d *Document) apply(o Options) error {
	before, p := d.Problem, d.Problem.Clone()
	d.Problem = p
	if o.Rounding != "" {
		p.Rounding, d.RoundingSource = o.Rounding, "your choice"
	}
	if err := o.applyToFleet(p); err != nil {
		return err
	}
	if err := p.Validate(); err != nil {
		return err
	}
	if p.Rounding != before.Rounding || !reflect.DeepEqual(p.Fleet, before.Fleet) {
		d.BSF = nil
		if value, ok := bsf.Lookup(p); ok && value.Rounding == p.Rounding {
			d.BSF = &value
		}
	}
	return nil
}

func (o Options) applyToFleet(p *vrp.Problem) error {
	var capacity []vrp.Load
	for _, amount := range o.Capacity {
		if !(amount > 0 && amount <= vrp.MaxAmount) {
			return fmt.Errorf("capacity %v is not above 0 and at most %.0f", amount, vrp.MaxAmount)
		}
		capacity = append(capacity, vrp.LoadOf(amount))
	}
	if capacity != nil && len(capacity) != p.DimensionCount() {
		return fmt.Errorf("the problem has %d kinds of load%s, so give as many capacities, not %d", p.DimensionCount(), dimensionNames(p), len(capacity))
	}
	for i := range p.Fleet {
		v := &p.Fleet[i]
		if capacity != nil {
			v.Capacity = capacity
		}
		if o.MaxLength != 0 {
			v.MaxLength = o.MaxLength
		}
		if o.Vehicles != 0 && len(p.Fleet) > 1 {
			return errors.New("the fleet has several kinds of vehicle or several depots, so one number of vehicles is ambiguous: give a fleet file")
		} else if o.Vehicles != 0 {
			v.Count = o.Vehicles
		}
	}
	return nil
}

func dimensionNames(p *vrp.Problem) string {
	names := ""
	for _, dimension := range p.Dimensions {
		names += ", " + dimension.Name
	}
	if len(p.Dimensions) < 2 {
		return ""
	}
	return " (" + names[2:] + ")"
}
