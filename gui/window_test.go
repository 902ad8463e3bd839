package gui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"
	"github.com/google/go-cmp/cmp"

	"beamroute/gui/internal/workspace"
	"beamroute/solver"
	"beamroute/solver/format"
	"beamroute/solver/vrp"
	"beamroute/testdata"
)

func TestOpenSolveExport(t *testing.T) {
	u := newUser(t)
	if !u.welcome.content.Visible() || !u.toolbar.solve.Disabled() {
		t.Error("the empty window does not invite a file")
	}
	u.openFile(samplePath)
	if u.Title() != "length-limit.vrp – Beamroute" || !strings.Contains(u.totals.source.Text, "our own best") || u.settings.Recent[0] != samplePath {
		t.Errorf("title %q, source %q, recent %v", u.Title(), u.totals.source.Text, u.settings.Recent)
	}
	u.solveBriefly()
	if got := u.totals.distance.value.Text; got != figure(u.work.Report.Distance) || !strings.HasSuffix(u.totals.gap.value.Text, "%") {
		t.Errorf("distance %q, gap %q", got, u.totals.gap.value.Text)
	}
	u.answer = filepath.Join(t.TempDir(), "monday")
	u.menu("File", "Export CSV")
	u.settle()
	plan, _, err := format.ReadPlan(u.answer+".csv", u.work.Doc.Problem)
	if err != nil || !cmp.Equal(plan, u.work.Doc.Plan) {
		t.Errorf("the export differs from the plan: %v", err)
	}
	u.menu("Plan", "Clear the plan")
	if u.openFile(u.answer + ".csv"); !cmp.Equal(plan, u.work.Doc.Plan) {
		t.Error("opening the export does not bring the plan back")
	}
	if least := u.Content().MinSize(); least.Width > 1024 || least.Height > 660 {
		t.Errorf("the window needs %v", least)
	}
}

func TestAnAppendedEndingDoesNotOverwriteUnasked(t *testing.T) {
	u := newUser(t)
	u.openFile(samplePath)
	u.solveBriefly()
	old := testdata.Write(t, "plan.csv", "old")
	u.answer = strings.TrimSuffix(old, ".csv")
	u.menu("File", "Export CSV")
	u.settle()
	u.wantDialog("plan.csv already exists")
	u.press("Cancel")
	u.settle()
	if content, _ := os.ReadFile(old); string(content) != "old" {
		t.Error("the file was overwritten")
	}
}

func TestABadFileLeavesThePlanOpen(t *testing.T) {
	u := newUser(t)
	u.openFile(samplePath)
	u.solveBriefly()
	before := u.work.Report
	u.onDropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(testdata.Path("cases/not-a-number.vrp"))})
	u.settle()
	u.press("Discard")
	u.settle()
	u.wantDialog("not-a-number.vrp, line 8")
	if u.work.Report != before {
		t.Error("the plan is gone")
	}
}

func TestAStaleResultNeverLandsOnANewProblem(t *testing.T) {
	u := newUser(t)
	u.openFile(samplePath)
	test.Tap(u.toolbar.solve)
	u.until(u.hasPlan)
	u.menu("File", "Open sample", "Villages")
	u.press("Discard")
	u.until(func() bool { return u.work.Name == "clustered.vrp" })
	u.settle()
	if u.work.Report != nil || u.work.Search != nil || u.toolbar.solve.Text != "Solve" {
		t.Errorf("report %v, search %v", u.work.Report, u.work.Search)
	}
}

func TestTheMapAndTheListsSelectInStep(t *testing.T) {
	u := newUser(t)
	u.openFile(samplePath)
	u.solveBriefly()
	stop := u.work.Doc.Plan.Routes[2].Stops[1]
	test.TapAt(u.mapView, u.positionOf(stop))
	if u.routes.list.selected != 2 || u.stops.onRoute.selected != 1 {
		t.Errorf("the lists show route %d, stop %d", u.routes.list.selected, u.stops.onRoute.selected)
	}
	u.routes.list.Select(0)
	if u.mapView.scene().Focus != 1 {
		t.Errorf("the map shows route %d", u.mapView.scene().Focus)
	}
	u.mapView.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: u.positionOf(stop)}})
	if tip := u.mapView.tooltip; !tip.Visible() || tip.lines[2].Text != "Stop 2 of route 3" {
		t.Errorf("the tooltip says %q", tip.lines[2].Text)
	}
}

func TestZoomPanAndFit(t *testing.T) {
	u := newUser(t)
	u.openFile(samplePath)
	whole, at := u.mapView.view(), u.positionOf(5)
	u.mapView.Scrolled(&fyne.ScrollEvent{PointEvent: fyne.PointEvent{Position: at}, Scrolled: fyne.NewDelta(0, 25)})
	if u.mapView.view().Zoom <= whole.Zoom || u.mapView.nodeAt(at) != 5 {
		t.Error("the wheel does not zoom at the pointer")
	}
	u.onTypedKey(&fyne.KeyEvent{Name: fyne.KeyLeft})
	if u.mapView.nodeAt(at.AddXY(80, 0)) != 5 {
		t.Error("the arrow key does not pan")
	}
	if u.menu("View", "Fit"); u.mapView.view() != whole {
		t.Error("Fit does not restore the view")
	}
}

func TestTrailsAndReference(t *testing.T) {
	u := newUser(t)
	u.settings.Method = solver.GBACO
	u.openFile(samplePath)
	u.menu("View", "Pheromone")
	test.Tap(u.toolbar.solve)
	u.until(func() bool { return len(u.mapView.scene().Trails) > 0 })
	if text := u.mapView.legend.lines[0].Text; !strings.Contains(text, "cf") || !strings.Contains(text, "restart") {
		t.Errorf("the legend says %q", text)
	}
	u.work.Stop()
	u.answer = testdata.Path("sample-plans/length-limit.vrp.sol")
	u.menu("View", "Lay a reference")
	u.settle()
	u.menu("File", "Open a plan")
	u.settle()
	if difference := u.mapView.scene().Difference; difference == nil || len(difference.OnlyPlan) > 0 || u.totals.gap.value.Text != "0.00%" {
		t.Errorf("a plan differs from itself: %v, gap %s", difference, u.totals.gap.value.Text)
	}
}

func TestParametersAreCheckedAndRemembered(t *testing.T) {
	u := newUser(t)
	u.menu("Plan", "GB-ACO parameters")
	u.fill("Learning rate", "7")
	u.press("Apply")
	u.wantDialog("Rho is 7")
	u.fill("Learning rate", "0,3")
	u.press("Apply")
	if got := loadSettings(u.app.Preferences()).GBACO.Rho; got != 0.3 || u.asking() {
		t.Errorf("ρ is %v", got)
	}
}

func TestAnotherRoundingDropsTheBSFAndOneCanBeTyped(t *testing.T) {
	u := newUser(t)
	u.openFile(samplePath)
	if err := u.work.SetMeasure(vrp.Nearest, 0); err != nil || u.work.Doc.BSF != nil {
		t.Fatalf("%v, %v", err, u.work.Doc.BSF)
	}
	u.menu("Plan", "Rounding and BSF")
	u.fill("Best so far", "1234")
	u.press("Apply")
	if got := u.totals.source.Text; got != "BSF 1234 (typed by you)" {
		t.Error(got)
	}
}

func TestCompareMethodsLetsTheUserKeepEitherPlan(t *testing.T) {
	u := newUser(t)
	u.openFile(samplePath)
	u.menu("Plan", "Compare methods")
	tracks := u.work.Search.Tracks
	u.until(func() bool { return tracks[0].Report != nil && tracks[1].Report != nil })
	u.work.Stop()
	u.settle()
	if curves := u.progress.chart().Curves; len(curves) != 2 || !strings.Contains(u.compare.keep[1].Text, "gap") {
		t.Errorf("%d curves, and the button says %q", len(curves), u.compare.keep[1].Text)
	}
	for i, name := range []string{"Fast", "GB-ACO"} {
		if u.pressIn(u.compare.content, name); !cmp.Equal(u.work.Doc.Plan, tracks[i].Plan) {
			t.Errorf("the plan of %s is not kept", name)
		}
	}
}

func TestGBACOOffersFastForWhatItLacks(t *testing.T) {
	u := newUser(t)
	u.settings.Method = solver.GBACO
	u.open(workspace.File(samplePath, format.Options{Vehicles: 20}))
	u.settle()
	test.Tap(u.toolbar.solve)
	u.wantDialog("a limited fleet")
	if u.press("Solve with Fast"); !u.work.Solving() || u.toolbar.method.Selected != "Fast" {
		t.Error("Fast is not running")
	}
}
