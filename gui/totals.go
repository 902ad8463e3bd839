package gui

import (
	"fmt"
	"image/color"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"beamroute/gui/internal/workspace"
	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

// sideWidth is the width of the panel beside the map.
const sideWidth = 336

// totals shows the plan's headline figures.
type totals struct {
	work                  *workspace.Workspace
	content               fyne.CanvasObject
	distance, routes, gap tile
	source, remark        *canvas.Text
}

type tile struct{ caption, value *canvas.Text }

func newTile() tile { return tile{caption: newText(11, false), value: newText(21, true)} }

func (t tile) set(caption, value string, colour color.Color) {
	setText(t.caption, caption, style().Faint)
	setText(t.value, value, colour)
}

func newTotals(work *workspace.Workspace) *totals {
	t := &totals{work: work, distance: newTile(), routes: newTile(), gap: newTile(), source: newText(11, false), remark: newText(11, true)}
	t.content = container.New(arrangement{fyne.NewSize(sideWidth, 98), func(fyne.Size) {
		for left, tile := range map[float32]tile{14: t.distance, 154: t.routes, 226: t.gap} {
			tile.caption.Move(fyne.NewPos(left, 10))
			tile.value.Move(fyne.NewPos(left, 24))
		}
		t.source.Move(fyne.NewPos(14, 58))
		t.remark.Move(fyne.NewPos(14, 75))
	}}, t.distance.caption, t.distance.value, t.routes.caption, t.routes.value, t.gap.caption, t.gap.value, t.source, t.remark)
	return t
}

func (t *totals) refresh() {
	doc, report, colours := t.work.Doc, t.work.Report, style()
	caption, distance, routes := "Distance", "–", "–"
	if doc.Problem.Space == vrp.Globe {
		caption = "Distance, km"
	}
	if report != nil {
		distance, routes = figure(report.Distance), strconv.Itoa(len(report.Routes))
	}
	t.distance.set(caption, distance, colours.Ink)
	t.routes.set("Routes", routes, colours.Ink)
	source := t.refreshGap()
	if report != nil && figure(report.Cost) != distance {
		source = "Cost " + figure(report.Cost) + " · " + source
	}
	setText(t.source, fitted(t.source, source, sideWidth-28), colours.Faint)
	remark, colour := t.verdict()
	setText(t.remark, fitted(t.remark, remark, sideWidth-28), colour)
}

// refreshGap compares with the BSF or, if there is none, with the plan before
// the search, and says which.
func (t *totals) refreshGap() string {
	doc, report := t.work.Doc, t.work.Report
	caption, source := "Gap to BSF", "No BSF is known"
	gap, known := doc.Gap(report)
	value := fmt.Sprintf("%.2f%%", gap)
	if doc.BSF != nil {
		source = fmt.Sprintf("BSF %s (%s)", figure(doc.BSF.Cost), doc.BSF.Source)
	} else if search := t.work.Search; search != nil && search.Before.Report != nil && search.Before.Report.Cost > 0 {
		before := search.Before.Report
		gap, known = 100*(report.Cost-before.Cost)/before.Cost, true
		caption, value, source = "Change", fmt.Sprintf("%+.2f%%", gap), "Before this search: "+figure(before.Cost)
	}
	switch {
	case !known:
		t.gap.set(caption, "–", style().Ink)
	case gap <= 0:
		t.gap.set(caption, value, style().Good)
	default:
		t.gap.set(caption, value, style().Ink)
	}
	return source
}

func (t *totals) verdict() (string, color.Color) {
	report := t.work.Report
	if report == nil {
		return "No plan yet", style().Faint
	}
	if report.Complete() {
		return format.Verdict(report), style().Good
	}
	return format.Verdict(report), style().Danger
}

// figure drops the decimals of a large number, for which there is no room.
func figure(value float64) string {
	if value >= 1e6 || value == float64(int64(value)) {
		return strconv.FormatFloat(value, 'f', 0, 64)
	}
	return strconv.FormatFloat(value, 'f', 2, 64)
}
