package solver_test

import (
	"flag"
	"testing"
	"time"

	"beamroute/solver"
	"beamroute/solver/format"
	"beamroute/solver/roads"
	"beamroute/testdata"
)

var dayTime = flag.Duration("day-time", 10*time.Second, "the length of each run in BenchmarkDispatchersDay")

// BenchmarkDispatchersDay reports the mean cost of 500 stops on roads, on one thread, with a new seed for each run.
func BenchmarkDispatchersDay(b *testing.B) {
	network, err := roads.Open(b.Context(), testdata.City(testdata.DaySide, 0).Write(b),
		roads.Options{CacheFolder: b.TempDir()})
	if err != nil {
		b.Fatal(err)
	}
	doc, err := (&format.Document{Problem: testdata.DispatchersDay(1, 500)}).OnRoads(b.Context(), network, nil, nil)
	if err != nil {
		b.Fatal(err)
	}
	var runs uint64
	var cost, iterations float64
	for b.Loop() {
		runs++
		result, err := solver.Solve(b.Context(), doc.Problem, solver.Options{Time: *dayTime, Threads: 1, Seed: runs})
		if err != nil {
			b.Fatal(err)
		}
		if !result.Report.Complete() {
			b.Fatalf("seed %d breaks a limit or leaves a stop out", runs)
		}
		cost += result.Report.Cost
		iterations += float64(result.Iterations)
	}
	b.ReportMetric(cost/float64(runs), "cost")
	b.ReportMetric(iterations/float64(runs), "iterations")
}
