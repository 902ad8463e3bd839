package route

import "beamroute/solver/internal/fast/model"

// Accept makes the move final.
func (d *Draft) Accept() {
	d.freeRoutes = d.freeRoutes[:len(d.freeRoutes)-d.opened]
	for _, r := range d.touchedRoutes.items {
		d.tally(&d.accepted.Routes[r], -1)
		d.tally(&d.Routes[r], 1)
		d.accepted.Routes[r] = d.Routes[r]
		d.unsavedRoutes.add(r)
		if d.Routes[r].Size == 0 {
			d.freeRoutes = append(d.freeRoutes, r)
		} else if d.Day {
			d.copyRoute(&d.acceptedSums, &d.summed, r)
		}
	}
	for _, stop := range d.touched {
		isDropped := d.Links[stop].Route == Unserved
		if (isDropped || d.Score.Dropped > 0) && isDropped != d.dropped.has(stop) {
			d.tallyDropped(stop, isDropped)
		}
		d.accepted.Links[stop] = d.Links[stop]
		d.unsaved.add(stop)
	}
	d.endMove()
	if d.Score.Broken <= d.BestScore.Broken && d.Score.Compare(d.BestScore) < 0 {
		d.SaveBest()
	}
}

func (d *Draft) tally(r *Route, sign int) {
	if r.Size == 0 {
		return
	}
	d.RouteCount += sign
	d.TripCount += sign * int(max(1, r.trips))
	d.Score.Cost += int64(sign) * d.cost(r)
	if d.Reloading {
		d.Score.Ties += int64(sign) * (1<<24 + int64(r.trips))
	}
	if d.Exceeds(r) {
		d.tallyExcess(r, sign)
		d.Score.Broken += sign
	}
}

func (d *Draft) tallyDropped(stop int32, isDropped bool) {
	if isDropped {
		d.dropped.add(stop)
		d.Score.LostPriority += d.Node(stop).Priority
	} else {
		d.dropped.remove(stop)
		d.Score.LostPriority -= d.Node(stop).Priority
	}
	d.Score.Dropped = len(d.dropped.items)
}

// SaveBest makes the accepted solution the best, whether or not it is.
func (d *Draft) SaveBest() {
	for _, stop := range d.unsaved.items {
		d.best.Links[stop] = d.accepted.Links[stop]
	}
	for _, r := range d.unsavedRoutes.items {
		d.best.Routes[r] = d.accepted.Routes[r]
	}
	d.unsaved.clear()
	d.unsavedRoutes.clear()
	d.BestScore = d.Score
}

// Reject takes the move back.
func (d *Draft) Reject() {
	links, accepted := d.Links, d.accepted.Links
	for _, stop := range d.touched {
		links[stop] = accepted[stop]
	}
	for _, index := range d.touchedRoutes.items {
		r := &d.Routes[index]
		if r.Size > 0 {
			d.Spare[r.Vehicle]++
		}
		*r = d.accepted.Routes[index]
		if r.Size == 0 {
			continue
		}
		d.Spare[r.Vehicle]--
		if d.Day {
			d.copyRoute(&d.summed, &d.acceptedSums, index)
		}
	}
	d.restoreGaps()
	d.endMove()
}

func (d *Draft) endMove() {
	d.touchedRoutes.clear()
	d.touched, d.Removed, d.formerGaps = d.touched[:0], d.Removed[:0], d.formerGaps[:0]
	d.opened, d.paired, d.Change = 0, 0, 0
	d.Allowance = model.Boundless
}

// HasMoved reports whether the move has changed any route so far.
func (d *Draft) HasMoved() bool { return len(d.touchedRoutes.items) > 0 }
