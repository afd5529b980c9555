package latex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A lexer cuts one file into tokens by TeX's rules. A comment takes its line end
// with it, spaces after a command's name are dropped, and a blank line is \par.
type lexer struct {
	*reader
	rest       string
	file       *string
	line       int32
	lineStart  bool // only spaces have been seen on this line
	afterSpace bool // further spaces are dropped
	atIsLetter bool // as after \makeatletter
	// unread are the environments whose text is not LaTeX. They are true if it is printed.
	unread map[string]bool
}

// verbatim is the name of the command that stands for text that is printed as typed.
const verbatim = "verbatim"

func unreadEnvironments() map[string]bool {
	names := set("verbatim verbatim* Verbatim BVerbatim lstlisting minted fitverb")
	for name := range set("comment filecontents filecontents*") {
		names[name] = false
	}
	return names
}

func (l *lexer) next() token {
	for l.rest != "" && l.err == nil {
		r, size := utf8.DecodeRuneInString(l.rest)
		t := token{kind: character, text: l.rest[:size], file: l.file, line: l.line}
		l.rest = l.rest[size:]
		switch {
		case r == '%':
			_, l.rest, _ = strings.Cut(l.rest, "\n")
			l.newLine()
			continue
		case r == '\n' && l.lineStart:
			l.newLine()
			return t.with(command, "par")
		case r == ' ' || unicode.IsControl(r):
			dropped := l.afterSpace
			l.afterSpace = true
			if r == '\n' {
				l.newLine()
			}
			if dropped {
				continue
			}
			return t.with(space, " ")
		case unicode.IsSpace(r) && l.lineStart:
			continue
		case unicode.IsSpace(r): // such as a non-breaking one, which even a command does not drop
			l.afterSpace = true
			return t.with(space, " ")
		}
		l.lineStart = false
		l.afterSpace = false
		switch r {
		case '{':
			t.kind = openBrace
		case '}':
			t.kind = closeBrace
		case '\\':
			return l.command(t)
		}
		return t
	}
	return token{file: l.file, line: l.line}
}

func (l *lexer) newLine() {
	l.line++
	l.lineStart = true
	l.afterSpace = true
}

// command reads what follows a backslash.
func (l *lexer) command(t token) token {
	size := 0
	for size < len(l.rest) && (isLetter(l.rest[size]) || l.rest[size] == '@' && l.atIsLetter) {
		size++
	}
	if size == 0 {
		r, size := utf8.DecodeRuneInString(l.rest)
		if size == 0 || unicode.IsSpace(r) {
			l.afterSpace = true
			return t.with(command, " ")
		}
		return t.with(command, l.take(size))
	}
	t = t.with(command, l.take(size))
	t.spaced = l.rest != "" && l.rest[0] <= ' '
	l.afterSpace = true
	switch t.text {
	case "makeatletter", "makeatother":
		l.atIsLetter = t.text == "makeatletter"
	case "verb", "lstinline", "url":
		return l.inlineVerbatim(t)
	case "begin":
		return l.environment(t)
	}
	return t
}

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func (l *lexer) take(size int) string {
	text := l.rest[:size]
	l.rest = l.rest[size:]
	l.line += int32(strings.Count(text, "\n"))
	return text
}

// inlineVerbatim passes over the argument of \verb|...| or \url{...}, where a % is no comment.
func (l *lexer) inlineVerbatim(t token) token {
	const longest = 1000
	text := strings.TrimPrefix(l.rest, "*")
	if text == "" || t.spaced || text[0] == '\\' || t.text == "url" && text[0] != '{' {
		return t
	}
	closer := strings.Replace(text[:1], "{", "}", 1)
	size := strings.IndexAny(text[1:min(len(text), longest)], closer+"\n")
	if size < 0 || text[0] >= utf8.RuneSelf || text[1+size] == '\n' {
		return t
	}
	l.rest = text[size+2:]
	l.afterSpace = false
	if t.text == "url" {
		return t.with(character, text[1:1+size])
	}
	return t
}

// environment passes over an environment whose text is not LaTeX. t is its \begin.
func (l *lexer) environment(t token) token {
	const longestName = 50
	head := l.rest[:min(len(l.rest), longestName)]
	name, _, _ := strings.Cut(strings.TrimPrefix(strings.TrimLeft(head, " "), "{"), "}")
	printed, ok := l.unread[name]
	if !ok {
		return t
	}
	closer := `\end{` + name + `}`
	size := strings.Index(l.rest, closer)
	if size < 0 {
		l.fail(t, `\begin{%s} has no %s`, name, closer)
		return t
	}
	l.take(size + len(closer))
	if printed {
		return t.with(command, verbatim)
	}
	return t.with(space, " ")
}
