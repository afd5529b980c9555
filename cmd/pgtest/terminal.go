package main

import (
	"os"
	"strconv"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// colorful reports whether f is a terminal that wants colour.
func colorful(f *os.File) bool {
	return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(f.Fd())) && enableEscapes(f)
}

// terminalWidth returns COLUMNS, or else the width of f, or 0 if f is no terminal.
func terminalWidth(f *os.File) int {
	if columns, err := strconv.Atoi(os.Getenv("COLUMNS")); err == nil {
		return columns
	}
	width, _, err := term.GetSize(int(f.Fd()))
	if err != nil || os.Getenv("TERM") == "dumb" {
		return 0
	}
	if width == 0 { // a terminal that does not know its size
		return 80
	}
	return width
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
