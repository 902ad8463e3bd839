package fast

import (
	"cmp"
	"math"
	"slices"

	"beamroute/solver/internal/fast/model"
	"beamroute/solver/internal/fast/route"
	"beamroute/solver/vrp"
)

// fewestRoutes is the least that makes a region worth a thread.
const fewestRoutes = 4

// annealTogether runs one annealing on all threads, for as long as left gives
// iterations. In each round the routes are cut afresh into regions, and each
// engine works on one.
func (s *solver) annealTogether(current *route.Solution, hot float64, left func() float64) {
	round := max(10_000, min(20*s.StopCount()/len(s.engines), max(100_000, s.StopCount())))
	nextPreview := previewEvery
	for progress := 0.0; progress < 1 && !s.run.Stopped(); {
		budget := left()
		iterations := int(min(float64(round), budget))
		if iterations < 1 {
			return
		}
		c := cooling{hot: hot, cold: min(cold, hot), local: true, tolerantUntil: longTolerance, from: progress}
		progress += (1 - progress) * float64(iterations) / budget
		c.to = progress
		current = s.annealRegions(current, iterations, c)
		if progress > nextPreview && progress < longTolerance && budget > 50*float64(round) {
			nextPreview += previewEvery
			s.preview(current, int(budget/100), c.at(progress))
		}
	}
}

func (s *solver) annealRegions(whole *route.Solution, iterations int, c cooling) *route.Solution {
	regions, fleets := s.split(whole)
	bests := make([]*route.Solution, len(regions))
	s.inParallel(len(regions), func(i int, e *engine) {
		e.Load(regions[i], nil, fleets[i])
		e.mend()
		e.anneal(e.Region, iterations, c)
		regions[i], bests[i] = e.Current(), e.BestSolution()
	})
	if s.run.Failure() == nil {
		s.offer(route.Merge(bests))
	}
	return route.Merge(regions)
}

const previewEvery = 0.18

// preview cools a copy quickly. A hot solution is no plan to show, and the user
// may stop at any moment.
func (s *solver) preview(current *route.Solution, iterations int, temperature float64) {
	s.annealRegions(current, iterations, cooling{hot: temperature / 3, cold: childCold, local: true, from: 0.6, to: 1})
	for _, e := range s.engines {
		e.Rewarm()
	}
}

// mend places whatever load left over, and accepts the result.
func (e *engine) mend() {
	e.recreate(model.Boundless)
	e.Confirm()
	e.Accept()
}

// split cuts a solution into regions of about equal size, as sectors around the
// depot or as parallel bands, and shares out the vehicles.
func (s *solver) split(whole *route.Solution) (regions []*route.Solution, fleets [][]int) {
	count := max(1, min(len(s.engines), len(whole.Tours)/fewestRoutes))
	if count == 1 {
		return []*route.Solution{whole}, [][]int{s.Fleet()}
	}
	spare := s.Fleet()
	for range count {
		regions, fleets = append(regions, &route.Solution{}), append(fleets, make([]int, len(spare)))
	}
	regionOf, dealt := make([]int32, s.Size), 0
	for _, t := range s.inSweepOrder(whole.Tours) {
		i := (dealt + len(t.Stops)/2) * count / (s.StopCount() - len(whole.Dropped))
		regions[i].Tours = append(regions[i].Tours, t)
		dealt += len(t.Stops)
		fleets[i][t.Vehicle]++
		spare[t.Vehicle]--
		for _, stop := range t.Stops {
			regionOf[stop] = int32(i)
		}
	}
	for _, stop := range whole.Dropped {
		if s.engines[0].IsDelivery(stop) {
			continue
		}
		region := regions[regionOf[s.Near(stop)[s.random.Below(s.Listed)].Node]]
		region.Dropped = append(region.Dropped, stop)
		if other := s.PartnerOf(stop); other != model.Nowhere {
			region.Dropped = append(region.Dropped, other)
		}
	}
	for vehicle, left := range spare {
		for i, first := 0, s.random.Below(count); i < count; i++ {
			fleets[(first+i)%count][vehicle] += (left + i) / count
		}
	}
	return regions, fleets
}

func (s *solver) inSweepOrder(tours []model.Tour) []model.Tour {
	type keyed struct {
		model.Tour
		key float64
	}
	sin, cos := math.Sincos(2 * math.Pi * s.random.Float())
	depot, sectors := s.Node(s.Vehicles[0].Start).Point, s.random.Below(2) == 0
	pivot := s.FirstStop + int32(s.random.Below(s.StopCount()))
	all := make([]keyed, len(tours))
	for i, t := range tours {
		var x, y float64
		for _, stop := range t.Stops {
			x, y = x+s.Node(stop).X-depot.X, y+s.Node(stop).Y-depot.Y
		}
		all[i] = keyed{t, (x*cos + y*sin) / float64(len(t.Stops))}
		if s.Problem.Space == vrp.Nowhere {
			all[i].key = float64(s.Leg(pivot, t.Stops[len(t.Stops)/2]))
		} else if sectors {
			all[i].key = math.Atan2(y*cos-x*sin, x*cos+y*sin)
		}
	}
	slices.SortStableFunc(all, func(a, b keyed) int { return cmp.Compare(a.key, b.key) })
	sorted := make([]model.Tour, len(all))
	for i := range all {
		sorted[i] = all[i].Tour
	}
	return sorted
}
