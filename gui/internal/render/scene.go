package render

import (
	"math"
	"slices"

	"beamroute/solver"
	"beamroute/solver/vrp"
)

// Scene is all that a map shows.
type Scene struct {
	Problem *vrp.Problem
	Layout  *Layout
	// Report is nil while there is no plan.
	Report  *vrp.Report
	Colours Colouring
	// Base, Legs and Credit are for a plan on roads.
	Base   *BaseMap
	Legs   Legs
	Credit string

	// Focus, from 1, is the route to bring forward.
	Focus int
	// Alone leaves out all but that route, and numbers its stops.
	Alone bool
	// Held is the plan whose locks and pins are marked.
	Held vrp.Plan
	// Sketch, if set, shows an edit under way.
	Sketch *Sketch
	// Selected lists the nodes to ring.
	Selected []int
	Trails   []solver.Trail
	// Difference, if set, is laid over the plan.
	Difference *Difference
}

// Sketch is drawn over a map while the user drags.
type Sketch struct {
	// Lines are dashed, in the colour of trouble if Troubled is set.
	Lines    [][2]vrp.Point
	Troubled bool
}

// Course returns the points of the map through which a route passes.
func (s *Scene) Course(route int) []vrp.Point {
	var points []vrp.Point
	for _, visit := range s.Report.Routes[route].Visits {
		points = append(points, s.Layout.Points[visit.Node])
	}
	if s.Legs != nil {
		points = append(points, slices.Concat(s.Legs[route]...)...)
	}
	return points
}

// Edge is a leg, whichever way it is driven.
type Edge struct{ A, B int }

// Difference holds the legs that a plan and a reference do not share.
type Difference struct{ OnlyPlan, OnlyReference []Edge }

// Compare finds the legs in which two plans differ. Either report may be nil.
func Compare(plan, reference *vrp.Report) *Difference {
	return &Difference{OnlyPlan: missingFrom(reference, plan), OnlyReference: missingFrom(plan, reference)}
}

func missingFrom(other, report *vrp.Report) []Edge {
	known := map[Edge]bool{}
	for _, edge := range edges(other) {
		known[edge] = true
	}
	var missing []Edge
	for _, edge := range edges(report) {
		if !known[edge] {
			known[edge], missing = true, append(missing, edge)
		}
	}
	return missing
}

func edges(report *vrp.Report) []Edge {
	if report == nil {
		return nil
	}
	var all []Edge
	for _, route := range report.Routes {
		for i := 1; i < len(route.Visits); i++ {
			a, b := route.Visits[i-1].Node, route.Visits[i].Node
			all = append(all, Edge{min(a, b), max(a, b)})
		}
	}
	return all
}

// RouteAt returns the route that passes nearest to a point and within reach, or -1.
func (s *Scene) RouteAt(to vrp.Point, reach float64) (route, leg int) {
	route = -1
	if s.Report == nil {
		return route, 0
	}
	for i := range s.Report.Routes {
		visits := s.Report.Routes[i].Visits
		for j := 1; j < len(visits); j++ {
			line := []vrp.Point{s.Layout.Points[visits[j-1].Node], s.Layout.Points[visits[j].Node]}
			if s.Legs != nil && s.Legs[i][j-1] != nil {
				line = s.Legs[i][j-1]
			}
			for k := 1; k < len(line); k++ {
				if d := distanceToLine(to, line[k-1], line[k]); d < reach {
					route, leg, reach = i, j-1, d
				}
			}
		}
	}
	return route, leg
}

func distanceToLine(p, a, b vrp.Point) float64 {
	dx, dy := b.X-a.X, b.Y-a.Y
	share := max(0, min(1, ((p.X-a.X)*dx+(p.Y-a.Y)*dy)/max(dx*dx+dy*dy, 1e-300)))
	x, y := a.X+share*dx-p.X, a.Y+share*dy-p.Y
	return math.Sqrt(x*x + y*y)
}
