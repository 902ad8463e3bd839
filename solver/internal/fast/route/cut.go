package route

import "beamroute/solver/internal/fast/model"

// cut is where an exchange opens a route: between the node that stays, and the
// first that may go. Either is the depot at the end of a trip.
type cut struct {
	stays, goes int32
	leg         int64
	// forward says that the route is driven from the one to the other.
	forward bool
	route   *Route
	vehicle *model.Vehicle
	// room is what the trip could still take, in the first dimension.
	room int64
	// gap times the leg, and leave is when that could begin.
	gap   *gap
	leave int64
}

// onward returns the node after a stop in one direction, and the leg to it. A trip ends at its depot.
func (d *Draft) onward(stop int32, forward bool) (node int32, leg int64) {
	l := &d.Links[stop]
	node, leg = l.Prev, l.In
	if forward {
		node, leg = l.Next, l.Out
	}
	if d.Reloading {
		return d.onwardInTrip(stop, forward, node, leg)
	}
	return node, leg
}

func (d *Draft) onwardInTrip(stop int32, forward bool, node int32, leg int64) (int32, int64) {
	switch v := &d.Vehicles[d.Routes[d.Links[stop].Route].Vehicle]; {
	case forward && d.reloadsBefore(node):
		return v.Start, d.Leg(v.Roads+stop, v.Start)
	case !forward && d.Links[stop].Reload:
		return v.Start, d.Leg(v.Roads+v.Start, stop)
	}
	return node, leg
}

// cutAfter is the cut at which a stop stays, and what follows it in one direction may go.
func (d *Draft) cutAfter(stop int32, forward bool) *cut {
	c := &d.cuts[0]
	c.stays, c.forward = stop, forward
	c.goes, c.leg = d.onward(stop, forward)
	d.describe(c, stop)
	return c
}

// cutBefore is the cut at which a stop may go, with what follows it in one direction.
func (d *Draft) cutBefore(stop int32, forward bool) *cut {
	c := &d.cuts[1]
	c.goes, c.forward = stop, forward
	c.stays, c.leg = d.onward(stop, !forward)
	d.describe(c, stop)
	return c
}

func (d *Draft) describe(c *cut, stop int32) {
	l := &d.Links[stop]
	c.route = &d.Routes[l.Route]
	c.vehicle, c.room = &d.Vehicles[c.route.Vehicle], d.roomAt(stop)
	switch {
	case !d.Timed:
	case stop == c.stays:
		c.gap, c.leave = &d.gaps[stop], d.gaps[stop].leave
	case l.Reload:
		c.gap = &d.gaps[l.Prev]
		c.leave = c.gap.arrive - d.driveTime(c.vehicle, c.stays, stop)
	default:
		c.gap = &d.gaps[d.gapAfter(l.Prev, l.Route)]
		c.leave = c.gap.leave
	}
}

// roomAt is what a stop's trip could still take, in the first dimension.
func (d *Draft) roomAt(stop int32) int64 {
	r := &d.Routes[d.Links[stop].Route]
	if d.Flows == nil {
		return r.Room[0]
	}
	tail := r.Last
	if d.Reloading {
		tail = d.summaries[stop].tail
	}
	return d.Vehicles[r.Vehicle].Capacity[0] - d.holdsOf(tail)[0].ahead.peak
}
