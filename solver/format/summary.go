package format

import (
	"fmt"
	"math"
	"path/filepath"
	"strings"

	"beamroute/solver/roads"
	"beamroute/solver/vrp"
)

// Gap returns a report's gap to the BSF in percent. There is none without a
// BSF, nor for a plan that leaves stops out or breaks a limit.
func (d *Document) Gap(report *vrp.Report) (percent float64, ok bool) {
	if d.BSF == nil || report == nil || !report.Complete() {
		return 0, false
	}
	return d.BSF.Gap(report.Cost), true
}

// Summary describes the problem in one line, with the distance rule in force.
func (d *Document) Summary() string {
	p := d.Problem
	depots := len(p.Depots())
	parts := []string{counted(len(p.Nodes)-depots, "customer")}
	if depots > 1 {
		parts = append(parts, counted(depots, "depot"))
	}
	vehicles, limited := 0, true
	for _, v := range p.Fleet {
		vehicles, limited = vehicles+v.Count, limited && v.Count > 0
	}
	if limited {
		parts = append(parts, counted(vehicles, "vehicle"))
	}
	if v := &p.Fleet[0]; len(p.Fleet) == 1 {
		if len(v.Capacity) > 0 {
			parts = append(parts, "capacity "+p.FormatLoads(v.Capacity))
		}
		if v.MaxLength > 0 {
			parts = append(parts, "length limit "+p.FormatDistance(v.MaxLength))
		}
	}
	rule := distanceRule(p)
	if d.Roads != nil {
		rule = map[roads.Metric]string{roads.Fastest: "fastest", roads.Shortest: "shortest"}[d.Roads.Metric] + " roads of " + filepath.Base(d.Roads.File)
	} else if d.RoundingSource != "" {
		rule += " (by " + d.RoundingSource + ")"
	}
	return strings.Join(append(parts, rule), ", ")
}

func distanceRule(p *vrp.Problem) string {
	switch {
	case p.Rounding == vrp.Nearest:
		return "legs rounded to the nearest whole number"
	case p.Rounding == vrp.Tenths:
		return "legs cut to tenths"
	case p.Rounding == vrp.Up:
		return "legs rounded up"
	case p.Distances != nil:
		return "exact distances from a table"
	case p.Metric == vrp.TSPLIBGeo:
		return "TSPLIB's whole GEO distances"
	case p.Metric == vrp.TSPLIBAtt:
		return "TSPLIB's whole ATT distances"
	case p.Space == vrp.Globe:
		return "exact great-circle km"
	}
	return "exact distances"
}

func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}

// BalanceSummary says in a sentence what balancing gained, and what it cost.
func (d *Document) BalanceSummary(balanced, unbalanced *vrp.Report) string {
	p := d.Problem
	spread := func(report *vrp.Report) string {
		least, most := report.WorkRange()
		return fmt.Sprintf("%s to %s on %s", p.FormatDuration(least), p.FormatDuration(most), counted(len(report.Routes), "route"))
	}
	extra, verb := balanced.Distance-unbalanced.Distance, "adds"
	if extra < 0 {
		verb = "saves"
	}
	return fmt.Sprintf("Balanced: work is %s, against %s. That %s %s of distance (%+.1f%%).",
		spread(balanced), spread(unbalanced), verb, p.FormatDistance(math.Abs(extra)), 100*extra/max(unbalanced.Distance, 1e-9))
}

// Verdict says in a few words what is wrong with a plan, or that nothing is.
func Verdict(report *vrp.Report) string {
	var faults []string
	if count := len(report.Unserved); count > 0 {
		faults = append(faults, counted(count, "stop")+" unserved")
	}
	if count := report.ViolationCount(); count > 0 {
		faults = append(faults, counted(count, "limit")+" broken")
	}
	if faults == nil {
		return "Everyone is served, within the limits"
	}
	return strings.Join(faults, ", ")
}
