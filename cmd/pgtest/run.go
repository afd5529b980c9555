package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/page"
	"github.com/probegoal/pgtest/internal/report"
)

func init() { register(newRunCommand) }

type runFlags struct {
	selectFlags
	shard                  check.Shard
	format, html           string
	update, verbose, watch bool
}

func newRunCommand() *cobra.Command {
	var f runFlags
	cmd := &cobra.Command{
		Use:        "run [PATH...]",
		SuggestFor: []string{"check", "test", "update", "watch"},
		Short:      "Check suites against their expectations and their goldens",
		Long: `Run checks the suites in the given files and folders, or else in suites/.
It exits 1 if a case fails, a golden differs or is missing, or no case is found.`,
		Example: `  pgtest run
  pgtest run suites/passives.yaml --tag passive
  pgtest run --update
  pgtest run --html report.html
  pgtest run --shard 2/4 --format junit > junit.xml
  pgtest run --watch`,
		RunE: onPaths(f.run),
	}
	f.add(cmd)
	flags := cmd.Flags()
	flags.BoolVar(&f.update, "update", false, "rewrite the goldens of the selected cases")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "show every failure, change, todo and suite")
	flags.BoolVar(&f.watch, "watch", false, "run again on every save, and show only what changed")
	flags.Var(&f.shard, "shard", "run only part I of N, split by case id")
	flags.StringVar(&f.html, "html", "", "also write a page with trees and derivations to `FILE`")
	choiceFlag(cmd, &f.format, "format", "output format", report.Names(report.RunFormats)...)
	return cmd
}

func (f *runFlags) run(cmd *cobra.Command, paths []string) error {
	opts, err := f.options()
	if err != nil {
		return err
	}
	opts.Shard, opts.Update = f.shard, f.update
	if f.pattern != "" {
		opts.SelectFlags = append(opts.SelectFlags, "--run", f.pattern)
	}
	for _, tag := range f.tags {
		opts.SelectFlags = append(opts.SelectFlags, "--tag", tag)
	}
	style := report.Options{Color: colorful(os.Stdout), Verbose: f.verbose}
	if f.watch {
		if f.update || f.format != "text" || f.html != "" {
			return errors.New("--watch only shows changes, as text; leave out --update, --format and --html")
		}
		return watch(cmd.Context(), cmd.OutOrStdout(), paths, opts, style)
	}
	if err := page.CheckPath(f.html); err != nil {
		return err
	}
	plan, err := check.Load(paths, opts)
	if err != nil {
		return err
	}
	run, err := plan.Run()
	if err != nil || f.format != "text" && f.format != "json" { // no report will say what was recorded
		fmt.Fprint(cmd.ErrOrStderr(), report.Updates(run, report.Options{Verbose: f.verbose}))
	}
	if err != nil {
		return err
	}
	var pageErr error // the page comes first, since a closed pipe ends the program
	if f.html != "" {
		pageErr = report.RunPage(run).WriteFile(f.html)
	}
	if err := report.RunFormats[f.format](cmd.OutOrStdout(), run, style); quietly(err) != nil {
		return err
	}
	if pageErr != nil {
		return pageErr
	}
	if run.Failed() {
		return errFailed
	}
	return nil
}
