package orders

import (
	"slices"
	"strings"

	"beamroute/solver/format/internal/heading"
	"beamroute/solver/format/internal/table"
	"beamroute/solver/vrp"
)

// windowColumns reads the time windows of stops, or the shifts of vehicles.
type windowColumns struct {
	// slots and hours are in force together: a slot counts where it lies within the opening hours.
	slots, hours timeColumns
	// closed is cut out of both.
	closed timeColumns
	// abstract times are plain numbers, as in benchmark files, not times of day.
	abstract bool
	// date is the first that was met. Times on another are refused.
	date string
	// parsed remembers spans, of which a list has few.
	parsed map[columnCell][]vrp.Window
}

type timeColumns struct{ spans, opens, closes []*column }

func (t timeColumns) all() []*column { return slices.Concat(t.spans, t.opens, t.closes) }

type columnCell struct {
	column *column
	text   string
}

func newWindowColumns(g *grid) *windowColumns {
	pick := func(test func(*column) bool) timeColumns {
		of := func(role Role) []*column { return g.where(func(c *column) bool { return c.role == role && test(c) }) }
		return timeColumns{spans: of(Window), opens: of(Opens), closes: of(Closes)}
	}
	hours, slots := pick(isOpeningHours), pick(func(c *column) bool { return !isOpeningHours(c) })
	closed := timeColumns{spans: g.all(Closed), opens: g.all(ClosedFrom), closes: g.all(ClosedUntil)}
	if len(hours.opens) != len(hours.closes) && len(slots.opens) != len(slots.closes) { // as in "Open" with "Due"
		return &windowColumns{slots: pick(func(*column) bool { return true }), closed: closed}
	}
	return &windowColumns{slots: slots, hours: hours, closed: closed}
}

func isOpeningHours(c *column) bool {
	saysSlot := func(t heading.Term) bool { return t.Means("window", "delivery") && !t.Means("hours") }
	return !slices.ContainsFunc(c.heading, saysSlot) && c.heading.Has("opening", "closing")
}

// areRivalTimes finds two columns for one time. "Window 2" and "Afternoon window" are further ones.
func areRivalTimes(a, b *column) bool {
	isFurther := func(c *column) bool { return c.heading.Has(heading.Ordinal, "alternative") }
	isTime := a.role == b.role && a.role != Closed && isMomentRole(a.role) && isOpeningHours(a) == isOpeningHours(b)
	return isTime && !isFurther(a) && !isFurther(b) && !strings.EqualFold(a.header, b.header)
}

// doubtTimesBesideSlots leaves out a lone time beside a column of slots, unless it plainly bounds the visit.
func (l *List) doubtTimesBesideSlots() {
	slots := l.where(func(c *column) bool { return c.role == Window && !isOpeningHours(c) && l.isFilled(c) })
	if len(slots) == 0 || l.has(Opens) && l.has(Closes) {
		return
	}
	for _, c := range l.allOf(Opens, Closes) {
		isPlain := c.heading.Has("delivery", "earliest", "latest", "arrival", "opening", "closing", "window")
		givesBoth := func(row table.Row) bool { return hasDigit(row.Cell(c.index)) && hasDigit(row.Cell(slots[0].index)) }
		if !c.named && !isPlain && slices.ContainsFunc(l.rows, givesBoth) {
			c.yieldTo(slots[0])
		}
	}
}

func (w *windowColumns) all() []*column { return slices.Concat(w.slots.all(), w.hours.all()) }

// showClock reports whether any cell or header speaks of hours and minutes.
func showClock(g *grid, columns []*column) bool {
	return slices.ContainsFunc(columns, func(c *column) bool {
		return c.unit.Quantity == table.Duration || slices.ContainsFunc(g.rows, func(row table.Row) bool {
			return !table.IsBlank(row.Cell(c.index)) && strings.Trim(row.Cell(c.index), "0123456789.,- ") != ""
		})
	})
}
