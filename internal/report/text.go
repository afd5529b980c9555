package report

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/suite"
)

// maxDetails is how many failures, and how many golden changes, are shown
// unless Verbose.
const maxDetails = 20

func init() { RunFormats["text"] = runText }

func runText(w io.Writer, run *check.Run, opts Options) error {
	var b strings.Builder
	failures, changes := listing{opts: opts}, listing{opts: opts}
	for _, s := range run.Suites {
		for _, fault := range Faults(s) {
			changes.add(func() string { return fault + "\n" })
		}
		for i := range s.Cases {
			c := &s.Cases[i]
			explain := func() string { return Failure(s.Job, c, opts) }
			switch {
			case c.Status == check.Fail, s.Differs(c) && c.Change == check.Broken:
				failures.add(explain)
			case s.Differs(c), opts.Verbose && c.Status == check.Todo:
				changes.add(explain)
			}
		}
	}
	for _, o := range run.Orphans {
		if !o.Removed {
			failures.add(func() string { return OrphanFault(o) + "\n" })
		}
	}
	changes.write(&b, "golden change")
	failures.write(&b, "failure")
	b.WriteString(Updates(run, opts))
	if opts.Verbose {
		for _, s := range run.Suites {
			fmt.Fprintf(&b, "%s %s: %s\n", verdictLabel(s.Failed(), opts), suite.Printable(s.File), tally(s))
		}
	}
	summary(&b, run, opts)
	_, err := io.WriteString(w, Inert(b.String()))
	return err
}

// A listing keeps the first few of its items, and counts the rest.
type listing struct {
	opts   Options
	items  []string
	hidden int
}

func (l *listing) add(item func() string) {
	if len(l.items) < maxDetails || l.opts.Verbose {
		l.items = append(l.items, item())
	} else {
		l.hidden++
	}
}

func (l *listing) write(b *strings.Builder, noun string) {
	for _, item := range l.items {
		b.WriteString(item + "\n")
	}
	if l.hidden > 0 {
		fmt.Fprintf(b, "... and %s; --verbose shows them all\n\n", Plural(l.hidden, "more "+noun))
	}
}

func verdictLabel(failed bool, opts Options) string {
	if failed {
		return opts.paint(red, "FAIL")
	}
	return opts.paint(green, "ok")
}

// tagHint offers the nearest tag to one that was selected and that no case has.
func tagHint(run *check.Run) string {
	tags := map[string]bool{}
	for _, j := range run.Jobs {
		for i := range j.Suite.Cases {
			c := &j.Suite.Cases[i]
			tags[c.Phenomenon] = true
			for _, tag := range c.Tags {
				tags[tag] = true
			}
		}
	}
	delete(tags, "")
	for flag := range slices.Chunk(run.Options.SelectFlags, 2) {
		if flag[0] == "--tag" && !tags[flag[1]] {
			hint := spell.Hint(flag[1], slices.Collect(maps.Keys(tags)))
			return suite.Printable(fmt.Sprintf(", and no case has the tag %q%s", flag[1], hint))
		}
	}
	return ""
}

func summary(b *strings.Builder, run *check.Run, opts Options) {
	if run.Empty() {
		advice := "add a suite, or start a project with: pgtest init"
		if len(run.Jobs) > 0 {
			advice = "nothing matches the selection" + tagHint(run)
		}
		fmt.Fprintf(b, "%s no case was found; %s\n", verdictLabel(true, opts), advice)
		return
	}
	var grammars []string
	for _, s := range run.Suites {
		if g := describeGrammar(s.Grammar); !slices.Contains(grammars, g) {
			grammars = append(grammars, g)
			b.WriteString(g + "\n")
		}
	}
	fmt.Fprintf(b, "%s %s, %s\n", verdictLabel(run.Failed(), opts), Plural(len(run.Suites), "suite"), tally(run.Suites...))
	if shard := run.Options.Shard; shard.Count > 1 {
		b.WriteString("This is shard " + shard.String() + " of the run.\n")
	}
	if run.Options.Lexicon != "" {
		b.WriteString("The lexicon is overridden, so the goldens were left alone.\n")
	}
	if next := UpdateCommand(run); next != "" {
		b.WriteString("If the goldens should change: " + next + "\n")
	}
}

func describeGrammar(g *check.Grammar) string {
	return suite.Printable("lexicon: " + g.Origin + "; engine: " + g.Engine.Name())
}

func tally(suites ...*check.Suite) string {
	type part struct {
		n    int
		what string
	}
	join := func(parts ...part) string {
		var texts []string
		for _, p := range parts {
			if p.n > 0 {
				texts = append(texts, fmt.Sprint(p.n, " ", p.what))
			}
		}
		return strings.Join(texts, ", ")
	}
	n := check.Count(suites...)
	text := Plural(n.Cases, "case")
	if n.Cases > 0 {
		text += ": " + join(part{n.Pass, "passed"}, part{n.Fail, "failed"}, part{n.Todo, "todo"}, part{n.Mismatch, "mismatched in a baseline"})
	}
	if golden := join(part{n.Broken, "broken"}, part{n.Fixed, "fixed"}, part{n.Changed, "changed"}, part{n.Added, "new"}, part{n.Removed, "removed"}); golden != "" {
		text += "; goldens: " + golden
	}
	return text
}

// UpdateCommand returns the command that would record the run's golden changes,
// or "" if there are none but those of failing cases.
func UpdateCommand(run *check.Run) string {
	var files []string
	for _, s := range run.Suites {
		differs := slices.ContainsFunc(s.Cases, func(c check.Case) bool { return c.Status != check.Fail && s.Differs(&c) })
		if len(s.Suite.Cases) > 0 && (differs || len(Faults(s)) > 0) {
			files = append(files, s.File)
		}
	}
	if len(files) == 0 {
		return ""
	}
	if len(files) > 3 {
		files = run.Paths
	}
	args := append([]string{"run", "--update"}, run.Options.SelectFlags...)
	if run.Options.Engine != "" {
		args = append(args, "--engine", run.Options.Engine)
	}
	return Command(append(args, files...)...)
}
