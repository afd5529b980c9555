package main

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// colorful reports whether f is a terminal that wants colour.
func colorful(f *os.File) bool {
	return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(f.Fd()))
}

// runProgress returns a check.Options.Progress that draws a bar once a run has
// lasted half a second, or nil if standard error is no terminal.
func runProgress() func(done, total int) {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return nil
	}
	var (
		start time.Time
		bar   *progressbar.ProgressBar
	)
	return func(done, total int) {
		if start.IsZero() {
			start = time.Now()
		}
		if bar == nil && time.Since(start) > time.Second/2 {
			bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(os.Stderr), progressbar.OptionShowCount(),
				progressbar.OptionThrottle(time.Second/10), progressbar.OptionClearOnFinish())
		}
		if bar != nil {
			_ = bar.Set(done) // a bar that cannot be drawn is no reason to stop
		}
		if done == total {
			start, bar = time.Time{}, nil
		}
	}
}
