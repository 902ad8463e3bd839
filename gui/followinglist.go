package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// followingList is a list whose selection follows the workspace's, and tells
// only of the rows that the user picks.
type followingList struct {
	widget.List
	selected  int
	following bool
	// spareKey takes the keys that a list has no use for.
	spareKey func(*fyne.KeyEvent)
}

func (w *window) newFollowingList(length func() int, create func() fyne.CanvasObject, update func(int, fyne.CanvasObject), picked func(int)) *followingList {
	l := &followingList{selected: -1, spareKey: w.onTypedKey}
	l.Length, l.CreateItem = length, create
	l.UpdateItem = func(index int, row fyne.CanvasObject) {
		if index < length() { // Fyne may ask for a row that has just gone
			update(index, row)
		}
	}
	l.OnSelected = func(index int) {
		if l.selected = index; !l.following {
			picked(index)
		}
	}
	l.ExtendBaseWidget(l)
	return l
}

// follow redraws the rows and selects one, or none for -1.
func (l *followingList) follow(index int) {
	l.following = true
	defer func() { l.following = false }()
	switch {
	case index == l.selected:
		l.Refresh()
	case index < 0:
		l.selected = index
		l.UnselectAll()
	default:
		l.Select(index)
	}
}

// rowAt counts the rows above a height in the list, with the fraction of the one there.
func (l *followingList) rowAt(y float32) float32 {
	return (y + l.GetScrollOffset()) / (l.CreateItem().MinSize().Height + theme.Padding())
}

// TypedKey selects with the arrows at once, where Fyne's list would wait for Space.
func (l *followingList) TypedKey(key *fyne.KeyEvent) {
	switch step := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1}[key.Name]; {
	case step != 0:
		l.Select(max(0, min(l.Length()-1, l.selected+step)))
	default:
		l.spareKey(key)
	}
}
