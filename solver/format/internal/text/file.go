package text

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// ReadFile returns a file's bytes, refusing at once what is past limitMB. Its
// errors leave out the path, which callers put in front.
func ReadFile(path string, limitMB int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, Cause(err)
	}
	defer func() { _ = file.Close() }() // nothing was written
	limit := limitMB << 20
	tooLarge := fmt.Errorf("the file is larger than the limit of %d MB", limitMB)
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, errors.New("this is a folder, not a file")
	} else if err == nil && info.Size() > limit {
		return nil, tooLarge
	}
	// Pipes and devices have no size to check beforehand.
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	switch {
	case err != nil:
		return nil, Cause(err)
	case int64(len(data)) > limit:
		return nil, tooLarge
	case len(data) == 0:
		return nil, errors.New("the file is empty")
	}
	return data, nil
}

// Cause strips the operation and path from a file system error.
func Cause(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	if linkError, ok := errors.AsType[*os.LinkError](err); ok {
		return linkError.Err
	}
	return err
}
