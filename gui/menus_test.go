package gui

import (
	"os"
	"path/filepath"
	"testing"
)

func TestSubmenusFollowThePlan(t *testing.T) {
	u := newUser(t)
	u.openFile(samplePath)
	u.solveBriefly()
	u.answer = filepath.Join(t.TempDir(), "monday.sol")
	u.menu("File", "Export", "CVRPLIB solution")
	u.settle()
	if _, err := os.Stat(u.answer); err != nil {
		t.Error(err)
	}
}
