package main

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"beamroute/solver"
	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

func newCheckCommand() *cobra.Command {
	var problem problemFlags
	var asJSON bool
	command := &cobra.Command{
		Use:     "check FILE [PLAN]",
		Short:   "Recompute a plan (.sol, .csv or .beamroute) and list what it breaks",
		Example: "  beamroute-cli check X-n101-k25.vrp X-n101-k25.sol\n  beamroute-cli check monday.beamroute",
		Args:    cobra.RangeArgs(1, 2),
		RunE: func(command *cobra.Command, args []string) error {
			began := time.Now()
			doc, err := problem.open(command, args[0])
			if err != nil {
				return err
			}
			plan, warnings := doc.Plan, []string(nil)
			if len(args) > 1 {
				plan, warnings, err = format.ReadPlan(args[1], doc.Problem)
			} else if len(plan.Routes) == 0 {
				err = usageError{fmt.Errorf("%s holds no plan, so name one", args[0])}
			}
			if err != nil {
				return err
			}
			result, err := judge(doc.Problem, plan, began)
			if err != nil {
				return err
			}
			doc.Warnings = append(doc.Warnings, warnings...)
			return printPlan(command, doc, result, asJSON)
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print the plan as JSON")
	problem.register(command)
	return command
}

// judge makes a result of a plan that no search has reported on.
func judge(p *vrp.Problem, plan vrp.Plan, began time.Time) (*solver.Result, error) {
	report, err := vrp.Evaluate(p, plan)
	return &solver.Result{Progress: solver.Progress{Plan: plan, Report: report, Elapsed: time.Since(began)}}, err
}
