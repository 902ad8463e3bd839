package format

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"beamroute/solver/format/internal/text"
)

// WriteFile writes a file atomically: whatever goes wrong, a file that was at
// path stays whole. It follows a link and keeps the file's permissions.
func WriteFile(path string, write func(io.Writer) error) error {
	if err := replace(path, write); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, text.Cause(err))
	}
	return nil
}

func replace(path string, write func(io.Writer) error) (err error) {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, statError := os.Stat(path)
	switch {
	case statError != nil:
	case !old.Mode().IsRegular():
		return errors.New("it is not an ordinary file")
	case old.Mode().Perm()&0o222 == 0:
		return fs.ErrPermission // a rename would get around the protection
	}
	draft, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".beamroute-"+rand.Text()[:8]+".tmp"), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			_, _ = draft.Close(), os.Remove(draft.Name()) // the first error is the one to report
		}
	}()
	if statError == nil {
		_ = draft.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	buffer := bufio.NewWriter(draft)
	if err := write(buffer); err != nil {
		return err
	}
	for _, step := range []func() error{buffer.Flush, draft.Sync, draft.Close} {
		if err := step(); err != nil {
			return err
		}
	}
	return os.Rename(draft.Name(), path)
}
