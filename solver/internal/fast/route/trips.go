package route

import (
	"beamroute/solver/internal/fast/model"
	"beamroute/solver/internal/rules"
)

// A reload is a mark on the link of the stop that follows it, whose leg then
// goes by way of the depot.

// trip places a stop among the trips of its route.
type trip struct {
	// head and tail are the ends of its trip, and nth counts the trips before.
	head, tail, nth int32
	// aboard counts the shipments on board as it leaves.
	aboard int32
	// readyBehind is when the goods are ready for it and the rest of its trip.
	readyBehind int64
}

// tripAhead lets a trip leave later, for goods, without timing it again.
type tripAhead struct {
	// ready is when it may leave; tripBusy and tripLatest are busy and latest since then.
	ready, tripBusy, tripLatest int64
}

func (c *ahead) delayTrip(ready int64) {
	late := max(0, ready-max(c.tripLatest, c.ready))
	end := ready - late + c.tripBusy
	c.end = moment{max(c.end.at, end), c.end.late + late}
	c.rested = moment{max(c.rested.at, end), c.rested.late + late}
	c.ready = ready
}

func (d *Draft) leaveDepot(c *ahead, v *model.Vehicle, s step) {
	d.advance(c, v, s)
	c.tripAhead = tripAhead{ready: s.notBefore, tripLatest: d.Span[s.gate].Close}
}

func (d *Draft) reloadStep(v *model.Vehicle, from int32) step {
	return step{gate: v.Reload, drive: d.driveTime(v, from, v.Start), work: v.ReloadTime}
}

func readyAt(v *model.Vehicle, stop int32) int64 {
	if v.Ready == nil {
		return 0
	}
	return v.Ready[stop]
}

func (d *Draft) readyFrom(stop int32) int64 { return d.summaries[stop].readyBehind }

// TripOf returns the first and the last stop of a stop's trip, as of the last Settle.
func (d *Draft) TripOf(stop int32) (head, tail int32) {
	return d.summaries[stop].head, d.summaries[stop].tail
}

// Leaves is about when a vehicle leaves a stop, as of the last Settle.
func (d *Draft) Leaves(stop int32) int64 { return d.summaries[stop].end.at }

// tripSummaries goes over the whole route, which is cheap beside timing it.
func (d *Draft) tripSummaries(r *Route) {
	at := trip{head: r.First}
	for stop := r.First; d.IsStop(stop); stop = d.Links[stop].Next {
		if d.Links[stop].Reload {
			at = trip{head: stop, nth: at.nth + 1}
		}
		if d.Opens != nil {
			at.aboard += int32(d.Opens[stop])
		}
		d.summaries[stop].trip = at
	}
	r.trips = at.nth + 1
	v, tail, ready := &d.Vehicles[r.Vehicle], r.Last, int64(0)
	for stop := r.Last; d.IsStop(stop) && (d.Reloading || v.Ready != nil); stop = d.Links[stop].Prev {
		ready = max(ready, readyAt(v, stop))
		d.summaries[stop].tail, d.summaries[stop].readyBehind = tail, ready
		if d.Links[stop].Reload {
			tail, ready = d.Links[stop].Prev, 0
		}
	}
}

// joinsTrip sums up a new stop that changes nothing about its trip, and reports whether it is one.
func (d *Draft) joinsTrip(stop int32) bool {
	l := &d.Links[stop]
	if !d.IsStop(l.Prev) || !d.IsStop(l.Next) || l.Reload || d.Links[l.Next].Reload || d.Rules.Any(rules.ReadyTimes) {
		return false
	}
	d.summaries[stop].trip = d.summaries[l.Prev].trip
	return d.summaries[l.Prev].head == d.summaries[l.Next].head
}

// hop is the distance from one node to the next, by way of the depot or not.
func (d *Draft) hop(v *model.Vehicle, from, to int32, reload bool) int64 {
	if reload {
		return d.Leg(v.Roads+from, v.Start) + d.Leg(v.Roads+v.Start, to)
	}
	return d.Leg(v.Roads+from, to)
}

// reloadsBefore is false for a depot, whose link means nothing.
func (d *Draft) reloadsBefore(node int32) bool { return d.IsStop(node) && d.Links[node].Reload }

// setReload says whether there is a reload before a node. There is none at the ends of a route.
func (d *Draft) setReload(stop int32, reload bool) {
	if d.IsStop(stop) {
		r := &d.Routes[d.Links[stop].Route]
		d.Change -= d.Price(r)
		d.relink(stop, reload)
		d.Change += d.Price(r)
	}
}

// relink is setReload for a caller that prices it.
func (d *Draft) relink(stop int32, reload bool) {
	if !d.IsStop(stop) {
		return
	}
	l := &d.Links[stop]
	r := &d.Routes[l.Route]
	l.Reload = reload && d.IsStop(l.Prev)
	r.distance -= l.In
	d.join(r, l.Prev, stop, d.hop(&d.Vehicles[r.Vehicle], l.Prev, stop, l.Reload))
	d.touched = append(d.touched, l.Prev, stop)
}

// MarkReload says whether a stop is to follow a reload, when its route is next refilled.
func (d *Draft) MarkReload(stop int32, reload bool) { d.Links[stop].Reload = reload }

// keepReloads follows a Refill. It gives up the reloads that the vehicle has no trips for.
func (d *Draft) keepReloads(v *model.Vehicle, stops []int32) {
	left := v.MaxTrips - 1
	for i, stop := range stops {
		if d.Links[stop].Reload {
			d.setReload(stop, i > 0 && left > 0)
		}
		if d.Links[stop].Reload {
			left--
		}
	}
}

// reloadsWithin reports whether one lies within a string or at either end, and returns the node after it.
func (d *Draft) reloadsWithin(first int32, count int) (reload bool, next int32) {
	next = first
	for range count {
		reload = reload || d.Links[next].Reload
		next = d.Links[next].Next
	}
	return reload || d.reloadsBefore(next), next
}
