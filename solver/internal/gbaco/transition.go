package gbaco

import (
	"slices"

	"beamroute/solver/internal/search"
)

// none says that Ω is empty.
const none = -1

// transition is the rule by which an ant picks its next node: (5) and (6).
type transition struct {
	in         *instance
	params     Params
	random     *search.Random
	successors []successors
	// Scratch for the draw.
	candidates []int32
	cumulative []float64
}

func newTransition(in *instance, params Params, random *search.Random) *transition {
	return &transition{
		in: in, params: params, random: random, successors: make([]successors, in.size),
		candidates: make([]int32, in.size), cumulative: make([]float64, in.size),
	}
}

// next picks from Ω without the nodes in taken.
func (t *transition) next(a *ant, taken []int32) int32 {
	if t.random.Float() < t.params.Greed {
		return t.heaviest(a, taken)
	}
	return t.draw(a, taken)
}

// heaviest is (5).
func (t *transition) heaviest(a *ant, taken []int32) int32 {
	for _, node := range t.successors[a.at].ranked {
		if a.fits(t.in, node) && !slices.Contains(taken, node) {
			return node
		}
	}
	return none
}

// draw is (6).
func (t *transition) draw(a *ant, taken []int32) int32 {
	in := t.in
	weight := t.successors[a.at].weight
	candidates, cumulative := t.candidates, t.cumulative
	count := 0
	total := 0.0
	if a.at != depot && !slices.Contains(taken, depot) {
		total = weight[depot]
		candidates[0] = depot
		cumulative[0] = total
		count = 1
	}
	for _, node := range a.unvisited() {
		if a.fits(in, node) && !slices.Contains(taken, node) {
			total += weight[node]
			candidates[count] = node
			cumulative[count] = total
			count++
		}
	}
	if count == 0 {
		return none
	}
	drawn, _ := slices.BinarySearch(cumulative[:count], t.random.Float()*total)
	return candidates[min(drawn, count-1)]
}
