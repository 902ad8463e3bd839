package orders

import (
	"slices"

	"github.com/xuri/excelize/v2"

	"beamroute/solver/format/internal/table"
)

// tablesAbreast finds the tables that stand side by side, with an empty column between them.
func tablesAbreast(sheet *table.Sheet) []subtable {
	starts := startsAbreast(sheet)
	if len(starts) == 1 {
		return []subtable{{sheet, "A"}}
	}
	var tables []subtable
	for i, end := range append(slices.Clone(starts[1:]), table.MaxColumns) {
		letter, _ := excelize.ColumnNumberToName(starts[i] + 1) // the width is within its range
		tables = append(tables, subtable{columnsOf(sheet, starts[i], end), letter})
	}
	return tables
}

// startsAbreast returns the index of each table's first column.
func startsAbreast(sheet *table.Sheet) []int {
	const maxRows, maxGaps = 200, 6
	top := *sheet
	top.Rows = top.Rows[:min(len(top.Rows), maxRows)]
	blocks := blocksOf(&top)
	starts := []int{0}
	for i := 1; i < len(blocks) && i <= maxGaps; i++ {
		end := table.MaxColumns
		if i+1 < len(blocks) {
			end = blocks[i+1]
		}
		left, right := columnsOf(&top, starts[len(starts)-1], blocks[i]), columnsOf(&top, blocks[i], end)
		if areApart(lookAt(left, Choices{}), lookAt(right, Choices{})) {
			starts = append(starts, blocks[i])
		}
	}
	return starts
}

// blocksOf returns the first of each run of columns that are not empty.
func blocksOf(sheet *table.Sheet) []int {
	var isFilled []bool
	for _, row := range sheet.Rows {
		isFilled = append(isFilled, make([]bool, max(0, len(row.Cells)-len(isFilled)))...)
		for i, cell := range row.Cells {
			isFilled[i] = isFilled[i] || cell != ""
		}
	}
	var blocks []int
	for i := range isFilled {
		if isFilled[i] && (i == 0 || !isFilled[i-1]) {
			blocks = append(blocks, i)
		}
	}
	return blocks
}

// areApart tells two tables from one with a gap for the eye: one lists places, and the other
// lists vehicles, or places in the same way.
func areApart(left, right sheetLook) bool {
	isFleet := func(s sheetLook) bool { return s.likenessToFleet() > 0 }
	if !left.hasPlaces() || !right.hasPlaces() {
		return left.hasPlaces() && isFleet(right) && !right.fitsBeside(left) ||
			right.hasPlaces() && isFleet(left) && !left.fitsBeside(right)
	}
	isEnd := func(c *column) bool { return endOf(c) != eitherEnd }
	hasEnds := slices.ContainsFunc(slices.Concat(left.asOrders.columns, right.asOrders.columns), isEnd)
	isRepeated := headersOf(left.asOrders.columns) == headersOf(right.asOrders.columns)
	isShorter := left.hasPositions() && right.hasPositions() && len(left.asOrders.rows) != len(right.asOrders.rows)
	return !hasEnds && (isRepeated || isShorter)
}

// fitsBeside finds the likes of "Vehicle" and "Weight" that go on for as long as the orders do: they are theirs.
func (s sheetLook) fitsBeside(orders sheetLook) bool {
	return len(s.asFleet.rows) == len(orders.asOrders.rows) && s.asOrders.fills(Demand) && !orders.asOrders.fills(Demand)
}

// columnsOf returns a sheet's columns from start up to end, without the rows that are empty there.
func columnsOf(sheet *table.Sheet, start, end int) *table.Sheet {
	part := *sheet
	part.Rows = nil
	for _, row := range sheet.Rows {
		if start > 0 && len(part.Rows) > 1 && row.Cell(start) == "" && saysTotal(row) {
			continue // its label is in the table to the left
		}
		row.Cells = row.Cells[min(start, len(row.Cells)):min(end, len(row.Cells))]
		row.Values = row.Values[min(start, len(row.Values)):min(end, len(row.Values))]
		if slices.ContainsFunc(row.Cells, func(cell string) bool { return cell != "" }) {
			part.Rows = append(part.Rows, row)
		}
	}
	return &part
}
