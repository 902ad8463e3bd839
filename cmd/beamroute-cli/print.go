package main

import (
	"bytes"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"beamroute/solver"
	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

// printPlan prints a result, and returns errIncomplete for the exit status.
func printPlan(command *cobra.Command, doc *format.Document, result *solver.Result, asJSON bool) error {
	var out bytes.Buffer
	if asJSON {
		if err := newEncoder(&out).Encode(newPlanJSON(doc, result)); err != nil {
			return err
		}
	} else {
		for _, warning := range doc.Warnings {
			command.PrintErrln("Warning:", warning)
		}
		writeSummary(&out, doc, result)
	}
	if _, err := out.WriteTo(command.OutOrStdout()); err != nil {
		return err
	}
	if !result.Report.Complete() {
		return errIncomplete
	}
	return nil
}

func writeSummary(out io.Writer, doc *format.Document, result *solver.Result) {
	p, report := doc.Problem, result.Report
	fmt.Fprintf(out, "%s: %s\n\n", p.Name, doc.Summary())
	writeRoutes(out, p, result)
	for i, route := range report.Routes {
		for _, violation := range route.Violations {
			fmt.Fprintf(out, "Route %d breaks a limit: %s\n", i+1, violation.Text)
		}
	}
	for _, left := range report.Unserved {
		fmt.Fprintf(out, "Unserved %s: %s\n", p.Nodes[left.Node].Label(), left.Reason)
	}
	fmt.Fprintf(out, "\nCost %.2f, distance %s, routes %d", report.Cost, p.FormatDistance(report.Distance), len(report.Routes))
	if result.Reason != "" {
		fmt.Fprintf(out, ", in %.1f s", result.Elapsed.Seconds())
	}
	fmt.Fprintln(out)
	if result.Unbalanced != nil {
		fmt.Fprintln(out, doc.BalanceSummary(report, result.Unbalanced))
	}
	if gap, ok := doc.Gap(report); ok {
		fmt.Fprintf(out, "Gap %.2f%% to the BSF of %.2f (%s)\n", gap, doc.BSF.Cost, doc.BSF.Source)
	}
}

func writeRoutes(out io.Writer, p *vrp.Problem, result *solver.Result) {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "Route\tVehicle\tLoad\tDistance\tStops")
	for i, route := range result.Report.Routes {
		fmt.Fprintf(table, "%d\t%s\t%s\t%.2f\t", i+1, route.Vehicle, p.FormatLoads(route.Load), route.Distance)
		for at, stop := range result.Plan.Routes[i].Stops {
			if at > 0 {
				fmt.Fprint(table, ", ")
			}
			fmt.Fprint(table, p.Nodes[stop].Label())
		}
		fmt.Fprintln(table)
	}
	_ = table.Flush() // into a buffer
}
