package main

import (
	"errors"
	"os"
	"os/signal"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/review"
)

func init() { register(newReviewCommand) }

func newReviewCommand() *cobra.Command {
	var (
		f         selectFlags
		by, since string
	)
	cmd := &cobra.Command{
		Use:   "review [PATH...]",
		Short: "Accept, reject or skip each golden change",
		Long: `Review steps through the changes to the goldens, and writes each as it is accepted,
so quitting or Ctrl-C loses nothing. In a git repository it groups them by the edit
that caused them. It exits 0 if pgtest run would now pass.`,
		RunE: onPaths(func(cmd *cobra.Command, paths []string) error {
			if !term.IsTerminal(int(os.Stdin.Fd())) {
				return errors.New(`review asks questions, so it needs a terminal. Without one:
  to see the changes:  pgtest run, or by cause: pgtest diff HEAD
  to accept them all:  pgtest run --update
  to accept some:      pgtest run --update --run REGEX`)
			}
			if f.lexicon != "" {
				return errors.New("goldens record each suite's own lexicon; to see what another would change: pgtest diff HEAD LEXICON")
			}
			opts, err := f.options()
			if err != nil {
				return err
			}
			plan, err := check.Load(paths, opts)
			if err != nil {
				return err
			}
			run, err := plan.Run()
			if err != nil {
				return err
			}
			s := review.Session{In: os.Stdin, Out: cmd.OutOrStdout(), Style: report.Options{Color: colorful(os.Stdout)}, ByCase: by == "case"}
			// A project need not be in git, and its changes are then grouped by symptom.
			if s.Causes, err = review.FindCauses(run, since, s.Style); err != nil && cmd.Flags().Changed("since") {
				return err
			}
			ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
			defer stop()
			ok, err := s.Review(ctx, run)
			if err == nil && !ok {
				return errFailed
			}
			return err
		}),
	}
	f.add(cmd)
	cobra.CheckErr(cmd.Flags().MarkHidden("lexicon"))
	choiceFlag(cmd, &by, "by", "what each question is about", "group", "case")
	cmd.Flags().StringVar(&since, "since", "HEAD", "look for causes among the edits since this `REVISION` or lexicon")
	return cmd
}
