package vrplib

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"beamroute/solver/vrp"
)

// Instance is what a benchmark file holds.
type Instance struct {
	// Problem has an empty Rounding where the file leaves that open.
	Problem *vrp.Problem
	// StatedBest is the best cost that COMMENT gives, or 0.
	StatedBest float64
	// BestHasDecimals says that it was written with a decimal point.
	BestHasDecimals bool
	// Solomon files declare no rounding; they are exact unless catalogued.
	Solomon bool
}

var problemTypes = []string{
	"", "CVRP", "ACVRP", "DCVRP", "ADCVRP", "VRP", "TSP", "ATSP", "OVRP",
	"VRPTW", "CVRPTW", "MDVRP", "MDVRPTW", "HFVRP", "HFVRPTW",
}

// Parse reads a VRPLIB or Solomon instance.
func Parse(source string) (*Instance, error) {
	if IsSolomon(source) {
		return parseSolomon(source)
	}
	found, err := scan(source)
	if err != nil {
		return nil, err
	}
	if kind := found.word("TYPE"); !slices.Contains(problemTypes, kind) {
		return nil, fmt.Errorf("line %d: TYPE %s is not supported", found["TYPE"].line, found["TYPE"].text)
	}
	size, err := found.count("DIMENSION", vrp.MaxNodes)
	switch {
	case err != nil:
		return nil, err
	case size == 0:
		return nil, errors.New("DIMENSION is missing")
	case size > len(source):
		return nil, fmt.Errorf("line %d: DIMENSION is %d, but the file is too short for that many nodes", found["DIMENSION"].line, size)
	}
	r := reader{entries: found, p: &vrp.Problem{Name: found["NAME"].text, Nodes: make([]vrp.Node, size)}, firstID: found.firstID()}
	for _, step := range []func() error{r.readTravel, r.readDepots, r.readDemands, r.readTimes, r.readFleet} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	for i := range r.p.Nodes {
		r.p.Nodes[i].ID = strconv.Itoa(i + r.firstID)
	}
	instance := &Instance{Problem: r.p}
	instance.StatedBest, instance.BestHasDecimals = statedBest(found["COMMENT"].text)
	return instance, r.p.Validate()
}

// reader builds a problem from a scanned file.
type reader struct {
	entries
	p       *vrp.Problem
	firstID int
}

// firstID is 0 in the files that number their nodes from there, else 1.
func (found entries) firstID() int {
	for _, key := range []string{"NODE_COORD_SECTION", "DEMAND_SECTION"} {
		for line := range strings.Lines(found[key].text) {
			for id := range strings.FieldsSeq(line) {
				if id == "0" {
					return 0
				}
				break
			}
		}
	}
	return 1
}

// numbering describes the first column of a section.
type numbering struct {
	thing, countKey string
	first, count    int
}

func (r *reader) nodes() numbering {
	return numbering{thing: "node", countKey: "DIMENSION", first: r.firstID, count: len(r.p.Nodes)}
}

func (n numbering) index(id float64) (int, error) {
	if id != math.Floor(id) || id < float64(n.first) || id >= float64(n.first+n.count) {
		return 0, fmt.Errorf("there is no %s %v, as %s is %d", n.thing, id, n.countKey, n.count)
	}
	return int(id) - n.first, nil
}

// eachNumbered reads a section that has one row of width values for each node
// or vehicle. An absent section is no error.
func (r *reader) eachNumbered(key string, n numbering, width int, visit func(index int, values []float64) error) error {
	section, ok := r.entries[key]
	if !ok {
		return nil
	}
	seen, rows := make([]bool, n.count), 0
	err := section.eachRow(func(values []float64) error {
		if len(values) != width+1 {
			return fmt.Errorf("expected a %s number and %d more, found %d numbers in all", n.thing, width, len(values))
		}
		index, err := n.index(values[0])
		if err != nil {
			return err
		}
		if seen[index] {
			return fmt.Errorf("%s %v is listed twice", n.thing, values[0])
		}
		seen[index] = true
		rows++
		return visit(index, values[1:])
	})
	if err == nil && rows < n.count {
		return fmt.Errorf("line %d: %s has %d rows, but %s is %d (%s %d is missing)",
			section.line, key, rows, n.countKey, n.count, n.thing, slices.Index(seen, false)+n.first)
	}
	return err
}

func (r *reader) readDepots() error {
	section, ok := r.entries["DEPOT_SECTION"]
	if !ok {
		r.p.Nodes[0].Depot = true
		return nil
	}
	ended := false
	err := section.eachRow(func(ids []float64) error {
		for _, id := range ids {
			if id == -1 {
				ended = true
				continue
			}
			if ended {
				return errors.New("a depot follows the closing -1")
			}
			index, err := r.nodes().index(id)
			if err != nil {
				return err
			}
			r.p.Nodes[index].Depot = true
		}
		return nil
	})
	if err == nil && len(r.p.Depots()) == 0 {
		return fmt.Errorf("line %d: DEPOT_SECTION names no depot", section.line)
	}
	return err
}

func (r *reader) isTour() bool { return strings.HasSuffix(r.word("TYPE"), "TSP") }

func (r *reader) readDemands() error {
	if !r.has("DEMAND_SECTION") && !r.isTour() {
		return errors.New("DEMAND_SECTION is missing: is the file cut short?")
	}
	demands := make([]vrp.Load, len(r.p.Nodes))
	return r.eachNumbered("DEMAND_SECTION", r.nodes(), 1, func(i int, values []float64) (err error) {
		if r.p.Nodes[i].Depot && values[0] != 0 {
			return fmt.Errorf("the depot has a demand of %v: check DEPOT_SECTION", values[0])
		}
		demands[i], err = loadOf(values[0])
		r.p.Nodes[i].Demand = demands[i : i+1 : i+1]
		return err
	})
}

func loadOf(amount float64) (vrp.Load, error) {
	if amount < 0 || amount > vrp.MaxAmount {
		return 0, fmt.Errorf("%v is not between 0 and %.0f", amount, vrp.MaxAmount)
	}
	return vrp.LoadOf(amount), nil
}

func (r *reader) readTimes() error {
	service, err := r.number("SERVICE_TIME")
	if err != nil {
		return err
	}
	for _, stop := range r.p.Stops() {
		r.p.Nodes[stop].Service = service
	}
	err = r.eachNumbered("SERVICE_TIME_SECTION", r.nodes(), 1, func(i int, values []float64) error {
		if !r.p.Nodes[i].Depot {
			r.p.Nodes[i].Service = values[0]
		}
		return nil
	})
	if err != nil {
		return err
	}
	if strings.HasSuffix(r.word("TYPE"), "TW") && !r.has("TIME_WINDOW_SECTION") {
		return fmt.Errorf("TYPE is %s, but TIME_WINDOW_SECTION is missing", r.word("TYPE"))
	}
	return r.eachNumbered("TIME_WINDOW_SECTION", r.nodes(), 2, func(i int, values []float64) error {
		if values[0] > values[1] {
			return fmt.Errorf("the window closes (%v) before it opens (%v)", values[1], values[0])
		}
		r.p.Nodes[i].Windows = []vrp.Window{{Open: values[0], Close: min(values[1], vrp.Never)}}
		return nil
	})
}

var bestInComment = regexp.MustCompile(`(?im)(?:^\s*|(?:optimal|best)(?:[ -]known)?(?: (?:value|cost|solution))?\s*[:=]?\s*)(\d+(?:\.\d+)?)\s*(?:$|\)|[,;]\s)`)

func statedBest(comment string) (best float64, hasDecimals bool) {
	match := bestInComment.FindStringSubmatch(comment)
	if match == nil {
		return 0, false
	}
	best, err := parseNumber(match[1])
	if err != nil {
		return 0, false
	}
	return best, strings.Contains(match[1], ".")
}
