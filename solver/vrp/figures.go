package vrp

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// FormatDistance writes a distance for people, with its unit if it has one.
func (p *Problem) FormatDistance(distance float64) string {
	if p.Space == Globe {
		return brief(distance) + " km"
	}
	return brief(distance)
}

// FormatLoad writes an amount in one dimension, with its unit if it has one.
func (p *Problem) FormatLoad(dimension int, load Load) string {
	if load == Unlimited {
		return "no limit"
	}
	if dimension < len(p.Dimensions) && p.Dimensions[dimension].Unit != "" {
		return load.String() + " " + p.Dimensions[dimension].Unit
	}
	return load.String()
}

// FormatLoads writes one amount for each dimension.
func (p *Problem) FormatLoads(loads []Load) string {
	parts := make([]string, len(loads))
	for d, load := range loads {
		parts[d] = p.FormatLoad(d, load)
	}
	return strings.Join(parts, " / ")
}

// FormatTime writes a moment. Clock times run on past midnight, as in 25:30.
func (p *Problem) FormatTime(t float64) string {
	if !p.Clock {
		return brief(t)
	}
	minutes := int64(math.Round(t))
	return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60)
}

// FormatDuration writes a length of time.
func (p *Problem) FormatDuration(duration float64) string {
	minutes := int64(math.Round(duration))
	switch {
	case !p.Clock:
		return brief(duration)
	case minutes < 60:
		return fmt.Sprintf("%d min", minutes)
	}
	return fmt.Sprintf("%d h %02d min", minutes/60, minutes%60)
}

func brief(value float64) string { return strconv.FormatFloat(math.Round(value*100)/100, 'f', -1, 64) }

// FormatWindow writes a span of time.
func (p *Problem) FormatWindow(w Window) string {
	if w.Close >= Never {
		return "from " + p.FormatTime(w.Open)
	}
	return p.FormatTime(w.Open) + "–" + p.FormatTime(w.Close)
}
