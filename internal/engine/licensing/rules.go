package licensing

import (
	_ "embed"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
)

//go:embed rules.yaml
var rulesYAML []byte

var catalogue = engine.Lazily[[]engine.Rule](rulesYAML)

// A rule is a place in the catalogue, from 1.
type rule uint8

// These are in the order of the catalogue, so that only a run of this engine reads it.
const (
	none rule = iota
	conditionA
	conditionB
	conditionC
	ecp
	locality
	projectForm
	headMovement
	giveAgreement
	needCase
	giveCase
	needAssociate
	giveSubject
	needTheta
	giveTheta
	giveSelect
	giveFeatures
	needModification
	attachFrontier
	attachBuffer
	emptyHead
	tracePush
	tracePop
	unsubstitute
	unadjoin
	emit
	inputGap
	inputIndex
)

func ruleNamed(id string) rule {
	return rule(1 + slices.IndexFunc(*catalogue(), func(r engine.Rule) bool { return r.ID == id }))
}

func (r rule) id() string { return (*catalogue())[r-1].ID }

// mayBreak reports whether a would survive a violation of r.
func (a *analysis) mayBreak(r rule) bool { return a.without>>r&1 != 0 || a.blaming && a.waived == none }

// violate notes that r is broken at a phrase or head, and reports whether the
// analysis goes on. The message has a %s for the phrase.
func (a *analysis) violate(r rule, at source, message string) bool {
	if a.without>>r&1 != 0 {
		return true
	}
	ok := a.mayBreak(r)
	if ok {
		a.waived = r
	}
	if a.recording {
		a.noteViolation(r, at, message, ok)
	}
	return ok
}
