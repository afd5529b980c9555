package check

import (
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/rogpeppe/go-internal/robustio"

	"github.com/probegoal/pgtest/internal/gitfs"
	"github.com/probegoal/pgtest/internal/projectfs"
	"github.com/probegoal/pgtest/internal/textfile"
)

// GoldenDamaged reports whether the golden cannot be read, so that only a whole
// update may replace it.
func (j *Job) GoldenDamaged() bool { return j.golden.damaged }

// FirstGolden reports whether the suite seems never to have had a golden.
func (j *Job) FirstGolden() bool { return j.golden.first }

// recall finds what the cases of a baseline suite did before its golden was lost
// or damaged, so that an update can name those that it records as broken. It looks
// in what is left of the golden, in the last commit, and in the orphans.
func (j *Job) recall(orphans []Orphan) {
	blocks := append(salvageFile(j.Golden), j.committed()...)
	for _, o := range orphans {
		if _, engine := o.suite(); engine == j.otherEngine() && j.in(o.project) {
			blocks = append(blocks, salvageFile(o.File)...)
			j.golden.first = false
		}
	}
	known := map[string]Block{}
	for _, b := range blocks {
		// If two disagree, the one that passed counts.
		if other, ok := known[b.Name()]; !ok || other.Mismatch() && !b.Mismatch() {
			known[b.Name()] = b
		}
	}
	j.golden.index = map[string]int{}
	for i := range j.Suite.Cases {
		if b, ok := known[j.Suite.Cases[i].Name]; ok {
			j.golden.index[b.Name()] = len(j.golden.blocks)
			j.golden.blocks = append(j.golden.blocks, b)
			j.golden.first = false
		}
	}
}

// committed returns the blocks that the golden has in git's last commit, if any.
func (j *Job) committed() []Block {
	head, err := gitfs.Open(j.Project, "HEAD")
	if err != nil {
		return nil
	}
	defer func() { _ = head.Close() }()
	data, _ := fs.ReadFile(head, projectfs.Join(GoldenDir, filepath.ToSlash(j.goldenRel())))
	return salvage(data)
}

func salvageFile(file string) []Block {
	data, _ := robustio.ReadFile(file) // what cannot be read has no blocks
	return salvage(data)
}

// salvage returns all that looks like a block in a golden, whatever else is there.
// After a merge conflict, a case may have two.
func salvage(data []byte) []Block {
	text, err := textfile.Decode("", data)
	if err != nil {
		text = string(data)
	}
	var blocks []Block
	for line := range strings.Lines(text) {
		switch line = strings.TrimRight(line, " \r\n"); {
		case strings.HasPrefix(line, " ") && len(blocks) > 0:
			blocks[len(blocks)-1] += Block("\n" + line)
		case !strings.HasPrefix(line, " ") && strings.Contains(line, separator):
			blocks = append(blocks, Block(line))
		}
	}
	return blocks
}
