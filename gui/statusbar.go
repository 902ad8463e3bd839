package gui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"beamroute/gui/internal/workspace"
	"beamroute/solver"
	"beamroute/solver/format"
)

// statusBar shows the progress of work, and the problem in one line.
type statusBar struct {
	work              *workspace.Workspace
	content           *fyne.Container
	bar               *meter
	activity, summary *canvas.Text

	described *format.Document
	line      string
	// flashed is shown until the work next changes; flashedAt is the state that it is about.
	flashed   string
	flashedAt *format.Document
}

func newStatusBar(work *workspace.Workspace) *statusBar {
	s := &statusBar{work: work, bar: newMeter(130, 6), activity: newText(12, false), summary: newText(12, false)}
	s.summary.Alignment = fyne.TextAlignTrailing
	s.content = container.New(arrangement{fyne.NewSize(600, 28), s.arrange}, s.bar.Container, s.activity, s.summary)
	return s
}

func (s *statusBar) arrange(size fyne.Size) {
	const left, margin = 154, 12
	used := left + s.activity.MinSize().Width + 2*margin
	place(s.bar.Container, margin, 11, 130, 6)
	place(s.activity, left, 0, used-left, size.Height)
	place(s.summary, used, 0, size.Width-used-margin, size.Height)
	setText(s.summary, fitted(s.summary, s.line, size.Width-used-margin), style().Faint)
}

func (s *statusBar) refresh() {
	text, share := s.describeActivity()
	s.bar.set(share, style().Accent)
	setText(s.activity, text, style().Ink)
	if doc := s.work.Doc; doc != nil && (s.described == nil || s.described.Problem != doc.Problem) {
		s.described, s.line = doc, doc.Summary()
	}
	s.arrange(s.content.Size())
}

func (s *statusBar) flash(text string) {
	s.flashed, s.flashedAt = fitted(s.activity, text, 300), s.work.Doc
	s.refresh()
}

func (s *statusBar) describeActivity() (text string, share float64) {
	search := s.work.Search
	switch {
	case s.work.Task != nil:
		return s.work.Task.Label + "…", s.work.Task.Done
	case s.flashed != "" && s.flashedAt == s.work.Doc && !s.work.Solving():
		return s.flashed, 0
	case search == nil && s.work.UndoLabel() != "" && s.work.Report != nil:
		return fitted(s.activity, s.work.UndoLabel(), 260), 0
	case search == nil && s.work.IsOpen() && s.work.Report == nil:
		return "Press Solve to plan the routes", 0
	case search == nil:
		return "Ready", 0
	}
	seconds := search.Elapsed().Seconds()
	share = seconds / search.Limit.Seconds()
	switch {
	case search.Running:
		return fmt.Sprintf("%.1f s of %s", seconds, timeName(search.Limit.Seconds())), share
	case search.Tracks[0].Reason == solver.Cancelled:
		return fmt.Sprintf("Stopped after %.1f s", seconds), share
	case search.Tracks[0].Reason == solver.Converged && len(search.Tracks) == 1:
		return fmt.Sprintf("Done early, after %.1f s", seconds), 1
	}
	return fmt.Sprintf("Done in %.1f s", seconds), 1
}
