package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"time"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/report"
)

// watch runs the suites now and after every save, until Ctrl-C.
func watch(ctx context.Context, out io.Writer, paths []string, opts check.Options, style report.Options) error {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	failed := make(chan error, 1)
	go func() {
		var before *check.Run
		failed <- check.Watch(ctx, paths, opts, func(run *check.Run, err error) error {
			switch {
			case err != nil:
				_, err = fmt.Fprintln(os.Stderr, printable(err))
			case before == nil:
				before, err = run, report.RunFormats["text"](out, run, style)
			default:
				before, err = run, report.Since(out, before, run, style)
			}
			fmt.Fprintf(os.Stderr, "--- %s watching for changes; Ctrl-C stops\n", time.Now().Format(time.TimeOnly))
			return err
		})
	}()
	select { // a run writes nothing, so there is no need to wait for it
	case <-ctx.Done():
		return nil
	case err := <-failed:
		return err
	}
}
