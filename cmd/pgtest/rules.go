package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/suite"
)

func init() { register(newRulesCommand) }

func newRulesCommand() *cobra.Command {
	var (
		g      grammarFlags
		format string
	)
	cmd := &cobra.Command{
		Use:   "rules [ID]",
		Short: "List the rules, each with its statement, source and example",
		Long:  "Rules lists the rules of every engine. ID picks one rule, or a family such as move-box.",
		Example: `  pgtest rules
  pgtest rules move-box.prefer
  pgtest rules island`,
		ValidArgsFunction: completeRules,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) > 1 {
				return errors.New("rules takes one rule or family, such as move-box.prefer or island")
			}
			all, err := catalogues(g)
			if err == nil && len(args) == 1 {
				all, err = pickRules(all, args[0])
			}
			if err != nil {
				return err
			}
			return report.RuleFormats[format](cmd.OutOrStdout(), all)
		},
	}
	g.add(cmd)
	choiceFlag(cmd, &format, "format", "output format", report.Names(report.RuleFormats)...)
	return cmd
}

// catalogues returns the rules of the chosen engine, or else of all, with any
// that the lexicon adds.
func catalogues(g grammarFlags) ([]report.Catalogue, error) {
	names := check.EngineNames()
	if g.engine != "" {
		names = []string{g.engine}
	}
	var (
		all      []report.Catalogue
		grammars check.Grammars
	)
	for _, name := range names {
		grammar, err := grammars.Get(check.Project(), g.lexicon, name)
		if err != nil {
			return nil, err
		}
		all = append(all, report.Catalogue{Engine: name, Rules: grammar.Engine.Rules()})
	}
	return all, nil
}

func pickRules(all []report.Catalogue, id string) ([]report.Catalogue, error) {
	family := strings.TrimRight(id, ".*") + "."
	var picked []report.Catalogue
	for _, c := range all {
		c.Rules = slices.DeleteFunc(slices.Clone(c.Rules), func(r engine.Rule) bool { return r.ID != id && !strings.HasPrefix(r.ID, family) })
		if len(c.Rules) > 0 {
			picked = append(picked, c)
		}
	}
	if len(picked) == 0 {
		return nil, fmt.Errorf("there is no rule %q%s; to list them: pgtest rules", id, spell.Hint(id, ruleIDs(all)))
	}
	return picked, nil
}

func ruleIDs(all []report.Catalogue) []string {
	var ids []string
	for _, c := range all {
		for _, r := range c.Rules {
			ids = append(ids, r.ID)
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

func completeRules(cmd *cobra.Command, _ []string, _ string) ([]string, cobra.ShellCompDirective) {
	all, err := catalogues(grammarFlags{cmd.Flag("lexicon").Value.String(), cmd.Flag("engine").Value.String()})
	if err != nil {
		return nil, cobra.ShellCompDirectiveError
	}
	// A shell reads a completion a line, and prints it as it is.
	ids := slices.DeleteFunc(ruleIDs(all), func(id string) bool { return id != suite.Printable(id) })
	return ids, cobra.ShellCompDirectiveNoFileComp
}
