package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/coverage"
	"github.com/probegoal/pgtest/internal/report"
)

func init() { register(newCoverageCommand) }

func newCoverageCommand() *cobra.Command {
	var (
		f                          selectFlags
		format                     string
		inherited, strict, verbose bool
	)
	cmd := &cobra.Command{
		Use:   "coverage [PATH...]",
		Short: "List the rules, classes and words that the suites never use",
		Long: `Coverage runs the given suites, or else those in suites/, and lists the rules that
decide no case and the definitions in your lexicon that no case is built from.`,
		RunE: onPaths(func(cmd *cobra.Command, paths []string) error {
			opts, err := f.options()
			if err != nil {
				return err
			}
			plan, err := check.Load(paths, opts)
			if err != nil {
				return err
			}
			r, err := coverage.Measure(plan, inherited)
			if err != nil {
				return err
			}
			if r.Cases == 0 {
				fmt.Fprintln(cmd.ErrOrStderr(), "no case was found")
				return errFailed
			}
			err = coverage.Formats[format](cmd.OutOrStdout(), r, report.Options{Color: colorful(os.Stdout), Verbose: verbose})
			if quietly(err) == nil && strict && !r.Complete() {
				return errFailed
			}
			return err
		}),
	}
	f.add(cmd)
	flags := cmd.Flags()
	flags.BoolVar(&inherited, "inherited", false, "also count what your lexicon takes from an embedded one")
	flags.BoolVar(&strict, "strict", false, "exit 1 if anything is unused")
	flags.BoolVarP(&verbose, "verbose", "v", false, "list everything that is unused, however much")
	choiceFlag(cmd, &format, "format", "output format", report.Names(coverage.Formats)...)
	return cmd
}
