package concurrent

import (
	_ "embed"

	"github.com/probegoal/pgtest/internal/engine"
)

//go:embed rules.yaml
var rulesYAML []byte

var catalogue = engine.Lazily[[]engine.Rule](rulesYAML)

// A rule is an id in the catalogue.
type rule string

const (
	bindingA          rule = "binding.principle-a"
	bindingB          rule = "binding.principle-b"
	bindingC          rule = "binding.principle-c"
	subjacency        rule = "bounding.subjacency"
	controlObject     rule = "control.object"
	controlSubject    rule = "control.subject"
	controlArbitrary  rule = "control.arbitrary"
	traceNP           rule = "trace.np"
	traceVariable     rule = "trace.variable"
	traceRelative     rule = "trace.relative"
	traceOperator     rule = "trace.operator"
	traceECP          rule = "trace.ecp"
	traceMarked       rule = "trace.marked"
	inputIndex        rule = "input.index"
	caseFilter        rule = "case.filter"
	caseForm          rule = "case.form"
	inflAgreement     rule = "infl.agreement"
	inflForm          rule = "infl.form"
	inflInversion     rule = "infl.inversion"
	thetaExpletive    rule = "theta.expletive"
	thetaDefiniteness rule = "theta.definiteness"
	thetaSelection    rule = "theta.selection"
	thetaCriterion    rule = "theta.criterion"
	projectConcord    rule = "project.concord"
	projectIrregular  rule = "project.irregular"
	projectCategory   rule = "project.category"
)
