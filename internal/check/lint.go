package check

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// Findings are what Lint found. An error would stop a run.
type Findings struct {
	Errors, Warnings []error
	Suites, Lexicons int
}

// Lint reads the suites and lexicons at paths, or else all of the project's.
// ref and engineName override each suite's own.
func Lint(paths []string, ref, engineName string) Findings {
	l := linter{seen: map[string]bool{}, origins: map[string]bool{}}
	project := Project()
	lexicons, suites := l.sortPaths(project, paths)
	if ref != "" {
		lexicons = append(lexicons, lexiconRef{project, ref})
	}
	for _, lex := range lexicons {
		g, err := l.grammars.Get(lex.project, lex.ref, engineName)
		if l.check(err) {
			l.lexicon(g)
		}
	}
	if len(suites) == 0 && len(lexicons) > 0 {
		return l.Findings
	}
	f := newFinder(nil)
	l.check(f.find(suites))
	plan := &Plan{}
	for _, place := range f.places {
		j, err := f.loadJob(place, Options{Lexicon: ref, Engine: engineName}, &l.grammars)
		if l.Suites++; l.check(err) {
			plan.Jobs = append(plan.Jobs, j)
			l.lexicon(j.Grammar)
			l.suite(j, ref)
		}
	}
	plan.findOrphans(f)
	for _, o := range plan.Orphans {
		l.warn(o.File, 0, "%s", o.Fault())
	}
	return l.Findings
}

type linter struct {
	Findings
	grammars      Grammars
	seen, origins map[string]bool
}

func (l *linter) add(list *[]error, err error) {
	if !l.seen[err.Error()] {
		l.seen[err.Error()] = true
		*list = append(*list, err)
	}
}

// check reports whether err is nil, and notes it if not.
func (l *linter) check(err error) bool {
	if err != nil {
		l.add(&l.Errors, err)
	}
	return err == nil
}

func (l *linter) warn(file string, line int, format string, args ...any) {
	l.add(&l.Warnings, textfile.Errorf(file, line, "warning: "+format, args...))
}

func (l *linter) pass(warnings []error) {
	for _, w := range warnings {
		if e, ok := w.(*textfile.Error); ok { //nolint:errorlint // a wrapped error would lose its wrapping
			l.warn(e.File, e.Line, "%s", e.Message)
		} else {
			l.add(&l.Warnings, fmt.Errorf("warning: %w", w))
		}
	}
}

func (l *linter) lexicon(g *Grammar) {
	if !l.origins[g.Origin] {
		l.origins[g.Origin] = true
		l.Lexicons++
		l.pass(g.Lexicon.Lint())
	}
}

func (l *linter) suite(j *Job, ref string) {
	if data, err := textfile.ReadFile(j.File); l.check(err) {
		l.pass(yamlfile.Unquoted(j.File, data))
	}
	if len(j.Suite.Cases) == 0 {
		l.warn(j.File, 0, "the suite has no cases")
	}
	first := map[string]*suite.Case{}
	for i := range j.Suite.Cases {
		c := &j.Suite.Cases[i]
		l.otherEngines(j, c, ref)
		l.gloss(j, c)
		if j.Suite.Baseline {
			continue // a dataset is as it was published
		}
		switch other := cmp.Or(first[c.Text], c); {
		case other == c:
			first[c.Text] = c
		case other.Judgment != c.Judgment:
			l.warn(j.File, c.Line, "%q has another judgment on line %d", c.Text, other.Line)
		case c.Expect == nil && c.Engines == nil && c.ID == "" && c.Variants == 1:
			l.warn(j.File, c.Line, "%q is already on line %d", c.Text, other.Line)
		}
		l.notation(j, c)
		if j.Expect(c).Todo == "" {
			l.words(j, c)
		}
	}
}

// otherEngines checks the rules that a case names for engines that are not running.
func (l *linter) otherEngines(j *Job, c *suite.Case, ref string) {
	for _, name := range slices.Sorted(maps.Keys(c.Engines)) {
		g, err := l.grammars.For(j.Place, j.Suite, ref, name)
		if !l.check(err) {
			continue
		}
		for _, rule := range c.Engines[name].Because {
			if err := KnownRule(g.Engine, rule); err != nil {
				l.check(textfile.Errorf(j.File, c.Engines[name].Line, "%v", err))
			}
		}
	}
}

// notation warns of what is usual on a handout, and means something else in a suite.
func (l *linter) notation(j *Job, c *suite.Case) {
	if c.Literal {
		return
	}
	if number, rest, _ := strings.Cut(c.Text, " "); exampleNumber.MatchString(number) {
		without := func(v suite.Case) bool { return v.Text == rest }
		if slices.ContainsFunc(j.Suite.VariantsOf(c), without) {
			l.warn(j.File, c.Line, `(%s) is read as an optional word; put an example's number under "source" or "id"`, number)
		}
	}
	for _, word := range c.Sentence().Words {
		switch text := strings.Trim(word.Text, "[]"); {
		case strings.HasPrefix(text, "*"):
			l.warn(j.File, c.Line, "this star is not read as a judgment; put it first in the sentence, or in a variant such as {is/*are}")
		case text == "PRO":
			l.warn(j.File, c.Line, "PRO is read as a spoken word; leave it out, and the parser supplies it")
		}
	}
}

var exampleNumber = lazy.MustCompile(`^\d+[a-z]?$`)

func (l *linter) words(j *Job, c *suite.Case) {
	sentence := c.Sentence()
	if len(sentence.Words) > engine.MaxWords {
		l.warn(j.File, c.Line, "the sentence has more than %d words", engine.MaxWords)
		return
	}
	_, r := engine.Prepare(j.Grammar.Lexicon, sentence, engine.Options{})
	if len(r.UnknownWords) > 0 {
		l.warn(j.File, c.Line, "%s has no word %s", j.Grammar.Origin, anyOf(r.UnknownWords))
	}
	if len(r.Guessed) > 0 && c.Judgment == suite.Bad {
		l.warn(j.File, c.Line, "%s has no word %s, and a rejection cannot rest on a guess", j.Grammar.Origin, anyOf(r.Guessed))
	}
}

func anyOf(words []string) string {
	quoted := make([]string, len(words))
	for i, w := range words {
		quoted[i] = strconv.Quote(w)
	}
	return strings.Join(quoted, " or ")
}
