package gbaco

import "slices"

// aliasTable draws a node in proportion to its weight in constant time, by
// Walker's alias method: equally likely slots, each split between two nodes.
type aliasTable struct {
	slots []aliasSlot
	total float64
}

type aliasSlot struct {
	// share is the part of the slot, out of 2³², that belongs to the first node.
	share uint32
	nodes [2]uint16 // enough for MaxStops
}

// fill takes nodes in order of falling weight.
func (t *aliasTable) fill(nodes []int32, weight []float64) {
	t.slots = slices.Grow(t.slots[:0], len(nodes))[:len(nodes)]
	t.total = 0
	if len(nodes) == 0 {
		return
	}
	for _, node := range nodes {
		t.total += weight[node]
	}
	scale := float64(len(nodes)) / t.total
	// The heaviest node that has no slot yet tops up the slots of the lightest,
	// until what remains of it is less than a slot, which the next tops up.
	heavy, light := 0, len(nodes)-1
	remains := weight[nodes[heavy]] * scale
	for heavy < light {
		if remains < 1 {
			t.slots[heavy] = newAliasSlot(nodes[heavy], nodes[heavy+1], remains)
			heavy++
			remains += weight[nodes[heavy]]*scale - 1
		} else {
			share := weight[nodes[light]] * scale
			t.slots[light] = newAliasSlot(nodes[light], nodes[heavy], share)
			light--
			remains += share - 1
		}
	}
	t.slots[heavy] = newAliasSlot(nodes[heavy], nodes[heavy], 1)
}

func newAliasSlot(first, second int32, share float64) aliasSlot {
	return aliasSlot{share: uint32(min(int64(share*(1<<32)), 1<<32-1)), nodes: [2]uint16{uint16(first), uint16(second)}}
}

// draw turns 64 random bits into a node.
func (t *aliasTable) draw(bits uint64) int32 {
	slot := &t.slots[bits>>32*uint64(len(t.slots))>>32]
	side := 0
	if uint32(bits) >= slot.share {
		side = 1
	}
	return int32(slot.nodes[side])
}
