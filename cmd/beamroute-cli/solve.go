package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"beamroute/gui/export"
	"beamroute/solver"
)

type solveFlags struct {
	problem problemFlags
	search  searchFlags
	outputs []string
	export  export.Options
	json    bool
}

func newSolveCommand() *cobra.Command {
	var f solveFlags
	command := &cobra.Command{
		Use:   "solve FILE",
		Short: "Find a plan for a problem",
		Long:  "Find a plan for a problem. Ctrl-C ends the search and writes the best plan so far.",
		Example: "  beamroute-cli solve orders.xlsx --depot 48.48,135.07 --capacity 800 --vehicles 5 --out plan.csv\n" +
			"  beamroute-cli solve orders.csv --fleet vans.csv --column 'Kilos=demand' --speed 25 --balance\n" +
			"  beamroute-cli solve CMT6.vrp --method gbaco --iterations 50 --seed 7 --threads 1 --json",
		Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error { return f.solve(command, args[0]) },
	}
	command.Flags().StringArrayVar(&f.outputs, "out", nil, "write the plan to this `file`, in the format of its ending; may be repeated")
	command.Flags().BoolVar(&f.export.Semicolons, "semicolons", false, "write CSV with semicolons and decimal commas")
	command.Flags().BoolVar(&f.json, "json", false, "print the plan as JSON")
	f.problem.register(command)
	f.search.register(command)
	return command
}

func (f *solveFlags) solve(command *cobra.Command, path string) error {
	options, err := f.search.resolve()
	if err != nil {
		return err
	}
	if err := f.checkOutputs(path); err != nil {
		return err
	}
	doc, err := f.problem.open(command, path)
	if err != nil {
		return err
	}
	options.Start = doc.Plan
	bar := newProgressBar(command.ErrOrStderr())
	if bar != nil {
		options.OnProgress = func(progress solver.Progress) { bar.showSearch(doc, options, progress) }
	}
	result, err := solver.Solve(command.Context(), doc.Problem, options)
	bar.clear()
	if err != nil {
		return err
	}
	doc.Plan = result.Plan
	var failures error
	for _, output := range f.outputs {
		failures = errors.Join(failures, export.File(output, doc, f.export))
	}
	// The plan is printed even if a file failed, so that the search is not lost.
	if err := printPlan(command, doc, result, f.json); failures == nil {
		return err
	}
	return failures
}

// checkOutputs finds before the search what would fail after it.
func (f *solveFlags) checkOutputs(input string) error {
	inputInfo, _ := os.Stat(input) // opening it reports the error
	for _, output := range f.outputs {
		if err := export.Check(output); err != nil {
			return usageError{err}
		}
		if folder, err := os.Stat(filepath.Dir(output)); err != nil || !folder.IsDir() {
			return fmt.Errorf("cannot write %s: there is no folder %s", output, filepath.Dir(output))
		}
		if info, err := os.Stat(output); err == nil && os.SameFile(info, inputInfo) {
			return usageError{fmt.Errorf("--out %s would overwrite the problem itself", output)}
		}
	}
	return nil
}
