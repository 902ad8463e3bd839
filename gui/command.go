package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// command is a menu entry with its key and the conditions on it.
type command struct {
	label    string
	shortcut fyne.Shortcut
	run      func()
	// enabled and checked may be nil.
	enabled, checked func() bool
	submenu          func() *fyne.Menu
}

// separator is the zero command.
var separator command

func ctrl(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

func ctrlShift(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

func (c command) allowed() bool { return c.enabled == nil || c.enabled() }

func (c command) item() *fyne.MenuItem {
	if c.label == "" {
		return fyne.NewMenuItemSeparator()
	}
	item := &fyne.MenuItem{Label: c.label, Shortcut: c.shortcut, IsQuit: c.label == "Quit"}
	if c.submenu != nil {
		item.ChildMenu = c.submenu()
	} else {
		item.Action = func() {
			if c.allowed() { // a shortcut reaches even a disabled item
				c.run()
			}
		}
	}
	c.update(item)
	return item
}

// update reports whether it changed the item.
func (c command) update(item *fyne.MenuItem) bool {
	disabled, checked := !c.allowed(), c.checked != nil && c.checked()
	changed := item.Disabled != disabled || item.Checked != checked
	item.Disabled, item.Checked = disabled, checked
	return changed
}

func menuOf(label string, commands ...command) *fyne.Menu {
	menu := fyne.NewMenu(label)
	for _, c := range commands {
		menu.Items = append(menu.Items, c.item())
	}
	return menu
}
