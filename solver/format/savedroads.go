package format

import (
	"errors"

	"beamroute/solver/roads"
	"beamroute/solver/vrp"
)

type savedRoads struct {
	File   string       `json:"file"`
	Metric roads.Metric `json:"metric"`
	// Legs holds the line of each leg of the plan, from stop to stop, as [lon, lat].
	Legs [][][2]float64 `json:"legs,omitempty"`
}

func newSavedRoads(doc *Document, report *vrp.Report) *savedRoads {
	if doc.Roads == nil {
		return nil
	}
	saved := &savedRoads{File: doc.Roads.File, Metric: doc.Roads.Metric}
	for _, route := range report.Routes {
		for i := 1; i < len(route.Visits); i++ {
			if line := doc.Leg(route.Visits[i-1].Node, route.Visits[i].Node); len(line) > 0 {
				saved.Legs = append(saved.Legs, mapped(line, lonLat))
			}
		}
	}
	return saved
}

func (s *savedRoads) roads(p *vrp.Problem) (*Roads, error) {
	if p.Space != vrp.Globe || p.Distances == nil || p.Times == nil || s.Metric != roads.Fastest && s.Metric != roads.Shortest {
		return nil, errors.New("its roads lack their tables or their metric")
	}
	r := &Roads{File: s.File, Metric: s.Metric, saved: map[[2]vrp.Point][]vrp.Point{}}
	for _, leg := range s.Legs {
		if line := mapped(leg, func(at [2]float64) vrp.Point { return vrp.Point{X: at[0], Y: at[1]} }); len(line) > 0 {
			r.saved[[2]vrp.Point{line[0], line[len(line)-1]}] = line
		}
	}
	return r, nil
}
