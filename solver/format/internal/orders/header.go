package orders

import (
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"beamroute/solver/format/internal/heading"
	"beamroute/solver/format/internal/table"
)

// headerBlock is the header of a table, which may take several rows: groups above
// it, or units, names for a program and descriptions below it.
type headerBlock struct {
	// main gives the columns their names. rows has it too.
	main table.Row
	rows []table.Row
	// descriptions are the rows of sentences under it.
	descriptions []table.Row
	// end is the index of the first row of data.
	end int
}

func (b headerBlock) width() int {
	width := 0
	for _, row := range b.rows {
		width = max(width, len(row.Cells))
	}
	return width
}

// cellsOf returns a column's different texts from the top down. A group that is written
// once reaches over the names that recur under it, as in "Pickup,,Delivery," over "X,Y,X,Y".
func (b headerBlock) cellsOf(index int) []string {
	var cells []string
	for _, row := range b.rows {
		at := index
		for row.Number < b.main.Number && at > 0 && row.Cell(at) == "" && b.recurs(at) {
			at--
		}
		if cell := strings.Join(strings.Fields(row.Cell(at)), " "); cell != "" && !slices.Contains(cells, cell) {
			cells = append(cells, cell)
		}
	}
	return cells
}

func (b headerBlock) recurs(index int) bool {
	cell := b.main.Cell(index)
	first := slices.Index(b.main.Cells, cell)
	return cell != "" && slices.Contains(b.main.Cells[first+1:], cell)
}

func (b headerBlock) column(index int) *column {
	c := &column{index: index, role: Other, header: strings.Join(strings.Fields(b.main.Cell(index)), " ")}
	cells := b.cellsOf(index)
	var whole heading.Heading
	var parts []heading.Heading
	for _, cell := range cells {
		h := readHeader(cell)
		describes := func(row table.Row) bool { return row.Cell(index) == cell && strings.Count(cell, " ") >= 3 }
		if cell != c.header && (isSentence(cell) || slices.ContainsFunc(b.descriptions, describes)) {
			c.allRows = slices.Concat(h, c.allRows)
			continue
		}
		whole = append(whole, h...)
		if cell == c.header {
			parts = slices.Insert(parts, 0, h)
		} else if c.header == "" || b.main.Number == b.rows[0].Number && len(b.descriptions) == 0 {
			parts = append(parts, h)
		}
	}
	c.heading = whole
	c.allRows = append(c.allRows, whole...)
	c.readings = []heading.Heading{whole}
	if len(cells) > 1 && !whole.Has("billing", "depot", "record") {
		c.readings = append(c.readings, parts...)
	}
	if len(cells) > 0 && (c.header == "" || len(b.rows) > 1 && b.recurs(index)) {
		c.header = strings.Join(cells[:min(len(cells), 2)], " ")
	}
	if c.header == "" {
		letters, _ := excelize.ColumnNumberToName(index + 1) // the width is within its range
		c.header = "Column " + letters
	}
	return c
}
