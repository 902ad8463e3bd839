package search

import "math/bits"

// Random is a wyrand generator. It is here, in place of math/rand, because its
// methods inline into the searches' inner loops.
type Random struct{ state uint64 }

// NewRandom returns one of many independent streams for a seed.
func NewRandom(seed uint64, stream int) Random {
	mixer := Random{state: seed}
	mixer.state = mixer.Uint64() + uint64(stream)
	return Random{state: mixer.Uint64()}
}

// Uint64 returns 64 random bits.
func (r *Random) Uint64() uint64 {
	r.state += 0xa0761d6478bd642f
	high, low := bits.Mul64(r.state, r.state^0xe7037ed1a0b428db)
	return high ^ low
}

// Below returns a number from 0 to n-1, for n under 2³².
func (r *Random) Below(n int) int { return int((r.Uint64() >> 32) * uint64(n) >> 32) }

// Float returns a number in [0, 1).
func (r *Random) Float() float64 { return float64(int64(r.Uint64()>>11)) / (1 << 53) }

// Shuffle puts items in random order.
func Shuffle[T ~int | ~int32](r *Random, items []T) {
	for i := len(items) - 1; i > 0; i-- {
		j := r.Below(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}
