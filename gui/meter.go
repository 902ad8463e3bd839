package gui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
)

// meter is a thin bar that shows a share.
type meter struct {
	*fyne.Container
	track, fill *canvas.Rectangle
	share       float32
}

func newMeter(width, height float32) *meter {
	m := &meter{track: &canvas.Rectangle{CornerRadius: height / 2}, fill: &canvas.Rectangle{CornerRadius: height / 2}}
	m.Container = container.New(arrangement{fyne.NewSize(width, height), m.arrange}, m.track, m.fill)
	return m
}

func (m *meter) arrange(size fyne.Size) {
	m.track.Resize(size)
	m.fill.Resize(fyne.NewSize(size.Width*m.share, size.Height))
}

func (m *meter) set(share float64, colour color.Color) {
	m.share = 0
	if share > 0 { // and not NaN
		m.share = float32(min(1, share))
	}
	setFill(m.track, style().Grid)
	setFill(m.fill, colour)
	setShown(m.fill, m.share > 0)
	m.arrange(m.Size())
}
