package lexicon

import (
	"slices"
	"strings"
)

// known is what has been found out about a token.
type known struct {
	readings []*Reading
	sequels  sequels // if it begins entries with spaces
	asSequel sequels // its own bit
	capital  bool
	curated  bool // some reading is neither a guess nor from the fallback table
}

// knownTokens has the tokens met so far. Parsing pushes it out of the processor's
// cache between sentences, so a short token is kept in its slot and not behind a pointer.
type knownTokens struct {
	short map[shortLookup]known
	long  map[lookup]known
	forms map[string]bool // the answers of hasForm
}

// A shortLookup is a text, with its length and casing in the last byte.
type shortLookup [16]byte

func newKnownTokens() knownTokens {
	return knownTokens{map[shortLookup]known{}, map[lookup]known{}, map[string]bool{}}
}

// lookup analyses a token, unless that has been done. The caller holds the read lock.
func (l *Lexicon) lookup(key lookup) known {
	analyse := func() known {
		readings := l.compiler.analyse(key)
		lower := strings.ToLower(key.text)
		first, _, _ := strings.Cut(lower, " ")
		return known{readings, l.prefixes[lower], sequel(first), capitalised(key.text), slices.ContainsFunc(readings, isCurated)}
	}
	var short shortLookup
	if len(key.text) >= len(short) {
		return remember(l, l.known.long, key, analyse)
	}
	copy(short[:], key.text)
	short[len(short)-1] = byte(len(key.text))<<2 | byte(key.casing)
	if k, ok := l.known.short[short]; ok {
		return k
	}
	return remember(l, l.known.short, short, analyse)
}

// hasForm reports whether word is a form of some entry. The caller holds the read lock.
func (l *Lexicon) hasForm(word string) bool {
	return remember(l, l.known.forms, word, func() bool { return len(l.compiler.spelt(strings.ToLower(word))) > 0 })
}

// remember returns answers[key], which it first finds under the write lock if need be.
func remember[K comparable, V any](l *Lexicon, answers map[K]V, key K, find func() V) V {
	answer, ok := answers[key]
	if ok {
		return answer
	}
	l.expanding.RUnlock()
	l.expanding.Lock()
	defer l.expanding.RLock()
	defer l.expanding.Unlock()
	if answer, ok = answers[key]; !ok {
		answer = find()
		answers[key] = answer
	}
	return answer
}
