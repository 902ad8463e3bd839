package gui

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"beamroute/gui/export"
	"beamroute/gui/internal/filedialog"
)

type exportKind struct{ label, ending string }

var (
	csvExport   = exportKind{"Route plan (CSV)", "csv"}
	exportKinds = []exportKind{csvExport, {"CVRPLIB solution (.sol)", "sol"}}
)

func (w *window) exportMenu() *fyne.Menu {
	var commands []command
	for _, kind := range exportKinds {
		commands = append(commands, command{label: kind.label + "…", run: func() { w.onExport(kind) }})
	}
	return menuOf("", commands...)
}

func (w *window) stem() string { return strings.TrimSuffix(w.work.Name, filepath.Ext(w.work.Name)) }

// chooseTarget asks where to write. The system dialog adds no ending, and asks
// about overwriting only for the name as typed.
func (w *window) chooseTarget(kind exportKind, name string, use func(path string)) {
	request := filedialog.Request{Kind: filedialog.Save, Title: "Save " + kind.label, Description: kind.label, Endings: []string{kind.ending}, Name: name + "." + kind.ending}
	w.chooseFile(request, func(path string) {
		if strings.EqualFold(filepath.Ext(path), "."+kind.ending) {
			use(path)
			return
		}
		path += "." + kind.ending
		if _, err := os.Stat(path); err != nil {
			use(path)
			return
		}
		w.ask("Replace the file?", filepath.Base(path)+" already exists.", choice{"Cancel", nil}, choice{"Replace", func() { use(path) }})
	})
}

func (w *window) onExport(kind exportKind) {
	// What is exported is what was on the screen when the user asked.
	doc, source, options := w.work.Doc, w.work.Path, export.Options{Semicolons: w.settings.Semicolons}
	w.chooseTarget(kind, w.stem()+"-plan", func(path string) {
		if path == source {
			w.showError(fmt.Errorf("%s is the problem itself; export under another name", filepath.Base(path)))
			return
		}
		w.work.Background(func() error { return export.File(path, doc, options) }, func() { w.notice.tell("Exported to " + path) })
	})
}
