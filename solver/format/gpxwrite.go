package format

import (
	"encoding/xml"
	"fmt"
	"io"
	"strconv"

	"beamroute/solver/vrp"
)

type gpxFile struct {
	XMLName   xml.Name   `xml:"http://www.topografix.com/GPX/1/1 gpx"`
	Version   string     `xml:"version,attr"`
	Creator   string     `xml:"creator,attr"`
	Name      string     `xml:"metadata>name"`
	Credit    string     `xml:"metadata>desc,omitempty"`
	Waypoints []gpxPoint `xml:"wpt"`
	Routes    []gpxLine  `xml:"rte"`
	Tracks    []gpxLine  `xml:"trk"`
}

// gpxPoint has its coordinates as text, since GPX allows no exponent.
type gpxPoint struct {
	Latitude    string `xml:"lat,attr"`
	Longitude   string `xml:"lon,attr"`
	Name        string `xml:"name,omitempty"`
	Description string `xml:"desc,omitempty"`
}

type gpxLine struct {
	Name        string      `xml:"name"`
	Description string      `xml:"desc,omitempty"`
	Stops       []gpxPoint  `xml:"rtept"`
	Course      *gpxSegment `xml:"trkseg"`
}

type gpxSegment struct {
	Points []gpxPoint `xml:"trkpt"`
}

func gpxPointAt(at vrp.Point) gpxPoint {
	return gpxPoint{Latitude: strconv.FormatFloat(at.Y, 'f', 7, 64), Longitude: strconv.FormatFloat(at.X, 'f', 7, 64)}
}

// WriteGPX writes each route twice: as stops for a navigator, and as the line to
// drive. Unserved stops are waypoints.
func WriteGPX(w io.Writer, doc *Document) error {
	report, err := doc.geographicReport()
	if err != nil {
		return err
	}
	p := doc.Problem
	file := gpxFile{Version: "1.1", Creator: "Beamroute", Name: p.Name, Credit: doc.Credit()}
	named := func(index int, description string) gpxPoint {
		point := gpxPointAt(p.Nodes[index].Point)
		point.Name, point.Description = p.Nodes[index].Label(), description
		return point
	}
	for i := range report.Routes {
		route := &report.Routes[i]
		stops := gpxLine{Name: fmt.Sprintf("Route %d: %s", i+1, route.Vehicle), Description: faultsOf(route)}
		track := stops
		stops.Stops = mapped(route.Visits, func(visit vrp.Visit) gpxPoint { return named(visit.Node, p.FormatTime(visit.Arrival)) })
		track.Course = &gpxSegment{mapped(doc.course(route), gpxPointAt)}
		file.Routes, file.Tracks = append(file.Routes, stops), append(file.Tracks, track)
	}
	for _, left := range report.Unserved {
		if p.Nodes[left.Node].Point != (vrp.Point{}) {
			file.Waypoints = append(file.Waypoints, named(left.Node, "Unserved: "+left.Reason))
		}
	}
	if _, err := io.WriteString(w, xml.Header); err != nil {
		return err
	}
	encoder := xml.NewEncoder(w)
	encoder.Indent("", " ")
	return encoder.Encode(file)
}
