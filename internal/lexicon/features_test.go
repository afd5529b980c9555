package lexicon

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
)

// valueList is [v0, v1, …].
func valueList(n int) string {
	var names []string
	for i := range n {
		names = append(names, fmt.Sprint("v", i))
	}
	return "[" + strings.Join(names, ", ") + "]"
}

// schemaOf has a type, a Case, and features of the given sizes. Every other one has a rule.
func schemaOf(sizes ...int) *Schema {
	s := &Schema{}
	s.Type = s.declare("type", 3)
	for _, n := range sizes {
		s.declare("", n)
	}
	s.Case = s.declare("case", 4)
	s.place()
	for i := 0; i < len(s.Features); i += 2 {
		s.Soft = s.Soft.Or(s.Features[i].Mask)
	}
	return s
}

// A model lists the values of each feature of a Schema.
type model [][]int

func randomModel(s *Schema, r *rand.Rand) model {
	m := make(model, len(s.Features))
	for i, f := range s.Features {
		m[i] = upTo(f.size)
		if r.IntN(len(m)) < 2 {
			odds := 1 + r.IntN(f.size)
			m[i] = slices.DeleteFunc(m[i], func(int) bool { return r.IntN(odds+1) > 0 })
		}
	}
	return m
}

func (m model) in(s *Schema) (f Features) {
	for i, values := range m {
		f = f.Or(s.Features[i].only(values))
	}
	return f
}

// combine keeps the values that pass a test of whether each of three models has them.
func combine(s *Schema, a, b, c model, keep func(a, b, c bool) bool) model {
	m := make(model, len(a))
	for i, f := range s.Features {
		for v := range f.size {
			if keep(slices.Contains(a[i], v), slices.Contains(b[i], v), slices.Contains(c[i], v)) {
				m[i] = append(m[i], v)
			}
		}
	}
	return m
}

func (m model) empty() (places []int) {
	for i, values := range m {
		if len(values) == 0 {
			places = append(places, i)
		}
	}
	return places
}

func TestFeaturesAreSetsOfValues(t *testing.T) {
	for _, c := range []struct {
		name  string
		sizes []int
		wide  bool
	}{
		{"small", []int{2, 18}, false},
		{"every bit used", []int{32, 26, 32, 30, 32, 30, 32, 25}, false},
		{"one bit more", []int{32, 26, 32, 30, 32, 30, 32, 26}, true},
		{"large features", []int{33, 2, 120, 64, 8, 65}, true},
		{"many features", slices.Repeat([]int{5, 2, 9}, 20), true},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := schemaOf(c.sizes...)
			if s.Wide != c.wide || s.Type.overflows() || s.Case.overflows() {
				t.Fatalf("wide is %v, with the type %+v and Case %+v", s.Wide, s.Type, s.Case)
			}
			var wg sync.WaitGroup
			for seed := range uint64(2) {
				wg.Go(func() {
					r := rand.New(rand.NewPCG(seed, 0))
					for range 200 {
						compareWithModels(t, s, randomModel(s, r), randomModel(s, r), randomModel(s, r))
					}
				})
			}
			wg.Wait()
		})
	}
}

func compareWithModels(t *testing.T, s *Schema, a, b, c model) {
	f, g, h := a.in(s), b.in(s), c.in(s)
	both := combine(s, a, b, c, func(a, b, _ bool) bool { return a && b })
	rest := combine(s, a, b, c, func(a, b, _ bool) bool { return a && !b })
	for name, op := range map[string]struct {
		got  Features
		want model
	}{
		"And":   {f.And(g), both},
		"Minus": {f.Minus(g), rest},
		"Or":    {f.Or(g), combine(s, a, b, c, func(a, b, _ bool) bool { return a || b })},
		"With":  {f.With(g, h), combine(s, a, b, c, func(a, b, c bool) bool { return c && b || !c && a })},
	} {
		for i, feature := range s.Features {
			if got := feature.valuesIn(op.got); !slices.Equal(got, op.want[i]) {
				t.Errorf("%s: feature %d has %v, want %v", name, i, got, op.want[i])
			}
		}
		if op.got != op.want.in(s) || s.Consistent(op.got) != (op.want.empty() == nil) || !slices.Equal(slices.Collect(s.Empty(op.got)), op.want.empty()) {
			t.Errorf("%s: wrong about the equality or the empty features of %v", name, op.want)
		}
	}
	if within := len(rest.empty()) == len(rest); f.Within(g) != within || f.Minus(g).None() != within {
		t.Errorf("wrong about whether %v is within %v", a, b)
	}
	hardClash := slices.ContainsFunc(both.empty(), func(i int) bool { return i%2 == 1 })
	if s.Unifiable(&f, &g) != (both.empty() == nil) || s.Fits(Selector{Features: g}, nil, f) == hardClash {
		t.Errorf("wrong about whether %v unifies with %v", a, b)
	}
}

func TestLinksCarryValuesIntoAndOutOfTheOverflow(t *testing.T) {
	s := schemaOf(slices.Repeat([]int{30}, 8)...)
	if s.Features[1].overflows() || !s.Features[7].overflows() {
		t.Fatal("the features should lie in both places")
	}
	for _, pair := range [][2]int{{1, 2}, {1, 7}, {7, 1}, {7, 8}} {
		l := Link{s.Features[pair[0]], s.Features[pair[1]]}
		filler := s.Any.With(l.Filler.only([]int{0, 29}), l.Filler.Mask)
		if got := l.Carry(s.Any, filler); got != s.Any.With(l.Phrase.only([]int{0, 29}), l.Phrase.Mask) {
			t.Errorf("%v: the phrase has %v", pair, l.Phrase.valuesIn(got))
		}
	}
}
