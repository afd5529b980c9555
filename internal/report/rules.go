package report

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
)

// A Catalogue is the rules of one engine.
type Catalogue struct {
	Engine string
	Rules  []engine.Rule
}

// RuleFormats are the formats of pgtest rules.
var RuleFormats = map[string]func(io.Writer, []Catalogue) error{
	"text": rulesText, "json": rulesJSON, "markdown": rulesMarkdown,
}

// exampleLexicon is the lexicon of a rule's example that names none.
const exampleLexicon = "core"

func rulesText(w io.Writer, all []Catalogue) error {
	var entries []string
	for _, c := range all {
		for _, r := range c.Rules {
			var b strings.Builder
			fmt.Fprintf(&b, "%s (%s)\n", suite.Printable(r.ID), c.Engine)
			for line := range strings.SplitSeq(strings.TrimRight(r.Statement, "\n"), "\n") {
				b.WriteString("  " + suite.Printable(line) + "\n")
			}
			field(&b, "source", r.Source)
			field(&b, "example", r.Example)
			if len(c.Rules) == 1 && r.Example != "" {
				args := []string{"parse", "--trace", "--lexicon", cmp.Or(r.Lexicon, exampleLexicon)}
				if c.Engine != check.DefaultEngine {
					args = append(args, "--engine", c.Engine)
				}
				field(&b, "try", Command(append(args, r.Example)...))
			}
			entries = append(entries, b.String())
		}
	}
	_, err := io.WriteString(w, Inert(strings.Join(entries, "\n")))
	return err
}

type jsonRule struct {
	ID        string `json:"id,omitempty"`
	Engine    string `json:"engine,omitempty"`
	Statement string `json:"statement,omitempty"`
	Source    string `json:"source,omitempty"`
	Example   string `json:"example,omitempty"`
	Lexicon   string `json:"lexicon,omitempty"`
}

func rulesJSON(w io.Writer, all []Catalogue) error {
	var rules []jsonRule
	for _, c := range all {
		for _, r := range c.Rules {
			rules = append(rules, jsonRule{r.ID, c.Engine, r.Statement, r.Source, r.Example, cmp.Or(r.Lexicon, exampleLexicon)})
		}
	}
	b := []byte("[")
	for i, r := range rules {
		b = AppendJSON(append(b, listSeparator(i)...), r)
	}
	_, err := w.Write(append(b, "\n]\n"...))
	return err
}

func rulesMarkdown(w io.Writer, all []Catalogue) error {
	var b strings.Builder
	b.WriteString("# Rules\n\n" +
		"A verdict names its rule by id, and a suite's `because` takes the same ids. The rule rejects a starred example,\n" +
		"and helps to build an unstarred one. Each table is in the order in which blame is listed.\n\n" +
		"This page is the output of `pgtest rules --format markdown`.\n")
	for _, c := range all {
		fmt.Fprintf(&b, "\n## %s\n\n| Id | Statement | Source | Example | Lexicon |\n|---|---|---|---|---|\n", c.Engine)
		for _, r := range c.Rules {
			lexicon := ""
			if r.Example != "" {
				lexicon = cmp.Or(r.Lexicon, exampleLexicon)
			}
			fmt.Fprintf(&b, "| %s | %s | %s | %s | %s |\n", idCell(r.ID), textCell(r.Statement), textCell(r.Source), textCell(r.Example), textCell(lexicon))
		}
	}
	_, err := io.WriteString(w, Inert(b.String()))
	return err
}

var markdownEscapes = strings.NewReplacer(`\`, `\\`, "|", `\|`, "*", `\*`, "_", `\_`, "`", "\\`", "](", `]\(`, "~", `\~`, "$", `\$`, "<", "&lt;", "&", "&amp;")

// textCell returns text on one line of a table, with no markup.
func textCell(text string) string {
	return markdownEscapes.Replace(suite.Printable(strings.Join(strings.Fields(text), " ")))
}

func idCell(id string) string {
	if strings.ContainsAny(id, "`|") || id != suite.Printable(id) {
		return codeCell(id)
	}
	return "`" + id + "`"
}
