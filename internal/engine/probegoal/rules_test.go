package probegoal

import "testing"

func TestEachRuleHasItsPlaceInTheCatalogue(t *testing.T) {
	m := machineFor(t, "english")
	for id, r := range map[string]rule{
		"binding.condition-a":  conditionA,
		"binding.condition-b":  conditionB,
		"binding.condition-c":  conditionC,
		"agree.match":          agreeMatch,
		"agree.case":           agreeCase,
		"island.coordinate":    islandCoordinate,
		"morphology.irregular": morphIrregular,
		"epp.associate":        eppAssociate,
		"epp.definiteness":     eppDefiniteness,
		"move-box.prefer":      movePrefer,
		"move-box.nest":        moveNest,
		"move-box.top":         moveTop,
		"move-box.expletive":   moveExpletive,
		"move-box.stranded":    moveStranded,
		"move-box.fill":        moveFill,
		"move-box.empty":       moveEmpty,
		"move-box.delete":      moveDelete,
		"probe-box.inactive":   probeInactive,
		"probe-box.fill":       probeFill,
		"probe-box.defective":  probeDefective,
		"agree.value":          agreeValue,
		"morphology.form":      morphForm,
		"epp.subject":          eppSubject,
		"input.gap":            inputGap,
		"select.category":      selectCategory,
	} {
		if got := m.entry(r).ID; got != id {
			t.Errorf("the constant for %s names %s", id, got)
		}
	}
}
