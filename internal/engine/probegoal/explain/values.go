package explain

import (
	"strings"

	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// valueChain shows a chain's φ-features and Case on the word that names it.
func (r *Replay) valueChain(c *theory.Chain) {
	built := r.built(c)
	if built == nil || !c.Category.Nominal {
		return
	}
	features := r.phiFeatures(r.lex.PhiFeatures, c.Features)
	if v := r.lex.Case.Get(c.Features); c.Cased && v != r.lex.Case.All() {
		features = append(features, r.caseFeature(v))
	}
	built.name.Features = features
}

func (r *Replay) caseFeature(v lexicon.Values) syntax.Feature {
	return syntax.Feature{Name: r.lex.Case.Name, Value: r.lex.Case.Format(v)}
}

// valueProbe narrows the values of the probe, which all its heads share, to the item's.
func (r *Replay) valueProbe(it *chart.Item, probe *theory.Probe) {
	if it.Probe == 0 || probe == nil {
		return
	}
	narrow := func(phi lexicon.Features) {
		if both := probe.Phi.And(phi); !both.None() {
			probe.Phi = both
		}
	}
	narrow(r.chart.Probe(it.Probe).Phi)
	if h := it.Tree.Head; h.Probe && it.Active() && it.Done() {
		narrow(h.Default)
	}
}

// valueHeads gives each probe, and each head that shares with one, its values.
func (r *Replay) valueHeads() {
	for _, h := range r.heads {
		if h.head.Unvalued != nil && h.probe != nil {
			h.leaf.Features = r.phiFeatures(h.head.Unvalued, h.probe.Phi)
			if v := h.probe.Head.Value; h.head.SharesCase && v != 0 {
				h.leaf.Features = append(h.leaf.Features, r.caseFeature(v))
			}
		}
		for _, f := range r.shown {
			if h.leaf.Kind == syntax.Spoken && !f.Mask.Within(h.head.Features) {
				h.leaf.Features = append(h.leaf.Features, syntax.Feature{Name: f.Name, Value: f.FormatIn(h.head.Features)})
			}
		}
	}
}

// phiFeatures lists those of the given φ-features that f says something about.
func (r *Replay) phiFeatures(which []*lexicon.PhiFeature, f lexicon.Features) []syntax.Feature {
	features := r.timber.Features.Take(len(which) + 1)[:0]
	for _, feature := range which {
		if v := feature.Format(f); v != "" {
			features = append(features, syntax.Feature{Name: feature.Name, Value: v})
		}
	}
	return features
}

func (r *Replay) formatPhi(f lexicon.Features) string {
	var parts []string
	for _, feature := range r.phiFeatures(r.lex.PhiFeatures, f) {
		parts = append(parts, feature.Name+" "+feature.Value)
	}
	return strings.Join(parts, ", ")
}
