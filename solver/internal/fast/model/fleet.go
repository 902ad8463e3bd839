package model

import (
	"cmp"

	"beamroute/solver/internal/rules"
	"beamroute/solver/internal/timetable"
	"beamroute/solver/vrp"
)

// Vehicle is a vehicle type, or the one vehicle of a type that some stop is
// assigned to. Its costs are in ticks of the costliest type's distance.
type Vehicle struct {
	Count      int
	Start, End int32
	// Roads is the first row of its table, among those that are stacked in Table.
	Roads    int32
	Capacity Load
	Fixed    int64
	// Rate is the cost of a tick of distance, and Hourly of a tick of time.
	Rate, Hourly float64
	// FullRate is about what a tick of distance costs with the time that it takes.
	FullRate           float64
	MaxLength          int64
	MaxStops, MaxTrips int32

	// The rest is in the clock's ticks.
	Hours                   Window
	MaxDuration, ReloadTime int64
	// pace is the time of a tick of distance, or zero if Travel gives it.
	pace float64
	// LeastPace is the time that a tick of detour takes, at about the best.
	LeastPace float64
	// These are its gates. Leave is for the trips after the first.
	FirstLeave, Leave, Reload, Finish int32
	// IsOut says that it has left, for the last time at LastLeft.
	IsOut    bool
	LastLeft int64
	// Ready says when each stop's goods are. It is nil if all are from the start.
	Ready []int64
	Break Break

	// missesTheDay says that it is too late for it to leave.
	missesTheDay bool
	// number says which vehicle of the problem's type this is, from 1, or is 0 for any.
	vehicleType, number int
}

// Break is a vehicle's rule for breaks.
type Break struct {
	Length, After int64
	Window        Window
	HasWindow     bool
}

// costUnit is the cost of a unit of distance on the costliest vehicle, with the time that it takes.
func costUnit(p *vrp.Problem, legs, times extent) float64 {
	highest := 0.0
	for i := range p.Fleet {
		v := &p.Fleet[i]
		pace := 1 / speedOf(p, v)
		if p.For(v).Times != nil {
			pace = times.usual / legs.usual
		}
		highest = max(highest, v.Rate()+v.HourlyCost/60*pace)
	}
	return cmp.Or(highest, 1)
}

func (m *Model) describeFleet() {
	p := m.Problem
	ready := m.readyTimes(nil)
	for i := range p.Fleet {
		from := &p.Fleet[i]
		v := Vehicle{
			vehicleType: i,
			Count:       cmp.Or(from.Count, AnyNumber),
			Start:       m.renumbered[from.Depot],
			End:         m.renumbered[from.End()],
			Roads:       m.roadsOf(from),
			Fixed:       int64(from.FixedCost / m.unit * m.scale),
			Rate:        from.Rate() / m.unit,
			Hourly:      from.HourlyCost / 60 / m.timeScale / m.unit * m.scale,
			MaxLength:   limitInTicks(from.MaxLength, m.scale),
			MaxStops:    int32(min(cmp.Or(from.MaxStops, AnyNumber), AnyNumber)),
			MaxTrips:    int32(min(from.TripLimit(), AnyNumber)),
			Hours:       m.window(p.Hours(from)),
			MaxDuration: limitInTicks(from.MaxDuration, m.timeScale),
			Ready:       ready,
		}
		v.FullRate = v.Rate
		if from.OneWay {
			v.End = Nowhere
		}
		if m.Day && m.Timed {
			m.describeDay(&v, from)
		}
		m.Vehicles = append(m.Vehicles, v)
	}
}

func (m *Model) describeDay(v *Vehicle, from *vrp.VehicleType) {
	p := m.Problem
	if p.For(from).Times == nil {
		v.pace = m.timeScale / (m.scale * speedOf(p, from))
	}
	m.estimatePace(v)
	v.ReloadTime = m.lapse(from.ReloadTime)
	v.Break = Break{Length: m.lapse(from.BreakTime), After: ticksDown(from.BreakAfter * m.timeScale)}
	if from.BreakWindow != nil {
		v.Break.Window, v.Break.HasWindow = m.window(p.OnShift(from, *from.BreakWindow)), true
	}
	if worksNights := p.OnShift(from, vrp.Window{}).Open > 0; worksNights {
		v.Ready = m.readyTimes(from)
	}

	shift := timetable.Span{Close: vrp.Never}
	if from.Shift != nil {
		shift = timetable.Span(*from.Shift)
	}
	hours := m.spansOf(from.Depot)
	leaving := timetable.AppendWithin(nil, hours, shift, 0)
	reloading := timetable.AppendWithin(nil, hours, shift, from.ReloadTime)
	finishing := timetable.AppendWithin(nil, m.spansOf(from.End()), timetable.Span{Close: shift.Close}, 0)
	if from.OneWay {
		finishing = []timetable.Span{{Close: min(shift.Close, hours[len(hours)-1].Close)}}
	}
	if len(leaving) == 0 || len(finishing) == 0 {
		v.Count = 0
	}
	if len(reloading) == 0 {
		v.MaxTrips = 1
	}
	v.Leave, v.Reload, v.Finish = m.addGate(leaving), m.addGate(reloading), m.addGate(finishing)
	v.FirstLeave = v.Leave
	if p.Now > 0 {
		leaving = timetable.AppendWithin(nil, leaving, timetable.Span{Open: p.Now, Close: vrp.Never}, 0)
		v.FirstLeave, v.missesTheDay = m.addGate(leaving), len(leaving) == 0
	}
}

// estimatePace has to guess where a table gives the times. It goes by the longest legs, which are on fast roads.
func (m *Model) estimatePace(v *Vehicle) {
	const leastShare, usualShare = 0.7, 1.2
	v.LeastPace = v.pace
	if v.pace == 0 && !m.Tiny {
		v.LeastPace = leastShare / m.LegPerTime
	}
	v.FullRate += v.Hourly * cmp.Or(v.pace, usualShare/m.LegPerTime)
}

// readyTimes are as a vehicle on a night shift meets them or, given nil, as they stand.
func (m *Model) readyTimes(nightly *vrp.VehicleType) []int64 {
	if !m.Rules.Any(rules.ReadyTimes) {
		return nil
	}
	times := make([]int64, m.Size)
	for stop := m.FirstStop; stop < m.Size; stop++ {
		ready := m.Node(stop).Ready
		if m.Node(stop).Dispatch != nil {
			continue
		}
		if ready > 0 && nightly != nil {
			ready = m.Problem.OnShift(nightly, vrp.Window{Open: ready}).Open
		}
		times[stop] = ticksUp(ready * m.timeScale)
	}
	return times
}

// Fleet counts the vehicles of each type, in a slice that is the caller's.
func (m *Model) Fleet() []int {
	counts := make([]int, len(m.Vehicles))
	for i := range m.Vehicles {
		counts[i] = m.Vehicles[i].Count
	}
	return counts
}
