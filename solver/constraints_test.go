package solver_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"beamroute/solver"
	"beamroute/solver/vrp"
	"beamroute/testdata"
)

// constrained draws a problem in which each constraint is present half of the time.
func constrained(seed uint64, stops int) *vrp.Problem {
	random := rand.New(rand.NewPCG(seed, 7))
	maybe := func() bool { return random.IntN(2) == 0 }
	between := func(low, high int) float64 { return float64(low + random.IntN(high-low+1)) }
	p := testdata.Scattered(seed, stops+1, 0)
	p.Nodes[1].Depot, p.Nodes[1].Demand = true, nil
	p.Dimensions, p.Fleet, p.ServiceCountsAsLength = []vrp.Dimension{{Name: "weight"}, {Name: "volume"}}, nil, maybe()
	windows, priorities := maybe(), maybe()
	for _, stop := range p.Stops() {
		node := &p.Nodes[stop]
		node.Demand, node.Service = append(node.Demand, vrp.LoadOf(between(0, 9)/10)), between(0, 20)
		for open := between(0, 250); windows && len(node.Windows) < 2 && random.IntN(3) > 0; open += between(110, 200) {
			node.Windows = append(node.Windows, vrp.Window{Open: open, Close: open + between(10, 100)})
		}
		if priorities {
			node.Priority = random.IntN(3)
		}
	}
	for range 1 + random.IntN(3) {
		v := vrp.VehicleType{Depot: random.IntN(2), Capacity: []vrp.Load{vrp.LoadOf(between(8, 30)), vrp.LoadOf(between(8, 30) / 10)}, OneWay: maybe()}
		for _, set := range []func(){
			func() { v.Count = 1 + random.IntN(1+stops/4) }, func() { v.FixedCost = between(0, 80) }, func() { v.DistanceCost = between(5, 20) / 10 },
			func() { v.Shift = &vrp.Window{Open: between(0, 100), Close: between(250, 600)} },
			func() { v.MaxLength = between(120, 300) }, func() { v.MaxDuration = between(120, 350) },
		} {
			if maybe() {
				set()
			}
		}
		p.Fleet = append(p.Fleet, v)
	}
	if maybe() {
		p.Speed = between(7, 20) / 10
	} else if maybe() {
		p.Times = testdata.Skew(seed+1, p.Clone()).Distances
	}
	if random.IntN(4) == 0 {
		testdata.Skew(seed, p)
	}
	return p
}

func TestFastMatchesExhaustiveSearchUnderEveryConstraint(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := constrained(rapid.Uint64().Draw(t, "seed"), rapid.IntRange(1, 6).Draw(t, "stops"))
		got, want := solve(t, p, solver.Options{Iterations: 10_000, Threads: 1}).Report, testdata.Optimum(p)
		if got.ViolationCount() > 0 || len(got.Unserved) != len(want.Unserved) || math.Abs(got.Cost-want.Cost) > 1e-4 {
			t.Fatalf("cost %v with %d unserved, want %v with %d", got.Cost, len(got.Unserved), want.Cost, len(want.Unserved))
		}
	})
}

func TestLargerPlansBreakNoLimit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := constrained(rapid.Uint64().Draw(t, "seed"), rapid.IntRange(10, 120).Draw(t, "stops"))
		result := solve(t, p, solver.Options{Iterations: 600, Threads: rapid.IntRange(1, 3).Draw(t, "threads"), Balance: rapid.Bool().Draw(t, "balance")})
		report, visited := testdata.Evaluate(t, p, result.Plan), 0 // Evaluate refuses a stop that appears twice
		for _, route := range result.Plan.Routes {
			visited += len(route.Stops)
		}
		if report.ViolationCount() > 0 || visited+len(report.Unserved) != len(p.Stops()) {
			t.Fatalf("%d limits broken, %d visited, %d unserved", report.ViolationCount(), visited, len(report.Unserved))
		}
	})
}

func TestBalancingEvensOutTheWorkAndTellsItsCost(t *testing.T) {
	p := testdata.Scattered(1, 60, 200)
	p.Fleet[0].Count = 4
	result := solve(t, p, solver.Options{Iterations: 20_000, Threads: 1, Balance: true})
	least, most := result.Report.WorkRange()
	if len(result.Report.Routes) != 4 || most > 1.1*least || !result.Report.Complete() || result.Unbalanced.Distance >= result.Report.Distance {
		t.Errorf("work from %v to %v on %d routes, distance %v against %v", least, most, len(result.Report.Routes), result.Report.Distance, result.Unbalanced.Distance)
	}
}
