package gbaco

import (
	"math"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"beamroute/solver/internal/search"
	"beamroute/solver/vrp"
	"beamroute/testdata"
)

func TestMain(m *testing.M) { testdata.RunSeeded(m) }

var (
	paper  = Params{Alpha: 1, Beta: 1, Rho: 0.45, Greed: 0.95, BeamWidth: 2, Extensions: 2, Samples: 1, LocalSearch: 0.06}
	nearly = cmpopts.EquateApprox(0, 1e-9)
)

func colonyFor(p *vrp.Problem, params Params) *colony {
	run := search.NewRun(p, search.Limits{Seed: 1})
	c := newColony(run, newInstance(run), params, 0)
	for node := range c.in.size {
		c.rule.weigh(node, c.trails)
	}
	return c
}

// road has the depot at 0 and customers at 4, 5 and 6, each of demand 1.
func road() *vrp.Problem {
	p := &vrp.Problem{Nodes: []vrp.Node{{Depot: true}}, Fleet: []vrp.VehicleType{{}}, ServiceCountsAsLength: true}
	for _, x := range []float64{4, 5, 6} {
		p.Nodes = append(p.Nodes, vrp.Node{Point: vrp.Point{X: x}, Demand: []vrp.Load{1}})
	}
	return p
}

func antAtFirstCustomer(c *colony) *ant {
	a := newAnt(c.in.size)
	a.reset(c.in)
	a.step(c.in, 1)
	return a
}

func TestFormula5TakesTheHeaviestFeasibleCandidate(t *testing.T) {
	limitLength := func(p *vrp.Problem) {
		p.Fleet[0].MaxLength = 13
		p.Nodes[1].Service = 1
		p.Nodes[2].Service = 2.5
	}
	for name, c := range map[string]struct {
		edit func(*vrp.Problem)
		tau  float64 // on the edge to customer 3
		want int32
	}{
		"the nearest":                 {func(*vrp.Problem) {}, 0.5, 2},
		"pheromone outweighs":         {func(*vrp.Problem) {}, 1.01, 3},
		"capacity (3)":                {func(p *vrp.Problem) { p.Fleet[0].Capacity = []vrp.Load{1} }, 0.5, depot},
		"length (4), service and all": {limitLength, 0.5, 3},
		"a customer at the same spot": {func(p *vrp.Problem) { p.Nodes[3].X = 4 }, 0.001, 3},
	} {
		p := road()
		c.edit(p)
		col := colonyFor(p, paper)
		col.trails.tau[pair(1, 3)] = c.tau
		col.rule.weigh(1, col.trails)
		if got := col.rule.heaviest(antAtFirstCustomer(col), nil); got != c.want {
			t.Errorf("%s: went to %d, want %d", name, got, c.want)
		}
	}
}

func TestFormula6DrawsInProportion(t *testing.T) {
	// From customer 1, η is 1/4 to the depot, 1 to customer 2 and 1/2 to customer 3.
	for _, c := range []struct {
		beta, greed float64
		want        []float64
	}{
		{1, 0, []float64{1. / 7, 0, 4. / 7, 2. / 7}},
		{2, 0, []float64{1. / 21, 0, 16. / 21, 4. / 21}},
		{1, 0.5, []float64{1. / 14, 0, 11. / 14, 2. / 14}},
	} {
		params := paper
		params.Beta = c.beta
		params.Greed = c.greed
		col := colonyFor(road(), params)
		a := antAtFirstCustomer(col)
		got := make([]float64, 4)
		for range 100_000 {
			got[col.rule.next(a, nil)] += 1e-5
		}
		if diff := cmp.Diff(c.want, got, cmpopts.EquateApprox(0, 0.005)); diff != "" {
			t.Errorf("β %v, p₀ %v: %s", c.beta, c.greed, diff)
		}
	}
}

func TestFormula7RunsFromNothingLearntToAllAtTheBounds(t *testing.T) {
	const between = 2*(0.724+0.724+0.499)/(3*0.998) - 1
	for want, tau := range map[float64][]float64{
		0:       {0.5, 0.5, 0.5},
		1:       {0.001, 0.999, 0.001},
		between: {0.725, 0.275, 0.5},
	} {
		if got := (&pheromone{tau: tau}).convergence(); math.Abs(got-want) > 1e-12 {
			t.Errorf("cf of %v = %v, want %v", tau, got, want)
		}
	}
}

func TestFormula8MovesPheromoneTowardsTheDeposits(t *testing.T) {
	p := newPheromone(4)
	p.deposit([]int32{0, 1, 0, 2, 3, 0}, 2./3) // uses 0-1 twice
	p.deposit([]int32{0, 1, 2, 3, 0}, 1./3)
	p.learn(0.45)
	// The pairs are 01, 02, 12, 03, 13, 23.
	if diff := cmp.Diff([]float64{0.725, 0.575, 0.425, 0.725, 0.275, 0.725}, p.tau, nearly); diff != "" {
		t.Error(diff)
	}
	p.deposit([]int32{0, 1, 0}, 1)
	p.learn(1)
	if p.tau[0] != tauMax || p.tau[1] != tauMin {
		t.Errorf("not clamped: %v", p.tau)
	}
}

func TestKappaFollowsThePapersTable(t *testing.T) {
	for cf, want := range map[float64][3]float64{
		0.39: {1, 0, 0}, 0.4: {2. / 3, 1. / 3, 0}, 0.59: {2. / 3, 1. / 3, 0},
		0.6: {1. / 3, 2. / 3, 0}, 0.79: {1. / 3, 2. / 3, 0}, 0.8: {0, 1, 0},
	} {
		if a, b, c := kappa(cf, false); [3]float64{a, b, c} != want {
			t.Errorf("cf %v: %v %v %v", cf, a, b, c)
		}
		if a, b, c := kappa(cf, true); [3]float64{a, b, c} != [3]float64{0, 0, 1} {
			t.Errorf("cf %v with bsUpdate: %v %v %v", cf, a, b, c)
		}
	}
}

func TestTheColonyRestartsOnItsSecondConvergence(t *testing.T) {
	c := colonyFor(road(), paper)
	for _, best := range []*solution{&c.iterationBest, &c.restartBest, &c.overallBest} {
		best.set([]int32{0, 1, 2, 3, 0}, 12)
	}
	// After k updates cf is (1 − 0.55^k)/0.998, which passes 0.99 at k = 8.
	for update := 1; update <= 9; update++ {
		c.updatePheromone()
		if c.bsUpdate != (update == 9) || c.restarts != 0 {
			t.Fatalf("update %d: cf %v, bsUpdate %v", update, c.cf, c.bsUpdate)
		}
	}
	c.updatePheromone()
	forgotten := c.trails.convergence() <= 1e-12 && math.IsInf(c.restartBest.cost, 1)
	if c.restarts != 1 || c.bsUpdate || !forgotten || c.overallBest.cost != 12 {
		t.Errorf("no clean restart: %+v", c)
	}
}

func TestAWideBeamIsExhaustive(t *testing.T) {
	params := paper
	params.BeamWidth = 10_000
	params.Extensions = 10
	p := testdata.Skew(1, testdata.Scattered(1, 5, 14))
	c := colonyFor(p, params)
	c.beam.search(&c.iterationBest)
	if want := testdata.Optimum(p).Cost; math.Abs(c.iterationBest.cost-want) > 1e-9 {
		t.Errorf("cost %v, want %v", c.iterationBest.cost, want)
	}
}

func TestLocalSearchEndsWithEveryRouteThreeOptimal(t *testing.T) {
	p := testdata.Skew(2, testdata.Scattered(2, 30, 45))
	c := colonyFor(p, paper)
	c.iterate()
	report := testdata.Evaluate(t, p, c.in.plan(c.iterationBest.walk))
	if !report.Complete() || math.Abs(report.Cost-c.iterationBest.cost) > 1e-9 {
		t.Errorf("cost %v against %v", report.Cost, c.iterationBest.cost)
	}
	if slices.ContainsFunc(c.local.routes, c.local.threeExchange) {
		t.Error("3-exchange still improves a route")
	}
}

func TestRoundingNeverTakesConvergenceOutOfItsRange(t *testing.T) {
	for edges := 1; edges <= 500; edges++ {
		for _, tau := range []float64{tauMin, tauStart, tauMax} {
			if cf := (&pheromone{tau: slices.Repeat([]float64{tau}, edges)}).convergence(); cf < 0 || cf > 1 {
				t.Fatalf("%d edges at %g: cf is %g", edges, tau, cf)
			}
		}
	}
}
