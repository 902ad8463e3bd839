package fast

import "slices"

// ruin removes strings of stops from the routes around a seed, after Christiaens
// and Vanden Berghe (2020). It reports whether what is left is still on time,
// which is not certain where a detour can be a short cut.
func (e *engine) ruin(seed int32) bool {
	served := len(e.region) - e.score.dropped
	longest := max(1, min(int(longestString), served/max(1, e.routeCount)))
	strings := 1 + int(e.random.Float()*(4*meanRemoved/float64(1+longest)-1))
	e.ruinAt(seed, longest)
	for _, near := range e.near(seed) {
		if len(e.ruined) >= strings {
			break
		}
		e.ruinAt(near.node, longest)
	}
	if e.score.dropped > 0 {
		if stop := e.dropped.items[e.random.Below(e.score.dropped)]; e.links[stop].route == unserved {
			e.recall(stop)
		}
	}
	return !e.timed || !slices.ContainsFunc(e.touchedRoutes.items, func(r int32) bool { return !e.retime(r) })
}

// ruinAt removes a string that holds a stop, unless its route has had its turn.
// Half of the strings keep a piece in their middle.
func (e *engine) ruinAt(stop int32, longest int) {
	r := e.links[stop].route
	if r == unserved && len(e.removed) < int(meanRemoved) {
		e.recall(stop)
	}
	if r < firstRoute || slices.Contains(e.ruined, r) {
		return
	}
	e.ruined = append(e.ruined, r)
	size := int(e.routes[r].size)
	count, kept := 1+e.random.Below(min(size, longest)), 0
	if count > 1 && count < size && e.random.Float() < splitRate {
		kept = 1 + e.random.Below(min(size-count, 1<<e.random.Below(6)))
	}
	first := e.stringAround(stop, count+kept)
	if kept == 0 {
		e.removeString(first, count)
		return
	}
	before, second := 1+e.random.Below(count-1), first
	for range before + kept {
		second = e.links[second].next
	}
	e.removeString(first, before)
	e.removeString(second, count-before)
}

// stringAround returns the first stop of a random string that holds a stop.
func (e *engine) stringAround(stop int32, length int) int32 {
	links, last, behind := e.links, stop, length-1
	for ahead := e.random.Below(length); ahead > 0 && e.isStop(links[last].next); ahead-- {
		last, behind = links[last].next, behind-1
	}
	for ; behind > 0 && e.isStop(links[stop].prev); behind-- {
		stop = links[stop].prev
	}
	return stop
}
