package format_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"beamroute/solver/format"
	"beamroute/solver/vrp"
	"beamroute/testdata"
)

func TestMain(m *testing.M) { testdata.RunSeeded(m) }

const (
	header  = "NAME : tiny\nTYPE : CVRP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 5\n"
	points  = "NODE_COORD_SECTION\n1 0 0\n2 20 20\n3 20 0\n"
	demands = "DEMAND_SECTION\n1 0\n2 1\n3 2\n"
	tiny    = header + points + demands + "DEPOT_SECTION\n1\n-1\nEOF\n"
	solomon = "S1\n\nVEHICLE\nNUMBER CAPACITY\n 2 10\n\nCUSTOMER\nCUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n\n 0 0 0 0 0 100 0\n 1 3 4 5 10 20 7\n"
)

func parse(t *testing.T, name, source string, options format.Options) *format.Document {
	t.Helper()
	doc, err := format.Parse(name, []byte(source), options)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func open(tb testing.TB, path string, options format.Options) *format.Document {
	tb.Helper()
	doc, err := format.Open(path, options)
	if err != nil {
		tb.Fatal(err)
	}
	return doc
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got error %v, want %q", err, want)
	}
}

func TestAnInstanceReadsTheSameHoweverItIsSaved(t *testing.T) {
	want := parse(t, "a.vrp", tiny, format.Options{}).Problem
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(tiny)
	for name, source := range map[string]string{
		"BOM": "\ufeff" + tiny, "UTF-16": utf16, "CRLF": strings.ReplaceAll(tiny, "\n", "\r\n"), "CR": strings.ReplaceAll(tiny, "\n", "\r"),
		"lower case": strings.ToLower(tiny), "tabs": strings.ReplaceAll(tiny, " ", "\t "), "tight": strings.ReplaceAll(tiny, " : ", ":"),
		"blank lines": strings.ReplaceAll(tiny, "\n", " \n\n"), "header last": demands + points + header,
		"rows shuffled": strings.Replace(tiny, "2 20 20\n3 20 0\n", "3 20 0\n2 20 20\n", 1),
	} {
		if diff := cmp.Diff(want, parse(t, "a.vrp", source, format.Options{}).Problem); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestEveryMatrixLayout(t *testing.T) {
	want := []float64{0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0}
	for layout, weights := range map[string]string{
		"FULL_MATRIX": "9999 1 2 3 1 9999 4 5\n2 4 9999 6 3 5 6 9999", "UPPER_ROW": "1 2 3 4 5 6", "LOWER_COL": "1 2 3 4 5 6",
		"LOWER_ROW": "1 2 4 3 5 6", "UPPER_COL": "1 2 4 3 5 6", "UPPER_DIAG_ROW": "0 1 2 3 0 4 5 0 6 0", "LOWER_DIAG_COL": "0 1 2 3 0 4 5 0 6 0",
		"LOWER_DIAG_ROW": "0 1 0 2 4 0 3 5 6 0", "UPPER_DIAG_COL": "0 1 0 2 4 0 3 5 6 0",
	} {
		source := fmt.Sprintf("TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s\n", layout, weights)
		if diff := cmp.Diff(want, parse(t, "a.vrp", source, format.Options{}).Problem.Distances.Cells); diff != "" {
			t.Errorf("%s: %s", layout, diff)
		}
	}
}

func TestEveryDistanceType(t *testing.T) {
	for kind, want := range map[string]float64{"EUC_2D": 28, "EXACT_2D": math.Sqrt(800), "CEIL_2D": 29, "ATT": 9, "MAN_2D": 40, "MAX_2D": 20, "GEO": 3117} {
		if got := parse(t, "a.vrp", strings.Replace(tiny, "EUC_2D", kind, 1), format.Options{}).Problem.Distance(0, 1); got != want {
			t.Errorf("%s: got %v, want %v", kind, got, want)
		}
	}
}

func TestFaultsAreNamedWithTheirPlace(t *testing.T) {
	for _, c := range [][3]string{
		{"2 20 20", "2 20 twenty", `a.vrp, line 8, NODE_COORD_SECTION: "twenty" is not a number`},
		{"2 20 20", "2 20,5 20", "decimal point"},
		{"2 20 20", "3 20 20", "node 3 is listed twice"},
		{"2 20 20", "7 20 20", "there is no node 7"},
		{"2 20 20", "2 20 20 20", "found 4 numbers"},
		{"3 2\n", "3 -2\n", "line 13"},
		{"DEPOT_SECTION\n1", "DEPOT_SECTION\n2", "the depot has a demand"},
		{"EOF", "BACKHAUL_SECTION\n2", `"BACKHAUL_SECTION" is not supported`},
		{"EOF", "FIXED_EDGES_SECTION\n1 2", `"FIXED_EDGES_SECTION" is not supported`},
		{"EOF", "EOF\nDISTANCE : 3", "follows EOF"},
		{"CVRP", "PDPTW", "TYPE PDPTW is not supported"},
		{"EUC_2D", "EUC_3D", "EUC_3D is not supported"},
		{"CAPACITY : 5", "CAPACITY : 5\nCAPACITY : 6", "already given on line 5"},
		{"CAPACITY : 5", "CAPACITY 5", "KEY : VALUE"},
		{"CAPACITY : 5\n", "", "CAPACITY is missing"},
		{demands, "", "DEMAND_SECTION is missing"},
	} {
		_, err := format.Parse("a.vrp", []byte(strings.Replace(tiny, c[0], c[1], 1)), format.Options{})
		wantError(t, err, c[2])
	}
}

func TestVehiclesBindsOnlyWithWindowsOrAListedFleet(t *testing.T) {
	base := "VEHICLES : 2\n" + header + points + demands
	for extra, want := range map[string][]int{
		"": {0}, "TIME_WINDOW_SECTION\n1 0 99\n2 0 99\n3 0 99\n": {2}, "CAPACITY_SECTION\n1 5\n2 7\n": {1, 1}, "CAPACITY_SECTION\n1 5\n2 5\n": {2},
	} {
		var got []int
		for _, v := range parse(t, "a.vrp", base+extra, format.Options{}).Problem.Fleet {
			got = append(got, v.Count)
		}
		if !cmp.Equal(got, want) {
			t.Errorf("with %q the counts are %v, want %v", extra, got, want)
		}
	}
}

func TestSolomon(t *testing.T) {
	p := parse(t, "s.txt", solomon, format.Options{}).Problem
	want := vrp.Node{ID: "1", Point: vrp.Point{X: 3, Y: 4}, Demand: []vrp.Load{vrp.LoadOf(5)}, Service: 7, Windows: []vrp.Window{{Open: 10, Close: 20}}}
	if diff := cmp.Diff(want, p.Nodes[1]); diff != "" || p.Fleet[0].Count != 2 || p.Rounding != vrp.Exact {
		t.Errorf("%s %+v %s", diff, p.Fleet, p.Rounding)
	}
}

func TestRoundingAndBSFAreDecidedInOrder(t *testing.T) {
	for name, c := range map[string]struct {
		comment, solution string
		options           format.Options
		rounding          vrp.Rounding
		bsf               float64
	}{
		"TSPLIB's rule":            {rounding: vrp.Nearest},
		"a whole best value":       {comment: "(No of trucks: 1, Optimal value: 68)", rounding: vrp.Nearest, bsf: 68},
		"a year is no best value":  {comment: "Gaskell, 1967; Eilon, 1971", rounding: vrp.Nearest},
		"a fractional best value":  {comment: "68.28", rounding: vrp.Exact, bsf: 68.28},
		"a .sol outranks COMMENT":  {comment: "70.5", solution: "Route #1: 1 2\nCost 68", rounding: vrp.Nearest, bsf: 68},
		"a .sol in tenths":         {solution: "Route #1: 1\nRoute #2: 2\nCost 96.4", rounding: vrp.Tenths, bsf: 96.4},
		"a .sol of another cost":   {solution: "Route #1: 1 2\nCost 50", rounding: vrp.Nearest},
		"the user outranks all":    {comment: "68.28", options: format.Options{Rounding: vrp.Nearest}, rounding: vrp.Nearest},
		"an edit loses the BSF":    {comment: "68.28", options: format.Options{Capacity: []float64{2}}, rounding: vrp.Exact},
		"the same value keeps it":  {comment: "68.28", options: format.Options{Capacity: []float64{5}}, rounding: vrp.Exact, bsf: 68.28},
		"a .sol that leaves stops": {solution: "Route #1: 2\nCost 40", rounding: vrp.Nearest},
	} {
		path := testdata.Write(t, "a.vrp", "COMMENT : "+c.comment+"\n"+tiny)
		if c.solution != "" {
			if err := os.WriteFile(strings.TrimSuffix(path, "vrp")+"sol", []byte(c.solution), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		doc, best := open(t, path, c.options), 0.0
		if doc.BSF != nil {
			best = doc.BSF.Cost
		}
		if doc.Problem.Rounding != c.rounding || math.Abs(best-c.bsf) > 1e-9 {
			t.Errorf("%s: %s with BSF %v", name, doc.Problem.Rounding, best)
		}
	}
}

func TestTheCatalogueOutranksCommentAndIgnoresNodeOrder(t *testing.T) {
	for file, want := range map[string]float64{"taillard/Tai150b.vrp": 2727.03, "dialects/CMT6-depot-last.vrp": 555.43, "dialects/tai75a.vrp": 1618.36} {
		if best := open(t, testdata.Shared(t, "instances/"+file), format.Options{}).BSF; best == nil || best.Cost != want || best.Source != "CVRPLIB" {
			t.Errorf("%s: %+v", file, best)
		}
	}
}

func TestEveryPublishedPlanIsReproduced(t *testing.T) {
	files, _ := filepath.Glob(testdata.Shared(t, "instances") + "/*/*.[vt][rx][pt]")
	plans := 0
	for _, file := range files {
		if strings.Contains(file, "NoColon") {
			_, err := format.Open(file, format.Options{})
			wantError(t, err, "line 2")
			continue
		}
		doc, solution := open(t, file, format.Options{}), strings.TrimSuffix(file, filepath.Ext(file))+".sol"
		if _, err := os.Stat(solution); err != nil {
			continue
		}
		plans++
		plan, warnings, err := format.ReadPlan(solution, doc.Problem)
		if err != nil {
			t.Fatal(err)
		}
		// The fleet files state their costs on other scales.
		if gap, ok := doc.Gap(testdata.Evaluate(t, doc.Problem, plan)); !ok || math.Abs(gap) > 0.001 || len(warnings) > 0 && !strings.Contains(file, "fleets") {
			t.Errorf("%s: gap %v, %v, %v", file, gap, ok, warnings)
		}
	}
	if plans < 130 {
		t.Errorf("only %d plans were found", plans)
	}
}

func FuzzInstance(f *testing.F) {
	files, _ := filepath.Glob(testdata.Path("cases/*.vrp"))
	for _, file := range files {
		data, _ := os.ReadFile(file)
		f.Add(data)
	}
	f.Add([]byte(solomon))
	f.Add([]byte("VEHICLES: 2\n" + header + points + demands + "CAPACITY_SECTION\n1 5\n2 7\nTIME_WINDOW_SECTION\n1 0 99\n2 0 99\n3 0 99\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if doc, err := format.Parse("fuzz.vrp", data, format.Options{}); err == nil {
			checkUsable(t, doc)
		}
	})
}

// checkUsable holds whatever a reader accepts to be valid and evaluable.
func checkUsable(t *testing.T, doc *format.Document) {
	t.Helper()
	if err := doc.Problem.Validate(); err != nil {
		t.Fatal(err)
	}
	if report := testdata.Evaluate(t, doc.Problem, doc.Plan); math.IsNaN(report.Cost) || doc.Summary() == "" {
		t.Fatal("no figures")
	}
}

func BenchmarkOpenFlanders2(b *testing.B) {
	path := testdata.Shared(b, "instances/large/Flanders2.vrp")
	for b.Loop() {
		open(b, path, format.Options{})
	}
}
