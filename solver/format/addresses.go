package format

import (
	"fmt"
	"strings"

	"beamroute/solver/format/internal/orders"
	"beamroute/solver/format/internal/text"
	"beamroute/solver/roads"
	"beamroute/solver/vrp"
)

// Match is what an extract has for a stop that has only an address.
type Match struct {
	Node    int
	Address string
	// Houses has one entry for a clear match, and more for an ambiguous one.
	Houses []roads.House
}

func (d *Document) addressOf(node *vrp.Node) string {
	var parts []string
	for _, column := range d.AddressColumns {
		if column >= 0 && column < len(node.Extra) && node.Extra[column] != "" {
			parts = append(parts, node.Extra[column])
		}
	}
	return strings.Join(parts, " ")
}

// FindAddresses looks up every stop that has an address and no position.
func (d *Document) FindAddresses(network *roads.Network) []Match {
	var matches []Match
	for i := range d.Problem.Nodes {
		node := &d.Problem.Nodes[i]
		if address := d.addressOf(node); strings.HasPrefix(node.Unplaced, orders.NoPosition) && address != "" {
			matches = append(matches, Match{Node: i, Address: address, Houses: network.Locate(address)})
		}
	}
	return matches
}

// Placed returns the document with the clear matches' stops at their houses. The
// others' stay unplaced, and say why. Measure the roads afterwards.
func (d *Document) Placed(matches []Match) *Document {
	changed := *d
	changed.Problem = d.Problem.Clone()
	for _, match := range matches {
		switch node := &changed.Problem.Nodes[match.Node]; len(match.Houses) {
		case 0:
			node.Unplaced = fmt.Sprintf("%s: the road map lacks %s", orders.NoPosition, text.Quote(match.Address))
		case 1:
			node.Point, node.Unplaced = match.Houses[0].At, ""
		default:
			node.Unplaced = fmt.Sprintf("%s: %d places on the road map fit %s", orders.NoPosition, len(match.Houses), text.Quote(match.Address))
		}
	}
	return &changed
}

// locateDepots cannot wait for confirmation, as there is no problem without a depot.
func (d *Document) locateDepots(network *roads.Network) {
	for _, depot := range d.Problem.Depots() {
		node := &d.Problem.Nodes[depot]
		if network == nil || node.Unplaced == "" {
			continue
		}
		if houses := network.Locate(d.addressOf(node)); len(houses) == 1 {
			node.Point, node.Unplaced = houses[0].At, ""
			d.warn("The depot %s is placed at %s.", text.Quote(node.Label()), houses[0].Address)
		}
	}
}
