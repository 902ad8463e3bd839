package vrplib

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"beamroute/solver/vrp"
)

var (
	solomonHead = regexp.MustCompile(`(?i)^\s*(?:(.*)\n\s*)?VEHICLES?\s*\n\s*NUMBER\s+CAPACITY\s*\n(.*)\s*CUSTOMERS?\s*\n\s*CUST.*\n`)
	vrplibHead  = regexp.MustCompile(`(?im)^\s*(DIMENSION|EDGE_WEIGHT_TYPE)\s*:\s*\w+\s*$|^\s*(NODE_COORD|EDGE_WEIGHT|DEMAND)_SECTION`)
)

func head(source string) string { return source[:min(len(source), 4096)] }

// IsSolomon reports whether the text begins like one of Solomon's files.
func IsSolomon(source string) bool { return solomonHead.MatchString(head(source)) }

// IsInstance reports whether the text begins like anything that Parse reads.
func IsInstance(source string) bool { return IsSolomon(source) || vrplibHead.MatchString(head(source)) }

func parseSolomon(source string) (*Instance, error) {
	at := solomonHead.FindStringSubmatchIndex(head(source))
	lineOf := func(offset int) int { return strings.Count(source[:offset], "\n") }
	p := &vrp.Problem{Rounding: vrp.Exact}
	if at[2] >= 0 {
		p.Name = strings.TrimSpace(source[at[2]:at[3]])
	}
	err := entry{key: "VEHICLE", line: lineOf(at[4]), text: source[at[4]:at[5]]}.eachRow(func(values []float64) error {
		if len(values) != 2 || values[0] < 1 || values[0] > vrp.MaxNodes || values[0] != float64(int(values[0])) {
			return errors.New("expected the number of vehicles and their capacity")
		}
		capacity, err := loadOf(values[1])
		p.Fleet = []vrp.VehicleType{{Count: int(values[0]), Capacity: []vrp.Load{capacity}}}
		return err
	})
	if err != nil {
		return nil, err
	}
	seen := map[float64]bool{}
	err = entry{key: "CUSTOMER", line: lineOf(at[1]), text: source[at[1]:]}.eachRow(func(values []float64) error {
		if len(values) != 7 {
			return fmt.Errorf("expected 7 numbers, found %d", len(values))
		}
		if seen[values[0]] {
			return fmt.Errorf("customer %v is listed twice", values[0])
		}
		if len(p.Nodes) == 0 && values[3] != 0 {
			return errors.New("the first row must be the depot, with no demand")
		}
		seen[values[0]] = true
		demand, err := loadOf(values[3])
		p.Nodes = append(p.Nodes, vrp.Node{
			ID: strconv.FormatFloat(values[0], 'f', -1, 64), Depot: len(p.Nodes) == 0,
			Point: vrp.Point{X: values[1], Y: values[2]}, Demand: []vrp.Load{demand},
			Windows: []vrp.Window{{Open: values[4], Close: min(values[5], vrp.Never)}}, Service: values[6],
		})
		return err
	})
	if err != nil {
		return nil, err
	}
	return &Instance{Problem: p, Solomon: true}, p.Validate()
}
