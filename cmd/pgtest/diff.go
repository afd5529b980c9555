package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/diff"
	"github.com/probegoal/pgtest/internal/page"
	"github.com/probegoal/pgtest/internal/report"
)

func init() { register(newDiffCommand) }

func newDiffCommand() *cobra.Command {
	var (
		f            selectFlags
		paths        []string
		format, html string
		verbose      bool
	)
	cmd := &cobra.Command{
		Use:   "diff OLD [NEW]",
		Short: "Show what a grammar change did, and which edit did it",
		Long: `Diff runs the suites on disk under two grammars, and groups the cases that change
by the edit that is responsible. OLD and NEW are each a git revision or a lexicon;
NEW defaults to the files on disk. It exits 1 if a case broke.`,
		Example: `  pgtest diff HEAD
  pgtest diff main my-branch --format markdown
  pgtest diff old.yaml lexicons/grammar.yaml --suites suites/passives.yaml`,
		RunE: func(cmd *cobra.Command, sides []string) error {
			if len(sides) == 0 || len(sides) > 2 {
				return errors.New("diff takes OLD and perhaps NEW, each a git revision or a lexicon; --suites picks suites\nTo see what your uncommitted edits did: pgtest diff HEAD")
			}
			opts, err := f.options()
			if err != nil {
				return err
			}
			if err := page.CheckPath(html); err != nil {
				return err
			}
			r, err := diff.Compare(sides[0], append(sides, "")[1], paths, opts)
			if err != nil {
				return err
			}
			var pageErr error // the page comes first, since a closed pipe ends the program
			if html != "" {
				pageErr = r.Page().WriteFile(html)
			}
			style := report.Options{Color: colorful(os.Stdout), Verbose: verbose}
			if err := diff.Formats[format](cmd.OutOrStdout(), r, style); quietly(err) != nil {
				return err
			}
			if pageErr == nil && r.Failed() {
				return errFailed
			}
			return pageErr
		},
	}
	f.add(cmd)
	cmd.Flags().StringArrayVar(&paths, "suites", nil, "use the suites at `PATH` and not all of suites/; repeat it for several")
	cmd.Flags().StringVar(&html, "html", "", "also write a page with old and new trees side by side to `FILE`")
	cmd.Flags().BoolVarP(&verbose, "verbose", "v", false, "show every case, not a few of each group")
	choiceFlag(cmd, &format, "format", "output format", report.Names(diff.Formats)...)
	return cmd
}
