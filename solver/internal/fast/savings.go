package fast

import (
	"slices"
)

// savings joins the ends of routes, the pair that saves most first.
func (e *engine) savings() *solution {
	type saving struct{ gain, a, b int32 }
	var savings []saving
	depot := e.vehicles[0].start
	for a := e.firstStop; a < e.size; a++ {
		for _, n := range e.near(a) {
			if n.node > a || n.leg > e.near(n.node)[e.listed-1].leg { // each pair once
				savings = append(savings, saving{int32((e.leg(depot, a) + e.leg(depot, n.node) - int64(n.leg)) / 2), a, n.node})
			}
		}
	}
	slices.SortFunc(savings, func(x, y saving) int {
		if e.run.Stopped() {
			return 0 // ends the sort quickly
		}
		return int(y.gain - x.gain)
	})
	// For a stop at the end of a route, load and farEnd describe that route.
	beside, farEnd, load := make([][2]int32, e.size), make([]int32, e.size), make([]int64, e.size)
	for stop := range e.size {
		farEnd[stop], load[stop] = stop, e.demand[stop][0]
	}
	for _, s := range savings {
		a, b := s.a, s.b
		if total := load[a] + load[b]; beside[a][1] == nowhere && beside[b][1] == nowhere && farEnd[a] != b && total <= e.vehicles[0].capacity[0] {
			beside[a], beside[b] = [2]int32{b, beside[a][0]}, [2]int32{a, beside[b][0]}
			x, y := farEnd[a], farEnd[b]
			farEnd[x], farEnd[y], load[x], load[y] = y, x, total, total
		}
	}
	built := &solution{}
	for end := e.firstStop; end < e.size; end++ {
		if beside[end][1] != nowhere || farEnd[end] < end {
			continue
		}
		var stops []int32
		for prev, at := int32(nowhere), end; at != nowhere; prev, at = at, beside[at][0]+beside[at][1]-prev {
			stops = append(stops, at)
		}
		built.tours = append(built.tours, tour{stops: stops})
	}
	return built
}
