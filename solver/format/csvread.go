package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/format/internal/text"
	"beamroute/solver/vrp"
)

// planColumns locates the columns of a route plan that define the plan.
type planColumns struct{ route, vehicle, sequence, kind, id int }

func findPlanColumns(rows []table.Row) (columns planColumns, body []table.Row, ok bool) {
	for i, row := range rows[:min(len(rows), 20)] {
		find := func(name string) int {
			return slices.IndexFunc(row.Cells, func(cell string) bool { return strings.EqualFold(cell, name) })
		}
		columns = planColumns{find("route"), find("vehicle"), find("sequence"), find("type"), find("id")}
		if min(columns.route, columns.sequence, columns.kind, columns.id) >= 0 {
			return columns, rows[i+1:], true
		}
	}
	return columns, nil, false
}

// plannedVisit is a row of type "stop".
type plannedVisit struct {
	route, sequence            float64
	stop, vehicleType, vehicle int
	row                        int
}

// parsePlanCSV reads back what WriteCSV wrote, in any order of rows.
func parsePlanCSV(source string, p *vrp.Problem) (vrp.Plan, error) {
	var plan vrp.Plan
	sheet, err := table.ParseDelimited(source)
	if err != nil {
		return plan, err
	}
	columns, rows, ok := findPlanColumns(sheet.Rows)
	if !ok {
		return plan, errors.New("this is neither a .sol file nor a route plan with the columns route, sequence, type and id")
	}
	reader := planReader{p: p, columns: columns, stops: stopsByID(p)}
	var visits []plannedVisit
	for _, row := range rows {
		switch kind := strings.ToLower(row.Cell(columns.kind)); kind {
		case "start", "end", "unserved":
		case "stop":
			visit, err := reader.visit(row)
			if err != nil {
				return plan, fmt.Errorf("row %d, %w", row.Number, err)
			}
			visits = append(visits, visit)
		default:
			return plan, fmt.Errorf(`row %d, column "type": %s is not start, stop, end or unserved`, row.Number, text.Quote(kind))
		}
	}
	slices.SortStableFunc(visits, func(a, b plannedVisit) int {
		return cmp.Or(cmp.Compare(a.route, b.route), cmp.Compare(a.sequence, b.sequence))
	})
	for i, visit := range visits {
		if i == 0 || visit.route != visits[i-1].route {
			plan.Routes = append(plan.Routes, vrp.Route{VehicleType: visit.vehicleType, Vehicle: visit.vehicle})
		}
		route := &plan.Routes[len(plan.Routes)-1]
		if route.VehicleType != visit.vehicleType {
			return plan, fmt.Errorf("row %d: route %v is given to two different vehicles", visit.row, visit.route)
		}
		route.Stops = append(route.Stops, visit.stop)
	}
	plan.ForgetNumbering()
	return plan, nil
}

type planReader struct {
	p       *vrp.Problem
	columns planColumns
	stops   map[string]int
}

const ambiguousID = -1

// stopsByID also knows each ID as a spreadsheet would save it again: guarded
// against running as a formula, or without its leading zeros.
func stopsByID(p *vrp.Problem) map[string]int {
	exact, loose := map[string]int{}, map[string]int{}
	note := func(ids map[string]int, id string, stop int) {
		if earlier, taken := ids[id]; taken && earlier != stop {
			stop = ambiguousID
		}
		ids[id] = stop
	}
	for _, stop := range p.Stops() {
		id := p.Nodes[stop].ID
		note(exact, guardFormula(id), stop)
		note(loose, id, stop)
		note(loose, strings.TrimLeft(id, "0"), stop)
	}
	for id, stop := range exact {
		loose[id] = stop
	}
	return loose
}

func (r planReader) visit(row table.Row) (plannedVisit, error) {
	visit := plannedVisit{row: row.Number}
	id := row.Cell(r.columns.id)
	stop, known := r.stops[id]
	if !known || id == "" {
		return visit, fmt.Errorf(`column "id": the problem has no stop %s`, text.Quote(id))
	} else if stop == ambiguousID {
		return visit, fmt.Errorf(`column "id": several stops have the ID %s`, text.Quote(id))
	}
	visit.stop = stop
	var err error
	if visit.route, err = ordinal(row.Cell(r.columns.route)); err != nil {
		return visit, fmt.Errorf(`column "route": %w`, err)
	}
	if visit.sequence, err = ordinal(row.Cell(r.columns.sequence)); err != nil {
		return visit, fmt.Errorf(`column "sequence": %w`, err)
	}
	vehicle := row.Cell(r.columns.vehicle)
	if visit.vehicleType, visit.vehicle = vehicleNamed(r.p, vehicle); visit.vehicleType < 0 {
		return visit, fmt.Errorf(`column "vehicle": the fleet has no vehicle %s`, text.Quote(vehicle))
	}
	return visit, nil
}

// ordinal takes fractions, so that a row can be typed in between two others.
func ordinal(cell string) (float64, error) {
	value, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	if err != nil || !(value >= 0 && value <= vrp.MaxFigure) {
		return 0, fmt.Errorf("%s is not a number from 0 up", text.Quote(cell))
	}
	return value, nil
}

// vehicleNamed undoes Problem.VehicleName. The type is -1 for an unknown name,
// unless the fleet has only one.
func vehicleNamed(p *vrp.Problem, name string) (vehicleType, vehicle int) {
	cut := strings.LastIndexByte(name, ' ')
	number, _ := strconv.Atoi(name[cut+1:])
	if number > vrp.MaxNodes*len(p.Fleet) {
		number = 0
	}
	if len(p.Fleet) > 1 {
		vehicleType = -1
	}
	for i := range p.Fleet {
		switch own := guardFormula(p.Fleet[i].Name); {
		case own != "" && strings.EqualFold(own, name):
			return i, 0
		case own != "" && number > 0 && cut > 0 && strings.EqualFold(own, name[:cut]):
			vehicleType, vehicle = i, number
		case own == "" && cut < 0 && number >= p.VehicleNumber(i, 0):
			vehicleType, vehicle = i, number-p.VehicleNumber(i, 0)+1
		}
	}
	return vehicleType, vehicle
}
