package report

import (
	"bytes"
	"encoding/json"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/syntax"
)

func init() { ParseFormats["json"] = parseJSON }

type (
	jsonSentence struct {
		Sentence string         `json:"sentence,omitempty"`
		Engine   string         `json:"engine,omitempty"`
		Verdict  engine.Verdict `json:"verdict,omitempty"`
		Rules    []string       `json:"rules,omitzero"`
		Parses   []jsonParse    `json:"parses,omitzero"`
		More     bool           `json:"more,omitempty"`
		Rule     string         `json:"rule,omitempty"`
		Word     *int           `json:"word,omitempty"`
		Message  string         `json:"message,omitempty"`
		Blame    []jsonBlame    `json:"blame,omitempty"`
		Unknown  []string       `json:"unknown_words,omitempty"`
		Guessed  []string       `json:"guessed_words,omitempty"`
		Fallback []string       `json:"fallback_words,omitempty"`
		Steps    []jsonStep     `json:"steps,omitempty"`
		Stats    []jsonStat     `json:"stats,omitempty"`
		Lexicon  string         `json:"lexicon,omitempty"`
	}
	jsonParse struct {
		Tree      string          `json:"tree,omitempty"`
		Relations []string        `json:"relations,omitempty"`
		Features  json.RawMessage `json:"features"`
	}
	jsonBlame struct {
		Rule     string   `json:"rule,omitempty"`
		Word     int      `json:"word"`
		At       string   `json:"at,omitempty"`
		Message  string   `json:"message,omitempty"`
		MoveBox  []string `json:"move_box,omitempty"`
		ProbeBox string   `json:"probe_box,omitempty"`
		Tree     string   `json:"tree,omitempty"`
		Furthest bool     `json:"furthest,omitempty"`
	}
	jsonStep struct {
		Tree     string   `json:"tree,omitempty"`
		Read     int      `json:"read"`
		Input    []string `json:"input,omitempty"`
		MoveBox  []string `json:"move_box,omitempty"`
		ProbeBox string   `json:"probe_box,omitempty"`
		Rules    []string `json:"rules,omitempty"`
		Note     string   `json:"note,omitempty"`
		DeadEnd  bool     `json:"dead_end,omitempty"`
		Violated bool     `json:"violated,omitempty"`
	}
	jsonStat struct {
		Name  string `json:"name,omitempty"`
		Tried int    `json:"tried"`
		Kept  int    `json:"kept"`
	}
)

// parseJSON writes one object on one line.
func parseJSON(b []byte, p *Parsed, _ Options) []byte {
	out := &jsonSentence{
		Sentence: p.Text, Engine: p.Grammar.Engine.Name(), Verdict: p.Verdict, Lexicon: p.Grammar.Origin,
		Unknown: p.UnknownWords, Guessed: p.Guessed, Fallback: p.Fallback,
	}
	if p.Verdict == engine.Accept { // which has both lists, even if they are empty
		out.Rules = make([]string, len(p.Rules))
		for i, a := range p.Rules {
			out.Rules[i] = a.Rule
		}
		out.Parses = make([]jsonParse, len(p.Parses))
		for i, parse := range p.Parses {
			out.Parses[i] = jsonParse{Tree: parse.Tree.String(), Relations: parse.Relations, Features: jsonFeatures(parse.Tree)}
		}
		out.More = p.More
	}
	if len(p.Blame) > 0 {
		out.Rule = p.Blame[0].Rule
		out.Word = &p.Blame[0].Word
		out.Message = p.Blame[0].Message
	}
	for _, blame := range p.Blame {
		out.Blame = append(out.Blame, jsonBlame{
			Rule: blame.Rule, Word: blame.Word, At: blame.At, Message: blame.Message,
			MoveBox: blame.MoveBox, ProbeBox: blame.ProbeBox, Tree: blame.Tree.String(), Furthest: blame.Furthest,
		})
	}
	for _, s := range p.Steps {
		out.Steps = append(out.Steps, jsonStep{
			Tree: s.Tree.String(), Read: s.Word, Input: s.Input, MoveBox: s.MoveBox, ProbeBox: s.ProbeBox,
			Rules: s.Rules, Note: s.Note, DeadEnd: s.DeadEnd, Violated: s.Violated,
		})
	}
	for _, s := range p.Stats {
		out.Stats = append(out.Stats, jsonStat{Name: s.Name, Tried: s.Tried, Kept: s.Kept})
	}
	return append(AppendJSON(b, out), '\n')
}

// jsonFeatures gives the features of each head in the tree's order, which a map would lose.
func jsonFeatures(t *syntax.Tree) json.RawMessage {
	b := bytes.NewBuffer(append(make([]byte, 0, 256), '{'))
	key := func(name *string) {
		if !bytes.HasSuffix(b.Bytes(), []byte("{")) {
			b.WriteByte(',')
		}
		encode(b, name)
		b.WriteByte(':')
	}
	heads := t.Valued()
	for i := range heads {
		head := &heads[i]
		key(&head.Key)
		b.WriteByte('{')
		for i := range head.Features {
			if f := &head.Features[i]; f.Value != "" {
				key(&f.Name)
				encode(b, &f.Value)
			}
		}
		b.WriteByte('}')
	}
	b.WriteByte('}')
	return b.Bytes()
}
