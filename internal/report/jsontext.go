package report

import (
	"strconv"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/textfile"
)

// jsonText builds JSON by appending, since reflection would cost more than
// parsing does. It puts in the commas, and leaves out empty values.
type jsonText []byte

func (j jsonText) comma() jsonText {
	if len(j) == 0 {
		return j
	}
	switch j[len(j)-1] {
	case '{', '[', ':', '\n':
		return j
	}
	return append(j, ',')
}

func (j jsonText) line() jsonText              { return append(j.comma(), '\n') }
func (j jsonText) open(bracket byte) jsonText  { return append(j.comma(), bracket) }
func (j jsonText) close(bracket byte) jsonText { return append(j, bracket) }

// key takes a name that needs no escapes, and anyKey any other.
func (j jsonText) key(name string) jsonText {
	return append(append(append(j.comma(), '"'), name...), '"', ':')
}

func (j jsonText) anyKey(name string) jsonText { return append(j.item(name), ':') }

func (j jsonText) text(name, value string) jsonText {
	if value == "" {
		return j
	}
	return j.key(name).item(value)
}

func (j jsonText) texts(name string, values []string) jsonText {
	if len(values) == 0 {
		return j
	}
	j = j.key(name).open('[')
	for _, v := range values {
		j = j.item(v)
	}
	return j.close(']')
}

func (j jsonText) number(name string, value int) jsonText {
	return strconv.AppendInt(j.key(name), int64(value), 10)
}

func (j jsonText) flag(name string, value bool) jsonText {
	if !value {
		return j
	}
	return append(j.key(name), "true"...)
}

// item appends a string.
func (j jsonText) item(s string) jsonText {
	const hex = "0123456789abcdef"
	j = append(j.comma(), '"')
	for {
		i := textfile.PlainLength(s)
		if j = append(j, s[:i]...); i == len(s) {
			return append(j, '"')
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		switch {
		case r == '"' || r == '\\':
			j = append(j, '\\', byte(r))
		case r == '\n':
			j = append(j, `\n`...)
		case r < 0xa0 || r == '\u2028' || r == '\u2029':
			j = append(j, '\\', 'u', hex[r>>12], hex[r>>8&15], hex[r>>4&15], hex[r&15])
		default:
			j = utf8.AppendRune(j, r)
		}
		s = s[i+size:]
	}
}
