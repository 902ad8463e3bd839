package gui

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"beamroute/solver/format"
)

var roleLabels = map[string]string{
	"other": "Not used", "id": "ID", "name": "Name", "lat": "Latitude", "lon": "Longitude", "latlon": "Lat, lon", "lonlat": "Lon, lat",
	"x": "X", "y": "Y", "xy": "X, Y", "demand": "Demand", "service": "Service time", "window": "Time window", "open": "Opens", "close": "Closes",
	"priority": "Priority", "depot": "Is a depot", "address": "Address",
}

const (
	pickerColumn     = 132
	pickerRows       = 4
	pickerMostColumn = 80
)

// columnPicker shows the first rows of a list, under a choice of what each column means.
type columnPicker struct {
	content        fyne.CanvasObject
	table, details *fyne.Container
	options        *format.TableOptions
	changed        func()
	shown          string
}

func newColumnPicker(options *format.TableOptions, changed func()) *columnPicker {
	c := &columnPicker{table: container.NewHBox(), details: container.NewHBox(), options: options, changed: changed}
	c.content = container.NewVBox(c.details, atLeast(0, 158, container.NewHScroll(c.table)), widget.NewSeparator())
	return c
}

func (c *columnPicker) show(preview *format.Preview) {
	shown := fmt.Sprint(preview.Headers, preview.Roles, preview.Rows, preview.Encoding)
	if shown == c.shown {
		return
	}
	c.shown = shown
	c.showDetails(preview)
	c.table.RemoveAll()
	for i := range preview.Headers[:min(len(preview.Headers), pickerMostColumn)] {
		c.table.Add(c.column(preview, i))
	}
}

func (c *columnPicker) column(preview *format.Preview, index int) fyne.CanvasObject {
	roles, ink := format.ColumnRoles(), style().Ink
	choice := &widget.Select{PlaceHolder: "Service time", Selected: roleLabels[preview.Roles[index]]}
	for _, role := range roles {
		choice.Options = append(choice.Options, roleLabels[role])
	}
	choice.OnChanged = func(string) { c.assign(preview, index, roles[choice.SelectedIndex()]) }
	if preview.Roles[index] == roles[0] {
		ink = style().Faint
	}
	column := container.NewVBox(choice)
	addCell := func(content string, bold bool) {
		text := newText(12, bold)
		text.Text, text.Color = fitted(text, content, pickerColumn-10), ink
		column.Add(padded(0, 5, text))
	}
	addCell(preview.Headers[index], true)
	for _, row := range preview.Rows[:min(len(preview.Rows), pickerRows)] {
		addCell(row[index], false)
	}
	return atLeast(pickerColumn, 0, column)
}

// assign names columns by number, as headers may repeat. An earlier choice of a
// role that only one column can have gives way.
func (c *columnPicker) assign(preview *format.Preview, index int, role string) {
	for i, other := range preview.Roles {
		if other == role && !slices.Contains([]string{"other", "demand", "window", "open", "close", "address"}, role) {
			c.options.Columns["#"+strconv.Itoa(i+1)] = "other"
		}
	}
	c.options.Columns["#"+strconv.Itoa(index+1)] = role
	c.changed()
}

func (c *columnPicker) showDetails(preview *format.Preview) {
	summary := counted(preview.RowCount, "row")
	if name := map[string]string{",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}[preview.Separator]; name != "" {
		summary += ", " + preview.Encoding + ", separated by " + name
	}
	c.details.Objects = []fyne.CanvasObject{widget.NewLabel(summary), layout.NewSpacer()}
	offer := func(label string, names, values []string, current string, target *string) {
		choice := &widget.Select{Options: names, PlaceHolder: "Windows-1252", Selected: names[max(0, slices.Index(values, current))]}
		choice.OnChanged = func(string) { *target = values[choice.SelectedIndex()]; c.changed() }
		c.details.Objects = append(c.details.Objects, widget.NewLabel(label), choice)
	}
	if len(preview.Sheets) > 1 {
		offer("Sheet", preview.Sheets, preview.Sheets, preview.Sheet, &c.options.Sheet)
	}
	if page, legacy := strings.CutPrefix(preview.Encoding, "Windows-"); legacy {
		offer("Letters", []string{"Cyrillic", "Western"}, []string{"1251", "1252"}, cmp.Or(c.options.CodePage, page), &c.options.CodePage)
	}
	offer("Decimal mark", []string{"Detect", "Point", "Comma"}, []string{"", "point", "comma"}, c.options.Decimal, &c.options.Decimal)
	c.details.Refresh()
}
