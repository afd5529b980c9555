// Package gitfs reads the files of a git revision without checking it out.
package gitfs

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os/exec"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/probegoal/pgtest/internal/textfile"
)

// A Revision is a folder as a revision has it. Unlike other file systems it
// takes names that begin with "..", so long as they stay in the repository.
type Revision struct {
	tree, prefix string

	mu  sync.Mutex
	git *exec.Cmd
	in  io.WriteCloser
	out *bufio.Reader
}

// Open returns the folder dir as it is in the named revision of its repository.
func Open(dir, name string) (*Revision, error) {
	prefix, err := revParse(dir, "--show-prefix")
	if err != nil {
		return nil, err
	}
	tree, err := resolve(dir, name)
	if err == nil {
		tree, err = resolve(dir, tree+"^{tree}")
	}
	if err != nil {
		return nil, err
	}
	r := &Revision{tree: tree, prefix: prefix, git: exec.Command("git", "cat-file", "--batch", "--follow-symlinks")}
	r.git.Dir = dir
	if r.in, err = r.git.StdinPipe(); err != nil {
		return nil, err
	}
	out, err := r.git.StdoutPipe()
	if err != nil {
		return nil, err
	}
	r.out = bufio.NewReader(out)
	return r, r.git.Start()
}

// resolve returns the id of the object that name stands for.
func resolve(dir, name string) (string, error) {
	if !strings.HasPrefix(name, "-") {
		id, err := revParse(dir, "--verify", "--quiet", "--end-of-options", name)
		if err == nil && id != "" && strings.Trim(id, "0123456789abcdef") == "" {
			return id, nil
		}
	}
	return "", errors.New("git has no such revision")
}

func revParse(dir string, args ...string) (string, error) {
	git := exec.Command("git", append([]string{"rev-parse"}, args...)...)
	git.Dir = dir
	out, err := git.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		message, _, _ := strings.Cut(string(exit.Stderr), "\n")
		return "", errors.New(strings.TrimPrefix(message, "fatal: "))
	} else if errors.Is(err, exec.ErrNotFound) {
		return "", errors.New("git is not installed")
	}
	return strings.TrimRight(string(out), "\r\n"), err
}

// Close ends the git process that reads the files.
func (r *Revision) Close() error { return errors.Join(r.in.Close(), r.git.Wait()) }

// Open implements fs.FS. It follows links within the repository.
func (r *Revision) Open(name string) (fs.File, error) {
	kind, data, err := r.object(path.Join(r.prefix, name))
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	if kind == "tree" {
		return &file{info: info{name: path.Base(name), mode: fs.ModeDir}, entries: entries(data, len(r.tree)/2)}, nil
	}
	return &file{info: info{name: path.Base(name), size: int64(len(data))}, data: *bytes.NewReader(data)}, nil
}

func (r *Revision) object(name string) (kind string, data []byte, err error) {
	if !fs.ValidPath(name) || strings.ContainsAny(name, "\r\n\x00") {
		return "", nil, fs.ErrNotExist
	}
	if name == "." {
		name = ""
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if _, err := fmt.Fprintf(r.in, "%s:%s\n", r.tree, name); err != nil {
		return "", nil, err
	}
	// The answer is "ID KIND SIZE", or "FAULT SIZE" for a bad link, or has no size.
	header, err := r.out.ReadString('\n')
	if err != nil {
		return "", nil, err
	}
	fields := strings.Fields(header)
	size, err := strconv.Atoi(fields[len(fields)-1])
	if err != nil {
		return "", nil, fs.ErrNotExist
	}
	if size > textfile.MaxSize {
		_, err = r.out.Discard(size + 1)
		return "", nil, errors.Join(err, fmt.Errorf("larger than the limit of %d MiB", textfile.MaxSize>>20))
	}
	data = make([]byte, size+1)
	if _, err := io.ReadFull(r.out, data); err != nil {
		return "", nil, err
	}
	if len(fields) != 3 {
		return "", nil, fs.ErrNotExist
	}
	return fields[1], data[:size], nil
}

// entries reads a tree object, a run of "MODE NAME\0ID".
func entries(tree []byte, idSize int) []fs.DirEntry {
	modes := map[string]fs.FileMode{"40000": fs.ModeDir, "120000": fs.ModeSymlink}
	var all []fs.DirEntry
	for {
		head, rest, ok := bytes.Cut(tree, []byte{0})
		if !ok || len(rest) < idSize {
			return all
		}
		mode, name, _ := strings.Cut(string(head), " ")
		all, tree = append(all, fs.FileInfoToDirEntry(info{name: name, mode: modes[mode]})), rest[idSize:]
	}
}

type file struct {
	info    info
	data    bytes.Reader
	entries []fs.DirEntry
}

func (f *file) Stat() (fs.FileInfo, error) { return f.info, nil }
func (f *file) Read(b []byte) (int, error) { return f.data.Read(b) }
func (f *file) Close() error               { return nil }

func (f *file) ReadDir(n int) ([]fs.DirEntry, error) {
	switch {
	case !f.info.IsDir():
		return nil, fs.ErrInvalid
	case n > 0 && len(f.entries) == 0:
		return nil, io.EOF
	case n <= 0 || n > len(f.entries):
		n = len(f.entries)
	}
	first := slices.Clip(f.entries[:n])
	f.entries = f.entries[n:]
	return first, nil
}

type info struct {
	name string
	mode fs.FileMode
	size int64
}

func (i info) Name() string       { return i.name }
func (i info) Size() int64        { return i.size }
func (i info) Mode() fs.FileMode  { return i.mode | 0o444 }
func (i info) ModTime() time.Time { return time.Time{} }
func (i info) IsDir() bool        { return i.mode.IsDir() }
func (i info) Sys() any           { return nil }
