package gui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"beamroute/solver/format"
)

// confirmAddresses shows each match. Only those left ticked are placed.
func (w *window) confirmAddresses(matches []format.Match) {
	if len(matches) == 0 {
		return
	}
	refused, p := make([]bool, len(matches)), w.work.Doc.Problem
	list := widget.NewList(func() int { return len(matches) }, func() fyne.CanvasObject { return &widget.Check{} }, func(i int, row fyne.CanvasObject) {
		check, match := row.(*widget.Check), matches[i]
		found := "not on the road map"
		if len(match.Houses) == 1 {
			found = "found at " + match.Houses[0].Address
		} else if len(match.Houses) > 1 {
			found = fmt.Sprintf("%d places fit", len(match.Houses))
		}
		check.Text = fitted(newText(13, false), fmt.Sprintf("%s, %s: %s", p.Nodes[match.Node].Label(), match.Address, found), 680)
		check.Checked, check.OnChanged = len(match.Houses) == 1 && !refused[i], func(on bool) { refused[i] = !on }
		setEnabled(check, len(match.Houses) == 1)
		check.Refresh()
	})
	note := paragraph("Untick any match that is wrong. A stop that is not placed is listed as unserved: select it there, and choose Edit, Place on the map.")
	w.offer("Stops with only an address", 780, container.NewBorder(note, nil, nil, nil, atLeast(0, 320, list)), choice{"Cancel", nil}, choice{"Place", func() {
		var accepted []format.Match
		for i, match := range matches {
			if !refused[i] {
				accepted = append(accepted, match)
			}
		}
		w.report(w.work.PlaceAddresses(accepted))
	}})
}
