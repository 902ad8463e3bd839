// Package render paints problems, plans and charts into images. It does not
// use Fyne, so exports share it with the window.
package render

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"
	"slices"
)

// Pixel is a position in an image, from its top left corner.
type Pixel struct{ X, Y float64 }

// canvas draws anti-aliased shapes on an opaque image. A general vector
// rasteriser is several times too slow for tens of thousands of short lines.
type canvas struct {
	img           *image.RGBA
	width, height int
}

func newCanvas(img *image.RGBA) canvas {
	return canvas{img: img, width: img.Rect.Dx(), height: img.Rect.Dy()}
}

// ink is a colour ready for blending. Its alpha runs to 256.
type ink struct{ redBlue, green, alpha uint32 }

func inkOf(c color.NRGBA) ink {
	return ink{redBlue: uint32(c.R) | uint32(c.B)<<16, green: uint32(c.G) << 8, alpha: uint32(c.A) + uint32(c.A)>>7}
}

// blend lays ink on the pixel at an offset, with coverage from 0 to 256.
func (c canvas) blend(offset int, k ink, coverage uint32) {
	pixel := c.img.Pix[offset : offset+4]
	under, alpha := binary.LittleEndian.Uint32(pixel), k.alpha*coverage>>8
	redBlue := (k.redBlue*alpha + (under&0xff00ff)*(256-alpha)) >> 8 & 0xff00ff
	green := (k.green*alpha + (under&0xff00)*(256-alpha)) >> 8 & 0xff00
	binary.LittleEndian.PutUint32(pixel, redBlue|green|0xff000000)
}

func (c canvas) clear(colour color.NRGBA) {
	pix := c.img.Pix
	for filled := copy(pix, []byte{colour.R, colour.G, colour.B, 0xff}); filled < len(pix); {
		filled += copy(pix[filled:], pix[:min(filled, 1<<14)])
	}
}

func (c canvas) shows(at Pixel, margin float64) bool {
	return at.X > -margin && at.Y > -margin && at.X < float64(c.width)+margin && at.Y < float64(c.height)+margin
}

// clip cuts a line to the image, so that deep zoom costs nothing.
func (c canvas) clip(a, b Pixel, margin float64) (from, to Pixel, visible bool) {
	if c.shows(a, margin) && c.shows(b, margin) {
		return a, b, true
	}
	enter, leave := 0.0, 1.0
	for _, axis := range [...][3]float64{{a.X, b.X - a.X, float64(c.width)}, {a.Y, b.Y - a.Y, float64(c.height)}} {
		start, run, size := axis[0], axis[1], axis[2]
		if run == 0 {
			if start < -margin || start > size+margin {
				return a, b, false
			}
			continue
		}
		low, high := (-margin-start)/run, (size+margin-start)/run
		enter, leave = max(enter, min(low, high)), min(leave, max(low, high))
	}
	return between(a, b, enter), between(a, b, leave), enter < leave
}

func between(a, b Pixel, share float64) Pixel {
	return Pixel{a.X + (b.X-a.X)*share, a.Y + (b.Y-a.Y)*share}
}

func span(a, b Pixel) float64 { return math.Sqrt((a.X-b.X)*(a.X-b.X) + (a.Y-b.Y)*(a.Y-b.Y)) }

// line steps along its longer axis, covering a short run across at each step.
func (c canvas) line(a, b Pixel, width float64, colour color.NRGBA) {
	a, b, visible := c.clip(a, b, width)
	if !visible {
		return
	}
	alongStep, acrossStep, alongSize, acrossSize := 4, c.img.Stride, c.width, c.height
	if math.Abs(b.Y-a.Y) > math.Abs(b.X-a.X) {
		a, b = Pixel{a.Y, a.X}, Pixel{b.Y, b.X}
		alongStep, acrossStep, alongSize, acrossSize = acrossStep, alongStep, acrossSize, alongSize
	}
	if a.X > b.X {
		a, b = b, a
	}
	first, end := max(0, int(a.X+0.5)), min(alongSize, int(b.X+0.5))
	if first >= end {
		return
	}
	const one = 1 << 16 // fixed point
	slope := (b.Y - a.Y) / (b.X - a.X)
	thickness := width * math.Sqrt(1+slope*slope)
	edge := int((a.Y + slope*(float64(first)+0.5-a.X) - thickness/2) * one)
	k, rise, thick := inkOf(colour), int(slope*one), int(thickness*one)
	for along := first; along < end; along, edge = along+1, edge+rise {
		low, high := max(edge, 0), min(edge+thick, acrossSize*one)
		for offset := along*alongStep + low/one*acrossStep; low < high; offset += acrossStep {
			next := min(low|(one-1)+1, high)
			c.blend(offset, k, uint32(next-low)>>8)
			low = next
		}
	}
}

func (c canvas) dashed(a, b Pixel, width, dash float64, colour color.NRGBA) {
	a, b, visible := c.clip(a, b, width)
	length := span(a, b)
	for done := 0.0; visible && done < length; done += 1.7 * dash {
		c.line(between(a, b, done/length), between(a, b, min(1, (done+dash)/length)), width, colour)
	}
}

// box fills a rectangle with rounded corners; a small square one is a disc.
func (c canvas) box(centre Pixel, halfWidth, halfHeight, radius float64, colour color.NRGBA) {
	k := inkOf(colour)
	left, right := int(max(0, centre.X-halfWidth)), int(min(float64(c.width), centre.X+halfWidth+1))
	top, bottom := int(max(0, centre.Y-halfHeight)), int(min(float64(c.height), centre.Y+halfHeight+1))
	for y := top; y < bottom; y++ {
		dy := math.Abs(float64(y)+0.5-centre.Y) - halfHeight + radius
		for x := left; x < right; x++ {
			dx := math.Abs(float64(x)+0.5-centre.X) - halfWidth + radius
			outside := dx
			if dx > 0 && dy > 0 {
				outside = math.Sqrt(dx*dx + dy*dy)
			} else if dy > dx {
				outside = dy
			}
			if coverage := int((radius + 0.5 - outside) * 256); coverage > 0 {
				c.blend(y*c.img.Stride+4*x, k, uint32(min(coverage, 256)))
			}
		}
	}
}

func (c canvas) disc(centre Pixel, radius float64, colour color.NRGBA) {
	if c.shows(centre, radius) {
		c.box(centre, radius, radius, radius, colour)
	}
}

// arrow marks the direction of a line at its middle.
func (c canvas) arrow(a, b Pixel, size, width float64, colour color.NRGBA) {
	middle, length := between(a, b, 0.5), span(a, b)
	dx, dy := (b.X-a.X)/length*size, (b.Y-a.Y)/length*size
	tip := Pixel{middle.X + dx/2, middle.Y + dy/2}
	c.line(Pixel{tip.X - dx - 0.7*dy, tip.Y - dy + 0.7*dx}, tip, width, colour)
	c.line(Pixel{tip.X - dx + 0.7*dy, tip.Y - dy - 0.7*dx}, tip, width, colour)
}

// fill paints the inside of closed outlines, by the even-odd rule.
func (c canvas) fill(edges [][2]Pixel, colour color.NRGBA) {
	type crossing struct{ row, column int32 }
	var crossings []crossing
	for _, edge := range edges {
		a, b := edge[0], edge[1]
		if a.Y > b.Y {
			a, b = b, a
		}
		for row := math.Max(0, math.Ceil(a.Y-0.5)); row+0.5 < b.Y && row < float64(c.height); row++ {
			x := a.X + (b.X-a.X)*(row+0.5-a.Y)/(b.Y-a.Y)
			crossings = append(crossings, crossing{int32(row), int32(min(max(x+0.5, 0), float64(c.width)))})
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int { return int(a.row-b.row)<<20 + int(a.column-b.column) })
	k := inkOf(colour)
	for i := 1; i < len(crossings); i += 2 {
		for x := crossings[i-1].column; x < crossings[i].column; x++ {
			c.blend(int(crossings[i].row)*c.img.Stride+4*int(x), k, 256)
		}
	}
}
