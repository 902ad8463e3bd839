package orders

import (
	"slices"
	"strings"

	"beamroute/solver/format/internal/heading"
	"beamroute/solver/format/internal/table"
	"beamroute/solver/format/internal/text"
	"beamroute/solver/message"
)

// suspicion is what an unused column may look like, by its header or by its cells.
type suspicion struct {
	why      message.Code
	meanings []string
	// byHeader is the shape that the cells need beside one of the meanings. byCells is enough alone.
	byHeader, byCells shape
	// roles are offered if the cells have their shape.
	roles []offer
}

type offer struct {
	role Role
	fits shape
}

var (
	timeMeanings = strings.Fields("time duration hours window opening closing arrival shift break waiting")
	loadMeanings = strings.Fields("weight volume pallets demand load quantity pieces capacity own-weight @weight @volume")
	// ownMeanings make a column the user's own, whatever it looks like.
	ownMeanings = []string{"record", "stated", "contact", "billing", "money", "id", "tracking"}

	numeric = often(hasDigit)
	// timeLike are neither ticks nor bare dates.
	timeLike = often(func(cell string) bool {
		_, isDated := table.ReadDate(cell)
		return (!isFlag(cell) || cell == "1") && (!isDated || hasColon(cell))
	})
	showTimes = often(func(cell string) bool {
		return showsClock(cell) && (isClockTime(cell) || isSpan(cell) || hasUnit(cell, table.Duration)) ||
			hasColon(cell) && isDuration(cell)
	})
	showSlots = mostly(func(cell string) bool { return hasColon(cell) && isSpan(cell) && !isMoment(cell) })
	// bareClockTimes are no record of the past, which would have its date.
	bareClockTimes = mostly(func(cell string) bool { return isClockTime(cell) && !isDate(cell) })
	showLoads      = often(func(cell string) bool { return hasUnit(cell, table.Weight) || hasUnit(cell, table.Volume) })
)

// isValueOrTerm also takes the likes of "D+1".
func isValueOrTerm(cell string) bool {
	return isValue(cell) || hasDigit(cell) && strings.Contains(cell, "+")
}

// stopCounts are whole numbers under a header that measures nothing else.
func stopCounts(g *grid, c *column) bool {
	return wholeAmounts(g, c) && !c.heading.Has("range", "distance", "length", "dimension", "speed", "@length", "@speed")
}

// hasUnit takes no single letter for a unit: 12 g may be a house.
func hasUnit(cell string, quantity table.Quantity) bool {
	_, name := table.SplitUnit(cell)
	unit, _ := table.UnitNamed(name)
	return unit.Quantity == quantity && len([]rune(name)) > 1 && isAmount(cell)
}

var orderSuspicions = []suspicion{
	{
		why: "orders.unused_time", meanings: timeMeanings, byHeader: timeLike, byCells: showTimes,
		roles: []offer{{Window, spans}, {Closed, clockSpans}, {Service, stays}, {Opens, moments}, {Closes, moments}},
	},
	{
		why: "orders.unused_time", meanings: []string{"service", "setup", "start", "end", "@duration"},
		byHeader: often(isValueOrTerm), roles: []offer{{Service, stays}, {Opens, moments}, {Closes, moments}, {Date, dates}},
	},
	{
		why: "orders.unused_load", meanings: loadMeanings, byHeader: numeric, byCells: showLoads,
		roles: []offer{{Demand, amounts}, {Pickup, amounts}},
	},
	{why: "orders.unused_load", meanings: []string{"size"}, byHeader: varied},
	{why: "orders.unused_limit", meanings: []string{"max", "minimum"}, byHeader: numeric},
	{
		why: "orders.unused_place", meanings: []string{"latitude", "longitude"},
		byHeader: numeric, byCells: often(isFinePair),
		roles: []offer{{LatLon, pairs}, {Latitude, fineDegrees}, {Longitude, fineDegrees}},
	},
	{why: "orders.unused_time", byCells: dayParts},
	{why: "orders.unused_time", byCells: unlabelledSpans, roles: []offer{{Window, spans}, {Closed, spans}}},
	{why: "orders.unused_days", meanings: []string{"cycle"}, byHeader: varied, byCells: weekdays},
	{
		why: "orders.unknown_figures", byCells: unaccounted(figures),
		roles: []offer{{Demand, amounts}, {Pickup, amounts}, {Service, stays}, {Priority, wholeAmounts}},
	},
	{why: "orders.unknown_ticks", byCells: unaccounted(someTicked), roles: []offer{{Priority, flags}, {Skills, flags}}},
	{
		why: "orders.unknown_kinds", byCells: kindsOfOrders,
		roles: []offer{{Type, namesDirections}, {Priority, priorities}, {Skills, words}},
	},
}

var fleetSuspicions = []suspicion{
	{
		why: "orders.unused_time", meanings: timeMeanings, byHeader: timeLike, byCells: showTimes,
		roles: []offer{{Window, spans}, {maxDuration, stays}, {Opens, clockTimes}, {Closes, clockTimes}},
	},
	{
		why: "orders.unused_time", meanings: []string{"service", "setup", "reload", "@duration"}, byHeader: often(isValue),
		roles: []offer{{maxDuration, stays}, {reloadTime, stays}},
	},
	{
		why: "orders.unused_load", meanings: loadMeanings, byHeader: numeric, byCells: showLoads,
		roles: []offer{{capacity, amounts}, {grossWeight, amounts}},
	},
	{
		why: "orders.unused_place", meanings: []string{"latitude", "longitude", "x", "y", "position", "address"},
		byHeader: numeric, byCells: often(isFinePair),
	},
	{
		why: "orders.unused_limit", meanings: []string{"max", "minimum", "range", "distance", "length", "speed", "trips"},
		byHeader: numeric, roles: []offer{{maxLength, routeLengths}, {maxStops, stopCounts}},
	},
	{
		why: "orders.unknown_figures", byCells: unaccounted(figures),
		roles: []offer{{capacity, amounts}, {vehicleCount, wholeAmounts}, {maxLength, routeLengths}, {maxDuration, stays}},
	},
	{why: "orders.unknown_ticks", byCells: unaccounted(someTicked), roles: []offer{{available, flags}, {Skills, flags}}},
}

// suspect accounts for the columns that are left: each is in doubt, or plainly the user's own.
func (g *grid) suspect(suspicions []suspicion) {
	for _, c := range g.columns {
		name := c.figure()
		switch {
		case c.named || c.isExplained || !c.doubt.why.IsZero() || !g.isFilled(c):
		case c.role != Other && (c.trust == unsure || g.restsOnWeakWord(c)):
			c.doubt = doubt{why: message.New("orders.unsure", name, roleName(c.role)), others: c.otherReadings()}
		case c.role != Other && c.unexplained != "":
			why := message.New("orders.unexplained", name, roleName(c.role), message.Text("Words", text.Quote(c.unexplained)))
			c.doubt = doubt{why: why, others: c.otherReadings()}
		case c.role != Other:
		case c.wouldBe != "":
			why := message.New("orders.might_be", name, roleName(c.wouldBe))
			c.doubt = doubt{why: why, others: []Choice{{Role: c.wouldBe}}}
		default:
			g.suspectUnused(c, suspicions)
		}
	}
}

func roleName(role Role) message.Figure { return message.Text("Role", string(role)) }

func (g *grid) suspectUnused(c *column, suspicions []suspicion) {
	name := c.figure()
	isLoad := c.heading.Has("weight", "volume", "quantity", "demand", "pallets", "pieces") && figures(g, c) &&
		!c.heading.Has("id")
	isMeasured := c.heading.Has("@duration", "@weight", "@volume") && !c.heading.Has("money", "cost") && figures(g, c)
	isSpared := isOwn(c.heading) && !isLoad && !isMeasured && !showSlots(g, c) && !bareClockTimes(g, c)
	for _, s := range suspicions {
		if isSpared && s.meanings != nil {
			continue
		}
		isSaid := c.heading.Has(s.meanings...) && !c.heading.Has("note", "cost") && s.byHeader(g, c)
		if !isSaid && (s.byCells == nil || !s.byCells(g, c)) {
			continue
		}
		if s.meanings == nil && !isSpared && g.doubtMisfit(c) {
			return
		}
		c.doubt.why = message.New(s.why, name)
		for _, o := range s.roles {
			if o.fits(g, c) {
				c.doubt.others = append(c.doubt.others, Choice{Role: o.role})
			}
		}
		return
	}
	if !isSpared {
		g.doubtMisfit(c)
	}
}

// doubtMisfit reports whether a header names a role that its cells do not fit.
func (g *grid) doubtMisfit(c *column) bool {
	at := slices.IndexFunc(c.misfits, func(role Role) bool { return slices.Contains(weightyRoles, role) })
	if at < 0 || flags(g, c) {
		return false
	}
	role := c.misfits[at]
	c.doubt = doubt{why: message.New("orders.misfit", c.figure(), roleName(role)), others: []Choice{{Role: role}}}
	return true
}

// restsOnWeakWord finds plain numbers under the likes of "Assembly", "Open" or "Due", which name no time. They
// may be ticks or codes if they are tiny, and anything if they bound a window on one side only. A "Quantity" of
// 120 in a fleet may be what a vehicle holds.
func (g *grid) restsOnWeakWord(c *column) bool {
	role := plain(c.role)
	if role == vehicleCount {
		const manyVehicles = 25
		return !c.heading.Has("vehicle") && g.anyCell(c, func(cell string) bool { return roughly(cell) > manyVehicles })
	}
	isBound := role == Opens || role == Closes || role == Ready
	namesTime := c.heading.Has("time", "duration", "hours", "window", "@duration")
	isStay := role == Service || role == Setup || role == reloadTime || role == breakTime
	if !isBound && !isStay || namesTime || g.anyCell(c, showsClock) {
		return false
	}
	isTiny := !g.anyCell(c, func(cell string) bool { return !isWhole(cell) || roughly(cell) > 3 })
	isLone := isBound && (!g.has(Opens) || !g.has(Closes))
	return isLone || isTiny && g.anyCell(c, isBareAmount)
}

// otherReadings are what a guessed column is most easily mistaken for.
func (c *column) otherReadings() []Choice {
	alike := map[Role][]Role{Demand: {Pickup, DemandEach}, Service: {Setup}, Closed: {Window}}[c.role]
	var choices []Choice
	for _, role := range append(alike, Other) {
		choices = append(choices, Choice{Role: role})
	}
	return choices
}

// weightyRoles have headers that hardly mean anything else, so cells of another shape are worth a warning.
var weightyRoles = []Role{Demand, Priority, Latitude, Longitude, capacity, vehicleCount, maxLength, speed}

// isOwn passes over a term with another kind of meaning: "Last" is a load in German.
func isOwn(h heading.Heading) bool {
	isOther := func(meaning string) bool { return !slices.Contains(ownMeanings, meaning) }
	return slices.ContainsFunc(h, func(t heading.Term) bool {
		return len(t.Meanings) > 0 && !slices.ContainsFunc(t.Meanings, isOther)
	})
}
