package gui

import (
	"fmt"
	"image"
	"image/color"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"
)

func newText(size float32, bold bool) *canvas.Text {
	return &canvas.Text{TextSize: size, TextStyle: fyne.TextStyle{Bold: bold}, Color: style().Ink}
}

// setText repaints only on a change, since a search updates ten times a second.
func setText(text *canvas.Text, content string, colour color.Color) {
	if text.Text != content || text.Color != colour {
		text.Text, text.Color = content, colour
		text.Refresh()
	}
}

// fitted cuts content to the width that a text has room for.
func fitted(text *canvas.Text, content string, width float32) string {
	letters := []rune(strings.Join(strings.Fields(content), " "))
	content = string(letters)
	for len(letters) > 1 && width > 0 {
		needed := fyne.MeasureText(content, text.TextSize, text.TextStyle).Width
		if needed <= width {
			break
		}
		letters = letters[:min(len(letters)-1, int(float32(len(letters))*width/needed)+1)]
		content = string(letters) + "…"
	}
	return content
}

func setFill(rectangle *canvas.Rectangle, colour color.Color) {
	if rectangle.FillColor != colour {
		rectangle.FillColor = colour
		rectangle.Refresh()
	}
}

func setLabel(label *widget.Label, text string) {
	if label.Text != text {
		label.SetText(text)
	}
}

func setShown(object fyne.CanvasObject, shown bool) {
	if shown && !object.Visible() {
		object.Show()
	} else if !shown && object.Visible() {
		object.Hide()
	}
}

func setEnabled(control fyne.Disableable, enabled bool) {
	if enabled && control.Disabled() {
		control.Enable()
	} else if !enabled && !control.Disabled() {
		control.Disable()
	}
}

func paragraph(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
}

// newPicture returns a raster that paints into one reused buffer, at unit pixels per display unit.
func newPicture(paint func(img *image.RGBA, unit float64)) *canvas.Raster {
	var buffer *image.RGBA
	raster := &canvas.Raster{ScaleMode: canvas.ImageScalePixels}
	raster.Generator = func(width, height int) image.Image {
		if bounds := image.Rect(0, 0, max(1, width), max(1, height)); buffer == nil || buffer.Rect != bounds {
			buffer = image.NewRGBA(bounds)
		}
		paint(buffer, float64(buffer.Rect.Dx())/float64(max(1, raster.Size().Width)))
		return buffer
	}
	return raster
}

func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}
