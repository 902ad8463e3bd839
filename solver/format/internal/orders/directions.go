package orders

import (
	"slices"
	"strings"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/message"
)

// direction is what a cell in a column of types says.
type direction int

const (
	unsaid direction = iota
	collects
	delivers
	unknownDirection
)

var (
	pickupCells   = table.WordsFor("pickup")
	deliveryCells = table.WordsFor("delivery")
)

// directionOf also reads the ticks under "Is pickup", and the C beside a D.
func directionOf(cell string, types *column) direction {
	switch {
	case table.IsBlank(cell) || depotWords.Says(cell):
		return unsaid
	case strings.EqualFold(cell, types.initials[0]):
		return delivers
	case strings.EqualFold(cell, types.initials[1]):
		return collects
	case isFlag(cell) && types.heading.Has("pickup") && !types.heading.Has("delivery"):
		if table.Yes.Says(cell) {
			return collects
		}
		return delivers
	case pickupCells.Says(cell) || strings.EqualFold(cell, "p") || strings.EqualFold(cell, "c") && types.offersC():
		return collects
	case deliveryCells.Says(cell) || strings.EqualFold(cell, "d"):
		return delivers
	case types.trust == unsure || types.named:
		return directionIn(cell)
	}
	return unknownDirection
}

// directionIn finds the one direction that a phrase such as "Supplier pickup" mentions.
func directionIn(cell string) direction {
	const maxWords = 4
	words := table.Words(cell)
	isPickup, isDelivery := slices.ContainsFunc(words, pickupCells.Says), slices.ContainsFunc(words, deliveryCells.Says)
	switch {
	case isPickup == isDelivery || len(words) > maxWords:
		return unknownDirection
	case isPickup:
		return collects
	}
	return delivers
}

// mentionsDirections asks for both, as a "Pickup point" among shops is a kind of shop.
func mentionsDirections(g *grid, c *column) bool {
	seen := map[direction]bool{}
	for _, cell := range g.sample(c) {
		seen[directionIn(cell)] = true
	}
	return seen[collects] && seen[delivers]
}

// saysDirection takes no initial for proof: a P may as well mean private.
func saysDirection(cell string) bool { return pickupCells.Says(cell) || deliveryCells.Says(cell) }

// namesDirections looks at every row, as one pickup may come after a thousand shops.
func namesDirections(g *grid, c *column) bool {
	seen := map[string]bool{}
	for _, row := range g.rows {
		cell := strings.ToLower(row.Cell(c.index))
		if seen[cell] || table.IsBlank(cell) {
			continue
		}
		if saysDirection(cell) {
			return true
		}
		seen[cell] = true
	}
	delete(seen, "depot")
	return len(seen) == 2 && seen["d"] && (seen["p"] || seen["c"] && c.offersC())
}

// offersC finds the headers under which a C is a collection: "D/C", and "Delivery or collection".
func (c *column) offersC() bool {
	words := table.Words(c.header)
	return slices.Contains(words, "c") && slices.Contains(words, "d") || c.heading.Has("pickup")
}

// onlyDirections needs no header: its cells say pickup or delivery, and nothing else.
func onlyDirections(g *grid, c *column) bool {
	isOther := func(cell string) bool { return directionOf(cell, c) == unknownDirection || isFlag(cell) }
	if g.anyCell(c, isOther) {
		return false
	}
	values := g.values(c)
	says := func(wanted direction) bool {
		return slices.ContainsFunc(values, func(cell string) bool { return directionOf(cell, c) == wanted })
	}
	return says(collects) && says(delivers) && !slices.ContainsFunc(values, isOther) && namesDirections(g, c)
}

// direction remembers its answers, as a column of types has few.
func (l *List) direction(row table.Row, types *column) direction {
	if types == nil {
		return unsaid
	}
	cell := row.Cell(types.index)
	said, known := l.directions[cell]
	if !known {
		said = directionOf(cell, types)
		l.directions[cell] = said
	}
	return said
}

// readDirection warns of a type that it does not know, and of an initial.
func (r *listReader) readDirection(cell *cells) direction {
	said := r.direction(cell.row, r.types)
	if said == unknownDirection {
		r.notes.note(message.New("orders.unknown_type", r.types.figure()), cell.row.Number)
	}
	isLoneInitial := said == collects && isInitial(cell.text(r.types)) && r.types.initials[1] == ""
	if isLoneInitial && !isFlag(cell.text(r.types)) && !r.types.named {
		r.notes.note(message.New("orders.initial_type", r.types.figure()), cell.row.Number)
	}
	return said
}

var initialPairs = table.WordsFor("initials")

// guessInitials finds the likes of L and E, for livraison and enlèvement. Only the pair tells which is which.
func (l *List) guessInitials() {
	for _, c := range l.columns {
		isFree := c.isIdle() && !l.has(Type) && !c.heading.Has("own", "size", "status", "name", "priority")
		if !isFree && (c.role != Type || !c.named) {
			continue
		}
		values := slices.DeleteFunc(l.values(c), depotWords.Says)
		if len(values) == 2 && !initialPairs.Says(strings.Join(values, " ")) {
			slices.Reverse(values)
		}
		if len(values) != 2 || !initialPairs.Says(strings.Join(values, " ")) {
			continue
		}
		c.initials = [2]string(values)
		if isFree {
			c.takeFor(Type)
			c.doubt.why = message.New("orders.initials",
				c.figure(), message.Text("Delivery", values[0]), message.Text("Pickup", values[1]))
		}
	}
}
