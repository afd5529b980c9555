package principles

import "iter"

// The ids of the rules in rules.yaml.
const (
	ruleXBar          = "gb.x-bar"
	ruleMoveAlpha     = "gb.move-alpha"
	ruleFreeIndexing  = "gb.free-indexing"
	ruleLFMovement    = "gb.lf-movement"
	ruleTheta         = "gb.theta"
	ruleCaseFilter    = "gb.case-filter"
	ruleCaseCondition = "gb.case-condition"
	ruleECP           = "gb.ecp"
	ruleConditionA    = "gb.condition-a"
	ruleConditionB    = "gb.condition-b"
	ruleConditionC    = "gb.condition-c"
	ruleSubjacency    = "gb.subjacency"
	ruleControl       = "gb.control"
	ruleOperator      = "gb.operator"
	ruleWhCriterion   = "gb.wh-criterion"
	ruleExpletive     = "gb.expletive"
	ruleAgreement     = "gb.agreement"
	ruleSelection     = "gb.selection"
	ruleMorphology    = "gb.morphology"
	ruleGap           = "input.gap"
	ruleIndex         = "input.index"
)

// An operation is one principle. Just one of its three functions is set.
type operation struct {
	name  string
	needs []string // the operations whose results it reads
	rule  string
	// generate changes the structure into each of its outputs in turn.
	generate func(*search) iter.Seq[struct{}]
	// assign is a generator with just one output.
	assign func(*search)
	// filter has no side effects, which is hypothesis (4).
	filter func(*search) *fault
}

// operations is in the default order: that of the paper's appendix, and then
// the operations that the appendix does not list.
//
// Each generator needs the one before it. That is the T-model, and it makes the
// order of parses the same under every order of operations.
var operations = []operation{
	{name: "parse-pf", assign: (*search).parsePF},
	{name: "parse-x-bar", needs: []string{"parse-pf"}, rule: ruleXBar, generate: (*search).parseXBar},
	{name: "move-alpha", needs: []string{"parse-x-bar"}, rule: ruleMoveAlpha, generate: (*search).moveAlpha},
	{name: "realize-pf", needs: []string{"parse-x-bar"}, rule: ruleMorphology, filter: (*search).realizePF},
	{name: "theta-assignment", needs: []string{"parse-x-bar"}, assign: (*search).assignTheta},
	{name: "theta-criterion", needs: []string{"theta-assignment", "move-alpha"}, rule: ruleTheta, filter: (*search).thetaCriterion},
	{name: "free-indexing", needs: []string{"move-alpha"}, rule: ruleFreeIndexing, generate: (*search).freeIndexing},
	{name: "coindex-subject", needs: []string{"move-alpha"}, assign: (*search).coindexSubject},
	{name: "condition-a", needs: []string{"free-indexing", "coindex-subject"}, rule: ruleConditionA, filter: (*search).conditionA},
	{name: "inherent-case", needs: []string{"parse-x-bar"}, assign: (*search).inherentCase},
	{name: "structural-case", needs: []string{"parse-x-bar"}, assign: (*search).structuralCase},
	{name: "case-filter", needs: []string{"inherent-case", "structural-case", "move-alpha"}, rule: ruleCaseFilter, filter: (*search).caseFilter},
	{name: "condition-b", needs: []string{"free-indexing"}, rule: ruleConditionB, filter: (*search).conditionB},
	{name: "condition-c", needs: []string{"free-indexing"}, rule: ruleConditionC, filter: (*search).conditionC},
	{name: "ecp", needs: []string{"move-alpha"}, rule: ruleECP, filter: (*search).ecp},
	{name: "case-condition", needs: []string{"inherent-case", "structural-case", "move-alpha"}, rule: ruleCaseCondition, filter: (*search).caseCondition},

	{name: "subjacency", needs: []string{"move-alpha"}, rule: ruleSubjacency, filter: (*search).subjacency},
	{name: "wh-criterion", needs: []string{"move-alpha"}, rule: ruleWhCriterion, filter: (*search).whCriterion},
	{name: "expletives", needs: []string{"theta-assignment", "move-alpha"}, rule: ruleExpletive, filter: (*search).expletives},
	{name: "agreement", needs: []string{"coindex-subject"}, rule: ruleAgreement, filter: (*search).agreement},
	{name: "selection", needs: []string{"theta-assignment", "move-alpha"}, rule: ruleSelection, filter: (*search).selection},
	{name: "typed-gaps", needs: []string{"move-alpha"}, rule: ruleGap, filter: (*search).typedGaps},
	{name: "control", needs: []string{"free-indexing"}, rule: ruleControl, filter: (*search).control},
	{name: "operators", needs: []string{"free-indexing"}, rule: ruleOperator, filter: (*search).operators},
	{name: "index-agreement", needs: []string{"free-indexing"}, rule: ruleAgreement, filter: (*search).indexAgreement},
	{name: "lf-movement", needs: []string{"free-indexing"}, rule: ruleLFMovement, generate: (*search).lfMovement},
	{name: "lf-wh-criterion", needs: []string{"lf-movement"}, rule: ruleWhCriterion, filter: (*search).lfWhCriterion},
	{name: "lf-ecp", needs: []string{"lf-movement"}, rule: ruleECP, filter: (*search).lfECP},
}
