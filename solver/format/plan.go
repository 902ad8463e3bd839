package format

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"beamroute/solver/format/internal/text"
	"beamroute/solver/format/internal/vrplib"
	"beamroute/solver/vrp"
)

// ReadPlan reads a plan for p from a .sol file or from a route plan CSV. The
// warnings say where the file disagrees with the problem.
func ReadPlan(path string, p *vrp.Problem) (plan vrp.Plan, warnings []string, err error) {
	defer func() { err = inFile(path, err) }()
	source, err := readText(path)
	if err != nil {
		return plan, nil, err
	}
	solution := &vrplib.Solution{}
	switch {
	case isSavedWork(path, []byte(source[:min(len(source), 256)])):
		solution.Plan, err = savedPlanFor(source, p)
	case strings.EqualFold(filepath.Ext(path), ".sol") || vrplib.IsSolution(source):
		solution, err = vrplib.ParseSolution(source, p)
	default:
		solution.Plan, err = parsePlanCSV(source, p)
	}
	if err != nil {
		return plan, nil, err
	}
	report, err := vrp.Evaluate(p, solution.Plan)
	if err != nil {
		return plan, nil, err
	}
	if solution.Cost > 0 && !solution.States(report.Cost) {
		warnings = append(warnings, fmt.Sprintf("%s states a cost of %v, but its routes cost %.2f with %s distances.", filepath.Base(path), solution.Cost, report.Cost, p.Rounding))
	}
	return solution.Plan, warnings, nil
}

// WriteSolution writes a plan as CVRPLIB's .sol.
func WriteSolution(w io.Writer, p *vrp.Problem, plan vrp.Plan) error {
	report, err := vrp.Evaluate(p, plan)
	if err != nil {
		return err
	}
	return vrplib.WriteSolution(w, p, plan, report.Cost)
}

func readText(path string) (string, error) {
	data, err := text.ReadFile(path, maxFileMB)
	if err != nil {
		return "", err
	}
	source, _, err := text.Decode(data, "")
	return source, err
}
