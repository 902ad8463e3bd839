package workspace

import (
	"errors"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"go.uber.org/goleak"
	"pgregory.net/rapid"

	"beamroute/solver"
	"beamroute/solver/format"
	"beamroute/solver/vrp"
	"beamroute/testdata"
)

func TestMain(m *testing.M) { testdata.RunSeeded(m) }

var settings = format.Settings{Method: solver.Fast, Seconds: 3, GBACO: solver.PaperParams()}

// rig is a workspace on the test's goroutine.
type rig struct {
	*Workspace
	posted   chan func()
	failures []error
}

func newRig(p *vrp.Problem) *rig {
	r := &rig{posted: make(chan func(), 4096)}
	r.Workspace = New(Host{Post: func(f func()) { r.posted <- f }, Changed: func() {}, Solved: func() {}, Failed: func(err error) { r.failures = append(r.failures, err) }})
	r.open(p)
	return r
}

func (r *rig) open(p *vrp.Problem) {
	r.Open(Source{Name: "test", Read: func() (*format.Document, error) { return &format.Document{Problem: p}, nil }}, func() {})
	r.settle()
}

func (r *rig) settle() {
	for r.Wait(); len(r.posted) > 0; r.Wait() {
		(<-r.posted)()
	}
}

func (r *rig) solve(t rapid.TB, iterations int64) {
	t.Helper()
	must(t, r.Solve(solver.Options{Iterations: iterations, Threads: 2}))
	r.settle()
	must(t, errors.Join(r.failures...))
}

func must(t rapid.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func mixedFleet(seed uint64, stops int) *vrp.Problem {
	p := testdata.Scattered(seed, stops, 25)
	p.Fleet = append(p.Fleet, vrp.VehicleType{Name: "Truck", Count: 2, Capacity: []vrp.Load{vrp.LoadOf(40)}, FixedCost: 10, MaxLength: 250})
	p.Nodes[1].Windows = []vrp.Window{{Open: 20, Close: 150}}
	return p
}

func TestAnySequenceOfEditsKeepsThePlanWhole(t *testing.T) {
	path := filepath.Join(t.TempDir(), "work.beamroute")
	rapid.Check(t, func(t *rapid.T) {
		r := newRig(mixedFleet(rapid.Uint64().Draw(t, "seed"), 14))
		r.solve(t, 50)
		below := func(t *rapid.T, count int) int {
			if count == 0 {
				t.Skip()
			}
			return rapid.IntRange(0, count-1).Draw(t, "index")
		}
		route := func(t *rapid.T) int { return below(t, len(r.Doc.Plan.Routes)) }
		stops := func(t *rapid.T) []int {
			all := rapid.Permutation(r.Doc.Problem.Stops()).Draw(t, "stops")
			return all[:1+below(t, min(3, len(all)))]
		}
		t.Repeat(map[string]func(*rapid.T){
			"move": func(t *rapid.T) {
				to, moving := Onto(below(t, len(r.Doc.Plan.Routes)+2)-2), stops(t)
				if to.Route >= 0 && rapid.Bool().Draw(t, "exact") {
					visits := r.Report.Routes[to.Route].Visits
					to.After = visits[below(t, len(visits))].Node
				}
				outcome, err := r.Try(moving, to)
				must(t, err)
				before := testdata.Evaluate(t, r.Doc.Problem, r.Doc.Plan).Distance
				if must(t, r.Move(moving, to)); math.Abs(r.Report.Distance-before-outcome.Distance) > 1e-9 {
					t.Fatalf("the preview said %v, the change is %v", outcome.Distance, r.Report.Distance-before)
				}
			},
			"shift":   func(t *rapid.T) { must(t, r.Shift(stops(t)[0], 2*below(t, 2)-1)) },
			"reverse": func(t *rapid.T) { must(t, r.Reverse(route(t))) },
			"vehicle": func(t *rapid.T) { must(t, r.SetVehicle(route(t), below(t, 2))) },
			"lock":    func(t *rapid.T) { must(t, r.ToggleLock(route(t))) },
			"pin":     func(t *rapid.T) { must(t, r.TogglePins(r.Doc.Plan.Routes[route(t)].Stops[:1])) },
			"clear":   func(t *rapid.T) { must(t, r.ClearPlan()) },
			"place":   func(t *rapid.T) { must(t, r.PlaceNode(stops(t)[0], vrp.Point{X: float64(below(t, 100))})) },
			"delete":  func(t *rapid.T) { must(t, r.DeleteNodes(stops(t)[:1])) },
			"add": func(t *rapid.T) {
				must(t, r.PutNode(len(r.Doc.Problem.Nodes), vrp.Node{ID: r.NewID(), Point: vrp.Point{Y: float64(below(t, 100))}, Demand: []vrp.Load{vrp.LoadOf(2.5)}}))
			},
			"undo": func(t *rapid.T) { must(t, r.Undo()) },
			"redo": func(t *rapid.T) { must(t, r.Redo()) },
			"undo and redo": func(t *rapid.T) {
				if before := r.Doc; r.UndoLabel() != "" {
					if must(t, errors.Join(r.Undo(), r.Redo())); r.Doc != before {
						t.Fatal("redo does not undo undo")
					}
				}
			},
			"solve": func(t *rapid.T) {
				before := r.State
				r.solve(t, 200)
				checkLocks(t, before, r.State)
			},
			"fit in": func(t *rapid.T) {
				before := r.State
				r.FitIn(func(int) {})
				r.settle()
				checkLocks(t, before, r.State)
				for i, old := range before.Doc.Plan.Routes {
					if kept := slices.DeleteFunc(slices.Clone(r.Doc.Plan.Routes[i].Stops), func(stop int) bool { return !slices.Contains(old.Stops, stop) }); !slices.Equal(kept, old.Stops) {
						t.Fatalf("route %v became %v", old.Stops, r.Doc.Plan.Routes[i].Stops)
					}
				}
			},
			"save": func(t *rapid.T) {
				r.Save(path, settings, func() {})
				r.settle()
				reopened, err := format.Open(path, format.Options{})
				must(t, err)
				want := *r.Doc
				want.Settings = &settings
				if diff := cmp.Diff(&want, reopened, cmpopts.EquateEmpty()); diff != "" || r.Modified() {
					t.Fatal(diff)
				}
			},
			"": func(t *rapid.T) {
				must(t, errors.Join(r.failures...))
				report := testdata.Evaluate(t, r.Doc.Problem, r.Doc.Plan) // it refuses a stop that is served twice
				if served(r.Doc.Plan)+len(report.Unserved) != len(r.Doc.Problem.Stops()) {
					t.Fatal("a stop is lost")
				}
				if diff := cmp.Diff(report, r.Report, cmpopts.IgnoreUnexported(vrp.Report{})); r.Report != nil && diff != "" {
					t.Fatal(diff)
				}
			},
		})
	})
}

func checkLocks(t *rapid.T, before, after State) {
	for i, old := range before.Doc.Plan.Routes {
		if !old.IsHeld() {
			continue
		}
		at, _ := after.Locate(append(slices.Clone(old.Pinned), old.Stops[0])[0])
		if at < 0 {
			t.Fatalf("%+v is gone", old)
		}
		now := after.Doc.Plan.Routes[at]
		if now.Locked != old.Locked || old.Locked && !slices.Equal(now.Stops, old.Stops) || !slices.Equal(now.Pinned, old.Pinned) ||
			after.Report.Routes[at].Vehicle != before.Report.Routes[i].Vehicle {
			t.Fatalf("%+v became %+v", old, now)
		}
	}
}

func TestASearchWorksAroundLocksAndPins(t *testing.T) {
	r := newRig(testdata.Scattered(1, 40, 40))
	must(t, errors.Join(r.Move([]int{1, 2, 3}, Onto(NewRoute)), r.ToggleLock(0), r.Move([]int{4, 5}, Onto(NewRoute)), r.TogglePins([]int{4, 5})))
	r.solve(t, 3000)
	if routes := r.Doc.Plan.Routes; !r.Report.Complete() || len(routes[0].Stops) != 3 || len(routes[1].Stops) < 4 || len(routes[1].Pinned) != 2 {
		t.Errorf("%+v", routes)
	}
	if must(t, r.Undo()); len(r.Doc.Plan.Routes) != 2 || r.RedoLabel() != "Solve" {
		t.Errorf("one undo does not take back the solve: %+v", r.Doc.Plan)
	}
}

func TestAnEditThatBreaksALimitIsMadeAndFlagged(t *testing.T) {
	r := newRig(testdata.Scattered(1, 20, 20))
	r.solve(t, 100)
	must(t, r.Move(r.Doc.Problem.Stops(), Onto(0)))
	if len(r.Report.Routes) != 1 || !strings.Contains(r.Report.Routes[0].Violations[0].Text, "exceeds the capacity of 20") {
		t.Errorf("%+v", r.Report.Routes)
	}
}

func TestMovedStopsIgnoresRenumbering(t *testing.T) {
	before := vrp.Plan{Routes: []vrp.Route{{Stops: []int{1, 2, 3}}, {Stops: []int{4, 5, 6}}}}
	after := vrp.Plan{Routes: []vrp.Route{{Stops: []int{6, 5, 4, 3}}, {Stops: []int{2, 1}}}}
	if got := MovedStops(7, before, after); got != 1 {
		t.Errorf("%d stops moved", got)
	}
}

func TestAFailedSaveLeavesTheWorkModified(t *testing.T) {
	r := newRig(testdata.Scattered(1, 5, 20))
	r.solve(t, 10)
	r.Save(filepath.Join(t.TempDir(), "missing", "work.beamroute"), settings, func() { t.Error("reported as saved") })
	if r.settle(); len(r.failures) != 1 || !r.Modified() || r.SavePath() != "" {
		t.Errorf("failures %v, modified %v", r.failures, r.Modified())
	}
}

func TestWorkIsRecoveredOnlyOnceItsProgramIsGone(t *testing.T) {
	folder := t.TempDir()
	crashed, next := NewRecovery(folder), NewRecovery(folder)
	r := newRig(testdata.Scattered(1, 5, 20))
	r.solve(t, 10)
	r.Autosave(crashed, settings, func(err error) { t.Error(err) })
	if r.settle(); next.Orphan() != nil {
		t.Fatal("a running program's work is offered")
	}
	crashed.own.Release() // as the system does for a process that dies
	rescue, restarted := next.Orphan(), newRig(testdata.Scattered(2, 1, 20))
	restarted.Open(rescue.Source(), func() { next.Adopt(rescue, restarted.Doc) })
	if restarted.settle(); !cmp.Equal(restarted.Doc.Plan, r.Doc.Plan) || !restarted.Modified() || restarted.Name != "test" {
		t.Errorf("recovered %q: %+v", restarted.Name, restarted.Doc.Plan)
	}
	next.Close()
	if files, _ := os.ReadDir(folder); len(files) > 0 {
		t.Errorf("left behind: %v", files)
	}
}

func TestAPanicInTheBackgroundBecomesAnErrorAndTheWorkStays(t *testing.T) {
	r := newRig(testdata.Scattered(1, 5, 20))
	r.solve(t, 10)
	before := r.Doc
	r.Open(Source{Read: func() (*format.Document, error) { panic("in the reader") }}, func() {})
	r.Background(func() error { panic("in an export") }, func() {})
	if r.settle(); len(r.failures) != 2 || r.Doc != before || r.Task != nil {
		t.Errorf("failures %v", r.failures)
	}
}

func TestTwoHundredRoundsLeakNothing(t *testing.T) {
	defer goleak.VerifyNone(t, goleak.IgnoreCurrent())
	r := newRig(testdata.Scattered(0, 1, 40))
	heap := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	var early int64
	for round := range 200 {
		r.open(testdata.Scattered(uint64(round), 150, 40))
		must(t, r.Solve(solver.Options{Iterations: math.MaxInt32, Method: []solver.Method{solver.Fast, solver.GBACO}[round%2]}))
		for r.Report == nil {
			(<-r.posted)()
		}
		r.Stop()
		r.settle()
		must(t, errors.Join(r.Move([]int{1, 2}, Onto(0)), r.Undo(), r.DeleteNodes([]int{3})))
		if round == 20 {
			early = heap()
		}
	}
	// One round's problem and plan alone take about 60 kB.
	if grown := heap() - early; grown > 1<<20 || len(r.failures) > 0 {
		t.Errorf("the heap grew by %d bytes; failures: %v", grown, r.failures)
	}
}

func BenchmarkEditAt5000Stops(b *testing.B) {
	r := newRig(testdata.Scattered(1, 5000, 150))
	r.solve(b, 100)
	for name, edit := range map[string]func(stop int) error{
		"preview": func(stop int) error { _, err := r.Try([]int{stop}, Onto(stop%50)); return err },
		"move":    func(stop int) error { return r.Move([]int{stop}, Onto(stop%50)) },
		"place":   func(stop int) error { return r.PlaceNode(stop, vrp.Point{X: float64(stop % 100)}) },
	} {
		b.Run(name, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				must(b, edit(1+i%2000))
			}
		})
	}
}
