package orders

import (
	"math"
	"slices"
	"strings"
)

// readPairOrder follows a header such as "Lon, lat".
func (l *List) readPairOrder() {
	for _, c := range l.all(LatLon) {
		if at := c.heading.Index("longitude", "short-longitude"); at >= 0 && at < c.heading.Index("latitude") {
			c.role = LonLat
		}
	}
}

var positionKinds = [][]Role{{Latitude, Longitude}, {LatLon}, {LonLat}, {X, Y}, {XY}}

// settlePositions keeps one kind of position: the user's, or else the first that is whole and has cells.
func (l *List) settlePositions() {
	l.followNamedAxis()
	isWhole := func(kind []Role) bool { return l.has(kind[0]) && l.has(kind[len(kind)-1]) }
	isFilled := func(kind []Role) bool { return isWhole(kind) && l.fills(kind...) }
	isNamed := func(kind []Role) bool {
		return slices.ContainsFunc(l.allOf(kind...), func(c *column) bool { return c.named })
	}
	for _, test := range []func([]Role) bool{isNamed, isFilled, isWhole} {
		at := slices.IndexFunc(positionKinds, test)
		if at < 0 {
			continue
		}
		for _, c := range l.columns {
			if isPosition(c.role) && !slices.Contains(positionKinds[at], c.role) && !c.named {
				c.explain()
			}
		}
		return
	}
	for _, c := range l.allOf(Latitude, Longitude, X, Y) {
		if c.heading.Has("length", "dimension") { // alone, "Breite" is a width
			c.explain()
		}
	}
}

// followNamedAxis makes a latitude of Y once the user calls X the longitude.
func (l *List) followNamedAxis() {
	for _, c := range l.allOf(Latitude, Longitude) {
		axes := l.where(func(other *column) bool { return !other.named && (other.role == X || other.role == Y) })
		if c.named && !l.has(partner(c.role)) && len(axes) == 1 {
			axes[0].role = partner(c.role)
		}
	}
}

// guessPlaces is for a list whose headers name no place: two neighbouring columns of fine degrees
// are latitude and longitude, or else the one column of addresses is the address.
func (l *List) guessPlaces() {
	if slices.ContainsFunc(l.columns, func(c *column) bool { return isPosition(plain(c.role)) }) {
		return
	}
	isFine := func(cell string) bool {
		return isFineDegree(cell) && len(cell)-strings.LastIndexAny(cell, ".,") > len("1234")
	}
	degrees := l.where(func(c *column) bool { return c.isIdle() && filled(mostly(isFine))(l.grid, c) })
	if len(degrees) == 2 && degrees[1].index == degrees[0].index+1 {
		if l.anyCell(degrees[0], func(cell string) bool { return math.Abs(roughly(cell)) > 90 }) {
			slices.Reverse(degrees)
		}
		degrees[0].takeFor(Latitude)
		degrees[1].takeFor(Longitude)
		return
	}
	isStreet := func(cell string) bool {
		return isAddress(cell) && hasDigit(cell) && !isDate(cell) && !isSpan(cell) && !strings.ContainsAny(cell, "[{")
	}
	streets := l.where(func(c *column) bool {
		return c.isIdle() && !isOwn(c.heading) && !c.heading.Has("note") && filled(mostly(isStreet))(l.grid, c)
	})
	if len(streets) != 1 || l.has(Address) {
		return
	}
	if c := streets[0]; c.heading.Has("destination", "delivery", "place") || l.anyCell(c, hasComma) {
		c.takeFor(Address)
	}
}

func hasComma(cell string) bool { return strings.Contains(cell, ",") }
