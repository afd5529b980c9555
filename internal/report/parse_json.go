package report

import (
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/syntax"
	"github.com/probegoal/pgtest/internal/textfile"
)

func init() { ParseFormats["json"] = parseJSON }

// parseJSON writes one object on one line.
func parseJSON(b []byte, p *Parsed, _ Options) []byte {
	j := jsonText(append(b, '{')).text("sentence", p.Text).text("engine", p.Grammar.Engine.Name()).text("verdict", string(p.Verdict))
	if p.Verdict == engine.Accept {
		j = j.key("rules").open('[')
		for _, a := range p.Rules {
			j = j.item(a.Rule)
		}
		j = j.close(']').key("parses").open('[')
		for i := range p.Parses {
			j = j.parseObject(&p.Parses[i])
		}
		j = j.close(']').flag("more", p.More)
	}
	if len(p.Blame) > 0 {
		first := &p.Blame[0]
		j = j.text("rule", first.Rule).number("word", first.Word).text("message", first.Message).key("blame").open('[')
		for i := range p.Blame {
			j = j.blameObject(&p.Blame[i])
		}
		j = j.close(']')
	}
	j = j.texts("unknown_words", p.UnknownWords).texts("guessed_words", p.Guessed).texts("fallback_words", p.Fallback)
	if len(p.Steps) > 0 {
		j = j.key("steps").open('[')
		for i := range p.Steps {
			j = j.stepObject(&p.Steps[i])
		}
		j = j.close(']')
	}
	if len(p.Stats) > 0 {
		j = j.key("stats").open('[')
		for _, s := range p.Stats {
			j = j.open('{').text("name", s.Name).number("tried", s.Tried).number("kept", s.Kept).close('}')
		}
		j = j.close(']')
	}
	return append(j.text("lexicon", p.Grammar.Origin), '}', '\n')
}

func (j jsonText) tree(t *syntax.Tree) jsonText {
	if t == nil {
		return j
	}
	// The tree is printed in place, and copied only if it needs escapes.
	j = append(j.key("tree"), '"')
	start := len(j)
	j = t.Append(j)
	if start+textfile.PlainLength(j[start:]) < len(j) {
		return j[:start-1].item(string(j[start:]))
	}
	return append(j, '"')
}

func (j jsonText) parseObject(p *engine.Parse) jsonText {
	j = j.open('{').tree(p.Tree).texts("relations", p.Relations).key("features").open('{')
	for _, head := range p.Tree.Valued() {
		j = j.anyKey(head.Key).open('{')
		for _, f := range head.Features {
			if f.Value != "" {
				j = j.anyKey(f.Name).item(f.Value)
			}
		}
		j = j.close('}')
	}
	return j.close('}').close('}')
}

func (j jsonText) blameObject(b *engine.Blame) jsonText {
	j = j.open('{').text("rule", b.Rule).number("word", b.Word).text("at", b.At).text("message", b.Message)
	return j.texts("move_box", b.MoveBox).text("probe_box", b.ProbeBox).tree(b.Tree).flag("furthest", b.Furthest).close('}')
}

func (j jsonText) stepObject(s *engine.Step) jsonText {
	j = j.open('{').tree(s.Tree).number("read", s.Word).texts("input", s.Input).texts("move_box", s.MoveBox).text("probe_box", s.ProbeBox)
	return j.texts("rules", s.Rules).text("note", s.Note).flag("dead_end", s.DeadEnd).flag("violated", s.Violated).close('}')
}
