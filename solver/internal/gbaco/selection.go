package gbaco

import (
	"cmp"
	"math"
	"slices"
)

// sampler returns the cost of a new completion of a child. Of a cost that
// reaches giveUp, it may return any figure that does.
type sampler func(child *ant, giveUp float64) float64

// selectLowest moves to the front the width children of lowest estimate, which
// is the cheapest of so many samples: no bound.
//
// It leaves out the samples that cannot change the choice. A sample can only
// lower an estimate, so a child needs no more of them for as long as it is among
// the lowest, and the choice is final once all the others have had theirs.
func selectLowest(children []*ant, width, samples int, sample sampler) {
	if len(children) <= width {
		return
	}
	lowest, others := children[:width], children[width:]
	for _, child := range lowest {
		child.estimate = sample(child, math.Inf(1))
		child.samples = 1
	}
	slices.SortStableFunc(lowest, func(x, y *ant) int { return cmp.Compare(x.estimate, y.estimate) })
	for i := range others {
		others[i].samples = 0
		for others[i].samples < samples {
			child, rival := others[i], lowest[width-1]
			child.samples++
			if cost := sample(child, rival.estimate); cost < rival.estimate {
				child.estimate = cost
				others[i] = rival
				replaceLast(lowest, child)
			}
		}
	}
}

// replaceLast keeps the ants in order of estimate.
func replaceLast(ants []*ant, newcomer *ant) {
	i := len(ants) - 1
	for ; i > 0 && newcomer.estimate < ants[i-1].estimate; i-- {
		ants[i] = ants[i-1]
	}
	ants[i] = newcomer
}
