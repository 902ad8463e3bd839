package render

import (
	"math"
	"slices"

	"beamroute/solver/vrp"
)

// Colouring gives each route of a plan a colour, as a number for Style.Route.
type Colouring struct {
	Routes []int
	// ofNode is each stop's colour plus one, which the next colouring tries to keep.
	ofNode []int
}

// Colour gives neighbouring routes different colours, and all routes different
// ones while the palette lasts. A route keeps the colour that most of its stops
// had before, so that the picture does not flicker as a search goes on.
func Colour(l *Layout, plan vrp.Plan, before Colouring) Colouring {
	c := Colouring{Routes: slices.Repeat([]int{-1}, len(plan.Routes)), ofNode: make([]int, len(l.Points))}
	neighbours := neighbouringRoutes(l, plan)
	uses := make([]int, len(Light.routes))
	isFree := func(route, colour int) bool {
		if len(plan.Routes) <= len(uses) {
			return colour < len(uses) && uses[colour] == 0
		}
		return !slices.ContainsFunc(neighbours[route], func(other int32) bool { return c.Routes[other] == colour })
	}
	assign := func(route, colour int) {
		c.Routes[route] = colour
		if colour < len(uses) {
			uses[colour]++
		}
		for _, stop := range plan.Routes[route].Stops {
			c.ofNode[stop] = colour + 1
		}
	}
	for i, route := range plan.Routes {
		if colour := before.commonest(route.Stops); colour >= 0 && colour < len(uses) && isFree(i, colour) {
			assign(i, colour)
		}
	}
	for i := range plan.Routes {
		if c.Routes[i] >= 0 {
			continue
		}
		best := -1
		for colour := 0; colour < len(uses) || best < 0; colour++ {
			if (best < 0 || uses[colour] < uses[best]) && isFree(i, colour) {
				best = colour
			}
		}
		assign(i, best)
	}
	return c
}

// commonest finds the majority's colour by Boyer and Moore's vote, or returns -1.
func (c Colouring) commonest(stops []int) int {
	leader, lead := 0, 0
	for _, stop := range stops {
		switch {
		case stop >= len(c.ofNode):
		case lead == 0 || c.ofNode[stop] == leader:
			leader, lead = c.ofNode[stop], lead+1
		default:
			lead--
		}
	}
	return leader - 1
}

// neighbouringRoutes pairs the routes that have stops in the same cell of one
// of two staggered grids, a few stops wide.
func neighbouringRoutes(l *Layout, plan vrp.Plan) [][]int32 {
	const crowd = 16 // routes remembered in a cell; more cannot be told apart anyway
	neighbours := make([][]int32, len(plan.Routes))
	if len(plan.Routes) <= len(Light.routes) {
		return neighbours
	}
	cellSize := 2.5 * l.spacing()
	side := int(math.Sqrt(float64(len(l.Points)))/2.5) + 3
	lastPaired := slices.Repeat([]int{-1}, len(plan.Routes))
	cells := make([][]int32, 2*side*side)
	for i, route := range plan.Routes {
		for _, stop := range route.Stops {
			x, y := (l.Points[stop].X-l.low.X)/cellSize, (l.Points[stop].Y-l.low.Y)/cellSize
			for _, index := range [...]int{int(y)*side + int(x), (side+int(y+0.5))*side + int(x+0.5)} {
				cell := cells[index]
				if len(cell) > 0 && cell[len(cell)-1] == int32(i) {
					continue
				}
				for _, other := range cell[max(0, len(cell)-crowd):] {
					if lastPaired[other] != i {
						lastPaired[other] = i
						neighbours[i], neighbours[other] = append(neighbours[i], other), append(neighbours[other], int32(i))
					}
				}
				cells[index] = append(cell, int32(i))
			}
		}
	}
	return neighbours
}
