package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// showForm keeps the dialog open, with the reason, for as long as submit fails.
func (w *window) showForm(title string, body fyne.CanvasObject, submit func() error) *sheet {
	return w.showWideForm(title, dialogWidth, body, submit)
}

func (w *window) showWideForm(title string, width float32, body fyne.CanvasObject, submit func() error) *sheet {
	var s *sheet
	s = w.newSheet(title, width, body, choice{"Cancel", func() { s.close() }}, choice{"Apply", func() {
		if err := submit(); err != nil {
			s.complain(err)
		} else {
			s.close()
		}
	}})
	w.Canvas().FocusNext()
	return s
}

// field is an entry that passes Escape and Enter on to its dialog.
type field struct {
	widget.Entry
	w *window
	// onArrow, if set, takes the up and down keys as -1 and 1.
	onArrow func(step int)
}

func (w *window) newField(text, placeholder string) *field {
	f := &field{w: w}
	f.ExtendBaseWidget(f)
	f.Text, f.PlaceHolder, f.Wrapping = text, placeholder, fyne.TextWrap(fyne.TextTruncateClip)
	return f
}

func (f *field) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape || key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter {
		f.w.onTypedKey(key)
		return
	}
	if step := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1}[key.Name]; step != 0 && f.onArrow != nil {
		f.onArrow(step)
		return
	}
	f.Entry.TypedKey(key)
}

// numberForm builds a form of numbers, and reads them all back.
type numberForm struct {
	*widget.Form
	w       *window
	readers []func() error
}

func (w *window) newNumberForm() *numberForm { return &numberForm{Form: widget.NewForm(), w: w} }

// addNumber shows zero as an empty field if there is a placeholder to explain it.
func addNumber[T int | uint64 | float64](form *numberForm, label, placeholder string, value *T) {
	text := numberText(float64(*value))
	if text == "" && placeholder == "" {
		text = "0"
	}
	entry := form.w.newField(text, placeholder)
	form.Append(label, entry)
	form.readers = append(form.readers, func() error {
		var typed typedValues
		number := typed.number(label, entry.Text)
		if *value = T(number); float64(*value) != number {
			typed.count(label, entry.Text)
		}
		return typed.err
	})
}

func (form *numberForm) read() error {
	for _, read := range form.readers {
		if err := read(); err != nil {
			return err
		}
	}
	return nil
}
