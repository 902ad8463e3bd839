package gui

import (
	"image"

	"fyne.io/fyne/v2/canvas"

	"beamroute/gui/internal/render"
	"beamroute/gui/internal/workspace"
)

// progressChart shows the cost over time, against the BSF.
type progressChart struct {
	work    *workspace.Workspace
	picture *canvas.Raster
	painter render.Painter
}

func newProgressChart(work *workspace.Workspace) *progressChart {
	c := &progressChart{work: work}
	c.picture = newPicture(func(img *image.RGBA, unit float64) { c.painter.Chart(img, c.chart(), style(), unit) })
	return c
}

func (c *progressChart) refresh() { c.picture.Refresh() }

func (c *progressChart) chart() *render.Chart {
	chart, search := &render.Chart{}, c.work.Search
	if search == nil {
		return chart
	}
	chart.Seconds = search.Limit.Seconds()
	if !search.Running {
		chart.Seconds = max(0.01, search.Elapsed().Seconds())
	}
	if best := c.work.Doc.BSF; best != nil {
		chart.Baseline, chart.BaselineName = best.Cost, "BSF"
	} else if before := search.Before.Report; before != nil && before.Complete() {
		chart.Baseline, chart.BaselineName = before.Cost, "Before"
	}
	for _, track := range search.Tracks {
		chart.Curves = append(chart.Curves, render.Curve{Name: methodName(track.Method), Samples: track.Samples, Until: track.Elapsed.Seconds()})
	}
	return chart
}
