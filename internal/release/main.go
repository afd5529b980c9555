// Command release builds the archives of a release, with their checksums. Run
// it from the top of the repository:
//
//	go run ./internal/release v1.0.0
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

const (
	program    = "./cmd/pgtest"
	allTargets = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"
)

// extras go into each archive beside the binary.
var extras = []string{"README.md", "LICENSE*", "docs/*.*", "lexicons/*/*LICENSE*"}

func main() {
	out := flag.String("o", "dist", "write to this `folder`")
	targets := flag.String("targets", allTargets, "build for these `systems`")
	flag.Parse()
	if flag.NArg() != 1 || !regexp.MustCompile(`^[\w.+-]+$`).MatchString(flag.Arg(0)) {
		fmt.Fprintln(os.Stderr, "usage: go run ./internal/release [-o FOLDER] [-targets OS/ARCH,...] VERSION")
		os.Exit(2)
	}
	if err := release(".", *out, flag.Arg(0), strings.Split(*targets, ",")); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func release(repo, out, version string, targets []string) error {
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, target := range targets {
		name, data, err := archive(repo, version, target)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		if err := os.WriteFile(filepath.Join(out, name), data, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(data), name)
		fmt.Println("wrote", filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "checksums.txt"), sums.Bytes(), 0o666)
}

func archive(repo, version, target string) (name string, data []byte, err error) {
	stage, err := os.MkdirTemp("", "pgtest-release")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(stage)
	goos, goarch, _ := strings.Cut(target, "/")
	name = strings.Join([]string{"pgtest", version, goos, goarch}, "_")
	if err := copyExtras(repo, filepath.Join(stage, name)); err != nil {
		return "", nil, err
	}
	text, err := notices(repo, target)
	if err == nil {
		err = os.WriteFile(filepath.Join(stage, name, noticesFile), text, 0o666)
	}
	if err != nil {
		return "", nil, err
	}
	build := goCommand(repo, target, "build", "-trimpath", "-buildvcs=false", "-ldflags", "-s -w -X main.version="+version, "-o", filepath.Join(stage, name), program)
	if err := build.Run(); err != nil {
		return "", nil, err
	}
	var b bytes.Buffer
	ext, err := pack(&b, os.DirFS(stage), goos)
	return name + ext, b.Bytes(), err
}

// goCommand runs the go tool for a target, such as linux/amd64.
func goCommand(repo, target string, args ...string) *exec.Cmd {
	goos, goarch, _ := strings.Cut(target, "/")
	cmd := exec.Command("go", args...)
	cmd.Dir = repo
	cmd.Stderr = os.Stderr
	cmd.Env = append(os.Environ(), "GOOS="+goos, "GOARCH="+goarch, "CGO_ENABLED=0")
	return cmd
}

func copyExtras(repo, to string) error {
	for _, pattern := range extras {
		names, err := fs.Glob(os.DirFS(repo), pattern)
		if err != nil {
			return err
		}
		for _, name := range names {
			data, err := os.ReadFile(filepath.Join(repo, name))
			if err != nil {
				return err
			}
			if strings.Contains(name, "LICENSE") {
				name = filepath.Base(name)
			}
			path := filepath.Join(to, name)
			if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, data, 0o666)); err != nil {
				return err
			}
		}
	}
	return os.MkdirAll(to, 0o777)
}

// pack writes the kind of archive that goos opens, and returns its extension.
func pack(w io.Writer, files fs.FS, goos string) (string, error) {
	if goos == "windows" {
		z := zip.NewWriter(w)
		return ".zip", errors.Join(z.AddFS(files), z.Close())
	}
	gz := gzip.NewWriter(w)
	t := tar.NewWriter(gz)
	return ".tar.gz", errors.Join(t.AddFS(files), t.Close(), gz.Close())
}
