package fast

import (
	"slices"
	"testing"

	"beamroute/solver/internal/fast/model"
	"beamroute/solver/internal/fast/route"
	"beamroute/solver/internal/search"
	"beamroute/solver/vrp"
	"beamroute/testdata"
)

func engineOn(p *vrp.Problem, routes ...[]int) *engine {
	run := search.NewRun(p, search.Limits{Threads: 1, Seed: 1})
	e := newEngine(run, model.New(run, search.Locks{}), 0)
	var start []vrp.Route
	for i, stops := range routes {
		start = append(start, vrp.Route{Vehicle: i + 1, Stops: stops})
	}
	e.construct(e.Tours(start))
	return e
}

// fullRoutes has a stop of one unit at each point, and vehicles for a few.
func fullRoutes(capacity float64, points ...vrp.Point) *vrp.Problem {
	p := testdata.Scattered(1, len(points), capacity)
	p.Nodes[0].Point = vrp.Point{}
	for i, at := range points {
		p.Nodes[i+1].Point, p.Nodes[i+1].Demand = at, []vrp.Load{vrp.LoadOf(1)}
	}
	return p
}

func checkRoutes(t *testing.T, e *engine, want ...[]int) {
	t.Helper()
	var got [][]int
	for _, r := range e.Plan(e.Current().Tours).Routes {
		got = append(got, slices.Sorted(slices.Values(r.Stops)))
	}
	slices.SortFunc(got, slices.Compare)
	if !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("the routes serve %v, want %v", got, want)
	}
}

func TestAnExchangeUncrossesTwoFullRoutes(t *testing.T) {
	var points []vrp.Point
	for _, side := range []float64{-5, 5} {
		for step := range 6 {
			points = append(points, vrp.Point{X: side, Y: 50 + 10*float64(step)})
		}
	}
	e := engineOn(fullRoutes(6, points...), []int{1, 2, 9, 10, 5, 6}, []int{7, 8, 3, 4, 11, 12})
	e.SetStrict(true)
	before := e.Score.Cost
	for _, stop := range slices.Repeat(e.Region, 4) {
		if e.Exchange(stop, route.Reach{Longest: 6}) {
			e.judge(0)
		}
	}
	if e.Score.Cost >= before || e.Score.Broken > 0 {
		t.Errorf("the score went from %d to %+v", before, e.Score)
	}
}

func TestARelayPassesStopsRoundThreeFullRoutes(t *testing.T) {
	var points []vrp.Point
	for _, town := range []vrp.Point{{X: -30, Y: 100}, {X: 0, Y: 140}, {X: 30, Y: 100}} {
		points = append(points, town, vrp.Point{X: town.X + 1, Y: town.Y}, vrp.Point{X: town.X, Y: town.Y + 1})
	}
	e := engineOn(fullRoutes(3, points...), []int{1, 2, 6}, []int{4, 5, 9}, []int{7, 8, 3})
	for _, stop := range slices.Repeat(e.Region, 3) {
		if e.Relay(stop, 0) {
			e.judge(0)
		}
	}
	checkRoutes(t, e, []int{1, 2, 3}, []int{4, 5, 6}, []int{7, 8, 9})
}

func TestAnExchangeThatIsPricedExactlyKeepsItsAllowance(t *testing.T) {
	for name, p := range map[string]*vrp.Problem{
		"plain":      testdata.Scattered(1, 80, 40),
		"asymmetric": testdata.Skew(1, testdata.Scattered(2, 80, 40)),
	} {
		e, found := engineOn(p), 0
		reach := route.Reach{Allowance: int64(e.Spacing), Longest: 30}
		for _, stop := range slices.Repeat(e.Region, 20) {
			if !e.Exchange(stop, reach) {
				continue
			}
			found++
			if e.Change > reach.Allowance {
				t.Fatalf("%s: an exchange costs %d, over the allowance of %d", name, e.Change, reach.Allowance)
			}
			e.Accept()
		}
		if found < 100 {
			t.Errorf("%s: only %d exchanges were found", name, found)
		}
	}
}
