package report

import (
	"bufio"
	"io"
	"strconv"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/suite"
)

func init() { RunFormats["json"] = runJSON }

var judgments = [...]string{suite.Good: "good", suite.Bad: "bad", suite.Marginal: "marginal"}

// runJSON writes one object, with each case on a line of its own.
func runJSON(w io.Writer, run *check.Run, _ Options) error {
	out := bufio.NewWriter(w)
	j := jsonText(nil).open('{').number("version", jsonVersion)
	j = strconv.AppendBool(j.key("ok"), !run.Failed())
	j = j.counts(check.Count(run.Suites...)).key("orphans").open('[')
	for _, o := range run.Orphans {
		j = j.open('{').text("file", o.File).flag("removed", o.Removed).text("to", o.To).close('}')
	}
	j = j.close(']').key("suites").open('[')
	for _, s := range run.Suites {
		j = j.line().suiteFields(s).key("cases").open('[')
		for i := range s.Cases {
			j = j.line().caseObject(s, &s.Cases[i])
			if _, err := out.Write(j[:len(j)-1]); err != nil {
				return err
			}
			j = append(j[:0], '}')
		}
		j = j.close(']').close('}')
	}
	if _, err := out.Write(append(j.close(']').close('}'), '\n')); err != nil {
		return err
	}
	return out.Flush()
}

func (j jsonText) suiteFields(s *check.Suite) jsonText {
	j = j.open('{').text("file", s.File).text("name", s.Suite.Name)
	j = j.text("lexicon", s.Grammar.Origin).text("engine", s.Grammar.Engine.Name())
	j = j.flag("baseline", s.Suite.Baseline).text("golden", s.Golden).flag("written", s.Written)
	j = strconv.AppendBool(j.key("ok"), !s.Failed())
	removed := make([]string, len(s.Stale))
	for i, b := range s.Stale {
		removed[i] = b.Name()
	}
	return j.text("fault", s.Fault).texts("removed", removed).counts(check.Count(s))
}

func (j jsonText) counts(n check.Counts) jsonText {
	j = j.key("counts").open('{').number("cases", n.Cases)
	j = j.number("pass", n.Pass).number("fail", n.Fail).number("todo", n.Todo).number("mismatch", n.Mismatch)
	j = j.number("new", n.Added).number("changed", n.Changed).number("fixed", n.Fixed).number("broken", n.Broken)
	return j.number("removed", n.Removed).close('}')
}

func (j jsonText) caseObject(s *check.Suite, c *check.Case) jsonText {
	j = j.open('{').text("name", c.Name).text("id", c.ID).number("line", c.Line)
	j = j.text("sentence", c.Text).text("mark", c.Mark).text("judgment", judgments[c.Judgment])
	j = j.texts("tags", c.Tags).text("phenomenon", c.Phenomenon).text("pair", c.Pair).text("source", c.Source).text("note", c.Note)
	j = j.text("gloss", c.Gloss).text("translation", c.Translation)
	if c.Rating != nil {
		j = strconv.AppendFloat(j.key("rating"), *c.Rating, 'f', -1, 64)
	}
	j = j.text("status", string(c.Status)).text("verdict", string(c.Verdict)).text("rule", c.Rule).text("todo", s.Expect(c.Case).Todo)
	if c.Miss != nil {
		j = j.text("expected", c.Miss.Expected).text("got", c.Miss.Got)
	}
	if c.Change != check.Same {
		j = j.text("change", string(c.Change)).text("old", string(c.Old)).text("new", string(c.New))
	}
	return j.close('}')
}
