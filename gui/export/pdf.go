package export

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"beamroute/gui/internal/render"
	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

// mostSheets bounds a PDF, which is held in memory with a map for each route.
const mostSheets = 1000

// driverSheets writes an overview, and then a sheet for each route.
type driverSheets struct {
	*pages
	doc     *format.Document
	scene   *render.Scene
	painter render.Painter
	// timed says that the problem has times worth printing.
	timed bool
}

func writePDF(w io.Writer, doc *format.Document, options Options) error {
	if len(doc.Plan.Routes) > mostSheets {
		return fmt.Errorf("%d routes is past the limit of %d for driver sheets", len(doc.Plan.Routes), mostSheets)
	}
	scene, err := sceneOf(doc, options)
	if err != nil {
		return err
	}
	s := &driverSheets{pages: newPages(doc.Problem.Name), doc: doc, scene: scene, timed: doc.Problem.Clock || doc.Problem.HasTimeLimits()}
	s.overview()
	for route := range scene.Report.Routes {
		s.sheet(route)
	}
	return s.Output(w)
}

func (s *driverSheets) overview() {
	p, report, ink := s.doc.Problem, s.scene.Report, render.Light
	s.continued = "Overview"
	s.AddPage()
	s.write(p.Name, "B", 18, ink.Ink)
	s.write(fmt.Sprintf("Routes: %d. Distance: %s. Cost: %.2f. %s.", len(report.Routes), p.FormatDistance(report.Distance), report.Cost, s.doc.Summary()), "", 10, ink.Faint)
	if !report.Complete() {
		s.write(format.Verdict(report)+".", "B", 10, ink.Danger)
	}
	s.picture(paint(&s.painter, s.scene, s.scene.Fit(728, 470)))
	var rows []tableRow
	for i := range report.Routes {
		route := &report.Routes[i]
		vehicle := route.Vehicle
		if len(route.Violations) > 0 {
			vehicle += " (breaks a limit)"
		}
		rows = append(rows, tableRow{
			cells:    []string{strconv.Itoa(i + 1), vehicle, strconv.Itoa(len(s.doc.Plan.Routes[i].Stops)), p.FormatLoads(route.Load), p.FormatDistance(route.Distance), s.hours(route)},
			troubled: len(route.Violations) > 0, swatch: ink.Route(s.scene.Colours.Routes[i]),
		})
	}
	s.table([]tableColumn{{"Route", "R", 14}, {"Vehicle", "L", 0}, {"Stops", "R", 16}, {"Load", "R", 44}, {"Distance", "R", 28}, {s.ifTimed("Hours"), "R", 34}}, rows)
	if len(report.Unserved) == 0 {
		return
	}
	rows = nil
	for _, left := range report.Unserved {
		rows = append(rows, tableRow{cells: []string{stopName(&p.Nodes[left.Node]), left.Reason}})
	}
	s.table([]tableColumn{{"Unserved", "L", 60}, {"Reason", "L", 0}}, rows)
}

func (s *driverSheets) ifTimed(text string) string {
	if !s.timed {
		return ""
	}
	return text
}

func (s *driverSheets) hours(route *vrp.RouteReport) string {
	return s.ifTimed(s.doc.Problem.FormatWindow(vrp.Window{Open: route.Visits[0].Departure, Close: route.Visits[len(route.Visits)-1].Departure}))
}

func stopName(node *vrp.Node) string {
	if node.Name == "" || node.Name == node.ID {
		return node.ID
	}
	return node.Name + " (" + node.ID + ")"
}

func (s *driverSheets) sheet(index int) {
	p, route, ink := s.doc.Problem, &s.scene.Report.Routes[index], render.Light
	s.continued = fmt.Sprintf("Route %d", index+1)
	if p.Fleet[s.doc.Plan.Routes[index].VehicleType].Name != "" {
		s.continued += ": " + route.Vehicle
	}
	s.AddPage()
	s.write(s.continued, "B", 18, ink.Ink)
	s.write(fmt.Sprintf("Stops: %d. Distance: %s. Load: %s. %s", len(s.doc.Plan.Routes[index].Stops), p.FormatDistance(route.Distance), p.FormatLoads(route.Load), s.hours(route)), "", 10, ink.Faint)
	for _, violation := range route.Violations {
		s.write("Limit broken: "+violation.Text, "B", 10, ink.Danger)
	}
	alone := *s.scene
	alone.Focus, alone.Alone = index+1, true
	s.picture(paint(&s.painter, &alone, render.FitPoints(alone.Course(index), 728, 380)))
	columns := []tableColumn{{"No.", "R", 11}, {"Stop", "L", 0}, {"Arrive", "R", 14}, {"Leave", "R", 14}, {"Window", "R", 24}, {"Deliver", "R", 29}, {"On board", "R", 30}, {"Leg", "R", 18}}
	var rows []tableRow
	for sequence := range route.Visits {
		rows = append(rows, s.visitRow(route, sequence))
	}
	if !s.timed {
		columns = slices.Delete(columns, 2, 5)
	}
	s.table(columns, rows)
}

func (s *driverSheets) visitRow(route *vrp.RouteReport, sequence int) tableRow {
	p, visit := s.doc.Problem, &route.Visits[sequence]
	node := &p.Nodes[visit.Node]
	name := stopName(node)
	var windows []string
	for _, window := range node.Windows {
		windows = append(windows, p.FormatWindow(window))
	}
	for i, extra := range node.Extra[:min(len(node.Extra), len(p.ExtraColumns))] {
		if extra != "" && !node.Depot {
			name += " · " + p.ExtraColumns[i] + ": " + extra
		}
	}
	cells := []string{
		strconv.Itoa(sequence), name, p.FormatTime(visit.Arrival), p.FormatTime(visit.Departure), strings.Join(windows, " "),
		p.FormatLoads(node.Demand), p.FormatLoads(visit.Load), p.FormatDistance(visit.Leg),
	}
	if sequence == 0 {
		cells[0], cells[2], cells[4], cells[5], cells[7] = "Start", "", "", "", ""
	} else if node.Depot {
		cells[0], cells[3], cells[4], cells[5], cells[6] = "End", "", "", "", ""
	}
	if !s.timed {
		cells = slices.Delete(cells, 2, 5)
	}
	return tableRow{cells: cells, troubled: !node.Depot && slices.ContainsFunc(route.Violations, func(v vrp.Violation) bool { return v.Node == visit.Node })}
}
