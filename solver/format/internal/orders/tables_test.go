package orders

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/vrp"
)

func readings(layout Layout) string {
	var all []string
	for _, c := range layout.Columns {
		all = append(all, reading(c))
	}
	return strings.Join(all, ", ")
}

func TestColumnsAreWeighedAgainstEachOther(t *testing.T) {
	for source, want := range map[string]string{
		"Nettogewicht,Bruttogewicht\n1,2":                           "other ?, demand",
		"Weight frozen,Weight dry\n1,2":                             "demand, demand",
		"Weight,Items\n1,2":                                         "demand, other ?",
		"Menge,Stückgewicht (kg)\n1,2":                              "quantity, demand-each kg",
		"Qty,Unit weight,Total weight\n1,2,2":                       "demand, other, demand",
		"Qtde. dos itens,Peso dos itens\n1,2":                       "demand, demand ?",
		"Weight,Weight unit\n1,lb":                                  "demand lb, unit",
		"Address,Delivery address,Billing address\na 1,b 2,c 3":     "other ?, address, other",
		"Straße,Nr.,Auftragsnr\nWeg,1,A":                            "address, address, id",
		"Window,Requested slot\n8-9,9-10":                           "window, other ?",
		"Morning window,Afternoon window\n8-9,14-15":                "window, window",
		"Pickup window,Delivery window\n8-9,14-15":                  "other ?, window",
		"shop lat,shop lon,home lat,home lon\n1,2,3,4":              "lat, lon, other ?, other ?",
		"depot_lat,depot_lon,drop_lat,drop_lon\n1,2,3,4":            "other ?, other ?, lat, lon",
		"lat,lon,x,y\n1,2,3,4":                                      "lat, lon, other, other",
		"x,y\n8.642,50.121\n8.671,50.083":                           "x ?, y",
		"x,y\n0.642,0.121\n0.071,0.983":                             "x, y",
		"Name,Weekday\nA,Mon\nB,Tue":                                "name, other ?",
		"Slot,Cutoff\n9:00-12:00,8:30":                              "window, other ?",
		"Receiving hours,Booked slot\n8-17,10-11":                   "window, window",
		"Rampe auf,Rampe zu\n6:00,11:00":                            "open ?, close ?",
		"Rampe auf,Rampe zu\n6:00,6:10":                             "other ?, other ?",
		"Cajas,Kg/caja\n4,12":                                       "quantity, demand-each kg",
		"Pallets,Pallet weight\n2,300":                              "demand, demand ?",
		"x,y,What\n1,2,deliver\n3,4,collect":                        "x, y, type",
		"Name,D/C\nA,D\nB,C":                                        "name, type",
		"x,y,Type,Linked job\n1,2,pickup,J1\n3,4,delivery,J1":       "x, y, type, shipment ?",
		"x,y,Type,Linked job\n1,2,pickup,J1\n1,2,delivery,J1":       "x, y, type, other",
		"x,y,Type\n1,2,Shop delivery\n3,4,Supplier pickup":          "x, y, type ?",
		"x,y,Date of deal\n1,2,2021-03-15\n3,4,2019-03-16":          "x, y, other ?",
		"Weight,Depot\n,\n5,1\n6,1":                                 "demand, ships-from",
		"GrÃ¶ÃŸe,PrioritÃ¤t,Ð’ÐµÑ\u0081,Øèðîòà,lon\nS,hoch,1,48,11": "other, priority score, demand, lat, lon",
	} {
		list := listOf(t, source)
		if _, err := list.Read(false); err != nil {
			t.Errorf("%q: %v", source, err)
		}
		if got := readings(list.Layout()); got != want {
			t.Errorf("%q: got %s, want %s", source, got, want)
		}
	}
}

func TestAHeaderMayTakeSeveralRows(t *testing.T) {
	const rows = "\nA,48.1,11.5,2,600\nB,48.2,11.5,3,300"
	for header, want := range map[string]string{
		"ID,Lat,Lon,Weight,Service\n,deg,deg,lb,s":                            "id, lat, lon, demand lb, service s",
		"ID,Lat,Lon,Weight,Service\n,,,[t],(sec)":                             "id, lat, lon, demand t, service s",
		"Заказ,Широта,Долгота,Вес,Разгрузка\nid,lat,lon,weight_kg,duration_s": "id, lat, lon, demand kg, service s",
		",Position,,Weight,Service time\nID,Lat,Lon,kg,s":                     "id, lat, lon, demand kg, service s",
		"Vans:,3\nCapacity:,900\nID,Lat,Lon,Weight,Service (s)":               "id, lat, lon, demand, service s",
		"ID,Lat,Lon,Weight,Service\nYour own number for it,Give it in decimal degrees,Give it in decimal degrees too," +
			"What the whole order weighs,How long the driver stays at the door of the customer in seconds": "id, lat, " +
			"lon, demand, service s",
	} {
		list := listOf(t, header+rows)
		if layout := list.Layout(); readings(layout) != want || layout.RowCount != 2 {
			t.Errorf("%q: %s, in %d rows", header, readings(layout), layout.RowCount)
		}
	}
	grouped := listOf(t, ",Pickup,,Delivery,\nID,X,Y,X,Y\nA,1,2,3,4").Layout()
	if got := readings(grouped); got != "id, pickup-x, pickup-y, x, y" || grouped.Columns[2].Key != "Pickup Y" {
		t.Errorf("%s %+v", got, grouped.Columns[2])
	}
}

func TestAFirstRowWithAnAddressAndNoNumbersIsNoHeader(t *testing.T) {
	source := "ID,Name,Address,Weight\nD,Depot,15 Foundry Way Aldermere,\n1,Bakery,44 Quay Road Aldermere,9\n"
	reading, err := listOf(t, source).Read(true)
	if err != nil || len(reading.Problem.Nodes) != 2 || !reading.Problem.Nodes[0].Depot {
		t.Fatalf("%+v, %v", reading, err)
	}
}

func TestOnlyNotesAndTotalsAreTakenFromUnderATable(t *testing.T) {
	const list = "name,lat,lon,weight\nA,48,11,1\nB,48,12,2\nC,48,13,3\n"
	for footer, stops := range map[string]int{
		"\nHinweis: Gewicht in kg":            3,
		"* weights are gross\nask the office": 3,
		"Fill in one row for each stop":       3,
		"Итого:,,,6":                          3,
		",,,6":                                3,
		"D,,,4":                               4,
		"D":                                   4,
		"\nD,48,14,":                          4,
	} {
		if reading := read(t, list+footer); len(reading.Problem.Nodes) != stops {
			t.Errorf("with %q there are %d stops: %v", footer, len(reading.Problem.Nodes), reading.Warnings)
		}
	}
}

func TestTimesAndLoadsComeOutInTheirUnits(t *testing.T) {
	for source, want := range map[string]string{
		"Öffnungszeiten,Lieferfenster\n8-12; 14-18,11-15": "[{660 720} {840 900}] 1",
		"Opening hours,Slot\n8-12,":                       "[{480 720}] 1",
		"Window,Deliver by\n8-12,10:00":                   "[{480 600}] 1",
		"From,To,Closes\n8:00,10:00,18:00":                "[{480 600}] 1",
		"From,To\n800,1230":                               "[{480 750}] 1",
		"From,To\n30,510":                                 "[{30 510}] 1",
		"From,To\n28800,43200":                            "[{480 720}] 1",
		"Window\nentre 8h et 12h":                         "[{480 720}] 1",
		"Window\n8-10 and 14-16":                          "[{480 600} {840 960}] 1",
		"Weight\n500\n1.2 t":                              "[] 500",
		"Weight,Unit\n2,t\n5,kg":                          "[] 2000",
		"Pallets\n3 pallets":                              "[] 3",
		"Qty,Weight each\n3,2.5":                          "[] 7.5",
	} {
		header, rows, _ := strings.Cut(source, "\n")
		node := read(t, "lat,lon,"+header+"\n48,11,"+strings.ReplaceAll(rows, "\n", "\n48,11,")).Problem.Nodes[0]
		if got := fmt.Sprint(node.Windows, node.DemandIn(0)); got != want {
			t.Errorf("%q: got %s, want %s", source, got, want)
		}
	}
}

func TestPrioritiesAreWordsFlagsRanksOrScores(t *testing.T) {
	for column, want := range map[string][]int{
		"Priorität\nniedrig\nsehr hoch\n2 - Mittel\nHigh priority": {0, 100, 1, 10},
		"VIP\nда\nнет":                     {10, 0},
		"Priority (1 = highest)\n3\n1\n2":  {1, 100, 10},
		"Priority\nB\nA":                   {10, 100},
		"Priority\n3\n1\n50":               {3, 1, 50},
		"Priority\n1000\n250":              {100, 10},
		"Priority rank\n1\n2\n3\n4\n5\n99": {100, 50, 25, 12, 6, 3},
	} {
		var got []int
		for _, node := range read(t, strings.ReplaceAll(column, "\n", "|note\n")+"|note").Problem.Nodes {
			got = append(got, node.Priority)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: %v", column, got)
		}
	}
}

func TestAWorkbooksValueOutranksItsSpelling(t *testing.T) {
	stored := func(number float64) table.Value { return table.Value{Kind: table.StoredNumber, Number: number} }
	sheet := &table.Sheet{Rows: []table.Row{
		{Number: 1, Cells: []string{"lat", "lon", "weight (kg)", "opens"}},
		{Number: 2, Cells: []string{"48", "11", "2,5", ""}},
		{Number: 3, Cells: []string{"48", "11", "1.234 t", "0.25"}, Values: []table.Value{2: stored(1.234), stored(0.25)}},
	}}
	list, err := NewList(sheet, Choices{})
	if err != nil {
		t.Fatal(err)
	}
	reading, err := list.Read(false)
	if err != nil {
		t.Fatal(err)
	}
	if node := reading.Problem.Nodes[1]; node.DemandIn(0) != vrp.LoadOf(1234) || node.Windows[0].Open != 360 {
		t.Errorf("%+v", node)
	}
}

func TestACapacityIsMatchedToItsLoadOrDoubted(t *testing.T) {
	for _, c := range []struct{ orders, fleet, want, warning string }{
		{"weight (lb)\n5", "capacity (t)\n0.45359237", "[1000]", ""},
		{"weight\n500", "payload (t)\n1.5", "[1500]", `"weight" has no unit, and is read as kg`},
		{"weight (t)\n1", "capacity\n3", "[3]", `"capacity" has no unit, and is read as t`},
		{"pallets,weight\n1,5", "capacity,pallets\n90,8", "[8 90]", ""},
		{"qty\n1", "capacity (kg)\n90", "[90]", `is taken to limit the orders' "qty"`},
		{"weight\n5", "max weight,payload\n3500,900", "[900]", `"max weight" competes with "payload"`},
		{"weight\n500\n600", "capacity\n1.5", "[1500]", "is read as t, as only that suits"},
		{"weight (t)\n1.2", "capacity\n3500", "[3.5]", "is read as kg, as only that suits"},
		{"weight\n0.4\n1.2", "capacity (kg)\n3500", "[3500]", "Is it in tonnes?"},
		{"weight\n500\n600", "capacity\n90", "[90]", "less than most orders"},
		{"load 1 type,load 1 value\nweight_lbs,5", "load limit 1 type,load limit 1 value\nweight_kg,0.45359237", "[1]", ""},
	} {
		p := read(t, c.orders).Problem
		p.Nodes = append(p.Nodes, vrp.Node{Depot: true})
		fleet, err := readFleet(t, sheetOf(t, c.fleet), p, VehicleDefaults{})
		if err != nil || fmt.Sprint(fleet.Types[0].Capacity) != c.want {
			t.Fatalf("%q: %+v, %v", c.fleet, fleet.Types, err)
		}
		wantWarning(t, fleet.Warnings, c.warning)
	}
}

func FuzzColumn(f *testing.F) {
	for _, seed := range [][3]string{
		{"Max. Lieferzeitfenster (Std.)", "8-12", "9"},
		{"Weight per item [lb]", "1,2 t", "(3)"},
		{"Priority (1 = highest)", "P1", "high"},
		{"Время с", "830", "1e9"},
		{"Coût €/km", "0,5 €", "x"},
	} {
		f.Add(seed[0], seed[1], seed[2])
	}
	f.Fuzz(func(t *testing.T, header, first, second string) {
		sheet := &table.Sheet{Rows: []table.Row{
			{Number: 1, Cells: []string{header, "lat", "lon", "capacity"}},
			{Number: 2, Cells: []string{first, "48", "11", "1"}},
			{Number: 3, Cells: []string{second, "49", "11", "1"}},
		}}
		list, err := NewList(sheet, Choices{SkipBadRows: true, Date: AllDates})
		if err != nil {
			t.Fatal(err)
		}
		_, _ = list.Read(false) // it may refuse, but must account for its columns
		fleet := fleetOf(t, sheet)
		p := &vrp.Problem{Space: vrp.Globe, Clock: true, Nodes: []vrp.Node{{Depot: true}}}
		_, _ = fleet.Read(p, VehicleDefaults{}, true)
		for _, c := range slices.Concat(list.Layout().Columns, fleet.Layout().Columns) {
			if c.Unit != "" && !slices.Contains(c.Units, c.Unit) || c.Doubt.IsZero() != (len(c.Choices) == 0) {
				t.Errorf("%+v", c)
			}
		}
	})
}

func TestALongAddressAloneInItsRowIsNoNote(t *testing.T) {
	list := listOf(t, "Address\n1 Mill Lane\n22 Old Church Street Lower Town\nCall us on 123 if you are late.")
	if rows := list.Layout().RowCount; rows != 2 {
		t.Errorf("%d rows", rows)
	}
}
