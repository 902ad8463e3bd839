package gui

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"beamroute/gui/internal/filedialog"
	"beamroute/solver/roads"
	"beamroute/solver/vrp"
)

var extractRequest = filedialog.Request{Title: "Choose an OpenStreetMap extract", Description: "OpenStreetMap extracts (.osm.pbf)", Endings: []string{"pbf"}}

func (w *window) onRoads() bool { return w.work.IsOpen() && w.work.Doc.Roads != nil }

// canUseRoads is false for a problem with a travel table of the user's own.
func (w *window) canUseRoads() bool {
	if !w.work.IsOpen() {
		return false
	}
	p := w.work.Doc.Problem
	return w.onRoads() || p.Space == vrp.Globe && p.Metric == vrp.Straight && p.Distances == nil && p.Times == nil
}

func (w *window) roadCommands() []command {
	ready := func() bool { return w.isIdle() && w.canUseRoads() }
	metric := func(label string, metric roads.Metric) command {
		return command{
			label: label, run: func() { w.chooseRoads(w.work.Doc.Roads.File, metric) },
			enabled: func() bool { return ready() && w.onRoads() }, checked: func() bool { return w.onRoads() && w.work.Doc.Roads.Metric == metric },
		}
	}
	return []command{
		{label: "Road map…", shortcut: ctrlShift(fyne.KeyM), run: w.onChooseRoads, enabled: ready},
		metric("Fastest roads", roads.Fastest), metric("Shortest roads", roads.Shortest),
		{label: "Straight lines", run: w.onStraightLines, enabled: func() bool { return ready() && w.onRoads() }},
	}
}

func (w *window) onChooseRoads() {
	w.chooseFile(extractRequest, func(path string) { w.chooseRoads(path, w.settings.RoadMetric) })
}

func (w *window) onStraightLines() {
	w.settings.Roads = ""
	w.saveSettings()
	w.report(w.work.UseStraightLines())
}

// openRoads remembers an extract that opens, for the problems to come.
func (w *window) openRoads(path string, metric roads.Metric, done func(*roads.Network, error)) {
	w.work.OpenRoads(path, roads.Options{Metric: metric, CacheFolder: w.cacheFolder}, func(network *roads.Network, err error) {
		if err == nil {
			w.settings.Roads, w.settings.RoadMetric = path, metric
			w.saveSettings()
		}
		done(network, err)
	})
}

func (w *window) chooseRoads(path string, metric roads.Metric) {
	w.openRoads(path, metric, func(network *roads.Network, err error) {
		if w.report(err); err == nil && w.canUseRoads() {
			w.useRoads(network)
		} else if err == nil {
			w.ask("The road map is ready", "It will be used for every order list with latitude and longitude in its region.", choice{"OK", nil})
		}
	})
}

func (w *window) useRoads(network *roads.Network) {
	w.work.UseRoads(network, func() {
		w.notice.warn(w.work.Doc.Warnings)
		w.confirmAddresses(w.work.Doc.FindAddresses(network))
	})
}

// resumeRoads follows the opening of a problem. Saved work gets its own extract;
// a new list gets the last one chosen, if its depot lies there.
func (w *window) resumeRoads() {
	doc := w.work.Doc
	switch {
	case doc.Roads != nil:
		w.work.OpenRoads(doc.Roads.File, roads.Options{Metric: doc.Roads.Metric, CacheFolder: w.cacheFolder}, func(network *roads.Network, err error) {
			if err == nil {
				w.work.Reconnect(network)
				return
			}
			w.notice.tell("The road map "+filepath.Base(doc.Roads.File)+" is not on this machine. The figures hold, but there is no base map, and changed legs are drawn dashed.",
				choice{"Find it…", w.whenIdle(w.onChooseRoads)})
		})
	case w.settings.Roads != "" && w.canUseRoads() && doc.Settings == nil && doc.BSF == nil:
		w.openRoads(w.settings.Roads, w.settings.RoadMetric, func(network *roads.Network, err error) {
			if err != nil {
				w.notice.warn(append(slices.Clone(doc.Warnings), "Straight lines are used, as the road map did not open. "+err.Error()))
			} else if network.Covers(doc.Problem.Nodes[doc.Problem.Fleet[0].Depot].Point) {
				w.useRoads(network)
			}
		})
	}
}
