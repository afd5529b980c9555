package probegoal

import (
	"sync"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Name is the engine's name.
const Name = "probe-goal"

type probeGoal struct {
	grammar *grammar.Grammar
	pruning pruning
	// maxShort is the most tokens of a sentence in which the coarse pass ignores polarity,
	// since to follow it would cost more than it saves.
	maxShort int

	mu   sync.Mutex
	idle []*parser
}

// pruning says what saves the chart work. Only tests want less than a plan.
type pruning uint8

const (
	byPlan pruning = iota
	byLookahead
	notAtAll
)

// New returns the probe-goal engine for lex.
func New(lex *lexicon.Lexicon) (engine.Engine, error) {
	g, err := grammar.Compile(lex)
	if err != nil {
		return nil, err
	}
	return &probeGoal{grammar: g, maxShort: 20}, nil
}

func (e *probeGoal) Name() string { return Name }

func (e *probeGoal) Rules() []engine.Rule { return e.grammar.Rules.Rules }

func (e *probeGoal) Parse(s syntax.Sentence, o engine.Options) engine.Result {
	p := e.parser()
	tokens, r := engine.PrepareIn(p.input.Tokens, e.grammar.Lexicon, s, o)
	if r.Verdict == "" {
		p.load(s, tokens, o)
		p.decide(&r)
	}
	e.release(p) // not deferred: after a panic its state is unknown
	return r
}

func (e *probeGoal) parser() *parser {
	e.mu.Lock()
	defer e.mu.Unlock()
	if len(e.idle) == 0 {
		return newParser(e)
	}
	p := e.idle[len(e.idle)-1]
	e.idle = e.idle[:len(e.idle)-1]
	return p
}

// maxIdleSize keeps one very long sentence from holding on to its memory. To let go of
// smaller charts costs more, in growing them again, than it saves.
const maxIdleSize = 1 << 19

func (e *probeGoal) release(p *parser) {
	if p.chart.Size() > maxIdleSize || p.coarse.Size() > maxIdleSize {
		return
	}
	e.mu.Lock()
	defer e.mu.Unlock()
	e.idle = append(e.idle, p)
}
