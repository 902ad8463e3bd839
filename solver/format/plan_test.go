package format_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"beamroute/solver/format"
	"beamroute/solver/vrp"
	"beamroute/testdata"
)

func csvOf(t rapid.TB, p *vrp.Problem, plan vrp.Plan, options format.CSVOptions) string {
	t.Helper()
	var out strings.Builder
	if err := format.WriteCSV(&out, p, plan, options); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestRoutePlanCSV(t *testing.T) {
	p := &vrp.Problem{
		ExtraColumns: []string{"phone"},
		Nodes: []vrp.Node{
			{ID: "D", Depot: true},
			{ID: "007", Name: "=SUM(A1)", Point: vrp.Point{X: -1.5, Y: 2}, Demand: []vrp.Load{vrp.LoadOf(0.5)}, Service: 1, Extra: []string{"+7 900"}},
			{ID: "-3", Name: "Café, \"Мир\"", Point: vrp.Point{X: 1}, Demand: []vrp.Load{vrp.LoadOf(9)}, Extra: []string{"-12.5"}},
		},
		Fleet: []vrp.VehicleType{{Capacity: []vrp.Load{vrp.LoadOf(5)}}},
	}
	plan := vrp.Plan{Routes: []vrp.Route{{Stops: []int{1}}}}
	want := "\ufeffroute,vehicle,sequence,type,id,name,x,y,demand,load,leg_distance,distance,arrival,departure,note,phone\r\n" +
		"1,1,0,start,D,,0,0,0,0.5,0,0,,0,,\r\n" +
		"1,1,1,stop,007,'=SUM(A1),-1.5,2,0.5,0,2.5,2.5,2.5,3.5,,'+7 900\r\n" +
		"1,1,2,end,D,,0,0,0,0,2.5,5,6,,,\r\n" +
		",,,unserved,-3,\"Café, \"\"Мир\"\"\",1,0,9,,,,,,9 exceeds the largest vehicle (5),-12.5\r\n"
	if diff := cmp.Diff(want, csvOf(t, p, plan, format.CSVOptions{})); diff != "" {
		t.Error(diff)
	}
	if got := csvOf(t, p, plan, format.CSVOptions{Semicolons: true}); !strings.Contains(got, ";-1,5;2;0,5;0;2,5;") {
		t.Errorf("with semicolons: %s", got)
	}
}

func TestEveryPlanLoadsBack(t *testing.T) {
	folder := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		p := testdata.Scattered(1, 6, 20)
		p.Fleet = []vrp.VehicleType{{Name: "=Van", Count: 6}, {Count: 6}, {Name: "Van 2"}}
		for i, id := range rapid.Permutation([]string{"007", "7", "=1+1", "a;b", "Ж \"q\"", "-4"}).Draw(t, "ids") {
			p.Nodes[i+1].ID = id
		}
		var plan vrp.Plan
		served := rapid.Permutation(p.Stops()).Draw(t, "order")[:rapid.IntRange(1, 6).Draw(t, "served")]
		for stops := range slices.Chunk(served, rapid.IntRange(1, 4).Draw(t, "length")) {
			plan.Routes = append(plan.Routes, vrp.Route{VehicleType: rapid.IntRange(0, 2).Draw(t, "type"), Stops: stops})
		}
		slices.SortStableFunc(plan.Routes, func(a, b vrp.Route) int { return a.VehicleType - b.VehicleType })
		options := format.CSVOptions{Semicolons: rapid.Bool().Draw(t, "semicolons")}
		for name, write := range map[string]func(io.Writer) error{
			"plan.csv": func(w io.Writer) error { return format.WriteCSV(w, p, plan, options) },
			"plan.sol": func(w io.Writer) error { return format.WriteSolution(w, p, plan) },
		} {
			path := filepath.Join(folder, name)
			if err := format.WriteFile(path, write); err != nil {
				t.Fatal(err)
			}
			got, warnings, err := format.ReadPlan(path, p)
			if err != nil || len(warnings) > 0 || !cmp.Equal(plan, got) {
				t.Fatalf("%s: got %v, %v, %v; want %v", name, got, warnings, err, plan)
			}
		}
	})
}

func TestFaultyPlansAreRefused(t *testing.T) {
	const head = "route,vehicle,sequence,type,id\n"
	for _, c := range [][3]string{
		{"a.sol", "Route #1: 1 99", `a.sol, line 1: "99" is not a stop`},
		{"a.sol", "Route #1: 1 2 1", "visited twice"},
		{"a.sol", "Route #1: 1\n2 3", "line 2"},
		{"a.sol", "Cost 5\nRoute 2 3", "line 2"},
		{"a.csv", head + "1,1,1,stop,zz", `a.csv, row 2, column "id": the problem has no stop "zz"`},
		{"a.csv", head + "1,1,first,stop,1", `column "sequence"`},
		{"a.csv", "name,x,y\na,1,2", "neither a .sol file nor a route plan"},
	} {
		_, _, err := format.ReadPlan(testdata.Write(t, c[0], c[1]), testdata.Scattered(1, 3, 20))
		wantError(t, err, c[2])
	}
}

func TestAFailedWriteLeavesTheOldFileAndNoDraft(t *testing.T) {
	path := testdata.Write(t, "plan.csv", "old")
	err := format.WriteFile(path, func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<16))
		return errors.New("disk full")
	})
	wantError(t, err, "disk full")
	content, _ := os.ReadFile(path)
	if files, _ := os.ReadDir(filepath.Dir(path)); string(content) != "old" || len(files) != 1 {
		t.Errorf("the file holds %q, and the folder %v", content, files)
	}
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}
	wantError(t, format.WriteFile(path, func(io.Writer) error { return nil }), "permission denied")
}

func FuzzPlan(f *testing.F) {
	p := testdata.Scattered(1, 5, 20)
	p.Fleet = append(p.Fleet, vrp.VehicleType{Name: "Van", Count: 2})
	f.Add("Route #1: 1 2\nRoute #2: 3\nCost 12.5\n")
	f.Add(csvOf(f, p, vrp.Plan{Routes: []vrp.Route{{VehicleType: 1, Stops: []int{1, 2}}}}, format.CSVOptions{}))
	f.Fuzz(func(t *testing.T, content string) {
		if plan, _, err := format.ReadPlan(testdata.Write(t, "plan", content), p); err == nil {
			testdata.Evaluate(t, p, plan)
		}
	})
}
