package orders

import (
	"fmt"
	"slices"
	"strings"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/format/internal/text"
)

// Choices are the user's corrections to what is detected.
type Choices struct {
	Sheet   string
	Columns map[string]Role
	Mark    table.Mark
	Swap    bool
}

// List is an order list whose columns have their roles.
type List struct {
	*grid
	swap bool
}

var fleetSheets = words("fleet vehicles vehicle flotte fahrzeuge véhicules flota vehículos frota veículos автопарк машины транспорт")

// NewList picks the sheet that looks most like an order list, and recognises its columns.
func NewList(book *table.Book, choices Choices) (*List, error) {
	sheet, err := pickSheet(book, choices)
	if err != nil {
		return nil, err
	}
	l := &List{grid: newGrid(sheet, orderRules, choices.Columns), swap: choices.Swap}
	l.secondGuess()
	if err := l.assign(choices.Columns); err != nil {
		return nil, err
	}
	l.settleMarks(choices.Mark, Latitude, Longitude, X, Y, Demand, Service)
	return l, nil
}

func pickSheet(book *table.Book, choices Choices) (*table.Sheet, error) {
	var best *table.Sheet
	var names []string
	bestScore := -1
	for _, sheet := range book.Sheets {
		if choices.Sheet != "" && strings.EqualFold(sheet.Name, choices.Sheet) {
			return sheet, nil
		}
		names = append(names, text.Quote(sheet.Name))
		score := 0
		if !fleetSheets.Says(sheet.Name) {
			g := newGrid(sheet, orderRules, choices.Columns)
			if score = 1 + len(g.rows); slices.ContainsFunc(g.columns, func(c *column) bool { return isPosition(c.role) }) {
				score = table.MaxRows + 1 + min(len(g.rows), 3) // of two lists, the first; a depot's own sheet is shorter
			}
		}
		if score > bestScore {
			best, bestScore = sheet, score
		}
	}
	if choices.Sheet != "" {
		return nil, fmt.Errorf("there is no sheet %s; the sheets are %s", text.Quote(choices.Sheet), strings.Join(names, ", "))
	}
	return best, nil
}

// FleetSheet returns the workbook's sheet of vehicles, or nil.
func FleetSheet(book *table.Book) *table.Sheet {
	for _, sheet := range book.Sheets {
		if fleetSheets.Says(sheet.Name) && len(sheet.Rows) > 1 && len(book.Sheets) > 1 {
			return sheet
		}
	}
	return nil
}

// secondGuess holds the headers' hints against the cells under them.
func (l *List) secondGuess() {
	for _, c := range l.columns {
		words := table.Words(c.header)
		switch {
		case c.role == Other && (c.unit.Quantity == table.Weight || c.unit.Quantity == table.Volume) && len(words) == 1:
			c.role = Demand
		case c.role == Other && mentions(timeWords, words) && l.anyCell(c, isSpan):
			c.role = Window
		case c.role == Other && slices.Contains(words, "x") && slices.Contains(words, "y") && l.anyCell(c, isPair):
			c.role = XY
		case c.role == LatLon && !l.anyCell(c, isPair):
			c.role = Other
			if l.first(Name) == nil && l.anyCell(c, func(string) bool { return true }) {
				c.role = Name
			}
		case c.role == LatLon && slices.IndexFunc(words, longitudes.Says) < slices.IndexFunc(words, latitudes.Says):
			c.role = LonLat
		case c.role == DepotFlag && !l.anyCell(c, func(cell string) bool {
			return depotWords.Says(cell) || mentions(depotWords, words) && table.Yes.Says(cell)
		}):
			c.role = Other
		case c.role == Opens && l.anyCell(c, isSpan):
			c.role = Window
		case (c.role == Service || c.role == Opens || c.role == Closes) && !l.anyCell(c, couldBeTime) && l.anyCell(c, func(string) bool { return true }):
			c.role = Other // "Service: express", "From: Leeds", "Due: 2026-12-18"
		}
	}
	for _, role := range []Role{ID, Name} {
		for i, c := range l.all(role) {
			if i > 0 {
				c.role = Other
			}
		}
	}
	l.preferOneKindOfPosition()
}

var latitudes, longitudes = words(latitudeWords), words(longitudeWords + "long")

func (l *List) preferOneKindOfPosition() {
	var kept []Role
	for _, kind := range [][]Role{{Latitude, Longitude}, {LatLon}, {LonLat}, {X, Y}, {XY}} {
		if kept == nil && l.first(kind[0]) != nil && l.first(kind[len(kind)-1]) != nil {
			kept = kind
		}
	}
	for _, c := range l.columns {
		if kept != nil && isPosition(c.role) && !slices.Contains(kept, c.role) {
			c.role = Other
		}
	}
}

// anyCell tests the first few hundred cells that are not blank.
func (l *List) anyCell(c *column, test func(string) bool) bool {
	tested := 0
	for i := 0; i < len(l.rows) && (tested < 300 || c.role == DepotFlag); i++ {
		if cell := l.rows[i].Cell(c.index); !table.IsBlank(cell) {
			if tested++; test(cell) {
				return true
			}
		}
	}
	return false
}

func isPair(cell string) bool {
	_, _, _, err := table.Pair(cell)
	return err == nil
}

func isSpan(cell string) bool {
	windows, err := table.Windows(cell, table.Unit{})
	return err == nil && len(windows) > 0
}

func couldBeTime(cell string) bool {
	isDate := table.DateIn(cell+" ") != "" && !strings.Contains(cell, ":")
	return strings.ContainsAny(cell, "0123456789") && !isDate
}

// Layout is what was detected, for the user to check.
type Layout struct {
	Sheet     string
	Separator rune
	HeaderRow int
	Headers   []string
	Roles     []Role
	// Rows holds the first rows of data, of RowCount in all.
	Rows     [][]string
	RowCount int
}

// Layout describes the list.
func (l *List) Layout() Layout {
	layout := Layout{Sheet: l.sheet.Name, Separator: l.sheet.Separator, HeaderRow: l.headerRow, RowCount: len(l.rows)}
	for _, c := range l.columns {
		layout.Headers, layout.Roles = append(layout.Headers, c.header), append(layout.Roles, c.role)
	}
	for _, row := range l.rows[:min(len(l.rows), 20)] {
		cells := make([]string, len(l.columns))
		copy(cells, row.Cells)
		layout.Rows = append(layout.Rows, cells)
	}
	return layout
}
