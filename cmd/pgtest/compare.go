package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/compare"
	"github.com/probegoal/pgtest/internal/page"
	"github.com/probegoal/pgtest/internal/report"
)

func init() { register(newCompareCommand) }

type compareFlags struct {
	selectFlags
	style        compare.Options
	engines      []string
	format, html string
}

func newCompareCommand() *cobra.Command {
	var f compareFlags
	cmd := &cobra.Command{
		Use:   "compare [PATH...]",
		Short: "Run the same cases under every engine",
		Long: `Compare gives each engine's verdict and rule for the cases in the given suites, or
else in suites/, with disagreements first. Then it gives each engine's accuracy and
work. It reads no goldens, and exits 0 whatever the verdicts.`,
		Example: `  pgtest compare
  pgtest compare suites/core --disagreements
  pgtest compare --engine probe-goal,principles --run "likely to be awarded"
  pgtest compare --html engines.html`,
		RunE: onPaths(f.run),
	}
	f.addLexicon(cmd)
	flags := cmd.Flags()
	flags.StringSliceVar(&f.engines, "engine", nil, "compare only the engines with these `NAMES`, as in a,b")
	flags.StringVar(&f.pattern, "run", "", "select the cases whose id or sentence matches `REGEX`")
	flags.StringSliceVar(&f.tags, "tag", nil, "select the cases with this `TAG` or phenomenon; repeat it for any of several")
	flags.BoolVar(&f.style.OnlyDisagreements, "disagreements", false, "list only the cases on which the engines disagree")
	flags.StringVar(&f.html, "html", "", "also write a page with the engines' analyses side by side to `FILE`")
	complete(cmd, "engine", check.EngineNames())
	choiceFlag(cmd, &f.format, "format", "output format", report.Names(compare.Formats)...)
	return cmd
}

func (f *compareFlags) run(cmd *cobra.Command, paths []string) error {
	opts, err := f.options()
	if err != nil {
		return err
	}
	if err := page.CheckPath(f.html); err != nil {
		return err
	}
	r, err := compare.Run(paths, f.engines, opts)
	if err != nil {
		return err
	}
	if len(r.Cases) == 0 {
		fmt.Fprintln(cmd.ErrOrStderr(), "no case was found")
		return errFailed
	}
	var pageErr error // the page comes first, since a closed pipe ends the program
	if f.html != "" {
		pageErr = r.Page(f.style).WriteFile(f.html)
	}
	f.style.Color = colorful(os.Stdout)
	if err := compare.Formats[f.format](cmd.OutOrStdout(), r, f.style); quietly(err) != nil {
		return err
	}
	for _, p := range r.Panics {
		fmt.Fprintln(cmd.ErrOrStderr(), p)
	}
	if pageErr == nil && r.Panics != nil {
		return errFailed
	}
	return pageErr
}
