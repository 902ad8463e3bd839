// Package route holds the routes that a search works on: their links, the edits
// of which moves are made, and for each rule one file that sums it up and prices it.
package route

import (
	"slices"

	"beamroute/solver/internal/fast/model"
	"beamroute/solver/internal/rules"
	"beamroute/solver/internal/search"
	"beamroute/solver/internal/timetable"
)

// Draft is one solution, or one region of it, being improved on one thread. A
// move edits the working state and notes what it touched; only that is then
// copied to the accepted state, or back from it.
type Draft struct {
	*model.Model
	Run    *search.Run
	Random search.Random

	state
	accepted, best state
	// Score and the counts are those of the accepted state.
	Score, BestScore      Score
	RouteCount, TripCount int
	// Region lists the stops of the solution.
	Region []int32
	// Spare counts the unused vehicles of each type.
	Spare   []int
	dropped set

	// Change is what the move has added to the price of the solution so far.
	Change int64
	// Allowance is the most that the move may add. A scan looks for no place beyond it.
	Allowance int64
	// Removed lists the stops that the move has taken out.
	Removed       []int32
	touched       []int32
	touchedRoutes set
	// unsaved stops and routes differ between accepted and best.
	unsaved, unsavedRoutes set
	freeRoutes             []int32
	// opened counts the free routes that the move has taken, from the end.
	opened int

	penalties
	summed
	acceptedSums summed
	// leanTimes says that the edits keep the gaps, and note the former ones.
	leanTimes  bool
	formerGaps []formerGap
	sieve      sieve
	// reachPerPrice is how much farther a neighbour is worth a look for each tick that its place may cost.
	reachPerPrice float64
	day
	exchanges
	// Turnable says that a string of stops costs the same in either direction.
	Turnable bool
	// Thorough makes an insertion try every place.
	Thorough bool
}

// day is what a draft needs for a day.
type day struct {
	// Reloading says that some vehicle may make several trips.
	Reloading bool
	// paired counts the stops in Removed whose partners are there too.
	paired    int
	fitsAlone []answer
	// leastHourly is the cost of time on the cheapest vehicle.
	leastHourly float64

	// The rest is room to work in.
	dayScan        dayScan
	walker         walker
	blank, trial   Route
	stops, misfits []int32
	seen, aboard   set
	deliveries     []delivery
	planner        timetable.Planner
	steps          []timetable.Step
	spans          []timetable.Span
	breakWindow    timetable.Span
}

// NewDraft returns an empty draft for a thread.
func NewDraft(run *search.Run, m *model.Model, thread int) Draft {
	routes := 2*m.Size + 64
	d := Draft{
		Model: m, Run: run, Random: search.NewRandom(run.Seed, thread), penalties: newPenalties(m),
		state: newState(m.Size), accepted: newState(m.Size), best: newState(m.Size),
		touchedRoutes: newSet(routes), unsavedRoutes: newSet(routes), unsaved: newSet(m.Size), dropped: newSet(m.Size),
		Spare: make([]int, len(m.Vehicles), len(m.Vehicles)+16), // the rest keeps it off another's cache line
	}
	d.summed = newSummed(m)
	d.Allowance, d.leanTimes = model.Boundless, m.Timed && !m.Day
	if m.Table == nil || !m.Symmetric {
		d.sieve.in, d.sieve.out = make([]int32, m.Size), make([]int32, m.Size)
	}
	d.leastHourly = m.Vehicles[0].Hourly
	for i := range m.Vehicles {
		v := &m.Vehicles[i]
		d.reachPerPrice = max(d.reachPerPrice, 1/scanCaution/max(0.125, v.Rate+v.Hourly*v.LeastPace))
		d.leastHourly = min(d.leastHourly, v.Hourly)
	}
	if m.Timed {
		d.reachPerPrice *= 2 // the nearest places may all be at the wrong time
	}
	d.Turnable = m.Symmetric && !m.Timed && !m.Rules.Any(rules.Trips|rules.Shipments)
	if m.Day {
		d.acceptedSums = newSummed(m)
		d.seen, d.aboard = newSet(routes), newSet(m.Size)
		d.Reloading = m.Rules.Any(rules.Trips)
	}
	return d
}

// Load makes a solution the draft's, with fleet vehicles of each type at its
// disposal. The loose stops are left in Removed, and so are those of any tour
// that has no vehicle.
func (d *Draft) Load(s *Solution, loose []int32, fleet []int) {
	d.clear()
	d.Region = append(d.Region, loose...)
	d.Removed = append(d.Removed, loose...)
	copy(d.Spare, fleet)
	for _, t := range s.Tours {
		d.Region = append(d.Region, t.Stops...)
		if d.Spare[t.Vehicle] <= 0 {
			d.Removed = append(d.Removed, t.Stops...)
			continue
		}
		r := d.OpenRoute(t.Vehicle)
		for _, at := range t.Reloads {
			d.MarkReload(t.Stops[at], true)
		}
		d.Refill(r, t.Vehicle, t.Stops)
		d.Shed(r)
	}
	d.Region = append(d.Region, s.Dropped...)
	for _, stop := range s.Dropped {
		d.Drop(stop)
	}
	slices.Sort(d.Region)
	d.Settle()
}

func (d *Draft) clear() {
	for _, stop := range d.Region {
		d.Links[stop] = offRoute(Absent)
	}
	d.Region, d.Removed, d.freeRoutes = d.Region[:0], d.Removed[:0], d.freeRoutes[:0]
	for _, s := range [...]*state{&d.state, &d.accepted, &d.best} {
		s.Routes = s.Routes[:First]
	}
	d.Score, d.BestScore = Score{}, Score{Broken: model.AnyNumber}
	d.RouteCount, d.TripCount = 0, 0
	clear(d.exceeding[:])
	d.dropped.clear()
	d.unsaved.clear()
	d.unsavedRoutes.clear()
}

// Current copies out the accepted solution.
func (d *Draft) Current() *Solution { return d.accepted.solution(d.Region, d.Score) }

// BestSolution copies out the best that was accepted since Load.
func (d *Draft) BestSolution() *Solution { return d.best.solution(d.Region, d.BestScore) }

// Dropped lists the stops that the accepted solution leaves unserved.
func (d *Draft) Dropped() []int32 { return d.dropped.items }
