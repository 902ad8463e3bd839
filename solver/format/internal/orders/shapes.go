package orders

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/vrp"
)

// shape tests the cells of a column.
type shape func(*grid, *column) bool

// often makes a shape of a test that a third of the cells pass: the rest are bad
// cells, and no reason to give the column up. An empty column fits, as in a template.
func often(test func(string) bool) shape {
	return func(g *grid, c *column) bool { return 3*g.countIn(c, test) >= len(g.sample(c)) }
}

// mostly is often for a shape that chance may produce.
func mostly(test func(string) bool) shape {
	return func(g *grid, c *column) bool { return 5*g.countIn(c, test) >= 4*len(g.sample(c)) }
}

// filled is for a header that says too little without cells.
func filled(fits shape) shape {
	return func(g *grid, c *column) bool { return g.isFilled(c) && fits(g, c) }
}

var (
	amounts          = often(isAmount)
	wholeAmounts     = mostly(isWhole)
	smallAmounts     = mostly(func(cell string) bool { return isAmount(cell) && len(cell) < 6 })
	limits           = often(func(cell string) bool { return isAmount(cell) || unlimited.Says(cell) })
	prices           = often(func(cell string) bool { return hasDigit(cell) && !hasColon(cell) })
	coordinates      = often(hasDigit)
	fineDegrees      = mostly(isFineDegree)
	pairs            = often(isPair)
	spans            = often(isSpan)
	clockSpans       = often(isClockSpan)
	moments          = often(isMoment)
	clockTimes       = often(isClockTime)
	durations        = often(isDuration)
	stays            = mostly(isStay)
	limitedDurations = often(func(cell string) bool { return isDuration(cell) || unlimited.Says(cell) })
	dates            = often(isDate)
	bareDates        = mostly(isBareDate)
	flags            = often(isFlag)
	ticks            = filled(mostly(func(cell string) bool { return isFlag(cell) && !hasDigit(cell) }))
	notFlags         = mostly(func(cell string) bool { return !isFlag(cell) && !isClockTime(cell) })
	words            = mostly(func(cell string) bool { return strings.ContainsFunc(cell, unicode.IsLetter) })
	namesAlone       = mostly(func(cell string) bool { return !hasDigit(cell) && !isFlag(cell) })
	streets          = often(func(cell string) bool { return strings.Contains(cell, " ") })
	labels           = mostly(func(cell string) bool { return !isClockTime(cell) && !isPair(cell) || isWordy(cell) })
	availabilities   = often(func(cell string) bool { return isAvailable.Says(cell) || isUnavailable.Says(cell) })
	unitNames        = filled(mostly(isLoadUnit))
)

// What cells may say.
var (
	unlimited     = table.WordsFor("unlimited")
	anyTime       = table.WordsFor("any-time")
	isAvailable   = table.WordsFor("available", "yes")
	isUnavailable = table.WordsFor("unavailable", "no")
)

// deadlines are not all 0, which is rather the number of a place.
func deadlines(g *grid, c *column) bool {
	isLater := func(cell string) bool { return cell != "0" }
	return moments(g, c) && (!g.isFilled(c) || g.anyCell(c, isLater))
}

// openings tells the time under "Open" from the hours under "Working hours".
func openings(g *grid, c *column) bool {
	return moments(g, c) && c.unitAmong(table.Duration) != table.Hour
}

// routeLengths tells the limit of a route from the length of a lorry.
func routeLengths(g *grid, c *column) bool {
	unit := c.unitAmong(table.Length)
	isLong := func(cell string) bool { return roughly(cell)*unit.Size > 0.1 }
	return limits(g, c) && (unit.Size == 0 || !g.isFilled(c) || g.anyCell(c, isLong))
}

// shownSpans are not all "none", which under "Available" is a no.
func shownSpans(g *grid, c *column) bool { return spans(g, c) && g.anyCell(c, hasDigit) }

// unfilled is for a template, whose headers must do alone.
func unfilled(g *grid, c *column) bool { return !g.isFilled(c) }

// amountsPerPiece stand under a header such as "kg/box".
func amountsPerPiece(g *grid, c *column) bool {
	_, under, _ := strings.Cut(c.header, "/")
	h := readHeader(under)
	return len(h) > 0 && h[0].Means("pieces", "pallets", "@count") && amounts(g, c)
}

// keys differ from row to row. Plain numbers count only in the first column, as elsewhere they may be amounts.
func keys(g *grid, c *column) bool {
	return g.isFilled(c) && distinct(g, c) && (c.index == 0 || !g.anyCell(c, isValue))
}

func twoKinds(g *grid, c *column) bool { return len(g.values(c)) == 2 && words(g, c) }

// dailyLengths leaves out the readings of an odometer.
func dailyLengths(g *grid, c *column) bool {
	const maxKm = 3000
	km := cmp.Or(c.unitAmong(table.Length).Size, 1)
	return routeLengths(g, c) && !g.anyCell(c, func(cell string) bool { return roughly(cell)*km > maxKm })
}

// readyTimes takes a plain number under "Goods available" for a time, but under "Load available" for a load.
func readyTimes(g *grid, c *column) bool {
	return moments(g, c) && (c.heading.Has("goods") || clockTimes(g, c))
}

// recurringNames are words, as the names of a few depots are.
func recurringNames(g *grid, c *column) bool {
	const maxNames = 50
	return g.isFilled(c) && words(g, c) && labels(g, c) && !dates(g, c) && len(g.values(c)) <= maxNames
}

func distinct(g *grid, c *column) bool {
	cells := slices.Sorted(slices.Values(g.sample(c)))
	return len(slices.Compact(cells)) == len(g.sample(c))
}

// notTicks lets an X be a name, unless there is a no beside it.
func notTicks(g *grid, c *column) bool { return !ticks(g, c) || !g.anyCell(c, table.No.Says) }

// ownLabels are no times or ticks, and no figures or initials that recur: 10 and 10 under "Stop" are rather minutes.
func ownLabels(g *grid, c *column) bool {
	recurs := g.isFilled(c) && !distinct(g, c) && (figures(g, c) && !c.heading.Has("customer") || initials(g, c))
	return labels(g, c) && notTicks(g, c) && !recurs
}

// ownNames differ from row to row, in a list of some length.
func ownNames(g *grid, c *column) bool { return len(g.sample(c)) > 5 && distinct(g, c) }

// serial cells count the rows.
func serial(g *grid, c *column) bool {
	first := 1
	if slices.Index(g.sample(c), "0") == 0 {
		first = 0
	}
	for i, cell := range g.sample(c) {
		if cell != strconv.Itoa(first+i) {
			return false
		}
	}
	return len(g.sample(c)) > 2
}

// sample returns the first cells that are not blank.
func (g *grid) sample(c *column) []string {
	const size = 120
	if c.sample == nil {
		c.sample = []string{}
		for i := 0; i < len(g.rows) && len(c.sample) < size; i++ {
			if cell := g.rows[i].Cell(c.index); !table.IsBlank(cell) && cell != c.header {
				c.sample = append(c.sample, cell)
			}
		}
	}
	return c.sample
}

func (g *grid) countIn(c *column, test func(string) bool) int {
	count := 0
	for _, cell := range g.sample(c) {
		if test(cell) {
			count++
		}
	}
	return count
}

func (g *grid) anyCell(c *column, test func(string) bool) bool {
	return slices.ContainsFunc(g.sample(c), test)
}

func (g *grid) isFilled(c *column) bool { return len(g.sample(c)) > 0 }

// values returns each different cell of a whole column once, as one depot may come after a thousand shops.
func (g *grid) values(c *column) []string {
	var values []string
	seen := map[string]bool{}
	for _, row := range g.rows {
		if cell := row.Cell(c.index); !seen[cell] && !table.IsBlank(cell) && cell != c.header {
			seen[cell] = true
			values = append(values, cell)
		}
	}
	return values
}

func hasDigit(cell string) bool { return strings.ContainsAny(cell, "0123456789") }

func hasColon(cell string) bool { return strings.Contains(cell, ":") }

func isWordy(cell string) bool {
	return len(strings.FieldsFunc(cell, func(letter rune) bool { return !unicode.IsLetter(letter) })) > 2
}

func isWhole(cell string) bool {
	_, err := strconv.Atoi(strings.TrimSuffix(cell, ".0"))
	return err == nil
}

func isAmount(cell string) bool { return !math.IsNaN(roughly(cell)) }

// roughly reads an amount before the decimal mark is settled. It is NaN for anything else.
func roughly(cell string) float64 {
	digits, _ := table.SplitUnit(table.MinusFirst(cell))
	value, err := table.Number(digits, '.')
	if err != nil {
		return math.NaN()
	}
	return value
}

func isLoadUnit(cell string) bool {
	unit, _ := table.UnitNamed(cell)
	return unit.Quantity == table.Weight || unit.Quantity == table.Volume
}

func isFlag(cell string) bool { return table.Yes.Says(cell) || table.No.Says(cell) }

func isFineDegree(cell string) bool {
	degrees, err := table.Degrees(cell)
	return err == nil && math.Abs(degrees) <= 180 && (strings.ContainsAny(cell, ".,°") || degrees == 0)
}

func isPair(cell string) bool {
	if !hasDigit(cell) || isWhole(cell) {
		return false
	}
	_, _, _, err := table.Pair(cell)
	return err == nil
}

// isFinePair leaves out the likes of "3/4" and "1, 2".
func isFinePair(cell string) bool {
	return strings.Count(cell, ".") == 2 && len(cell) > 12 && isPair(cell)
}

func isSpan(cell string) bool {
	if !hasDigit(cell) {
		return anyTime.Says(cell)
	}
	if _, notNumber := table.Number(cell, '.'); notNumber == nil {
		return false
	}
	_, err := table.Windows(cell, table.Minute)
	return err == nil
}

// isClockSpan leaves out the likes of 10-15, which may be minutes or house numbers.
func isClockSpan(cell string) bool { return showsClock(cell) && isSpan(cell) }

func showsClock(cell string) bool {
	return hasDigit(cell) && (hasColon(cell) || strings.ContainsFunc(cell, unicode.IsLetter))
}

// isMoment takes any plain number short of a count of seconds since 1970.
func isMoment(cell string) bool {
	minutes, err := table.TimeOfDay(cell, table.Minute)
	return err == nil && minutes < vrp.Never
}

// isClockTime leaves out the small hours, as 0:15 is rather a length of time.
func isClockTime(cell string) bool {
	if !showsClock(cell) {
		return false
	}
	minutes, err := table.TimeOfDay(cell, table.Unit{})
	return err == nil && (minutes >= 3*60 || table.DateIn(cell) != "")
}

func isDuration(cell string) bool {
	_, err := table.Minutes(strings.TrimPrefix(cell, "-"), table.Minute, '.')
	return err == nil && hasDigit(cell)
}

func isStay(cell string) bool { return isDuration(cell) && !isClockTime(cell) }

func isDate(cell string) bool {
	_, isWritten := table.ReadDate(cell)
	_, isSerial := table.SerialDate(cell)
	return isWritten || isSerial
}

func isBareDate(cell string) bool {
	_, isWritten := table.ReadDate(cell)
	return isWritten && !hasColon(cell)
}
