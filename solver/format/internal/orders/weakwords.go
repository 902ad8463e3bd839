package orders

// restsOnWeakWord finds plain numbers under the likes of "Assembly", "Open" or "Due", which name no time. They
// may be ticks or codes if they are tiny, and anything if they bound a window on one side only. A "Quantity" of
// 120 in a fleet may be what a vehicle holds.
func (g *grid) restsOnWeakWord(c *column) bool {
	role := plain(c.role)
	if role == vehicleCount {
		const manyVehicles = 25
		return !c.heading.Has("vehicle") && g.anyCell(c, func(cell string) bool { return roughly(cell) > manyVehicles })
	}
	isBound := role == Opens || role == Closes || role == Ready
	namesTime := c.heading.Has("time", "duration", "hours", "window", "@duration")
	isStay := role == Service || role == Setup || role == reloadTime || role == breakTime
	if !isBound && !isStay || namesTime || g.anyCell(c, showsClock) {
		return false
	}
	isTiny := !g.anyCell(c, func(cell string) bool { return !isWhole(cell) || roughly(cell) > 3 })
	isLone := isBound && (!g.has(Opens) || !g.has(Closes))
	return isLone || isTiny && g.anyCell(c, isBareAmount)
}

// otherReadings are what a guessed column is most easily mistaken for.
func (c *column) otherReadings() []Choice {
	alike := map[Role][]Role{Demand: {Pickup, DemandEach}, Service: {Setup}, Closed: {Window}}[c.role]
	var choices []Choice
	for _, role := range append(alike, Other) {
		choices = append(choices, Choice{Role: role})
	}
	return choices
}
