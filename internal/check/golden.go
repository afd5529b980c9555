package check

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/rogpeppe/go-internal/robustio"

	"github.com/probegoal/pgtest/internal/projectfs"
	"github.com/probegoal/pgtest/internal/textfile"
)

// GoldenVersion is the newest golden format that can be read.
const GoldenVersion = 1

const (
	goldenHeader = "pgtest golden "
	separator    = " | "
	mismatchMark = " (mismatch)"
)

// A Block is one case's part of a golden, without the last line end:
//
//	verdict [rule] ["(mismatch)"] "|" name
//	  any indented lines
type Block string

func (b Block) heading() (outcome, name string) {
	line, _, _ := strings.Cut(string(b), "\n")
	outcome, name, _ = strings.Cut(line, separator)
	return outcome, name
}

// Name is the suite.Case.Name that b is about.
func (b Block) Name() string {
	_, name := b.heading()
	return name
}

// Outcome is the verdict, with the rule if there is one.
func (b Block) Outcome() string {
	outcome, _ := b.heading()
	return strings.TrimSuffix(outcome, mismatchMark)
}

// Mismatch reports whether b records a miss in a baseline suite.
func (b Block) Mismatch() bool {
	outcome, _ := b.heading()
	return strings.HasSuffix(outcome, mismatchMark)
}

// A golden is the contents of one file.
type golden struct {
	blocks []Block
	index  map[string]int // by name
	// fault says why the file cannot be compared with. Any blocks that it
	// then has come from elsewhere, and tell what an update breaks.
	fault   string
	damaged bool // the fault is not just that there is nothing
	// first says that there is no such file, and no sign of an earlier golden.
	first bool
}

func (g *golden) block(name string) Block {
	if i, ok := g.index[name]; ok {
		return g.blocks[i]
	}
	return ""
}

// readGolden fails only for a file that must not be overwritten.
func readGolden(file string) (*golden, error) {
	data, err := robustio.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		return &golden{fault: "is missing", first: true}, nil
	} else if err != nil {
		return nil, projectfs.Mistake(file, err)
	}
	text := string(data)
	if !utf8.ValidString(text) {
		if text, err = textfile.Decode(file, data); err != nil {
			return &golden{fault: "is not text", damaged: true}, nil
		}
	}
	return parseGolden(file, text)
}

func parseGolden(file, text string) (*golden, error) {
	text = strings.ReplaceAll(strings.TrimPrefix(text, "\ufeff"), "\r\n", "\n")
	if strings.TrimSpace(text) == "" {
		return &golden{fault: "is empty"}, nil
	}
	header, text, _ := strings.Cut(text, "\n")
	number, ok := strings.CutPrefix(strings.TrimSpace(header), goldenHeader)
	switch version, err := strconv.Atoi(number); {
	case ok && err == nil && version > GoldenVersion:
		return nil, textfile.Errorf(file, 1, "this golden has format version %d, and this pgtest reads up to version %d; install a newer pgtest", version, GoldenVersion)
	case !ok || version != GoldenVersion:
		return damagedAt(1), nil
	}
	g := &golden{index: map[string]int{}}
	start, end, line := 0, 0, 1
	for l := range strings.Lines(text) {
		line++
		end += len(l)
		switch {
		case strings.TrimSpace(l) == "":
			continue
		case l[0] != ' ':
			name := Block(strings.TrimSpace(l)).Name()
			if _, repeated := g.index[name]; repeated || name == "" {
				return damagedAt(line), nil
			}
			g.index[name], start = len(g.blocks), end-len(l)
			g.blocks = append(g.blocks, "")
		case len(g.blocks) == 0:
			return damagedAt(line), nil
		}
		g.blocks[len(g.blocks)-1] = Block(strings.TrimSpace(text[start:end]))
	}
	if len(g.blocks) == 0 {
		g.fault = "is empty"
	}
	return g, nil
}

func damagedAt(line int) *golden {
	return &golden{fault: fmt.Sprintf("is damaged at line %d", line), damaged: true}
}

// writeBlocks leaves a blank line before each block of several lines.
func writeBlocks(w io.Writer, blocks []Block) error {
	out := bufio.NewWriterSize(w, 1<<16)
	_, _ = out.WriteString(goldenHeader + strconv.Itoa(GoldenVersion) + "\n") // Flush reports errors
	tall := true
	for _, b := range blocks {
		wasTall := tall
		if tall = strings.Contains(string(b), "\n"); tall || wasTall {
			_ = out.WriteByte('\n')
		}
		_, _ = out.WriteString(string(b))
		_ = out.WriteByte('\n')
	}
	return out.Flush()
}
