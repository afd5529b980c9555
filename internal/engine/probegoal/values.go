package probegoal

import (
	"strings"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// valueChain shows a chain's φ-features and Case on the word that names it.
func (b *builder) valueChain(c chain) {
	built := b.chain(c.id())
	if built == nil || !c.category.Nominal {
		return
	}
	features := b.phiFeatures(b.lex.PhiFeatures, b.lex.Phi.Get(c.features))
	if v := b.lex.Case.Get(c.features); c.cased && v != b.lex.Case.All() {
		features = append(features, syntax.Feature{Name: b.lex.Case.Name, Value: b.lex.Case.Format(v)})
	}
	built.name.Features = features
}

// valueHeads gives each probe, and each head that shares with one, its values.
func (b *builder) valueHeads() {
	for _, h := range b.heads {
		if h.head.Unvalued != nil && h.probe != nil {
			h.leaf.Features = b.phiFeatures(h.head.Unvalued, h.probe.phi)
			if v := h.probe.head.Value; h.head.SharesCase && v != 0 {
				h.leaf.Features = append(h.leaf.Features, syntax.Feature{Name: b.lex.Case.Name, Value: b.lex.Case.Format(v)})
			}
		}
		for _, f := range b.shownFeatures {
			if v := f.Get(h.head.Features); v != f.All() && h.leaf.Kind == syntax.Spoken {
				h.leaf.Features = append(h.leaf.Features, syntax.Feature{Name: f.Name, Value: f.Format(v)})
			}
		}
	}
}

// phiFeatures lists those of the φ-features that phi says something about.
func (b *builder) phiFeatures(which []*lexicon.PhiFeature, phi lexicon.Values) []syntax.Feature {
	features := b.timber.Features.Take(len(which) + 1)[:0]
	for _, f := range which {
		if v := f.Format(phi); v != "" {
			features = append(features, syntax.Feature{Name: f.Name, Value: v})
		}
	}
	return features
}

func (b *builder) formatPhi(phi lexicon.Values) string {
	var parts []string
	for _, f := range b.phiFeatures(b.lex.PhiFeatures, phi) {
		parts = append(parts, f.Name+" "+f.Value)
	}
	return strings.Join(parts, ", ")
}
