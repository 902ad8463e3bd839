package render

import (
	"image/color"
	"math"
	"slices"

	"beamroute/solver/roads"
)

// roadStyles gives each class of road its width in metres and at least in display
// units, and the most metres to a display unit at which it is shown, and named.
var roadStyles = [...]struct{ metres, least, shownTo, namedTo float64 }{
	roads.Motorway: {16, 1.8, math.MaxFloat64, 14}, roads.Primary: {12, 1.5, 400, 14}, roads.Secondary: {10, 1.2, 110, 9},
	roads.Tertiary: {8, 1, 45, 4}, roads.Street: {6, 0.9, 14, 1.6}, roads.Service: {3.5, 0.7, 3.5, 0},
}

// placeStyles gives each kind of place its size of letters, and the span of metres to a display unit in which it is named.
var placeStyles = [...]struct{ size, from, to float64 }{{15, 6, math.MaxFloat64}, {13, 4, 300}, {12, 1.5, 60}, {11, 0.8, 14}}

// street is the base map as the current view has it.
type street struct {
	*Painter
	*BaseMap
	// offset and zoom take a point to a pixel; low and high bound the view.
	offset    Pixel
	zoom      float64
	low, high mapPoint
	// metres is the ground under one display unit.
	metres float64
}

func (p *Painter) street() *street {
	base, view := p.scene.Base, p.view
	low, high := view.Point(Pixel{-20, view.Height + 20}), view.Point(Pixel{view.Width + 20, -20})
	return &street{
		Painter: p, BaseMap: base, offset: view.Pixel(base.origin), zoom: view.Zoom,
		low:    mapPoint{float32(low.X - base.origin.X), float32(low.Y - base.origin.Y)},
		high:   mapPoint{float32(high.X - base.origin.X), float32(high.Y - base.origin.Y)},
		metres: 1000 * math.Cos(p.scene.Layout.Unproject(view.Centre).Y*radian) / view.Zoom * p.unit,
	}
}

func (s *street) pixel(index int32) Pixel {
	return Pixel{s.offset.X + float64(s.points[index].x)*s.zoom, s.offset.Y - float64(s.points[index].y)*s.zoom}
}

func (s *street) sees(l *mapLine) bool {
	return l.high.x >= s.low.x && l.low.x <= s.high.x && l.high.y >= s.low.y && l.low.y <= s.high.y
}

// trace walks a line, passing over the points that are too close to matter.
func (s *street) trace(l *mapLine, piece func(a, b Pixel)) {
	if l.end <= l.first {
		return
	}
	pen, least := s.pixel(l.first), 3*s.unit
	for i := l.first + 1; i < l.end; i++ {
		if at := s.pixel(i); i == l.end-1 || math.Abs(at.X-pen.X)+math.Abs(at.Y-pen.Y) > least {
			piece(pen, at)
			pen = at
		}
	}
}

func (s *street) strokeAll(kind roads.Kind, width float64, colour color.NRGBA) {
	piece := func(a, b Pixel) { s.joined(a, b, width, colour) }
	for i := range s.lines[kind] {
		if l := &s.lines[kind][i]; s.sees(l) {
			s.trace(l, piece)
		}
	}
}

func (p *Painter) paintBaseMap() {
	if p.scene.Base == nil {
		return
	}
	s := p.street()
	s.paintWater()
	for kind := roads.Service; kind >= roads.Motorway; kind-- {
		look, colour := roadStyles[kind], p.style.MinorRoad
		if kind <= roads.Secondary {
			colour = p.style.MajorRoad
		}
		if s.metres <= look.shownTo {
			s.strokeAll(kind, p.unit*max(look.least, min(look.metres/s.metres, look.metres)), colour)
		}
	}
}

func (s *street) paintWater() {
	var edges [][2]Pixel
	outlines := s.lines[roads.Water]
	for first, end := 0, 0; first < len(outlines); first = end {
		area := outlines[first]
		for end = first + 1; end < len(outlines) && outlines[end].continues; end++ {
			l := &outlines[end]
			area.low, area.high = mapPoint{min(area.low.x, l.low.x), min(area.low.y, l.low.y)}, mapPoint{max(area.high.x, l.high.x), max(area.high.y, l.high.y)}
		}
		if !s.sees(&area) || float64(area.high.x-area.low.x)*s.zoom < 3 {
			continue
		}
		edges = edges[:0]
		for i := first; i < end; i++ {
			s.trace(&outlines[i], func(a, b Pixel) { edges = append(edges, [2]Pixel{a, b}) })
		}
		s.fill(edges, s.style.Water)
	}
	s.strokeAll(roads.River, s.unit*max(1.2, min(8, 12/s.metres)), s.style.Water)
}

// paintBaseNames comes last, and takes what room the plan's own labels have left.
func (p *Painter) paintBaseNames() {
	if p.scene.Credit != "" {
		corner, width := Pixel{float64(p.width) - 6*p.unit, float64(p.height) - 9*p.unit}, p.textWidth(p.scene.Credit, 10)
		p.box(Pixel{corner.X - width/2, corner.Y}, width/2+6*p.unit, 9*p.unit, 0, Fade(p.style.Paper, 0.85))
		p.taken.claim(Pixel{corner.X - width/2, corner.Y - 4*p.unit}, width/2, 4*p.unit)
		p.text(p.scene.Credit, corner, 10, alignRight, p.style.Faint)
	}
	if p.scene.Base == nil {
		return
	}
	s := p.street()
	for i, look := range placeStyles {
		for _, place := range s.lines[roads.City+roads.Kind(i)] {
			if s.metres >= look.from && s.metres <= look.to && s.sees(&place) {
				s.label(s.names[place.name], s.pixel(place.first), look.size)
			}
		}
	}
	s.reserveRoutes()
	const mostNames = 22
	named := map[int32]bool{0: true}
	for kind, look := range roadStyles {
		for i := 0; i < len(s.lines[kind]) && s.metres <= look.namedTo && len(named) <= mostNames; i++ {
			l := &s.lines[kind][i]
			if s.sees(l) && !named[l.name] && span(s.pixel(l.first), s.pixel(l.end-1)) > 30*s.unit &&
				s.label(s.names[l.name], between(s.pixel((l.first+l.end-1)/2), s.pixel((l.first+l.end)/2), 0.5), 10) {
				named[l.name] = true
			}
		}
	}
}

func (s *street) label(name string, at Pixel, size float64) bool {
	name = shorten(name, 30)
	half := s.textWidth(name, size) / 2
	// Below or above is still near enough to tell what is meant.
	shifts := [...]float64{0, 15, -15}
	free := slices.IndexFunc(shifts[:], func(shift float64) bool {
		return s.taken.claim(Pixel{at.X, at.Y + shift*s.unit}, half+4*s.unit, (size/2+1)*s.unit)
	})
	if free < 0 {
		return false
	}
	at.Y += shifts[free] * s.unit
	for _, halo := range [...]Pixel{{-1, 0}, {1, 0}, {0, -1}, {0, 1}} {
		s.text(name, Pixel{at.X + halo.X*s.unit, at.Y + halo.Y*s.unit}, size, alignCentre, s.style.Paper)
	}
	s.text(name, at, size, alignCentre, Fade(s.style.Faint, 0.9))
	return true
}

// reserveRoutes keeps the names of streets from hiding the routes that matter.
func (s *street) reserveRoutes() {
	for route, legs := range s.scene.Legs {
		for i := 0; i < len(legs) && (s.scene.Focus == 0 || s.scene.Focus == route+1); i++ {
			for _, point := range legs[i] {
				s.taken.claim(s.view.Pixel(point), 0, 0)
			}
		}
	}
}
