package render

import (
	"math"
	"runtime"
	"sync"
	"weak"

	"beamroute/solver/roads"
	"beamroute/solver/vrp"
)

// BaseMap is a road network's scenery, projected once.
type BaseMap struct {
	// origin keeps the points small enough for float32.
	origin vrp.Point
	points []mapPoint
	// lines holds the shapes of each kind; an area's outlines follow one another.
	lines [roads.Quarter + 1][]mapLine
	names []string
}

type mapPoint struct{ x, y float32 }

type mapLine struct {
	low, high  mapPoint
	first, end int32
	name       int32
	// continues says that the line belongs to the same area as the one before.
	continues bool
}

// baseMaps holds one for each network that is alive.
var baseMaps sync.Map

// BaseMapOf returns a network's base map, which it makes on first use. For nil it returns nil.
func BaseMapOf(network *roads.Network) *BaseMap {
	if network == nil {
		return nil
	}
	key := weak.Make(network)
	if known, ok := baseMaps.Load(key); ok {
		return known.(*BaseMap)
	}
	base := newBaseMap(network)
	baseMaps.Store(key, base)
	runtime.AddCleanup(network, func(key weak.Pointer[roads.Network]) { baseMaps.Delete(key) }, key)
	return base
}

func newBaseMap(network *roads.Network) *BaseMap {
	b, globe, nameIndex := &BaseMap{names: []string{""}}, &Layout{globe: true}, map[string]int32{"": 0}
	for shape := range network.Shapes() {
		if _, known := nameIndex[shape.Name]; !known {
			nameIndex[shape.Name] = int32(len(b.names))
			b.names = append(b.names, shape.Name)
		}
		for i, points := range shape.Lines {
			const far = math.MaxFloat32
			line := mapLine{low: mapPoint{far, far}, high: mapPoint{-far, -far}, first: int32(len(b.points)), name: nameIndex[shape.Name], continues: i > 0}
			for _, point := range points {
				if point = globe.Project(point); len(b.points) == 0 {
					b.origin = point
				}
				at := mapPoint{float32(point.X - b.origin.X), float32(point.Y - b.origin.Y)}
				line.low, line.high = mapPoint{min(line.low.x, at.x), min(line.low.y, at.y)}, mapPoint{max(line.high.x, at.x), max(line.high.y, at.y)}
				b.points = append(b.points, at)
			}
			line.end = int32(len(b.points))
			b.lines[shape.Kind] = append(b.lines[shape.Kind], line)
		}
	}
	return b
}
