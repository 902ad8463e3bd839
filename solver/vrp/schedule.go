package vrp

import (
	"fmt"
	"slices"
)

// usualStart is when a route leaves if neither a shift nor its stops decide.
const usualStart = 8 * 60

// Hours returns when vehicles of a type may be out: their shift, within their
// depot's opening hours.
func (p *Problem) Hours(v *VehicleType) Window {
	hours := Window{Close: Never}
	if windows := p.Nodes[v.Depot].Windows; len(windows) > 0 {
		hours = windows[0]
	}
	if v.Shift != nil {
		hours = Window{Open: max(hours.Open, v.Shift.Open), Close: min(hours.Close, v.Shift.Close)}
	}
	return hours
}

// timetable times the visits of one route.
type timetable struct {
	p      *Problem
	hours  Window
	visits []Visit
}

// schedule fills in the times, leaving when the route takes least time.
func (r *RouteReport) schedule(p *Problem, v *VehicleType) {
	t := timetable{p: p, hours: p.Hours(v), visits: r.Visits}
	departure := t.hours.Open
	finish, waited, onTime := t.drive(departure)
	unbound := p.Clock && v.Shift == nil && len(p.Nodes[v.Depot].Windows) == 0
	if onTime && (waited > 0 || unbound) {
		departure = t.bestDeparture(unbound)
		finish, waited, _ = t.drive(departure)
	}
	r.Duration = finish - departure
	r.Work = r.Duration - waited
	for i := 1; i < len(r.Visits) && !onTime; i++ {
		visit, node := &r.Visits[i], &p.Nodes[r.Visits[i].Node]
		if closes := node.closes(); !node.Depot && visit.Arrival > closes+slack {
			r.violate(visit.Node, fmt.Sprintf("arrives at %s at %s, closes %s", node.Label(), p.FormatTime(visit.Arrival), p.FormatTime(closes)))
		}
	}
	if finish > t.hours.Close+slack {
		r.violate(v.Depot, fmt.Sprintf("finishes at %s, the shift ends %s", p.FormatTime(finish), p.FormatTime(t.hours.Close)))
	}
	if v.MaxDuration > 0 && r.Duration > v.MaxDuration+slack {
		r.violate(v.Depot, fmt.Sprintf("duration %s exceeds the limit of %s", p.FormatDuration(r.Duration), p.FormatDuration(v.MaxDuration)))
	}
}

// bestDeparture finds the earliest departure of least duration. Each round puts
// off leaving as far as it can without finishing later; leaving after that
// helps only if some stop has a further window.
func (t *timetable) bestDeparture(unbound bool) float64 {
	const nudge = 1e-3
	best, shortest := t.hours.Open, Never
	for departure := t.hours.Open; ; departure += nudge {
		finish, _, onTime := t.drive(departure)
		if !onTime {
			break
		}
		departure = max(departure, t.latestDeparture(finish))
		if finish-departure < shortest-slack {
			best, shortest = departure, finish-departure
		}
		if _, waited, _ := t.drive(departure); waited <= slack {
			break
		}
	}
	if usual := min(usualStart, t.latestDeparture(t.hours.Close)); unbound && usual > best {
		if finish, _, onTime := t.drive(usual); onTime && finish-usual <= shortest+slack {
			return usual
		}
	}
	return best
}

// drive times every visit from a departure.
func (t *timetable) drive(departure float64) (finish, waited float64, onTime bool) {
	first := &t.visits[0]
	first.Arrival, first.Start, first.Departure = departure, departure, departure
	finish, onTime = departure, true
	for i := 1; i < len(t.visits); i++ {
		visit, node := &t.visits[i], &t.p.Nodes[t.visits[i].Node]
		visit.Arrival = finish + t.travel(i)
		visit.Start, visit.Departure = visit.Arrival, visit.Arrival
		if !node.Depot {
			visit.Start = node.earliestStart(visit.Arrival)
			visit.Departure = visit.Start + node.Service
			onTime = onTime && visit.Arrival <= node.closes()+slack
		}
		waited += visit.Start - visit.Arrival
		finish = visit.Departure
	}
	return finish, waited, onTime && finish <= t.hours.Close+slack
}

// latestDeparture works back from a finish that is known to be attainable.
func (t *timetable) latestDeparture(finish float64) float64 {
	for i := len(t.visits) - 1; i > 0; i-- {
		if node := &t.p.Nodes[t.visits[i].Node]; !node.Depot {
			finish = node.latestStart(finish - node.Service)
		}
		finish -= t.travel(i)
	}
	return finish
}

// travel is the time of the leg that leads to a visit.
func (t *timetable) travel(visit int) float64 {
	switch {
	case t.p.Times != nil:
		return t.p.TravelTime(t.visits[visit-1].Node, t.visits[visit].Node)
	case t.p.Speed > 0:
		return t.visits[visit].Leg / t.p.Speed
	}
	return t.visits[visit].Leg
}

func (n *Node) closes() float64 {
	if len(n.Windows) == 0 {
		return Never
	}
	return n.Windows[len(n.Windows)-1].Close
}

func (n *Node) earliestStart(arrival float64) float64 {
	for _, w := range n.Windows {
		if arrival <= w.Close+slack {
			return max(arrival, w.Open)
		}
	}
	return arrival
}

func (n *Node) latestStart(deadline float64) float64 {
	for _, w := range slices.Backward(n.Windows) {
		if w.Open <= deadline+slack {
			return min(deadline, w.Close)
		}
	}
	return deadline
}

// HasTimeLimits reports whether any window, shift or limit on duration exists.
func (p *Problem) HasTimeLimits() bool {
	return slices.ContainsFunc(p.Nodes, func(n Node) bool { return len(n.Windows) > 0 }) ||
		slices.ContainsFunc(p.Fleet, func(v VehicleType) bool { return v.Shift != nil || v.MaxDuration > 0 })
}
