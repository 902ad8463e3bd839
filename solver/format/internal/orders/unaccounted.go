package orders

import (
	"slices"
	"strings"
	"unicode/utf8"

	"beamroute/solver/format/internal/table"
)

// No vocabulary has every wording, so silence must be earned: an unused column whose cells could
// change a plan is in doubt, unless its header is understood to mean something that does not.

var (
	// harmlessMeanings account for a header whatever else it says, and labelMeanings if all of it is known.
	harmlessMeanings = strings.Fields("contact billing money cost id tracking note")
	labelMeanings    = strings.Fields("own record aside number name person type status route place position address " +
		"street house building city postcode plate distance travel dimension length unit date amount size x y")
)

// unaccounted is for a shape that matters only under a header that is not known to be harmless.
func unaccounted(fits shape) shape {
	return func(g *grid, c *column) bool {
		h := c.heading
		isLabel := h.Has(labelMeanings...) && !h.HasUnknown() && !h.Has("pickup", "return", "urgent", "equipment", "per")
		isHarmless := h.Has(harmlessMeanings...) && !h.Has("load")
		return !isLabel && !isHarmless && fits(g, c)
	}
}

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

func someTicked(g *grid, c *column) bool { return mostly(isFlag)(g, c) && g.anyCell(c, table.Yes.Says) }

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
	return mostly(namesDay)(g, c) && len(g.values(c)) > 1 && !c.heading.Has("record", "order")
}

// kindsOfOrders are a few recurring words, of which some speak of pickups, haste or equipment. Under a
// header that is not understood, initials may do so too.
func kindsOfOrders(g *grid, c *column) bool {
	const maxKinds, maxWords = 8, 3
	values := g.values(c)
	if len(values) > maxKinds || c.heading.Has("note", "name", "person", "address", "contact", "money", "billing") {
		return false
	}
	isTelling := func(cell string) bool {
		h := readHeader(cell)
		isPickup := pickupCells.Says(cell) || h.Has("pickup") && !h.Has("place")
		return len(h) <= maxWords && len(cell) > 2 && (isPickup || h.Has("urgent", "priority", "equipment"))
	}
	areInitials := mostly(func(cell string) bool { return utf8.RuneCountInString(cell) <= 2 && !isFlag(cell) })
	return slices.ContainsFunc(values, isTelling) || len(values) > 1 && words(g, c) && unaccounted(areInitials)(g, c)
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
