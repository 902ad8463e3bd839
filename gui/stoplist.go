package gui

import (
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"beamroute/gui/internal/workspace"
	"beamroute/solver/vrp"
)

// stopList has two tabs: the stops of the selected route, and the unserved.
type stopList struct {
	w                    *window
	work                 *workspace.Workspace
	content              *container.AppTabs
	routeTab, leftTab    *container.TabItem
	onRoute, left        *followingList
	hint, faults, reason *widget.Label
	// followed is the selection that last chose the tab.
	followed [2]int
}

func newStopList(w *window) *stopList {
	s := &stopList{w: w, work: w.work, hint: paragraph("Select a route to see its stops."), faults: paragraph(""), reason: paragraph("")}
	s.hint.Importance, s.faults.Importance = widget.LowImportance, widget.DangerImportance
	s.onRoute = w.newFollowingList(func() int { return len(s.stops()) }, w.newStopRow, s.showStop, func(i int) { s.pick(s.stops()[i]) })
	s.left = w.newFollowingList(func() int { return len(s.unserved()) }, w.newStopRow, s.showUnserved, func(i int) { s.pick(s.unserved()[i].Node) })
	s.routeTab = container.NewTabItem("Stops", flush(s.faults, nil, nil, container.NewStack(s.onRoute, s.hint)))
	s.leftTab = container.NewTabItem("Unserved (0)", flush(nil, s.reason, nil, s.left))
	s.content = container.NewAppTabs(s.routeTab, s.leftTab)
	return s
}

func (s *stopList) stops() []int {
	if route := s.work.Selection.Route; route > 0 {
		return s.work.Doc.Plan.Routes[route-1].Stops
	}
	return nil
}

func (s *stopList) unserved() []vrp.Unserved {
	if s.work.Report == nil {
		return nil
	}
	return s.work.Report.Unserved
}

func (s *stopList) pick(node int) {
	s.work.SelectNodes(node)
	s.w.mapView.revealNode(node)
}

func (s *stopList) refresh() {
	selection, node := s.work.Selection, -1
	if len(selection.Nodes) == 1 {
		node = selection.Nodes[0]
	}
	leftAt := slices.IndexFunc(s.unserved(), func(left vrp.Unserved) bool { return left.Node == node })
	s.onRoute.follow(slices.Index(s.stops(), node))
	s.left.follow(leftAt)
	s.refreshTexts(leftAt)
	if now := [2]int{selection.Route, leftAt + len(s.unserved())}; now != s.followed {
		s.followed = now
		if selection.Route > 0 {
			s.content.Select(s.routeTab)
		} else if len(s.unserved()) > 0 {
			s.content.Select(s.leftTab)
		}
	}
}

func (s *stopList) refreshTexts(leftAt int) {
	routeTitle, faults, reason := "Stops", "", ""
	if route := s.work.Selection.Route; route > 0 {
		routeTitle = fmt.Sprintf("Route %d", route)
		faults = describeViolations(s.work.Report.Routes[route-1].Violations)
	}
	if left := s.unserved(); len(left) > 0 {
		chosen := left[max(0, leftAt)]
		reason = s.work.Doc.Problem.Nodes[chosen.Node].Label() + ": " + chosen.Reason
	}
	leftTitle := fmt.Sprintf("Unserved (%d)", len(s.unserved()))
	setShown(s.hint, s.work.Selection.Route == 0 && s.work.Report != nil)
	setShown(s.faults, faults != "")
	setShown(s.reason, reason != "")
	if s.routeTab.Text != routeTitle || s.leftTab.Text != leftTitle || s.faults.Text != faults || s.reason.Text != reason {
		s.routeTab.Text, s.leftTab.Text = routeTitle, leftTitle
		s.faults.SetText(faults)
		s.reason.SetText(reason)
		s.content.Refresh()
		s.content.Selected().Content.Refresh()
	}
}

func describeViolations(violations []vrp.Violation) string {
	switch len(violations) {
	case 0:
		return ""
	case 1:
		return sentence(violations[0].Text)
	}
	return fmt.Sprintf("%s (and %d more)", sentence(violations[0].Text), len(violations)-1)
}

func (s *stopList) showStop(position int, object fyne.CanvasObject) {
	p, report := s.work.Doc.Problem, &s.work.Report.Routes[s.work.Selection.Route-1]
	visit := report.Visits[position+1]
	node := &p.Nodes[visit.Node]
	detail := p.FormatLoads(node.Demand)
	if p.Clock || len(node.Windows) > 0 {
		detail += " · " + p.FormatTime(visit.Start)
	}
	late := slices.ContainsFunc(report.Violations, func(v vrp.Violation) bool { return v.Node == visit.Node })
	if late {
		detail += " late"
	}
	if s.work.IsPinned(visit.Node) {
		detail = "pinned · " + detail
	}
	object.(*stopRow).show(visit.Node, strconv.Itoa(position+1), stopTitle(node), detail, late)
}

func (s *stopList) showUnserved(index int, object fyne.CanvasObject) {
	left := s.unserved()[index]
	object.(*stopRow).show(left.Node, "×", stopTitle(&s.work.Doc.Problem.Nodes[left.Node]), left.Reason, true)
}

// stopTitle says what a bare number is.
func stopTitle(node *vrp.Node) string {
	if _, err := strconv.Atoi(node.Label()); err != nil {
		return node.Label()
	} else if node.Depot {
		return "Depot " + node.Label()
	}
	return "Customer " + node.Label()
}
