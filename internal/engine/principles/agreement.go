package principles

import "github.com/probegoal/pgtest/internal/lexicon"

// coindexSubject coindexes each finite I with its subject, or with the
// associate of that subject.
func (s *search) coindexSubject() {
	for ip := range s.phrases(infl) {
		if ip.agrees = nil; ip.finite() {
			ip.agrees = ip.spec
		}
	}
	for _, n := range s.positions {
		if n.expletive != nil && n.expletive.parent.finite() {
			n.expletive.parent.agrees = n
		}
	}
}

// featuresOf returns the features of n's chain.
func (s *search) featuresOf(n *node) lexicon.Features {
	n = n.head()
	if head := n.relativeHead(); head != nil && len(n.parts) == 0 {
		return head.features
	}
	return n.features
}

func (s *search) agreement() *fault {
	for i := range s.nodes {
		switch n := &s.nodes[i]; {
		case n.discord:
			return &fault{n, "the noun of %s does not go with its determiner, or needs one"}
		case n.agrees != nil && !s.agree(n.features, s.featuresOf(n.agrees), s.lex.Phi.Mask):
			return &fault{n.agrees.head(), "%s does not agree with its verb"}
		}
	}
	return nil
}

// indexAgreement checks the indices that were typed. Free indexing gives no
// others that disagree.
func (s *search) indexAgreement() *fault {
	for i, n := range s.positions {
		for _, m := range s.positions[:i] {
			if n.index == m.index && n.argumentPosition() && m.argumentPosition() && !s.agree(n.features, m.features, s.lex.Phi.Mask) {
				return &fault{n, "%s does not agree with the phrase whose index it has"}
			}
		}
	}
	return nil
}

// realizePF checks that the structure spells out as the words that were typed.
func (s *search) realizePF() *fault {
	for i := range s.nodes {
		switch n := &s.nodes[i]; {
		case n.empty() || n.word.reading == nil:
		case n.word.reading.Wrong:
			return &fault{n, "%s has a regular ending on an irregular stem"}
		case n.word.wrongForm:
			return &fault{n, "%s is not the form of the verb that is selected here"}
		}
	}
	return nil
}
