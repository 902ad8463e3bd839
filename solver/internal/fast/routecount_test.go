package fast

import (
	"cmp"
	"testing"

	"beamroute/solver/vrp"
	"beamroute/testdata"
)

func TestRoutesArePressedTheWayThatHeatGetsWrong(t *testing.T) {
	withWindows := func(day float64) *vrp.Problem {
		p := testdata.Scattered(1, 100, 1000)
		for i := 1; i < len(p.Nodes); i++ {
			open := 80 + day*float64(i%10)/10
			p.Nodes[i].Windows = []vrp.Window{{Open: open, Close: open + day/100}}
		}
		return p
	}
	for name, c := range map[string]struct {
		problem *vrp.Problem
		sign    int
	}{
		"full routes, and some to spare":  {testdata.Scattered(1, 400, 13), 1},
		"no more routes than loads need":  {testdata.Scattered(1, 100, 200), 0},
		"routes that wait for their turn": {withWindows(3000), -1},
		"routes that are busy all day":    {withWindows(100), 0},
	} {
		e := engineOn(c.problem)
		if got := e.routePressure(e.measureNeed()); cmp.Compare(got, 0) != c.sign {
			t.Errorf("%s: the pressure is %v, want the sign %d", name, got, c.sign)
		}
	}
}
