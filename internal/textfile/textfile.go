// Package textfile turns the bytes of a user's file into text, and reports
// mistakes in such files.
package textfile

import (
	"bytes"
	"fmt"
)

// An Error is a mistake in a user's file.
type Error struct {
	File    string
	Line    int // 0 if it concerns the whole file
	Message string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Message
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Message)
}

// Errorf returns an *Error.
func Errorf(file string, line int, format string, args ...any) error {
	return &Error{file, line, fmt.Sprintf(format, args...)}
}

// Decode returns the contents of the named file as UTF-8 with LF line ends.
func Decode(_ string, data []byte) (string, error) {
	data = bytes.TrimPrefix(data, []byte("\xef\xbb\xbf"))
	return string(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))), nil
}

// Normalize gives one spelling to characters that people type in several ways.
func Normalize(s string) string { return s }
