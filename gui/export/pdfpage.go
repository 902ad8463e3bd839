package export

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"strings"
	"unicode"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"beamroute/gui/internal/render"
)

// The measures of an A4 page, in mm.
const (
	pageMargin = 14.0
	pageWidth  = 210 - 2*pageMargin
	pageBottom = 297 - 18.0
	lineHeight = 4.2
)

// pages lays out text, pictures and tables. The library keeps its first error for Output.
type pages struct {
	*fpdf.Fpdf
	pictures int
	// continued heads a page that carries on from the one before.
	continued string
}

func newPages(title string) *pages {
	p := &pages{Fpdf: fpdf.New("P", "mm", "A4", "")}
	p.AddUTF8FontFromBytes("text", "", goregular.TTF)
	p.AddUTF8FontFromBytes("text", "B", gobold.TTF)
	p.SetTitle(printable(title), true)
	p.SetMargins(pageMargin, pageMargin, pageMargin)
	p.SetAutoPageBreak(false, 0)
	p.SetDrawColor(200, 205, 212)
	p.SetFooterFunc(func() {
		p.pen("", 8, render.Light.Faint)
		p.SetXY(pageMargin, pageBottom+5)
		p.CellFormat(pageWidth-20, lineHeight, p.wrap(title, pageWidth-20)[0], "", 0, "L", false, 0, "")
		p.CellFormat(20, lineHeight, fmt.Sprint("Page ", p.PageNo()), "", 0, "R", false, 0, "")
	})
	return p
}

// printable replaces what the library cannot set.
func printable(text string) string {
	return strings.Map(func(letter rune) rune {
		switch {
		case unicode.IsControl(letter):
			return ' '
		case letter >= 0xfff0:
			return '?'
		}
		return letter
	}, text)
}

func (p *pages) pen(weight string, size float64, ink color.NRGBA) {
	p.SetFont("text", weight, size)
	p.SetTextColor(int(ink.R), int(ink.G), int(ink.B))
}

// wrap breaks text into at least one line, and no more than a page could hold.
func (p *pages) wrap(text string, width float64) []string {
	const mostLines = 12
	lines := p.SplitText(printable(text), width)
	if len(lines) == 0 {
		return []string{""}
	} else if len(lines) > mostLines {
		return append(lines[:mostLines-1], "…")
	}
	return lines
}

// needs starts a new page, and reports that, if this one lacks the height.
func (p *pages) needs(height float64) bool {
	if p.GetY()+height <= pageBottom {
		return false
	}
	p.AddPage()
	p.write(p.continued+" (continued)", "B", 11, render.Light.Ink)
	return true
}

func (p *pages) write(text, weight string, size float64, ink color.NRGBA) {
	p.pen(weight, size, ink)
	lines := p.wrap(text, pageWidth)
	p.needs(float64(len(lines)) * size / 2)
	p.pen(weight, size, ink)
	for _, line := range lines {
		p.CellFormat(pageWidth, size/2, line, "", 1, "L", false, 0, "")
	}
	p.Ln(1)
}

func (p *pages) picture(img *image.RGBA) {
	var encoded bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&encoded, img); err != nil {
		p.SetError(err)
	}
	p.pictures++
	name, options, height := fmt.Sprint("map", p.pictures), fpdf.ImageOptions{ImageType: "PNG"}, pageWidth*float64(img.Rect.Dy())/float64(img.Rect.Dx())
	p.needs(height + 4)
	p.RegisterImageOptionsReader(name, options, &encoded)
	p.ImageOptions(name, pageMargin, p.GetY()+1, pageWidth, height, false, options, 0, "")
	p.Ln(height + 4)
}

// tableColumn has a width in mm, or 0 to share what is left.
type tableColumn struct {
	title, align string
	width        float64
}

type tableRow struct {
	cells    []string
	troubled bool
	// swatch, unless transparent, is shown before the first cell.
	swatch color.NRGBA
}

// table repeats its header on each page.
func (p *pages) table(columns []tableColumn, rows []tableRow) {
	spare, flexible, header := pageWidth, 0.0, tableRow{}
	for _, c := range columns {
		if spare, header.cells = spare-c.width, append(header.cells, c.title); c.width == 0 {
			flexible++
		}
	}
	for i := range columns {
		if columns[i].width == 0 {
			columns[i].width = spare / flexible
		}
	}
	p.needs(20)
	p.row(columns, header, "B")
	for _, row := range rows {
		p.pen("", 9, render.Light.Ink)
		if p.needs(p.rowHeight(columns, row)) {
			p.row(columns, header, "B")
		}
		p.row(columns, row, "")
	}
	p.Ln(4)
}

func (p *pages) rowHeight(columns []tableColumn, row tableRow) float64 {
	lines := 1
	for i, c := range columns {
		lines = max(lines, len(p.wrap(row.cells[i], c.width)))
	}
	return float64(lines)*lineHeight + 2
}

func (p *pages) row(columns []tableColumn, row tableRow, weight string) {
	if p.pen(weight, 9, render.Light.Ink); row.troubled {
		p.pen(weight, 9, render.Light.Danger)
	}
	left, top, height := pageMargin, p.GetY(), p.rowHeight(columns, row)
	if row.swatch.A > 0 {
		p.SetFillColor(int(row.swatch.R), int(row.swatch.G), int(row.swatch.B))
		p.Circle(left+2.5, top+1+lineHeight/2, 1.5, "F")
	}
	for i, c := range columns {
		for line, text := range p.wrap(row.cells[i], c.width) {
			p.SetXY(left, top+1+float64(line)*lineHeight)
			p.CellFormat(c.width, lineHeight, text, "", 0, c.align, false, 0, "")
		}
		left += c.width
	}
	p.Line(pageMargin, top+height, pageMargin+pageWidth, top+height)
	p.SetXY(pageMargin, top+height)
}
