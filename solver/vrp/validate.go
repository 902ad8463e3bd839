package vrp

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Limits of a problem.
const (
	MaxNodes = 1_000_000
	// MaxMatrixNodes bounds problems that carry a table of distances or times.
	MaxMatrixNodes = 5_001
	MaxDimensions  = 4
	// MaxFigure bounds coordinates, distances, times and costs.
	MaxFigure = 1e9
)

// Validate reports the first reason why the problem cannot be evaluated.
func (p *Problem) Validate() error {
	switch {
	case len(p.Nodes) > MaxNodes:
		return fmt.Errorf("%d nodes is past the limit of %d", len(p.Nodes), MaxNodes)
	case len(p.Depots()) == 0:
		return errors.New("the problem has no depot")
	case len(p.Fleet) == 0:
		return errors.New("the problem has no vehicles")
	case len(p.Dimensions) > MaxDimensions:
		return fmt.Errorf("%d load dimensions is past the limit of %d", len(p.Dimensions), MaxDimensions)
	}
	if err := p.validateTravel(); err != nil {
		return err
	}
	var total Load
	for i := range p.Nodes {
		node := &p.Nodes[i]
		if err := p.validateNode(node); err != nil {
			return fmt.Errorf("%s: %w", node.describe(i), err)
		}
		for _, demand := range node.Demand {
			if total += demand; total >= Unlimited/2 {
				return errors.New("the demands add up to more than can be counted: use a larger unit")
			}
		}
	}
	for i := range p.Fleet {
		if err := p.validateVehicle(&p.Fleet[i]); err != nil {
			return fmt.Errorf("vehicle %s: %w", p.VehicleName(i, 0), err)
		}
	}
	return nil
}

func (n *Node) describe(index int) string {
	kind := "stop"
	if n.Depot {
		kind = "depot"
	}
	if n.Label() == "" {
		return fmt.Sprintf("%s at index %d", kind, index)
	}
	return fmt.Sprintf("%s %q", kind, n.Label())
}

func (p *Problem) validateTravel() error {
	switch {
	case !slices.Contains([]Space{Plane, Globe, Nowhere}, p.Space):
		return fmt.Errorf("unknown space %q", p.Space)
	case !slices.Contains([]Metric{Straight, Manhattan, Maximum, TSPLIBGeo, TSPLIBAtt}, p.Metric):
		return fmt.Errorf("unknown metric %q", p.Metric)
	case p.Space == Nowhere && p.Distances == nil:
		return errors.New("the problem has neither coordinates nor a distance table")
	case !isFigure(p.Speed) || p.Speed != 0 && p.Speed < 1/MaxFigure:
		return fmt.Errorf("speed %v is not a positive number", p.Speed)
	}
	if p.Rounding != "" {
		if _, err := ParseRounding(string(p.Rounding)); err != nil {
			return err
		}
	}
	for _, m := range [...]*Matrix{p.Distances, p.Times} {
		if m == nil {
			continue
		}
		if m.Size != len(p.Nodes) || len(m.Cells) != m.Size*m.Size {
			return fmt.Errorf("the travel table is for %d nodes, the problem has %d", m.Size, len(p.Nodes))
		}
		for i, cell := range m.Cells {
			if from, to := i/m.Size, i%m.Size; !isFigure(cell) && from != to {
				return fmt.Errorf("travel from %s to %s is %v, not between 0 and %.0f", p.Nodes[from].Label(), p.Nodes[to].Label(), cell, MaxFigure)
			}
		}
	}
	return nil
}

func (p *Problem) validateNode(n *Node) error {
	switch {
	case n.Depot && n.Unplaced != "":
		return errors.New(n.Unplaced)
	case !isFigure(math.Abs(n.X)) || !isFigure(math.Abs(n.Y)):
		return fmt.Errorf("position %v, %v is out of range", n.X, n.Y)
	case p.Space == Globe && (math.Abs(n.Y) > 90 || math.Abs(n.X) > 180):
		return fmt.Errorf("latitude %v, longitude %v is not on the globe", n.Y, n.X)
	case !isFigure(n.Service):
		return fmt.Errorf("service time %v is out of range", n.Service)
	case n.Priority < 0 || n.Priority > MaxPriority:
		return fmt.Errorf("priority %d is not between 0 and %d", n.Priority, MaxPriority)
	case len(n.Demand) > p.DimensionCount():
		return fmt.Errorf("it has %d demands for %d load dimensions", len(n.Demand), p.DimensionCount())
	case n.Depot && len(n.Windows) > 1:
		return errors.New("a depot has one span of opening hours at most")
	}
	for _, demand := range n.Demand {
		if demand < 0 || demand > LoadOf(MaxAmount) {
			return fmt.Errorf("demand %s is not between 0 and %.0f", demand, MaxAmount)
		}
	}
	for i, w := range n.Windows {
		if err := p.validateWindow(w); err != nil {
			return err
		}
		if i > 0 && w.Open <= n.Windows[i-1].Close {
			return errors.New("its time windows overlap or are out of order")
		}
	}
	return nil
}

func (p *Problem) validateWindow(w Window) error {
	switch {
	case !isFigure(w.Open) || !isFigure(w.Close):
		return fmt.Errorf("the time span %v to %v is out of range", w.Open, w.Close)
	case w.Open > w.Close:
		return fmt.Errorf("the time span ends (%s) before it begins (%s)", p.FormatTime(w.Close), p.FormatTime(w.Open))
	}
	return nil
}

func (p *Problem) validateVehicle(v *VehicleType) error {
	switch {
	case v.Depot < 0 || v.Depot >= len(p.Nodes) || !p.Nodes[v.Depot].Depot:
		return errors.New("it does not start at a depot")
	case v.Count < 0 || v.Count > MaxNodes:
		return fmt.Errorf("count %d is not between 1 and %d", v.Count, MaxNodes)
	case len(v.Capacity) > p.DimensionCount():
		return fmt.Errorf("it has %d capacities for %d load dimensions", len(v.Capacity), p.DimensionCount())
	case slices.ContainsFunc(v.Capacity, func(c Load) bool { return c < 0 || c > Unlimited }):
		return errors.New("a capacity is out of range")
	case !isFigure(v.FixedCost) || !isFigure(v.DistanceCost):
		return errors.New("a cost is out of range")
	case !isFigure(v.MaxLength) || !isFigure(v.MaxDuration):
		return errors.New("a limit is out of range")
	case v.Shift != nil:
		return p.validateWindow(*v.Shift)
	}
	return nil
}

// isFigure is false for NaN too.
func isFigure(value float64) bool { return value >= 0 && value <= MaxFigure }
