package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// stopRow is a stop in a list, which can be dragged from there.
type stopRow struct {
	widget.BaseWidget
	w                    *window
	node                 int
	drag                 *stopDrag
	number, name, detail *canvas.Text
}

func (w *window) newStopRow() fyne.CanvasObject {
	row := &stopRow{w: w, number: newText(11, false), name: newText(13, false), detail: newText(12, false)}
	row.number.Alignment, row.detail.Alignment = fyne.TextAlignTrailing, fyne.TextAlignTrailing
	row.ExtendBaseWidget(row)
	return row
}

func (row *stopRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(arrangement{fyne.NewSize(sideWidth-8, 22), func(size fyne.Size) {
		place(row.number, 4, 0, 28, size.Height)
		place(row.name, 42, 0, size.Width-56, size.Height)
		place(row.detail, 42, 0, size.Width-56, size.Height)
	}}, row.number, row.name, row.detail))
}

func (row *stopRow) show(node int, number, name, detail string, troubled bool) {
	row.node = node
	const room = sideWidth - 68
	ink := style().Faint
	if troubled {
		ink = style().Danger
	}
	setText(row.number, number, ink)
	setText(row.name, fitted(row.name, name, max(130, room-fyne.MeasureText(detail, 12, fyne.TextStyle{}).Width)), style().Ink)
	setText(row.detail, fitted(row.detail, detail, room-row.name.MinSize().Width), ink)
}

func (row *stopRow) Tapped(*fyne.PointEvent) { row.w.stops.pick(row.node) }

func (row *stopRow) TappedSecondary(event *fyne.PointEvent) {
	if !slices.Contains(row.w.selected(), row.node) {
		row.w.stops.pick(row.node)
	}
	row.w.showContextMenu(event.AbsolutePosition)
}

func (row *stopRow) Dragged(event *fyne.DragEvent) {
	if row.drag == nil {
		row.drag = row.w.beginDrag(row.node)
	}
	row.drag.moveTo(event.AbsolutePosition)
}

func (row *stopRow) DragEnd() {
	if drag := row.drag; drag != nil {
		row.drag = nil
		drag.drop()
	}
}
