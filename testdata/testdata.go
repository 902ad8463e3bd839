// Package testdata finds the files that tests read. It is for tests only.
package testdata

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Path returns the path of one of our own files, below this folder.
func Path(name string) string {
	_, here, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(here), name)
}

// Shared returns the path of outside data, which lives in the folder "shared"
// beside the repository, or in $BEAMROUTE_SHARED. Where that is absent the test
// is skipped, except in CI, where it fails.
func Shared(tb testing.TB, name string) string {
	tb.Helper()
	root := os.Getenv("BEAMROUTE_SHARED")
	if root == "" {
		root = Path("../../shared")
	}
	path := filepath.Join(root, name)
	if _, err := os.Stat(path); err != nil && os.Getenv("CI") != "" {
		tb.Fatalf("CI needs the shared data: %v", err)
	} else if err != nil {
		tb.Skipf("needs %s from the shared data; set BEAMROUTE_SHARED to its folder", name)
	}
	return path
}

// Write puts content into a file in a temporary folder and returns its path.
func Write(tb testing.TB, name, content string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}
