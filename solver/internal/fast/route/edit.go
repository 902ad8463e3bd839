package route

import "beamroute/solver/internal/fast/model"

// The edits of which every move is made. Each notes what it touches, and adds
// its price to Change.

// OpenRoute returns an empty route. It takes up a vehicle once it has a stop.
func (d *Draft) OpenRoute(vehicle int32) int32 {
	if d.opened == len(d.freeRoutes) {
		d.freeRoutes = append(d.freeRoutes, int32(len(d.Routes)))
		last := len(d.freeRoutes) - 1
		d.freeRoutes[0], d.freeRoutes[last] = d.freeRoutes[last], d.freeRoutes[0]
		for _, s := range [...]*state{&d.state, &d.accepted, &d.best} {
			s.Routes = append(s.Routes, Route{})
		}
		if d.Timed && len(d.gaps) < int(d.Size)+len(d.Routes) {
			d.gaps = append(d.gaps, gap{})
			d.acceptedSums.gaps = append(d.acceptedSums.gaps, gap{})
		}
	}
	d.opened++
	r := d.freeRoutes[len(d.freeRoutes)-d.opened]
	d.Routes[r] = d.emptyRoute(vehicle)
	d.touchedRoutes.add(r)
	return r
}

func (d *Draft) emptyRoute(vehicle int32) Route {
	v := &d.Vehicles[vehicle]
	return Route{
		Room: v.Capacity, First: v.End, Last: v.Start, Vehicle: vehicle,
		roads: v.Roads, rate: int32(v.Rate * (1 << rateBits)),
	}
}

// join makes one node follow another. A depot's link takes the writes unread.
func (d *Draft) join(r *Route, from, to int32, leg int64) {
	a, b := &d.Links[from], &d.Links[to]
	a.Next, a.Out = to, leg
	b.Prev, b.In = from, leg
	if from < d.FirstStop {
		r.First = to
	}
	if to < d.FirstStop {
		r.Last = from
	}
	r.distance += leg
}

// carry puts a stop's load on a route, or with sign -1 takes it off.
func (d *Draft) carry(r *Route, stop int32, sign int64) {
	r.Size += int32(sign)
	r.Room[0] -= sign * d.Demand[stop][0]
	if !d.Plain {
		d.carryTheRest(r, stop, sign)
	}
}

func (d *Draft) carryTheRest(r *Route, stop int32, sign int64) {
	for k := 1; k < d.Dimensions; k++ {
		r.Room[k] -= sign * d.Demand[stop][k]
	}
	r.lengthService += sign * d.LengthService[stop]
}

// insert puts a stop into a route after a node, which may be its depot. The caller prices it.
func (d *Draft) insert(stop int32, at Place) {
	r := &d.Routes[at.Route]
	next := r.First
	switch {
	case d.IsStop(at.After):
		next = d.Links[at.After].Next
		r.distance -= d.Links[at.After].Out
	case r.Size > 0:
		r.distance -= d.Links[next].In
	default:
		d.Spare[r.Vehicle]--
	}
	d.join(r, at.After, stop, d.Leg(r.roads+at.After, stop))
	d.join(r, stop, next, d.Leg(r.roads+stop, next))
	d.Links[stop].Route = at.Route
	d.carry(r, stop, 1)
	d.touched = append(d.touched, at.After, stop, next)
	d.touchedRoutes.add(at.Route)
}

// RemoveString moves count stops, from first on, into Removed.
func (d *Draft) RemoveString(first int32, count int) {
	if !d.Reloading {
		d.removeString(first, count)
		return
	}
	reload, next := d.reloadsWithin(first, count)
	d.removeString(first, count)
	if reload {
		d.setReload(next, true)
	}
}

func (d *Draft) removeString(first int32, count int) {
	head := d.Links[first]
	r, stop := &d.Routes[head.Route], first
	d.Change -= d.Price(r)
	r.distance -= head.In
	for range count {
		l := &d.Links[stop]
		next := l.Next
		r.distance -= l.Out
		d.carry(r, stop, -1)
		if d.leanTimes {
			r.late -= d.gaps[stop].late
		}
		*l = offRoute(Absent)
		d.Removed = append(d.Removed, stop)
		d.touched = append(d.touched, stop)
		stop = next
	}
	if r.Size == 0 {
		*r = d.emptyRoute(r.Vehicle)
		d.Spare[r.Vehicle]++
	} else {
		d.join(r, head.Prev, stop, d.Leg(r.roads+head.Prev, stop))
		d.touched = append(d.touched, head.Prev, stop)
		if d.leanTimes {
			d.retime(head.Route, head.Prev, stop)
		}
	}
	d.Change += d.Price(r)
	d.touchedRoutes.add(head.Route)
}

// Refill gives a route a vehicle and stops in place of those that it had. The
// caller sees to it that no stop is lost.
func (d *Draft) Refill(index, vehicle int32, stops []int32) {
	r, v := &d.Routes[index], &d.Vehicles[vehicle]
	d.Change -= d.Price(r)
	if r.Size > 0 {
		d.Spare[r.Vehicle]++
	}
	*r = d.emptyRoute(vehicle)
	d.touchedRoutes.add(index)
	if len(stops) == 0 {
		return
	}
	at := v.Start
	for _, stop := range stops {
		d.join(r, at, stop, d.Leg(r.roads+at, stop))
		d.Links[stop].Route = index
		at = stop
		d.carry(r, stop, 1)
	}
	d.join(r, at, v.End, d.Leg(r.roads+at, v.End))
	d.Spare[vehicle]--
	if d.leanTimes {
		d.retimeAll(index)
	}
	d.Change += d.Price(r)
	d.touched = append(d.touched, stops...)
	if d.Day {
		d.keepReloads(v, stops)
	}
}

// Drop leaves a stop unserved.
func (d *Draft) Drop(stop int32) {
	d.Links[stop] = offRoute(Unserved)
	d.Change += d.DropCost[stop]
	d.touched = append(d.touched, stop)
}

// Recall gives a dropped stop another try.
func (d *Draft) Recall(stop int32) {
	d.Links[stop] = offRoute(Absent)
	d.Change -= d.DropCost[stop]
	d.Removed = append(d.Removed, stop)
	d.touched = append(d.touched, stop)
}

// Put takes a stop, with the delivery of its shipment, to a place that a scan found.
func (d *Draft) Put(stop int32, at Place) {
	if at.Route == Unserved {
		d.Drop(stop)
		if other := d.PartnerOf(stop); other != model.Nowhere {
			d.Drop(other)
		}
		return
	}
	if at.Route == Absent {
		at.Route, at.After = d.OpenRoute(at.After), d.Vehicles[at.After].Start
	}
	if d.Plain { // its scan's price is exact
		d.Change += at.Price
		d.insert(stop, at)
		return
	}
	r := &d.Routes[at.Route]
	d.Change -= d.Price(r)
	d.insert(stop, at)
	switch {
	case d.Day:
		d.finishPut(stop, d.PartnerOf(stop), at)
	case d.Timed && r.Size == 1:
		d.retimeAll(at.Route)
	case d.Timed:
		d.retime(at.Route, at.After, d.Links[stop].Next)
	}
	d.Change += d.Price(r)
}

// putString takes stops to a place on a route, in order. On a day, Settle must follow.
func (d *Draft) putString(stops []int32, at Place) {
	if len(stops) == 0 {
		return
	}
	r, before := &d.Routes[at.Route], at.After
	d.Change -= d.Price(r)
	for _, stop := range stops {
		d.insert(stop, at)
		at.After = stop
	}
	switch next := d.Links[at.After].Next; {
	case d.Reloading:
		d.relink(stops[0], at.how.reloadBefore)
		d.relink(next, at.how.reloadAfter)
	case d.leanTimes && int(r.Size) == len(stops):
		d.retimeAll(at.Route)
	case d.leanTimes:
		d.retime(at.Route, before, next)
	}
	d.Change += d.Price(r)
}

// finishPut adds a shipment's delivery and the reloads, and sums the route up again.
func (d *Draft) finishPut(stop, delivery int32, at Place) {
	last, second := stop, d.Links[stop].Next
	if delivery != model.Nowhere {
		d.insert(delivery, Place{Route: at.Route, After: at.how.deliverAfter})
		last = delivery
	}
	next := d.Links[last].Next
	if d.Reloading {
		if second != next {
			d.relink(second, false)
		}
		d.relink(stop, at.how.reloadBefore)
		d.relink(next, at.how.reloadAfter)
	}
	d.summarise(&d.Routes[at.Route], stop, last)
}
