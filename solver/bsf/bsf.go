// Package bsf knows the best-so-far (BSF) costs of published problems and of
// the built-in samples. The search methods never import it.
package bsf

import (
	"math"
	"strconv"
	"strings"
	"sync"

	"beamroute/assets"
	"beamroute/solver/vrp"
)

// Value is a best-so-far cost.
type Value struct {
	Cost float64
	// Rounding is the rule under which Cost holds.
	Rounding vrp.Rounding
	// Source tells the user where the figure comes from.
	Source string
}

// Gap returns the percentage by which a cost exceeds the BSF. Published values
// are rounded or cut to two decimals, so a cost within a hundredth has no gap.
func (v Value) Gap(cost float64) float64 {
	if math.Abs(cost-v.Cost) <= v.tolerance() {
		return 0
	}
	return 100 * (cost - v.Cost) / v.Cost
}

// Target returns the highest cost that counts as reaching the BSF.
func (v Value) Target() float64 { return v.Cost + v.tolerance() }

// tolerance shrinks for small costs, where a hundredth is a real gap.
func (v Value) tolerance() float64 { return min(0.00999, v.Cost*1e-4) }

// Lookup finds a problem in the catalogue by its content, whatever its name,
// node order and rounding. The caller compares the rounding.
func Lookup(p *vrp.Problem) (Value, bool) {
	if p.Distances != nil || p.Times != nil {
		return Value{}, false
	}
	value, ok := catalogue()[fingerprint(p)]
	return value, ok
}

var catalogue = sync.OnceValue(func() map[string]Value {
	values := map[string]Value{}
	for line := range strings.Lines(assets.BSFTable) {
		cells := strings.Split(strings.TrimSpace(line), ",")
		if cost, err := strconv.ParseFloat(cells[3], 64); err == nil { // the header has no cost
			values[cells[1]] = Value{Cost: cost, Rounding: vrp.Rounding(cells[2]), Source: cells[4]}
		}
	}
	return values
})
