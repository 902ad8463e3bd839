package gui

import (
	"fmt"
	"time"

	"beamroute/solver/format"
)

var savedWork = exportKind{"Beamroute work", format.SavedEnding[1:]}

func (w *window) onSave()   { w.save(w.work.SavePath(), func() {}) }
func (w *window) onSaveAs() { w.save("", func() {}) }

// save asks where if the path is empty, and calls then once the file is written.
func (w *window) save(path string, then func()) {
	if path == "" {
		w.chooseTarget(savedWork, w.stem(), func(path string) { w.save(path, then) })
		return
	}
	w.work.Save(path, w.settings.saved(), func() {
		w.noteRecent(path)
		w.status.flash("Saved")
		w.autosave()
		then()
	})
}

// unlessWorkIsLost runs an action that closes what is open, after asking about unsaved work.
func (w *window) unlessWorkIsLost(action func()) {
	if !w.work.Modified() {
		action()
		return
	}
	w.ask("Save the changes?", w.work.Name+" has changes that are not saved.",
		choice{"Cancel", nil}, choice{"Discard", action}, choice{"Save", func() { w.save(w.work.SavePath(), action) }})
}

// autosave is called about once a second. During a search, whose plan changes
// all the time, it writes less often.
func (w *window) autosave() {
	if w.work.Solving() && time.Since(w.autosaved) < 5*time.Second {
		return
	}
	w.autosaved = time.Now()
	w.work.Autosave(w.recovery, w.settings.saved(), func(err error) {
		w.notice.warn([]string{"The safety copy of your work failed, so save it yourself. " + sentence(err.Error())})
	})
}

// offerRecovery asks about work that a crash left behind, and otherwise carries on.
func (w *window) offerRecovery(carryOn func()) {
	rescue := w.recovery.Orphan()
	if rescue == nil {
		carryOn()
		return
	}
	question := fmt.Sprintf("Beamroute ended before %s was saved. A copy from %s has been kept.", rescue.Name, rescue.When.Format("15:04 on 2 January"))
	w.ask("Recover your work?", question,
		choice{"Later", func() { rescue.Release(); carryOn() }},
		choice{"Discard", func() { rescue.Discard(); w.offerRecovery(carryOn) }},
		choice{"Recover", func() { w.openThen(rescue.Source(), func() { w.recovery.Adopt(rescue, w.work.Doc) }) }})
}
