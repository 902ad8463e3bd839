package route

import (
	"slices"

	"beamroute/solver/internal/fast/model"
)

// state is a solution as linked lists, in which a stop moves in constant time.
type state struct {
	Links  []Link
	Routes []Route
}

// Link is a stop's place in its route, with the legs on either side. At the
// ends, Prev and Next are the vehicle's depots.
type Link struct {
	Prev, Next, Route int32
	// Reload says that the vehicle goes back to its depot on the way in.
	Reload  bool
	In, Out int64
}

// Routes 0 and 1 stand for the stops that are on none.
const (
	// Absent stops are in another region, or taken out for the moment.
	Absent = iota
	// Unserved stops are dropped, at a price.
	Unserved
	// First is the first route that is driven.
	First
)

// offRoute has legs that make inserting beside it too costly ever to be chosen,
// which saves the insertion scan a branch.
func offRoute(route int32) Link { return Link{Route: route, In: -1 << 54, Out: -1 << 54} }

// Route is the ends of a route, and the sums over its stops.
type Route struct {
	// Room is the capacity left, negative if the route is overloaded.
	Room                       model.Load
	distance, lengthService    int64
	First, Last, Size, Vehicle int32

	// roads and rate are the vehicle's, kept at hand. The rate is in fixed point, for the sieve.
	roads int32
	rate  int32
	late  int64

	// The rest is for a day. Busy is the duration without waiting, but with breaks,
	// and correction what Confirm last added.
	duration, busy, correction int64
	trips                      int32
	// forbidden says that Confirm found a leg without a road, or a past that is not as it was.
	forbidden bool
}

func newState(size int32) state {
	return state{
		Links:  slices.Repeat([]Link{offRoute(Absent)}, int(size)),
		Routes: slices.Repeat([]Route{{rate: 1 << rateBits}}, First),
	}
}

// AppendStops appends the stops of a route, in order.
func (s *state) AppendStops(stops []int32, r int32) []int32 {
	stop := s.Routes[r].First
	for range s.Routes[r].Size {
		stops = append(stops, stop)
		stop = s.Links[stop].Next
	}
	return stops
}

func (s *state) tour(r int32, stops []int32) model.Tour {
	t := model.Tour{Vehicle: s.Routes[r].Vehicle, Stops: stops}
	for at := 0; s.Routes[r].trips > 1 && at < len(stops); at++ {
		if s.Links[stops[at]].Reload {
			t.Reloads = append(t.Reloads, at)
		}
	}
	return t
}

// solution copies out the routes, and those of the region's stops that are unserved.
func (s *state) solution(region []int32, score Score) *Solution {
	out, stops := &Solution{Score: score}, make([]int32, 0, len(region))
	for r := int32(First); int(r) < len(s.Routes); r++ {
		if from := len(stops); s.Routes[r].Size > 0 {
			stops = s.AppendStops(stops, r)
			out.Tours = append(out.Tours, s.tour(r, slices.Clip(stops[from:])))
		}
	}
	for i := 0; len(out.Dropped) < score.Dropped; i++ {
		if s.Links[region[i]].Route == Unserved {
			out.Dropped = append(out.Dropped, region[i])
		}
	}
	return out
}
