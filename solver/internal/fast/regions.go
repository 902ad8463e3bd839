package fast

import (
	"cmp"
	"math"
	"slices"

	"beamroute/solver/vrp"
)

// fewestRoutes is the least that makes a region worth a thread.
const fewestRoutes = 4

// annealTogether runs one annealing on all threads, for as long as left gives
// iterations. In each round the routes are cut afresh into regions, and each
// engine works on one.
func (s *solver) annealTogether(current *solution, hot float64, left func() float64) {
	round := max(10_000, min(20*s.stopCount()/len(s.engines), max(100_000, s.stopCount())))
	nextGlimpse := glimpseEvery
	for progress := 0.0; progress < 1 && !s.run.Stopped(); {
		budget := left()
		iterations := int(min(float64(round), budget))
		if iterations < 1 {
			return
		}
		c := cooling{hot: hot, cold: min(cold, hot), local: true, tolerantUntil: longTolerance, from: progress, to: progress + (1-progress)*float64(iterations)/budget}
		current, progress = s.annealRegions(current, iterations, c), c.to
		if progress > nextGlimpse && progress < longTolerance && budget > 50*float64(round) {
			nextGlimpse += glimpseEvery
			s.glimpse(current, int(budget/100), hot*math.Pow(c.cold/hot, progress))
		}
	}
}

func (s *solver) annealRegions(whole *solution, iterations int, c cooling) *solution {
	regions, fleets := s.split(whole)
	bests := make([]*solution, len(regions))
	s.inParallel(len(regions), func(i int, e *engine) {
		e.load(regions[i], nil, fleets[i])
		e.mend()
		e.anneal(e.region, iterations, c)
		regions[i], bests[i] = e.current(), e.bestSolution()
	})
	if s.run.Failure() == nil {
		s.offer(merge(bests))
	}
	return merge(regions)
}

const glimpseEvery = 0.18

// glimpse cools a copy quickly. A hot solution is no plan to show, and the user
// may stop at any moment.
func (s *solver) glimpse(current *solution, iterations int, temperature float64) {
	s.annealRegions(current, iterations, cooling{hot: temperature / 3, cold: childCold, local: true, from: 0.6, to: 1})
	for _, e := range s.engines {
		e.rewarm()
	}
}

// mend places whatever load left over, and accepts the result.
func (e *engine) mend() {
	e.recreate(boundless)
	e.accept()
}

// split cuts a solution into regions of about equal size, as sectors around the
// depot or as parallel bands, and shares out the vehicles.
func (s *solver) split(whole *solution) (regions []*solution, fleets [][]int) {
	count := max(1, min(len(s.engines), len(whole.tours)/fewestRoutes))
	if count == 1 {
		return []*solution{whole}, [][]int{s.fleet()}
	}
	spare := s.fleet()
	for range count {
		regions, fleets = append(regions, &solution{}), append(fleets, make([]int, len(spare)))
	}
	regionOf, dealt := make([]int32, s.size), 0
	for _, t := range s.inSweepOrder(whole.tours) {
		i := (dealt + len(t.stops)/2) * count / (s.stopCount() - len(whole.dropped))
		regions[i].tours, dealt = append(regions[i].tours, t), dealt+len(t.stops)
		fleets[i][t.vehicle]++
		spare[t.vehicle]--
		for _, stop := range t.stops {
			regionOf[stop] = int32(i)
		}
	}
	for _, stop := range whole.dropped {
		region := regions[regionOf[s.near(stop)[s.random.Below(s.listed)].node]]
		region.dropped = append(region.dropped, stop)
	}
	for vehicle, left := range spare {
		for i, first := 0, s.random.Below(count); i < count; i++ {
			fleets[(first+i)%count][vehicle] += (left + i) / count
		}
	}
	return regions, fleets
}

func (s *solver) inSweepOrder(tours []tour) []tour {
	type keyed struct {
		tour
		key float64
	}
	sin, cos := math.Sincos(2 * math.Pi * s.random.Float())
	depot, sectors := s.node(s.vehicles[0].start).Point, s.random.Below(2) == 0
	pivot := s.firstStop + int32(s.random.Below(s.stopCount()))
	all := make([]keyed, len(tours))
	for i, t := range tours {
		var x, y float64
		for _, stop := range t.stops {
			x, y = x+s.node(stop).X-depot.X, y+s.node(stop).Y-depot.Y
		}
		all[i] = keyed{t, (x*cos + y*sin) / float64(len(t.stops))}
		if s.problem.Space == vrp.Nowhere {
			all[i].key = float64(s.leg(pivot, t.stops[len(t.stops)/2]))
		} else if sectors {
			all[i].key = math.Atan2(y*cos-x*sin, x*cos+y*sin)
		}
	}
	slices.SortStableFunc(all, func(a, b keyed) int { return cmp.Compare(a.key, b.key) })
	sorted := make([]tour, len(all))
	for i := range all {
		sorted[i] = all[i].tour
	}
	return sorted
}
