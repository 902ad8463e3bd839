package orders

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

// Reading is an order list as a problem, which still lacks a fleet and perhaps a depot.
type Reading struct {
	Problem  *vrp.Problem
	Warnings []string
	// HasDemand says that the list has a column of demands.
	HasDemand bool
	// AddressColumns index Problem.ExtraColumns.
	AddressColumns []int
}

// listReader turns rows into nodes.
type listReader struct {
	*List
	position                            positionColumns
	windows                             *windowColumns
	id, name, service, priority, isHome *column
	demands, extras                     []*column
	notes                               remarks
}

var (
	totalWords = words("total totals sum summe gesamt итого всего somme suma soma")
	// levels are the words for priorities 0 to 3.
	levels = []table.Vocabulary{
		words("low baja baixa basse niedrig низкий"), words("normal medium media moyenne normale mittel обычный средний"),
		words("high alta haute hoch высокий"), words("urgent urgente dringend срочный срочно"),
	}
)

// Read interprets every row, or names the first cell that it cannot. With
// byAddress, a list without coordinates is taken to be on the globe, and so on the clock.
func (l *List) Read(byAddress bool) (*Reading, error) {
	position, err := l.positionColumns()
	if err := errors.Join(err, l.checkWidths()); err != nil {
		return nil, err
	}
	r := &listReader{
		List: l, position: position, windows: newWindowColumns(l.grid), demands: l.all(Demand),
		id: l.first(ID), name: l.first(Name), service: l.first(Service), priority: l.first(Priority), isHome: l.first(DepotFlag),
	}
	if len(r.demands) > vrp.MaxDimensions {
		return nil, fmt.Errorf("the columns %s all look like demands, and %d is the limit: name those to leave out (--column)", headersOf(r.demands), vrp.MaxDimensions)
	}
	p := &vrp.Problem{Space: position.space, Rounding: vrp.Exact, Nodes: make([]vrp.Node, 0, len(l.rows)+1)}
	p.Clock = p.Space == vrp.Globe || byAddress && p.Space == vrp.Nowhere || showClock(l.grid, append(r.windows.all(), l.all(Service)...))
	r.windows.abstract = !p.Clock
	reading := &Reading{Problem: p, HasDemand: len(r.demands) > 0}
	r.chooseExtras(reading)
	var rows []int
	for _, row := range l.rows {
		node, err := r.readNode(row)
		switch {
		case r.repeatsHeader(row):
			r.notes.note("this repeats the header, and is left out.", row.Number)
			continue
		case slices.ContainsFunc(row.Cells, totalWords.Says) && (err != nil || node.Unplaced != "" || isSumOf(&node, p.Nodes)):
			r.notes.note(totalsLeftOut, row.Number)
			continue
		case err != nil:
			return nil, err
		}
		p.Nodes, rows = append(p.Nodes, node), append(rows, row.Number)
	}
	if len(p.Nodes) == 0 {
		return nil, errors.New("the table has no rows of orders")
	}
	for _, c := range r.demands {
		p.Dimensions = append(p.Dimensions, vrp.Dimension{Name: c.header, Unit: c.unit.Symbol})
	}
	r.settleIDs(p.Nodes, rows)
	r.noteStrays(p, rows)
	r.notes.noteDoubts(l.grid)
	reading.Warnings = r.notes.warnings()
	return reading, nil
}

func (r *listReader) chooseExtras(reading *Reading) {
	for _, c := range r.columns {
		if c.role == Address {
			reading.AddressColumns = append(reading.AddressColumns, len(r.extras))
		}
		if c.role == Other || c.role == Address || c.role == ID && c != r.id || c.role == Name && c != r.name {
			r.extras = append(r.extras, c)
			reading.Problem.ExtraColumns = append(reading.Problem.ExtraColumns, c.header)
		}
		if c.role == Other && mentions(timeWords, table.Words(c.header)) && r.anyCell(c, func(cell string) bool { return strings.Contains(cell, ":") }) {
			r.notes.add(fmt.Sprintf("Column %s holds times, but is not used for planning.", text.Quote(c.header)))
		}
	}
}

const totalsLeftOut = "this is a row of totals, and is left out."

func (r *listReader) repeatsHeader(row table.Row) bool {
	return len(r.columns) > 1 && !slices.ContainsFunc(r.columns, func(c *column) bool { return row.Cell(c.index) != c.header && row.Cell(c.index) != "" })
}

// isSumOf tells a row of totals from a customer who is called Total.
func isSumOf(node *vrp.Node, before []vrp.Node) bool {
	var sum vrp.Load
	for i := range before {
		sum += before[i].DemandIn(0)
	}
	return len(before) > 2 && sum == node.DemandIn(0)
}

func (r *listReader) readNode(row table.Row) (vrp.Node, error) {
	cell := &cells{grid: r.grid, row: row}
	node := vrp.Node{ID: cell.text(r.id), Name: cell.text(r.name), Service: cell.minutes(r.service, table.Minute), Windows: r.windows.read(cell, &r.notes)}
	r.position.read(cell, &node)
	loaded := false
	for _, c := range r.demands {
		node.Demand = append(node.Demand, vrp.LoadOf(cell.amount(c)))
		loaded = loaded || node.Demand[len(node.Demand)-1] > 0
	}
	if node.Priority = slices.IndexFunc(levels, func(level table.Vocabulary) bool { return level.Says(cell.text(r.priority)) }); node.Priority < 0 {
		node.Priority = cell.count(r.priority, vrp.MaxPriority)
	}
	for _, c := range r.extras {
		node.Extra = append(node.Extra, cell.text(c))
	}
	if node.Depot = r.isDepot(cell, loaded); node.Depot {
		if loaded {
			r.notes.note("this is a depot, so its demand is left out.", row.Number)
		}
		MakeDepot(&node)
	} else if len(r.demands) == 0 {
		node.Demand = []vrp.Load{vrp.LoadOf(1)}
	} else if !slices.ContainsFunc(r.demands, func(c *column) bool { return !cell.isBlank(c) }) {
		r.notes.note("no demand is given, so 0 is taken.", row.Number)
	}
	return node, cell.err
}

// settleIDs makes every ID present and unique, since plans refer to them. A row
// without one goes by its name, or else by its place in the list.
func (r *listReader) settleIDs(nodes []vrp.Node, rows []int) {
	given, kept, uses := map[string]bool{}, map[string]bool{}, map[string]int{}
	for i := range nodes {
		given[nodes[i].ID] = true
	}
	for i := range nodes {
		own := nodes[i].ID
		base := cmp.Or(own, nodes[i].Name, strconv.Itoa(i+1))
		if uses[base]++; own != "" && !kept[own] {
			kept[own] = true
			continue
		} else if own != "" {
			r.notes.note(`the ID was used before, so it gets a suffix, such as "#2".`, rows[i])
		}
		id := base
		for suffix := max(2, uses[base]); given[id]; suffix++ {
			id = fmt.Sprintf("%s#%d", base, suffix)
		}
		nodes[i].ID, given[id] = id, true
	}
}

func (r *listReader) noteStrays(p *vrp.Problem, rows []int) {
	if p.Space != vrp.Globe {
		return
	}
	middle, ok := Middle(p.Nodes)
	for i := range p.Nodes {
		if ok && p.Nodes[i].Unplaced == "" && LooksSwapped(p.Nodes[i].Point, middle) {
			r.notes.note("this lies far from the rest, but would not with latitude and longitude swapped.", rows[i])
		}
	}
}
