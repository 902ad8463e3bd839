package table

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"beamroute/solver/format/internal/vocabulary"
)

// Date is the day that a cell names, written as 2027-03-16. The likes of 03/04/2027
// have two readings; one that is impossible is empty.
type Date struct {
	Written              string
	DayFirst, MonthFirst string
}

// Day returns the preferred reading, if that is possible.
func (d Date) Day(monthFirst bool) string {
	if monthFirst {
		return cmp.Or(d.MonthFirst, d.DayFirst)
	}
	return cmp.Or(d.DayFirst, d.MonthFirst)
}

// ProvesOrder reports whether only one of the readings is possible.
func (d Date) ProvesOrder() bool { return (d.DayFirst == "") != (d.MonthFirst == "") }

var (
	yearFirst = regexp.MustCompile(`(?:^|[^\d:.-])(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:\D|$)`)
	yearLast  = regexp.MustCompile(`(?:^|[^\d:.-])(\d\d?)([-/.])(\d\d?)[-/.](\d{4})(?:\D|$)` +
		`|^(\d\d?)(/)(\d\d?)/(\d\d)(?:[ ,]|$)|^(\d\d?)(\.)(\d\d?)\.(\d\d)$`)
	monthNames = func() map[string]int {
		months := map[string]int{}
		for month := 1; month <= 12; month++ {
			for _, name := range vocabulary.Group("month")[strconv.Itoa(month)] {
				months[Words(name)[0]] = month
			}
		}
		return months
	}()
)

// ReadDate finds a date in a cell, which may also hold a weekday or a time.
func ReadDate(cell string) (Date, bool) {
	if len(cell) < len("1/1/27") || len(cell) > 80 || !mayHoldDate(cell) {
		return Date{}, false
	}
	date := Date{Written: cell}
	if match := yearFirst.FindStringSubmatch(cell); match != nil {
		date.DayFirst = isoDate(match[1], match[2], match[3])
		date.MonthFirst = date.DayFirst
	} else if match := yearLast.FindStringSubmatch(cell); match != nil {
		parts := strings.Fields(strings.Join(match[1:], " "))
		first, separator, second, year := parts[0], parts[1], parts[2], parts[3]
		date.DayFirst = isoDate(year, second, first)
		date.MonthFirst = isoDate(year, first, second)
		if separator == "." {
			date.MonthFirst = date.DayFirst
		}
	} else {
		date.DayFirst = spelledDate(cell)
		date.MonthFirst = date.DayFirst
	}
	return date, date.Day(false) != ""
}

// mayHoldDate spares the expressions most cells of times: a date has a month in
// letters, or three numbers with no colon between them.
func mayHoldDate(cell string) bool {
	marks := 0
	for _, letter := range []byte(cell) {
		switch letter {
		case ':':
			marks = 0
		case '-', '/', '.':
			marks++
		}
		if marks == 2 || letter >= 'A' {
			return true
		}
	}
	return false
}

// spelledDate reads the likes of "16 March 2027" and "Mar 16, 2027".
func spelledDate(cell string) string {
	month := 0
	var numbers []string
	for _, word := range Words(cell) {
		if len(numbers) < 2 && word[0] >= '0' && word[0] <= '9' {
			numbers = append(numbers, strings.TrimRight(word, "stndrh"))
		} else if len(numbers) < 2 {
			month = cmp.Or(monthNames[word], month)
		}
	}
	if month == 0 || len(numbers) < 2 || hasTimeForYear(cell, numbers[1]) {
		return ""
	}
	return isoDate(numbers[1], strconv.Itoa(month), numbers[0])
}

func hasTimeForYear(cell, year string) bool { return len(year) < 4 && strings.Contains(cell, year+":") }

// isoDate is empty for a day that no calendar has.
func isoDate(year, month, day string) string {
	if len(year) == 2 {
		year = "20" + year
	}
	written := fmt.Sprintf("%s-%02s-%02s", year, month, day)
	if _, err := time.Parse(time.DateOnly, written); err != nil {
		return ""
	}
	return written
}

// SerialDate reads a day of this century as a spreadsheet counts it, or as in 20270316.
func SerialDate(cell string) (Date, bool) {
	const year2000, year2100 = 36526, 73051
	serial, err := strconv.Atoi(cell)
	day := ""
	switch {
	case err != nil:
	case len(cell) == len("20270316") && strings.HasPrefix(cell, "20"):
		day = isoDate(cell[:4], cell[4:6], cell[6:])
	case serial >= year2000 && serial < year2100:
		moment, _ := excelize.ExcelDateToTime(float64(serial), false) // it refuses only a negative one
		day = moment.Format(time.DateOnly)
	}
	return Date{Written: cell, DayFirst: day, MonthFirst: day}, day != ""
}

var dayAndMonth = regexp.MustCompile(`^(?:\pL+[.,]* )?(?:(\d\d?)/(\d\d?)|(\d\d?)\.(\d\d?)\.|(\d\d)\.(\d\d))$`)

// DateNear reads the likes of "16.03.", "Tue 16/3" and "16 March" in the year that brings them nearest to a day.
func DateNear(cell string, near time.Time) (Date, bool) {
	written := cell + " "
	if match := dayAndMonth.FindStringSubmatch(cell); match != nil {
		separator := "."
		if match[1] != "" {
			separator = "/"
		}
		written = strings.Join(strings.Fields(strings.Join(match[1:], " ")), separator) + separator
	} else if _, hasYear := ReadDate(cell); hasYear || strings.Contains(cell, ":") {
		return Date{}, false
	}
	nearest := Date{Written: cell}
	for year := near.Year() - 1; year <= near.Year()+1; year++ {
		date, _ := ReadDate(written + strconv.Itoa(year))
		nearest.DayFirst = nearerDay(nearest.DayFirst, date.DayFirst, near)
		nearest.MonthFirst = nearerDay(nearest.MonthFirst, date.MonthFirst, near)
	}
	return nearest, nearest.Day(false) != ""
}

// nearerDay counts an empty day as very far.
func nearerDay(a, b string, near time.Time) string {
	apart := func(day string) time.Duration {
		moment, _ := time.Parse(time.DateOnly, day)
		return moment.Sub(near).Abs()
	}
	if apart(b) < apart(a) {
		return b
	}
	return a
}
