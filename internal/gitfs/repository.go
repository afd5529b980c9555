package gitfs

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/textfile"
)

// hookVariables point git at one repository, whatever folder it runs in. Git sets
// them for a hook, with paths that hold only in the folder where the hook starts.
var hookVariables = []string{
	"GIT_DIR", "GIT_WORK_TREE", "GIT_IMPLICIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_PREFIX",
	"GIT_OBJECT_DIRECTORY", "GIT_ALTERNATE_OBJECT_DIRECTORIES", "GIT_QUARANTINE_PATH",
	"GIT_SHALLOW_FILE", "GIT_GRAFT_FILE", "GIT_NAMESPACE", "GIT_INTERNAL_SUPER_PREFIX",
}

// cleanEnv is the environment in which git finds its repository from its folder.
func cleanEnv() []string {
	return slices.DeleteFunc(os.Environ(), func(variable string) bool {
		name, _, _ := strings.Cut(variable, "=")
		return slices.Contains(hookVariables, name)
	})
}

// A repository runs git in one repository.
type repository struct {
	dir string
	env []string

	// The process that reads objects is started for the first of them.
	batch  *exec.Cmd
	in     io.WriteCloser
	out    *bufio.Reader
	stderr bytes.Buffer
	ended  error // why it reads no more
}

// discover returns the repository that dir is in, and dir's path from its top.
// GIT_DIR counts only for a folder that is in no repository by itself.
func discover(dir string) (repo *repository, prefix string, err error) {
	repo = &repository{dir: dir, env: cleanEnv()}
	prefix, err = repo.run("rev-parse", "--show-prefix")
	if gitDir := os.Getenv("GIT_DIR"); err != nil && gitDir != "" {
		gitDir, dirErr := filepath.Abs(gitDir)
		workTree, treeErr := filepath.Abs(os.Getenv("GIT_WORK_TREE")) // git too takes the working folder by default
		if err := errors.Join(dirErr, treeErr); err != nil {
			return nil, "", err
		}
		repo.env = append(os.Environ(), "GIT_DIR="+gitDir, "GIT_WORK_TREE="+workTree)
		prefix, err = repo.run("rev-parse", "--show-prefix")
	}
	return repo, prefix, err
}

func (r *repository) command(args ...string) *exec.Cmd {
	git := exec.Command("git", args...)
	git.Dir = r.dir
	git.Env = r.env
	return git
}

// run returns what a git command prints, or the first line of its complaint.
func (r *repository) run(args ...string) (string, error) {
	out, err := r.command(args...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return "", errors.New(complaint(string(exit.Stderr)))
	} else if errors.Is(err, exec.ErrNotFound) {
		return "", errors.New("git is not installed")
	}
	return strings.TrimRight(string(out), "\r\n"), err
}

func complaint(stderr string) string {
	line, _, _ := strings.Cut(stderr, "\n")
	return strings.TrimPrefix(strings.TrimSpace(line), "fatal: ")
}

// resolve returns the id of the object that name stands for, or "".
func (r *repository) resolve(name string) string {
	if !strings.HasPrefix(name, "-") {
		id, err := r.run("rev-parse", "--verify", "--quiet", "--end-of-options", name)
		if err == nil && strings.Trim(id, "0123456789abcdef") == "" {
			return id
		}
	}
	return ""
}

// object returns the contents of the object with the given id.
func (r *repository) object(id string) ([]byte, error) {
	if r.batch == nil {
		r.ended = r.start()
	}
	if r.ended != nil {
		return nil, r.ended
	}
	_, _ = fmt.Fprintln(r.in, id) // if git has ended, the read fails too
	header, err := r.out.ReadString('\n')
	if err != nil {
		return nil, r.fail()
	}
	fields := strings.Fields(header) // "ID KIND SIZE", or "ID missing"
	if len(fields) != 3 {
		return nil, r.lacks("it has no object " + id)
	}
	size, err := strconv.Atoi(fields[2])
	if err != nil {
		return nil, r.fail()
	}
	if size > textfile.MaxSize {
		_, err = r.out.Discard(size + 1)
		return nil, errors.Join(err, fmt.Errorf("larger than the limit of %d MiB", textfile.MaxSize>>20))
	}
	data := make([]byte, size+1)
	if _, err := io.ReadFull(r.out, data); err != nil {
		return nil, r.fail()
	}
	return data[:size], nil
}

func (r *repository) start() (err error) {
	r.batch = r.command("cat-file", "--batch")
	r.batch.Stderr = &r.stderr
	if r.in, err = r.batch.StdinPipe(); err != nil {
		return err
	}
	out, err := r.batch.StdoutPipe()
	if err != nil {
		return err
	}
	r.out = bufio.NewReader(out)
	return r.batch.Start()
}

// fail says why git stopped answering.
func (r *repository) fail() error {
	_ = r.close() // its complaint says more than its exit code
	r.ended = r.lacks(cmp.Or(complaint(r.stderr.String()), "it stopped"))
	return r.ended
}

func (r *repository) close() error {
	if r.batch == nil || r.ended != nil {
		return nil
	}
	r.ended = os.ErrClosed
	return errors.Join(r.in.Close(), r.batch.Wait())
}
