package gbaco

import (
	"math"

	"beamroute/solver/internal/search"
)

// beamSearch is Algorithm 1. It keeps its ants between searches.
type beamSearch struct {
	run  *search.Run
	rule *transition

	members, children, spare []*ant
	taken                    []int32
	scout                    *ant
	// standInCost is what a completion must beat to be shown to a user who would
	// otherwise wait for the first iteration. The method has no use for it.
	standInCost float64
}

func newBeamSearch(run *search.Run, rule *transition) *beamSearch {
	return &beamSearch{run: run, rule: rule, scout: newAnt(rule.in.size), standInCost: math.Inf(1)}
}

// search puts the cheapest complete solution into best. If the run stops before
// there is one, best has an infinite cost.
func (b *beamSearch) search(best *solution) {
	best.cost = math.Inf(1)
	root := b.newAnt()
	root.reset(b.rule.in)
	b.members = append(b.members[:0], root)
	for len(b.members) > 0 && !b.run.Stopped() {
		b.children = b.children[:0]
		for _, member := range b.members {
			b.extend(member, best)
		}
		selectLowest(b.children, b.rule.params.BeamWidth, b.rule.params.Samples, b.sample)
		kept := min(len(b.children), b.rule.params.BeamWidth)
		b.spare = append(b.spare, b.members...)
		b.spare = append(b.spare, b.children[kept:]...)
		b.members = append(b.members[:0], b.children[:kept]...)
	}
}

// extend gives a member up to k_ext children, each by a different step.
func (b *beamSearch) extend(member *ant, best *solution) {
	b.taken = b.taken[:0]
	for len(b.taken) < b.rule.params.Extensions && !b.run.Stopped() {
		node := b.rule.next(member, b.taken)
		if node == none {
			return
		}
		b.taken = append(b.taken, node)
		child := b.newAnt()
		child.copyFrom(member)
		child.step(b.rule.in, node)
		if child.left > 0 {
			b.children = append(b.children, child)
			continue
		}
		if child.cost < best.cost {
			best.set(child.walk, child.cost)
		}
		b.spare = append(b.spare, child)
	}
}

// sample is the cost of one completion.
func (b *beamSearch) sample(child *ant, giveUp float64) float64 {
	if b.run.Stopped() {
		return giveUp
	}
	b.scout.copyFrom(child)
	b.rule.complete(b.scout, giveUp)
	if b.scout.left == 0 && b.scout.cost < b.standInCost {
		b.standInCost = b.scout.cost
		b.run.OfferStandIn(b.rule.in.plan(b.scout.walk))
	}
	return b.scout.cost
}

func (b *beamSearch) endStandIns() { b.standInCost = math.Inf(-1) }

func (b *beamSearch) newAnt() *ant {
	if len(b.spare) == 0 {
		return newAnt(b.rule.in.size)
	}
	a := b.spare[len(b.spare)-1]
	b.spare = b.spare[:len(b.spare)-1]
	return a
}
