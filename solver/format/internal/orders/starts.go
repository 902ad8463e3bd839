package orders

import (
	"math"
	"strconv"

	"beamroute/solver/message"
	"beamroute/solver/vrp"
)

var startRoles = []Role{Latitude, Longitude, LatLon, X, Y}

// startColumns say by a position where each vehicle starts. Their space is Nowhere if there are none.
func (t *FleetTable) startColumns() positionColumns {
	start, err := newPositionColumns(t.grid, false)
	if err != nil {
		return positionColumns{space: vrp.Nowhere}
	}
	return start
}

// doubtStarts leaves half a position unused, and a whole one beside a column that names the depot.
func (t *FleetTable) doubtStarts() {
	for _, c := range t.allOf(startRoles...) {
		switch {
		case c.named:
		case t.fills(homeDepot) && t.first(homeDepot).trust == sure:
			c.explain()
		case c.role != LatLon && !t.has(partner(c.role)):
			c.demote()
		}
	}
}

// Starts returns a depot for each different position at which the table starts vehicles, in a space.
func (t *FleetTable) Starts(space vrp.Space) []vrp.Node {
	start := t.startColumns()
	var depots []vrp.Node
	seen := map[vrp.Point]bool{}
	for _, row := range t.rows {
		if start.space != space || space == vrp.Nowhere {
			break
		}
		cell := &cells{grid: t.grid, row: row}
		var node vrp.Node
		start.read(cell, &node)
		if len(cell.faults) == 0 && node.Unplaced == "" && !seen[node.Point] {
			seen[node.Point] = true
			node.ID = "start " + strconv.Itoa(len(depots)+1)
			depots = append(depots, node)
		}
	}
	return depots
}

// depotAtStart returns the depot that is nearest to a row's position, and says so if it is not there.
func (r *fleetReader) depotAtStart(cell *cells) int {
	const nearKm = 0.2
	var node vrp.Node
	r.start.read(cell, &node)
	nearest, km := r.depots[0], math.Inf(1)
	for _, depot := range r.depots {
		at := r.p.Nodes[depot].Point
		distance := math.Hypot(node.X-at.X, node.Y-at.Y)
		if r.start.space == vrp.Globe {
			distance = vrp.GreatCircle(node.Point, at)
		}
		if distance < km {
			nearest, km = depot, distance
		}
	}
	if km > nearKm && len(cell.faults) == 0 && (node.Unplaced == "" || len(r.depots) > 1) {
		column := r.allOf(startRoles...)[0]
		r.notes.note(message.New("orders.start_elsewhere", column.figure()), cell.row.Number)
	}
	return nearest
}
