package format

import (
	"fmt"
	"strings"
	"testing"

	"beamroute/solver/vrp"
)

func TestAStopTakesNoVisitWhileItIsClosed(t *testing.T) {
	for _, c := range []struct{ header, cells, want, warning string }{
		{"Window;Closed for lunch", "8:00-17:00;12:00-13:00", "[{480 720} {780 1020}]", ""},
		{"Window;Pause von;Pause bis", "8:00-12:30;12:00;13:00", "[{480 720}]", ""},
		{"Window;Cerrado", ";0:00-9:00", fmt.Sprint([]vrp.Window{{Open: 540, Close: vrp.Never}}), ""},
		{"Window;No deliveries", "12:15-12:45;12:00-13:00", "[{735 765}]", "closed for all of its window"},
	} {
		doc := openTables(t, "ID;X;Y;Weight;"+c.header+"\nDepot;0;0\nA;1;1;5;"+c.cells, "Capacity\n90")
		got := fmt.Sprint(doc.Problem.Nodes[1].Windows)
		if got != c.want || !strings.Contains(strings.Join(doc.Warnings, "\n"), c.warning) {
			t.Errorf("%s: %s, %q", c.header, got, doc.Warnings)
		}
	}
}

func TestAPairOfInitialsTellsPickupsFromDeliveries(t *testing.T) {
	for _, c := range [][3]string{{"L/E", "L", "E"}, {"E/R", "E", "R"}, {"Tipo", "e", "c"}, {"Д/З", "Д", "З"}} {
		list := fmt.Sprintf("ID;X;Y;Weight;%s\nDepot;0;0\nA;1;1;5;%s\nB;2;2;5;%s", c[0], c[2], c[1])
		doc := openTables(t, list, "Capacity\n90")
		nodes := doc.Problem.Nodes
		isSaid := strings.Contains(strings.Join(doc.Warnings, "\n"), c[1]+" is taken to mean a delivery")
		if nodes[1].PickupIn(0) == 0 || nodes[2].DemandIn(0) == 0 || !isSaid {
			t.Errorf("%v: %+v %q", c, nodes, doc.Warnings)
		}
	}
}

func TestADateWithoutAYearIsInThatOfTheChosenDay(t *testing.T) {
	for _, days := range [][2]string{{"31.12.", "1.1."}, {"Thu 31/12", "Fri 01/01"}, {"31-dic", "1-ene"}} {
		list := fmt.Sprintf("ID;X;Y;Date\nDepot;0;0\nA;1;1;%s\nB;2;2;%s", days[0], days[1])
		preview := PastedOrders(list).Interpret(Options{Date: "2027-01-01", Capacity: []float64{9}})
		if preview.Err != nil || fmt.Sprint(preview.Dates) != "[2026-12-31 2027-01-01]" {
			t.Fatalf("%v: %v, %v", days, preview.Dates, preview.Err)
		}
		if nodes := preview.Document.Problem.Nodes; len(nodes) != 2 || nodes[1].ID != "B" {
			t.Errorf("%v: %+v", days, nodes)
		}
	}
}

func TestTablesSideBySideAreSheetsOfTheirOwn(t *testing.T) {
	const beside = "Another table begins in column"
	for source, isSplit := range map[string]bool{
		"ID,X,Y,Weight,,Vehicle,Capacity\nDepot,0,0,,,Van,90\nA,1,1,5\nB,2,2,5\nTotal,,,10,,,90":           true,
		"Vehicle,Capacity,,ID,X,Y,Weight\nVan,90,,Depot,0,0\n,,,A,1,1,5\n,,,B,2,2,5":                       true,
		"ID,X,Y,,Vehicle,Weight\nDepot,0,0,,,0\nA,1,1,,Van,5\nB,2,2,,Van,5\nType,Count,Capacity\nVan,1,90": false,
	} {
		doc := openTables(t, source, "")
		p := doc.Problem
		isSaid := strings.Contains(strings.Join(doc.Warnings, "\n"), beside)
		if len(p.Nodes) != 3 || p.Nodes[2].DemandIn(0) != vrp.LoadOf(5) || p.Fleet[0].Capacity[0] != vrp.LoadOf(90) {
			t.Errorf("%q: %+v", source, p)
		}
		if isSaid != isSplit || len(p.Fleet) != 1 {
			t.Errorf("%q: %q", source, doc.Warnings)
		}
	}
}

func TestLoadsThatARowNamesAreSortedByName(t *testing.T) {
	const orders = "ID,X,Y,loadDemand1Type,loadDemand1Value,loadDemand2Type,loadDemand2Value\nDepot,0,0\n" +
		"A,1,1,weight_kg,500,oversized,1\nB,2,2,oversized,2,weight_kg,300\n"
	const fleet = "loadLimit1Type,loadLimit1Value,loadLimit2Type,loadLimit2Value\noversized,4,weight_t,2"
	p := openTables(t, orders, fleet).Problem
	if got := fmt.Sprint(p.Nodes[1].Demand, p.Nodes[2].Demand, p.Fleet[0].Capacity); got != "[500 1] [300 2] [2000 4]" {
		t.Error(got)
	}
}

func TestUnusedColumnsAreDoubtedByTheirCells(t *testing.T) {
	for _, c := range []struct{ header, first, second, warning string }{
		{"Trade", "gas", "water", `same words as the fleet's "Trades"`},
		{"Wann", "Mo", "Di", "several days"},
		{"Wann", "2027-03-16", "2027-03-17", "several days"},
		{"Semaine", "paire", "impaire", "several days"},
		{"Hin und her", "K", "W", "may tell pickups"},
		{"Stand", "neu", "storniert", "storniert"},
		{"SLA", "Gold", "Bronze", `taken for "priority"`},
		{"Order", "40", "40", "holds figures"},
		{"Weight limit of the bridge", "7500", "3500", "looks like a load"},
		{"Weight of samples", "1", "2", "competes"},
	} {
		list := fmt.Sprintf("ID,X,Y,Weight,%s\nDepot,0,0\nA,1,1,5,%s\nB,2,2,5,%s", c.header, c.first, c.second)
		doc := openTables(t, list, "Capacity,Trades\n90,gas\n90,water")
		column := doc.Columns[4]
		if column.State != ColumnInDoubt || !strings.Contains(column.Doubt.String(), c.warning) {
			t.Errorf("%+v: %+v", c, column)
		}
	}
}

func TestPlacesAreGuessedFromCellsIfNoHeaderNamesThem(t *testing.T) {
	doc := openTables(t, "ID,Foo,Bar\nDepot,113.30011,23.10022\nA,113.31011,23.11022", "Capacity\n9")
	if at := doc.Problem.Nodes[1].Point; at != (vrp.Point{X: 113.31011, Y: 23.11022}) || doc.Columns[1].Doubt.IsZero() {
		t.Errorf("%v, %+v", at, doc.Columns)
	}
	preview := PastedOrders("ID;Destino\nA;Calle Mayor 3, Madrid\nB;Gran Vía 12, Madrid").Interpret(Options{})
	if c := preview.Columns[1]; c.Role != "address" || c.State != ColumnInDoubt {
		t.Errorf("%+v", c)
	}
}

func TestAVehicleStartsAtTheDepotNearestToItsXAndY(t *testing.T) {
	p := openTables(t, "ID,X,Y,Weight\nDepot N,0,0\nDepot S,0,9\nA,1,1,5", "Capacity,start_x,start_y\n90,0,9").Problem
	if p.Fleet[0].Depot != 1 {
		t.Errorf("%+v", p.Fleet)
	}
}
