package route

import (
	"beamroute/solver/internal/fast/model"
	"beamroute/solver/internal/rules"
)

// summary is what a stop knows of its route, on a day.
type summary struct {
	ahead
	behind
	trip
}

// summed holds the summaries of every stop.
type summed struct {
	summaries []summary
	holds     []holds
	// gaps has one for each node, and then one for each route.
	gaps []gap
}

func newSummed(m *model.Model) summed {
	var s summed
	if m.Day {
		s.summaries = make([]summary, m.Size)
	}
	if m.Timed {
		s.gaps = make([]gap, m.Size+First)
	}
	if m.Flows != nil {
		s.holds = make([]holds, int(m.Size)*m.Dimensions)
	}
	return s
}

// copyRoute takes the summaries of a route's stops from others.
func (d *Draft) copyRoute(to, from *summed, index int32) {
	if d.Timed {
		to.gaps[d.Size+index] = from.gaps[d.Size+index]
	}
	for stop := d.Routes[index].First; d.IsStop(stop); stop = d.Links[stop].Next {
		to.summaries[stop] = from.summaries[stop]
		if d.Timed {
			to.gaps[stop] = from.gaps[stop]
		}
		for k := 0; k < d.Dimensions && to.holds != nil; k++ {
			to.holds[int(stop)*d.Dimensions+k] = from.holds[int(stop)*d.Dimensions+k]
		}
	}
}

// summarise brings a route up to date, whose stops changed only between two. The caller prices it.
func (d *Draft) summarise(r *Route, from, to int32) {
	if d.Rules.Any(rules.Trips|rules.Shipments|rules.ReadyTimes|rules.Underway) && (from != to || !d.joinsTrip(from)) {
		d.tripSummaries(r)
	}
	if d.Flows != nil {
		d.flowSummaries(r, from, to)
	}
	if d.Rules.Any(rules.ReadyTimes) { // the trip before the edit may leave at another time
		if prev := d.Links[from].Prev; d.IsStop(prev) {
			from = d.summaries[prev].head
		}
	}
	if d.Timed {
		d.timeSummaries(r, from, to)
	}
	r.forbidden = false
}

// Settle brings the summaries of the routes that the move has touched up to
// date, once stops have been taken out or routes refilled.
func (d *Draft) Settle() {
	if !d.Day {
		return
	}
	d.removePartners()
	for _, index := range d.touchedRoutes.items {
		d.settleRoute(index)
	}
}

// SettleRoute is Settle after an edit to one route.
func (d *Draft) SettleRoute(index int32) {
	if d.Day {
		d.removePartners()
		d.settleRoute(index)
	}
}

func (d *Draft) settleRoute(index int32) {
	if r := &d.Routes[index]; r.Size > 0 {
		d.Change -= d.Price(r)
		d.summarise(r, r.First, r.Last)
		d.Change += d.Price(r)
	}
}
