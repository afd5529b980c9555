package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/spell"
)

// grammarFlags holds --lexicon and --engine. Each is empty unless it was given.
type grammarFlags struct {
	lexicon, engine string
}

func (g *grammarFlags) add(cmd *cobra.Command) {
	g.addLexicon(cmd)
	cmd.Flags().StringVar(&g.engine, "engine", "", "use the engine with this `NAME`: "+strings.Join(check.EngineNames(), ", "))
	complete(cmd, "engine", check.EngineNames())
}

func (g *grammarFlags) addLexicon(cmd *cobra.Command) {
	cmd.Flags().StringVar(&g.lexicon, "lexicon", "", "use the lexicon with this `NAME` or path")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("lexicon", completeLexicons))
}

// completeLexicons offers names, and leaves what begins no name to be completed as a path.
func completeLexicons(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
	names := slices.DeleteFunc(lexicon.Names(check.Project()), func(name string) bool { return !strings.HasPrefix(name, typed) })
	return names, cobra.ShellCompDirectiveDefault
}

// choiceFlag adds a flag that takes one of choices, and completes them in the
// shell. The first is the default.
func choiceFlag(cmd *cobra.Command, value *string, name, usage string, choices ...string) {
	*value = choices[0]
	cmd.Flags().Var(choice{value, choices}, name, usage+": "+strings.Join(choices, ", "))
	complete(cmd, name, choices)
}

func complete(cmd *cobra.Command, flag string, choices []string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
}

// flagHint names the flag that an unknown one may be a slip for, as --updat and
// -update are for --update.
func flagHint(cmd *cobra.Command, err error) string {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return ""
	}
	typed, _, _ := strings.Cut(cmp.Or(unknown.GetSpecifiedShortnames(), unknown.GetSpecifiedName()), "=")
	var names []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	if near := spell.Nearest(typed, names, 1); len(near) > 0 {
		return " (did you mean --" + near[0] + "?)"
	}
	return ""
}

type choice struct {
	value   *string
	choices []string
}

func (c choice) String() string { return *c.value }
func (c choice) Type() string   { return "NAME" }

func (c choice) Set(s string) error {
	if !slices.Contains(c.choices, s) {
		return fmt.Errorf("use one of %s%s", strings.Join(c.choices, ", "), spell.Hint(s, c.choices))
	}
	*c.value = s
	return nil
}
