package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"beamroute/solver/format"
	"beamroute/solver/roads"
	"beamroute/solver/vrp"
)

// problemFlags override or complete what a problem's file says.
type problemFlags struct {
	options                     format.Options
	rounding, roads, roadMetric string
	columns                     []string
}

func (f *problemFlags) register(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.rounding, "rounding", "", "rounding of each leg: exact, nearest or tenths (default: decided from the file)")
	flags.Float64SliceVar(&f.options.Capacity, "capacity", nil, "capacity of every vehicle; one `amount` for each kind of load, as in 800,4.5")
	flags.Lookup("capacity").DefValue = ""
	flags.IntVar(&f.options.Vehicles, "vehicles", 0, "number of vehicles (default: as many as needed)")
	flags.Float64Var(&f.options.MaxLength, "max-length", 0, "limit on the length of a route")
	flags.StringVar(&f.options.Depot, "depot", "", "the depot: `LAT,LON`, X,Y, a row's ID or name, or a file of depots")
	flags.StringVar(&f.options.FleetFile, "fleet", "", "table of vehicle types (CSV or XLSX `file`)")
	flags.Float64Var(&f.options.Speed, "speed", 0, "average speed in `km/h` (default 30 on latitude and longitude)")
	flags.StringArrayVar(&f.options.Matrices, "matrix", nil, "your own table of distances or times (`file`); may be given once for each")
	flags.StringVar(&f.options.TimeMatrix, "time-matrix", "", "a square table of minutes that does not say so itself (`file`)")
	flags.StringVar(&f.roads, "roads", "", "plan on the streets of this OpenStreetMap extract (.osm.pbf `file`)")
	flags.StringVar(&f.roadMetric, "road-metric", string(roads.Fastest), "which path to drive between two stops: time or distance")
	offer(command, "road-metric", string(roads.Fastest), string(roads.Shortest))
	table := &f.options.Table
	flags.StringArrayVar(&f.columns, "column", nil, "say what a column means, as `HEADER=ROLE` or NUMBER=ROLE; roles: "+strings.Join(format.ColumnRoles(), ", "))
	flags.StringVar(&table.Sheet, "sheet", "", "the workbook's sheet with the orders")
	flags.StringVar(&table.Decimal, "decimal", "", "decimal mark, where the file leaves it open: point or comma")
	flags.StringVar(&table.CodePage, "code-page", "", "code page of a file that is not Unicode: 1251 or 1252")
	flags.BoolVar(&table.Swap, "swap", false, "exchange latitude and longitude")
	offer(command, "decimal", "point", "comma")
	offer(command, "code-page", "1251", "1252")
	offer(command, "rounding", "exact", "nearest", "tenths")
}

func (f *problemFlags) open(command *cobra.Command, path string) (*format.Document, error) {
	if err := f.validate(command); err != nil {
		return nil, usageError{err}
	}
	return f.openOnRoads(command, path)
}

func (f *problemFlags) validate(command *cobra.Command) (err error) {
	for name, values := range map[string][]float64{
		"capacity": f.options.Capacity, "vehicles": {float64(f.options.Vehicles)}, "max-length": {f.options.MaxLength}, "speed": {f.options.Speed},
	} {
		for _, value := range values {
			if command.Flags().Changed(name) && !(value > 0 && value <= vrp.MaxFigure) {
				return fmt.Errorf("--%s is %v, not above 0 and at most %.0f", name, value, vrp.MaxFigure)
			}
		}
	}
	switch metric := roads.Metric(f.roadMetric); {
	case metric != roads.Fastest && metric != roads.Shortest:
		return fmt.Errorf("--road-metric is %q: use time or distance", metric)
	case f.roads == "" && command.Flags().Changed("road-metric"):
		return errors.New("--road-metric needs --roads")
	case f.roads != "" && (f.options.Matrices != nil || f.options.TimeMatrix != "" || f.options.Speed != 0 || f.rounding != ""):
		return errors.New("--roads gives the distances and times, so it does not go with --matrix, --time-matrix, --speed or --rounding")
	}
	f.options.Table.Columns = map[string]string{}
	for _, column := range f.columns {
		at := strings.LastIndexByte(column, '=')
		if at < 1 {
			return fmt.Errorf("--column %q is not of the form HEADER=ROLE", column)
		}
		f.options.Table.Columns[column[:at]] = strings.ToLower(strings.TrimSpace(column[at+1:]))
	}
	if err := f.options.Table.Validate(); err != nil {
		return err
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
