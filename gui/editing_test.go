package gui

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"beamroute/solver/vrp"
	"beamroute/testdata"
)

func userWithPlan(t *testing.T) *user {
	t.Helper()
	u := newUser(t)
	u.openFile(samplePath)
	u.answer = testdata.Path("sample-plans/length-limit.vrp.sol")
	u.menu("File", "Open a plan")
	u.settle()
	return u
}

func (u *user) origin(object fyne.CanvasObject) fyne.Position {
	return u.app.Driver().AbsolutePositionForObject(object)
}

// dragOnMap leaves the button down.
func (u *user) dragOnMap(from, to fyne.Position, keys fyne.KeyModifier) {
	u.mapView.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: from}, Button: desktop.MouseButtonPrimary, Modifier: keys})
	u.mapView.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to, AbsolutePosition: to.Add(u.origin(u.mapView))}})
}

func TestDraggingAStopPreviewsMovesAndUndoes(t *testing.T) {
	u := userWithPlan(t)
	routes := u.work.Doc.Plan.Routes
	longest := slices.MaxFunc(u.work.Report.Routes[1:], func(a, b vrp.RouteReport) int { return cmp.Compare(a.Length, b.Length) })
	stop := routes[0].Stops[2]
	far, _ := u.work.Locate(longest.Visits[1].Node)
	u.dragOnMap(u.positionOf(stop), u.positionOf(routes[far].Stops[2]), 0)
	if tip := u.mapView.tooltip.lines; !strings.Contains(tip[0].Text, ", as stop ") || !strings.Contains(tip[1].Text, "exceeds") || len(u.mapView.sketch.Lines) != 2 {
		t.Errorf("the preview says %q, %q", tip[0].Text, tip[1].Text)
	}
	u.mapView.DragEnd()
	if route, _ := u.work.Locate(stop); route != far || !strings.Contains(u.totals.remark.Text, "broken") {
		t.Errorf("the stop is on route %d; the totals say %q", route, u.totals.remark.Text)
	}
	if u.menu("Edit", "Undo"); !u.work.Report.Complete() {
		t.Error("undo did not take it back")
	}
}

func TestDraggingInTheListReorders(t *testing.T) {
	u := userWithPlan(t)
	u.work.SelectRoute(0)
	stop, row := u.work.Doc.Plan.Routes[0].Stops[2], u.newStopRow().(*stopRow)
	u.stops.showStop(2, row)
	row.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{AbsolutePosition: u.origin(u.stops.onRoute).AddXY(50, 2)}})
	if row.DragEnd(); u.work.Doc.Plan.Routes[0].Stops[0] != stop {
		t.Errorf("the route is %v", u.work.Doc.Plan.Routes[0].Stops)
	}
}

func TestBoxSelectUnassignAndFitIn(t *testing.T) {
	u := userWithPlan(t)
	at := u.positionOf(5)
	u.dragOnMap(at.SubtractXY(40, 40), at.AddXY(40, 40), fyne.KeyModifierShift)
	u.mapView.DragEnd()
	boxed := u.selected()
	if u.menu("Edit", "Unassign"); !slices.Contains(boxed, 5) || len(u.work.Report.Unserved) != len(boxed) {
		t.Fatalf("boxed %v, unserved %v", boxed, u.work.Report.Unserved)
	}
	u.menu("Plan", "Fit in")
	if u.settle(); !u.work.Report.Complete() || !strings.HasPrefix(u.notice.label.Text, "Fitted in") {
		t.Error(u.notice.label.Text)
	}
}

func TestAStopIsAddedFoundAndMovedByKeys(t *testing.T) {
	u := userWithPlan(t)
	u.menu("Edit", "Add a stop")
	u.fill("Name", "Late order")
	u.fill("Demand", "2,5")
	u.press("Apply")
	u.work.SelectNodes()
	u.menu("Edit", "Find")
	test.Type(u.Canvas().Focused(), "late")
	u.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	u.menu("Edit", "Move to a route")
	u.press("Move")
	if added := u.work.Doc.Problem.Nodes[u.selected()[0]]; added.Demand[0].Float() != 2.5 || !u.work.Report.Complete() {
		t.Errorf("%+v", added)
	}
	if u.onTypedKey(&fyne.KeyEvent{Name: fyne.KeyDelete}); len(u.work.Doc.Problem.Nodes) != 71 {
		t.Error("Delete left it there")
	}
}

func TestUnsavedWorkIsMarkedAndAskedAbout(t *testing.T) {
	u := userWithPlan(t)
	u.menu("File", "Open sample", "Villages")
	u.wantDialog("not saved")
	if u.press("Cancel"); u.Title() != "*length-limit.vrp – Beamroute" {
		t.Errorf("the title is %q", u.Title())
	}
	saved := filepath.Join(t.TempDir(), "monday.beamroute")
	u.answer = saved
	u.menu("File", "Open sample", "Villages")
	u.press("Save")
	if u.settle(); u.work.Name != "clustered.vrp" {
		t.Errorf("%s is open", u.work.Name)
	}
	if u.openFile(saved); u.Title() != "monday.beamroute – Beamroute" || u.totals.gap.value.Text != "0.00%" {
		t.Errorf("the title is %q, the gap %q", u.Title(), u.totals.gap.value.Text)
	}
}

func TestASolveSaysWhatItChanged(t *testing.T) {
	u := userWithPlan(t)
	u.work.SelectNodes(1, 2, 3)
	u.menu("Edit", "Unassign")
	test.Tap(u.toolbar.solve)
	u.until(func() bool { return u.work.Report.Complete() })
	u.work.Stop()
	if u.settle(); !strings.Contains(u.notice.label.Text, "unserved from 3 to 0") {
		t.Error(u.notice.label.Text)
	}
}

func TestOneCSVForEachVehicle(t *testing.T) {
	u := userWithPlan(t)
	u.answer = t.TempDir()
	u.onExportEach()
	u.settle()
	if files, _ := os.ReadDir(u.answer); len(files) != len(u.work.Doc.Plan.Routes) {
		t.Errorf("wrote %v", files)
	}
	u.onExportEach()
	u.settle()
	u.wantDialog("already exist")
}
