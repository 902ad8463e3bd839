package gui

import (
	"slices"

	"fyne.io/fyne/v2"
)

func (m *mapView) Tapped(event *fyne.PointEvent) {
	m.w.Canvas().Unfocus()
	node := m.nodeAt(event.Position)
	switch place := m.placing; {
	case place != nil:
		m.cancelGesture()
		place(event.Position)
	case node >= 0 && m.pressed.Modifier&(fyne.KeyModifierShift|fyne.KeyModifierShortcutDefault) != 0:
		others := slices.DeleteFunc(slices.Clone(m.w.selected()), func(other int) bool { return other == node })
		if len(others) == len(m.w.selected()) {
			others = append(others, node)
		}
		m.work.SelectNodes(others...)
	default:
		m.selectAt(event.Position)
	}
}

func (m *mapView) selectAt(position fyne.Position) {
	if node := m.nodeAt(position); node >= 0 {
		m.work.SelectNodes(node)
	} else if route := m.routeAt(position); route >= 0 {
		m.work.SelectRoute(route)
	} else {
		m.work.SelectNodes()
	}
}

func (m *mapView) TappedSecondary(event *fyne.PointEvent) {
	node := m.nodeAt(event.Position)
	if !slices.Contains(m.w.selected(), node) {
		m.selectAt(event.Position)
	}
	var here []command
	if at := m.pointAt(event.Position); node < 0 && m.w.isIdle() {
		here = []command{{label: "Add a stop here…", run: func() { m.w.showNewNode(at, false) }}, {label: "Add a depot here…", run: func() { m.w.showNewNode(at, true) }}}
	}
	m.tooltip.show(nil)
	m.w.showContextMenu(event.AbsolutePosition, here...)
}
