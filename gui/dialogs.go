package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const dialogWidth = 460

// choice is a button of a dialog. Its action may be nil.
type choice struct {
	label  string
	action func()
}

// sheet is a modal dialog. Its first button also answers Escape, and its last
// one Enter.
type sheet struct {
	w       *window
	popUp   *widget.PopUp
	fault   *widget.Label
	buttons []*widget.Button
	width   float32
}

func (w *window) asking() bool { return len(w.sheets) > 0 }

// newSheet leaves closing to the choices' actions.
func (w *window) newSheet(title string, width float32, body fyne.CanvasObject, choices ...choice) *sheet {
	s := &sheet{w: w, width: width, fault: paragraph("")}
	s.fault.Importance, s.fault.Hidden = widget.DangerImportance, true
	row := container.NewHBox(layout.NewSpacer())
	for _, c := range choices {
		button := widget.NewButton(c.label, c.action)
		s.buttons = append(s.buttons, button)
		row.Add(atLeast(84, 0, button))
	}
	s.buttons[len(s.buttons)-1].Importance = widget.HighImportance
	heading := &widget.Label{Text: title, TextStyle: fyne.TextStyle{Bold: true}, SizeName: theme.SizeNameSubHeadingText, Truncation: fyne.TextTruncateEllipsis}
	s.popUp = widget.NewModalPopUp(padded(8, 12, container.NewBorder(heading, container.NewVBox(s.fault, padded(4, 4, row)), nil, nil, body)), w.Canvas())
	w.sheets = append(w.sheets, s)
	s.popUp.Show()
	s.fit()
	return s
}

// fit resizes twice, since wrapped text knows its height only once it has its width.
func (s *sheet) fit() {
	for range 2 {
		s.popUp.Resize(fyne.NewSize(s.width, s.popUp.MinSize().Height))
	}
}

func (s *sheet) close() {
	s.popUp.Hide()
	s.w.sheets = slices.DeleteFunc(s.w.sheets, func(other *sheet) bool { return other == s })
}

func (s *sheet) complain(err error) {
	if setShown(s.fault, err != nil); err != nil {
		s.fault.SetText(sentence(withoutFlags(err)))
	}
	s.fit()
}

func (s *sheet) typedKey(key *fyne.KeyEvent) {
	switch last := s.buttons[len(s.buttons)-1]; key.Name {
	case fyne.KeyEscape:
		s.buttons[0].OnTapped()
	case fyne.KeyReturn, fyne.KeyEnter:
		if !last.Disabled() {
			last.OnTapped()
		}
	default:
	}
}

// offer shows a dialog that any of its buttons closes.
func (w *window) offer(title string, width float32, body fyne.CanvasObject, choices ...choice) {
	var s *sheet
	for i, c := range choices {
		choices[i].action = func() {
			if s.close(); c.action != nil {
				c.action()
			}
		}
	}
	s = w.newSheet(title, width, body, choices...)
}

func (w *window) ask(title, question string, choices ...choice) {
	w.offer(title, dialogWidth, paragraph(question), choices...)
}

func (w *window) showError(err error) {
	w.ask("That did not work", sentence(withoutFlags(err)), choice{"OK", nil})
}

// report shows an error, if there is one.
func (w *window) report(err error) {
	if err != nil {
		w.showError(err)
	}
}
