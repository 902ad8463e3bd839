package format

import (
	"errors"
	"strings"

	"beamroute/solver/vrp"
)

// ErrNotGeographic refuses a map format for a problem without latitude and longitude.
var ErrNotGeographic = errors.New("GeoJSON and GPX need latitude and longitude, which this problem lacks")

func (d *Document) geographicReport() (*vrp.Report, error) {
	if d.Problem.Space != vrp.Globe {
		return nil, ErrNotGeographic
	}
	return vrp.Evaluate(d.Problem, d.Plan)
}

// course is the line that a route drives.
func (d *Document) course(route *vrp.RouteReport) []vrp.Point {
	var points []vrp.Point
	for i, visit := range route.Visits {
		if i > 0 {
			if leg := d.Leg(route.Visits[i-1].Node, visit.Node); len(leg) > 2 {
				points = append(points, leg[1:len(leg)-1]...)
			}
		}
		points = append(points, d.Problem.Nodes[visit.Node].Point)
	}
	return points
}

func faultsOf(route *vrp.RouteReport) string {
	return strings.Join(mapped(route.Violations, func(v vrp.Violation) string { return brokenLimit + v.Text }), "; ")
}
