package orders

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"beamroute/solver/format/internal/heading"
	"beamroute/solver/format/internal/table"
	"beamroute/solver/format/internal/vocabulary"
)

// reading words a column as its role, its unit, and a "?" if it is in doubt.
func reading(c Column) string {
	parts := []string{string(c.Role), c.Unit}
	if !c.Doubt.IsZero() {
		parts = append(parts, "?")
	}
	return strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
}

// checkColumns runs a file of headers, each with a cell and its reading.
func checkColumns(t *testing.T, file string, judge func(header, cell string) Layout) {
	t.Helper()
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		fields := strings.Split(line, "\t")
		c := judge(fields[0], fields[1]).Columns[0]
		if got := reading(c); got != fields[2] {
			t.Errorf("%q over %q is %s, want %s. %v", fields[0], fields[1], got, fields[2], c.Doubt)
		}
		if !c.Doubt.IsZero() && !strings.Contains(c.Doubt.String(), fields[0]) {
			t.Errorf("the doubt %q does not name %q", c.Doubt, fields[0])
		}
	}
}

func TestAnOrdersColumnIsJudgedByHeaderAndCells(t *testing.T) {
	checkColumns(t, "testdata/order-columns.tsv", func(header, cell string) Layout {
		list := listOf(t, fmt.Sprintf("%s\tlat\tlon\n%s\t48.1\t11\n%[2]s\t48.2\t11\n", header, cell))
		if _, err := list.Read(false); err != nil {
			t.Errorf("%s: %v", header, err)
		}
		return list.Layout()
	})
}

func TestAFleetsColumnIsJudgedByHeaderAndCells(t *testing.T) {
	p := read(t, "id,lat,lon,weight (kg),pallets\nDepot,48,11,,\nA,48.1,11,1,1").Problem
	checkColumns(t, "testdata/fleet-columns.tsv", func(header, cell string) Layout {
		fleet := fleetOf(t, sheetOf(t, fmt.Sprintf("%s\tname\tpallets\n%s\tA\t5\n%[2]s\tB\t5\n", header, cell)))
		if _, err := fleet.Read(p, VehicleDefaults{}, false); err != nil {
			t.Errorf("%s: %v", header, err)
		}
		return fleet.Layout()
	})
}

func TestTheRulesAndTheVocabularyNameTheSameMeanings(t *testing.T) {
	named := slices.Concat(fleetSheets.Meanings(), depotSheets.Meanings())
	for _, set := range []*ruleSet{orderRules, depotRules, fleetRules, legRules} {
		for i := range set.rules {
			named = append(named, set.pattern(&set.rules[i]).Meanings()...)
		}
	}
	for _, s := range slices.Concat(orderSuspicions, fleetSuspicions) {
		named = append(named, s.meanings...)
	}
	named = slices.Concat(named, harmlessMeanings, ownTickMeanings, labelMeanings, []string{"example"})
	known := vocabulary.Group("header")
	for _, meaning := range named {
		isUnit := slices.ContainsFunc(table.Units, func(u table.Unit) bool { return meaning == "@"+string(u.Quantity) })
		if known[meaning] == nil && !isUnit && meaning != heading.Ordinal {
			t.Errorf("the vocabulary lacks %q", meaning)
		}
	}
	for meaning := range known {
		if !slices.Contains(named, meaning) {
			t.Errorf("no rule names %q", meaning)
		}
	}
}
