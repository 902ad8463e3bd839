package main

import (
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
		Use:     "check FILE PLAN",
		Short:   "Recompute a plan (.sol or .csv) and list what it breaks",
		Example: "  beamroute-cli check X-n101-k25.vrp X-n101-k25.sol",
		Args:    cobra.ExactArgs(2),
		RunE: func(command *cobra.Command, args []string) error {
			began := time.Now()
			doc, err := problem.open(command, args[0])
			if err != nil {
				return err
			}
			plan, warnings, err := format.ReadPlan(args[1], doc.Problem)
			if err != nil {
				return err
			}
			report, err := vrp.Evaluate(doc.Problem, plan)
			if err != nil {
				return err
			}
			doc.Warnings = append(doc.Warnings, warnings...)
			return printPlan(command, doc, &solver.Result{Progress: solver.Progress{Plan: plan, Report: report, Elapsed: time.Since(began)}}, asJSON)
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print the plan as JSON")
	problem.register(command)
	return command
}
