// Package orders makes problems out of dispatchers' spreadsheets: order lists,
// depot lists, fleets and travel tables.
package orders

import (
	"slices"
	"strings"
)

// Role is what a column means. The names are part of the command line.
type Role string

// The roles in an order list.
const (
	Other     Role = "other"
	ID        Role = "id"
	Name      Role = "name"
	Latitude  Role = "lat"
	Longitude Role = "lon"
	LatLon    Role = "latlon"
	LonLat    Role = "lonlat"
	X         Role = "x"
	Y         Role = "y"
	XY        Role = "xy"
	Demand    Role = "demand"
	Service   Role = "service"
	Window    Role = "window"
	Opens     Role = "open"
	Closes    Role = "close"
	Priority  Role = "priority"
	DepotFlag Role = "depot"
	Address   Role = "address"

	Pickup     Role = "pickup"
	Type       Role = "type"
	Shipment   Role = "shipment"
	Skills     Role = "skills"
	AssignedTo Role = "assigned-to"
	ShipsFrom  Role = "ships-from"
	Ready      Role = "ready"
	Setup      Role = "setup"
	Date       Role = "date"

	// Closed, or ClosedFrom with ClosedUntil, is when a stop takes no visit.
	Closed      Role = "closed"
	ClosedFrom  Role = "closed-from"
	ClosedUntil Role = "closed-until"

	// DemandEach is the load of one piece, of which a row has Quantity. LoadUnit names a load's unit row by row.
	DemandEach Role = "demand-each"
	Quantity   Role = "quantity"
	LoadUnit   Role = "unit"

	// Route and Sequence give the user's own routes.
	Route    Role = "route"
	Sequence Role = "sequence"
)

// siteRoles have a twin for the pickup of a shipment that takes one row, such as "pickup-lat".
var siteRoles = []Role{Name, Latitude, Longitude, LatLon, LonLat, X, Y, XY, Address, Window, Opens, Closes, Service}

// Roles lists them in the order in which they are offered.
var Roles = func() []Role {
	roles := []Role{
		Other, ID, Name, Latitude, Longitude, LatLon, LonLat, X, Y, XY,
		Demand, Service, Window, Opens, Closes, Priority, DepotFlag, Address,
		Pickup, Type, Shipment, Skills, AssignedTo, ShipsFrom, Ready, Setup, Date,
		DemandEach, Quantity, LoadUnit, Route, Sequence, Closed, ClosedFrom, ClosedUntil,
	}
	for _, role := range siteRoles {
		roles = append(roles, atPickup(role))
	}
	return roles
}()

// exportedRoles travel to the export with their cells: it has no columns of its own that say the same.
var exportedRoles = []Role{
	Other, Address, atPickup(Address), Type, Shipment, Skills, AssignedTo, ShipsFrom, Ready, Setup, Date,
	DemandEach, Quantity, LoadUnit, Route, Sequence,
}

const pickupPrefix = "pickup-"

func atPickup(role Role) Role { return pickupPrefix + role }

func isAtPickup(role Role) bool { return strings.HasPrefix(string(role), pickupPrefix) }

// plain undoes atPickup.
func plain(role Role) Role { return Role(strings.TrimPrefix(string(role), pickupPrefix)) }

func repeatable(role Role) bool {
	roles := []Role{Other, Demand, DemandEach, LoadUnit, Pickup, Window, Opens, Closes, Address, Skills, Closed}
	return slices.Contains(roles, plain(role))
}

func isPosition(role Role) bool {
	return slices.Contains([]Role{Latitude, Longitude, LatLon, LonLat, X, Y, XY}, role)
}

func partner(role Role) Role {
	return map[Role]Role{Latitude: Longitude, Longitude: Latitude, X: Y, Y: X}[role]
}

func isCost(role Role) bool { return role == fixedCost || role == distanceCost || role == hourlyCost }
