package orders

import (
	"cmp"
	"maps"
	"slices"

	"beamroute/solver/format/internal/table"
)

// calendar knows the day of each row of a list. Days are written as 2027-03-16.
type calendar struct {
	// days matches the rows by index, and is empty for an undated row.
	days []string
	// dates lists the days of the stops, in order.
	dates []string
	// source is the column that gave the last of them.
	source     *column
	monthFirst bool
	// example is a cell that leaves open whether its month comes first, if all do.
	example string
}

// datedCell is the cell that says on which day a row is.
type datedCell struct {
	column *column
	date   table.Date
}

// Dates lists the days of the orders.
func (l *List) Dates() []string { return l.calendar.dates }

func (l *List) newCalendar(chosen string) calendar {
	times := l.allOf(atPickup(Window), atPickup(Opens), atPickup(Closes), Window, Opens, Closes)
	dated := l.datedCells(append(times, l.all(Date)...))
	if dated == nil {
		dated = l.datedCells(l.all(Ready))
	}
	if dated == nil {
		return calendar{}
	}
	c := calendar{days: make([]string, len(dated))}
	c.settleOrder(dated, chosen)
	dates := map[string]bool{}
	for i, cell := range dated {
		if cell.column == nil {
			continue
		}
		day := cell.date.Day(c.monthFirst)
		c.days[i] = day
		if dates[day] || l.looksLikeDepot(l.rows[i]) {
			continue
		}
		c.source = cell.column
		dates[day] = true
	}
	c.dates = slices.Sorted(maps.Keys(dates))
	return c
}

// datedCells finds each row's first date in some columns. It is nil if there is none.
func (l *List) datedCells(columns []*column) []datedCell {
	var dated []datedCell
	known := map[columnCell]table.Date{} // a list has few different times and dates
	for i, row := range l.rows {
		for _, c := range columns {
			cell := columnCell{c, row.Cell(c.index)}
			date, isKnown := known[cell]
			if !isKnown {
				date, _ = l.dateIn(row, c)
				known[cell] = date
			}
			if date.Day(false) == "" {
				continue
			}
			if dated == nil {
				dated = make([]datedCell, len(l.rows))
			}
			dated[i] = datedCell{c, date}
			break
		}
	}
	return dated
}

// dateIn takes a bare number, or a date without a year, for a day only in a column of dates.
func (g *grid) dateIn(row table.Row, c *column) (table.Date, bool) {
	if c.role == Date {
		if date, ok := table.SerialDate(row.Cell(c.index)); ok {
			return date, true
		}
		if date, ok := table.DateNear(row.Cell(c.index), g.today); ok {
			return date, true
		}
	}
	return table.ReadDate(row.Cell(c.index))
}

// settleOrder reads 03/04/2027 as the list's other dates prove, or else day first,
// unless the chosen day is only to be found the other way.
func (c *calendar) settleOrder(dated []datedCell, chosen string) {
	var foundDayFirst, foundMonthFirst bool
	for _, cell := range dated {
		date := cell.date
		if date.ProvesOrder() {
			c.monthFirst = date.DayFirst == ""
			c.example = ""
			return
		}
		if date.DayFirst != date.MonthFirst {
			c.example = cmp.Or(c.example, date.Written)
			foundDayFirst = foundDayFirst || date.DayFirst == chosen
			foundMonthFirst = foundMonthFirst || date.MonthFirst == chosen
		}
	}
	c.monthFirst = foundMonthFirst && !foundDayFirst
}
