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
	submenu          func() []command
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

// boundItems holds the command behind each item of a menu and its submenus.
type boundItems map[*fyne.MenuItem]command

func (b boundItems) item(c command) *fyne.MenuItem {
	if c.label == "" {
		return fyne.NewMenuItemSeparator()
	}
	item := &fyne.MenuItem{Label: c.label, Shortcut: c.shortcut, IsQuit: c.label == "Quit"}
	if c.submenu != nil {
		item.ChildMenu = b.menu("", c.submenu())
	} else {
		item.Action = func() {
			if c.allowed() { // a shortcut reaches even a disabled item
				c.run()
			}
		}
	}
	c.update(item)
	b[item] = c
	return item
}

// update reports whether it changed the item.
func (c command) update(item *fyne.MenuItem) bool {
	disabled, checked := !c.allowed(), c.checked != nil && c.checked()
	changed := item.Disabled != disabled || item.Checked != checked
	item.Disabled, item.Checked = disabled, checked
	return changed
}

func (b boundItems) menu(label string, commands []command) *fyne.Menu {
	menu := fyne.NewMenu(label)
	for _, c := range commands {
		menu.Items = append(menu.Items, b.item(c))
	}
	return menu
}

// popUpMenu is for one showing, so nothing keeps it up to date.
func popUpMenu(commands []command) *fyne.Menu { return boundItems{}.menu("", commands) }
