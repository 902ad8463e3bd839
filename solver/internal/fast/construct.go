package fast

import (
	"cmp"
	"slices"
)

// construct makes the first solution, keeping every limit. It builds on the
// given one; with none, a plain problem starts from Clarke and Wright's savings.
func (e *engine) construct(start *solution) *solution {
	if len(start.tours) == 0 && e.plain && !e.run.Stopped() {
		start = e.savings()
	}
	planned := make([]bool, e.size)
	for _, t := range start.tours {
		for _, stop := range t.stops {
			planned[stop] = true
		}
	}
	e.load(start, slices.DeleteFunc(e.allStops(), func(stop int32) bool { return planned[stop] }), e.fleet())
	for r := int32(firstRoute); int(r) < len(e.routes); r++ {
		for e.routes[r].size > 0 && (e.exceeds(&e.routes[r]) || !e.retime(r)) {
			e.removeString(e.routes[r].last, 1)
		}
	}
	// Far stops go first, so that near ones fill the routes on their way.
	depot := e.vehicles[0].start
	slices.SortStableFunc(e.removed, func(a, b int32) int {
		return cmp.Or(cmp.Compare(e.dropCost[b], e.dropCost[a]), cmp.Compare(e.leg(depot, b), e.leg(depot, a)))
	})
	e.setStrict(true)
	for _, stop := range e.removed {
		e.put(stop, e.bestPlace(stop, -boundless))
	}
	e.setStrict(false)
	e.accept()
	return e.current()
}

func (m *model) allStops() []int32 {
	stops := make([]int32, m.stopCount())
	for i := range stops {
		stops[i] = m.firstStop + int32(i)
	}
	return stops
}

func (m *model) fleet() []int {
	counts := make([]int, len(m.vehicles))
	for i, v := range m.vehicles {
		counts[i] = v.count
	}
	return counts
}
