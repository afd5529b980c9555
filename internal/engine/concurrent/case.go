package concurrent

import "github.com/probegoal/pgtest/internal/lexicon"

// caseTheory checks that each overt NP and each variable is where Case is
// assigned, and has the form of that Case.
func caseTheory(m *module) {
	for n := range m.each {
		if !n.nominal() || n.kind != np && n.kind != variable || n.slot == nil || n.slot.caseless || n.slot.associate {
			continue
		}
		form := n
		if n.kind == variable {
			if form = await(m, n.antecedent); form == nil {
				continue
			}
		}
		value := n.slot.value
		switch {
		case value == 0:
			m.violates(caseFilter, n, "nothing assigns Case to %s", m.name(form))
		case m.lex.Case.Get(form.features)&value == 0:
			m.violates(caseForm, form, "%s is assigned %s", m.name(form), m.lex.Case.Format(value))
		default:
			m.applies(caseFilter, n, "%s is assigned %s", m.name(form), m.lex.Case.Format(value))
		}
	}
}

// agreement checks each finite Infl against its subject.
func agreement(m *module) {
	for c := range m.each {
		if c.kind != cp || !c.finite {
			continue
		}
		subject, tense := m.source(c.part(extArg)), c.part(inflection)
		if subject.expletive == lexicon.Incomplete {
			if subject = c.associated(); subject == nil {
				continue
			}
			subject = m.source(subject)
		}
		word := m.tokens[tense.at].Text
		if !m.agree(subject.features, tense.features) {
			m.violates(inflAgreement, tense, "%q does not agree with %s", word, m.name(subject))
			continue
		}
		m.applies(inflAgreement, tense, "%q agrees with %s", word, m.name(subject))
	}
}
