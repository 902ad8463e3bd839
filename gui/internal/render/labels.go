package render

import (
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
	if p.scene.Report == nil {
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
	half := max(9*u, p.textWidth(label, 11)/2+5*u)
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
		p.text(label, at, 11, alignCentre, p.style.Panel)
		return
	}
}

func (p *Painter) paintNames() {
	if focus := p.scene.Focus; p.visible > mostNamedStops && focus > 0 && focus <= len(p.scene.Report.Routes) {
		if visits := p.scene.Report.Routes[focus-1].Visits; len(visits) <= mostNamedStops {
			for _, visit := range visits[1 : len(visits)-1] {
				p.paintName(visit.Node)
			}
		}
	}
	if p.visible > mostNamedStops {
		return
	}
	for _, at := range p.pixels {
		p.taken.claim(at, p.dot/2, p.dot/2)
	}
	for node := range p.pixels {
		p.paintName(node)
	}
}

func (p *Painter) paintName(index int) {
	node, stop := &p.scene.Problem.Nodes[index], p.pixels[index]
	if !p.shows(stop, 0) || !p.scene.Layout.Shows(index) || node.Depot && node.Name == "" {
		return
	}
	label, gap := shorten(node.Label(), 22), p.dot+6*p.unit
	if node.Depot {
		gap = 16 * p.unit
	}
	half := p.textWidth(label, 11) / 2
	for _, offset := range [...]Pixel{{half + gap, 0}, {-half - gap, 0}, {0, -gap - 4*p.unit}, {0, gap + 4*p.unit}} {
		if at := (Pixel{stop.X + offset.X, stop.Y + offset.Y}); p.taken.claim(at, half, 5*p.unit) {
			p.box(at, half+2*p.unit, 6.5*p.unit, 3*p.unit, Fade(p.style.Paper, 0.7))
			p.text(label, at, 11, alignCentre, p.style.Faint)
			return
		}
	}
}

func (p *Painter) paintScaleBar() {
	layout, u := p.scene.Layout, p.unit
	corner := Pixel{14 * u, float64(p.height) - 14*u}
	if layout.Schematic {
		p.text("Schematic: positions are inferred from the distance table", corner, 12, alignLeft, p.style.Faint)
		return
	}
	if !layout.globe {
		return
	}
	kmPerPixel := math.Cos(layout.Unproject(p.view.Centre).Y*radian) / p.view.Zoom
	km := roundStep(60 * u * kmPerPixel)
	label, end := strconv.FormatFloat(km, 'f', -1, 32)+" km", Pixel{corner.X + km/kmPerPixel, corner.Y}
	if km < 1 {
		label = strconv.FormatFloat(km*1000, 'f', -1, 32) + " m"
	}
	p.line(corner, end, 1.5*u, p.style.Faint)
	for _, tick := range [...]Pixel{corner, end} {
		p.line(Pixel{tick.X, tick.Y - 4*u}, Pixel{tick.X, tick.Y + 4*u}, 1.5*u, p.style.Faint)
	}
	p.text(label, Pixel{end.X + 6*u, end.Y}, 11, alignLeft, p.style.Faint)
}

// roundStep returns the least of 1, 2 and 5 times a power of ten that reaches least.
func roundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, factor := range [...]float64{1, 2, 5} {
		if factor*power >= least {
			return factor * power
		}
	}
	return 10 * power
}
