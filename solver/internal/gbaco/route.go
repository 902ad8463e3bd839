package gbaco

import "beamroute/solver/vrp"

// route is a route with sums along it, so that any move is judged in constant time.
type route struct {
	// nodes has the depot at both ends.
	nodes []int32
	sums  []prefix
	// around is the distance of the two legs at each customer.
	around []float64

	id      int
	changed int32
	// settled says that 3-exchange finds nothing.
	settled bool
}

// prefix sums a route from its start up to and including one node.
type prefix struct {
	load    vrp.Load
	service float64
	// backward is the distance of the same legs driven the other way.
	forward, backward float64
}

func (r *route) set(in *instance, nodes []int32) {
	r.nodes = append(r.nodes[:0], nodes...)
	r.sums = append(r.sums[:0], prefix{})
	for i := 1; i < len(nodes); i++ {
		before := r.sums[i-1]
		node := nodes[i]
		r.sums = append(r.sums, prefix{
			load:     before.load + in.demand[node],
			service:  before.service + in.service[node],
			forward:  before.forward + in.d(nodes[i-1], node),
			backward: before.backward + in.d(node, nodes[i-1]),
		})
	}
	r.around = append(r.around[:0], 0)
	for i := 1; i <= r.customers(); i++ {
		r.around = append(r.around, r.leg(i-1)+r.leg(i))
	}
	r.around = append(r.around, 0)
}

func (r *route) customers() int    { return len(r.nodes) - 2 }
func (r *route) total() *prefix    { return &r.sums[len(r.sums)-1] }
func (r *route) distance() float64 { return r.total().forward }

// length is what (4) limits.
func (r *route) length() float64 { return r.total().forward + r.total().service }

// leg is the distance from the node at i to the next.
func (r *route) leg(i int) float64 { return r.sums[i+1].forward - r.sums[i].forward }

// turning is what driving the nodes from i to j backwards adds to their
// distance: nothing, unless distances are asymmetric.
func (r *route) turning(i, j int) float64 {
	return (r.sums[j].backward - r.sums[i].backward) - (r.sums[j].forward - r.sums[i].forward)
}

func appendReversed(to, nodes []int32) []int32 {
	for i := len(nodes) - 1; i >= 0; i-- {
		to = append(to, nodes[i])
	}
	return to
}
