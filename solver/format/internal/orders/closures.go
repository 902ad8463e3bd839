package orders

import (
	"slices"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/message"
	"beamroute/solver/vrp"
)

const ofClosures = ofTimes + "closed closing break negation opening shift "

// closureRules come before the rules for windows, which they would turn inside out.
var closureRules = []rule{
	{role: Closed, needs: "closed", allows: ofClosures, tolerates: mostWords, fits: filled(closedSpans)},
	{role: Closed, needs: "negation delivery|available|opening", allows: ofClosures, fits: filled(closedSpans)},
	{role: Closed, needs: "closing break", allows: ofClosures, fits: filled(closedSpans)},
	{
		role: Closed, needs: "break|closing", allows: ofClosures, unless: "opening window start",
		tolerates: unknownWords, fits: filled(hourSpans), trust: unsure,
	},
	{role: Closed, needs: "break", allows: ofClosures, fits: filled(lunchSpans), trust: unsure},
	{role: ClosedFrom, needs: "closed|break start", allows: ofClosures, unless: "window", fits: filled(clockTimes)},
	{role: ClosedUntil, needs: "closed|break end", allows: ofClosures, unless: "window closing", fits: filled(clockTimes)},
}

// closedSpans are not all "none".
var closedSpans = often(func(cell string) bool { return hasDigit(cell) && isSpan(cell) && !isDate(cell) })

// lunchSpans tell a break from a window, where one word means both.
var lunchSpans = mostly(func(cell string) bool {
	const earliest, latest, longest = 11 * 60, 16 * 60, 150
	spans, _ := table.Windows(cell, table.Unit{})
	return len(spans) == 1 && spans[0].Open >= earliest && spans[0].Close <= min(latest, spans[0].Open+longest)
})

// doubtHalfClosures leaves a beginning without an end unused, and the other way round.
func (l *List) doubtHalfClosures() {
	for _, c := range l.allOf(ClosedFrom, ClosedUntil) {
		if !c.named && (!l.has(ClosedFrom) || !l.has(ClosedUntil)) {
			c.demote()
		}
	}
}

// withoutClosures cuts the times at which a stop is closed out of its windows, unless nothing would be left.
func (w *windowColumns) withoutClosures(r *cells, windows []vrp.Window) []vrp.Window {
	columns := w.closed
	if len(columns.spans)+len(columns.opens)+len(columns.closes) == 0 {
		return windows
	}
	closures := slices.Concat(
		w.readGroup(r, timeColumns{spans: columns.spans}),
		w.readGroup(r, timeColumns{opens: columns.opens, closes: columns.closes}))
	if len(closures) == 0 {
		return windows
	}
	left := windows
	if len(left) == 0 {
		left = []vrp.Window{{Close: vrp.Never}}
	}
	for _, closure := range closures {
		around := []vrp.Window{{Close: closure.Open}, {Open: closure.Close, Close: vrp.Never}}
		left = overlap(left, slices.DeleteFunc(around, func(span vrp.Window) bool { return span.Open >= span.Close }))
	}
	if len(left) == 0 {
		r.notes.note(message.New("orders.always_closed", columns.all()[0].figure()), r.row.Number)
		return windows
	}
	return left
}
