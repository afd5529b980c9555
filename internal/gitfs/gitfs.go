// Package gitfs reads the files of a git revision without checking it out.
package gitfs

import (
	"bytes"
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/probegoal/pgtest/internal/projectfs"
)

// maxLinks is how many links a path may lead through, as on Linux.
const maxLinks = 40

// A Revision is a folder as a revision has it, with each submodule at the commit
// that the revision records. Unlike other file systems it takes names that begin
// with "..", so long as they stay in the repository.
type Revision struct {
	top, prefix string // the repository's folder on disk, and the path from there
	root        *node

	mu    sync.Mutex
	repos []*repository
}

// A node is a file, folder, link or submodule of a revision.
type node struct {
	repo      *repository
	parent    *node
	path, id  string
	mode      fs.FileMode
	submodule bool    // id is a commit of another repository, until the node is listed
	children  []*node // nil until the node is listed
}

// Open returns the folder dir as it is in the named revision of its repository.
func Open(dir, name string) (*Revision, error) {
	repo, prefix, err := discover(dir)
	if err != nil {
		return nil, err
	}
	id := repo.resolve(name)
	if id == "" {
		return nil, repo.unknown(name)
	}
	tree := repo.resolve(id + "^{tree}")
	if tree == "" {
		if repo.resolve(id+"^{commit}") != "" {
			return nil, repo.lacks("it has no tree for " + name)
		}
		return nil, repo.unknown(name)
	}
	top, err := realPath(dir)
	if err != nil {
		return nil, err
	}
	top = filepath.Join(top, strings.Repeat("../", strings.Count(prefix, "/")))
	return &Revision{top: top, prefix: prefix, root: &node{repo: repo, id: tree, mode: fs.ModeDir}, repos: []*repository{repo}}, nil
}

// Close ends the git processes that read the files.
func (r *Revision) Close() (err error) {
	for _, repo := range r.repos {
		err = errors.Join(err, repo.close())
	}
	return err
}

// Open implements fs.FS. It follows links within the repository.
func (r *Revision) Open(name string) (fs.File, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	f, err := r.open(name)
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	return f, nil
}

func (r *Revision) open(name string) (*file, error) {
	links := 0
	start := r.prefix + name
	if filepath.IsAbs(name) {
		start = r.fromTop(name)
	}
	n, err := r.walk(r.root, start, &links)
	if err != nil {
		return nil, err
	}
	f := &file{info: info{name: path.Base(name), mode: n.mode, path: n.path}}
	if n.mode.IsDir() {
		err := r.list(n)
		for _, c := range n.children {
			f.entries = append(f.entries, fs.FileInfoToDirEntry(info{name: path.Base(c.path), mode: c.mode}))
		}
		return f, err
	}
	data, err := n.repo.object(n.id)
	f.info.size = int64(len(data))
	f.data.Reset(data)
	return f, err
}

var errOutside = &projectfs.LinkError{Message: "it leads out of the repository, so git does not have its files"}

// fromTop returns an absolute path as one from the top of the repository.
func (r *Revision) fromTop(name string) string {
	rel, err := filepath.Rel(r.top, name)
	if err != nil { // it is on another drive
		return ".."
	}
	return filepath.ToSlash(rel)
}

// walk follows a path from the folder n, and counts the links on the way.
func (r *Revision) walk(n *node, name string, links *int) (*node, error) {
	for part := range strings.SplitSeq(name, "/") {
		switch {
		case part == "" || part == ".":
			continue
		case part == ".." && n.parent == nil:
			return nil, errOutside
		case part == "..":
			n = n.parent
			continue
		case !n.mode.IsDir():
			return nil, fs.ErrNotExist
		}
		err := r.list(n)
		if err != nil {
			return nil, err
		}
		i := slices.IndexFunc(n.children, func(c *node) bool { return path.Base(c.path) == part })
		if i < 0 {
			return nil, fs.ErrNotExist
		}
		if n = n.children[i]; n.mode == fs.ModeSymlink {
			if n, err = r.follow(n, links); err != nil {
				return nil, err
			}
		}
	}
	return n, nil
}

func (r *Revision) follow(link *node, links *int) (*node, error) {
	if *links++; *links > maxLinks {
		return nil, &projectfs.LinkError{Message: "its links go round in a circle"}
	}
	data, err := link.repo.object(link.id)
	if err != nil {
		return nil, err
	}
	from := link.parent
	target := string(data)
	if filepath.IsAbs(target) {
		from = r.root
		target = r.fromTop(target)
	}
	n, err := r.walk(from, target, links)
	if projectfs.Absent(err) {
		return nil, &projectfs.LinkError{Message: "it leads to " + string(data) + ", which the revision does not have"}
	}
	return n, err
}

// list reads a folder's tree object, a run of "MODE NAME\0ID".
func (r *Revision) list(n *node) error {
	if n.children != nil {
		return nil
	}
	if n.submodule {
		if err := r.enter(n); err != nil {
			return err
		}
	}
	tree, err := n.repo.object(n.id)
	if err != nil {
		return err
	}
	const submodule = "160000"
	modes := map[string]fs.FileMode{"40000": fs.ModeDir, submodule: fs.ModeDir, "120000": fs.ModeSymlink}
	n.children = []*node{}
	for idSize := len(n.id) / 2; ; {
		head, rest, ok := bytes.Cut(tree, []byte{0})
		if !ok || len(rest) < idSize {
			return nil
		}
		mode, name, _ := strings.Cut(string(head), " ")
		n.children = append(n.children, &node{
			repo: n.repo, parent: n, path: path.Join(n.path, name), id: hex.EncodeToString(rest[:idSize]),
			mode: modes[mode], submodule: mode == submodule,
		})
		tree = rest[idSize:]
	}
}

// enter turns a submodule's node into the top folder of its commit.
func (r *Revision) enter(n *node) error {
	var repos []*repository
	dir := filepath.Join(r.top, n.path)
	if _, err := os.Stat(filepath.Join(dir, ".git")); err == nil {
		repos = append(repos, &repository{dir: dir, env: cleanEnv()})
	}
	if gitDir := n.storedRepository(); gitDir != "" {
		repos = append(repos, &repository{dir: gitDir, env: append(cleanEnv(), "GIT_DIR=.", "GIT_WORK_TREE=.")})
	}
	for _, repo := range repos {
		if tree := repo.resolve(n.id + "^{tree}"); tree != "" {
			r.repos = append(r.repos, repo)
			n.repo = repo
			n.id = tree
			n.submodule = false
			return nil
		}
	}
	if len(repos) == 0 {
		return &CloneError{"the submodule " + n.path + " is not in this clone", "To get it, run this where that revision is checked out: git submodule update --init --recursive"}
	}
	return &CloneError{"the submodule " + n.path + " lacks the commit that the revision records", "To get it, run this in the submodule: git fetch origin " + n.id}
}

// storedRepository returns the folder in which git keeps the submodule n, even
// after it was moved or removed. It is "" if there is none.
func (n *node) storedRepository() string {
	top := n.parent
	for top.parent != nil && top.parent.repo == top.repo {
		top = top.parent
	}
	paths, _ := top.repo.run("config", "--blob", top.id+":.gitmodules", "-z", "--get-regexp", `^submodule\..*\.path$`)
	for entry := range strings.SplitSeq(paths, "\x00") {
		key, value, _ := strings.Cut(entry, "\n")
		name := strings.TrimSuffix(strings.TrimPrefix(key, "submodule."), ".path")
		if path.Join(top.path, value) != n.path || !filepath.IsLocal(name) {
			continue
		}
		gitDir, err := top.repo.run("rev-parse", "--absolute-git-dir")
		dir := filepath.Join(gitDir, "modules", name)
		if _, statErr := os.Stat(dir); err == nil && statErr == nil {
			return dir
		}
	}
	return ""
}
