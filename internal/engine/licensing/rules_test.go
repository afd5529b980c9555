package licensing

import "testing"

func TestRulesFollowTheCatalogue(t *testing.T) {
	for r, id := range map[rule]string{
		conditionA:       "tree.condition-a",
		conditionB:       "tree.condition-b",
		conditionC:       "tree.condition-c",
		ecp:              "tree.ecp",
		locality:         "tree.locality",
		projectForm:      "project.irregular",
		headMovement:     "project.head-movement",
		giveAgreement:    "give.agreement",
		needCase:         "need.case",
		giveCase:         "give.case",
		needAssociate:    "need.associate",
		giveSubject:      "give.subject",
		needTheta:        "need.theta",
		giveTheta:        "give.theta",
		giveSelect:       "give.function-select",
		giveFeatures:     "give.features",
		needModification: "need.modification",
		attachFrontier:   "attach.frontier",
		attachBuffer:     "attach.buffer",
		emptyHead:        "attach.empty-head",
		tracePush:        "trace.push",
		tracePop:         "trace.pop",
		unsubstitute:     "tree.unsubstitute",
		unadjoin:         "tree.unadjoin",
		emit:             "tree.emit",
		inputGap:         "input.gap",
	} {
		if r.id() != id {
			t.Errorf("rule %d is %s in the catalogue, want %s", r, r.id(), id)
		}
	}
}
