package gui

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

// fleetEditor edits the vehicle types, one a row.
type fleetEditor struct {
	w     *window
	p     *vrp.Problem
	rows  []*fleetRow
	table *fyne.Container
	speed *field
	sheet *sheet
}

func (w *window) showFleetEditor() {
	e := &fleetEditor{w: w, p: w.work.Doc.Problem, table: container.NewVBox()}
	for i, v := range e.p.Fleet {
		e.add(v, i)
	}
	add := widget.NewButtonWithIcon("Add a type", theme.ContentAddIcon(), func() {
		e.add(vrp.VehicleType{Count: 1, Depot: e.p.Fleet[0].Depot, Capacity: e.p.Fleet[0].Capacity}, -1)
		e.layOut()
	})
	bottom := container.NewHBox(add, widget.NewButton("Load from a file…", e.onLoad), layout.NewSpacer())
	e.speed = w.newField(numberText(roundSpeed(e.p.Speed*60)), "60")
	if e.p.Clock && e.p.Times == nil {
		bottom.Add(widget.NewLabel("Speed, km/h"))
		bottom.Add(atLeast(70, 0, e.speed))
	}
	e.layOut()
	e.sheet = w.showWideForm("Fleet", 980, container.NewBorder(nil, bottom, nil, nil, atLeast(0, 250, container.NewScroll(e.table))), e.apply)
}

func roundSpeed(speed float64) float64 { return math.Round(speed*1e6) / 1e6 }

func (e *fleetEditor) add(v vrp.VehicleType, origin int) {
	w, shift := e.w, ""
	if v.Shift != nil {
		shift = e.p.FormatWindow(*v.Shift)
	}
	row := &fleetRow{
		origin: origin, before: v, name: w.newField(v.Name, ""), count: w.newField(numberText(float64(v.Count)), "any"),
		fixedCost: w.newField(numberText(v.FixedCost), "0"), rate: w.newField(numberText(v.DistanceCost), "1"), shift: w.newField(shift, "any time"),
		maxLength: w.newField(numberText(v.MaxLength), "none"), maxDuration: w.newField(numberText(v.MaxDuration), "none"),
		depot: &widget.Select{PlaceHolder: "Depot"}, returns: &widget.Check{Checked: !v.OneWay},
	}
	for d := range e.p.DimensionCount() {
		text := cmp.Or(numberText(v.CapacityIn(d).Float()), "0")
		if v.CapacityIn(d) == vrp.Unlimited {
			text = ""
		}
		row.capacities = append(row.capacities, w.newField(text, "no limit"))
	}
	for i, depot := range e.p.Depots() {
		row.depot.Options = append(row.depot.Options, fmt.Sprintf("%d. %s", i+1, stopTitle(&e.p.Nodes[depot])))
		if depot == v.Depot {
			row.depot.Selected = row.depot.Options[i]
		}
	}
	e.rows = append(e.rows, row)
}

func (e *fleetEditor) layOut() {
	type column struct {
		title string
		width float32
		cell  func(*fleetRow) fyne.CanvasObject
	}
	perUnit, length, duration := "Cost per unit", "Max length", "Max duration"
	if e.p.Space == vrp.Globe {
		perUnit, length = "Cost per km", "Max km"
	}
	if e.p.Clock {
		duration = "Max minutes"
	}
	columns := []column{{"Name", 104, func(r *fleetRow) fyne.CanvasObject { return r.name }}, {"Count", 50, func(r *fleetRow) fyne.CanvasObject { return r.count }}}
	for d := range e.p.DimensionCount() {
		title := "Capacity"
		if d < len(e.p.Dimensions) {
			title = e.p.Dimensions[d].Name
		}
		columns = append(columns, column{title, 86, func(r *fleetRow) fyne.CanvasObject { return r.capacities[d] }})
	}
	columns = append(columns,
		column{"Fixed cost", 70, func(r *fleetRow) fyne.CanvasObject { return r.fixedCost }},
		column{perUnit, 82, func(r *fleetRow) fyne.CanvasObject { return r.rate }},
		column{"Shift", 100, func(r *fleetRow) fyne.CanvasObject { return r.shift }},
		column{length, 72, func(r *fleetRow) fyne.CanvasObject { return r.maxLength }},
		column{duration, 84, func(r *fleetRow) fyne.CanvasObject { return r.maxDuration }},
		column{"Returns", 52, func(r *fleetRow) fyne.CanvasObject { return r.returns }},
	)
	if len(e.p.Depots()) > 1 {
		columns = append(columns, column{"Depot", 130, func(r *fleetRow) fyne.CanvasObject { return r.depot }})
	}
	header := container.NewHBox()
	for _, c := range columns {
		title := newText(11, true)
		title.Text = fitted(title, c.title, c.width-2)
		header.Add(atLeast(c.width, 20, title))
	}
	e.table.Objects = []fyne.CanvasObject{header}
	for i, row := range e.rows {
		line := container.NewHBox()
		for _, c := range columns {
			line.Add(atLeast(c.width, 0, c.cell(row)))
		}
		line.Add(&widget.Button{Icon: theme.DeleteIcon(), Importance: widget.LowImportance, OnTapped: func() { e.rows = slices.Delete(e.rows, i, i+1); e.layOut() }})
		e.table.Objects = append(e.table.Objects, line)
	}
	e.table.Refresh()
}

func (e *fleetEditor) onLoad() {
	e.w.chooseFile(tableRequest, func(path string) {
		loaded, err := (&format.Document{Problem: e.p}).With(format.Options{FleetFile: path})
		if err != nil {
			e.sheet.complain(err)
			return
		}
		e.rows = nil
		for _, v := range loaded.Problem.Fleet {
			e.add(v, -1)
		}
		e.layOut()
		if e.sheet.complain(nil); len(loaded.Warnings) > 0 {
			e.sheet.complain(errors.New(strings.Join(loaded.Warnings, " ")))
		}
	})
}

func (e *fleetEditor) apply() error {
	var fleet []vrp.VehicleType
	var origins []int
	for i, row := range e.rows {
		v, err := row.read(e.p)
		if err == nil && v.Name != "" && slices.ContainsFunc(fleet, func(other vrp.VehicleType) bool { return other.Name == v.Name }) {
			err = errors.New("Name: another type has this name") //nolint:staticcheck // it begins with the field's label
		}
		if err != nil {
			return fmt.Errorf("row %d, %w", i+1, err)
		}
		fleet, origins = append(fleet, v), append(origins, row.origin)
	}
	var typed typedValues
	speed := typed.number("Speed", e.speed.Text)
	if typed.err != nil {
		return typed.err
	}
	if err := e.w.work.SetFleet(fleet, origins, speed/60); err != nil {
		return err
	}
	e.w.rememberFleet()
	return nil
}
