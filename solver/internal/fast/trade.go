package fast

import "beamroute/solver/internal/fast/route"

// trades reports whether the problem is one for trades. They know nothing of shipments, the past or balance.
func (e *engine) trades() bool {
	return e.Listed > 0 && !e.Tiny && e.Partner == nil && e.History == nil && e.BalanceRate == 0
}

// trade tries some exchanges and relays around a seed. Each is a move of its own.
func (e *engine) trade(seed int32, allowance int64) {
	near := e.Near(seed)
	reach := route.Reach{Allowance: allowance, Margin: int64(e.tradeMargin * e.Spacing), Longest: e.longestTrade}
	for range e.exchanges {
		if e.Exchange(near[e.Random.Below(len(near))].Node, reach) {
			e.judge(allowance)
		}
	}
	for range e.relays {
		if e.Relay(near[e.Random.Below(len(near))].Node, allowance) {
			e.judge(allowance)
		}
	}
}
