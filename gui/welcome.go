package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// welcome fills the window while nothing is open.
type welcome struct {
	w       *window
	content *fyne.Container
}

func newWelcome(w *window) *welcome {
	panel := &welcome{w: w, content: container.NewStack()}
	panel.refresh()
	return panel
}

func (panel *welcome) refresh() {
	w, colours := panel.w, style()
	centred := func(text string, size float32, bold bool) *canvas.Text {
		return &canvas.Text{Text: text, TextSize: size, TextStyle: fyne.TextStyle{Bold: bold}, Color: colours.Ink, Alignment: fyne.TextAlignCenter}
	}
	hint := centred("An order list (XLSX or CSV), or a benchmark instance (.vrp)", 13, false)
	hint.Color = colours.Faint
	open := &widget.Button{Text: "Open a file…", Icon: theme.FolderOpenIcon(), Importance: widget.HighImportance, OnTapped: w.onOpen}
	frame := &canvas.Rectangle{FillColor: colours.Panel, StrokeColor: colours.Grid, StrokeWidth: 1.5, CornerRadius: 14}
	invitation := container.NewVBox(newLogo(72), padded(4, 0, centred("Drop a delivery problem here", 22, true)), hint, padded(10, 0, container.NewCenter(container.NewHBox(open, widget.NewButton("New from template…", w.onTemplate)))))

	column := func(title string) *fyne.Container {
		return container.NewVBox(padded(2, 8, &canvas.Text{Text: title, TextSize: 12, TextStyle: fyne.TextStyle{Bold: true}, Color: colours.Faint}))
	}
	link := func(label string, icon fyne.Resource, action func()) *widget.Button {
		return &widget.Button{Text: fitted(newText(13, true), label, 330), Icon: icon, Importance: widget.LowImportance, Alignment: widget.ButtonAlignLeading, OnTapped: action}
	}
	tryOut := column("Try a sample")
	columns := []fyne.CanvasObject{tryOut}
	for _, s := range samples {
		tryOut.Add(link(s.title+": "+s.description, theme.GridIcon(), func() { w.openSample(s) }))
	}
	if len(w.settings.Recent) > 0 {
		recent := column("Recent")
		for _, path := range w.settings.Recent[:min(len(w.settings.Recent), 4)] {
			recent.Add(link(recentLabel(path), theme.HistoryIcon(), func() { w.openPath(path) }))
		}
		columns = append(columns, recent)
	}
	page := container.NewVBox(atLeast(640, 0, container.NewStack(frame, padded(26, 40, invitation))), padded(12, 0, container.NewCenter(container.NewHBox(columns...))))
	panel.content.Objects = []fyne.CanvasObject{canvas.NewRectangle(colours.Paper), container.NewCenter(page)}
	panel.content.Refresh()
}
