package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/mutate"
	"github.com/probegoal/pgtest/internal/report"
)

func init() { register(newMutateCommand) }

func newMutateCommand() *cobra.Command {
	var (
		f               selectFlags
		what            mutate.Options
		format          string
		strict, verbose bool
	)
	cmd := &cobra.Command{
		Use:   "mutate [PATH...]",
		Short: "List the small grammar changes that no suite would notice",
		Long: `Mutate makes one small change to the grammar at a time, in memory: it waives a rule,
drops or flips a feature, loosens a selection or removes a frame. It reruns the cases
that the change could affect, and lists the changes after which they all still pass.`,
		Example: `  pgtest mutate
  pgtest mutate suites/passives.yaml --section heads,classes --no-goldens`,
		RunE: onPaths(func(cmd *cobra.Command, paths []string) error {
			for _, name := range what.Sections {
				if err := (choice{new(string), mutate.Sections}).Set(name); err != nil {
					return fmt.Errorf("--section %q: %w", name, err)
				}
			}
			opts, err := f.options()
			if err != nil {
				return err
			}
			if opts.Progress == nil {
				opts.Progress = logProgress(cmd.ErrOrStderr())
			}
			plan, err := mutate.Load(paths, opts)
			if err != nil {
				return err
			}
			r := mutate.Run(plan, what)
			if r.Cases == 0 {
				fmt.Fprintln(cmd.ErrOrStderr(), "no case that passes was found, so nothing could notice a change; to see why: pgtest run")
				return errFailed
			}
			err = mutate.Formats[format](cmd.OutOrStdout(), r, report.Options{Color: colorful(os.Stdout), Verbose: verbose})
			if quietly(err) == nil && strict && len(r.Survivors()) > 0 {
				return errFailed
			}
			return err
		}),
	}
	f.add(cmd)
	flags := cmd.Flags()
	flags.StringSliceVar(&what.Sections, "section", nil, "mutate only these `SECTIONS`: "+strings.Join(mutate.Sections, ", "))
	complete(cmd, "section", mutate.Sections)
	flags.BoolVar(&what.Inherited, "inherited", false, "also mutate what your lexicon takes from an embedded one")
	flags.BoolVar(&what.NoGoldens, "no-goldens", false, "count only a failed expectation as noticing, and not a changed golden")
	flags.BoolVar(&strict, "strict", false, "exit 1 if a change survives")
	flags.BoolVarP(&verbose, "verbose", "v", false, "also list the changes that are noticed, each with its case")
	choiceFlag(cmd, &format, "format", "output format", report.Names(mutate.Formats)...)
	return cmd
}

// logProgress writes a line now and then, for a log that can show no bar.
func logProgress(w io.Writer) func(done, total int) {
	last := time.Now()
	return func(done, total int) {
		if time.Since(last) > 10*time.Second {
			last = time.Now()
			fmt.Fprintf(w, "progress: %d of %d\n", done, total)
		}
	}
}
