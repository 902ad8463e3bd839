package orders

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/format/internal/text"
	"beamroute/solver/vrp"
)

func readCapacities(cell *cells, p *vrp.Problem, columns []*column) []vrp.Load {
	loads := slices.Repeat([]vrp.Load{vrp.Unlimited}, len(columns))
	for d, c := range columns {
		if c == nil || unlimited.Says(cell.text(c)) {
			continue
		} else if cell.isBlank(c) {
			cell.fail(c, errors.New(`is no capacity: write a number, or "any" for no limit`))
		}
		amount := cell.amount(c)
		if unit := unitOf(p, d); unit.Size > 0 && unit.Quantity == c.unit.Quantity {
			amount *= c.unit.Size / unit.Size
		}
		loads[d] = vrp.LoadOf(min(amount, vrp.MaxAmount))
	}
	return loads
}

func unitOf(p *vrp.Problem, dimension int) table.Unit {
	if dimension >= len(p.Dimensions) {
		return table.Unit{}
	}
	unit, _ := table.UnitNamed(p.Dimensions[dimension].Unit)
	return unit
}

// loadKind tells weights, volumes and pallets apart, or is empty.
func loadKind(header string, unit table.Unit) string {
	named := table.Words(header)
	switch {
	case unit.Quantity == table.Weight || mentions(words(weightWords), named):
		return "weight"
	case unit.Quantity == table.Volume || mentions(words(volumeWords), named):
		return "volume"
	case mentions(words(palletWords), named):
		return "pallets"
	}
	return ""
}

// matchCapacities finds each load dimension's column, or nil: by what it
// measures, by its name or, if one of each is left, by elimination.
func matchCapacities(g *grid, p *vrp.Problem, notes *remarks) ([]*column, error) {
	free, matched := g.all(capacity), make([]*column, p.DimensionCount())
	if len(free) == 0 {
		return nil, fmt.Errorf("no column gives the capacity; the columns are %s", headersOf(g.columns))
	}
	kinds := make([]string, len(matched))
	for d, dimension := range p.Dimensions {
		kinds[d] = loadKind(dimension.Name, unitOf(p, d))
		at := slices.IndexFunc(free, func(c *column) bool {
			return kinds[d] != "" && kinds[d] == loadKind(c.header, c.unit) || strings.Contains(strings.ToLower(c.header), strings.ToLower(dimension.Name))
		})
		if at >= 0 {
			matched[d] = free[at]
			free = slices.Delete(free, at, at+1)
		}
	}
	open := slices.Index(matched, nil)
	if open >= 0 && len(free) > 0 {
		if len(free) > 1 || slices.Contains(matched[open+1:], nil) || kinds[open] != "" && loadKind(free[0].header, free[0].unit) != "" {
			return nil, fmt.Errorf("it is not clear which load the columns %s limit: put the name of the orders' column in each header", headersOf(free))
		}
		matched[open], free = free[0], nil
	}
	for _, c := range free {
		c.role = Other
	}
	for d, c := range matched {
		if c == nil {
			notes.add(fmt.Sprintf("The fleet gives no capacity for %s, so that is not limited.", text.Quote(p.Dimensions[d].Name)))
		}
	}
	return matched, nil
}
