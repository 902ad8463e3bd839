package gui

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"beamroute/gui/internal/render"
)

// notice is a strip above the map for what the user should read but need not answer.
type notice struct {
	content    *fyne.Container
	background *canvas.Rectangle
	label      *widget.Label
	actions    *fyne.Container
	isWarning  bool
	// onResize lets the panels around it make room.
	onResize func()
}

func newNotice() *notice {
	n := &notice{background: &canvas.Rectangle{}, label: paragraph(""), actions: container.NewHBox()}
	dismiss := &widget.Button{Icon: theme.CancelIcon(), Importance: widget.LowImportance, OnTapped: n.clear}
	n.content = container.NewStack(n.background, padded(2, 6, container.NewBorder(nil, nil, nil, container.NewCenter(container.NewHBox(n.actions, dismiss)), n.label)))
	n.content.Hide()
	return n
}

// warn replaces the notice by some warnings, or by nothing.
func (n *notice) warn(warnings []string) {
	const most = 4
	if len(warnings) > most {
		warnings = append(warnings[:most-1:most-1], fmt.Sprintf("There are %d more warnings.", len(warnings)-most+1))
	}
	n.show(strings.Join(warnings, "\n"), true, nil)
}

func (n *notice) tell(text string, choices ...choice) { n.show(text, false, choices) }

func (n *notice) clear() { n.show("", false, nil) }

func (n *notice) show(text string, isWarning bool, choices []choice) {
	n.isWarning = isWarning
	n.label.SetText(text)
	n.actions.RemoveAll()
	for _, c := range choices {
		n.actions.Add(widget.NewButton(c.label, c.action))
	}
	n.restyle()
	setShown(n.content, text != "")
	for range 2 { // wrapped text knows its height only once it has its width
		n.onResize()
	}
}

func (n *notice) restyle() {
	tint := style().Accent
	if n.isWarning {
		tint = style().Warning
	}
	setFill(n.background, render.Fade(tint, 0.14))
}
