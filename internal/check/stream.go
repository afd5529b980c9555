package check

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/syntax"
	"github.com/probegoal/pgtest/internal/textfile"
)

const (
	stdin     = "standard input"
	batchSize = 32
)

// Batches yields sentences a few at a time, or an error.
type Batches = iter.Seq2[[]string, error]

// Arguments yields the given sentences.
func Arguments(sentences []string) Batches {
	return func(yield func([]string, error) bool) {
		if slices.ContainsFunc(sentences, blank) {
			yield(nil, errors.New("a sentence is empty"))
			return
		}
		for i := range sentences {
			if !yield(sentences[i:i+1], nil) {
				return
			}
		}
	}
}

func blank(line string) bool { return strings.TrimSpace(textfile.PlainSpaces(line)) == "" }

// Lines yields the lines of r that are not blank. It never waits for more input
// while it holds a line, so a program can feed it one and wait for the answer.
func Lines(r io.Reader) Batches {
	return func(yield func([]string, error) bool) {
		in := bufio.NewScanner(r)
		in.Buffer(make([]byte, 1<<16), textfile.MaxSize)
		in.Split(wholeLines)
		for in.Scan() {
			text, err := textfile.Decode(stdin, in.Bytes())
			if err != nil {
				yield(nil, err)
				return
			}
			var lines []string
			for line := range strings.Lines(text) {
				if !blank(line) {
					lines = append(lines, strings.TrimSpace(line))
				}
			}
			for batch := range slices.Chunk(lines, batchSize) {
				if !yield(batch, nil) {
					return
				}
			}
		}
		if err := in.Err(); err != nil {
			yield(nil, fmt.Errorf("%s: %w", stdin, err))
		}
	}
}

// wholeLines takes all the whole lines that have arrived. UTF-16 and UTF-32,
// which have zero bytes, can only be decoded at the end.
func wholeLines(data []byte, atEOF bool) (advance int, token []byte, err error) {
	end := len(data)
	if !atEOF {
		end = bytes.LastIndexByte(data, '\n') + 1
	}
	if end == 0 || !atEOF && bytes.IndexByte(data, 0) >= 0 {
		return 0, nil, nil
	}
	return end, data[:end], nil
}

// Stream calls render for each sentence, on every core, and writes what it
// appends in the order of the input. Sentences are numbered from 1.
func Stream(w io.Writer, input Batches, render func(b []byte, number int, text string) []byte) error {
	type batch struct {
		first     int
		sentences []string
		output    chan *[]byte
	}
	var (
		buffers  = sync.Pool{New: func() any { return new([]byte) }}
		work     = make(chan batch, 64*runtime.GOMAXPROCS(0)) // so that one slow sentence holds up no core
		ordered  = make(chan batch, cap(work))
		stopped  = make(chan struct{})
		inputErr error
	)
	defer close(stopped)
	for range runtime.GOMAXPROCS(0) {
		go func() {
			for b := range work {
				buffer, _ := buffers.Get().(*[]byte)
				*buffer = (*buffer)[:0]
				for i, text := range b.sentences {
					*buffer = render(*buffer, b.first+i, text)
				}
				b.output <- buffer
				// Let the writer run now. If it runs only when a worker is preempted, the
				// runtime sees it in a system call, and spends CPU time on watching for more.
				runtime.Gosched()
			}
		}()
	}
	go func() {
		defer close(ordered)
		defer close(work)
		next := 1
		for sentences, err := range input {
			if inputErr = err; err != nil {
				return
			}
			b := batch{next, sentences, make(chan *[]byte, 1)}
			next += len(sentences)
			select {
			case ordered <- b:
				work <- b
			case <-stopped:
				return
			}
		}
	}()
	for b := range ordered {
		buffer := <-b.output
		if _, err := w.Write(*buffer); err != nil {
			return err
		}
		buffers.Put(buffer)
	}
	return inputErr
}

// Parse is e.Parse, but turns a panic into an error and the verdict Unknown.
func Parse(e engine.Engine, s syntax.Sentence, opts engine.Options) (r engine.Result, err error) {
	defer func() {
		if p := recover(); p != nil {
			r, err = engine.Result{Verdict: engine.Unknown}, errors.New(describePanic(p))
		}
	}()
	return e.Parse(s, opts), nil
}

func describePanic(p any) string { return fmt.Sprintf("a panic, which is a bug in pgtest: %v", p) }
