package licensing

import (
	_ "embed"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
)

//go:embed rules.yaml
var rulesYAML []byte

var catalogue = engine.MustDecode[[]engine.Rule](rulesYAML)

// A rule is a place in the catalogue, from 1.
type rule uint8

const none rule = 0

func ruleNamed(id string) rule {
	return rule(1 + slices.IndexFunc(catalogue, func(r engine.Rule) bool { return r.ID == id }))
}

func (r rule) id() string { return catalogue[r-1].ID }

var (
	conditionA       = ruleNamed("tree.condition-a")
	conditionB       = ruleNamed("tree.condition-b")
	conditionC       = ruleNamed("tree.condition-c")
	ecp              = ruleNamed("tree.ecp")
	locality         = ruleNamed("tree.locality")
	projectForm      = ruleNamed("project.irregular")
	headMovement     = ruleNamed("project.head-movement")
	giveAgreement    = ruleNamed("give.agreement")
	needCase         = ruleNamed("need.case")
	giveCase         = ruleNamed("give.case")
	needAssociate    = ruleNamed("need.associate")
	giveSubject      = ruleNamed("give.subject")
	needTheta        = ruleNamed("need.theta")
	giveTheta        = ruleNamed("give.theta")
	giveSelect       = ruleNamed("give.function-select")
	giveFeatures     = ruleNamed("give.features")
	needModification = ruleNamed("need.modification")
	attachFrontier   = ruleNamed("attach.frontier")
	attachBuffer     = ruleNamed("attach.buffer")
	emptyHead        = ruleNamed("attach.empty-head")
	tracePush        = ruleNamed("trace.push")
	tracePop         = ruleNamed("trace.pop")
	unsubstitute     = ruleNamed("tree.unsubstitute")
	unadjoin         = ruleNamed("tree.unadjoin")
	emit             = ruleNamed("tree.emit")
	inputGap         = ruleNamed("input.gap")
)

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
