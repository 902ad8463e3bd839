package route

import (
	"beamroute/solver/internal/fast/model"
)

// dayScan looks for the best place for a stop, or for both ends of a shipment,
// under every rule. Cheap bounds rule out most places before a walker prices them.
type dayScan struct {
	*Draft
	// last is the delivery if stop is a shipment's pickup, and else stop again.
	stop, last int32
	// inner is the leg between those two, on the vehicle being tried.
	inner int64
	floor int64
	best  Place
	// forced takes any place before none, and wild takes one by chance.
	forced, wild bool
	chances      int

	// allowed is nil if any vehicle may serve the stop; capped, that the allowance is the price to beat.
	allowed []bool
	capped  bool

	// The route being tried: the penalties in its price, and what any place on it costs.
	index         int32
	r             *Route
	v             *model.Vehicle
	penalty, base int64
	// longer is the service, less the route's waiting, which the stop can use up at no cost.
	longer int64
}

func (d *Draft) newDayScan(stop int32, floor int64) *dayScan {
	s := &d.dayScan
	*s = dayScan{Draft: d, stop: stop, last: stop, floor: floor, index: Unserved, allowed: d.Allowed(stop)}
	s.best = Place{Price: d.DropCost[stop], Route: Unserved}
	if other := d.PartnerOf(stop); other != model.Nowhere {
		s.last = other
		s.best.Price += d.DropCost[other]
	}
	s.best.Price, s.capped = d.priceToBeat(s.best.Price)
	return s
}

// ForcedPlace is the best place for a stop even if leaving it out costs less, or
// if wild, any place at all. A later stop may make good what this one breaks.
func (d *Draft) ForcedPlace(stop int32, wild bool) Place {
	s := d.newDayScan(stop, -model.Boundless)
	s.forced, s.wild = true, wild
	s.best.Price = model.Boundless / 2
	return s.search()
}

func (s *dayScan) search() Place {
	switch {
	case s.Thorough || s.Tiny:
		s.farAfield(model.AnyNumber)
		s.newRoutes()
		return s.best
	case s.last != s.stop:
		s.nearbyRoutes()
	default:
		s.besideNeighbours()
	}
	s.newRoutes() // last, so that a tie goes to a route that there is
	if s.Reloading {
		s.newTrips()
	}
	if s.best.Route == Unserved && !s.capped {
		s.farAfield(widestSearch)
	}
	return s.best
}

func (s *dayScan) besideNeighbours() {
	near := s.Near(s.stop)[:s.Scanned]
	s.beside(near[:min(firstBatch, len(near))])
	if len(near) > firstBatch {
		s.beside(s.worthScanning(near, s.best.Price-s.serviceCost(s.stop)))
	}
	for _, index := range s.recentRoutes() {
		if s.Routes[index].Size > 0 && s.aim(index) {
			s.atDepots()
		}
	}
}

func (s *dayScan) beside(near []model.Neighbour) {
	if len(near) == 0 {
		return
	}
	s.sift(s.stop, near, s.weight[0], s.best.Price)
	for o, ok := s.nextOpening(s.best.Price); ok; o, ok = s.nextOpening(s.best.Price) {
		if s.aim(o.route) {
			s.between(o.prev, o.next, o.leg)
		}
	}
}

// atDepots tries the ends of the route's trips.
func (s *dayScan) atDepots() {
	s.between(s.v.Start, s.r.First, s.Links[s.r.First].In)
	for tail := s.r.First; s.Reloading && s.summaries[tail].tail != s.r.Last; {
		l := &s.Links[s.summaries[tail].tail]
		s.between(s.summaries[tail].tail, l.Next, l.Out)
		tail = l.Next
	}
	s.between(s.r.Last, s.v.End, s.Links[s.r.Last].Out)
}

// newTrips looks for a vehicle, however far its stops are, with time for one more trip.
func (s *dayScan) newTrips() {
	const mostRoutes = 24
	count := len(s.Routes) - First
	for i, offset := 0, s.Random.Below(count); i < min(count, mostRoutes); i++ {
		index := int32(First + (offset+i)%count)
		r := &s.Routes[index]
		v := &s.Vehicles[r.Vehicle]
		if r.Size == 0 || r.trips >= v.MaxTrips {
			continue
		}
		alone := s.Leg(v.Roads+v.Start, s.stop) + s.Leg(v.Roads+s.last, v.Start)
		if int64(v.Rate*float64(alone)) <= s.best.Price && s.aim(index) && s.mayPay(-1, alone, 1) { // a tie saves a route
			s.atDepots()
		}
	}
}

func (s *dayScan) farAfield(places int) {
	count := len(s.Routes) - First
	for i, offset, tried := 0, s.Random.Below(count), 0; i < count && tried < places; i++ {
		index := int32(First + (offset+i)%count)
		tried++
		if s.Routes[index].Size > 0 {
			tried += s.wholeRoute(index)
		}
	}
}

// wholeRoute returns the number of stops that it looked at.
func (s *dayScan) wholeRoute(index int32) int {
	switch {
	case !s.aim(index):
		return 0
	case s.r.Size == 0:
		s.between(s.v.Start, s.v.End, 0)
		return 1
	}
	s.between(s.v.Start, s.r.First, s.Links[s.r.First].In)
	for at := s.r.First; s.IsStop(at); at = s.Links[at].Next {
		s.between(at, s.Links[at].Next, s.Links[at].Out)
	}
	if s.last != s.stop {
		s.apart()
	}
	return int(s.r.Size)
}

func (s *dayScan) newRoutes() {
	count := len(s.Vehicles)
	for i, first := 0, s.Random.Below(count); i < count; i++ { // so that no type wins every tie
		s.newRoute(int32((first + i) % count))
	}
}

func (s *dayScan) newRoute(vehicle int32) {
	v := &s.Vehicles[vehicle]
	if s.Spare[vehicle] <= 0 {
		return
	}
	alone := s.Leg(v.Roads+v.Start, s.stop) + s.Leg(v.Roads+s.last, v.End)
	if s.RoutePenalty+v.Fixed+int64(v.Rate*float64(alone)) >= s.best.Price && !s.wild {
		return
	}
	s.blank = s.emptyRoute(vehicle)
	if s.aimAt(Absent, &s.blank) {
		s.between(v.Start, v.End, 0)
	}
}
