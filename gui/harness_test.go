package gui

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"beamroute/gui/internal/filedialog"
	"beamroute/gui/internal/workspace"
	"beamroute/testdata"
)

var samplePath = testdata.Path("../assets/samples/length-limit.vrp")

// user drives a window from the test's goroutine, which stands in for Fyne's.
type user struct {
	*window
	t      *testing.T
	posted chan func()
	// answer is what the next file dialog returns; asked is the last one shown.
	answer string
	asked  filedialog.Request
}

func newUser(t *testing.T) *user {
	t.Helper()
	u := &user{t: t, posted: make(chan func(), 4096)}
	u.window = newWindow(test.NewTempApp(t), system{
		cacheFolder: t.TempDir(),
		recovery:    workspace.NewRecovery(t.TempDir()),
		post:        func(f func()) { u.posted <- f },
		choose:      func(request filedialog.Request, done func(string, error)) { u.asked = request; done(u.answer, nil) },
	})
	u.settings.Seconds, u.settings.Threads = 3600, 1 // tests stop a search on what it shows, never on the clock
	u.Resize(fyne.NewSize(1024, 700))
	t.Cleanup(func() { u.work.Close(); u.work.Wait() })
	return u
}

func (u *user) until(done func() bool) {
	for !done() {
		(<-u.posted)()
	}
}

// settle lets all background work end and be heard.
func (u *user) settle() {
	for u.work.Wait(); len(u.posted) > 0; u.work.Wait() {
		(<-u.posted)()
	}
}

func (u *user) openFile(path string) {
	u.answer = path
	u.menu("File", "Open…")
	u.settle()
}

func (u *user) solveBriefly() {
	test.Tap(u.toolbar.solve)
	u.until(func() bool { return u.work.Search.Tracks[0].Report != nil })
	u.work.Stop()
	u.settle()
}

func (u *user) menu(path ...string) {
	u.t.Helper()
	menus := u.MainMenu().Items
	menu := menus[slices.IndexFunc(menus, func(m *fyne.Menu) bool { return m.Label == path[0] })]
	for i, label := range path[1:] {
		opens := i+2 < len(path)
		at := slices.IndexFunc(menu.Items, func(item *fyne.MenuItem) bool {
			return strings.HasPrefix(item.Label, label) && (item.ChildMenu != nil) == opens
		})
		if at < 0 || menu.Items[at].Disabled {
			u.t.Fatalf("the menu offers no %q", path)
		}
		if item := menu.Items[at]; item.ChildMenu == nil {
			item.Action()
		} else {
			menu = item.ChildMenu
		}
	}
}

func find[T fyne.CanvasObject](root fyne.CanvasObject) []T {
	var found []T
	for _, object := range test.LaidOutObjects(root) {
		if match, ok := object.(T); ok && object.Visible() {
			found = append(found, match)
		}
	}
	return found
}

func (u *user) dialog() fyne.CanvasObject {
	u.t.Helper()
	if !u.asking() {
		u.t.Fatal("no dialog is open")
	}
	return u.sheets[len(u.sheets)-1].popUp.Content
}

func (u *user) wantDialog(want string) {
	u.t.Helper()
	var text string
	for _, label := range find[*widget.Label](u.dialog()) {
		text += label.Text + "\n"
	}
	if !strings.Contains(text, want) {
		u.t.Fatalf("the dialog says %q, want %q", text, want)
	}
}

func (u *user) pressIn(root fyne.CanvasObject, label string) {
	u.t.Helper()
	for _, button := range find[*widget.Button](root) {
		if strings.HasPrefix(button.Text, label) && !button.Disabled() {
			test.Tap(button)
			return
		}
	}
	u.t.Fatalf("there is no button %q", label)
}

func (u *user) press(label string) { u.t.Helper(); u.pressIn(u.dialog(), label) }

func (u *user) fill(label, text string) {
	u.t.Helper()
	for _, form := range find[*widget.Form](u.dialog()) {
		for _, item := range form.Items {
			if entry, ok := item.Widget.(*field); ok && strings.HasPrefix(item.Text, label) {
				entry.SetText(text)
				return
			}
		}
	}
	u.t.Fatalf("there is no field %q", label)
}

func (u *user) positionOf(node int) fyne.Position {
	at := u.mapView.view().Pixel(u.work.Layout.Points[node])
	return fyne.NewPos(float32(at.X), float32(at.Y))
}
