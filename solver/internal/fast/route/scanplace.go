package route

import (
	"beamroute/solver/internal/fast/model"
	"beamroute/solver/internal/rules"
)

// aim turns to a route, and reports whether any place on it could be the best.
func (s *dayScan) aim(index int32) bool {
	if index == s.index {
		return s.base < s.best.Price
	}
	return s.aimAt(index, &s.Routes[index])
}

func (s *dayScan) aimAt(index int32, r *Route) bool {
	s.index, s.r, s.v = index, r, &s.Vehicles[r.Vehicle]
	s.base = model.Boundless
	if s.allowed != nil && (!s.allowed[r.Vehicle] || s.last != s.stop && !s.Allows(r.Vehicle, s.last)) {
		return false
	}
	s.base, s.penalty = 0, unpriced
	if s.Timed {
		s.longer = s.Service[s.stop] - r.idle()
	}
	if s.last != s.stop {
		s.inner = s.Leg(s.v.Roads+s.stop, s.last)
	}
	for k := 0; k < s.Dimensions && s.Flows == nil && !s.wild; k++ {
		demand := s.Demand[s.stop][k]
		s.base += s.softPenalty(k, min(demand, demand-r.Room[k]))
	}
	if r.Size == 0 {
		s.base += s.RoutePenalty + s.v.Fixed
	}
	return s.base < s.best.Price
}

const unpriced = -1

// priceRoute works out what only a promising place needs to know of the route.
func (s *dayScan) priceRoute() {
	if s.penalty != unpriced {
		return
	}
	s.penalty = 0
	if s.r.Size > 0 {
		s.penalty = s.dayPenalty(s.r)
	}
}

// between tries the place between two nodes that are a leg apart, with each
// choice of reloads before and after the stop that the vehicle allows.
func (s *dayScan) between(prev, next int32, leg int64) {
	reloads := int32(0) // how many more the route has if none is put here
	if s.reloadsBefore(next) {
		reloads = -1
	}
	in, out := s.Leg(s.v.Roads+prev, s.stop), s.Leg(s.v.Roads+s.last, next)
	if s.mayPay(s.base, in+out-leg, reloads) {
		s.try(prev, next, in, out, leg, how{})
	}
	spare := s.v.MaxTrips - max(1, s.r.trips) - reloads
	if spare <= 0 || s.IsStop(prev) && s.summaries[prev].aboard > 0 {
		return
	}
	s.priceRoute()
	base := s.base - s.penalty // one more trip may be just what the route needs
	if !s.Tiny && !s.mayPay(base, -s.inner, reloads+1) {
		return
	}
	before, after := s.IsStop(prev), s.IsStop(next)
	inByDepot, outByDepot := s.hop(s.v, prev, s.stop, true), s.hop(s.v, s.last, next, true)
	if before && s.mayPay(base, inByDepot+out-leg, reloads+1) {
		s.try(prev, next, inByDepot, out, leg, how{reloadBefore: true})
	}
	if after && s.mayPay(base, in+outByDepot-leg, reloads+1) {
		s.try(prev, next, in, outByDepot, leg, how{reloadAfter: true})
	}
	if before && after && spare > 1 && s.mayPay(base, inByDepot+outByDepot-leg, reloads+2) {
		s.try(prev, next, inByDepot, outByDepot, leg, how{reloadBefore: true, reloadAfter: true})
	}
}

// mayPay reports whether a detour, with some more reloads, could beat the best price.
func (s *dayScan) mayPay(base, detour int64, reloads int32) bool {
	distance := float64(detour + s.inner)
	longer := float64(s.longer+int64(reloads)*s.v.ReloadTime) + s.v.LeastPace*distance
	if longer < 0 { // max is slow on floats
		longer = 0
	}
	return base+int64(s.v.Rate*distance+s.v.Hourly*longer) < s.best.Price || s.wild
}

// try prices the stop, or a shipment's ends one after the other, between two
// nodes. The legs in and out replace one.
func (s *dayScan) try(prev, next int32, in, out, leg int64, h how) {
	s.priceRoute()
	detour := in + s.inner + out - leg
	h.deliverAfter = s.stop
	bound := s.base + int64(s.v.Rate*float64(detour))
	if h.reloadBefore || h.reloadAfter {
		bound -= s.penalty
	}
	at := Place{Route: s.index, After: prev, how: h}
	if s.index == Absent {
		at.After = s.r.Vehicle
	}
	switch {
	case s.contradictsHistory(s.stop, prev, next, h.reloadBefore):
		return
	case s.wild:
		s.takeByChance(at)
		return
	case !s.hasRoads(in, out):
		return
	case s.v.Hourly > 0 && !h.reloadBefore && !h.reloadAfter && !s.reloadsBefore(next):
		added := s.Drive(s.v, prev, s.stop, in) + s.longer + s.driveTime(s.v, s.last, next)
		if s.r.Size > 0 {
			added -= s.Drive(s.v, prev, next, leg)
		}
		bound += int64(s.v.Hourly * float64(max(0, added)))
	}
	if bound < s.best.Price {
		bound += s.latePenalty(prev, s.stop, s.last, next, h.reloadBefore, h.reloadAfter)
	}
	if bound >= s.best.Price {
		return
	}
	w, ready := &s.walker, max(readyAt(s.v, s.stop), readyAt(s.v, s.last))
	if s.Flows != nil && s.last == s.stop && s.penalty == 0 && bound+s.overloadPenalty(prev, next, h) >= s.best.Price {
		return
	}
	s.resume(w, s.v, prev, ready)
	s.walk(w, s.v, s.stop, h.reloadBefore, ready)
	if s.last != s.stop {
		s.walk(w, s.v, s.last, false, ready)
	}
	s.consider(at, w, next, detour)
}

func (s *dayScan) hasRoads(in, out int64) bool {
	return s.forced || max(in, out) < model.NoRoad || !s.Rules.Any(rules.NoRoad)
}

func (s *dayScan) overloadPenalty(prev, next int32, h how) (penalty int64) {
	c, r := &s.walker.cargo, &s.trial
	s.resumeCargo(c, prev)
	s.carryOn(c, s.v, s.stop, h.reloadBefore)
	s.joinCargo(r, c, s.v, next, h.reloadAfter)
	for k := range s.Dimensions {
		penalty += s.excessPenalty(k, -r.Room[k])
	}
	return penalty
}

// latePenalty is about the least penalty for the lateness that one stop, or two
// in a row, would add between two nodes. It leaves out setups and breaks.
func (s *dayScan) latePenalty(prev, first, last, next int32, reloadBefore, reloadAfter bool) int64 {
	if !s.Timed {
		return 0
	}
	now := moment{at: s.Span[s.v.FirstLeave].Open}
	if s.IsStop(prev) {
		now = s.summaries[prev].end
	}
	now = s.hurryTo(now, s.hopTime(prev, first, reloadBefore), first)
	if last != first {
		now = s.hurryTo(now, s.driveTime(s.v, first, last), last)
	}
	return s.latePenaltyFrom(now, last, next, reloadAfter)
}

// hurryTo is the end of a visit, at the very best.
func (s *dayScan) hurryTo(now moment, drive int64, stop int32) moment {
	span := s.Span[stop]
	start := max(now.at+drive, span.Open)
	late := max(0, start-span.Close)
	return moment{start - late + s.Service[stop], now.late + late}
}

func (s *dayScan) latePenaltyFrom(now moment, from, next int32, reload bool) int64 {
	deadline := moment{at: s.Span[s.v.Finish].Close}
	if s.IsStop(next) {
		deadline = moment{s.latestArrival(next), s.summaries[next].deadline.late}
	}
	now.at += s.hopTime(from, next, reload)
	return s.excessPenalty(timeLimit, lateness(now, deadline)-s.r.late)
}

func (s *dayScan) hopTime(from, to int32, reload bool) int64 {
	if reload {
		return s.driveTime(s.v, from, s.v.Start) + s.v.ReloadTime + s.driveTime(s.v, s.v.Start, to)
	}
	return s.driveTime(s.v, from, to)
}

// consider prices the route in which a walk goes on to a node, and keeps the place if it is the best.
func (s *dayScan) consider(at Place, w *walker, next int32, detour int64) {
	r := &s.trial
	*r = *s.r
	r.distance += detour
	s.carry(r, s.stop, 1)
	if s.last != s.stop {
		s.carry(r, s.last, 1)
	}
	if s.Flows != nil {
		s.joinCargo(r, &w.cargo, s.v, next, at.how.reloadAfter)
	}
	if s.Timed {
		s.rejoinTimes(r, w, s.v, next, at.how.reloadAfter)
	}
	penalty := s.dayPenalty(r)
	at.Price = s.RoutePenalty + s.cost(r) + penalty
	if s.r.Size > 0 {
		at.Price -= s.RoutePenalty + s.cost(s.r) + s.penalty
	}
	if at.Price < s.best.Price && at.Price > s.floor && (penalty <= s.penalty || s.forced || s.FitsAlone(s.stop)) {
		s.best = at
	}
}

// takeByChance leaves each place that it is shown as likely as any other.
func (s *dayScan) takeByChance(at Place) {
	s.chances++
	if s.Random.Below(s.chances) == 0 {
		at.Price = model.Boundless / 2
		s.best = at
	}
}
