package gui

import (
	"errors"
	"fmt"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"beamroute/solver"
	"beamroute/solver/vrp"
)

// adopt checks changed settings and makes them the window's.
func (w *window) adopt(form *numberForm, changed *settings) error {
	if err := form.read(); err != nil {
		return err
	}
	if changed.Seconds < 0.01 || changed.Seconds > 86400 {
		return errors.New("the time limit must be between 0.01 s and a day")
	}
	if err := changed.options().Validate(); err != nil {
		return err
	}
	w.settings = *changed
	w.saveSettings()
	w.refresh()
	return nil
}

func (w *window) showSettings() {
	changed, form := w.settings, w.newNumberForm()
	addNumber(form, "Time limit (s)", "", &changed.Seconds)
	addNumber(form, "Threads", "all cores", &changed.Threads)
	addNumber(form, "Seed", "a new one each time", &changed.Seed)
	semicolons := widget.NewCheck("Semicolons and decimal commas", func(on bool) { changed.Semicolons = on })
	semicolons.Checked = changed.Semicolons
	form.Append("CSV export", semicolons)
	w.showForm("Settings", form.Form, func() error { return w.adopt(form, &changed) })
}

func (w *window) showParameters() { w.showParametersFrom(w.settings.GBACO) }

func (w *window) showParametersFrom(params solver.GBACOParams) {
	changed, form := w.settings, w.newNumberForm()
	changed.GBACO = params
	g := &changed.GBACO
	addNumber(form, "Pheromone exponent, α", "", &g.Alpha)
	addNumber(form, "Nearness exponent, β", "", &g.Beta)
	addNumber(form, "Learning rate, ρ", "", &g.Rho)
	addNumber(form, "Best step's probability, p0", "", &g.Greed)
	addNumber(form, "Beam width, k_bw", "by size, as in the paper", &g.BeamWidth)
	addNumber(form, "Extensions, k_ext", "", &g.Extensions)
	addNumber(form, "Samples, N^s", "by size, as in the paper", &g.Samples)
	addNumber(form, "Local search, C_ls", "", &g.LocalSearch)
	var s *sheet
	reset := widget.NewButton("Use the paper's values", func() { s.close(); w.showParametersFrom(solver.PaperParams()) })
	s = w.showForm("GB-ACO parameters", container.NewVBox(form.Form, container.NewHBox(reset)), func() error { return w.adopt(form, &changed) })
}

func (w *window) showMeasure() {
	doc, form, typed := w.work.Doc, w.newNumberForm(), 0.0
	rounding := widget.NewSelect([]string{string(vrp.Exact), string(vrp.Nearest), string(vrp.Tenths), string(vrp.Up)}, nil)
	rounding.Selected = string(doc.Problem.Rounding)
	form.Append("Rounding of legs", rounding)
	known := "none is known"
	if doc.BSF != nil {
		known = fmt.Sprintf("%.2f (%s)", doc.BSF.Cost, doc.BSF.Source)
	}
	addNumber(form, "Best so far (BSF)", known, &typed)
	note := paragraph("A BSF holds for one rounding only, so changing the rounding drops it.")
	w.showForm("Rounding and BSF", container.NewVBox(form.Form, note), func() error {
		if err := form.read(); err != nil {
			return err
		}
		return w.work.SetMeasure(vrp.Rounding(rounding.Selected), typed)
	})
}
