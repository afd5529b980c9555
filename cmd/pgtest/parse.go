package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engines"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
	"github.com/probegoal/pgtest/internal/textfile"
)

func init() { register(newParseCommand) }

type parseFlags struct {
	grammarFlags
	engine.Options
	format  string
	literal bool
}

func newParseCommand() *cobra.Command {
	f := parseFlags{Options: engine.Options{Blame: true}}
	cmd := &cobra.Command{
		Use:   "parse [SENTENCE...]",
		Short: "Show the verdict, rule, tree and features of sentences",
		Long: `Parse takes each argument, or else each line of standard input, as a sentence.
It reads judgment marks, gaps and indices, and exits 0 whatever the verdict.
The lexicon is english, even in a project, unless you name yours with --lexicon.`,
		Example: `  pgtest parse "John saw Mary"
  pgtest parse --lexicon grammar "Sue praised the dog"
  pgtest parse --trace "*Mary was given a book to t"
  pgtest parse --without move-box.prefer "*Mary was given a book to t"
  pgtest parse --format json < sentences.txt
  pgtest parse --format svg "Who did John see" > tree.svg`,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              f.parse,
	}
	f.add(cmd)
	flags := cmd.Flags()
	flags.BoolVar(&f.Trace, "trace", false, "show the derivation step by step, with its dead ends")
	flags.BoolVar(&f.Stats, "stats", false, "count the work that was tried and kept")
	flags.StringSliceVar(&f.Without, "without", nil, "waive this `RULE`; repeat it for several")
	flags.StringSliceVar(&f.Order, "order", nil, "apply the engine's `OPERATIONS` in this order, as in a,b,c")
	flags.IntVar(&f.MaxParses, "max-parses", 5, "show at most `N` parses")
	flags.BoolVar(&f.literal, "literal", false, "read no marks, gaps or indices")
	formats := append(report.Names(report.ParseFormats), slices.Sorted(maps.Keys(report.ParseDocuments))...)
	choiceFlag(cmd, &f.format, "format", "output format", formats...)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("without", completeRules))
	return cmd
}

func (f *parseFlags) parse(cmd *cobra.Command, sentences []string) error {
	grammar, err := new(check.Grammars).Get(check.Project(), f.lexicon, f.engine)
	if err != nil {
		return err
	}
	if err := f.validate(grammar.Engine); err != nil {
		return err
	}
	lines := check.Lines(cmd.InOrStdin())
	if len(sentences) > 0 {
		lines = check.Arguments(sentences)
		f.warn(cmd.ErrOrStderr(), sentences)
	} else if term.IsTerminal(int(os.Stdin.Fd())) {
		_, _ = fmt.Fprintln(cmd.ErrOrStderr(), "Type one sentence a line. To finish: Ctrl-D, or on Windows Ctrl-Z and Enter.")
	}
	format, style := report.ParseFormats[f.format], report.Options{Color: colorful(os.Stdout), Width: terminalWidth(os.Stdout)}
	var kept keptParses
	document := report.ParseDocuments[f.format]
	if document != nil {
		format = kept.add
	}
	var panicked atomic.Bool
	timbers := sync.Pool{New: func() any { return new(syntax.Timber) }}
	err = check.Stream(cmd.OutOrStdout(), lines, func(b []byte, number int, text string) []byte {
		p := report.Parsed{Number: number, Text: text, Grammar: grammar}
		if f.literal {
			p.Sentence = syntax.Literal(textfile.Normalize(text))
		} else {
			_, p.Sentence = suite.ReadSentence(text)
		}
		options := f.Options
		if document == nil { // the trees are done with once they are written
			options.Timber, _ = timbers.Get().(*syntax.Timber)
			options.Timber.Reuse()
			defer timbers.Put(options.Timber)
		}
		var err error
		if p.Result, err = check.Parse(grammar.Engine, p.Sentence, options); err != nil {
			panicked.Store(true)
			fmt.Fprintf(os.Stderr, "%q: %v\n", text, err)
		}
		return format(b, &p, style)
	})
	if err == nil && document != nil {
		slices.SortFunc(kept.all, func(a, b *report.Parsed) int { return a.Number - b.Number })
		_, err = cmd.OutOrStdout().Write(document(kept.all))
	}
	if err == nil && panicked.Load() {
		return errFailed
	}
	return err
}

// warn points out arguments that are unlikely to be read as they were meant.
func (f *parseFlags) warn(w io.Writer, sentences []string) {
	if len(sentences) > 1 && !slices.ContainsFunc(sentences, func(s string) bool { return len(strings.Fields(s)) != 1 }) {
		_, _ = fmt.Fprintln(w, "warning: each word is taken for a sentence; to parse them as one:", report.Command("parse", strings.Join(sentences, " ")))
	}
	for _, s := range sentences {
		if info, err := os.Stat(s); err == nil && info.Mode().IsRegular() && filepath.Ext(s) != "" {
			_, _ = fmt.Fprintf(w, "warning: %q is taken for a sentence; for a suite: pgtest run FILE; for one sentence a line: pgtest parse < FILE\n", s)
		}
		if !f.literal && suite.HasVariants(s) {
			_, _ = fmt.Fprintf(w, "warning: only a suite expands the variants of %q; give parse each as a sentence of its own\n", s)
		}
	}
}

// keptParses gathers the sentences for a report.ParseDocument.
type keptParses struct {
	mu  sync.Mutex
	all []*report.Parsed
}

func (k *keptParses) add(b []byte, p *report.Parsed, _ report.Options) []byte {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.all = append(k.all, p)
	return b
}

func (f *parseFlags) validate(e engine.Engine) error {
	if f.MaxParses < 0 {
		return errors.New("--max-parses cannot be negative")
	}
	for _, rule := range f.Without {
		if err := check.KnownRule(e, rule); err != nil {
			return fmt.Errorf("--without: %w", err)
		}
	}
	if len(f.Order) == 0 {
		return nil
	}
	orderer, ok := engines.Base(e).(interface{ CheckOrder([]string) error })
	if !ok {
		return fmt.Errorf("--order: the %s engine has no operations to put in order", e.Name())
	}
	if err := orderer.CheckOrder(f.Order); err != nil {
		return fmt.Errorf("--order %s: %w", strings.Join(f.Order, ","), err)
	}
	return nil
}
