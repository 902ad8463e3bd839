package fast

import (
	"beamroute/solver/internal/fast/model"
	"beamroute/solver/internal/rules"
)

// The figures that were tuned; docs/benchmarks.md says on what. Temperatures are in units of the model's spacing.
const (
	hot  = 1.3
	cold = 0.03
	// quenchShare of the way from hot to cold is made at the very end.
	quenchShare = 0.3
	// fullHeatEffort is the iterations for each stop under which an annealing
	// starts cooler, as it could not make good what a hot start undoes.
	fullHeatEffort = 600.0

	longestString = 10.0
	// splitRate is the share of strings that keep a piece in their middle.
	splitRate = 0.5
	// The shares of iterations that first change a vehicle, or force a new route.
	retypeRate = 0.1
	openRate   = 0.03
	// Tails are crossed if that adds under crossReach. Among windows the best of crossTries is
	// taken, and crossLateShare of its lateness counts, as the ruin will mend most of it.
	crossReach     = 2.0
	crossTries     = 8
	crossLateShare = 0.05
	// tripRate is the share that first move a trip.
	tripRate = 0.3
	// On a day, boldRate of the moves are finished whatever they seem to cost.
	boldRate     = 0.01
	tinyBoldRate = 0.5
	// A long annealing steers the number of routes until steerUntil. If they are over fullShare full, each
	// costs packPressure temperatures for every one beyond what the loads need, up to mostSpare of those.
	// If they are emptier, and at work for under idleShare of the day, each earns openPressure.
	steerUntil   = 0.55
	fullShare    = 0.8
	mostSpare    = 4.0
	idleShare    = 0.36
	openPressure = 15.0
	// Where a limited fleet reloads, a long annealing begins with a bonus on each route,
	// which spreads the trips out and leaves them room to change. From gatherFrom
	// on, a slight penalty gathers them on few vehicles.
	spreadBonus   = 1.0
	gatherFrom    = 0.8
	gatherPenalty = 0.02
	// blinkRate is how often an insertion overlooks its best place.
	blinkRate = 0.01

	// At any time, overloadFloor routes may be over a soft limit on average.
	overloadFloor = 0.4
	// When a plan is pressing, a penalty grows by e to the squeezePace more over a whole annealing.
	squeezePace = 30.0
	// longTolerance is the share of a long annealing in which no plan need keep every limit.
	longTolerance = 0.6

	// poolShare of the time goes into filling the pool, at memberEffort times the
	// square of the stops for each member.
	poolShare    = 0.4
	memberEffort = 1.2
	smallestPool = 5.0
	largestPool  = 16.0
	// Members start up to heatSpread times hotter than hot, and so do shakeRate of the children.
	heatSpread = 4.0
	shakeRate  = 0.15
	// maxRoutePenalty is the highest surcharge on a route while a member is hot.
	maxRoutePenalty = 20.0
	// Members are kept apartShare of their first mean distance apart, and less as time runs out.
	// That distance counts as leastSpread of the stops at least.
	apartShare  = 0.5
	leastSpread = 0.5
	// A child takes up to childStops from its father, and is annealed from
	// childHot for childEffort iterations for each stop that changed.
	childStops  = 100.0
	childHot    = 0.15
	childEffort = 15.0
	childCold   = 0.015
)

// tuning holds the figures that differ with the kind of problem.
type tuning struct {
	// heat scales every temperature.
	heat        float64
	meanRemoved float64
	// crossRate is the share of iterations that first cross two tails.
	crossRate float64
	// stringShare bounds a string by the mean length of a trip.
	stringShare float64
	// While it is hot, overloadShare of the routes may be over a soft limit, or
	// overloadPerStop times the stops if that is less.
	overloadShare, overloadPerStop float64
	// Over a whole annealing a penalty changes by e to the adaptPace at most. Overload
	// drains slowly from a large plan, and a faster change overshoots and forces bad moves.
	adaptPace float64
	// packPressure is against spare routes, see steerUntil.
	packPressure float64
	// Each iteration tries some exchanges and relays, at tradeHeat times the temperature. An exchange
	// takes strings of up to longestTrade stops, and its first legs may add tradeMargin.
	exchanges, relays, longestTrade int
	tradeHeat, tradeMargin          float64
}

func tuningFor(m *model.Model) tuning {
	t := tuning{
		heat: 1, meanRemoved: 10, crossRate: 0.1, stringShare: 1,
		overloadShare: 0.1, overloadPerStop: 0.001, adaptPace: 25,
		exchanges: 1, longestTrade: 30, tradeHeat: 0.35, packPressure: 20,
	}
	if m.Timed {
		t.longestTrade, t.tradeHeat, t.tradeMargin, t.packPressure = 10, 0.6, 0.4, 10
	}
	switch {
	case m.Tiny:
	case !m.Day && !m.Timed:
		t.meanRemoved = 12
		if m.Table != nil { // else they cost more than they gain
			t.relays = 1
		}
	case !m.Day:
		t.heat, t.meanRemoved, t.crossRate = 1.3, 11, 0.35
	case !m.Timed:
		t.overloadPerStop = 0.01
	case m.Rules.Any(rules.Trips):
		t.meanRemoved, t.crossRate, t.stringShare, t.overloadPerStop, t.exchanges = 8, 0.2, 0.7, 0.01, 5
	default:
		t.heat, t.meanRemoved, t.crossRate, t.stringShare, t.exchanges = 2, 8, 0.2, 0.35, 4
		t.overloadShare, t.overloadPerStop, t.adaptPace = 0.25, 0.05, 200
	}
	return t
}
