package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"beamroute/solver/format"
	"beamroute/solver/vrp"
)

// problemFlags override or complete what a problem's file says.
type problemFlags struct {
	options  format.Options
	rounding string
}

func (f *problemFlags) register(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.rounding, "rounding", "", "rounding of each leg: exact, nearest or tenths (default: decided from the file)")
	flags.Float64SliceVar(&f.options.Capacity, "capacity", nil, "capacity of every vehicle; one `amount` for each kind of load, as in 800,4.5")
	flags.Lookup("capacity").DefValue = ""
	flags.IntVar(&f.options.Vehicles, "vehicles", 0, "number of vehicles (default: as many as needed)")
	flags.Float64Var(&f.options.MaxLength, "max-length", 0, "limit on the length of a route")
	offer(command, "rounding", "exact", "nearest", "tenths")
}

func (f *problemFlags) open(command *cobra.Command, path string) (*format.Document, error) {
	if err := f.validate(command); err != nil {
		return nil, usageError{err}
	}
	return format.Open(path, f.options)
}

func (f *problemFlags) validate(command *cobra.Command) (err error) {
	for name, values := range map[string][]float64{
		"capacity": f.options.Capacity, "vehicles": {float64(f.options.Vehicles)}, "max-length": {f.options.MaxLength},
	} {
		for _, value := range values {
			if command.Flags().Changed(name) && !(value > 0 && value <= vrp.MaxFigure) {
				return fmt.Errorf("--%s is %v, not above 0 and at most %.0f", name, value, vrp.MaxFigure)
			}
		}
	}
	if f.rounding != "" {
		f.options.Rounding, err = vrp.ParseRounding(f.rounding)
	}
	return err
}

// offer lets the shell complete a flag's value.
func offer(command *cobra.Command, flag string, values ...string) {
	cobra.CheckErr(command.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}
