package gui

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
)

// menus is the menu bar.
type menus struct {
	w        *window
	bar      *fyne.MainMenu
	commands boundItems
}

func newMenus(w *window) *menus {
	m := &menus{w: w}
	m.rebuild()
	return m
}

func (m *menus) rebuild() {
	w := m.w
	m.bar, m.commands = fyne.NewMainMenu(), boundItems{}
	m.add("File", w.fileCommands())
	m.add("Edit", w.editCommands())
	m.add("View", w.viewCommands())
	m.add("Plan", slices.Concat(w.planCommands(), []command{separator}, w.roadCommands()))
	m.add("Help", []command{{label: "Keys and mouse", run: w.showKeys}, {label: "About Beamroute", run: w.showAbout}})
	w.SetMainMenu(m.bar)
}

func (m *menus) add(label string, commands []command) {
	menu := m.commands.menu(label, commands)
	for _, item := range menu.Items {
		if run := item.Action; item.Shortcut != nil {
			// While a dialog waits for an answer, keys are for its fields.
			item.Action = func() {
				if !m.w.asking() {
					run()
				} else if entry, ok := m.w.Canvas().Focused().(fyne.Shortcutable); ok {
					entry.TypedShortcut(item.Shortcut)
				}
			}
		}
	}
	m.bar.Items = append(m.bar.Items, menu)
}

// refresh leaves an unchanged bar alone, since rebuilding closes an open menu.
func (m *menus) refresh() {
	changed := false
	for item, c := range m.commands {
		changed = c.update(item) || changed
	}
	if changed {
		m.bar.Refresh()
	}
}

func (w *window) hasPlan() bool { return w.work.Report != nil }
func (w *window) isIdle() bool  { return w.work.IsOpen() && !w.work.Solving() && w.work.Task == nil }

func (w *window) fileCommands() []command {
	return []command{
		{label: "New from template…", shortcut: ctrl(fyne.KeyN), run: w.onTemplate},
		{label: "Open…", shortcut: ctrl(fyne.KeyO), run: w.onOpen},
		{label: "Open recent", submenu: w.recentCommands, enabled: func() bool { return len(w.settings.Recent) > 0 }},
		{label: "Open sample", submenu: w.sampleCommands},
		{label: "Open a plan for this problem…", run: w.onOpenPlan, enabled: w.isIdle},
		separator,
		{label: "Save", shortcut: ctrl(fyne.KeyS), run: w.onSave, enabled: w.work.IsOpen},
		{label: "Save as…", shortcut: ctrlShift(fyne.KeyS), run: w.onSaveAs, enabled: w.work.IsOpen},
		separator,
		{label: "Export CSV…", shortcut: ctrl(fyne.KeyE), run: func() { w.onExport(csvExport) }, enabled: w.hasPlan},
		{label: "Export driver sheets…", shortcut: ctrl(fyne.KeyP), run: func() { w.onExport(pdfExport) }, enabled: w.hasPlan},
		{label: "Export", submenu: w.exportCommands, enabled: w.hasPlan},
		separator,
		{label: "Settings…", run: w.showSettings},
		separator,
		{label: "Quit", shortcut: ctrl(fyne.KeyQ), run: w.onQuit},
	}
}

func (w *window) viewCommands() []command {
	look := func(label string, choice appearance) command {
		return command{label: label, run: func() { w.setAppearance(choice) }, checked: func() bool { return w.settings.Appearance == choice }}
	}
	return []command{
		{label: "Zoom in", shortcut: ctrl(fyne.KeyEqual), run: w.mapView.zoomIn, enabled: w.work.IsOpen},
		{label: "Zoom out", shortcut: ctrl(fyne.KeyMinus), run: w.mapView.zoomOut, enabled: w.work.IsOpen},
		{label: "Fit", shortcut: ctrl(fyne.Key0), run: w.mapView.fit, enabled: w.work.IsOpen},
		separator,
		{label: "Pheromone trails while GB-ACO runs", run: w.onToggleTrails, checked: func() bool { return w.settings.Trails }},
		{label: "Lay a reference plan over this one…", run: w.onOpenReference, enabled: w.work.IsOpen},
		{label: "Remove the reference plan", run: w.work.CloseReference, enabled: func() bool { return w.work.Reference != nil }},
		separator,
		look("System theme", followSystem), look("Light theme", light), look("Dark theme", dark),
	}
}

func (w *window) planCommands() []command {
	return []command{
		{label: "Solve or stop", shortcut: ctrl(fyne.KeyR), run: w.onSolveOrStop, enabled: w.work.IsOpen},
		{label: "Fit in new stops", shortcut: ctrlShift(fyne.KeyI), run: w.onFitIn, enabled: func() bool { return w.isIdle() && w.hasPlan() && len(w.work.Report.Unserved) > 0 }},
		{label: "Compare methods", run: w.onCompare, enabled: w.isIdle},
		{label: "Clear the plan", run: func() { w.report(w.work.ClearPlan()) }, enabled: func() bool { return w.isIdle() && w.hasPlan() }},
		separator,
		{label: "Balance the work", run: w.onToggleBalance, checked: func() bool { return w.settings.Balance }},
		{label: "Fleet…", shortcut: ctrlShift(fyne.KeyF), run: w.showFleetEditor, enabled: w.isIdle},
		{label: "Rounding and BSF…", run: w.showMeasure, enabled: w.isIdle},
		{label: "GB-ACO parameters…", run: w.showParameters},
	}
}

func (w *window) recentCommands() []command {
	var commands []command
	for _, path := range w.settings.Recent {
		commands = append(commands, command{label: recentLabel(path), run: func() { w.openPath(path) }})
	}
	return commands
}

func recentLabel(path string) string {
	return filepath.Base(path) + "  (" + filepath.Base(filepath.Dir(path)) + ")"
}

func (w *window) onToggleTrails() {
	w.settings.Trails = !w.settings.Trails
	w.saveSettings()
	w.refresh()
}
