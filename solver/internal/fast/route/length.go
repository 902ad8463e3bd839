package route

import "beamroute/solver/internal/fast/model"

// lengthGrain is the excess length, in ticks, that lengthLimit's weight prices.
const lengthGrain = 64

func (d *Draft) excessLength(r *Route) int64 {
	return r.distance + r.lengthService - d.Vehicles[r.Vehicle].MaxLength
}

func (d *Draft) lengthPenalty(excess int64) int64 {
	return (max(0, excess) + lengthGrain - 1) / lengthGrain * d.weight[lengthLimit]
}

func (s *scan) addedLengthPenalty(r *Route, v *model.Vehicle, detour int64) int64 {
	before := r.distance + r.lengthService - v.MaxLength
	after := before + detour + s.LengthService[s.stop]
	switch {
	case after <= 0 && before <= 0:
		return 0
	case s.strict && after > 0:
		return model.Boundless
	}
	return s.lengthPenalty(after) - s.lengthPenalty(before)
}

// longerBy is what some more length adds to a route's penalty.
func (d *Draft) longerBy(r *Route, length int64) int64 {
	excess := d.excessLength(r)
	return d.lengthPenalty(excess+length) - d.lengthPenalty(excess)
}
