package route

import (
	"slices"

	"beamroute/solver/internal/fast/model"
)

// piece is a string of stops from a cut on, as it would be driven from another cut.
type piece struct {
	// last is its last stop, or the other cut's node if it has none. next is what followed it.
	last, next int32
	load       int64
	// change is what it costs there, less what it cost with the leg to next.
	change float64
	// adds is its length there, and frees its length with the leg to next, where a limit counts them.
	adds, frees int64
	// leave is when the last visit would end, and due is the latest arrival at next.
	leave, due int64
}

// listPieces lists them by length, from none up to the end of the trip, a stop
// that may not go, or too much lateness.
func (d *Draft) listPieces(pieces []piece, from, host *cut, reach Reach) []piece {
	if d.Plain && d.Pins == nil {
		return d.listPlainPieces(pieces, from, host, reach.Longest)
	}
	p := piece{last: host.stays, next: from.goes, change: -from.vehicle.FullRate * float64(from.leg), leave: host.leave}
	p.frees = from.leg
	if d.Timed {
		p.due = d.dueAfter(from.gap, from.vehicle, from.stays, from.goes)
	}
	pieces = append(pieces[:0], p)
	leg, penalty := d.Leg(host.route.roads+p.last, p.next), 0.0
	for len(pieces) <= reach.Longest && d.mayGo(p.next, host) {
		stop := p.next
		p.change += host.vehicle.FullRate * float64(leg)
		if d.Timed {
			start := d.EarliestStart(stop, p.leave+d.timeOf(host.vehicle, p.last, stop, leg))
			late := max(0, start-d.Span[stop].Close)
			added := d.rate[timeLimit] * float64(late)
			penalty += added
			if penalty > float64(reach.Allowance+reach.Margin) {
				break
			}
			p.leave = start - late + d.Service[stop]
			p.change += added + (host.vehicle.Hourly-from.vehicle.Hourly)*float64(d.Service[stop])
		}
		p.last, p.load = stop, p.load+d.Demand[stop][0]
		p.adds += leg + d.LengthService[stop]
		p.next, leg = d.onward(stop, from.forward)
		p.frees += leg + d.LengthService[stop]
		p.change -= from.vehicle.FullRate * float64(leg)
		if d.Timed {
			p.due = d.dueAfter(&d.gaps[stop], from.vehicle, stop, p.next)
		}
		pieces = append(pieces, p)
	}
	return pieces
}

func (d *Draft) mayGo(node int32, host *cut) bool {
	return d.IsStop(node) && !d.Pins.Has(node) && d.Allows(host.route.Vehicle, node)
}

// listPlainPieces is the same where a string costs alike on every route.
func (d *Draft) listPlainPieces(pieces []piece, from, host *cut, longest int) []piece {
	pieces = slices.Grow(pieces[:0], longest+1)[:longest+1]
	pieces[0] = piece{last: host.stays, next: from.goes, change: -float64(from.leg)}
	links, demands, firstStop := d.Links, d.Demand, d.FirstStop
	lead, load, count := d.Leg(host.stays, from.goes)-from.leg, int64(0), 1
	for stop := from.goes; stop >= firstStop && count < len(pieces); count++ {
		l, p := &links[stop], &pieces[count]
		next, leg := l.Prev, l.In
		if from.forward {
			next, leg = l.Next, l.Out
		}
		load += demands[stop][0]
		p.last, p.next, p.load, p.change = stop, next, load, float64(lead-leg)
		stop = next
	}
	return pieces[:count]
}

// dueAfter is the latest arrival at the next node of a trip that makes nothing later.
func (d *Draft) dueAfter(g *gap, v *model.Vehicle, at, next int32) int64 {
	due := max(g.deadline, g.arrive)
	if d.Reloading && !d.IsStop(next) { // the gap may reach on into the next trip
		due -= g.arrive - g.leave - d.driveTime(v, at, next)
	}
	return due
}

func (d *Draft) timeOf(v *model.Vehicle, from, to int32, leg int64) int64 {
	if d.TimeIsLength {
		return leg
	}
	return d.Drive(v, from, to, leg)
}
