package orders

// The roles that only a fleet has. Its shifts use Window, Opens and Closes.
const (
	vehicleCount Role = "count"
	available    Role = "available"
	capacity     Role = "capacity"
	fixedCost    Role = "fixed-cost"
	distanceCost Role = "distance-cost"
	maxLength    Role = "max-length"
	maxDuration  Role = "max-duration"
	homeDepot    Role = "start-depot"
	returns      Role = "returns"
	oneWay       Role = "one-way"
	maxTrips     Role = "max-trips"
	reloadTime   Role = "reload-time"
	hourlyCost   Role = "hourly-cost"
	breakTime    Role = "break"
	breakWindow  Role = "break-window"
	breakOpens   Role = "break-opens"
	breakCloses  Role = "break-closes"
	breakAfter   Role = "break-after"
	endDepot     Role = "end-depot"
	maxStops     Role = "max-stops"
	speed        Role = "speed"
	profile      Role = "profile"
	height       Role = "height"
	width        Role = "width"
	length       Role = "length"
	grossWeight  Role = "gross-weight"
)

// FleetRoles lists a fleet's roles in the order in which they are offered.
var FleetRoles = []Role{
	Other, ID, Name, vehicleCount, available, capacity, LoadUnit, fixedCost, distanceCost, hourlyCost,
	Window, Opens, Closes, maxDuration, maxLength, maxStops, maxTrips, reloadTime, Skills, speed,
	homeDepot, Latitude, Longitude, LatLon, X, Y, endDepot, returns, oneWay,
	breakTime, breakWindow, breakOpens, breakCloses, breakAfter,
	profile, height, width, length, grossWeight,
}
