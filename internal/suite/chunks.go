package suite

import (
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// YAML's nodes take ten times the memory of the cases made from them. So a
// large suite is cut between cases, and the chunks are read on every core.
const chunkSize = 64 << 10

const casesLine = "cases:\n"

var firstItem = lazy.MustCompile(`(?m)^cases:\n(?: *(?:#.*)?\n)*( *- )`)

// parseChunks returns nil if the suite is small, or has anything that cutting
// might change. It must then be read whole.
func parseChunks(file string, data []byte, size int) *decoder {
	if len(data) < 2*size {
		return nil
	}
	text, err := textfile.Decode(file, data)
	item := firstItem.FindStringSubmatchIndex(text)
	if err != nil || item == nil || hasAnchor(text) {
		return nil
	}
	chunks, lines := cut(text, "\n"+text[item[2]:item[3]], item[3], size)
	root, err := yamlfile.Parse(file, []byte(chunks[0]))
	if err != nil {
		return nil
	}
	d := newDecoder(file)
	first := d.header(root)
	if len(d.errs) > 0 || first != root.Content[len(root.Content)-1] {
		return nil
	}
	parts := slices.Repeat([]decoder{*d}, len(chunks))
	parts[0].cases(first)
	var (
		next    atomic.Int64
		failed  atomic.Bool
		workers sync.WaitGroup
	)
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := int(next.Add(1)); i < len(chunks) && !failed.Load(); i = int(next.Add(1)) {
				root, err := yamlfile.Parse(file, []byte(casesLine+chunks[i]))
				if err != nil || len(root.Content) != 2 || root.Content[1].Kind != yaml.SequenceNode {
					failed.Store(true)
					return
				}
				shift(root, lines[i]-1)
				parts[i].cases(root.Content[1])
			}
		})
	}
	workers.Wait()
	if failed.Load() {
		return nil
	}
	cases := make([][]Case, len(parts))
	for i := range parts {
		cases[i], d.errs = parts[i].suite.Cases, append(d.errs, parts[i].errs...)
	}
	d.suite.Cases, d.errs = slices.Concat(cases...), d.errs[:min(len(d.errs), maxErrors)]
	return d
}

// cut splits text at the first marker after every size bytes, counting from
// start. It also returns how many lines precede each chunk.
func cut(text, marker string, start, size int) (chunks []string, lines []int) {
	for line := 0; text != ""; start = 0 {
		end := min(start+size, len(text))
		if at := strings.Index(text[end:], marker); at >= 0 {
			end += at + 1
		} else {
			end = len(text)
		}
		chunks, lines = append(chunks, text[:end]), append(lines, line)
		line += strings.Count(text[:end], "\n")
		text = text[end:]
	}
	return chunks, lines
}

func hasAnchor(text string) bool {
	for {
		before, after, found := strings.Cut(text, "&")
		if !found || after == "" {
			return false
		}
		if before = strings.TrimRight(before, " \t"); before != "" && after[0] != ' ' && strings.Contains(":-,[{\n", before[len(before)-1:]) {
			return true
		}
		text = after
	}
}

func shift(n *yaml.Node, lines int) {
	n.Line += lines
	for _, child := range n.Content {
		shift(child, lines)
	}
}
