package gbaco

import (
	"math"

	"beamroute/solver/internal/search"
	"beamroute/solver/vrp"
)

// depot is the paper's node 0. Customers are 1 to N.
const depot = 0

// instance is the paper's problem, shared by the colonies and never changed.
type instance struct {
	size     int   // N + 1
	original []int // each node's index in the problem
	demand   []vrp.Load
	service  []float64
	capacity vrp.Load
	limit    float64
	limited  bool // whether limit is finite
	lengths  []float64
	// transposed is lengths by destination: the same table, if symmetric.
	transposed []float64
	symmetric  bool
	homeward   []float64 // service plus the way to the depot
	// shortestDetour is the least that a further customer and the way home add to a route's length, by node.
	shortestDetour []float64
	epsilon        float64 // an improvement smaller than this is rounding error
}

// newInstance leaves out the stops that no vehicle can serve. If the run stops
// meanwhile, the distances are incomplete.
func newInstance(run *search.Run) *instance {
	p := run.Problem
	vehicle := &p.Fleet[0]
	in := &instance{
		original: []int{vehicle.Depot},
		demand:   []vrp.Load{0},
		service:  []float64{0},
		capacity: vehicle.CapacityIn(0),
		limit:    math.Inf(1),
	}
	if vehicle.MaxLength > 0 {
		in.limit = vehicle.MaxLength + 1e-6
		in.limited = true
	}
	for _, stop := range p.Stops() {
		if p.Obstacle(stop) != "" {
			continue
		}
		service := 0.0
		if p.ServiceCountsAsLength {
			service = p.Nodes[stop].Service
		}
		in.original = append(in.original, stop)
		in.demand = append(in.demand, p.Nodes[stop].DemandIn(0))
		in.service = append(in.service, service)
	}
	in.size = len(in.original)
	in.lengths = make([]float64, in.size*in.size)
	in.homeward = make([]float64, in.size)
	in.symmetric = true
	for i := 0; i < in.size && !run.Stopped(); i++ {
		for j, to := range in.original {
			length := p.Distance(in.original[i], to)
			in.lengths[i*in.size+j] = length
			in.epsilon = max(in.epsilon, length*1e-11)
			if j < i && length != in.lengths[j*in.size+i] {
				in.symmetric = false
			}
		}
		in.homeward[i] = in.service[i] + in.d(int32(i), depot)
	}
	in.transposed = in.lengths
	if !in.symmetric && !run.Stopped() {
		in.transpose(run)
	}
	in.shortestDetour = make([]float64, in.size)
	for i := 0; i < in.size && in.limited && !run.Stopped(); i++ {
		in.shortestDetour[i] = in.shortestDetourFrom(int32(i))
	}
	return in
}

func (in *instance) transpose(run *search.Run) {
	in.transposed = make([]float64, len(in.lengths))
	for to := 0; to < in.size && !run.Stopped(); to++ {
		for from := range in.size {
			in.transposed[to*in.size+from] = in.d(int32(from), int32(to))
		}
	}
}

func (in *instance) shortestDetourFrom(from int32) float64 {
	shortest := math.Inf(1)
	for to := int32(1); int(to) < in.size; to++ {
		if to != from {
			shortest = min(shortest, in.d(from, to)+in.homeward[to])
		}
	}
	return shortest
}

func (in *instance) d(from, to int32) float64 { return in.lengths[int(from)*in.size+int(to)] }

// from and to are the distances from a node to every other, and the other way.
func (in *instance) from(node int32) []float64 { return in.lengths[int(node)*in.size:][:in.size] }

func (in *instance) to(node int32) []float64 { return in.transposed[int(node)*in.size:][:in.size] }

// solution is a walk that starts and ends at the depot, and calls there between routes.
type solution struct {
	walk []int32
	cost float64
}

func (s *solution) set(walk []int32, cost float64) {
	s.walk = append(s.walk[:0], walk...)
	s.cost = cost
}

func (in *instance) plan(walk []int32) vrp.Plan {
	var plan vrp.Plan
	var stops []int
	for _, node := range walk {
		if node != depot {
			stops = append(stops, in.original[node])
		} else if len(stops) > 0 {
			plan.Routes = append(plan.Routes, vrp.Route{Stops: stops})
			stops = nil
		}
	}
	return plan
}

// inFileOrder is the plan of last resort, for a run that is stopped before its
// first ant is home. It needs no table.
func (in *instance) inFileOrder(p *vrp.Problem) vrp.Plan {
	walk := []int32{depot}
	var load vrp.Load
	var length float64
	home := in.original[depot]
	at := home
	for i := 1; i < in.size; i++ {
		stop := in.original[i]
		roundTrip := length + p.Distance(at, stop) + in.service[i] + p.Distance(stop, home)
		if load+in.demand[i] > in.capacity || roundTrip > in.limit {
			walk = append(walk, depot)
			load, length = 0, 0
			at = home
		}
		walk = append(walk, int32(i))
		load += in.demand[i]
		length = length + p.Distance(at, stop) + in.service[i]
		at = stop
	}
	return in.plan(append(walk, depot))
}
