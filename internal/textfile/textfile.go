// Package textfile turns the bytes of a user's file into text, and reports
// mistakes in such files.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// MaxSize is the size in bytes of the largest file that is read.
const MaxSize = 64 << 20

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

// ReadFile is os.ReadFile, but refuses a file over MaxSize without reading it.
func ReadFile(name string) ([]byte, error) {
	f, err := os.Open(name)
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		return nil, fmt.Errorf("%s: %w", name, pathErr.Err)
	} else if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	if info, err := f.Stat(); err == nil && info.Size() > MaxSize {
		return nil, tooLarge(name)
	}
	return ReadAll(name, f)
}

// ReadAll is io.ReadAll, but gives up after MaxSize bytes.
func ReadAll(name string, r io.Reader) ([]byte, error) {
	var data bytes.Buffer
	if f, ok := r.(fs.File); ok {
		if info, err := f.Stat(); err == nil {
			data.Grow(int(min(max(info.Size(), 0), MaxSize)) + bytes.MinRead)
		}
	}
	if _, err := data.ReadFrom(io.LimitReader(r, MaxSize+1)); err != nil {
		return nil, Errorf(name, 0, "%v", err)
	}
	if data.Len() > MaxSize {
		return nil, tooLarge(name)
	}
	return data.Bytes(), nil
}

func tooLarge(name string) error {
	return Errorf(name, 0, "larger than the limit of %d MiB; split it into several files", MaxSize>>20)
}
