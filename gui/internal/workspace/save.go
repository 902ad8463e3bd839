package workspace

import (
	"io"
	"path/filepath"
	"strings"

	"beamroute/solver/format"
)

// Modified reports whether closing would lose work.
func (w *Workspace) Modified() bool { return w.Doc != w.saved }

// SavePath is the file that Save writes to, or empty if there is none yet.
func (w *Workspace) SavePath() string {
	if strings.EqualFold(filepath.Ext(w.Path), format.SavedEnding) {
		return w.Path
	}
	return ""
}

func writeSaved(path string, doc *format.Document, settings format.Settings) error {
	whole := *doc
	whole.Settings = &settings
	return format.WriteFile(path, func(w io.Writer) error { return format.WriteSaved(w, &whole) })
}

// Save writes the work as it is now, and then calls done. If that fails, the
// work stays open and modified.
func (w *Workspace) Save(path string, settings format.Settings, done func()) {
	doc, opening := w.Doc, w.openings
	w.Background(func() error { return writeSaved(path, doc, settings) }, func() {
		if w.openings == opening {
			w.Name, w.Path, w.saved = filepath.Base(path), path, doc
		}
		w.host.Changed()
		done()
	})
}
