package gitfs

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// A CloneError is about something that the clone lacks, though the repository
// that it was made from may have it.
type CloneError struct{ Cause, Fix string }

func (e *CloneError) Error() string { return e.Cause + "\n" + e.Fix }

// ErrNoRevision is about a name that git does not know.
var ErrNoRevision = errors.New("git has no such revision")

func (r *repository) shallow() bool {
	answer, _ := r.run("rev-parse", "--is-shallow-repository")
	return answer == "true"
}

func (r *repository) partial() bool {
	_, err := r.run("config", "--get-regexp", `^(remote\..*\.promisor|extensions\.partialclone)$`)
	return err == nil
}

// unknown says why name may stand for no revision.
func (r *repository) unknown(name string) error {
	base := name[:strings.IndexAny(name+"~", "~^")] // main, of main~2
	if base == "" || strings.HasPrefix(base, "-") || strings.Contains(base, "..") {
		return ErrNoRevision
	}
	known := r.resolve(base) != ""
	fetched, _ := r.run("config", "--get-all", "remote.origin.fetch")
	fetchBranch := fmt.Sprintf("origin %s:%[1]s", base)
	if branch, ok := strings.CutPrefix(base, "origin/"); ok {
		fetchBranch = fmt.Sprintf("origin %s:refs/remotes/%s", branch, base)
	}
	var why *CloneError
	switch shallow := r.shallow(); {
	case !known && r.resolve("origin/"+base) != "":
		why = &CloneError{"this clone has that branch only as origin/" + base, "Write origin/" + name + " instead"}
	case shallow && (known || strings.Trim(base, "0123456789abcdef") == ""):
		why = &CloneError{"this is a shallow clone, which lacks the older commits", "To get them: git fetch --unshallow" + wholeCheckout}
	case shallow:
		why = &CloneError{"this is a shallow clone, which lacks other branches and tags", "To get this one: git fetch --unshallow " + fetchBranch + wholeCheckout}
	case !known && fetched != "" && !strings.Contains(fetched, "*"):
		why = &CloneError{"this is a clone of a single branch", "To get another: git fetch " + fetchBranch}
	default:
		return ErrNoRevision
	}
	return fmt.Errorf("%w; %w", ErrNoRevision, why)
}

const wholeCheckout = "\nIn a GitHub workflow, give actions/checkout fetch-depth: 0; in GitLab, set GIT_DEPTH: 0"

// lacks says why git cannot read an object that a revision refers to.
func (r *repository) lacks(complaint string) error {
	if r.partial() {
		return &CloneError{
			"this is a partial clone (one made with --filter), and git could not fetch the revision's files: " + complaint,
			"Try again when the remote can be reached, or clone without --filter",
		}
	}
	return &CloneError{"git cannot read the revision's files: " + complaint, "To look for damage in the repository: git fsck"}
}

// Untrackable says why no revision can have the file at path on disk. It is nil
// if the file merely has yet to be committed.
func (r *Revision) Untrackable(path string) error {
	file, err := realPath(path)
	if err != nil {
		return err
	}
	if rel, err := filepath.Rel(r.top, file); err != nil || !filepath.IsLocal(rel) {
		return errors.New("it lies outside the repository")
	}
	repo := r.root.repo
	for dir := file; len(dir) > len(r.top); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, ".git")); err == nil {
			repo = &repository{dir: dir, env: cleanEnv()}
			if above, _ := repo.run("rev-parse", "--show-superproject-working-tree"); above == "" {
				return errors.New("it is in a repository of its own, which is no submodule")
			}
			break
		}
	}
	if _, err := repo.run("check-ignore", "--quiet", "--", file); err == nil {
		return errors.New("git ignores it")
	}
	return nil
}

func realPath(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(path)
}

// NotCheckedOut lists what a sparse checkout leaves out below dir, as paths from
// dir. It is empty if dir is in no repository.
func NotCheckedOut(dir string) []string {
	repo, _, err := discover(dir)
	if err != nil {
		return nil
	}
	listed, _ := repo.run("ls-files", "-t", "-z")
	var files []string
	for entry := range strings.SplitSeq(listed, "\x00") {
		if file, ok := strings.CutPrefix(entry, "S "); ok {
			files = append(files, file)
		}
	}
	return files
}
