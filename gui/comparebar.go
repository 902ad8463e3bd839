package gui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"beamroute/gui/internal/workspace"
	"beamroute/solver/vrp"
)

// compareBar shows the gaps of both methods, and then lets the user keep either plan.
type compareBar struct {
	work    *workspace.Workspace
	content *fyne.Container
	label   *widget.Label
	// keep has a button for each method, and one for the plan from before.
	keep [3]*widget.Button
}

func newCompareBar(work *workspace.Workspace) *compareBar {
	c := &compareBar{work: work, label: widget.NewLabel("")}
	row := container.NewHBox(c.label)
	for i := range c.keep {
		c.keep[i] = widget.NewButton("", func() { work.Keep(c.track(i)) })
		row.Add(c.keep[i])
	}
	c.content = padded(4, 6, row)
	c.content.Hide()
	return c
}

func (c *compareBar) track(button int) *workspace.Track {
	if button < len(c.work.Search.Tracks) {
		return c.work.Search.Tracks[button]
	}
	return nil
}

func (c *compareBar) refresh() {
	search := c.work.Search
	if setShown(c.content, search != nil && len(search.Tracks) > 1); !c.content.Visible() {
		return
	}
	setLabel(c.label, map[bool]string{true: "Comparing", false: "Keep"}[search.Running])
	for i, button := range c.keep {
		track, name, report := c.track(i), "Before", search.Before.Report
		if track != nil {
			name, report = methodName(track.Method), track.Report
		}
		var icon fyne.Resource
		if c.work.Compared() && c.work.Keeps(track) {
			icon = theme.ConfirmIcon()
		}
		if text := c.describe(name, report); text != button.Text || icon != button.Icon {
			button.Text, button.Icon = text, icon
			button.Refresh()
			c.content.Refresh()
		}
		setShown(button, report != nil)
		setEnabled(button, !search.Running)
	}
}

func (c *compareBar) describe(name string, report *vrp.Report) string {
	if report == nil {
		return name
	}
	if gap, ok := c.work.Doc.Gap(report); ok {
		return fmt.Sprintf("%s %s, gap %.2f%%", name, figure(report.Cost), gap)
	}
	return name + " " + figure(report.Cost)
}
