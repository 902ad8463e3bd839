// Package search holds what every method shares: the stop rules, the best plan
// so far, and threads that cannot bring the program down.
package search

import (
	"cmp"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"beamroute/solver/vrp"
)

// Limits are the settings that all methods obey.
type Limits struct {
	// Time and Iterations are zero if they do not apply.
	Time       time.Duration
	Iterations int64
	Target     float64
	Seed       uint64
	Threads    int
}

// Best is a plan with its figures and the time at which it was found.
type Best struct {
	Plan   vrp.Plan
	Report *vrp.Report
	After  time.Duration
}

// Run is one search in progress. Its methods are safe for concurrent use.
type Run struct {
	Problem *vrp.Problem
	Limits
	// Balance is nil unless work is to be evened out.
	Balance *Balance
	// Done counts the iterations made.
	Done atomic.Int64
	// Improved receives a signal, if there is room, on each new best plan.
	Improved chan struct{}

	start   vrp.Plan
	began   time.Time
	stopped atomic.Bool
	mutex   sync.Mutex
	best    Best
	failure error
}

// NewRun starts the clock.
func NewRun(p *vrp.Problem, limits Limits) *Run {
	return &Run{Problem: p, Limits: limits, Improved: make(chan struct{}, 1), began: time.Now()}
}

// Elapsed is the time since the run began.
func (r *Run) Elapsed() time.Duration { return time.Since(r.began) }

// Stop asks the method to return.
func (r *Run) Stop() { r.stopped.Store(true) }

// Stopped is cheap enough for inner loops.
func (r *Run) Stopped() bool { return r.stopped.Load() }

// Best returns the best plan so far. Its Report is nil before the first.
func (r *Run) Best() Best {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.best
}

// Reached reports whether a plan meets the target.
func (r *Run) Reached(report *vrp.Report) bool {
	return r.Target > 0 && report.Cost <= r.Target && report.Complete()
}

// Offer has a plan judged by vrp.Evaluate, and keeps it if it is the best so
// far. The caller gives up the plan.
func (r *Run) Offer(plan vrp.Plan) {
	numberRoutes(r.Problem, plan.Routes)
	if len(r.start.Routes) > 0 && !inherit(r.Problem, r.start, plan) {
		return
	}
	report, err := vrp.Evaluate(r.Problem, plan)
	if err != nil {
		r.fail(fmt.Errorf("the search made an invalid plan: %w", err))
		return
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	switch {
	case r.best.Report == nil || r.better(report, r.best.Report):
		r.best = Best{Plan: plan, Report: report, After: r.Elapsed()}
		select {
		case r.Improved <- struct{}{}:
		default:
		}
		if r.Reached(report) {
			r.Stop()
		}
	case r.best.After > 0 && !r.better(r.best.Report, report) && precedes(plan, r.best.Plan):
		// A tie must not go to whichever thread came first.
		r.best.Plan, r.best.Report = plan, report
	}
}

func (r *Run) better(a, b *vrp.Report) bool { return r.Balance.charged(a).Better(r.Balance.charged(b)) }

// Begin sets the plan to beat, which wins every tie. No plan that breaks its
// locks is kept.
func (r *Run) Begin(plan vrp.Plan, report *vrp.Report) {
	r.start, r.best = plan, Best{Plan: plan, Report: report}
}

func precedes(a, b vrp.Plan) bool {
	return slices.CompareFunc(a.Routes, b.Routes, func(a, b vrp.Route) int {
		return cmp.Or(a.VehicleType-b.VehicleType, slices.Compare(a.Stops, b.Stops))
	}) < 0
}

// Parallel calls work on count goroutines and waits for them. A panic stops the
// run and becomes its Failure.
func (r *Run) Parallel(count int, work func(index int)) {
	guarded := func(index int) {
		defer func() {
			if cause := recover(); cause != nil {
				r.fail(fmt.Errorf("internal error in the search: %v", cause))
			}
		}()
		work(index)
	}
	var group sync.WaitGroup
	for index := 1; index < count; index++ {
		group.Go(func() { guarded(index) })
	}
	guarded(0)
	group.Wait()
}

func (r *Run) fail(err error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.failure = cmp.Or(r.failure, err)
	r.Stop()
}

// Failure returns the first internal error, if any.
func (r *Run) Failure() error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.failure
}
