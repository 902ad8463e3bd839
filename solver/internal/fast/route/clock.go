package route

import "beamroute/solver/internal/fast/model"

// On a day each stop has a summary of the times of the route up to it and of the
// route after it, and any two join in constant time.

// moment is a time, and how much lateness it took to get there by then.
type moment struct{ at, late int64 }

// ahead sums up a route until a visit ends.
type ahead struct {
	// end is the earliest that it can, if no break in a window has been taken.
	end moment
	// busy is the time taken without waiting, and latest the last departure that is on time.
	busy, latest int64
	breaksAhead
	tripAhead
}

// behind sums up a route from when a visit ends.
type behind struct {
	// deadline is the latest that it may, if no break in a window is owed.
	deadline moment
	// busy is the time left without waiting, and finish the earliest that the windows let it be over.
	busy, finish int64
	breaksBehind
}

// step is a drive to a gate, and the work there.
type step struct {
	gate                   int32
	drive, work, notBefore int64
}

// begin takes an arrival to the end of the work.
func (d *Draft) begin(arrival moment, s *step) moment {
	start := d.EarliestStart(s.gate, max(arrival.at, s.notBefore))
	late := max(0, start-d.Span[s.gate].Close)
	return moment{start - late + s.work, arrival.late + late}
}

// beginBy takes a deadline for the end of the work to one for the arrival.
func (d *Draft) beginBy(deadline moment, s *step) moment {
	start := d.LatestStart(s.gate, deadline.at-s.work)
	late := max(0, max(d.Span[s.gate].Open, s.notBefore)-start)
	return moment{start + late, deadline.late + late}
}

// advance takes a summary one step further.
func (d *Draft) advance(c *ahead, v *model.Vehicle, s step) {
	if v.Break.Length > 0 {
		d.advanceBreaks(c, &v.Break, &s)
	}
	c.end.at += s.drive
	c.end = d.begin(c.end, &s)
	closes := d.Span[s.gate].Close
	c.latest = min(c.latest, closes-c.busy-s.drive)
	c.busy += s.drive + s.work
	if v.Ready != nil {
		c.tripLatest = min(c.tripLatest, closes-c.tripBusy-s.drive)
		c.tripBusy += s.drive + s.work
	}
}

// retreat takes a summary one step back.
func (d *Draft) retreat(b *behind, v *model.Vehicle, s step) {
	arrival := d.beginBy(b.deadline, &s)
	if v.Break.HasWindow {
		d.retreatBreak(b, &v.Break, &s, arrival)
	}
	b.deadline = moment{arrival.at - s.drive, arrival.late}
	b.finish = max(b.finish, max(d.Span[s.gate].Open, s.notBefore)+s.work+b.busy)
	b.busy += s.drive + s.work
}

// depart is the summary of a route that has only left its depot.
func (d *Draft) depart(v *model.Vehicle, ready int64) ahead {
	c := ahead{latest: model.Boundless}
	c.rested.at = v.Break.Window.Open // leaving then needs no break
	d.leaveDepot(&c, v, step{gate: v.FirstLeave, notBefore: ready})
	return c
}

// finished is the summary of a route with nothing left to do.
func finished(v *model.Vehicle) behind {
	b := behind{deadline: moment{at: model.Boundless}}
	b.owing.at = v.Break.Window.Close // finishing by then needs no break
	return b
}

// visit takes a summary on to the end of a visit, by way of a reload or not.
// The trip that it is on cannot leave before ready.
func (d *Draft) visit(c *ahead, v *model.Vehicle, from, stop int32, reload bool, ready int64) {
	if reload {
		d.advance(c, v, d.reloadStep(v, from))
		d.leaveDepot(c, v, d.leaveStep(v, stop, ready))
		from = v.Start
	} else if ready > c.ready {
		c.delayTrip(ready)
	}
	d.advance(c, v, d.visitStep(v, from, stop))
}

func (d *Draft) visitStep(v *model.Vehicle, from, stop int32) step {
	return step{gate: stop, drive: d.driveTime(v, from, stop), work: d.VisitTime(from, stop)}
}

func (d *Draft) finishStep(v *model.Vehicle, from int32) step {
	return step{gate: v.Finish, drive: d.driveTime(v, from, v.End)}
}

func (d *Draft) driveTime(v *model.Vehicle, from, to int32) int64 {
	return d.Drive(v, from, to, d.Leg(v.Roads+from, to))
}

func lateness(end, deadline moment) int64 {
	return end.late + deadline.late + max(0, end.at-deadline.at)
}

// joinTimes gives a route the lateness and the duration of two summaries that meet.
// The one behind was worked out after a stretch of that length without a break.
func joinTimes(r *Route, v *model.Vehicle, c *ahead, b *behind, stretch int64) {
	end, rests := c.end, int64(0)
	if v.Break.After > 0 && !v.Break.HasWindow {
		rests = breakTimeIn(&v.Break, c.stretch+b.work) - breakTimeIn(&v.Break, stretch+b.work)
		end.at += rests
	}
	busy := c.busy + rests + b.busy
	latest := min(c.latest, b.deadline.at-c.busy-rests)
	finish := max(end.at+b.busy, b.finish)
	r.late = lateness(end, b.deadline)
	if window := v.Break.Window; v.Break.HasWindow {
		r.late = min(lateness(c.rested, b.deadline), lateness(end, b.owing))
		if finish > window.Close && latest < window.Open {
			busy += v.Break.Length
		}
	}
	r.busy, r.duration = busy, max(busy, finish-latest)+r.correction
}

// timeSummaries times a route onwards from one stop, and backwards from another.
func (d *Draft) timeSummaries(r *Route, from, to int32) {
	v := &d.Vehicles[r.Vehicle]
	prev := d.Links[from].Prev
	c := d.aheadOf(v, prev, d.readyFrom(from))
	index := d.Links[from].Route
	g := &d.gaps[d.gapAfter(prev, index)]
	for stop := from; d.IsStop(stop); stop = d.Links[stop].Next {
		g.leave, g.arrive = c.end.at, c.end.at-c.busy
		d.visit(&c, v, prev, stop, d.Links[stop].Reload, d.readyFrom(stop))
		g.arrive += c.busy - d.Service[stop]
		d.summaries[stop].ahead = c
		prev, g = stop, &d.gaps[stop]
	}
	g.leave, g.arrive, g.deadline = c.end.at, c.end.at-c.busy, d.Span[v.Finish].Close
	d.advance(&c, v, d.finishStep(v, prev))
	g.arrive += c.busy
	b := finished(v)
	joinTimes(r, v, &c, &b, c.stretch)

	if v.Break.After > 0 { // the breaks after the edit may have moved
		to = r.Last
	}
	next, pausedAtNext := d.Links[to].Next, c.paused
	if d.IsStop(next) {
		b = d.summaries[next].behind
		d.gaps[to].deadline = d.latestArrival(next)
	}
	for stop := to; d.IsStop(stop); stop = d.Links[stop].Prev {
		s := &d.summaries[stop]
		pause := int64(0)
		if v.Break.After > 0 {
			pause, pausedAtNext = pausedAtNext-s.paused, s.paused
		}
		d.retreatTo(&b, v, stop, next, pause)
		b.work = b.busy - (c.paused - s.paused)
		s.behind = b
		d.gaps[d.gapAfter(d.Links[stop].Prev, index)].deadline = d.latestArrival(stop)
		next = stop
	}
}

// latestArrival leaves out setups and breaks.
func (d *Draft) latestArrival(stop int32) int64 {
	return min(d.Span[stop].Close, d.summaries[stop].deadline.at-d.Service[stop])
}

// aheadOf is the summary up to a stop, or of leaving the depot once goods are ready.
func (d *Draft) aheadOf(v *model.Vehicle, node int32, ready int64) ahead {
	if d.IsStop(node) {
		return d.summaries[node].ahead
	}
	return d.depart(v, ready)
}

// retreatTo takes a summary from the end of the next visit back to the end of a stop's.
func (d *Draft) retreatTo(b *behind, v *model.Vehicle, stop, next int32, pause int64) {
	var first step
	switch {
	case !d.IsStop(next):
		first = d.finishStep(v, stop)
	case d.Links[next].Reload:
		d.retreat(b, v, d.visitStep(v, v.Start, next))
		d.retreat(b, v, d.leaveStep(v, next, d.readyFrom(next)))
		first = d.reloadStep(v, stop)
	default:
		first = d.visitStep(v, stop, next)
	}
	first.drive += pause
	d.retreat(b, v, first)
}

// overtime is a route's lateness, with what it takes beyond its limit.
func overtime(r *Route, v *model.Vehicle) int64 { return r.late + max(0, r.duration-v.MaxDuration) }
