package streets

import (
	"math"
	"slices"

	"github.com/paulmach/osm"
)

// line returns the positions of nodes, and whether all are in the extract.
func (e *extract) line(nodes []osm.NodeID) (line []Position, whole bool) {
	for _, id := range nodes {
		if at := e.positions[e.index(id)]; at != missing {
			line = append(line, at)
		}
	}
	return line, len(line) == len(nodes) && len(line) > 0
}

// placeScenery gives the houses and the water their positions. An area that the
// extract cuts through is kept as its outline.
func (e *extract) placeScenery() {
	for _, h := range e.houses {
		if corners, whole := e.line(h.corners[:]); whole {
			h.At = Position{corners[0].Lon/2 + corners[1].Lon/2, corners[0].Lat/2 + corners[1].Lat/2}
			e.Addresses = append(e.Addresses, h.Address)
		}
	}
	var coast [][]Position
	for _, w := range e.coasts {
		if line, _ := e.line(w.nodes); len(line) > 1 {
			coast = append(coast, line)
		}
	}
	if len(coast) > 0 {
		e.Waters = append(e.Waters, Water{Lines: sea(chain(coast), e.Low, e.High), IsArea: true})
	}
	for _, w := range e.waterways {
		line, whole := e.line(w.nodes)
		e.Waters = append(e.Waters, Water{Lines: [][]Position{line}, IsArea: w.isArea && whole})
	}
	for _, lake := range e.lakes {
		water := Water{IsArea: true}
		for _, way := range lake {
			line, whole := e.line(e.shores[way])
			water.Lines, water.IsArea = append(water.Lines, line), water.IsArea && whole
		}
		e.Waters = append(e.Waters, water)
	}
}

// chain joins lines end to start.
func chain(lines [][]Position) (chains [][]Position) {
	startsAt, continues, used := map[Position]int{}, map[Position]bool{}, make([]bool, len(lines))
	for i, line := range lines {
		startsAt[line[0]], continues[line[len(line)-1]] = i, true
	}
	for _, rings := range [...]bool{false, true} {
		for i, line := range lines {
			if used[i] || continues[line[0]] != rings {
				continue
			}
			var joined []Position
			for next, found := i, true; found && !used[next]; next, found = startsAt[joined[len(joined)-1]] {
				used[next], joined = true, append(joined, lines[next]...)
			}
			chains = append(chains, joined)
		}
	}
	return chains
}

// sea closes a coastline, which has the water on its right, into outlines: from
// where a chain ends, clockwise round the extract's edge to where the next begins.
func sea(chains [][]Position, low, high Position) [][]Position {
	var open [][]Position
	for _, line := range chains {
		for _, at := range line {
			low, high = widen(low, high, at)
		}
		if line[0] != line[len(line)-1] {
			open = append(open, line)
		}
	}
	corners := []Position{{low.Lon, high.Lat}, high, {high.Lon, low.Lat}, low}
	if len(open) == 0 {
		return append(chains, append(corners, corners[0]))
	}
	// onEdge finds the nearest point of the edge, and how far round it is: from 0 to 4.
	onEdge := func(at Position) (Position, float64) {
		north, east, south, west := float64(high.Lat)-float64(at.Lat), float64(high.Lon)-float64(at.Lon), float64(at.Lat)-float64(low.Lat), float64(at.Lon)-float64(low.Lon)
		gaps := []float64{north, east, south, west}
		side := slices.Index(gaps, slices.Min(gaps))
		foot := []Position{{at.Lon, high.Lat}, {high.Lon, at.Lat}, {at.Lon, low.Lat}, {low.Lon, at.Lat}}[side]
		return foot, float64(side) + gaps[(side+3)%4]/(gaps[(side+3)%4]+gaps[(side+1)%4]+1)
	}
	for _, line := range open {
		foot, from := onEdge(line[len(line)-1])
		var next []Position
		gap := math.Inf(1)
		for _, other := range open {
			if landing, to := onEdge(other[0]); math.Mod(to-from+4, 4) < gap {
				next, gap = []Position{landing, other[0]}, math.Mod(to-from+4, 4)
			}
		}
		link := []Position{line[len(line)-1], foot}
		for corner := math.Floor(from) + 1; corner <= from+gap; corner++ {
			link = append(link, corners[int(corner)%4])
		}
		chains = append(chains, append(link, next...))
	}
	return chains
}
