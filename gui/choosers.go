package gui

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"beamroute/gui/internal/workspace"
)

// option is a line of a chooser.
type option struct {
	text string
	pick func()
}

// showChooser lists options under a field that narrows them. The arrow keys and
// Enter work from the field.
func (w *window) showChooser(title, action, placeholder string, search func(query string) []option) {
	options, current := search(""), 0
	query := w.newField("", placeholder)
	list := w.newFollowingList(
		func() int { return len(options) },
		func() fyne.CanvasObject { return &widget.Label{Truncation: fyne.TextTruncateEllipsis} },
		func(i int, row fyne.CanvasObject) { row.(*widget.Label).SetText(options[i].text) },
		func(i int) { current = i },
	)
	query.onArrow = func(step int) {
		current = max(0, min(len(options)-1, current+step))
		list.follow(min(current, len(options)-1))
	}
	query.OnChanged = func(text string) {
		options, current = search(text), 0
		list.Refresh()
		query.onArrow(0)
	}
	w.offer(title, 560, container.NewBorder(query, nil, nil, nil, atLeast(0, 270, list)), choice{"Cancel", nil}, choice{action, func() {
		if current < len(options) {
			options[current].pick()
		}
	}})
	query.onArrow(0)
	w.Canvas().Focus(query)
}

func narrowing(options []option) func(string) []option {
	return func(query string) []option {
		return slices.DeleteFunc(slices.Clone(options), func(o option) bool { return !strings.Contains(strings.ToLower(o.text), strings.ToLower(query)) })
	}
}

func (w *window) showFind() {
	const most = 200
	w.showChooser("Find", "Show", "a name or an ID", func(query string) []option {
		found := w.work.Find(query)
		var options []option
		for _, index := range found[:min(len(found), most)] {
			node := &w.work.Doc.Problem.Nodes[index]
			text := stopTitle(node)
			if node.Name != "" && node.Name != node.ID {
				text += " (" + node.ID + ")"
			}
			if route, _ := w.work.Locate(index); route >= 0 {
				text += fmt.Sprintf(", route %d", route+1)
			}
			options = append(options, option{text, func() { w.stops.pick(index) }})
		}
		return options
	})
}

// showRouteChoice lists the nearest routes, those that break no limit first.
func (w *window) showRouteChoice() {
	const most = 60
	type candidate struct {
		to      workspace.Target
		outcome *workspace.Outcome
	}
	stops, p, routes := w.selected(), w.work.Doc.Problem, w.work.Doc.Plan.Routes
	nearest, gaps := make([]int, len(routes)), make([]float64, len(routes))
	for i, route := range routes {
		nearest[i], gaps[i] = i, p.Distance(stops[0], slices.MinFunc(route.Stops, func(a, b int) int { return cmp.Compare(p.Distance(stops[0], a), p.Distance(stops[0], b)) }))
	}
	slices.SortStableFunc(nearest, func(a, b int) int { return cmp.Compare(gaps[a], gaps[b]) })
	var candidates []candidate
	for _, route := range append(nearest[:min(len(nearest), most, 5+3000/len(stops))], workspace.NewRoute) {
		outcome, err := w.work.Try(stops, workspace.Onto(route))
		if err != nil {
			w.showError(err)
			return
		}
		if route != w.selectedRoute() || outcome.Distance < -1e-9 { // else that is where they are
			candidates = append(candidates, candidate{workspace.Onto(route), outcome})
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		return cmp.Or(min(1, len(a.outcome.Route.Violations))-min(1, len(b.outcome.Route.Violations)), cmp.Compare(a.outcome.Distance, b.outcome.Distance))
	})
	var options []option
	for _, c := range candidates {
		options = append(options, option{strings.Join(w.describeOutcome(c.to, c.outcome), "   "), w.try(func() error { return w.work.Move(stops, c.to) })})
	}
	w.showChooser("Move "+w.work.Describe(stops), "Move", "type to narrow the list", narrowing(options))
}

func (w *window) showVehicleChoice() {
	route, p := w.selectedRoute(), w.work.Doc.Problem
	var options []option
	for i, v := range p.Fleet {
		text := cmp.Or(v.Name, fmt.Sprintf("Type %d", i+1))
		if len(v.Capacity) > 0 {
			text += ", " + p.FormatLoads(v.Capacity)
		}
		if len(p.Depots()) > 1 {
			text += ", from " + stopTitle(&p.Nodes[v.Depot])
		}
		if v.Count > 0 {
			text += fmt.Sprintf(": %d of %d free", max(0, v.Count-workspace.InUse(w.work.Doc.Plan, i)), v.Count)
		}
		options = append(options, option{text, w.try(func() error { return w.work.SetVehicle(route, i) })})
	}
	w.showChooser(fmt.Sprintf("Vehicle of route %d", route+1), "Change", "type to narrow the list", narrowing(options))
}
