package gui

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"beamroute/gui/internal/workspace"
	"beamroute/solver/format"
	"beamroute/solver/roads"
)

// importDialog shows how an order list is read, lets the user correct that, and
// asks for what the list lacks.
type importDialog struct {
	w       *window
	path    string
	list    *format.OrderList
	answers importAnswers
	preview *format.Preview
	// reading says that the list is being interpreted; stale, that the answers changed meanwhile.
	reading, stale bool
	// fault is what is wrong with the typed answers.
	fault error

	sheet               *sheet
	columns             *columnPicker
	sketch              *sketch
	questions           *fyne.Container
	asked               string
	status              *widget.Label
	swap, findAddresses *widget.Button
	// addresses is set once a list with only addresses has a road map.
	addresses *roads.Network
}

func (w *window) showImport(path string, list *format.OrderList, first *format.Preview) {
	d := &importDialog{w: w, path: path, list: list, preview: first, answers: recallAnswers(w.app.Preferences(), importKey(first.Headers))}
	d.answers.Table.Sheet = ""
	d.columns, d.sketch, d.questions, d.status = newColumnPicker(&d.answers.Table, d.reread), newSketch(), container.NewStack(), paragraph("")
	d.swap = widget.NewButton("Swap latitude and longitude", func() { d.answers.Table.Swap = !d.answers.Table.Swap; d.reread() })
	d.findAddresses = &widget.Button{Text: "Choose a road map…", Importance: widget.HighImportance, OnTapped: func() { w.chooseFile(extractRequest, d.useExtract) }}
	left := container.NewBorder(d.questions, container.NewHBox(d.findAddresses), nil, nil, container.NewVScroll(d.status))
	right := container.NewBorder(nil, d.swap, nil, nil, atLeast(290, 190, d.sketch.picture))
	body := container.NewBorder(d.columns.content, nil, nil, nil, atLeast(0, 290, container.NewBorder(nil, nil, nil, right, left)))
	d.sheet = w.newSheet("Import "+filepath.Base(path), 940, body, choice{"Cancel", func() { d.sheet.close() }}, choice{"Open", d.open})
	d.reread()
	d.present()
	if errors.Is(first.Err, format.ErrOnlyAddresses) && w.settings.Roads != "" {
		d.useExtract(w.settings.Roads)
	}
}

func (d *importDialog) useExtract(path string) {
	d.status.SetText("Opening the road map…")
	d.w.openRoads(path, d.w.settings.RoadMetric, func(network *roads.Network, err error) {
		if d.addresses = network; err != nil {
			d.status.SetText(err.Error())
			return
		}
		d.reread()
	})
}

// loads names the kinds of load that need a capacity.
func (d *importDialog) loads() []string {
	var names []string
	for i, role := range d.preview.Roles {
		if role == "demand" {
			names = append(names, d.preview.Headers[i])
		}
	}
	if names == nil {
		return []string{"stops"}
	}
	return names
}

// reread interprets the list in the background, one reading at a time.
func (d *importDialog) reread() {
	if d.stale = d.reading; d.reading {
		return
	}
	loads, ownFleet := d.loads(), d.preview.HasFleet
	options, fault := d.answers.options(loads, ownFleet)
	d.reading, d.fault, options.Addresses = true, fault, d.addresses
	d.sheet.buttons[1].Disable()
	var preview *format.Preview
	d.w.work.Background(func() error { preview = d.list.Interpret(options); return nil }, func() {
		d.reading, d.preview = false, preview
		if d.stale || !slices.Equal(loads, d.loads()) || ownFleet != preview.HasFleet {
			d.reread()
		}
		d.present()
	})
}

func (d *importDialog) present() {
	preview := d.preview
	d.columns.show(preview)
	d.sketch.show(preview)
	d.ask()
	setShown(d.swap, slices.ContainsFunc(preview.Roles, func(role string) bool { return strings.Contains(role, "lat") }))
	setShown(d.findAddresses, errors.Is(preview.Err, format.ErrOnlyAddresses) || d.addresses != nil && preview.Err != nil && !onlyLacksAnswers(preview.Err))
	d.swap.Importance, d.status.Importance = widget.MediumImportance, widget.MediumImportance
	var lines []string
	switch err := preview.Err; {
	case d.fault != nil:
		lines, d.status.Importance = []string{d.fault.Error()}, widget.DangerImportance
	case errors.Is(err, format.ErrSwapped):
		d.swap.Importance = widget.HighImportance
		fallthrough
	case err != nil && !onlyLacksAnswers(err):
		lines, d.status.Importance = []string{sentence(withoutFlags(errors.New(besidesLacks(err))))}, widget.DangerImportance
	case err != nil:
		for lack, request := range map[error]string{format.ErrNoDepot: "Give the depot.", format.ErrNoCapacity: "Give the capacity of a vehicle."} {
			if errors.Is(err, lack) {
				lines = append(lines, request)
			}
		}
		slices.Sort(lines)
		lines = []string{strings.Join(lines, " ")}
	default:
		lines = append([]string{"Ready: " + preview.Document.Summary() + "."}, preview.Document.Warnings...)
	}
	d.status.SetText(strings.Join(lines, "\n"))
	d.swap.Refresh()
	setEnabled(d.sheet.buttons[1], preview.Document != nil && d.fault == nil && !d.reading)
}

// besidesLacks is an error's text without what the questions already ask for.
func besidesLacks(err error) string {
	return strings.TrimSpace(strings.NewReplacer(format.ErrNoDepot.Error(), "", format.ErrNoCapacity.Error(), "").Replace(err.Error()))
}

func onlyLacksAnswers(err error) bool { return besidesLacks(err) == "" }

func (d *importDialog) open() {
	d.sheet.close()
	doc, key := d.preview.Document, importKey(d.preview.Headers)
	d.answers.remember(d.w.app.Preferences(), key)
	d.w.openThen(workspace.Source{Name: filepath.Base(d.path), Path: d.path, Read: func() (*format.Document, error) { return doc, nil }}, func() { d.w.importKey = key })
}
