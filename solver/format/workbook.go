package format

import (
	"errors"
	"io"
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// workbook writes sheets of typed cells. It keeps its first error for write.
type workbook struct {
	file   *excelize.File
	header int
	styles map[cellKind]int
	sheets int
	err    error
}

func newWorkbook() (*workbook, error) {
	b := &workbook{file: excelize.NewFile(), styles: map[cellKind]int{}}
	style := func(s excelize.Style) int {
		id, err := b.file.NewStyle(&s)
		b.err = errors.Join(b.err, err)
		return id
	}
	const textFormat, twoDecimals = 49, 2 // built into every workbook
	b.header = style(excelize.Style{Font: &excelize.Font{Bold: true}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"DFE7F5"}}})
	b.styles[textCell] = style(excelize.Style{NumFmt: textFormat})
	b.styles[measureCell] = style(excelize.Style{NumFmt: twoDecimals})
	b.styles[clockCell] = style(excelize.Style{CustomNumFmt: new("[h]:mm")})
	return b, b.err
}

// addSheet takes the first row for a header. With textIDs, what is later typed
// into the first column stays text too, and keeps its leading zeros.
func (b *workbook) addSheet(name string, rows [][]cell, textIDs bool) {
	if b.sheets++; b.sheets == 1 {
		b.err = errors.Join(b.err, b.file.SetSheetName("Sheet1", name))
	} else if _, err := b.file.NewSheet(name); err != nil {
		b.err = errors.Join(b.err, err)
	}
	if b.err == nil {
		b.err = b.stream(name, rows, textIDs)
	}
}

func (b *workbook) stream(name string, rows [][]cell, textIDs bool) error {
	out, err := b.file.NewStreamWriter(name)
	if err != nil {
		return err
	}
	for column := range rows[0] {
		width := 7
		for _, row := range rows[:min(len(rows), 200)] {
			if column < len(row) {
				width = max(width, utf8.RuneCountInString(row[column].text))
			}
		}
		err = errors.Join(err, out.SetColWidth(column+1, column+1, float64(min(width, 70)+3)))
	}
	if textIDs {
		err = errors.Join(err, out.SetColStyle(1, 1, b.styles[textCell]))
	}
	err = errors.Join(err, out.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	for i := 0; i < len(rows) && err == nil; i++ {
		values := make([]any, len(rows[i])) // the library's own type
		for column, c := range rows[i] {
			if c != (cell{}) {
				values[column] = b.typed(c, i == 0)
			}
		}
		err = out.SetRow("A"+strconv.Itoa(i+1), values)
	}
	return errors.Join(err, out.Flush())
}

func (b *workbook) typed(c cell, isHeader bool) excelize.Cell {
	switch {
	case isHeader:
		return excelize.Cell{StyleID: b.header, Value: c.text}
	case c.kind == textCell:
		return excelize.Cell{StyleID: b.styles[textCell], Value: c.text}
	case c.kind == clockCell:
		return excelize.Cell{StyleID: b.styles[clockCell], Value: math.Round(c.number) / (24 * 60)}
	}
	return excelize.Cell{StyleID: b.styles[c.kind], Value: c.number}
}

func (b *workbook) write(w io.Writer) error {
	if b.err == nil {
		b.err = b.file.Write(w)
	}
	return errors.Join(b.err, b.file.Close())
}
