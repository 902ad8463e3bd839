package main

import (
	"fmt"
	"io"
	"os"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"beamroute/solver"
	"beamroute/solver/format"
)

const barSteps = 1000

// progressBar is nil, and shows nothing, where standard error is no terminal.
// A bar that fails to draw is no reason to stop, so its errors are dropped.
type progressBar struct{ bar *progressbar.ProgressBar }

func newProgressBar(w io.Writer) *progressBar {
	if file, ok := w.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return nil
	}
	return &progressBar{progressbar.NewOptions(barSteps, progressbar.OptionSetWriter(w), progressbar.OptionSetWidth(24),
		progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false))}
}

func (b *progressBar) show(fraction float64, text string) {
	if b != nil {
		b.bar.Describe(text)
		_ = b.bar.Set(min(int(fraction*barSteps), barSteps-1))
	}
}

func (b *progressBar) clear() {
	if b != nil {
		_ = b.bar.Clear()
	}
}

func (b *progressBar) showSearch(doc *format.Document, options solver.Options, progress solver.Progress) {
	text := "searching"
	if progress.Report != nil {
		text = fmt.Sprintf("cost %.2f", progress.Report.Cost)
		if gap, ok := doc.Gap(progress.Report); ok {
			text += fmt.Sprintf(", gap %.2f%%", gap)
		}
	}
	fraction := 0.0
	if options.Time > 0 {
		fraction = progress.Elapsed.Seconds() / options.Time.Seconds()
	}
	if options.Iterations > 0 {
		fraction = max(fraction, float64(progress.Iterations)/float64(options.Iterations))
	}
	b.show(fraction, text)
}
