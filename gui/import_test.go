package gui

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"beamroute/solver/vrp"
	"beamroute/testdata"
)

func TestImportAsksForWhatIsMissingAndRemembersIt(t *testing.T) {
	u := newUser(t)
	u.openFile(testdata.Write(t, "monday.csv", "Shop,lat,lon,Crates\nA,48.1,11.1,4\nB,48.2,11.2,5\n"))
	u.wantDialog("Give the capacity of a vehicle. Give the depot.")
	choices := find[*widget.Select](u.dialog())
	columns := slices.DeleteFunc(choices, func(s *widget.Select) bool { return !slices.Contains(s.Options, "Demand") })
	columns[3].SetSelected("Demand")
	u.settle()
	fields := find[*field](u.dialog())
	fields[0].SetText("48.0, 11.0")
	fields[1].SetText("8")
	u.settle()
	u.press("Open")
	u.settle()
	if p := u.work.Doc.Problem; p.Nodes[2].Demand[0] != vrp.LoadOf(5) || p.Fleet[0].Capacity[0] != vrp.LoadOf(8) {
		t.Fatalf("%+v", p)
	}

	u.openFile(testdata.Write(t, "tuesday.csv", "Shop,lat,lon,Crates\nC,48.3,11.1,7\n"))
	u.press("Open")
	u.settle()
	if got := u.work.Doc.Summary(); u.work.Name != "tuesday.csv" || !strings.HasPrefix(got, "1 customer, capacity 8") {
		t.Error(got)
	}
}

func TestSwappedCoordinatesGetAnOfferToSwap(t *testing.T) {
	u := newUser(t)
	u.openFile(testdata.Path("cases/town-swapped.csv"))
	u.wantDialog("look swapped")
	u.press("Swap")
	u.settle()
	u.wantDialog("Give the capacity")
}

func TestTheFleetEditorChangesTheFleetAndFlagsThePlan(t *testing.T) {
	u := newUser(t)
	u.openFile(samplePath)
	u.solveBriefly()
	test.Tap(u.toolbar.fleet)
	fields := find[*field](u.dialog())
	fields[2].SetText("lots")
	u.press("Apply")
	u.wantDialog(`Row 1, Capacity: "lots" is not a number`)
	fields[2].SetText("20")
	u.press("Add a type")
	u.press("Apply")
	if p := u.work.Doc.Problem; len(p.Fleet) != 2 || u.work.Doc.BSF != nil || !strings.Contains(u.totals.remark.Text, "broken") {
		t.Errorf("%+v, %s", p.Fleet, u.totals.remark.Text)
	}
}

func TestTheTimelineSelectsARoute(t *testing.T) {
	u := newUser(t)
	u.menu("File", "Open sample", "City day")
	u.settle()
	u.solveBriefly()
	if test.TapAt(u.timeline, fyne.NewPos(20, 50)); u.lower.tabs.SelectedIndex() != timelineTab || u.work.Selection.Route != 2 {
		t.Errorf("tab %d, route %d", u.lower.tabs.SelectedIndex(), u.work.Selection.Route)
	}
	if picture := u.Canvas().Capture(); picture.Bounds().Dx() != 1024 {
		t.Errorf("the window grew to %v", picture.Bounds())
	}
}

func TestNewFromTemplate(t *testing.T) {
	u := newUser(t)
	u.answer = filepath.Join(t.TempDir(), "orders.xlsx")
	u.menu("File", "New from template")
	u.settle()
	u.press("Open it here")
	u.settle()
	u.wantDialog("Ready: 3 customers, 3 vehicles")
}
