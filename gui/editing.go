package gui

import (
	"fmt"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"beamroute/gui/internal/workspace"
)

func alt(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierAlt}
}

func (w *window) selected() []int    { return w.work.Selection.Nodes }
func (w *window) selectedRoute() int { return w.work.Selection.Route - 1 }
func (w *window) hasNodes() bool     { return w.isIdle() && len(w.selected()) > 0 }
func (w *window) hasOneNode() bool   { return w.isIdle() && len(w.selected()) == 1 }
func (w *window) hasRoute() bool     { return w.isIdle() && w.selectedRoute() >= 0 }

func (w *window) hasStops() bool {
	return w.isIdle() && slices.ContainsFunc(w.selected(), func(node int) bool { return !w.work.Doc.Problem.Nodes[node].Depot })
}

// try makes a command of an edit that may be refused.
func (w *window) try(edit func() error) func() { return func() { w.report(edit()) } }

func (w *window) editCommands() []command {
	return slices.Concat([]command{
		{label: "Undo", shortcut: &fyne.ShortcutUndo{}, run: w.onUndo, enabled: func() bool { return w.isIdle() && w.work.UndoLabel() != "" }},
		{label: "Redo", shortcut: &fyne.ShortcutRedo{}, run: w.onRedo, enabled: func() bool { return w.isIdle() && w.work.RedoLabel() != "" }},
		separator,
		{label: "Find…", shortcut: ctrl(fyne.KeyF), run: w.showFind, enabled: w.work.IsOpen},
		{label: "Select the route's stops", shortcut: ctrlShift(fyne.KeyA), run: w.onSelectStops, enabled: w.hasRoute},
		{label: "Add a stop…", shortcut: ctrl(fyne.KeyI), run: func() { w.showNewNode(w.mapView.middle(), false) }, enabled: w.isIdle},
		{label: "Add a depot…", run: func() { w.showNewNode(w.mapView.middle(), true) }, enabled: w.isIdle},
		separator,
	}, w.stopCommands(), []command{separator}, w.routeCommands())
}

func (w *window) stopCommands() []command {
	move := func(route int) func() {
		return w.try(func() error { return w.work.Move(w.selected(), workspace.Onto(route)) })
	}
	shift := func(by int) func() { return w.try(func() error { return w.work.Shift(w.selected()[0], by) }) }
	onRoute := func() bool { return w.hasOneNode() && w.hasRoute() }
	return []command{
		{label: "Move to a route…", shortcut: ctrl(fyne.KeyM), run: w.showRouteChoice, enabled: w.hasStops},
		{label: "Start a new route", shortcut: ctrlShift(fyne.KeyN), run: move(workspace.NewRoute), enabled: w.hasStops},
		{label: "Visit earlier", shortcut: alt(fyne.KeyUp), run: shift(-1), enabled: onRoute},
		{label: "Visit later", shortcut: alt(fyne.KeyDown), run: shift(1), enabled: onRoute},
		{label: "Unassign", shortcut: ctrl(fyne.KeyU), run: move(workspace.NoRoute), enabled: func() bool { return w.hasStops() && w.hasPlan() }},
		{label: "Pin or unpin", shortcut: ctrl(fyne.KeyK), run: w.try(func() error { return w.work.TogglePins(w.selected()) }), enabled: func() bool { return w.hasStops() && w.hasPlan() }},
		{label: "Edit…", shortcut: ctrl(fyne.KeyD), run: func() { w.showNodeEditor(w.selected()[0]) }, enabled: w.hasOneNode},
		{label: "Place on the map", run: func() { w.mapView.beginPlacing(w.selected()[0]) }, enabled: w.hasOneNode},
		{label: "Delete", run: w.onDelete, enabled: w.hasNodes},
	}
}

func (w *window) routeCommands() []command {
	return []command{
		{label: "Lock or unlock the route", shortcut: ctrl(fyne.KeyL), run: w.try(func() error { return w.work.ToggleLock(w.selectedRoute()) }), enabled: w.hasRoute},
		{label: "Reverse the route", shortcut: ctrlShift(fyne.KeyR), run: w.try(func() error { return w.work.Reverse(w.selectedRoute()) }), enabled: w.hasRoute},
		{label: "Change the vehicle…", shortcut: ctrlShift(fyne.KeyV), run: w.showVehicleChoice, enabled: func() bool { return w.hasRoute() && len(w.work.Doc.Problem.Fleet) > 1 }},
	}
}

// showContextMenu offers what can be done with the selection, after any extras.
func (w *window) showContextMenu(at fyne.Position, commands ...command) {
	for _, group := range [][]command{w.stopCommands(), w.routeCommands()} {
		if group = slices.DeleteFunc(group, func(c command) bool { return !c.allowed() }); len(group) > 0 && len(commands) > 0 {
			commands = append(commands, separator)
		}
		commands = append(commands, group...)
	}
	if len(commands) > 0 {
		widget.ShowPopUpMenuAtPosition(popUpMenu(commands), w.Canvas(), at)
	}
}

func (w *window) onUndo() {
	w.notice.clear()
	w.report(w.work.Undo())
	w.status.flash("Undone: " + w.work.RedoLabel())
}

func (w *window) onRedo() {
	w.report(w.work.Redo())
	w.status.flash("Redone: " + w.work.UndoLabel())
}

func (w *window) onSelectStops() {
	w.work.SelectNodes(w.work.Doc.Plan.Routes[w.selectedRoute()].Stops...)
}

func (w *window) onDelete() {
	if w.hasNodes() {
		w.report(w.work.DeleteNodes(w.selected()))
	}
}

func (w *window) onFitIn() {
	w.work.FitIn(func(placed int) {
		text := fmt.Sprintf("Fitted in %s, and moved no other.", counted(placed, "stop"))
		if left := len(w.work.Report.Unserved); left > 0 {
			text += fmt.Sprintf(" No place was found for %d; Solve may find one by moving others.", left)
		}
		w.notice.tell(text)
	})
}

// describeOutcome says what a move would change, and marks what it would break.
func (w *window) describeOutcome(to workspace.Target, outcome *workspace.Outcome) []string {
	where := fmt.Sprintf("Route %d, as stop %d", to.Route+1, outcome.Position+1)
	switch to.Route {
	case workspace.NewRoute:
		where = "A new route"
	case workspace.NoRoute:
		where = "Unassign"
	}
	sign := "+"
	if outcome.Distance < -1e-9 {
		sign = "−"
	}
	lines := []string{where + ": " + sign + w.work.Doc.Problem.FormatDistance(math.Abs(outcome.Distance))}
	for _, violation := range outcome.Route.Violations[:min(3, len(outcome.Route.Violations))] {
		lines = append(lines, "! "+sentence(violation.Text))
	}
	return lines
}
