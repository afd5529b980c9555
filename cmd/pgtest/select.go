package main

import (
	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/check"
)

// selectFlags holds the flags that pick a grammar and cases.
type selectFlags struct {
	grammarFlags
	pattern string
	tags    []string
}

func (f *selectFlags) add(cmd *cobra.Command) {
	f.grammarFlags.add(cmd)
	cmd.Flags().StringVar(&f.pattern, "run", "", "select the cases whose id or sentence matches `REGEX`")
	cmd.Flags().StringSliceVar(&f.tags, "tag", nil, "select the cases with this `TAG` or phenomenon; repeat it for any of several")
}

func (f *selectFlags) options() (check.Options, error) {
	selected, err := check.Filter(f.pattern, f.tags)
	return check.Options{Lexicon: f.lexicon, Engine: f.engine, Select: selected, Progress: runProgress()}, err
}
