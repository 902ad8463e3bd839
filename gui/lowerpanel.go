package gui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
)

// lowerPanel holds the progress chart and the timeline, under the map.
type lowerPanel struct {
	w       *window
	content fyne.CanvasObject
	tabs    *container.AppTabs
	key     *canvas.Text
	solving bool
}

const (
	progressTab = iota
	timelineTab
)

func newLowerPanel(w *window) *lowerPanel {
	l := &lowerPanel{w: w, key: newText(11, false)}
	l.key.Alignment = fyne.TextAlignTrailing
	l.tabs = container.NewAppTabs(container.NewTabItem("Progress", w.progress.picture), container.NewTabItem("Timeline", w.timeline))
	l.tabs.OnSelected = func(*container.TabItem) { l.refresh() }
	corner := container.New(arrangement{fyne.Size{}, func(size fyne.Size) { place(l.key, 0, 0, size.Width-14, 32) }}, l.key)
	l.content = flush(nil, w.compare.content, nil, atLeast(0, 150, container.NewStack(l.tabs, corner)))
	return l
}

// refresh turns to the chart for a search, and to the timeline after one if times matter.
func (l *lowerPanel) refresh() {
	work := l.w.work
	if !work.IsOpen() {
		return
	}
	if work.Solving() != l.solving {
		if l.solving = work.Solving(); l.solving {
			l.tabs.SelectIndex(progressTab)
		} else if work.Doc.Problem.HasTimeLimits() {
			l.tabs.SelectIndex(timelineTab)
		}
	}
	key := ""
	if l.tabs.SelectedIndex() == timelineTab {
		l.w.timeline.refresh()
		key = "Line: driving · Dashes: waiting · Block: serving"
		if frame, count := l.w.timeline.frame(), len(work.Doc.Plan.Routes); count > frame.Rows() {
			key += fmt.Sprintf(" · Scroll for all %d", count)
		}
	} else {
		l.w.progress.refresh()
	}
	setText(l.key, key, style().Faint)
	l.w.compare.refresh()
}
