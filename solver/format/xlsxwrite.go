package format

import (
	"io"
	"slices"
	"strings"

	"beamroute/solver/vrp"
)

// WriteXLSX writes a workbook with the sheets Summary, Stops and Unserved.
func WriteXLSX(w io.Writer, p *vrp.Problem, plan vrp.Plan) error {
	report, err := vrp.Evaluate(p, plan)
	if err != nil {
		return err
	}
	book, err := newWorkbook()
	if err != nil {
		return err
	}
	table := planTable{p: p, report: report}
	stops, unserved := [][]cell{table.header()}, append([][]cell{table.header()}, table.unservedRows()...)
	for i := range report.Routes {
		stops = append(stops, table.routeRows(i)...)
	}
	for i, row := range unserved { // without the columns that only a visit has
		unserved[i] = slices.Concat(row[4:9], row[14:15+len(p.ExtraColumns)])
	}
	unserved[0][5] = words("reason")
	book.addSheet("Summary", table.summaryRows(plan), false)
	book.addSheet("Stops", stops, false)
	book.addSheet("Unserved", unserved, false)
	return book.write(w)
}

// summaryRows has a row for each route, and one of totals.
func (t planTable) summaryRows(plan vrp.Plan) [][]cell {
	header := mapped(strings.Fields("route vehicle stops distance cost departure end duration"), words)
	for d := range t.p.DimensionCount() {
		if header = append(header, words("load")); d < len(t.p.Dimensions) {
			header[len(header)-1].text += ": " + t.p.Dimensions[d].Name
		}
	}
	rows := [][]cell{append(header, words("note"))}
	stops, duration, loads := 0, 0.0, make([]vrp.Load, t.p.DimensionCount())
	loadCells := func(loads []vrp.Load) []cell {
		return mapped(loads, func(l vrp.Load) cell { return number(l.Float()) })
	}
	for i, route := range t.report.Routes {
		row := []cell{
			number(float64(i + 1)), words(route.Vehicle), number(float64(len(plan.Routes[i].Stops))), measure(route.Distance), measure(route.Cost),
			t.moment(route.Visits[0].Departure), t.moment(route.Visits[len(route.Visits)-1].Departure), t.moment(route.Duration),
		}
		rows = append(rows, append(append(row, loadCells(route.Load)...), words(faultsOf(&route))))
		stops, duration = stops+len(plan.Routes[i].Stops), duration+route.Duration
		for d, load := range route.Load {
			loads[d] += load
		}
	}
	total := []cell{words("total"), {}, number(float64(stops)), measure(t.report.Distance), measure(t.report.Cost), {}, {}, t.moment(duration)}
	return append(rows, append(append(total, loadCells(loads)...), words(Verdict(t.report))))
}
