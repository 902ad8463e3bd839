package gbaco_test

import (
	"testing"

	"beamroute/solver"
	"beamroute/solver/format"
	"beamroute/testdata"
)

// BenchmarkIteration times one iteration of a colony with the paper's parameters.
func BenchmarkIteration(b *testing.B) {
	for _, name := range []string{"cmt/CMT3", "cmt/CMT4", "cmt/CMT5", "cmt/CMT10", "taillard/Tai150d"} {
		b.Run(name, func(b *testing.B) {
			doc, err := format.Open(testdata.Shared(b, "instances/"+name+".vrp"), format.Options{})
			if err != nil {
				b.Fatal(err)
			}
			options := solver.Options{Method: solver.GBACO, Iterations: int64(b.N), Threads: 1, Seed: 1}
			b.ResetTimer()
			result, err := solver.Solve(b.Context(), doc.Problem, options)
			if err != nil {
				b.Fatal(err)
			}
			b.ReportMetric(doc.BSF.Gap(result.Report.Cost), "gap-%")
		})
	}
}
