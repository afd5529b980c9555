package latex

import (
	"slices"
	"strings"
)

type kind uint8

const (
	end       kind = iota // of a stream
	character             // any but a brace or a space
	space
	command // \name, or \ and one other character; a blank line is \par
	openBrace
	closeBrace
	endOfInput // of a file that \input read
)

type token struct {
	text string // a command's is its name, without the backslash
	file *string
	line int32
	kind kind

	depth   uint8 // how many macros deep it was made
	spaced  bool  // a command with a space after it, as in "\ex ..." and not "\ex."
	builtIn bool  // \let saved it, so no later definition applies to it
	unsure  bool  // it is in a branch of a conditional that may not be taken
}

func (t token) is(char string) bool        { return t.kind == character && t.text == char }
func (t token) isCommand(name string) bool { return t.kind == command && t.text == name }

// with returns another token from the same place.
func (t token) with(k kind, text string) token {
	t.kind = k
	t.text = text
	return t
}

// nesting is the change that t makes to the number of open braces.
func (t token) nesting() int {
	switch t.kind {
	case openBrace:
		return 1
	case closeBrace:
		return -1
	}
	return 0
}

// typed gives tokens as they were typed, for names, keys and options.
func typed(tokens []token) string {
	var b strings.Builder
	for _, t := range tokens {
		if t.kind == command {
			b.WriteByte('\\')
		}
		b.WriteString(t.text)
	}
	return strings.TrimSpace(b.String())
}

// A stream gives tokens one by one, and takes them back.
type stream struct {
	back []token      // the last is read first
	pull func() token // for when back is empty; may be nil
	// unclosed is told of a { or [ whose end is missing or too far away; may be nil.
	unclosed func(token)
}

func streamOf(tokens []token) *stream {
	s := &stream{}
	s.unread(tokens...)
	return s
}

func (s *stream) next() token {
	if n := len(s.back); n > 0 {
		t := s.back[n-1]
		s.back = s.back[:n-1]
		return t
	}
	if s.pull == nil {
		return token{}
	}
	return s.pull()
}

// unread puts tokens in front of the stream.
func (s *stream) unread(tokens ...token) {
	s.back = slices.Grow(s.back, len(tokens))
	for _, t := range slices.Backward(tokens) {
		if t.kind != end {
			s.back = append(s.back, t)
		}
	}
}

func (s *stream) peek() token {
	t := s.next()
	s.unread(t)
	return t
}

// accept reads the character if it is next.
func (s *stream) accept(char string) bool {
	if !s.peek().is(char) {
		return false
	}
	s.next()
	return true
}

// skipSpaces returns the last space that it passed, or an end token.
func (s *stream) skipSpaces() (last token) {
	for s.peek().kind == space {
		last = s.next()
	}
	return last
}

// atGroup says whether a { is next, after any spaces.
func (s *stream) atGroup() bool {
	gap := s.skipSpaces()
	found := s.peek().kind == openBrace
	s.unread(gap)
	return found
}

// argument reads a group, without its braces, or else one token.
func (s *stream) argument() []token {
	s.skipSpaces()
	switch t := s.next(); t.kind {
	case end, closeBrace, endOfInput:
		s.unread(t)
		return nil
	case openBrace:
		tokens, closed := s.until(maxExpansion, func(t token) bool { return t.kind == closeBrace })
		if !closed && s.unclosed != nil {
			s.unclosed(t)
		}
		return tokens
	default:
		return []token{t}
	}
}

// until reads up to a token outside any braces that satisfies stop, and drops that
// token. It gives up after limit tokens, or at the end of the enclosing group.
func (s *stream) until(limit int, stop func(token) bool) (tokens []token, found bool) {
	depth := 0
	for len(tokens) <= limit {
		t := s.next()
		if depth == 0 && stop(t) {
			return tokens, true
		}
		if depth += t.nesting(); t.kind == end || depth < 0 {
			s.unread(t)
			break
		}
		tokens = append(tokens, t)
	}
	return tokens, false
}

// delimited reads what stands between two characters, if the first is next.
func (s *stream) delimited(left, right string) (tokens []token, found bool) {
	if !s.peek().is(left) {
		return nil, false
	}
	const longest = 1000 // so that a run of lone brackets is read in linear time
	first := s.next()
	tokens, found = s.until(longest, func(t token) bool { return t.is(right) })
	if !found {
		s.unread(tokens...)
		s.unread(first)
		return nil, false
	}
	return tokens, true
}

// optional reads an argument in square brackets, after any spaces, if there is one.
func (s *stream) optional() (tokens []token, found bool) {
	gap := s.skipSpaces()
	if tokens, found = s.delimited("[", "]"); !found {
		s.unread(gap)
	}
	return tokens, found
}

// enclose puts tokens between two characters.
func enclose(at token, left string, tokens []token, right string) []token {
	mark := func(char string) []token {
		switch char {
		case "{":
			return []token{at.with(openBrace, char)}
		case "}":
			return []token{at.with(closeBrace, char)}
		}
		return []token{at.with(character, char)}
	}
	return slices.Concat(mark(left), tokens, mark(right))
}
