package main

import (
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"beamroute/solver/format"
	"beamroute/solver/roads"
)

// openOnRoads opens a problem, and measures it on the extract if one is given.
// Saved work keeps its own figures, and takes its extract up again if that is there.
func (f *problemFlags) openOnRoads(command *cobra.Command, path string) (doc *format.Document, err error) {
	bar := newProgressBar(command.ErrOrStderr())
	defer bar.clear()
	ctx, options := command.Context(), roads.Options{Metric: roads.Metric(f.roadMetric), Progress: func(stage string, done float64) { bar.show(done, stage) }}
	if f.roads != "" {
		if f.options.Addresses, err = roads.Open(ctx, f.roads, options); err != nil {
			return nil, err
		}
	}
	if doc, err = format.Open(path, f.options); err != nil {
		return nil, err
	}
	if network := f.options.Addresses; network != nil {
		matches := doc.FindAddresses(network)
		doc = doc.Placed(matches)
		for _, match := range slices.DeleteFunc(matches, func(m format.Match) bool { return len(m.Houses) != 1 }) {
			doc.Warnings = append(doc.Warnings, fmt.Sprintf("%s: %q is placed at %s.", doc.Problem.Nodes[match.Node].Label(), match.Address, match.Houses[0].Address))
		}
		return doc.OnRoads(ctx, network, nil, options.Progress)
	}
	if doc.Roads == nil {
		return doc, nil
	}
	options.Metric = doc.Roads.Metric
	if info, err := os.Stat(doc.Roads.File); err == nil && info.Mode().IsRegular() {
		if network, err := roads.Open(ctx, doc.Roads.File, options); err == nil {
			return doc.Reconnect(network), nil
		}
	}
	doc.Warnings = append(doc.Warnings, "The road map "+doc.Roads.File+" cannot be opened. The figures are those saved from it, but any new leg is drawn straight.")
	return doc, nil
}
