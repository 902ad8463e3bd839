package testdata

import (
	"math"
	"math/rand/v2"

	"beamroute/solver/vrp"
)

// DaySide is the side of the City that a DispatchersDay lies in: 20 km.
const DaySide = 200

// DispatchersDay draws a day as a wholesaler has it: stops in districts, windows
// of several kinds, and three types of vehicle that reload, take a lunch break
// and are paid by the hour. It has no travel tables yet.
func DispatchersDay(seed uint64, stops int) *vrp.Problem {
	random := rand.New(rand.NewPCG(seed, 2))
	p := InCity(seed, stops, DaySide)
	const side = blockKm * (DaySide - 1)
	p.Nodes[0].Point = Km(0.25*side, 0.3*side)
	districts := make([][2]float64, 8)
	for i := range districts {
		districts[i] = [2]float64{side * (0.15 + 0.7*random.Float64()), side * (0.15 + 0.7*random.Float64())}
	}
	near := func(centre float64) float64 { return max(0, min(side, centre+1.2*random.NormFloat64())) }
	for i := 1; i <= stops; i++ {
		node := &p.Nodes[i]
		if random.IntN(5) < 3 {
			centre := districts[random.IntN(len(districts))]
			node.Point = Km(near(centre[0]), near(centre[1]))
		}
		kg := math.Ceil(min(900, 55*math.Exp(0.9*random.NormFloat64())))
		node.Demand = []vrp.Load{vrp.LoadOf(kg)}
		node.Service = 4 + math.Round(kg/40)
		node.Windows = dayWindows(random)
	}
	p.Fleet = dayFleet(stops)
	return p
}

func hours(from, to int) vrp.Window {
	return vrp.Window{Open: 60 * float64(from), Close: 60 * float64(to)}
}

func dayWindows(random *rand.Rand) []vrp.Window {
	switch kind, slot := random.IntN(10), 8+random.IntN(7); {
	case kind < 3:
		return []vrp.Window{hours(slot, slot+2)}
	case kind < 5:
		return []vrp.Window{hours(8, 12)}
	case kind < 6:
		return []vrp.Window{hours(13, 17)}
	case kind < 7:
		return []vrp.Window{hours(9, 12), hours(14, 17)}
	}
	return nil
}

func dayFleet(stops int) []vrp.VehicleType {
	fleet := []vrp.VehicleType{
		{Name: "Van", Count: 1 + stops/50, FixedCost: 45, DistanceCost: 0.3, HourlyCost: 24},
		{Name: "Box van", Count: 1 + stops/100, FixedCost: 70, DistanceCost: 0.45, HourlyCost: 26},
		{Name: "Lorry", Count: 1 + stops/250, FixedCost: 130, DistanceCost: 0.8, HourlyCost: 32},
	}
	shift, lunch := hours(7, 18), hours(11, 14)
	for i, kg := range []float64{900, 1500, 3500} {
		v := &fleet[i]
		v.Capacity = []vrp.Load{vrp.LoadOf(kg)}
		v.Shift, v.MaxDuration = &shift, 9*60
		v.MaxTrips, v.ReloadTime = 3, 20+5*float64(i)
		v.BreakTime, v.BreakWindow = 30, &lunch
	}
	return fleet
}
