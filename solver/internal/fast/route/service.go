package route

// Where vehicles are paid by the hour, the time at a stop costs much the same at
// any place. Bounds that leave it out would rule out little.

// serviceCost is what the time at a stop costs on the cheapest vehicle.
func (d *Draft) serviceCost(stop int32) int64 {
	if d.leastHourly == 0 {
		return 0
	}
	return int64(d.leastHourly * float64(d.Service[stop]))
}

// ServiceToCome is about the least that the time at some loose stops will add to
// the move. They may use up the waiting on the routes that it has touched.
func (d *Draft) ServiceToCome(stops []int32) int64 {
	if d.leastHourly == 0 || d.Tiny {
		return 0
	}
	var time int64
	for _, stop := range stops {
		if !d.IsDelivery(stop) {
			time += d.Service[stop]
		}
	}
	for _, index := range d.touchedRoutes.items {
		time -= d.Routes[index].idle()
	}
	return int64(d.leastHourly * float64(max(0, time)))
}

// idle is the route's waiting, besides its breaks.
func (r *Route) idle() int64 { return r.duration - r.busy }
