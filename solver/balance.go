package solver

import (
	"context"

	"beamroute/solver/internal/search"
	"beamroute/solver/vrp"
)

// solveBalanced spends a third of the budget on the cheapest plan, and the rest
// on evening it out.
func solveBalanced(ctx context.Context, p *vrp.Problem, options Options) (*Result, error) {
	whole := options.limits()
	first, second := whole, whole
	first.Time, first.Iterations = (whole.Time+2)/3, (whole.Iterations+2)/3
	base, err := solve(ctx, search.NewRun(p, first), options)
	if err != nil || ctx.Err() != nil {
		return base, err
	}
	if whole.Time > 0 {
		second.Time = max(1, whole.Time-base.Elapsed)
	}
	if whole.Iterations > 0 {
		second.Iterations = max(1, whole.Iterations-first.Iterations)
	}
	run := search.NewRun(p, second)
	run.Balance = search.NewBalance(p, search.Best{Plan: base.Plan, Report: base.Report})
	options.Start = base.Plan
	result, err := solve(ctx, run, options.after(base.Progress))
	if err != nil {
		return nil, err
	}
	result.Progress = result.after(base.Progress)
	result.Unbalanced = base.Report
	return result, nil
}
