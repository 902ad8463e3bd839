package format

import (
	"encoding/csv"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"

	"beamroute/solver/vrp"
)

// CSVOptions shapes the route plan CSV. The zero value writes the whole plan
// with commas and decimal points.
type CSVOptions struct {
	// Semicolons separates by semicolons and writes decimal commas.
	Semicolons bool
	// Route, from 1, keeps only that route's rows.
	Route int
}

// WriteCSV writes the route plan: a row for each visit, then one for each
// unserved stop. It starts with a byte-order mark, which Excel needs.
func WriteCSV(w io.Writer, p *vrp.Problem, plan vrp.Plan, options CSVOptions) error {
	report, err := vrp.Evaluate(p, plan)
	if err != nil {
		return err
	}
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	if options.Semicolons {
		out.Comma = ';'
	}
	write := func(rows ...[]cell) {
		for _, row := range rows {
			record := make([]string, len(row))
			for i, c := range row {
				record[i] = options.text(c)
			}
			_ = out.Write(record) // the writer keeps its first error
		}
	}
	table := planTable{p: p, report: report}
	write(table.header())
	for i := range report.Routes {
		if options.Route == 0 || options.Route == i+1 {
			write(table.routeRows(i)...)
		}
	}
	if options.Route == 0 {
		write(table.unservedRows()...)
	}
	out.Flush()
	return out.Error()
}

func (o CSVOptions) text(c cell) string {
	switch c.kind {
	case textCell, clockCell:
		return guardFormula(c.text)
	case measureCell:
		c.number = math.Round(c.number*1e6) / 1e6
	case numberCell:
	}
	digits := strconv.FormatFloat(c.number, 'f', -1, 64)
	if o.Semicolons {
		return strings.Replace(digits, ".", ",", 1)
	}
	return digits
}

var negativeNumber = regexp.MustCompile(`^-\d+([.,]\d+)?$`)

// guardFormula puts an apostrophe before text that a spreadsheet would run.
func guardFormula(s string) string {
	trimmed := strings.TrimLeft(s, " \t\r\n")
	if trimmed != "" && strings.ContainsRune("=+-@＝＋－＠", []rune(trimmed)[0]) && !negativeNumber.MatchString(s) {
		return "'" + s
	}
	return s
}
