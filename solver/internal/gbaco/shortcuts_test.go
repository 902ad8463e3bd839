package gbaco

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"beamroute/solver/internal/search"
	"beamroute/solver/vrp"
	"beamroute/testdata"
)

// drawColony makes a colony that has learnt for a few iterations, on a problem
// that may be asymmetric, limited in length, or have two customers at one point.
func drawColony(t *rapid.T, params Params) *colony {
	seed := rapid.Uint64().Draw(t, "seed")
	p := testdata.Scattered(seed, rapid.IntRange(2, 25).Draw(t, "customers"), 25)
	if rapid.Bool().Draw(t, "twins") {
		p.Nodes[2].Point = p.Nodes[1].Point
	}
	if rapid.Bool().Draw(t, "asymmetric") {
		testdata.Skew(seed, p)
	}
	if rapid.Bool().Draw(t, "limited") {
		tightenLength(p)
	}
	c := colonyFor(p, params)
	for range rapid.IntRange(0, 11).Draw(t, "iterations") {
		c.iterate()
	}
	return c
}

// tightenLength leaves every stop just within reach.
func tightenLength(p *vrp.Problem) {
	p.ServiceCountsAsLength = true
	for _, stop := range p.Stops() {
		p.Nodes[stop].Service = float64(stop % 3 * 10)
		p.Fleet[0].MaxLength = max(p.Fleet[0].MaxLength, vrp.EvaluateRoute(p, vrp.Route{Stops: []int{stop}}).Length)
	}
}

// drawAnt makes an ant that has wandered at random, and has customers left.
func drawAnt(t *rapid.T, c *colony) *ant {
	a := newAnt(c.in.size)
	a.reset(c.in)
	for left := rapid.IntRange(1, a.left).Draw(t, "left"); a.left > left; {
		a.step(c.in, c.rule.draw(a, nil))
	}
	return a
}

func TestSuccessorsStayRankedAsThePheromoneChanges(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for from, s := range drawColony(t, paper).rule.successors {
			var want []int32
			for to := range s.weight {
				if to != from {
					want = append(want, int32(to))
				}
			}
			slices.SortStableFunc(want, func(a, b int32) int { return cmp.Compare(s.weight[b], s.weight[a]) })
			if !slices.Equal(s.ranked, want) {
				t.Fatalf("from %d: got %v, want %v", from, s.ranked, want)
			}
		}
	})
}

func TestAGreedyCompletionTakesTheStepsOfFormula5(t *testing.T) {
	greedy := paper
	greedy.Greed = 1
	rapid.Check(t, func(t *rapid.T) {
		c := drawColony(t, greedy)
		got, want := drawAnt(t, c), newAnt(c.in.size)
		want.copyFrom(got)
		c.rule.complete(got, math.Inf(1))
		for want.left > 0 {
			want.step(c.in, c.rule.heaviest(want, nil))
		}
		if !slices.Equal(got.walk, want.walk) {
			t.Fatalf("got %v, want %v", got.walk, want.walk)
		}
	})
}

func TestEveryCompletionIsAFeasiblePlanOfItsCost(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		params := paper
		params.Greed = rapid.Float64Range(0, 1).Draw(t, "greed")
		c := drawColony(t, params)
		a := drawAnt(t, c)
		c.rule.complete(a, math.Inf(1))
		report := testdata.Evaluate(t, c.run.Problem, c.in.plan(a.walk))
		if !report.Complete() || math.Abs(report.Cost-a.cost) > 1e-9 {
			t.Fatalf("%v: cost %v against %v", a.walk, a.cost, report.Cost)
		}
	})
}

func TestRejectionDrawsInTheProportionsOfFormula6(t *testing.T) {
	const draws = 5000
	rapid.Check(t, func(t *rapid.T) {
		c := drawColony(t, paper)
		a := drawAnt(t, c)
		counts := make([]float64, c.in.size)
		for range draws {
			counts[c.rule.drawByRejection(a)]++
		}
		weights, total := make([]float64, c.in.size), 0.0
		for node, weight := range c.rule.successors[a.at].weight {
			if int32(node) != a.at && a.fits(c.in, int32(node)) {
				weights[node] = weight
				total += weight
			}
		}
		for node, count := range counts {
			want := draws * weights[node] / total
			if want == 0 && count > 0 || math.Abs(count-want) > 5*math.Sqrt(want)+3 {
				t.Fatalf("node %d was drawn %v times, want about %v", node, count, want)
			}
		}
	})
}

func TestAnAliasTableGivesEachNodeItsShare(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		weights := rapid.SliceOfN(rapid.Float64Range(1e-9, 1e9), 1, 40).Draw(t, "weights")
		s := successors{weight: append(weights, 0)}
		s.rank(len(weights))
		s.tail.fill(s.ranked, s.weight)
		shares := make([]float64, len(weights))
		for _, slot := range s.tail.slots {
			first := float64(slot.share) / (1 << 32)
			shares[slot.nodes[0]] += first / float64(len(weights))
			shares[slot.nodes[1]] += (1 - first) / float64(len(weights))
		}
		for node, share := range shares {
			if want := weights[node] / s.tail.total; math.Abs(share-want) > 1e-9 {
				t.Fatalf("node %d has %v, want %v", node, share, want)
			}
		}
	})
}

func TestSelectionKeepsTheChildrenThatAllTheirSamplesWould(t *testing.T) {
	spared := 0
	rapid.Check(t, func(t *rapid.T) {
		random := search.NewRandom(rapid.Uint64().Draw(t, "seed"), 0)
		samples := rapid.IntRange(1, 4).Draw(t, "samples")
		children := make([]*ant, rapid.IntRange(1, 20).Draw(t, "children"))
		width := rapid.IntRange(1, len(children)).Draw(t, "width")
		costs, cheapest := map[*ant][]float64{}, map[*ant]float64{}
		for i := range children {
			child := &ant{estimate: random.Float(), samples: random.Below(5)} // ants are reused
			children[i] = child
			for range samples {
				costs[child] = append(costs[child], random.Float())
			}
			cheapest[child] = slices.Min(costs[child])
		}
		byCheapest := func(x, y *ant) int { return cmp.Compare(cheapest[x], cheapest[y]) }
		want := slices.SortedFunc(slices.Values(children), byCheapest)

		spared += samples * len(children)
		selectLowest(children, width, samples, func(child *ant, giveUp float64) float64 {
			cost := costs[child][0]
			costs[child] = costs[child][1:]
			spared--
			return min(cost, giveUp)
		})
		slices.SortFunc(children[:width], byCheapest)
		slices.SortFunc(children[width:], byCheapest)
		if !slices.Equal(children, want) {
			t.Fatal("other children were kept")
		}
	})
	if spared == 0 {
		t.Error("no sample was left out")
	}
}
