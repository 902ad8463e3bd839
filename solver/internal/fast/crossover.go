package fast

import (
	"cmp"
	"slices"
)

// cross loads a child: the mother's routes, with a cluster of the father's in
// place of those that they overlap most. It returns the stops whose surroundings
// changed, or none if the parents agree on too much.
func (e *engine) cross(mother, father *member) []int32 {
	if e.pins != nil { // an exchange of routes would tear pinned stops apart
		return nil
	}
	donated := e.pickDonatedTours(mother, father)
	if donated == nil {
		return nil
	}
	taken, overlap := make([]bool, e.size), make([]int, len(mother.tours))
	child := &solution{}
	var changed, loose []int32
	for _, index := range donated {
		t := father.tours[index]
		child.tours, changed = append(child.tours, t), append(changed, t.stops...)
		for _, stop := range t.stops {
			if taken[stop] = true; mother.tourOf[stop] >= 0 {
				overlap[mother.tourOf[stop]]++
			}
		}
	}
	order := make([]int, len(mother.tours))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Compare(overlap[b]*len(mother.tours[a].stops), overlap[a]*len(mother.tours[b].stops))
	})
	isTaken := func(stop int32) bool { return taken[stop] }
	for rank, index := range order {
		t := mother.tours[index]
		if overlap[index] > 0 {
			t.stops = slices.DeleteFunc(slices.Clone(t.stops), isTaken)
			changed = append(changed, t.stops...)
		}
		if rank < len(donated) && overlap[index] > 0 {
			loose = append(loose, t.stops...)
		} else if len(t.stops) > 0 {
			child.tours = append(child.tours, t)
		}
	}
	child.dropped = slices.DeleteFunc(slices.Clone(mother.dropped), isTaken)
	e.load(child, loose, e.fleet())
	e.mend()
	return changed
}

// pickDonatedTours grows a cluster of the father's tours from one that the
// mother lacks, each time adding one that shares stops with the same mother's
// tours, so that few stops are left without a place.
func (e *engine) pickDonatedTours(mother, father *member) []int32 {
	seed := int32(nowhere)
	for tries := 0; father.tourOf[seed] < 0 || mother.hasLeg(seed, father.next[seed]); tries++ {
		if tries == e.stopCount() {
			return nil
		}
		seed = e.firstStop + int32(e.random.Below(e.stopCount()))
	}
	wanted := 1 + e.random.Below(min(e.stopCount()*2/3, max(int(childStops), 4*e.stopCount()/len(father.tours)))+1)
	var donated []int32
	pull := make([]int, len(father.tours))
	for next, stops := father.tourOf[seed], 0; stops < wanted; {
		donated, stops = append(donated, next), stops+len(father.tours[next].stops)
		pull[next] = -boundless
		for _, stop := range father.tours[next].stops {
			if own := mother.tourOf[stop]; own >= 0 {
				kin := mother.tours[own].stops
				if other := father.tourOf[kin[e.random.Below(len(kin))]]; other >= 0 {
					pull[other]++
				}
			}
		}
		most := slices.Max(pull)
		if most <= 0 {
			break
		}
		next = int32(slices.Index(pull, most))
	}
	return donated
}
