package orders

import (
	"slices"
	"strings"
	"unicode/utf8"

	"beamroute/solver/format/internal/table"
)

// No vocabulary has every wording, so silence must be earned: an unused column whose cells could
// change a plan is in doubt, unless its header is understood to mean something that does not.

var orderCellSuspicions = []suspicion{
	{why: "orders.unused_time", byCells: dayParts},
	{why: "orders.unused_time", byCells: unlabelledSpans, roles: []offer{{Window, spans}, {Closed, spans}}},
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

var fleetCellSuspicions = []suspicion{
	{
		why: "orders.unknown_figures", byCells: unaccounted(figures),
		roles: []offer{{capacity, amounts}, {vehicleCount, wholeAmounts}, {maxLength, routeLengths}, {maxDuration, stays}},
	},
	{why: "orders.unknown_ticks", byCells: unaccounted(someTicked), roles: []offer{{available, flags}, {Skills, flags}}},
}

var (
	// harmlessMeanings account for a header whatever else it says. The others do if all of it is known:
	// ownTickMeanings for any cells, and labelMeanings for any but ticks.
	harmlessMeanings = strings.Fields("contact billing money note")
	ownTickMeanings  = strings.Fields("own record aside cost status")
	labelMeanings    = strings.Fields("number name type route place position address street house building " +
		"city postcode plate distance travel dimension length unit date amount x y")
)

// unaccounted is for a shape that matters only under a header that is not known to be harmless.
func unaccounted(fits shape) shape {
	return func(g *grid, c *column) bool {
		h, areTicks := c.heading, ticks(g, c)
		isKnown := !h.HasUnknown() && !h.Has("pickup", "return", "urgent", "equipment", "size")
		isLabel := isKnown && (h.Has(ownTickMeanings...) || h.Has(labelMeanings...) && !areTicks)
		isHarmless := (h.Has(harmlessMeanings...) || h.Has("id", "tracking") && !areTicks) && !h.Has("load")
		return !isLabel && !isHarmless && fits(g, c)
	}
}

func varied(g *grid, c *column) bool { return len(g.values(c)) > 1 }

// figures may measure something: they neither count the rows, nor are codes, nor are all 0.
func figures(g *grid, c *column) bool {
	isFigure := func(cell string) bool { return isAmount(cell) && !isCode(cell) || isDuration(cell) && !isAmount(cell) }
	return mostly(isFigure)(g, c) && !serial(g, c) && g.anyCell(c, func(cell string) bool { return roughly(cell) != 0 })
}

// isCode finds whole numbers that are too long for an amount, or are padded with zeros.
func isCode(cell string) bool {
	const maxDigits = 5
	return isWhole(cell) && (len(cell) > maxDigits || len(cell) > len("0830") && cell[0] == '0')
}

// someTicked does not take the size S for "sim".
func someTicked(g *grid, c *column) bool {
	return mostly(isFlag)(g, c) && g.anyCell(c, table.Yes.Says) && !c.heading.Has("size")
}

// unlabelledSpans leave out the likes of 12-14 under "House no".
func unlabelledSpans(g *grid, c *column) bool {
	return hourSpans(g, c) && !c.heading.Has("number", "id", "house", "address", "contact", "aside")
}

// hourSpans lie within a working day, and may lack every sign of the clock, as 9-13 does.
var hourSpans = mostly(func(cell string) bool {
	const dawn = 5 * 60
	spans, _ := table.Windows(cell, table.Unit{})
	return len(spans) > 0 && spans[0].Open >= dawn && spans[0].Open < spans[0].Close && spans[0].Close <= day
})

var (
	weekdayWords, dayPartWords = table.WordsFor("weekday"), table.WordsFor("day-part")

	dayParts = often(dayPartWords.Says)
)

// weekdays differ, and may be lists such as "Mon, Thu".
func weekdays(g *grid, c *column) bool {
	namesDay := func(cell string) bool {
		parts := table.Words(cell)
		return len(parts) > 0 && weekdayWords[parts[0]] && (len(parts) == 1 || !isWordy(cell) || weekdayWords[parts[1]])
	}
	return mostly(namesDay)(g, c) && varied(g, c) && !c.heading.Has("record", "order")
}

var initials = mostly(func(cell string) bool {
	return utf8.RuneCountInString(cell) <= 2 && !isFlag(cell) && !hasDigit(cell)
})

// kindsOfOrders are a few recurring words, of which some speak of pickups, haste or equipment. Under a
// header that is not understood, initials may do so too.
func kindsOfOrders(g *grid, c *column) bool {
	const maxKinds, maxWords = 8, 3
	values := g.values(c)
	if len(values) > maxKinds || c.heading.Has("note", "name", "address", "contact", "money", "billing") {
		return false
	}
	isTelling := func(cell string) bool {
		h := readHeader(cell)
		isPickup := pickupCells.Says(cell) || h.Has("pickup") && !h.Has("place")
		return len(h) <= maxWords && len(cell) > 2 && (isPickup || h.Has("urgent", "priority", "equipment"))
	}
	return slices.ContainsFunc(values, isTelling) || len(values) > 1 && unaccounted(initials)(g, c)
}

// levelWords are several levels of priority, in whole words: S, M and L are rather sizes.
func levelWords(g *grid, c *column) bool {
	levels := map[int]bool{}
	for _, cell := range g.sample(c) {
		level, isLevel := priorityOfWord(cell)
		if !isLevel || isFlag(cell) || len(cell) < 3 {
			return false
		}
		levels[level] = true
	}
	return len(levels) > 1
}
