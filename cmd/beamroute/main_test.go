//go:build linux

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"beamroute/assets"
	"beamroute/solver/format"
	"beamroute/solver/vrp"
	"beamroute/testdata"
)

// exportedPlan exports through the real save dialog, and reads the CSV back.
func (d *desktop) exportedPlan(name string, p *vrp.Problem) vrp.Plan {
	d.t.Helper()
	path := filepath.Join(d.home, name)
	d.answerDialog("ctrl+e", "Save File", path)
	d.await("the CSV", func() bool { _, err := os.Stat(path + ".csv"); return err == nil })
	plan, _, err := format.ReadPlan(path+".csv", p)
	if err != nil {
		d.t.Fatal(err)
	}
	return plan
}

func TestTheRealWindowOpensSolvesAndExports(t *testing.T) {
	path := testdata.Path("../assets/samples/length-limit.vrp")
	doc, err := format.Open(path, format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	d := newDesktop(t)
	d.launch()
	d.answerDialog("ctrl+o", "Open File", path)
	d.focus("length-limit.vrp")
	d.xdotool("key", "ctrl+r")
	if report := testdata.Evaluate(t, doc.Problem, d.exportedPlan("plan", doc.Problem)); !report.Complete() {
		t.Errorf("the exported plan leaves %d unserved and breaks %d limits", len(report.Unserved), report.ViolationCount())
	}
}

func TestTheManifestAgreesWithTheProgram(t *testing.T) {
	manifest, err := os.ReadFile("../../FyneApp.toml")
	for _, line := range []string{`ID = "` + appID + `"`, `Version = "` + assets.Version + `"`} {
		if !strings.Contains(string(manifest), line) {
			t.Errorf("FyneApp.toml lacks %s (%v)", line, err)
		}
	}
}
