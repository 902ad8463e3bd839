package orders

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/format/internal/text"
	"beamroute/solver/vrp"
)

// Travel is the user's own table. Either part may be nil.
type Travel struct{ Distances, Times *vrp.Matrix }

// The roles in a table that has a row for each leg.
const (
	legFrom     Role = "from"
	legTo       Role = "to"
	legDistance Role = "distance"
	legTime     Role = "time"
)

var legRules = []rule{
	{role: legFrom, strong: words("from origin source von origen origem откуда")},
	{role: legTo, strong: words("to destination target nach destino куда")},
	{role: legTime, strong: words("time times duration min minutes seconds hours zeit dauer durée temps tiempo tempo время")},
	{role: legDistance, strong: words("distance distances km length meters metres miles entfernung distancia расстояние")},
}

// ReadTravel reads a square table, with or without IDs along its edges, or a
// list with the columns from, to and distance or time. A square table holds
// times if isTime is set or its corner says so.
func ReadTravel(sheet *table.Sheet, p *vrp.Problem, isTime bool, mark table.Mark) (Travel, error) {
	if len(p.Nodes) > vrp.MaxMatrixNodes {
		return Travel{}, fmt.Errorf("%d nodes is past the limit of %d for a travel table", len(p.Nodes), vrp.MaxMatrixNodes)
	}
	r := travelReader{p: p, nodes: map[string]int{}}
	for _, label := range []func(*vrp.Node) string{func(n *vrp.Node) string { return n.Name }, func(n *vrp.Node) string { return n.ID }} {
		for i := range p.Nodes {
			r.nodes[strings.ToLower(label(&p.Nodes[i]))] = i
		}
	}
	delete(r.nodes, "")
	var travel Travel
	var err error
	if g := newGrid(sheet, legRules, nil); g.first(legFrom) != nil && g.first(legTo) != nil && g.first(legFrom) != g.first(legTo) && len(g.columns) < 8 && (g.first(legDistance) != nil || g.first(legTime) != nil) {
		travel, err = r.readLegs(g, mark)
	} else {
		travel, err = r.readSquare(sheet, isTime, mark)
	}
	if err != nil {
		return travel, err
	}
	return travel, errors.Join(r.complete(travel.Distances), r.complete(travel.Times))
}

type travelReader struct {
	p *vrp.Problem
	// nodes finds a node by its ID or name, in lower case.
	nodes map[string]int
}

const unknown = -1

func (r travelReader) newMatrix() *vrp.Matrix {
	return &vrp.Matrix{Size: len(r.p.Nodes), Cells: slices.Repeat([]float64{unknown}, len(r.p.Nodes)*len(r.p.Nodes))}
}

func (r travelReader) readCell(cell *cells, c *column, isTime bool) float64 {
	switch {
	case cell.isBlank(c):
		return unknown
	case isTime:
		return cell.minutes(c, table.Minute)
	}
	distance := cell.amount(c)
	if c.unit.Quantity == table.Length && r.p.Space == vrp.Globe {
		distance *= c.unit.Size
	}
	return distance
}

func (r travelReader) readLegs(g *grid, mark table.Mark) (Travel, error) {
	g.settleMarks(mark, legDistance, legTime)
	var travel Travel
	for role, matrix := range map[Role]**vrp.Matrix{legDistance: &travel.Distances, legTime: &travel.Times} {
		if g.first(role) != nil {
			*matrix = r.newMatrix()
		}
	}
	for _, row := range g.rows {
		cell := &cells{grid: g, row: row}
		from, knownFrom := r.nodes[strings.ToLower(cell.text(g.first(legFrom)))]
		to, knownTo := r.nodes[strings.ToLower(cell.text(g.first(legTo)))]
		if !knownFrom || !knownTo {
			continue // a standing table may cover more customers than today's
		}
		if travel.Distances != nil {
			travel.Distances.Set(from, to, r.readCell(cell, g.first(legDistance), false))
		}
		if travel.Times != nil {
			travel.Times.Set(from, to, r.readCell(cell, g.first(legTime), true))
		}
		if cell.err != nil {
			return travel, cell.err
		}
	}
	return travel, g.checkWidths()
}

func (r travelReader) readSquare(sheet *table.Sheet, isTime bool, mark table.Mark) (Travel, error) {
	g := &grid{sheet: sheet, rows: sheet.Rows}
	for len(g.rows) > 1 && strings.Trim(g.rows[0].Cell(0), "0.,") != "" && strings.Join(g.rows[0].Cells[1:], "") == "" {
		g.rows = g.rows[1:] // a title
	}
	top := g.rows[0]
	corner, unit := recognise(top.Cell(0), legRules[2:])
	_, notNumber := table.Number(top.Cell(0), '.')
	labelled := notNumber != nil && (top.Cell(1) != "" && len(g.rows) > 1 && !table.IsBlank(top.Cell(0)) || top.Cell(0) == "")
	if isTime = isTime || corner == legTime || unit.Quantity == table.Duration; labelled {
		g.rows = g.rows[1:]
	} else if len(g.rows) != len(r.p.Nodes) {
		return Travel{}, fmt.Errorf("the table has %d rows and no IDs along its edges, but the problem has %d depots and stops", len(g.rows), len(r.p.Nodes))
	}
	var targets []int
	for i := range top.Cells {
		to, known := r.nodes[strings.ToLower(top.Cell(i))]
		if !labelled && i < len(r.p.Nodes) {
			g.columns, targets = append(g.columns, &column{index: i, header: r.p.Nodes[i].Label(), role: legDistance}), append(targets, i)
		} else if labelled && known && i > 0 {
			g.columns, targets = append(g.columns, &column{index: i, header: top.Cell(i), role: legDistance, unit: unit}), append(targets, to)
		}
	}
	g.settleMarks(mark, legDistance)
	matrix := r.newMatrix()
	for from, row := range g.rows {
		known := true
		if labelled {
			from, known = r.nodes[strings.ToLower(row.Cell(0))]
		} else if len(row.Cells) > len(r.p.Nodes) && row.Cell(len(r.p.Nodes)) != "" {
			return Travel{}, fmt.Errorf("row %d: it has more cells than the problem has depots and stops", row.Number)
		}
		cell := &cells{grid: g, row: row}
		for i := 0; known && i < len(targets); i++ {
			if targets[i] != from {
				matrix.Set(from, targets[i], r.readCell(cell, g.columns[i], isTime))
			}
		}
		if cell.err != nil {
			return Travel{}, cell.err
		}
	}
	if isTime {
		return Travel{Times: matrix}, nil
	}
	return Travel{Distances: matrix}, nil
}

// complete mirrors a table that gives each leg one way only. In any other, a
// gap is an error, since the way back may well differ.
func (r travelReader) complete(matrix *vrp.Matrix) error {
	if matrix == nil {
		return nil
	}
	oneWayOnly := true
	for i, cell := range matrix.Cells {
		from, to := i/matrix.Size, i%matrix.Size
		oneWayOnly = oneWayOnly && (from == to || cell == unknown || matrix.At(to, from) == unknown)
	}
	for from := range matrix.Size {
		for to := range matrix.Size {
			a, b := &r.p.Nodes[from], &r.p.Nodes[to]
			switch {
			case from == to:
				matrix.Set(from, to, 0)
			case matrix.At(from, to) != unknown:
			case oneWayOnly && matrix.At(to, from) != unknown:
				matrix.Set(from, to, matrix.At(to, from))
			case a.Unplaced != "" || b.Unplaced != "":
				matrix.Set(from, to, 0)
			default:
				return fmt.Errorf("the table has nothing from %s to %s; its IDs or names must be those of the orders", text.Quote(a.Label()), text.Quote(b.Label()))
			}
		}
	}
	return nil
}
