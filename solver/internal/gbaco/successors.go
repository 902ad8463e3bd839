package gbaco

import (
	"cmp"
	"math"
	"slices"
)

// headCount is how many of a node's heaviest successors a draw always looks at.
// Trails outweigh the other edges by far, and often lead back to where the ant
// has been: left in the tail, they would make most proposals fail.
const headCount = 4

// successors are the nodes that may follow one node, under one iteration's pheromone.
type successors struct {
	// weight is τ^α·η^β, by node.
	weight []float64
	// ranked lists every other node by falling weight.
	ranked []int32
	// tail draws from the ranked nodes after the first headCount.
	tail aliasTable
}

// weigh brings one node's successors up to date with the pheromone.
func (t *transition) weigh(from int, trails *pheromone) {
	s := &t.successors[from]
	first := s.weight == nil
	if first {
		s.weight = make([]float64, t.in.size)
	}
	// Only ratios matter, so η is measured against the longest leg: then no
	// power overflows. The floor is for two nodes at one point.
	longest := max(t.in.epsilon*1e11, 1e-9)
	for to := range s.weight {
		nearness := longest / max(t.in.d(int32(from), int32(to)), longest*1e-8)
		s.weight[to] = power(trails.level(from, to), t.params.Alpha) * power(nearness, t.params.Beta)
	}
	if first {
		s.rank(from)
	} else {
		s.rerank()
	}
	s.tail.fill(s.ranked[len(s.head()):], s.weight)
}

func (s *successors) head() []int32 { return s.ranked[:min(headCount, len(s.ranked))] }

func (s *successors) rank(from int) {
	s.ranked = make([]int32, 0, len(s.weight)-1)
	for to := range s.weight {
		if to != from {
			s.ranked = append(s.ranked, int32(to))
		}
	}
	slices.SortFunc(s.ranked, func(a, b int32) int {
		if s.weight[a] != s.weight[b] {
			return cmp.Compare(s.weight[b], s.weight[a])
		}
		return int(a - b)
	})
}

// rerank is an insertion sort, as an update moves only the few edges with a trail.
func (s *successors) rerank() {
	ranked, weight := s.ranked, s.weight
	for i, node := range ranked {
		for ; i > 0; i-- {
			before := ranked[i-1]
			if weight[before] > weight[node] || weight[before] == weight[node] && before < node {
				break
			}
			ranked[i] = before
		}
		ranked[i] = node
	}
}

func power(base, exponent float64) float64 {
	if exponent == 1 {
		return base
	}
	return math.Pow(base, exponent)
}
