package gui

import (
	"errors"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"beamroute/assets"
	"beamroute/gui/internal/filedialog"
	"beamroute/gui/internal/workspace"
	"beamroute/solver/format"
)

type sample struct{ file, title, description string }

var samples = []sample{
	{"clustered.vrp", "Villages", "120 customers in clusters"},
	{"scattered.vrp", "Countryside", "200 scattered customers"},
	{"length-limit.vrp", "Short days", "70 customers, a length limit"},
	{"city-day.xlsx", "City day", "90 shops, time windows, a mixed fleet"},
}

func (w *window) sampleCommands() []command {
	var commands []command
	for _, s := range samples {
		commands = append(commands, command{label: s.title + ": " + s.description, run: func() { w.openSample(s) }})
	}
	return commands
}

func (w *window) openSample(s sample) {
	w.open(workspace.Source{Name: s.file, Read: func() (*format.Document, error) {
		data, err := assets.Samples.ReadFile("samples/" + s.file)
		if err != nil {
			return nil, err
		}
		return format.Parse(s.file, data, format.Options{})
	}})
}

// chooseFile shows a system dialog and, unless it is cancelled, uses its answer.
func (w *window) chooseFile(request filedialog.Request, use func(path string)) {
	request.Folder = w.settings.Folder
	w.choose(request, func(path string, err error) {
		w.post(func() {
			if w.report(err); path != "" {
				w.settings.Folder = filepath.Dir(path)
				w.saveSettings()
				use(path)
			}
		})
	})
}

func (w *window) onOpen() {
	w.chooseFile(filedialog.Request{Title: "Open a problem", Description: "Saved work, order lists, problems and road maps", Endings: []string{"beamroute", "xlsx", "csv", "tsv", "txt", "vrp", "pbf"}}, w.openPath)
}

func (w *window) onDropped(_ fyne.Position, items []fyne.URI) {
	if len(items) > 0 && !w.asking() {
		w.openPath(items[0].Path())
	}
}

func (w *window) openPath(path string) {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	switch isPlan := strings.EqualFold(filepath.Ext(path), ".sol"); {
	case strings.EqualFold(filepath.Ext(path), ".pbf"):
		w.chooseRoads(path, w.settings.RoadMetric)
	case isPlan && !w.work.IsOpen():
		w.showError(errors.New(filepath.Base(path) + " is a plan. Open its problem first."))
	case isPlan:
		w.work.OpenReference(path, w.notice.warn)
	default:
		w.work.Inspect(path,
			func(list *format.OrderList, preview *format.Preview) { w.showImport(path, list, preview) },
			func() { w.open(workspace.File(path, format.Options{})) })
	}
}

func (w *window) open(source workspace.Source) { w.openThen(source, func() {}) }

func (w *window) openThen(source workspace.Source, opened func()) {
	w.unlessWorkIsLost(func() {
		w.work.Open(source, func() {
			w.importKey = ""
			w.mapView.cancelGesture()
			w.mapView.fit()
			w.notice.warn(w.work.Doc.Warnings)
			if saved := w.work.Doc.Settings; saved != nil {
				w.settings.restore(*saved)
			}
			if source.Path != "" {
				w.noteRecent(source.Path)
			}
			opened()
			w.resumeRoads()
		})
	})
}

func (w *window) noteRecent(path string) {
	w.settings.noteRecent(path)
	w.settings.Folder = filepath.Dir(path)
	w.saveSettings()
	w.menus.rebuild()
}

var planRequest = filedialog.Request{Title: "Open a plan", Description: "Plans", Endings: []string{"sol", "csv", "beamroute"}}

func (w *window) onOpenPlan() {
	w.chooseFile(planRequest, func(path string) { w.work.OpenPlan(path, w.notice.warn) })
}

func (w *window) onOpenReference() {
	w.chooseFile(planRequest, func(path string) { w.work.OpenReference(path, w.notice.warn) })
}

func (w *window) onTemplate() {
	w.chooseTarget(exportKind{"Workbook", "xlsx"}, "orders", func(path string) {
		w.work.Background(func() error { return format.WriteFile(path, format.WriteTemplate) }, func() {
			w.ask("The template is written", "Fill in "+filepath.Base(path)+" with your spreadsheet program, and then open it here. It has a sheet for the orders and one for the fleet.",
				choice{"Close", nil}, choice{"Open it here now", func() { w.openPath(path) }})
		})
	})
}
