package testdata

import (
	"flag"
	"math/rand/v2"
	"os"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"beamroute/solver/vrp"
)

// Scattered returns a capacitated problem with stops spread over a square.
// Demands run from 1 to 10; the depot is node 0.
func Scattered(seed uint64, stops int, capacity float64) *vrp.Problem {
	random := rand.New(rand.NewPCG(seed, 0))
	p := &vrp.Problem{
		Name: "scattered", Rounding: vrp.Exact,
		Nodes: []vrp.Node{{ID: "0", Depot: true, Point: vrp.Point{X: 50, Y: 50}}},
		Fleet: []vrp.VehicleType{{Capacity: []vrp.Load{vrp.LoadOf(capacity)}}},
	}
	for i := range stops {
		p.Nodes = append(p.Nodes, vrp.Node{
			ID: strconv.Itoa(i + 1), Point: vrp.Point{X: 100 * random.Float64(), Y: 100 * random.Float64()},
			Demand: []vrp.Load{vrp.LoadOf(float64(1 + random.IntN(10)))},
		})
	}
	return p
}

// Skew gives a problem an asymmetric table, with each leg up to twice as long.
func Skew(seed uint64, p *vrp.Problem) *vrp.Problem {
	random, table := rand.New(rand.NewPCG(seed, 1)), vrp.NewMatrix(len(p.Nodes))
	for i := range table.Cells {
		table.Cells[i] = p.Distance(i/table.Size, i%table.Size) * (1 + random.Float64())
	}
	p.Distances = table
	return p
}

// Evaluate is vrp.Evaluate for a plan that must be valid.
func Evaluate(t rapid.TB, p *vrp.Problem, plan vrp.Plan) *vrp.Report {
	t.Helper()
	report, err := vrp.Evaluate(p, plan)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// RunSeeded is the TestMain of a package with property tests. It fixes their
// seed, which -rapid.seed still overrides.
func RunSeeded(m *testing.M) {
	if err := flag.Set("rapid.seed", "20161"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}
