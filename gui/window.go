// Package gui is Beamroute's window. Its panels only present: what is open, and
// every change to it, is the business of the workspace package.
package gui

import (
	"context"
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"beamroute/assets"
	"beamroute/gui/internal/filedialog"
	"beamroute/gui/internal/workspace"
)

var icon = fyne.NewStaticResource("icon.png", assets.Icon)

// Run opens the window, on a file if path is not empty, and returns when it is closed.
func Run(app fyne.App, path string) {
	w := newWindow(app, system{post: fyne.Do, choose: filedialog.Show, recovery: workspace.NewRecovery(filepath.Join(app.Storage().RootURI().Path(), "recovery"))})
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	app.Lifecycle().SetOnStarted(func() {
		w.offerRecovery(func() {
			if path != "" {
				w.openPath(path)
			}
		})
		go func() {
			for ticks := time.Tick(time.Second); ctx.Err() == nil; <-ticks {
				w.post(w.autosave)
			}
		}()
	})
	w.ShowAndRun()
	w.work.Close()
	w.work.WaitForFiles()
}

// system is what the window asks of the desktop. Tests bring their own.
type system struct {
	post     func(func())
	choose   func(filedialog.Request, func(path string, err error))
	recovery *workspace.Recovery
	// cacheFolder is empty for the user's own.
	cacheFolder string
}

type window struct {
	fyne.Window
	system
	app      fyne.App
	settings settings
	work     *workspace.Workspace

	menus    *menus
	toolbar  *toolbar
	welcome  *welcome
	notice   *notice
	mapView  *mapView
	progress *progressChart
	compare  *compareBar
	timeline *timeline
	lower    *lowerPanel
	totals   *totals
	routes   *routeList
	stops    *stopList
	status   *statusBar
	// desk holds the panels that show a problem.
	desk fyne.CanvasObject
	// sheets are the open dialogs, the topmost last.
	sheets []*sheet
	// importKey finds the answers for the open list.
	importKey string
	autosaved time.Time
}

func newWindow(app fyne.App, sys system) *window {
	w := &window{app: app, system: sys, settings: loadSettings(app.Preferences())}
	app.SetIcon(icon)
	app.Settings().SetTheme(calmTheme{theme.DefaultTheme(), w.settings.Appearance})
	w.Window = app.NewWindow("Beamroute")
	w.work = workspace.New(workspace.Host{Post: w.post, Changed: w.refresh, Solved: w.onSolved, Failed: w.showError})
	w.assemble()
	w.SetMaster()
	w.SetPadded(false)
	w.Resize(fyne.NewSize(w.settings.Width, w.settings.Height))
	w.SetOnDropped(w.onDropped)
	w.SetCloseIntercept(w.onQuit)
	w.Canvas().SetOnTypedKey(w.onTypedKey)
	w.Canvas().SetOnTypedRune(w.mapView.TypedRune)
	app.Settings().AddListener(func(fyne.Settings) { w.post(w.restyle) })
	w.refresh()
	return w
}

func (w *window) assemble() {
	w.toolbar, w.welcome, w.notice, w.status = newToolbar(w), newWelcome(w), newNotice(), newStatusBar(w.work)
	w.mapView, w.progress, w.compare = newMapView(w), newProgressChart(w.work), newCompareBar(w.work)
	w.totals, w.routes, w.stops = newTotals(w.work), newRouteList(w), newStopList(w)
	w.timeline = newTimeline(w)
	w.lower = newLowerPanel(w)
	w.menus = newMenus(w)

	lists := container.NewVSplit(w.routes.content, w.stops.content)
	lists.Offset = 0.56
	side := flush(flush(nil, widget.NewSeparator(), nil, w.totals.content), nil, nil, lists)
	mapAndCharts := container.NewVSplit(w.mapView, w.lower.content)
	mapAndCharts.Offset = 0.75
	left := flush(w.notice.content, nil, nil, mapAndCharts)
	w.notice.onResize = func() { left.Layout.Layout(nil, left.Size()) }
	w.desk = flush(nil, nil, atLeast(sideWidth, 0, side), flush(nil, nil, widget.NewSeparator(), left))
	w.SetContent(flush(
		flush(nil, widget.NewSeparator(), nil, w.toolbar.content),
		flush(widget.NewSeparator(), nil, nil, w.status.content),
		nil, container.NewStack(w.welcome.content, w.desk)))
}

// refresh brings every panel up to date with the workspace.
func (w *window) refresh() {
	title := "Beamroute"
	if w.work.IsOpen() {
		title = w.work.Name + " – Beamroute"
	}
	if w.work.Modified() {
		title = "*" + title
	}
	if w.Title() != title {
		w.SetTitle(title)
	}
	setShown(w.welcome.content, !w.work.IsOpen())
	setShown(w.desk, w.work.IsOpen())
	w.menus.refresh()
	w.toolbar.refresh()
	w.status.refresh()
	if w.work.IsOpen() {
		w.mapView.refresh()
		w.lower.refresh()
		w.totals.refresh()
		w.routes.refresh()
		w.stops.refresh()
	}
}

// restyle repaints what the theme does not reach by itself.
func (w *window) restyle() {
	w.welcome.refresh()
	w.notice.restyle()
	w.refresh()
}

func (w *window) saveSettings() { w.settings.save(w.app.Preferences()) }

func (w *window) setAppearance(choice appearance) {
	w.settings.Appearance = choice
	w.saveSettings()
	w.app.Settings().SetTheme(calmTheme{theme.DefaultTheme(), choice})
	w.restyle()
}

func (w *window) onQuit() {
	if !w.asking() {
		w.unlessWorkIsLost(w.quit)
	}
}

func (w *window) quit() {
	w.recovery.Close()
	size := w.Canvas().Size()
	w.settings.Width, w.settings.Height = size.Width, size.Height
	w.saveSettings()
	w.work.Close()
	w.Close()
}

// onTypedKey takes the keys that no focused widget wants.
func (w *window) onTypedKey(key *fyne.KeyEvent) {
	if w.asking() {
		w.sheets[len(w.sheets)-1].typedKey(key)
		return
	}
	w.mapView.TypedKey(key)
}
