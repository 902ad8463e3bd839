package gbaco

import (
	"slices"

	"beamroute/solver/internal/search"
)

// localSearch is Algorithm 3.
type localSearch struct {
	run    *search.Run
	in     *instance
	random *search.Random
	rounds int

	routes, spare []*route
	// clock dates every change of a route; failed holds, for each operator and
	// ordered pair of routes, the date at which it last found nothing.
	clock  int32
	failed [][pairOperatorCount]int32
	stride int
	// Scratch for the routes that a move builds.
	first, second []int32
}

const (
	twoExchange = iota
	twoExchangeStar
	relocate
	exchange
	pairOperatorCount
)

var pairOperators = [pairOperatorCount]func(*localSearch, *route, *route) bool{
	(*localSearch).twoExchange, (*localSearch).twoExchangeStar, (*localSearch).relocate, (*localSearch).exchange,
}

func newLocalSearch(run *search.Run, in *instance, intensity float64, random *search.Random) *localSearch {
	customers := float64(in.size - 1)
	return &localSearch{run: run, in: in, random: random, rounds: int(intensity*customers*customers + 0.5)}
}

func (l *localSearch) improve(s *solution) {
	l.load(s.walk)
	for round := 0; round < l.rounds && len(l.routes) > 1 && !l.run.Stopped(); round++ {
		i := l.random.Below(len(l.routes))
		j := l.random.Below(len(l.routes) - 1)
		if j >= i {
			j++
		}
		a, b := l.routes[i], l.routes[j]
		l.try(twoExchange+l.random.Below(2), a, b)
		l.try(relocate, a, b)
		l.try(exchange, a, b)
		if a.customers() == 0 || b.customers() == 0 {
			l.dropEmptyRoutes()
		}
		for _, r := range l.routes { // line 10
			r.settled = r.settled || !l.threeExchange(r)
		}
	}
	s.walk = append(s.walk[:0], depot)
	s.cost = 0
	for _, r := range l.routes {
		for !r.settled {
			r.settled = !l.threeExchange(r)
		}
		s.walk = append(s.walk, r.nodes[1:]...)
		s.cost += r.distance()
	}
}

// try skips an operator that has already failed on these very routes.
func (l *localSearch) try(operator int, a, b *route) {
	failed := &l.failed[a.id*l.stride+b.id][operator]
	if *failed >= max(a.changed, b.changed) || a.customers() == 0 || b.customers() == 0 {
		return
	}
	if pairOperators[operator](l, a, b) {
		return
	}
	*failed = l.clock
	if l.commutes(operator) {
		l.failed[b.id*l.stride+a.id][operator] = l.clock
	}
}

// commutes says whether an operator has the same moves whichever route is the first.
func (l *localSearch) commutes(operator int) bool {
	return operator == exchange || operator == twoExchangeStar || operator == twoExchange && l.in.symmetric
}

func (l *localSearch) load(walk []int32) {
	l.spare = append(l.spare, l.routes...)
	l.routes = l.routes[:0]
	l.clock = 0
	for len(walk) > 1 {
		end := 1 + slices.Index(walk[1:], depot)
		if len(l.spare) == 0 {
			l.spare = append(l.spare, &route{})
		}
		r := l.spare[len(l.spare)-1]
		l.spare = l.spare[:len(l.spare)-1]
		r.id = len(l.routes)
		l.routes = append(l.routes, r)
		l.set(r, walk[:end+1])
		walk = walk[end:]
	}
	l.stride = len(l.routes)
	l.failed = slices.Grow(l.failed[:0], l.stride*l.stride)[:l.stride*l.stride]
	clear(l.failed)
}

func (l *localSearch) dropEmptyRoutes() {
	l.routes = slices.DeleteFunc(l.routes, func(r *route) bool { return r.customers() == 0 })
}

func (l *localSearch) set(r *route, nodes []int32) {
	l.clock++
	r.set(l.in, nodes)
	r.changed = l.clock
	r.settled = false
}
