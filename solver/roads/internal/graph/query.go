package graph

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"beamroute/solver/roads/internal/streets"
)

// Access is a way between a stop and a vertex.
type Access struct {
	Vertex int32
	Cost
}

// Searcher answers queries, one at a time.
type Searcher struct {
	g                 *Graph
	forward, backward *frontier
}

// NewSearcher takes memory in proportion to the graph, so keep it.
func (g *Graph) NewSearcher() *Searcher {
	vertices := len(g.Up.Starts) - 1
	return &Searcher{g: g, forward: newFrontier(vertices), backward: newFrontier(vertices)}
}

func (f *frontier) begin(starts []Access) {
	f.reset()
	for i, start := range starts {
		f.reach(start.Vertex, label{Cost: start.Cost, parent: ^int32(i)})
	}
}

func (f *frontier) exhaust(starts []Access, lists *Lists) {
	f.begin(starts)
	for vertex := f.settle(); vertex >= 0; vertex = f.settle() {
		f.relax(vertex, lists.of(vertex))
	}
}

// Path returns the best path's cost and arcs, and which of the accesses it uses.
func (s *Searcher) Path(from, to []Access) (cost Cost, arcs []streets.Arc, first, last int) {
	s.backward.exhaust(to, &s.g.Down)
	s.forward.begin(from)
	cost, meeting := Cost{Weight: unreached}, int32(-1)
	for vertex := s.forward.settle(); vertex >= 0 && s.forward.labels[vertex].Weight < cost.Weight; vertex = s.forward.settle() {
		if rest := s.backward.labels[vertex].Cost; rest.Weight != unreached && s.forward.labels[vertex].Weight+rest.Weight < cost.Weight {
			cost, meeting = s.forward.labels[vertex].plus(rest), vertex
		}
		s.forward.relax(vertex, s.g.Up.of(vertex))
	}
	var climb []int32
	at := meeting
	for ; at >= 0; at = s.forward.labels[at].parent {
		climb = append(climb, at)
	}
	first = int(^at)
	for _, vertex := range slices.Backward(climb[:max(0, len(climb)-1)]) {
		arcs = s.g.unpack(arcs, s.forward.labels[vertex].parent, vertex, s.forward.labels[vertex].via)
	}
	for at = meeting; at >= 0; at = s.backward.labels[at].parent {
		if l := s.backward.labels[at]; l.parent >= 0 {
			arcs = s.g.unpack(arcs, at, l.parent, l.via)
		}
	}
	return cost, arcs, first, int(^at)
}

func (g *Graph) unpack(arcs []streets.Arc, from, to, via int32) []streets.Arc {
	if via < 0 {
		return append(arcs, streets.Arc(^via))
	}
	down, up := g.Down.of(via), g.Up.of(via)
	return g.unpack(g.unpack(arcs, from, via, down[indexOf(down, from)].Via), via, to, up[indexOf(up, to)].Via)
}

// bucketEntry says that a target is at a cost from some vertex.
type bucketEntry struct {
	target int32
	Cost
}

// Table finds the best cost from each source to each target, on all cores, by
// leaving each target's costs in buckets for the sources' searches to find
// (Knopp et al., 2007). It calls take with each source's row, from several goroutines.
func (g *Graph) Table(ctx context.Context, sources, targets [][]Access, take func(source int, row []Cost)) error {
	vertices := len(g.Up.Starts) - 1
	buckets, f := make([][]bucketEntry, vertices), newFrontier(vertices)
	for target := 0; target < len(targets) && len(sources) > 0 && ctx.Err() == nil; target++ {
		f.exhaust(targets[target], &g.Down)
		for _, vertex := range f.reached {
			buckets[vertex] = append(buckets[vertex], bucketEntry{int32(target), f.labels[vertex].Cost})
		}
	}
	var next atomic.Int64
	var workers errgroup.Group
	for range min(runtime.GOMAXPROCS(0), len(sources)) {
		workers.Go(func() (err error) {
			defer func() {
				if cause := recover(); cause != nil {
					err = fmt.Errorf("internal error in measuring the roads: %v", cause)
				}
			}()
			f, row := newFrontier(vertices), make([]Cost, len(targets))
			for source := int(next.Add(1) - 1); source < len(sources) && ctx.Err() == nil; source = int(next.Add(1) - 1) {
				f.exhaust(sources[source], &g.Up)
				for i := range row {
					row[i].Weight = unreached
				}
				for _, vertex := range f.reached {
					there := f.labels[vertex].Cost
					for _, entry := range buckets[vertex] {
						if there.Weight+entry.Weight < row[entry.target].Weight {
							row[entry.target] = there.plus(entry.Cost)
						}
					}
				}
				take(source, row)
			}
			return nil
		})
	}
	return cmp.Or(workers.Wait(), ctx.Err())
}

// Column finds the best cost from each source to one target. It searches the
// whole graph backwards once, where Table would search once from every source.
func (g *Graph) Column(sources [][]Access, target []Access) []Cost {
	vertices := len(g.Up.Starts) - 1
	reversed := make([][]Edge, vertices)
	for vertex := range int32(vertices) {
		reversed[vertex] = append(reversed[vertex], g.Down.of(vertex)...)
		for _, e := range g.Up.of(vertex) {
			reversed[e.To] = append(reversed[e.To], Edge{To: vertex, Cost: e.Cost})
		}
	}
	f, lists := newFrontier(vertices), pack(reversed)
	f.exhaust(target, &lists)
	column := slices.Repeat([]Cost{{Weight: unreached}}, len(sources))
	for i, source := range sources {
		for _, access := range source {
			if cost := f.labels[access.Vertex].plus(access.Cost); cost.Weight < column[i].Weight {
				column[i] = cost
			}
		}
	}
	return column
}
