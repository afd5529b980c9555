package check

import (
	"bytes"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/robustio"

	"github.com/probegoal/pgtest/internal/projectfs"
)

// tempPrefix starts the name of a golden that is still being written.
const tempPrefix = ".pgtest-tmp-"

// rewrite makes the golden hold the blocks of cases and no others.
func (j *Job) rewrite(cases []Case) (written bool, err error) {
	return j.replace(func() ([]Block, error) {
		blocks := make([]Block, 0, len(cases))
		for i := range cases {
			if cases[i].New != "" {
				blocks = append(blocks, cases[i].New)
			}
		}
		return blocks, nil
	})
}

// Record puts the new blocks of cases into the golden and takes the blocks in
// drop out of it. All other blocks stay as they are on disk now. It reports
// whether the file had to be written.
func (j *Job) Record(cases []Case, drop []Block) (written bool, err error) {
	edits := make(map[string]Block, len(cases))
	for i := range cases {
		if cases[i].New != "" {
			edits[cases[i].Name] = cases[i].New
		}
	}
	for _, b := range drop {
		edits[b.Name()] = ""
	}
	return j.replace(func() ([]Block, error) {
		g, err := readGolden(j.Golden)
		if err != nil {
			return nil, err
		}
		if g.damaged {
			return nil, errors.New("it " + g.fault)
		}
		return j.merge(g, edits), nil
	})
}

// merge puts each new block after that of the case before it in the suite.
func (j *Job) merge(g *golden, edits map[string]Block) []Block {
	added := map[string][]Block{}
	previous := ""
	for i := range j.Suite.Cases {
		name := j.Suite.Cases[i].Name
		if g.block(name) != "" {
			previous = name
		} else if edits[name] != "" {
			added[previous] = append(added[previous], edits[name])
		}
	}
	blocks := added[""]
	for _, b := range g.blocks {
		name := b.Name()
		if edit, ok := edits[name]; !ok {
			blocks = append(blocks, b)
		} else if edit != "" {
			blocks = append(blocks, edit)
		}
		blocks = append(blocks, added[name]...)
	}
	return blocks
}

// replace swaps the golden for one that holds what contents returns.
func (j *Job) replace(contents func() ([]Block, error)) (written bool, err error) {
	for _, o := range j.inherited {
		if err := o.Settle(); err != nil {
			return false, err
		}
	}
	err = inGoldenDir(j.Project, func(root *os.Root) error {
		name := j.goldenRel()
		if err := root.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			return err
		}
		sweep(root, filepath.Dir(name))
		blocks, err := contents()
		if err != nil || holds(root, name, blocks) {
			return err
		}
		written = true
		return writeAtomically(root, name, blocks)
	})
	if err != nil {
		return false, fmt.Errorf("cannot write %s: %w\nIt is unchanged. Remove the cause, and update again", j.Golden, projectfs.Cause(err))
	}
	return written, nil
}

// inGoldenDir calls do while no other update of the project runs. No name or
// link leads out of the root that it is given.
func inGoldenDir(project string, do func(*os.Root) error) error {
	dir := filepath.Join(project, GoldenDir)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	defer root.Close()
	defer lock(dir)()
	return do(root)
}

// sweep removes what killed updates left in dir. Such files harm no run, so
// errors do not matter.
func sweep(root *os.Root, dir string) {
	entries, _ := fs.ReadDir(root.FS(), filepath.ToSlash(dir))
	for _, e := range entries {
		if strings.HasPrefix(e.Name(), tempPrefix) {
			_ = root.Remove(filepath.Join(dir, e.Name()))
		}
	}
}

// holds reports whether the file has just these blocks, with either line end.
func holds(root *os.Root, name string, blocks []Block) bool {
	data, err := root.ReadFile(name)
	if err != nil {
		return false
	}
	if bytes.Contains(data, []byte("\r\n")) {
		data = bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
	}
	old, sum := sha256.Sum256(data), sha256.New()
	return writeBlocks(sum, blocks) == nil && bytes.Equal(old[:], sum.Sum(nil))
}

func writeAtomically(root *os.Root, name string, blocks []Block) error {
	temp := filepath.Join(filepath.Dir(name), tempPrefix+rand.Text())
	f, err := root.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if err = errors.Join(writeBlocks(f, blocks), f.Sync(), f.Close()); err == nil {
		err = patiently(func() error { return root.Rename(temp, name) })
	}
	if err != nil {
		_ = root.Remove(temp) // or the next update will
	}
	return err
}

// patiently tries again for two seconds. Windows cannot replace a file while a run, an
// editor or a virus scanner has it open. robustio.Rename would not keep to a root.
func patiently(do func() error) error {
	err := do()
	for pause := time.Millisecond; robustio.IsEphemeralError(err) && pause < 2*time.Second; pause *= 2 {
		time.Sleep(pause)
		err = do()
	}
	return err
}
