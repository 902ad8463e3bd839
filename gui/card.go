package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"beamroute/gui/internal/render"
)

// card is a few lines of text that float over the map, the first in bold.
type card struct {
	*fyne.Container
	frame *canvas.Rectangle
	lines []*canvas.Text
}

func newCard() *card {
	c := &card{frame: &canvas.Rectangle{CornerRadius: 6, StrokeWidth: 1}}
	c.Container = container.NewWithoutLayout(c.frame)
	c.Hide()
	return c
}

// show hides the card if there are no lines. A line that starts with "!" is a warning.
func (c *card) show(lines []string) {
	const lineHeight, margin, widest = 17, 8, 400
	if setShown(c.Container, len(lines) > 0); len(lines) == 0 {
		return
	}
	for len(c.lines) < len(lines) {
		text := newText(12, len(c.lines) == 0)
		text.Move(fyne.NewPos(margin, float32(margin-2+lineHeight*len(c.lines))))
		c.lines = append(c.lines, text)
		c.Add(text)
	}
	width := float32(0)
	for i, text := range c.lines {
		line, ink := "", style().Ink
		if i < len(lines) {
			line = fitted(text, lines[i], widest)
		}
		if line != "" && line[0] == '!' {
			ink = style().Danger
		}
		setText(text, line, ink)
		width = max(width, text.MinSize().Width)
	}
	size := fyne.NewSize(width+2*margin, float32(lineHeight*len(lines)+2*margin-4))
	c.frame.StrokeColor = style().Grid
	setFill(c.frame, render.Fade(style().Panel, 0.96))
	c.frame.Resize(size)
	c.Resize(size)
}

// showBeside keeps the card next to the pointer and inside an area.
func (c *card) showBeside(lines []string, pointer fyne.Position, area fyne.Size) {
	const gap = 16
	if c.show(lines); len(lines) == 0 {
		return
	}
	at, size := pointer.AddXY(gap, gap), c.Size()
	if at.X+size.Width > area.Width {
		at.X = max(0, pointer.X-gap-size.Width)
	}
	if at.Y+size.Height > area.Height {
		at.Y = max(0, pointer.Y-gap-size.Height)
	}
	c.Move(at)
}
