package graph

import (
	"context"
	"slices"
)

// Contraction stops at a core, which queries search in full. The last vertices
// are by far the dearest to contract, and a small core is cheap to search.
const (
	smallCore = 200
	// coreEdges is the size of a core that a thousand searches cross in a few seconds.
	coreEdges = 250_000
	// denseCore is the mean degree from which contraction pays only while the core is larger than that.
	denseCore, densestCore = 10, 40
)

// contractor removes the vertices one by one, the least important first, adding
// a shortcut wherever a best path led through one (Geisberger et al., 2008).
type contractor struct {
	out, in   [][]Edge
	depth     []int32
	edgeCount int
	witness   *frontier
	shortcuts []shortcut
}

type shortcut struct {
	from int32
	Edge
}

func (g *Graph) contract(ctx context.Context, edges [][]Edge, report func(done float64)) error {
	count := len(edges)
	c := &contractor{out: make([][]Edge, count), in: make([][]Edge, count), depth: make([]int32, count), witness: newFrontier(count)}
	for from := range edges {
		for _, e := range edges[from] {
			c.add(shortcut{int32(from), e})
		}
		edges[from] = nil
	}
	var waiting queue
	for vertex := int32(0); int(vertex) < count && ctx.Err() == nil; vertex++ {
		waiting.push(c.importance(vertex), vertex)
	}
	for step := 0; len(waiting) > smallCore && c.edgeCount < densestCore*len(waiting) && (c.edgeCount < denseCore*len(waiting) || c.edgeCount > coreEdges); step++ {
		if step%4096 == 0 && ctx.Err() != nil {
			break
		} else if step%65536 == 0 {
			report(1 - float64(len(waiting))/float64(count))
		}
		_, vertex := waiting.pop()
		if importance := c.importance(vertex); importance > uint32(waiting[0]>>32) {
			waiting.push(importance, vertex) // it has risen since it was queued
		} else {
			c.remove(vertex)
		}
	}
	for _, item := range waiting {
		c.in[uint32(item)] = nil
	}
	g.Up, g.Down = pack(c.out), pack(c.in)
	return ctx.Err()
}

// add keeps the cheaper of two parallel edges.
func (c *contractor) add(s shortcut) {
	back := Edge{To: s.from, Cost: s.Cost, Via: s.Via}
	switch at := indexOf(c.out[s.from], s.To); {
	case s.from == s.To:
	case at < 0:
		c.out[s.from], c.in[s.To] = append(c.out[s.from], s.Edge), append(c.in[s.To], back)
		c.edgeCount++
	case s.Weight < c.out[s.from][at].Weight:
		c.out[s.from][at], c.in[s.To][indexOf(c.in[s.To], s.from)] = s.Edge, back
	}
}

func indexOf(edges []Edge, to int32) int {
	return slices.IndexFunc(edges, func(e Edge) bool { return e.To == to })
}

// importance also leaves the vertex's shortcuts in c.shortcuts.
func (c *contractor) importance(vertex int32) uint32 {
	c.shortcuts = c.shortcuts[:0]
	for _, in := range c.in[vertex] {
		c.findShortcuts(vertex, in)
	}
	return uint32(100*c.depth[vertex]) + uint32(400*len(c.shortcuts)/max(1, len(c.in[vertex])+len(c.out[vertex])))
}

// findShortcuts looks briefly for other ways round. Missing one only adds a needless shortcut.
func (c *contractor) findShortcuts(vertex int32, in Edge) {
	const mostSettled = 60
	f, outs := c.witness, c.out[vertex]
	// farthest is the longest path through the vertex that has no rival yet.
	farthest := func() (weight uint32, found bool) {
		for _, out := range outs {
			if through := in.Weight + out.Weight; f.labels[out.To].Weight > through {
				weight, found = max(weight, through), true
			}
		}
		return weight, found
	}
	f.reset()
	f.reach(in.To, label{})
	for range mostSettled {
		limit, wanted := farthest()
		next := f.settle()
		if !wanted || next < 0 || f.labels[next].Weight > limit {
			break
		}
		if next != vertex {
			f.relax(next, c.out[next])
		}
	}
	for _, out := range outs {
		if f.labels[out.To].Weight > in.Weight+out.Weight {
			c.shortcuts = append(c.shortcuts, shortcut{in.To, Edge{To: out.To, Cost: in.plus(out.Cost), Via: vertex}})
		}
	}
}

// remove must follow importance. The vertex keeps its lists, which now lead upwards only.
func (c *contractor) remove(vertex int32) {
	unlink := func(own []Edge, theirs [][]Edge) {
		for _, e := range own {
			at := indexOf(theirs[e.To], vertex)
			theirs[e.To], c.depth[e.To] = slices.Delete(theirs[e.To], at, at+1), max(c.depth[e.To], c.depth[vertex]+1)
		}
		c.edgeCount -= len(own)
	}
	unlink(c.out[vertex], c.in)
	unlink(c.in[vertex], c.out)
	for _, s := range c.shortcuts {
		c.add(s)
	}
}
