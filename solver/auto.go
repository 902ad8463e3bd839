package solver

import (
	"context"
	"time"

	"beamroute/solver/vrp"
)

// AutoTime limits a search with Options.Auto that is given neither time nor iterations.
const AutoTime = 5 * time.Minute

const (
	// The first round has firstEffort iterations for each stop, or for fewestStops.
	firstEffort = 250
	fewestStops = 200
	// firstColonyRound is the same for GB-ACO, whose iterations are far longer.
	firstColonyRound = 25
	// The search has converged once quietRounds in a row each save less than plainGain of the cost.
	quietRounds = 2
	plainGain   = 0.001
)

// solveUntilConverged searches in rounds, each from the best plan so far and twice
// as long as the last. An annealing cannot tell sooner, as it gains most at its end.
func solveUntilConverged(ctx context.Context, p *vrp.Problem, options Options) (*Result, error) {
	if err := options.Validate(); err != nil {
		return nil, err
	}
	if options.Time == 0 && options.Iterations == 0 {
		options.Time = AutoTime
	}
	length := int64(firstEffort * max(fewestStops, len(p.Nodes)) / options.limits().Threads)
	if options.Method == GBACO {
		length = firstColonyRound
	}
	last := &Result{Progress: Progress{Plan: options.Start}}
	for quiet := 0; ; length *= 2 {
		round, isLast := nextRound(options, last, length)
		isFinal := quiet == quietRounds-1 || isLast
		round.Balance = options.Balance && isFinal
		result, err := solveAfter(ctx, p, round, last.Progress)
		if err != nil {
			return nil, err
		}
		quiet++
		if last.Report == nil || gainsPlainly(last.Report, result.Report) {
			quiet = 0
		}
		switch {
		case result.Reason == Converged && options.Balance && !round.Balance: // only the balancing is left
			quiet = quietRounds - 1
		case result.Reason != IterationsDone || isLast:
			return result, nil
		case quiet == quietRounds || round.Balance:
			result.Reason = Converged
			return result, nil
		}
		last = result
	}
}

// nextRound takes all that is left of a limit if the round after it would not fit.
func nextRound(options Options, last *Result, length int64) (round Options, isLast bool) {
	round = options
	round.Auto, round.Start, round.Iterations = false, last.Plan, length
	round.Seed += uint64(last.Iterations)
	if left := options.Iterations - last.Iterations; options.Iterations > 0 && left < 3*length {
		round.Iterations, isLast = max(1, left), true
	}
	if options.Time > 0 {
		round.Time = max(1, options.Time-last.Elapsed)
	}
	if options.Time > 0 && options.Iterations == 0 && round.Time < 3*last.Elapsed {
		round.Iterations, isLast = 0, true
	}
	return round, isLast
}

func gainsPlainly(before, after *vrp.Report) bool {
	cheaper := *before
	cheaper.Cost *= 1 - plainGain
	return after.Better(&cheaper)
}

// solveAfter is Solve, with its time and its iterations counted on from an earlier search.
func solveAfter(ctx context.Context, p *vrp.Problem, options Options, earlier Progress) (*Result, error) {
	result, err := Solve(ctx, p, options.after(earlier))
	if err != nil {
		return nil, err
	}
	result.Progress = result.after(earlier)
	return result, nil
}

// after makes the progress that is reported count on from an earlier search.
func (o Options) after(earlier Progress) Options {
	if report := o.OnProgress; report != nil {
		o.OnProgress = func(progress Progress) { report(progress.after(earlier)) }
	}
	return o
}

func (p Progress) after(earlier Progress) Progress {
	if p.FoundAfter == 0 { // it is still the plan that it began with
		p.FoundAfter = earlier.FoundAfter
	} else {
		p.FoundAfter += earlier.Elapsed
	}
	p.Elapsed += earlier.Elapsed
	p.Iterations += earlier.Iterations
	return p
}
