package render

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

// Labels are left out where there would be too many to read.
const (
	mostNamedStops     = 70
	mostNumberedRoutes = 60
)

// occupancy is a coarse grid of the places that labels have taken.
type occupancy struct {
	cells         []bool
	columns, rows int
	cellSize      float64
}

func (o *occupancy) reset(c canvas, cellSize float64) {
	o.cellSize, o.columns, o.rows = cellSize, int(float64(c.width)/cellSize), int(float64(c.height)/cellSize)
	o.cells = slices.Grow(o.cells[:0], o.columns*o.rows)[:o.columns*o.rows]
	clear(o.cells)
}

// claim takes a box, unless some of it is taken or off the image.
func (o *occupancy) claim(centre Pixel, halfWidth, halfHeight float64) bool {
	left, right := (centre.X-halfWidth)/o.cellSize, (centre.X+halfWidth)/o.cellSize
	top, bottom := (centre.Y-halfHeight)/o.cellSize, (centre.Y+halfHeight)/o.cellSize
	if !(left >= 0 && top >= 0 && right < float64(o.columns) && bottom < float64(o.rows)) {
		return false
	}
	row := func(y int) []bool { return o.cells[y*o.columns+int(left) : y*o.columns+int(right)+1] }
	for y := int(top); y <= int(bottom); y++ {
		if slices.Contains(row(y), true) {
			return false
		}
	}
	for y := int(top); y <= int(bottom); y++ {
		for x := range row(y) {
			row(y)[x] = true
		}
	}
	return true
}

// paintRouteNumbers tags each route, so that colour is not the only cue.
func (p *Painter) paintRouteNumbers() {
	if p.scene.Report == nil || p.scene.Alone {
		return
	}
	var inView []int
	for i := range p.scene.Report.Routes {
		if visits := p.scene.Report.Routes[i].Visits; p.shows(p.pixels[visits[len(visits)/2].Node], 0) {
			inView = append(inView, i)
		}
	}
	if focus := p.scene.Focus; focus > 0 && focus <= len(p.scene.Report.Routes) {
		p.paintRouteNumber(focus - 1)
	}
	for _, route := range inView {
		if len(inView) <= mostNumberedRoutes && route+1 != p.scene.Focus {
			p.paintRouteNumber(route)
		}
	}
}

// paintRouteNumber tries beside the middle stop first, on the side away from the depot.
func (p *Painter) paintRouteNumber(route int) {
	report, u := &p.scene.Report.Routes[route], p.unit
	label, depot := strconv.Itoa(route+1), p.pixels[report.Visits[0].Node]
	if len(report.Violations) > 0 {
		label += " !"
	}
	half, lock := max(9*u, p.textWidth(label, 11)/2+5*u), 0.0
	if held := p.scene.Held.Routes; route < len(held) && held[route].Locked {
		half, lock = half+6*u, 6*u
	}
	for step := range min(len(report.Visits)-1, 40) {
		stop := p.pixels[report.Visits[1+(len(report.Visits)/2-1+step)%(len(report.Visits)-1)].Node]
		angle := math.Atan2(stop.Y-depot.Y, stop.X-depot.X)
		at := Pixel{stop.X + (half+p.dot+3*u)*math.Cos(angle), stop.Y + (12*u+p.dot)*math.Sin(angle)}
		if !p.taken.claim(at, half, 9*u) {
			continue
		}
		if len(report.Violations) > 0 {
			p.box(at, half+3*u, 12*u, 12*u, p.style.Danger)
		}
		p.box(at, half+u, 10*u, 10*u, p.style.Paper)
		p.box(at, half, 9*u, 9*u, p.routeColour(route))
		p.text(label, Pixel{at.X - lock, at.Y}, 11, alignCentre, p.style.Panel)
		if lock > 0 {
			p.paintPadlock(Pixel{at.X + half - 9*u, at.Y}, p.style.Panel, p.routeColour(route))
		}
		return
	}
}

// paintNames names every stop if few are in view, else those of the route in focus.
func (p *Painter) paintNames() {
	if p.scene.Alone {
		p.paintSequence()
		return
	}
	all := p.visible <= mostNamedStops && (p.scene.Base == nil || p.visible <= mostNamedStops/2) // streets need room too
	for i := 0; (all || p.scene.Base != nil) && i < len(p.pixels); i++ {
		p.taken.claim(p.pixels[i], p.dot/2, p.dot/2)
	}
	for node := 0; all && node < len(p.pixels); node++ {
		if p.scene.Report == nil || p.scene.Colours.ofNode[node] == 0 {
			p.paintName(node, node, node)
		}
	}
	for i := 0; p.scene.Report != nil && i < len(p.scene.Report.Routes); i++ {
		visits := p.scene.Report.Routes[i].Visits
		for at := 1; at < len(visits) && (all || i+1 == p.scene.Focus && len(visits) <= mostNamedStops); at++ {
			if visits[at].Node != visits[0].Node {
				p.paintName(visits[at].Node, visits[at-1].Node, visits[min(at+1, len(visits)-1)].Node)
			}
		}
	}
}

// paintName prefers the side that is clearest of the legs to the nodes before and after.
func (p *Painter) paintName(index, before, after int) {
	node, stop := &p.scene.Problem.Nodes[index], p.pixels[index]
	if !p.shows(stop, 0) || !p.scene.Layout.Shows(index) || node.Depot && node.Name == "" {
		return
	}
	crowding := func(side Pixel) float64 {
		worst := 0.3
		for _, other := range [...]Pixel{p.pixels[before], p.pixels[after]} {
			worst = max(worst, (side.X*(other.X-stop.X)+side.Y*(other.Y-stop.Y))/max(1, span(stop, other)))
		}
		return worst
	}
	sides := []Pixel{{1, 0}, {-1, 0}, {0, -1}, {0, 1}}
	slices.SortStableFunc(sides, func(a, b Pixel) int { return cmp.Compare(crowding(a), crowding(b)) })
	label, gap := shorten(node.Label(), 22), p.dot+6*p.unit
	if node.Depot {
		gap = 16 * p.unit
	}
	half := p.textWidth(label, 11) / 2
	for _, side := range sides {
		if at := (Pixel{stop.X + side.X*(half+gap), stop.Y + side.Y*(gap+5*p.unit)}); p.taken.claim(at, half, 5*p.unit) {
			p.box(at, half+2*p.unit, 6.5*p.unit, 3*p.unit, Fade(p.style.Paper, 0.7))
			p.text(label, at, 11, alignCentre, p.style.Faint)
			return
		}
	}
}

// paintSequence numbers the stops of the route in focus, as a driver's sheet does.
func (p *Painter) paintSequence() {
	visits, u := p.scene.Report.Routes[p.scene.Focus-1].Visits, p.unit
	for sequence, visit := range visits {
		label, stop := strconv.Itoa(sequence), p.pixels[visit.Node]
		half := max(8*u, p.textWidth(label, 10)/2+3*u)
		for _, side := range [...]Pixel{{}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}} {
			if at := (Pixel{stop.X + side.X*2.3*half, stop.Y + side.Y*19*u}); visit.Node != visits[0].Node && p.taken.claim(at, half-2*u, 6*u) {
				p.line(stop, at, u, p.style.Faint)
				p.box(at, half, 8*u, 8*u, p.routeColour(p.scene.Focus-1))
				p.text(label, at, 10, alignCentre, p.style.Panel)
				break
			}
		}
	}
}
