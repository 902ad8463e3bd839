package gui

import (
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"beamroute/gui/export"
	"beamroute/gui/internal/filedialog"
)

type exportKind struct{ label, ending string }

var (
	csvExport = exportKind{"Route plan (CSV)", "csv"}
	pdfExport = exportKind{"Driver sheets (PDF)", "pdf"}
)

func (w *window) exportCommands() []command {
	as := func(kind exportKind) command {
		return command{label: kind.label + "…", run: func() { w.onExport(kind) }, enabled: func() bool {
			return w.hasPlan() && export.Check("."+kind.ending, w.work.Doc.Problem) == nil
		}}
	}
	return []command{
		as(pdfExport), as(exportKind{"Workbook (XLSX)", "xlsx"}), as(csvExport),
		{label: "One CSV for each vehicle…", run: w.onExportEach, enabled: w.hasPlan},
		separator, as(exportKind{"Map (PNG)", "png"}), as(exportKind{"GeoJSON", "geojson"}), as(exportKind{"GPX", "gpx"}),
		separator, as(exportKind{"CVRPLIB solution (.sol)", "sol"}),
	}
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
		w.unlessOverwriting([]string{path}, func() { use(path) })
	})
}

// exporter writes what was on the screen when it was made, whatever a search finds meanwhile.
func (w *window) exporter() func(path string) {
	doc, source, options := w.work.Doc, w.work.Path, export.Options{Semicolons: w.settings.Semicolons, Colours: w.work.Colours.Routes}
	return func(path string) {
		if path == source {
			w.showError(fmt.Errorf("%s is the problem itself; export under another name", filepath.Base(path)))
			return
		}
		w.status.flash("Exporting…")
		w.work.Background(func() error { return export.File(path, doc, options) }, func() {
			w.status.flash("Exported")
			if strings.Contains(path, export.EachVehicle) {
				path = filepath.Dir(path)
			}
			w.notice.tell("Exported to "+path, choice{"Open", func() {
				w.report(w.app.OpenURL(&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}))
			}})
		})
	}
}

func (w *window) onExport(kind exportKind) { w.chooseTarget(kind, w.stem()+"-plan", w.exporter()) }

func (w *window) onExportEach() {
	write, doc, name := w.exporter(), w.work.Doc, w.stem()+"-"+export.EachVehicle+".csv"
	w.chooseFile(filedialog.Request{Kind: filedialog.Folder, Title: "Choose a folder for the files"}, func(folder string) {
		pattern := filepath.Join(folder, name)
		w.unlessOverwriting(export.Paths(pattern, doc), func() { write(pattern) })
	})
}

func (w *window) unlessOverwriting(paths []string, write func()) {
	taken := slices.DeleteFunc(paths, func(path string) bool { _, err := os.Stat(path); return err != nil })
	switch len(taken) {
	case 0:
		write()
	case 1:
		w.ask("Replace the file?", filepath.Base(taken[0])+" already exists.", choice{"Cancel", nil}, choice{"Replace", write})
	default:
		w.ask("Replace the files?", fmt.Sprintf("%s and %d more already exist.", filepath.Base(taken[0]), len(taken)-1), choice{"Cancel", nil}, choice{"Replace", write})
	}
}
