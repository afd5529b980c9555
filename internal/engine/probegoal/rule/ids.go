// Code generated from rules.yaml by go generate. DO NOT EDIT.

package rule

// The built-in rules.
const (
	BindingConditionA    ID = 1  // binding.condition-a
	BindingConditionB    ID = 2  // binding.condition-b
	BindingConditionC    ID = 3  // binding.condition-c
	PolarityNPI          ID = 4  // polarity.npi
	PolarityPPI          ID = 5  // polarity.ppi
	AgreeMatch           ID = 6  // agree.match
	AgreeCase            ID = 7  // agree.case
	IslandThatTrace      ID = 8  // island.that-trace
	IslandCoordinate     ID = 9  // island.coordinate
	IslandSubject        ID = 10 // island.subject
	IslandComplexNP      ID = 11 // island.complex-np
	IslandWh             ID = 12 // island.wh
	IslandAdjunct        ID = 13 // island.adjunct
	IslandLeftBranch     ID = 14 // island.left-branch
	IslandIndirectObject ID = 15 // island.indirect-object
	AgreeConcord         ID = 16 // agree.concord
	MorphologyIrregular  ID = 17 // morphology.irregular
	EPPAssociate         ID = 18 // epp.associate
	EPPDefiniteness      ID = 19 // epp.definiteness
	EPPInversion         ID = 20 // epp.inversion
	MoveBoxPrefer        ID = 21 // move-box.prefer
	MoveBoxNest          ID = 22 // move-box.nest
	MoveBoxTop           ID = 23 // move-box.top
	MoveBoxExpletive     ID = 24 // move-box.expletive
	MoveBoxStranded      ID = 25 // move-box.stranded
	MoveBoxFill          ID = 26 // move-box.fill
	MoveBoxEmpty         ID = 27 // move-box.empty
	MoveBoxDelete        ID = 28 // move-box.delete
	ProbeBoxInactive     ID = 29 // probe-box.inactive
	ProbeBoxFill         ID = 30 // probe-box.fill
	ProbeBoxDefective    ID = 31 // probe-box.defective
	AgreeValue           ID = 32 // agree.value
	MorphologyForm       ID = 33 // morphology.form
	EPPSubject           ID = 34 // epp.subject
	InputGap             ID = 35 // input.gap
	InputIndex           ID = 36 // input.index
	SelectAnimacy        ID = 37 // select.animacy
	SelectFeature        ID = 38 // select.feature
	SelectFrame          ID = 39 // select.frame
	SelectCategory       ID = 40 // select.category
	LexiconUnknownWord   ID = 41 // lexicon.unknown-word
	LimitWords           ID = 42 // limit.words
	LimitSteps           ID = 43 // limit.steps
)
