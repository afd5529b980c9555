package score

import (
	"math"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
)

// Grades are the figures that compare penalties, and so need no threshold.
type Grades struct {
	Rated int `json:"rated"`
	// RatedUnknown have the verdict unknown, so no penalty and no part in Correlation.
	RatedUnknown int      `json:"rated_unknown"`
	ForcedChoice *float64 `json:"forced_choice"`
	Correlation  *float64 `json:"correlation"`
}

// penalty says how bad an engine finds a sentence. No rule has a weight, so
// every rejection counts the same.
func penalty(r *engine.Result) float64 {
	if r.Verdict == engine.Accept {
		return 0
	}
	return 1
}

func gradesOf(outcomes []*Outcome) *Grades {
	g := &Grades{ForcedChoice: forcedChoice(outcomes)}
	var ratings, merits []float64
	for _, o := range outcomes {
		if o.Rating == nil {
			continue
		}
		g.Rated++
		if o.Verdict == engine.Unknown {
			g.RatedUnknown++
			continue
		}
		ratings = append(ratings, *o.Rating)
		merits = append(merits, -o.Penalty)
	}
	g.Correlation = pearson(ratings, merits)
	return g
}

// forcedChoice is the share of pairs whose good sentence has the lower penalty.
// A tie is half, and a pair with an unknown verdict is wrong. In a set of more
// than two, the worst good sentence meets the best bad one.
func forcedChoice(outcomes []*Outcome) *float64 {
	type pair struct {
		good, bad []float64
		unknown   bool
	}
	pairs := map[string]pair{}
	for _, o := range outcomes {
		if o.Pair == "" || o.Judgment == suite.Marginal {
			continue
		}
		p := pairs[o.Pair]
		if o.Judgment == suite.Good {
			p.good = append(p.good, o.Penalty)
		} else {
			p.bad = append(p.bad, o.Penalty)
		}
		p.unknown = p.unknown || o.Verdict == engine.Unknown
		pairs[o.Pair] = p
	}
	halves, whole := 0, 0
	for _, p := range pairs {
		if p.good == nil || p.bad == nil {
			continue
		}
		whole++
		switch good, bad := slices.Max(p.good), slices.Min(p.bad); {
		case p.unknown:
		case good < bad:
			halves += 2
		case good == bad:
			halves++
		}
	}
	return share(halves, 2*whole)
}

// pearson returns nil unless both series vary.
func pearson(xs, ys []float64) *float64 {
	if len(xs) == 0 || slices.Min(xs) == slices.Max(xs) || slices.Min(ys) == slices.Max(ys) {
		return nil
	}
	meanX, meanY := mean(xs), mean(ys)
	var xy, xx, yy float64
	for i := range xs {
		x, y := xs[i]-meanX, ys[i]-meanY
		xy += x * y
		xx += x * x
		yy += y * y
	}
	scale := math.Sqrt(xx * yy)
	if scale == 0 || math.IsInf(scale, 0) || math.IsNaN(scale) {
		return nil
	}
	return new(max(-1, min(1, xy/scale)))
}

func mean(xs []float64) float64 {
	sum := 0.0
	for _, x := range xs {
		sum += x
	}
	return sum / float64(len(xs))
}
