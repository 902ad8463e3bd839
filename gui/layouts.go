package gui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
)

// arrangement is a layout written as a function.
type arrangement struct {
	least   fyne.Size
	arrange func(size fyne.Size)
}

func (a arrangement) MinSize([]fyne.CanvasObject) fyne.Size        { return a.least }
func (a arrangement) Layout(_ []fyne.CanvasObject, size fyne.Size) { a.arrange(size) }

func place(object fyne.CanvasObject, x, y, width, height float32) {
	object.Move(fyne.NewPos(x, y))
	object.Resize(fyne.NewSize(width, height))
}

// atLeast gives an object a least size.
func atLeast(width, height float32, object fyne.CanvasObject) fyne.CanvasObject {
	strut := canvas.NewRectangle(color.Transparent)
	strut.SetMinSize(fyne.NewSize(width, height))
	return container.NewStack(strut, object)
}

func padded(vertical, horizontal float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), object)
}

// flush is a border layout with no gaps.
func flush(top, bottom, right, centre fyne.CanvasObject) *fyne.Container {
	return container.New(flushLayout{top, bottom, right, centre}, present(centre, top, bottom, right)...)
}

func present(objects ...fyne.CanvasObject) []fyne.CanvasObject {
	var kept []fyne.CanvasObject
	for _, object := range objects {
		if object != nil {
			kept = append(kept, object)
		}
	}
	return kept
}

type flushLayout struct{ top, bottom, right, centre fyne.CanvasObject }

func leastOf(object fyne.CanvasObject) fyne.Size {
	if object == nil || !object.Visible() {
		return fyne.Size{}
	}
	return object.MinSize()
}

func (l flushLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	top, bottom, right, centre := leastOf(l.top), leastOf(l.bottom), leastOf(l.right), leastOf(l.centre)
	return fyne.NewSize(max(top.Width, bottom.Width, centre.Width+right.Width), top.Height+bottom.Height+max(centre.Height, right.Height))
}

func (l flushLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	top, bottom, right := leastOf(l.top).Height, leastOf(l.bottom).Height, leastOf(l.right).Width
	if l.top != nil {
		place(l.top, 0, 0, size.Width, top)
	}
	if l.bottom != nil {
		place(l.bottom, 0, size.Height-bottom, size.Width, bottom)
	}
	if l.right != nil {
		place(l.right, size.Width-right, top, right, size.Height-top-bottom)
	}
	place(l.centre, 0, top, size.Width-right, size.Height-top-bottom)
}
