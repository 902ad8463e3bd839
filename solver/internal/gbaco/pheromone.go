package gbaco

const (
	tauMin, tauMax, tauStart = 0.001, 0.999, 0.5
	// converged is the cf above which a colony has nothing more to learn.
	converged = 0.99
)

// pheromone holds τ for every unordered pair of nodes.
type pheromone struct {
	tau, xi []float64
	// counted marks the edges of the solution being deposited.
	counted []bool
}

func newPheromone(size int) *pheromone {
	pairs := size * (size - 1) / 2
	p := &pheromone{tau: make([]float64, pairs), xi: make([]float64, pairs), counted: make([]bool, pairs)}
	p.reset()
	return p
}

func pair(i, j int) int { return max(i, j)*(max(i, j)-1)/2 + min(i, j) }

func (p *pheromone) level(i, j int) float64 {
	if i == j {
		return 0
	}
	return p.tau[pair(i, j)]
}

func (p *pheromone) reset() {
	for i := range p.tau {
		p.tau[i] = tauStart
	}
}

// convergence is cf (7): 0 when nothing is learnt, 1 when every τ is at a bound.
func (p *pheromone) convergence() float64 {
	sum := 0.0
	for _, tau := range p.tau {
		if tau > tauStart {
			sum += tau - tauMin
		} else {
			sum += tauMax - tau
		}
	}
	return max(0, min(1, 2*sum/(float64(len(p.tau))*(tauMax-tauMin))-1)) // the sum gathers rounding errors
}

// kappa is the paper's table of weights for the iteration's best, the best
// since the restart, and the best overall.
func kappa(cf float64, bsUpdate bool) (iteration, restart, overall float64) {
	switch {
	case bsUpdate:
		return 0, 0, 1
	case cf < 0.4:
		return 1, 0, 0
	case cf < 0.6:
		return 2.0 / 3, 1.0 / 3, 0
	case cf < 0.8:
		return 1.0 / 3, 2.0 / 3, 0
	}
	return 0, 1, 0
}

// deposit adds a weight to ξ on the edges of a walk: once, even where a route
// of one customer uses its edge twice.
func (p *pheromone) deposit(walk []int32, weight float64) {
	for i := 1; i < len(walk); i++ {
		if edge := pair(int(walk[i-1]), int(walk[i])); !p.counted[edge] {
			p.counted[edge] = true
			p.xi[edge] += weight
		}
	}
	clear(p.counted)
}

// learn is (8). It uses up the deposits.
func (p *pheromone) learn(rho float64) {
	for i, tau := range p.tau {
		p.tau[i] = min(tauMax, max(tauMin, tau+rho*(p.xi[i]-tau)))
	}
	clear(p.xi)
}
