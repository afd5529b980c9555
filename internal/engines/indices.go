package engines

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
	"sync"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

const (
	indexRule      = "input.index"
	comparedParses = 8
)

// An indexChecker sees to the indices on words that its engine's binding theory would pass
// over: those on a word that heads no nominal, and those on words that do not agree.
type indexChecker struct {
	engine.Engine
	lex *lexicon.Lexicon
	// heads returns the engine that says which word heads a phrase, so that all are held to one answer.
	heads func() (engine.Engine, error)
}

func checkIndices(e engine.Engine, lex *lexicon.Lexicon) engine.Engine {
	return indexChecker{e, lex, sync.OnceValues(func() (engine.Engine, error) {
		if e.Name() == probegoal.Name {
			return e, nil
		}
		return probegoal.New(lex)
	})}
}

// Base returns the engine that does the parsing for one that New returned.
func Base(e engine.Engine) engine.Engine {
	if c, ok := e.(indexChecker); ok {
		return c.Engine
	}
	return e
}

func (c indexChecker) Parse(s syntax.Sentence, o engine.Options) engine.Result {
	r := c.Engine.Parse(s, o)
	indexed := s.Brackets != nil || slices.ContainsFunc(s.Words, func(w syntax.Word) bool { return w.Index != "" })
	if !indexed || r.Verdict == engine.Unknown || slices.Contains(o.Without, indexRule) {
		return r
	}
	overrule := func(verdict engine.Verdict, t lexicon.Token, message string) engine.Result {
		blame := engine.Blame{Rule: indexRule, Word: t.Word, At: t.Text, Message: message}
		return engine.Result{Verdict: verdict, Blame: []engine.Blame{blame}, Guessed: r.Guessed, Fallback: r.Fallback, Stats: r.Stats}
	}
	accepted := r.Verdict == engine.Accept
	// An index that only a gap has may have been meant to differ from any other.
	loneGap := slices.ContainsFunc(s.Gaps, func(g syntax.Gap) bool {
		spoken, _ := s.Bearers(g.Index)
		return g.Index != "" && spoken == 0
	})
	tokens := c.lex.Tokens(s)
	headsNominal := c.nominalHeads(s)
	for i, t := range tokens {
		spoken, gaps := s.Bearers(t.Index)
		matters := t.Index != "" && gaps == 0 && (spoken > 1 || loneGap && accepted)
		if matters && !inLongerEntry(tokens, i) && !c.pronominal(t) && !headsNominal(t.Word) {
			return overrule(engine.Unknown, t, fmt.Sprintf("%q heads no nominal, so its index cannot be checked; put it on a noun or a pronoun, or on a whole phrase: [...]_%s", t.Text, t.Index))
		}
	}
	if !accepted {
		return r
	}
	c.indexHeads(s, tokens)
	first := map[string]int{} // for each index, the first token whose φ-features are all fixed
	for i, t := range tokens {
		if t.Index == "" || bits.OnesCount32(uint32(c.phi(t))) != 1 || inLongerEntry(tokens, i) {
			continue
		}
		if j, ok := first[t.Index]; !ok {
			first[t.Index] = i
		} else if c.phi(t) != c.phi(tokens[j]) {
			return overrule(engine.Reject, t, fmt.Sprintf("%q has the index of %q, and does not agree with it", t.Text, tokens[j].Text))
		}
	}
	return r
}

// nominalHeads returns a test of whether a word, counted from 1, can head a nominal in the
// sentence. It parses with just that word in brackets. A sentence that has no parse even
// without its indices gives no answer, and gets true.
func (c indexChecker) nominalHeads(s syntax.Sentence) func(word int) bool {
	bare := func() syntax.Sentence {
		words := slices.Clone(s.Words)
		for i := range words {
			words[i].Index = ""
		}
		return syntax.Sentence{Words: words}
	}
	accepts := func(s syntax.Sentence) bool {
		e, err := c.heads()
		return err == nil && e.Parse(s, engine.Options{}).Verdict == engine.Accept
	}
	parses := sync.OnceValue(func() bool { return accepts(bare()) })
	return func(word int) bool {
		if !parses() {
			return true
		}
		marked := bare()
		marked.Words[word-1].Index = "i" // brackets must be a nominal only if a word shares their index
		marked.Brackets = []syntax.Bracket{{From: word - 1, To: word, Index: "i", Clitic: true}}
		return accepts(marked)
	}
}

// indexHeads gives the index of each nominal in brackets to the token that heads it,
// if the parses are at one about that.
func (c indexChecker) indexHeads(s syntax.Sentence, tokens []lexicon.Token) {
	e, err := c.heads()
	if err != nil || s.Brackets == nil {
		return
	}
	parses := e.Parse(s, engine.Options{MaxParses: comparedParses}).Parses
	votes := map[int]int{} // by word
	for _, p := range parses {
		p.Tree.Walk(func(leaf *syntax.Tree) {
			if leaf.Kind != syntax.Spoken || leaf.Index == "" {
				return
			}
			if votes[leaf.Word]++; votes[leaf.Word] == len(parses) {
				i := slices.IndexFunc(tokens, func(t lexicon.Token) bool { return t.Word == leaf.Word })
				tokens[i].Index = cmp.Or(tokens[i].Index, leaf.Index)
			}
		})
	}
}

// pronominal reports whether t may be a pronoun, an anaphor, or a determiner whose index is its
// possessor's. In a lexicon that lists no such determiners, any determiner may be one.
func (c indexChecker) pronominal(t lexicon.Token) bool {
	b := c.lex.Binding
	refers := func(h *lexicon.Head) bool {
		return h.Category.Nominal && (b.Possessives == nil || h.Features.Within(b.Pronoun) || h.Features.Within(b.Anaphor))
	}
	return slices.ContainsFunc(t.Readings, func(r *lexicon.Reading) bool {
		return slices.Contains(b.Possessives, r.Lemma) || slices.ContainsFunc(r.Stems, refers)
	})
}

// phi returns the φ-features that t can have, in those of its uses that have any.
// An anaphor's are left to Condition A.
func (c indexChecker) phi(t lexicon.Token) (phi lexicon.Values) {
	for _, r := range t.Readings {
		for _, h := range r.Stems {
			if own := c.lex.Phi.Get(h.Features); own != c.lex.Phi.All() && !h.Features.Within(c.lex.Binding.Anaphor) {
				phi |= own
			}
		}
	}
	return phi
}

// inLongerEntry reports whether token i has the only index in an entry with spaces,
// such as a name. The index is then that entry's.
func inLongerEntry(tokens []lexicon.Token, i int) bool {
	differs := func(t lexicon.Token) bool { return t.Index != "" && t.Index != tokens[i].Index }
	for from, t := range tokens[:i+1] {
		for _, r := range t.Readings {
			if to := from + r.Tokens; r.Tokens > 1 && i < to && !slices.ContainsFunc(tokens[from:to], differs) {
				return true
			}
		}
	}
	return false
}
