package gbaco

import (
	"math"

	"beamroute/solver/vrp"
)

// ant is a partial solution.
type ant struct {
	walk []int32
	// need is each node's demand, or served. So one comparison with the room
	// rules out both the customers that are served and those that are too heavy.
	need []vrp.Load
	// pending holds the customers left, and any served since unvisited last ran.
	pending []int32
	left    int
	at      int32
	room    vrp.Load
	length  float64 // of the open route, service included
	cost    float64

	// estimate is the cheapest of the samples made, while the ant is among the lowest.
	estimate float64
	samples  int
}

// served is a need that no vehicle has room for.
const served vrp.Load = math.MaxInt64

func newAnt(size int) *ant {
	return &ant{walk: make([]int32, 0, 2*size), need: make([]vrp.Load, size), pending: make([]int32, 0, size)}
}

func (a *ant) reset(in *instance) {
	*a = ant{walk: append(a.walk[:0], depot), need: a.need, pending: a.pending[:0], left: in.size - 1, room: in.capacity}
	copy(a.need, in.demand)
	for customer := int32(1); int(customer) < in.size; customer++ {
		a.pending = append(a.pending, customer)
	}
}

func (a *ant) copyFrom(other *ant) {
	a.walk = append(a.walk[:0], other.walk...)
	a.pending = append(a.pending[:0], other.pending...)
	copy(a.need, other.need)
	a.left = other.left
	a.at = other.at
	a.room = other.room
	a.length = other.length
	a.cost = other.cost
}

// unvisited lists the customers left.
func (a *ant) unvisited() []int32 {
	pending, need := a.pending, a.need
	if len(pending) == a.left {
		return pending
	}
	count := 0
	for _, customer := range pending {
		pending[count] = customer
		if need[customer] != served {
			count++
		}
	}
	a.pending = pending[:count]
	return a.pending
}

// fits checks that a node is not served, and keeps capacity (3) and length (4).
func (a *ant) fits(in *instance, node int32) bool {
	return a.need[node] <= a.room && (!in.limited || a.inReach(in, node))
}

// inReach checks length (4), the way home counted.
func (a *ant) inReach(in *instance, node int32) bool {
	return a.length+in.d(a.at, node)+in.homeward[node] <= in.limit || node == depot
}

// step moves to a node. Having served the last customer, the ant goes home.
func (a *ant) step(in *instance, node int32) {
	leg := in.d(a.at, node)
	a.walk = append(a.walk, node)
	a.at = node
	a.cost += leg
	if node == depot {
		a.room, a.length = in.capacity, 0
		return
	}
	a.room -= a.need[node]
	a.need[node] = served
	a.length = a.length + leg + in.service[node]
	a.left--
	if a.left == 0 {
		a.step(in, depot)
	}
}
