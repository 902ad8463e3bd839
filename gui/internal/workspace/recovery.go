package workspace

import (
	"crypto/rand"
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"beamroute/solver/format"
)

// Recovery keeps a copy of unsaved work in a folder. Each running program holds
// a lock on its own copy, so one that is not locked was left by a crash.
type Recovery struct {
	folder string
	own    Rescue
	// copied is the document last handed to the writer; busy, that it is not done.
	copied *format.Document
	busy   bool

	mutex  sync.Mutex
	closed bool
}

// Rescue is one copy of unsaved work.
type Rescue struct {
	Name string    `json:"name"`
	Path string    `json:"path"`
	When time.Time `json:"when"`

	stem string
	lock *flock.Flock
}

// NewRecovery touches nothing until there is work to keep.
func NewRecovery(folder string) *Recovery {
	stem := filepath.Join(folder, rand.Text()[:12])
	return &Recovery{folder: folder, own: Rescue{stem: stem, lock: flock.New(stem + ".lock")}}
}

// Autosave brings the copy up to date in the background: it holds the work if
// that is modified, and is gone otherwise.
func (w *Workspace) Autosave(r *Recovery, settings format.Settings, failed func(error)) {
	doc, about := w.Doc, Rescue{Name: w.Name, Path: w.Path, When: time.Now()}
	if !w.Modified() {
		doc = nil
	}
	if r.busy || doc == r.copied {
		return
	}
	r.busy, r.copied = true, doc
	var err error
	w.Background(func() error { err = guard(func() error { return r.write(doc, about, settings) }); return nil }, func() {
		if r.busy = false; err != nil {
			failed(err)
		}
	})
}

func (r *Recovery) write(doc *format.Document, about Rescue, settings format.Settings) error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if doc == nil || r.closed {
		r.own.Discard()
		return nil
	}
	if err := os.MkdirAll(r.folder, 0o700); err != nil {
		return err
	}
	if _, err := r.own.lock.TryLock(); err != nil {
		return err
	}
	return errors.Join(
		writeSaved(r.own.stem+format.SavedEnding, doc, settings),
		format.WriteFile(r.own.stem+".json", func(w io.Writer) error { return json.NewEncoder(w).Encode(about) }),
	)
}

// Close removes the copy: the user has saved the work, or given it up.
func (r *Recovery) Close() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.closed = true
	r.own.Discard()
}

// Orphan returns the latest copy that no running program owns, or nil. It is the
// caller's until Discard or Release.
func (r *Recovery) Orphan() *Rescue {
	files, _ := os.ReadDir(r.folder) // there need be no folder
	var found []*Rescue
	for _, file := range files {
		if name, isCopy := strings.CutSuffix(file.Name(), format.SavedEnding); isCopy {
			stem := filepath.Join(r.folder, name)
			rescue := &Rescue{Name: "Recovered work", stem: stem, lock: flock.New(stem + ".lock")}
			if about, err := os.ReadFile(stem + ".json"); err == nil {
				_ = json.Unmarshal(about, rescue) // the work opens without its name too
			}
			found = append(found, rescue)
		}
	}
	slices.SortFunc(found, func(a, b *Rescue) int { return b.When.Compare(a.When) })
	for _, rescue := range found {
		if locked, _ := rescue.lock.TryLock(); locked {
			return rescue
		}
	}
	return nil
}

// Release leaves the copy for another time.
func (c *Rescue) Release() { _ = c.lock.Unlock() }

// Discard deletes the copy. If that fails, it is offered again, which does no harm.
func (c *Rescue) Discard() {
	_, _ = os.Remove(c.stem+format.SavedEnding), os.Remove(c.stem+".json")
	c.Release()
	_ = os.Remove(c.stem + ".lock")
}

// Source opens the copy as unsaved work on its original file. Once it is open,
// pass it to Adopt.
func (c *Rescue) Source() Source {
	return Source{Name: c.Name, Path: c.Path, Unsaved: true, Read: func() (*format.Document, error) {
		return format.Open(c.stem+format.SavedEnding, format.Options{})
	}}
}

// Adopt makes an orphan this program's own copy, so that there is never a moment without one.
func (r *Recovery) Adopt(rescue *Rescue, doc *format.Document) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.own.Discard()
	r.own, r.copied = *rescue, doc
}
