package gui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"beamroute/solver"
)

var (
	methods    = []solver.Method{solver.Fast, solver.GBACO}
	timeLimits = []float64{1, 3, 10, 30, 60, 300, 1800}
)

func methodName(method solver.Method) string {
	if method == solver.GBACO {
		return "GB-ACO"
	}
	return "Fast"
}

func timeName(seconds float64) string {
	if seconds >= 60 && seconds == float64(int(seconds/60)*60) {
		return fmt.Sprintf("%g min", seconds/60)
	}
	return fmt.Sprintf("%g s", seconds)
}

type toolbar struct {
	w                                *window
	content                          fyne.CanvasObject
	method, limit                    *widget.Select
	solve, fleet, undo, redo, export *widget.Button
	balance                          *widget.Check
}

func newToolbar(w *window) *toolbar {
	t := &toolbar{w: w, method: widget.NewSelect(nil, nil), limit: widget.NewSelect(nil, nil)}
	for _, method := range methods {
		t.method.Options = append(t.method.Options, methodName(method))
	}
	for _, seconds := range timeLimits {
		t.limit.Options = append(t.limit.Options, timeName(seconds))
	}
	t.method.PlaceHolder, t.limit.PlaceHolder = "GB-ACO ", "30 min " // these set the widths
	t.method.OnChanged = func(string) { w.settings.Method = methods[t.method.SelectedIndex()]; w.saveSettings() }
	t.limit.OnChanged = func(name string) {
		w.settings.Seconds = timeLimits[slices.Index(t.limit.Options, name)]
		w.saveSettings()
	}
	t.solve = widget.NewButton("", w.onSolveOrStop)
	t.fleet = widget.NewButton("Fleet", w.showFleetEditor)
	t.balance = widget.NewCheck("Balance", func(bool) { w.onToggleBalance() })
	t.undo, t.redo = widget.NewButtonWithIcon("", theme.ContentUndoIcon(), w.onUndo), widget.NewButtonWithIcon("", theme.ContentRedoIcon(), w.onRedo)
	t.export = t.menuButton("Export", theme.UploadIcon(), w.exportCommands)
	t.content = padded(6, 8, container.NewHBox(
		widget.NewButtonWithIcon("Open", theme.FolderOpenIcon(), w.onOpen),
		t.menuButton("Samples", theme.GridIcon(), w.sampleCommands), t.fleet,
		atLeast(12, 0, layout.NewSpacer()),
		widget.NewLabel("Method"), t.method, widget.NewLabel("Time"), t.limit, t.balance, atLeast(108, 0, t.solve),
		layout.NewSpacer(), t.undo, t.redo, t.export,
	))
	return t
}

func (t *toolbar) menuButton(label string, icon fyne.Resource, commands func() []command) *widget.Button {
	button := widget.NewButtonWithIcon(label, icon, nil)
	button.OnTapped = func() {
		widget.ShowPopUpMenuAtRelativePosition(popUpMenu(commands()), t.w.Canvas(), fyne.NewPos(0, button.Size().Height), button)
	}
	return button
}

func (t *toolbar) refresh() {
	work := t.w.work
	label, icon, importance := "Solve", theme.MediaPlayIcon(), widget.HighImportance
	if work.Solving() || work.Task != nil {
		label, icon, importance = "Stop", theme.MediaStopIcon(), widget.DangerImportance
	}
	if t.solve.Text != label {
		t.solve.Text, t.solve.Icon, t.solve.Importance = label, icon, importance
		t.solve.Refresh()
	}
	for choice, name := range map[*widget.Select]string{t.method: methodName(t.w.settings.Method), t.limit: timeName(t.w.settings.Seconds)} {
		if choice.Selected != name {
			choice.Selected = name
			choice.Refresh()
		}
		setEnabled(choice, !work.Solving())
	}
	if t.balance.Checked != t.w.settings.Balance {
		t.balance.Checked = t.w.settings.Balance
		t.balance.Refresh()
	}
	setEnabled(t.balance, !work.Solving())
	setEnabled(t.fleet, t.w.isIdle())
	setEnabled(t.undo, t.w.isIdle() && work.UndoLabel() != "")
	setEnabled(t.redo, t.w.isIdle() && work.RedoLabel() != "")
	setEnabled(t.solve, work.IsOpen() || work.Task != nil)
	setEnabled(t.export, work.Report != nil)
}
