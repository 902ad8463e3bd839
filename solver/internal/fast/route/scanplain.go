package route

import "beamroute/solver/internal/fast/model"

// The scans below are where a plain search spends most of its time. They do not
// branch on a candidate's merit: its price is packed above its index, and the
// least wins.
const indexBits = 7

// An insertion looks beside the sureScan nearest stops, and then beside farther
// ones for as long as their extra distance, times scanCaution, is under the best price.
const (
	sureScan    = 3
	scanCaution = 2.0
)

// BestPlainPlace is BestPlace for plain problems.
func (d *Draft) BestPlainPlace(stop int32) Place {
	near := d.Near(stop)[:d.Scanned]
	limit, capped := d.priceToBeat(min(maxBound, d.DropCost[stop]))
	var packed int64
	switch {
	case len(near) == 0:
		return d.BestPlace(stop, -model.Boundless)
	case d.Table != nil:
		packed = d.scanWithTable(stop, near, limit)
	case d.Plane != nil:
		packed = d.scanOnPlane(stop, near, limit)
	default:
		return d.BestPlace(stop, -model.Boundless)
	}
	best := Place{Price: limit, Route: Unserved}
	if price := packed >> indexBits; price < best.Price {
		beside := near[packed&(1<<indexBits-1)>>1].Node
		best = Place{Price: price, Route: d.Links[beside].Route, After: beside}
		if packed&1 == 1 {
			best.After = d.Links[beside].Prev
		}
	}
	depot, demand := d.Vehicles[0].Start, d.Demand[stop][0]
	homeward := d.Leg(stop, depot)
	for _, index := range d.touchedRoutes.items {
		r := &d.Routes[index]
		base := homeward + d.weight[0]*min(demand, max(0, demand-r.Room[0]))
		if r.Size == 0 {
			continue
		}
		if price := base + d.Leg(stop, r.First) - d.Links[r.First].In; price < best.Price {
			best = Place{Price: price, Route: index, After: depot}
		}
		if price := base + d.Leg(stop, r.Last) - d.Links[r.Last].Out; price < best.Price {
			best = Place{Price: price, Route: index, After: r.Last}
		}
	}
	if price := d.RoutePenalty + 2*homeward + d.Vehicles[0].Fixed; price < best.Price && d.Spare[0] > 0 {
		return Place{Price: price, Route: Absent}
	}
	if best.Route == Unserved && !capped {
		return d.BestPlace(stop, -model.Boundless)
	}
	return best
}

func (d *Draft) scanWithTable(stop int32, near []model.Neighbour, limit int64) int64 {
	links, routes, row := d.Links, d.Routes, d.Table[stop*d.Size:][:d.Size]
	demand, weight, best := d.Demand[stop][0], d.weight[0], limit<<indexBits
	sure := sureLeg(near)
	for i, n := range near {
		if (int64(n.Leg)-sure)*int64(scanCaution*(1<<indexBits)) > best {
			break
		}
		l := &links[n.Node]
		base := int64(n.Leg) + weight*min(demand, max(0, demand-routes[l.Route].Room[0]))
		after, before := base+int64(row[l.Next])-l.Out, base+int64(row[l.Prev])-l.In
		best = min(best, min(after<<indexBits, before<<indexBits+1)+int64(2*i))
	}
	return best
}

func (d *Draft) scanOnPlane(stop int32, near []model.Neighbour, limit int64) int64 {
	links, routes, points, at := d.Links, d.Routes, d.Plane, d.Plane[stop]
	demand, weight, best := d.Demand[stop][0], d.weight[0], limit<<indexBits
	sure := sureLeg(near)
	for i, n := range near {
		if (int64(n.Leg)-sure)*int64(scanCaution*(1<<indexBits)) > best {
			break
		}
		l := &links[n.Node]
		base := int64(n.Leg) + weight*min(demand, max(0, demand-routes[l.Route].Room[0]))
		after, before := base+d.PlaneLeg(at, points[l.Next])-l.Out, base+d.PlaneLeg(at, points[l.Prev])-l.In
		best = min(best, min(after<<indexBits, before<<indexBits+1)+int64(2*i))
	}
	return best
}

// sureLeg is the distance within which every neighbour is scanned.
func sureLeg(near []model.Neighbour) int64 { return int64(near[min(len(near)-1, sureScan)].Leg) }
