package gui

import (
	"fmt"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"beamroute/gui/internal/filedialog"

	"beamroute/solver/vrp"
)

// ask builds the questions, again only if they have changed, so that typing goes on undisturbed.
func (d *importDialog) ask() {
	a, preview := &d.answers, d.preview
	unplaced := preview.Nodes != nil && slices.ContainsFunc(preview.Nodes.Nodes, func(n vrp.Node) bool { return n.Depot && n.Unplaced != "" })
	needsDepot := !preview.HasDepot || unplaced || a.Depot != ""
	asked := fmt.Sprint(needsDepot, preview.HasFleet, d.loads(), a.FleetFile, a.Matrix, a.Fleet != nil)
	if asked == d.asked {
		return
	}
	d.asked = asked
	form := widget.NewForm()
	var empty []*field
	entry := func(text, placeholder string, keep func(string)) *field {
		f := d.w.newField(text, placeholder)
		f.OnChanged = func(text string) { keep(text); d.reread() }
		if text == "" {
			empty = append(empty, f)
		}
		return f
	}
	if needsDepot {
		depot := entry(a.Depot, "a row's ID or name, or a position: 48.48, 135.07", func(text string) { a.Depot = text })
		if a.Depot == "" && !unplaced && preview.Nodes != nil && len(preview.Nodes.Depots()) > 0 { // it is guessed, so there is no need to answer
			depot.PlaceHolder, empty = "the first row, unless you name another", nil
		}
		form.Append("Depot", container.NewBorder(nil, nil, nil, d.fileButton("File…", depot.SetText), depot))
	}
	switch {
	case a.FleetFile != "":
		form.Append("Fleet", d.removable(filepath.Base(a.FleetFile), func() { a.FleetFile = "" }))
	case preview.HasFleet:
		form.Append("Fleet", widget.NewLabel("from the workbook's own sheet"))
	case a.Fleet != nil:
		form.Append("Fleet", d.removable("as you last edited it", func() { a.Fleet = nil }))
	default:
		capacities := container.NewGridWithRows(1)
		for _, load := range d.loads() {
			capacities.Add(entry(a.Capacities[load], load+" per vehicle", func(text string) { a.Capacities[load] = text }))
		}
		form.Append("Capacity", container.NewBorder(nil, nil, nil, d.fileButton("Fleet file…", func(path string) { a.FleetFile = path }), capacities))
		form.Append("Vehicles", entry(a.Vehicles, "as many as needed", func(text string) { a.Vehicles = text }))
	}
	var table fyne.CanvasObject = d.fileButton("Own distance table…", func(path string) { a.Matrix = path })
	if a.Matrix != "" {
		table = d.removable(filepath.Base(a.Matrix), func() { a.Matrix = "" })
	}
	form.Append("Speed, km/h", container.NewBorder(nil, nil, nil, table, entry(a.Speed, "30", func(text string) { a.Speed = text })))
	d.questions.Objects = []fyne.CanvasObject{form}
	d.questions.Refresh()
	d.sheet.fit()
	if _, onColumns := d.w.Canvas().Focused().(*widget.Select); onColumns || !slices.Contains(d.w.sheets, d.sheet) {
		return
	}
	if d.w.Canvas().Unfocus(); len(empty) > 0 { // whatever had the focus is gone
		d.w.Canvas().Focus(empty[0])
	}
}

var tableRequest = filedialog.Request{Title: "Choose a table", Description: "Tables", Endings: []string{"csv", "tsv", "txt", "xlsx"}}

func (d *importDialog) fileButton(label string, keep func(path string)) *widget.Button {
	return widget.NewButton(label, func() { d.w.chooseFile(tableRequest, func(path string) { keep(path); d.reread() }) })
}

func (d *importDialog) removable(text string, remove func()) fyne.CanvasObject {
	return container.NewHBox(widget.NewLabel(fitted(newText(13, false), text, 220)), widget.NewButtonWithIcon("", theme.CancelIcon(), func() { remove(); d.reread() }))
}
