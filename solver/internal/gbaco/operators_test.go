package gbaco

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"beamroute/solver/vrp"
	"beamroute/testdata"
)

// move is the customers of two routes.
type move [2][]int32

func reversed(nodes []int32) []int32 { return appendReversed(nil, nodes) }

// neighbourhoods list every move of each operator, in lexicographic order.
var neighbourhoods = map[string]struct {
	operator func(*localSearch, *route, *route) bool
	moves    func(a, b []int32, i, j int) []move
}{
	"2-exchange": {(*localSearch).twoExchange, func(a, b []int32, i, j int) []move {
		return []move{{slices.Concat(a[:i], reversed(b[:j])), slices.Concat(reversed(a[i:]), b[j:])}}
	}},
	"2-exchange*": {(*localSearch).twoExchangeStar, func(a, b []int32, i, j int) []move {
		return []move{{slices.Concat(a[:i], b[j:]), slices.Concat(b[:j], a[i:])}}
	}},
	"relocate": {(*localSearch).relocate, func(a, b []int32, i, j int) []move {
		if i == len(a) {
			return nil
		}
		return []move{{slices.Concat(a[:i], a[i+1:]), slices.Concat(b[:j], a[i:i+1], b[j:])}}
	}},
	"exchange": {(*localSearch).exchange, func(a, b []int32, i, j int) []move {
		if i == len(a) || j == len(b) {
			return nil
		}
		return []move{{slices.Concat(a[:i], b[j:j+1], a[i+1:]), slices.Concat(b[:j], a[i:i+1], b[j+1:])}}
	}},
	"3-exchange": {func(l *localSearch, a, _ *route) bool { return l.threeExchange(a) }, threeExchangeMoves},
}

func threeExchangeMoves(a, b []int32, i, j int) (moves []move) {
	for k := j + 1; i < j && k <= len(a); k++ {
		x, y := a[i:j], a[j:k]
		rx, ry := reversed(x), reversed(y)
		for _, middle := range []move{{rx, y}, {x, ry}, {ry, rx}, {rx, ry}, {y, x}, {y, rx}, {ry, x}} {
			moves = append(moves, move{slices.Concat(a[:i], middle[0], middle[1], a[k:]), b})
		}
	}
	return moves
}

func (m move) walk() []int32 { return slices.Concat([]int32{0}, m[0], []int32{0}, m[1], []int32{0}) }

func TestEachOperatorMakesTheFirstImprovementThatBruteForceFinds(t *testing.T) {
	for name, neighbourhood := range neighbourhoods {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			p, start := drawTwoRoutes(t)
			c := colonyFor(p, paper)
			judge := func(m move) *vrp.Report { return testdata.Evaluate(t, p, c.in.plan(m.walk())) }
			columns := len(start[1])
			if name == "3-exchange" {
				columns = len(start[0])
			}
			var all []move
			for i := range len(start[0]) + 1 {
				for j := range columns + 1 {
					all = append(all, neighbourhood.moves(start[0], start[1], i, j)...)
				}
			}
			want := start
			first := slices.IndexFunc(all, func(m move) bool {
				report := judge(m)
				return report.Complete() && report.Cost < judge(start).Cost-1e-7
			})
			if first >= 0 {
				want = all[first]
			}
			c.local.load(start.walk())
			a, b := c.local.routes[0], c.local.routes[1]
			moved := neighbourhood.operator(c.local, a, b)
			if got := slices.Concat(a.nodes, b.nodes[1:]); moved != (first >= 0) || !slices.Equal(got, want.walk()) {
				t.Fatalf("from %v: got %v, want %v", start, got, want.walk())
			}
		}))
	}
}

// drawTwoRoutes makes two feasible routes that are close to both limits.
func drawTwoRoutes(t *rapid.T) (*vrp.Problem, move) {
	seed := rapid.Uint64().Draw(t, "seed")
	count := rapid.IntRange(2, 10).Draw(t, "customers")
	p := testdata.Scattered(seed, count, 1000)
	if rapid.Bool().Draw(t, "asymmetric") {
		testdata.Skew(seed, p)
	}
	p.ServiceCountsAsLength = true
	var order []int32
	for _, stop := range p.Stops() {
		order = append(order, int32(stop))
		p.Nodes[stop].Service = float64(stop % 4 * 10)
	}
	cut := rapid.IntRange(1, count-1).Draw(t, "cut")
	v := &p.Fleet[0]
	var load vrp.Load
	length := 0.0
	for _, stops := range [][]int{p.Stops()[:cut], p.Stops()[cut:]} {
		report := vrp.EvaluateRoute(p, vrp.Route{Stops: stops})
		load = max(load, report.Load[0])
		length = max(length, report.Length)
	}
	for _, stop := range p.Stops() {
		length = max(length, vrp.EvaluateRoute(p, vrp.Route{Stops: []int{stop}}).Length)
	}
	v.Capacity[0] = load + vrp.LoadOf(float64(rapid.IntRange(0, 8).Draw(t, "room")))
	v.MaxLength = length + float64(rapid.IntRange(0, 30).Draw(t, "leeway"))
	return p, move{order[:cut], order[cut:]}
}

func TestSkippingFailedPairsStillEndsInALocalOptimum(t *testing.T) {
	const ampleRounds = 10 // times N²
	rapid.Check(t, func(t *rapid.T) {
		c := drawColony(t, paper)
		a := drawAnt(t, c)
		for a.left > 0 {
			a.step(c.in, c.rule.draw(a, nil))
		}
		local := newLocalSearch(c.run, c.in, ampleRounds, &c.random)
		local.improve(&solution{walk: a.walk})
		for i, first := range local.routes {
			for j, second := range local.routes {
				for operator, apply := range pairOperators {
					if i != j && apply(local, first, second) {
						t.Fatalf("operator %d improves routes %d and %d", operator, i, j)
					}
				}
			}
		}
	})
}
