package solver

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"beamroute/solver/internal/gbaco"
	"beamroute/solver/internal/search"
	"beamroute/solver/vrp"
)

// GBACOParams are the parameters of GB-ACO. Start from PaperParams.
type GBACOParams struct {
	// Alpha and Beta (α, β) are the exponents of pheromone and of nearness.
	Alpha, Beta float64
	// Rho (ρ) is the rate at which pheromone is learnt.
	Rho float64
	// Greed (p₀) is the probability of the best step, in place of a drawn one.
	Greed float64
	// BeamWidth (k_bw) is zero for the paper's 2·⌊(N−1)/50⌋ + 2.
	BeamWidth int
	// Extensions (k_ext) is the number of children of a beam member.
	Extensions int
	// Samples (N^s) is zero for the paper's 1 up to N = 50, and 2 above.
	Samples int
	// LocalSearch (C_ls) times N² is the number of local search rounds.
	LocalSearch float64
}

// PaperParams returns the values that the paper uses.
func PaperParams() GBACOParams {
	return GBACOParams{Alpha: 1, Beta: 1, Rho: 0.45, Greed: 0.95, Extensions: 2, LocalSearch: 0.06}
}

// Validate reports the first parameter that is out of range.
func (g GBACOParams) Validate() error {
	for _, check := range []struct {
		name             string
		value, low, high float64
	}{
		{"alpha", g.Alpha, 0, 20},
		{"beta", g.Beta, 0, 20},
		{"rho", g.Rho, 0, 1},
		{"p0", g.Greed, 0, 1},
		{"beam width", float64(g.BeamWidth), 0, 500},
		{"extensions", float64(g.Extensions), 1, 20},
		{"samples", float64(g.Samples), 0, 1000},
		{"local search", g.LocalSearch, 0, 100},
	} {
		if !(check.value >= check.low && check.value <= check.high) {
			return fmt.Errorf("%s is %v, not between %v and %v", check.name, check.value, check.low, check.high)
		}
	}
	return nil
}

func (g GBACOParams) forStops(count int) gbaco.Params {
	g.BeamWidth = cmp.Or(g.BeamWidth, 2*((count-1)/50)+2)
	if g.Samples == 0 && count <= 50 {
		g.Samples = 1
	}
	g.Samples = cmp.Or(g.Samples, 2)
	return gbaco.Params(g)
}

// Colony is the state of GB-ACO's first colony.
type Colony struct {
	// Convergence is the paper's cf, from 0 to 1.
	Convergence float64
	Restarts    int
	// Trails lists the edges that ants have reinforced.
	Trails []Trail
}

// Trail is the pheromone, from 0 to 1, between two nodes.
type Trail struct {
	From, To int
	Level    float64
}

// UnsupportedError says that a method declines a problem.
type UnsupportedError struct {
	// Lacks names what the method cannot handle.
	Lacks []string
}

func (e *UnsupportedError) Error() string {
	return "GB-ACO keeps to the paper's problem and does not handle " + strings.Join(e.Lacks, ", ") + `; the method "fast" does`
}

// Supports returns an *UnsupportedError if the method would decline the problem.
func (o Options) Supports(p *vrp.Problem) error {
	if o.Method != GBACO {
		return nil
	}
	anyVehicle := func(test func(v vrp.VehicleType) bool) bool { return slices.ContainsFunc(p.Fleet, test) }
	var lacks []string
	for _, feature := range []struct {
		name    string
		present bool
	}{
		{"time windows", slices.ContainsFunc(p.Nodes, func(n vrp.Node) bool { return len(n.Windows) > 0 })},
		{"several depots", len(p.Depots()) > 1},
		{"a mixed fleet", len(p.Fleet) > 1 && len(p.Depots()) == 1},
		{"a limited fleet", anyVehicle(func(v vrp.VehicleType) bool { return v.Count > 0 })},
		{"fixed costs", anyVehicle(func(v vrp.VehicleType) bool { return v.FixedCost > 0 })},
		{"shifts", anyVehicle(func(v vrp.VehicleType) bool { return v.Shift != nil })},
		{"a limit on duration", anyVehicle(func(v vrp.VehicleType) bool { return v.MaxDuration > 0 })},
		{"routes that do not return", anyVehicle(func(v vrp.VehicleType) bool { return v.OneWay })},
		{"balancing", o.Balance},
		{"locked routes or pinned stops", o.Start.HasLocks()},
		{"several kinds of load", len(p.Dimensions) > 1},
		{fmt.Sprintf("more than %d stops (it needs N² memory)", gbaco.MaxStops), len(p.Stops()) > gbaco.MaxStops},
	} {
		if feature.present {
			lacks = append(lacks, feature.name)
		}
	}
	if lacks != nil {
		return &UnsupportedError{Lacks: lacks}
	}
	return nil
}

func runGBACO(run *search.Run, options Options, publish func(*Colony)) {
	params := PaperParams()
	if options.GBACO != nil {
		params = *options.GBACO
	}
	var observe func(gbaco.State)
	if options.OnProgress != nil {
		observe = func(state gbaco.State) {
			colony := &Colony{Convergence: state.Convergence, Restarts: state.Restarts, Trails: make([]Trail, len(state.Trails))}
			for i, trail := range state.Trails {
				colony.Trails[i] = Trail(trail)
			}
			publish(colony)
		}
	}
	gbaco.Solve(run, params.forStops(len(run.Problem.Stops())), observe)
}
