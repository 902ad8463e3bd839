package fast

import (
	"math"
	"slices"
)

// poolSize is how many members there is time for.
func (s *solver) poolSize() float64 {
	stops := float64(max(s.stopCount(), 100))
	return poolShare * s.iterationsLeft() * float64(len(s.engines)) / (memberEffort * stops * float64(s.stopCount()))
}

// evolve fills a pool by separate annealings, and then breeds it until the
// budget is spent.
func (s *solver) evolve() {
	stops, threads := float64(s.stopCount()), len(s.engines)
	size := (int(min(largestPool, s.poolSize())) + threads - 1) / threads * threads
	length := int(min(poolShare*s.iterationsLeft()*float64(threads)/float64(size), 10*memberEffort*stops*stops))
	p, start := pool{s.newMember(s.best)}, s.best
	for len(p) <= size && s.active() {
		p = append(p, s.eachEngine(func(e *engine) []*member { return []*member{e.found(start, length)} })...)
	}
	breeding, spread := s.iterationsLeft(), max(p.meanDistance(), leastSpread*stops)
	for s.active() {
		apart := int(apartShare * spread * s.iterationsLeft() / breeding)
		quota := int64(min(s.iterationsLeft(), float64(size)*childEffort*min(stops/2, childStops)/float64(threads)))
		p = append(p, s.eachEngine(func(e *engine) []*member { return e.breed(p, quota) })...).survivors(size, apart)
	}
}

// found anneals a new member. Heat favours many routes, so half of the members
// pay a toll on each while they are hot.
func (e *engine) found(start *solution, iterations int) *member {
	e.load(start, nil, e.fleet())
	e.mend()
	if e.random.Below(2) == 0 {
		e.toll = int64(mostToll * e.random.Float() * e.spacing)
	}
	e.reanneal(e.region, iterations, hot*math.Pow(heatSpread, e.random.Float()))
	return e.newMember(e.bestSolution())
}

// eachEngine has every engine make members, and offers them.
func (s *solver) eachEngine(work func(*engine) []*member) []*member {
	made := make([][]*member, len(s.engines))
	s.inParallel(len(s.engines), func(i int, e *engine) {
		e.setStrict(s.best.score.dropped > 0 && e.random.Below(3) > 0)
		made[i] = work(e)
	})
	all := slices.Concat(made...)
	for _, m := range all {
		s.offer(m.solution)
	}
	return all
}

// breed makes children for exactly quota iterations. Each is annealed briefly,
// and only where it differs from its mother.
func (e *engine) breed(p pool, quota int64) []*member {
	var children []*member
	for end := e.iterations + quota; e.iterations < end && !e.run.Stopped(); {
		mother, father := p[e.random.Below(len(p))], p[e.random.Below(len(p))]
		if rival := p[e.random.Below(len(p))]; rival.score.compare(mother.score) < 0 {
			mother = rival
		}
		seeds, heat := e.cross(mother, father), childHot
		if e.random.Float() < shakeRate {
			heat = hot * math.Pow(heatSpread, e.random.Float())
		}
		if seeds == nil {
			e.load(mother.solution, nil, e.fleet())
			e.mend()
			seeds, heat = e.around(e.region[e.random.Below(len(e.region))]), hot
		}
		e.reanneal(seeds, int(min(end-e.iterations, int64(childEffort*float64(len(seeds))))), heat)
		if e.bestScore.broken == 0 && e.bestScore != mother.score {
			children = append(children, e.newMember(e.bestSolution()))
		}
	}
	return children
}

func (m *model) around(stop int32) []int32 {
	stops := []int32{stop}
	for _, n := range m.near(stop) {
		stops = append(stops, n.node)
	}
	return stops
}
