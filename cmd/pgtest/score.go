package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/score"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

func init() { register(scoreCommand) }

type scorer struct {
	input        datasetFlags
	grammar      grammarFlags
	grammars     check.Grammars
	options      score.Options
	format, part string
}

func scoreCommand() *cobra.Command {
	var s scorer
	cmd := &cobra.Command{
		Use:   "score PATH...",
		Short: "Measure accuracy on datasets or suites",
		Long: `Score parses every sentence of a dataset or a suite, and reports how many
verdicts are right, overall and by phenomenon. The verdict unknown is always
wrong. It reads whatever import reads, and touches no golden.`,
		Example: `  pgtest score blimp/data cola/in_domain_dev.tsv
  pgtest score suites/ --misses
  pgtest score judgments.csv --part held-out --format json`,
		RunE: onPaths(s.run),
	}
	choiceFlag(cmd, &s.format, "format", "the output format", "text", "json")
	choiceFlag(cmd, &s.part, "part", "the part of each file to score", string(score.All), string(score.Dev), string(score.HeldOut))
	cmd.Flags().BoolVar(&s.options.Misses, "misses", false, "list the errors, grouped by the rule blamed")
	cmd.Flags().BoolVar(&s.options.Reasons, "reasons", false, "count the rules that reject the bad sentences")
	cmd.Flags().BoolVar(&s.options.Graded, "graded", false, "also compare penalties: forced choice in pairs, and correlation with ratings")
	s.input.keepUnjudged = true
	s.input.add(cmd)
	s.grammar.add(cmd)
	return cmd
}

// A scoreSet is the sentences at one path, each with its grammar.
type scoreSet struct {
	about    score.About
	items    []score.Item
	grammars []*check.Grammar
}

func (s *scorer) run(cmd *cobra.Command, paths []string) error {
	if len(paths) == 0 {
		return fmt.Errorf("score needs a dataset or a suite: pgtest score %s/", check.SuitesDir)
	}
	sets := make([]scoreSet, len(paths))
	for i, path := range paths {
		if err := s.load(cmd, path, &sets[i]); err != nil {
			return err
		}
	}
	reports := make([]score.Report, len(sets))
	for i, set := range sets {
		outcomes := make([]score.Outcome, len(set.items))
		check.Each(len(outcomes), runProgress(), func(j int) {
			outcomes[j] = score.Judge(set.grammars[j].Engine, &set.items[j], s.options)
		})
		reports[i] = score.Summarize(set.about, outcomes, s.options)
	}
	if s.format == "json" {
		return score.WriteJSON(cmd.OutOrStdout(), reports)
	}
	return score.WriteText(cmd.OutOrStdout(), reports)
}

func (s *scorer) load(cmd *cobra.Command, path string, set *scoreSet) error {
	set.about = score.About{Path: path, Part: score.Part(s.part)}
	files, err := check.YAMLFiles(path, true)
	if err != nil {
		return err
	}
	if s.input.from == "" && slices.ContainsFunc(files, yamlfile.IsYAML) {
		if s.input.alternate != "" {
			return fmt.Errorf("%s: --alternate is for datasets; a suite names its pairs with pair", path)
		}
		err = s.loadSuites(path, set)
	} else {
		err = s.loadDataset(cmd, path, set)
	}
	if len(set.items) > 0 && !slices.ContainsFunc(set.items, func(it score.Item) bool { return it.Judgment == suite.Bad || it.Unjudged }) {
		warnNothingBad(cmd, path, set.about.Format)
	}
	switch {
	case err != nil || len(set.items) > 0:
		return err
	case set.about.Part == score.HeldOut:
		return fmt.Errorf("%s: nothing is held out, since that starts at the 81st record of a file", path)
	}
	return fmt.Errorf("%s: no sentence to score", path)
}

func (s *scorer) loadSuites(path string, set *scoreSet) error {
	places, err := check.Find([]string{path})
	if err != nil {
		return err
	}
	set.about.Format = "suite"
	for _, place := range places {
		loaded, err := suite.Load(place.File)
		if err != nil {
			return err
		}
		g, err := s.grammars.For(place, loaded, s.grammar.lexicon, s.grammar.engine)
		if err != nil {
			return err
		}
		items := score.FromSuite(loaded)
		if len(places) > 1 {
			for i := range items {
				items[i].Phenomenon = cmp.Or(items[i].Phenomenon, loaded.Name)
			}
		}
		set.add(items, g)
	}
	return nil
}

func (s *scorer) loadDataset(cmd *cobra.Command, path string, set *scoreSet) error {
	d, err := s.input.read(cmd, path)
	if err != nil {
		return err
	}
	for _, remark := range d.Remarks() {
		cmd.PrintErrln(report.Inert(remark))
	}
	g, err := s.grammars.Get(check.Project(), s.grammar.lexicon, s.grammar.engine)
	if err != nil {
		return err
	}
	set.about.Format, set.about.Skipped = d.Format, len(d.Skipped)
	set.add(score.FromDataset(d), g)
	return nil
}

func (set *scoreSet) add(items []score.Item, g *check.Grammar) {
	items = set.about.Part.Select(items)
	if set.items == nil {
		set.items = items // a dataset is one large part, and not worth copying
	} else {
		set.items = append(set.items, items...)
	}
	set.grammars = append(set.grammars, slices.Repeat([]*check.Grammar{g}, len(items))...)
	set.about.Lexicon, set.about.Engine = listWith(set.about.Lexicon, g.Origin), listWith(set.about.Engine, g.Engine.Name())
}

// listWith adds name to a list separated by commas, unless it is there.
func listWith(list, name string) string {
	if slices.Contains(strings.Split(list, ", "), name) {
		return list
	}
	return strings.TrimPrefix(list+", "+name, ", ")
}
