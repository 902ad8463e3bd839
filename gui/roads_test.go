package gui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"beamroute/solver/vrp"
	"beamroute/testdata"
)

// town has streets from 0,10 to about 0.01,10.01, and three addresses, one of them twice.
func town(t *testing.T) string {
	t.Helper()
	e := testdata.City(12, 1)
	for i, number := range []string{"1", "2", "3", "3"} {
		e.Node(testdata.Km(0.2+0.2*float64(i), 0.5), "addr:street=Mill Lane,addr:housenumber="+number)
	}
	return e.Write(t)
}

func (u *user) importWithCapacity(content string) {
	u.t.Helper()
	u.openFile(testdata.Write(u.t, "orders.csv", content))
	find[*field](u.dialog())[0].SetText("10")
	u.settle()
	u.press("Open")
	u.settle()
}

func TestPlanningOnRoadsAndReopeningWithoutThem(t *testing.T) {
	u, extract := newUser(t), town(t)
	const orders = "name,lat,lon,demand\nDepot,0.001,10.001,0\nA,0.009,10.002,1\nB,0.005,10.009,1\nFar,0.1,10,1\n"
	u.importWithCapacity(orders)
	u.answer = extract
	u.menu("Plan", "Road map")
	if u.settle(); !strings.Contains(u.notice.label.Text, `"Far" cannot be served`) || u.work.Modified() {
		t.Errorf("the notice says %q", u.notice.label.Text)
	}
	if u.importWithCapacity(orders); !u.onRoads() {
		t.Fatal("the road map is not taken up for the next list")
	}
	u.report(u.putNode(4, vrp.Node{ID: "new", Point: testdata.Km(0.9, 0.9)}))
	u.settle()
	u.solveBriefly()
	cost, leg, saved := u.work.Report.Cost, u.work.Legs[0][0], filepath.Join(t.TempDir(), "work.beamroute")
	u.answer = saved
	u.menu("File", "Save as")
	if u.settle(); len(u.work.Report.Unserved) != 1 || len(leg) < 4 || os.Remove(extract) != nil {
		t.Fatalf("unserved %v, first leg %v", u.work.Report.Unserved, leg)
	}

	other := newUser(t)
	other.openFile(saved)
	if other.work.Report.Cost != cost || len(other.work.Legs[0][0]) != len(leg) || !strings.Contains(other.notice.label.Text, "not on this machine") {
		t.Errorf("cost %v, want %v; the notice says %q", other.work.Report.Cost, cost, other.notice.label.Text)
	}
	if err := other.work.PlaceNode(1, testdata.Km(0.3, 0.3)); err == nil {
		t.Error("a stop was moved with no roads to measure it on")
	}
}

func TestADepotThatTheMapLacksIsAskedFor(t *testing.T) {
	u := newUser(t)
	u.openFile(testdata.Write(t, "orders.csv", "name,address\nDepot,9 Oak Road\nA,2 Mill Lane\n"))
	u.answer = town(t)
	u.press("Choose a road map")
	u.settle()
	find[*field](u.dialog())[0].SetText("1 Mill Lane")
	find[*field](u.dialog())[1].SetText("10")
	u.settle()
	u.wantDialog("Ready: 1 customer, capacity 10")
}

func TestAddressesArePlacedOnlyOnceConfirmed(t *testing.T) {
	u := newUser(t)
	u.openFile(testdata.Write(t, "orders.csv", "name,address\nDepot,1 Mill Lane\nA,2 Mill Lane\nB,Mill Ln 2\nC,3 Mill Lane\nD,9 Oak Road\n"))
	u.wantDialog("addresses but no coordinates")
	u.answer = town(t)
	u.press("Choose a road map")
	u.settle()
	find[*field](u.dialog())[0].SetText("10")
	u.settle()
	u.press("Open")
	u.settle()
	test.Tap(find[*widget.Check](u.dialog())[1])
	u.press("Place")
	u.settle()
	for i, want := range []string{"", "", "it has no position", `it has no position: 2 places on the road map fit "3 Mill Lane"`, `it has no position: the road map lacks "9 Oak Road"`} {
		if got := u.work.Doc.Problem.Nodes[i].Unplaced; got != want {
			t.Errorf("node %d: %q, want %q", i, got, want)
		}
	}
	u.work.SelectNodes(4)
	u.menu("Edit", "Place on the map")
	test.TapAt(u.mapView, u.positionOf(1).AddXY(-40, 0))
	if u.settle(); u.work.Doc.Problem.Nodes[4].Unplaced != "" || u.work.Doc.Problem.Distance(0, 4) == 0 {
		t.Errorf("%+v", u.work.Doc.Problem.Nodes[4])
	}
}
