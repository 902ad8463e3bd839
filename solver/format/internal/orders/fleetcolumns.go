package orders

import (
	"slices"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/message"
	"beamroute/solver/vrp"
)

// FleetTable is a table of vehicles whose columns have their roles. It is read once.
type FleetTable struct {
	*grid
	choices Choices
	// breakIsSpan says that a break is given by its start and end, not by a length and a window.
	breakIsSpan bool
}

// NewFleetTable judges the columns of a sheet of vehicles.
func NewFleetTable(sheet *table.Sheet, choices Choices) (*FleetTable, error) {
	t := &FleetTable{grid: newGrid(sheet, fleetRules, choices), choices: choices}
	if err := t.assign(choices.Columns); err != nil {
		return nil, err
	}
	t.dropFooter(t.allOf(capacity, vehicleCount, Window, Opens))
	t.findClockingOut()
	t.nameLoads()
	t.useGuesses(fleetRules, fleetGuesses)
	t.compete(func(a, b *column) bool {
		return a.role == b.role && !slices.Contains([]Role{capacity, Skills, LoadUnit}, a.role)
	})
	for _, units := range t.all(LoadUnit) {
		t.giveUnits(units)
	}
	t.breakIsSpan = t.givesBreakAsSpan()
	for _, c := range t.allOf(breakWindow, breakOpens, breakCloses) {
		if c.trust == unsure && !t.fills(breakTime) && !t.breakIsSpan {
			c.demote()
		}
	}
	t.doubtStarts()
	if err := t.settleUnits(choices.Units); err != nil {
		return nil, err
	}
	t.doubtTimeRate()
	t.guessSizeUnits()
	t.suspect(fleetSuspicions, fleetCellSuspicions)
	t.noteGarbled()
	t.settleMarks(choices.Mark, capacity, fixedCost, distanceCost, maxLength, maxDuration,
		hourlyCost, reloadTime, breakTime, breakAfter, speed, height, width, length, grossWeight)
	return t, nil
}

// findClockingOut takes "Salida" for the end of a shift if "Entrada" is earlier: it is the driver who leaves.
func (t *FleetTable) findClockingOut() {
	starts := t.all(Opens)
	if len(starts) != 2 || t.has(Closes) || !t.isFilled(starts[0]) || !t.isFilled(starts[1]) {
		return
	}
	first, _ := table.TimeOfDay(t.sample(starts[0])[0], table.Hour)
	last, _ := table.TimeOfDay(t.sample(starts[1])[0], table.Hour)
	const shortShift = 3 * 60
	if c := starts[1]; !c.named && c.heading.Has("departure") && last >= first+shortShift {
		c.role = Closes
	}
}

// givesBreakAsSpan finds the likes of "Lunch: 12:00-12:30", which is short enough to be the break itself.
func (t *FleetTable) givesBreakAsSpan() bool {
	const longest = 90
	columns := t.allOf(breakWindow, breakOpens, breakCloses)
	isOfWindow := func(c *column) bool { return c.heading.Has("window", "between", "earliest", "latest") }
	if t.fills(breakTime) || slices.ContainsFunc(columns, isOfWindow) {
		return false
	}
	probe := &grid{sheet: t.sheet, columns: t.columns}
	times := &windowColumns{slots: timeColumns{t.all(breakWindow), t.all(breakOpens), t.all(breakCloses)}}
	isGiven := false
	for _, row := range t.rows {
		for _, span := range times.read(&cells{grid: probe, row: row}) {
			if span.Close-span.Open > longest {
				return false
			}
			isGiven = true
		}
	}
	return isGiven
}

// Gives reports whether the table gives any vehicle a shift, or a number of trips.
func (t *FleetTable) Gives() (shifts, trips bool) {
	return t.fills(Window, Opens, Closes), t.fills(maxTrips)
}

// Layout describes the table. Its doubts say that they are the fleet's, as the warnings do.
func (t *FleetTable) Layout() Layout {
	layout := t.grid.Layout()
	for i := range layout.Columns {
		layout.Columns[i].Doubt = inFleet(layout.Columns[i].Doubt)
	}
	return layout
}

func inFleet(remark message.Message) message.Message {
	if remark.IsZero() {
		return remark
	}
	return message.New("orders.in_fleet", message.Part("Remark", remark))
}

// doubtTimeRate counts a "cost per unit of time" in minutes, like every other time without a unit.
func (t *FleetTable) doubtTimeRate() {
	c := t.first(hourlyCost)
	if c == nil || c.unit.Symbol != "" || c.heading.Has("hourly") || !c.heading.Has("time") || !t.isFilled(c) {
		return
	}
	c.unit = table.Minute
	c.doubtUnit(message.New("orders.rate_unit", c.figure()), "h", "s")
}

// guessHours takes a day of 8 for hours, not minutes.
func (t *FleetTable) guessHours(c *column) {
	isLonger := func(cell string) bool { return roughly(cell) > 24 }
	if c == nil || c.unit.Symbol != "" || !t.anyCell(c, isBareAmount) || t.anyCell(c, isLonger) {
		return
	}
	c.unit = table.Hour
	c.doubtUnit(message.New("orders.hours_guessed", c.figure()), "min")
}

func isBareAmount(cell string) bool { return isBareNumber(cell) && roughly(cell) > 0 }

// doubtDepots stops using a column such as "Start location" that names no depot. One that plainly
// is of depots gets away with that only if the one depot was given by its position, and has no name to match.
func (t *FleetTable) doubtDepots(p *vrp.Problem) {
	depots := p.Depots()
	for _, c := range t.allOf(startRoles...) {
		if space, _ := spaceOf(c.role); space != p.Space {
			c.demote()
			c.doubt = doubt{why: message.New("orders.no_depots_named", c.figure()), isOfUnit: true}
		}
	}
	namesDepot := func(cell string) bool { return findDepot(p, depots, cell) >= 0 }
	if len(depots) > 1 {
		t.guessDepots(namesDepot)
	}
	for _, c := range t.allOf(homeDepot, endDepot) {
		if c.named || !t.isFilled(c) || slices.ContainsFunc(t.values(c), namesDepot) {
			continue
		}
		isNameless := len(depots) == 1 && p.Nodes[depots[0]].ID == TypedDepot && len(t.values(c)) == 1
		if c.trust == spare || isNameless {
			c.demote()
			why := message.New("orders.no_depots_named", c.figure())
			c.doubt = doubt{why: why, others: []Choice{{Role: c.wouldBe}}}
		}
	}
}

// nameColumn prefers IDs to names that recur, such as those of types.
func (t *FleetTable) nameColumn() *column {
	name, id := t.first(Name), t.first(ID)
	if name == nil || id != nil && t.isFilled(id) && !distinct(t.grid, name) && distinct(t.grid, id) {
		return id
	}
	return name
}
