package testdata

import (
	"fmt"
	"math/rand/v2"

	"beamroute/solver/vrp"
)

// blockKm is the side of a block in City.
const blockKm = 0.1

// City is a crooked grid of side × side junctions, with bends more nodes between
// each two. It has five classes of road, one-way streets, gaps and banned turns.
func City(side, bends int) *Extract {
	random, e := rand.New(rand.NewPCG(1, 1)), &Extract{}
	for i := range side * side {
		e.Node(Km(blockKm*(float64(i%side)+0.5*random.Float64()), blockKm*(float64(i/side)+0.5*random.Float64())), "")
	}
	street := func(a, b int64, line int, name string) int64 {
		class := "residential"
		for _, major := range []struct {
			every int
			class string
		}{{5, "tertiary"}, {10, "secondary"}, {30, "primary"}, {120, "trunk"}} {
			if line%major.every == 0 {
				class = major.class
			}
		}
		if class == "residential" && random.IntN(8) == 0 {
			return 0
		} else if class == "residential" && line%3 == 0 {
			class += ",oneway=" + []string{"yes", "-1"}[line%2]
		}
		nodes, from, to := []int64{a}, e.nodes[a-1].at, e.nodes[b-1].at
		for bend := range bends {
			share := float64(bend+1) / float64(bends+1)
			nodes = append(nodes, e.Node(vrp.Point{X: from.X + share*(to.X-from.X) + 5e-5*random.Float64(), Y: from.Y + share*(to.Y-from.Y) + 5e-5*random.Float64()}, ""))
		}
		return e.Way(fmt.Sprintf("highway=%s,name=%s %d", class, name, line), append(nodes, b)...)
	}
	for i := range side * side {
		id, east, north := int64(i+1), int64(0), int64(0)
		if i%side+1 < side {
			east = street(id, id+1, i/side, "Street")
		}
		if i/side+1 < side {
			north = street(id, id+int64(side), i%side, "Avenue")
		}
		if east > 0 && north > 0 && random.IntN(50) == 0 {
			e.Restriction("restriction=no_right_turn", east, id, north, false)
		}
	}
	return e
}

// InCity is Scattered, spread over a City of the given side.
func InCity(seed uint64, stops, side int) *vrp.Problem {
	p, scale := Scattered(seed, stops, 100), blockKm*float64(side-1)/100
	p.Space, p.Clock = vrp.Globe, true
	for i := range p.Nodes {
		p.Nodes[i].Point = Km(p.Nodes[i].X*scale, p.Nodes[i].Y*scale)
	}
	return p
}
