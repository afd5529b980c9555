package review

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/diff"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
)

const (
	maxExamples = 3  // shown of a group before the question
	maxLines    = 16 // of an example, and around a difference
	maxListed   = 20 // of the rejected, at the end
)

// A Session asks about the golden changes of a run.
type Session struct {
	In     io.Reader
	Out    io.Writer
	Style  report.Options
	Causes Causes
	ByCase bool // ask about each case, and never about a group

	plan     *check.Plan
	answers  <-chan string
	accepted int
	rejected []item
}

// errQuit ends the questions early.
var errQuit = errors.New("quit")

// Review writes each change to its golden as soon as it is accepted, so nothing
// is lost when the input or ctx ends. It reports whether a run would now pass.
func (s *Session) Review(ctx context.Context, run *check.Run) (ok bool, err error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	s.plan = run.Plan
	all, total := groups(run, s.Causes), len(items(run))
	if total > 0 {
		s.answers = lines(ctx, s.In)
	}
	for i := 0; i < len(all) && err == nil; i++ {
		err = s.group(ctx, all[i], fmt.Sprintf("group %d of %d", i+1, len(all)))
	}
	if errors.Is(err, errQuit) {
		err = nil
	}
	return s.summary(run, total), err
}

// lines reads in the background, since a read cannot be interrupted.
func lines(ctx context.Context, r io.Reader) <-chan string {
	answers := make(chan string)
	go func() {
		defer close(answers)
		for in := bufio.NewScanner(r); in.Scan(); {
			select {
			case answers <- in.Text():
			case <-ctx.Done():
				return
			}
		}
	}()
	return answers
}

func (s *Session) printf(format string, args ...any) { _, _ = fmt.Fprintf(s.Out, format, args...) }

func (s *Session) group(ctx context.Context, g *group, place string) error {
	s.printf("\n%s\n%s\n", s.Style.Bold("=== "+place+": "+report.Plural(len(g.items), "change")), g.title)
	if len(g.items) > 1 && !s.ByCase {
		for _, it := range g.items[:min(len(g.items), maxExamples)] {
			s.show(it, true)
		}
		if more := len(g.items) - maxExamples; more > 0 {
			s.printf("\n... and %d more\n", more)
		}
		answer, err := s.ask(ctx, fmt.Sprint("All ", len(g.items)), "accept", "reject", "skip", "case by case", "list", "quit")
		for answer == "list" {
			for _, it := range g.items {
				s.printf("%s", s.heading(it))
			}
			answer, err = s.ask(ctx, fmt.Sprint("All ", len(g.items)), "accept", "reject", "skip", "case by case", "quit")
		}
		if answer != "case by case" {
			return errors.Join(err, s.decide(answer, g.items))
		}
	}
	for i, it := range g.items {
		s.show(it, false)
		answer, err := s.ask(ctx, fmt.Sprintf("Change %d of %d", i+1, len(g.items)), "accept", "reject", "skip", "quit")
		if err = errors.Join(err, s.decide(answer, g.items[i:i+1])); err != nil {
			return err
		}
	}
	return nil
}

// ask repeats a question until the answer is the start of one of the choices.
func (s *Session) ask(ctx context.Context, subject string, choices ...string) (string, error) {
	keys := make([]string, len(choices))
	for i, c := range choices {
		keys[i] = "[" + c[:1] + "]" + c[1:]
	}
	for ctx.Err() == nil {
		s.printf("\n%s ", s.Style.Bold(subject+": "+strings.Join(keys, ", ")+"?"))
		line := "quit"
		select {
		case typed, ok := <-s.answers:
			if ok {
				line = strings.ToLower(strings.TrimSpace(typed))
			}
		case <-ctx.Done():
		}
		switch i := slices.IndexFunc(choices, func(c string) bool { return line != "" && strings.HasPrefix(c, line) }); {
		case i < 0:
			s.printf("Type a letter and Enter. Accept writes the golden now; reject and skip leave it as it is, and rejections are listed at the end.\n")
		case choices[i] == "quit":
			return "", errQuit
		default:
			return choices[i], nil
		}
	}
	return "", errQuit
}

func (s *Session) decide(answer string, items []item) error {
	if answer == "reject" {
		s.rejected = append(s.rejected, items...)
	}
	for answer == "accept" && len(items) > 0 {
		n := 1 // the items of one golden are together, and take one write
		for n < len(items) && items[n].suite != nil && items[n].suite == items[0].suite {
			n++
		}
		err := s.plan.IfCurrent(func() error { return accept(items[:n]) })
		if _, stale := errors.AsType[*check.StaleError](err); stale {
			return fmt.Errorf("%w, so that answer was not applied\nTo review the files as they are now: pgtest review", err)
		} else if err != nil {
			return err
		}
		s.accepted, items = s.accepted+n, items[n:]
	}
	return nil
}

// accept records some items of one golden.
func accept(items []item) error {
	if o := items[0].orphan; o != nil {
		if err := o.Settle(); err != nil || o.Removed {
			return err
		}
		return fmt.Errorf("%s: %s", o.File, o.Fault())
	}
	var cases []check.Case
	var stale []check.Block
	for _, it := range items {
		if it.c != nil {
			cases = append(cases, *it.c)
		} else {
			stale = append(stale, it.stale)
		}
	}
	_, err := items[0].suite.Record(cases, stale)
	return err
}

func (s *Session) heading(it item) string {
	switch {
	case it.orphan != nil && it.orphan.To != "":
		return suite.Printable(it.orphan.File) + ": " + s.Style.Yellow("MOVED") + " to " + suite.Printable(it.orphan.To) + "\n"
	case it.orphan != nil:
		return suite.Printable(it.orphan.File) + ": " + s.Style.Yellow("REMOVED") + "\n"
	case it.c == nil:
		return suite.Printable(it.suite.Golden) + ": " + s.Style.Yellow("REMOVED") + " " + suite.Printable(it.stale.Name()) + "\n"
	case it.c.Status == check.Fail:
		return report.Heading(it.suite.Job, it.c, s.Style.Red("FAIL"))
	}
	return report.Heading(it.suite.Job, it.c, s.Style.Yellow(strings.ToUpper(string(it.c.Change))))
}

// show marks an item's difference. A brief view is an example of its group.
func (s *Session) show(it item, brief bool) {
	s.printf("\n%s", s.heading(it))
	old, now := it.stale, check.Block("")
	if it.c != nil {
		old, now = it.c.Old, it.c.New
	}
	split := func(b check.Block) []string {
		return strings.FieldsFunc(string(b), func(r rune) bool { return r == '\n' })
	}
	before, after, context := split(old), split(now), maxLines
	if brief {
		context = 1
		if old != "" && now != "" && old.Outcome() != now.Outcome() { // all the rest differs too
			before, after = before[:1], after[:1]
		}
	}
	marked := diff.Mark(before, after, context)
	if brief && len(marked) > maxLines {
		marked = append(marked[:maxLines], diff.Line{Sign: ' ', Text: "..."})
	}
	s.printf("%s", diff.Paint(marked, "  ", s.Style))
	if it.c != nil && it.c.Status == check.Fail {
		s.printf("  %s The suite expects: %s\n", s.Style.Red("It fails whether or not you accept."), suite.Printable(it.c.Miss.Expected))
	}
}

// summary says what was decided and what is left, and whether all is well.
func (s *Session) summary(run *check.Run, total int) (ok bool) {
	undecided := total - s.accepted - len(s.rejected)
	if total == 0 {
		s.printf("No golden change to review.\n")
	} else {
		s.printf("\n%d accepted, %d rejected, %d undecided\n", s.accepted, len(s.rejected), undecided)
	}
	if len(s.rejected) > 0 {
		s.printf("The goldens still ask for the old results of these, so put the grammar or the suite right:\n")
	}
	for i, it := range s.rejected {
		if i == maxListed {
			s.printf("  ... and %d more\n", len(s.rejected)-i)
			break
		}
		s.printf("  %s", s.heading(it))
	}
	if undecided > 0 {
		s.printf("To go on, run pgtest review again.\n")
	}
	ok = s.accepted == total
	for _, st := range run.Suites {
		if st.GoldenDamaged() || len(st.Suite.Cases) == 0 {
			ok = false
			s.printf("%s\n", suite.Printable(st.File+": "+st.Fault))
		}
		if st.GoldenDamaged() {
			s.printf("To write it afresh: %s\n", report.Command("run", "--update", st.File))
		}
	}
	for _, o := range run.Orphans {
		if o.Doubt != "" {
			ok = false
			s.printf("%s\n", report.OrphanFault(o))
		}
	}
	switch n := check.Count(run.Suites...); {
	case n.Cases == 0:
		s.printf("No case was found.\n")
	case n.Fail > 0:
		s.printf("Still failing, whatever the goldens say: %s. To see why: pgtest run\n", report.Plural(n.Fail, "case"))
	default:
		return ok
	}
	return false
}
