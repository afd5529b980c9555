package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func untar(archive []byte) fstest.MapFS {
	files := fstest.MapFS{}
	r := tar.NewReader(must(gzip.NewReader(bytes.NewReader(archive))))
	for {
		header, err := r.Next()
		if errors.Is(err, io.EOF) {
			return files
		}
		files[path.Clean(must(header, err).Name)] = &fstest.MapFile{Mode: header.FileInfo().Mode(), Data: must(io.ReadAll(r))}
	}
}

func TestReleaseRunsInAnEmptyFolder(t *testing.T) {
	if testing.Short() || runtime.GOOS == "windows" {
		t.Skip("builds a tar archive for this system")
	}
	needGoLicence(t)
	out := t.TempDir()
	if err := release("../..", out, "v9.9.9", []string{runtime.GOOS + "/" + runtime.GOARCH}); err != nil {
		t.Fatal(err)
	}
	name := "pgtest_v9.9.9_" + runtime.GOOS + "_" + runtime.GOARCH
	data := must(os.ReadFile(filepath.Join(out, name+".tar.gz")))
	if got, want := string(must(os.ReadFile(filepath.Join(out, "checksums.txt")))), fmt.Sprintf("%x  %s.tar.gz\n", sha256.Sum256(data), name); got != want {
		t.Errorf("checksums.txt has %q, want %q", got, want)
	}
	files := untar(data)
	binary := filepath.Join(out, "pgtest")
	if err := os.WriteFile(binary, files[name+"/pgtest"].Data, files[name+"/pgtest"].Mode); err != nil {
		t.Fatal(err)
	}
	checkNotices(t, binary, string(must(files.ReadFile(name+"/"+noticesFile))))
	t.Chdir(t.TempDir())
	for _, step := range [][2]string{{"--version", "v9.9.9"}, {"init", "go mod init"}, {"run", "ok 1 suite"}} {
		if got, err := exec.Command(binary, step[0]).CombinedOutput(); err != nil || !strings.Contains(string(got), step[1]) {
			t.Errorf("pgtest %s: %v\n%s", step[0], err, got)
		}
	}
}

func TestWindowsGetsAZip(t *testing.T) {
	var b bytes.Buffer
	ext := must(pack(&b, fstest.MapFS{"p/pgtest.exe": {Data: []byte("program")}}, "windows"))
	got := must(fs.ReadFile(must(zip.NewReader(bytes.NewReader(b.Bytes()), int64(b.Len()))), "p/pgtest.exe"))
	if ext != ".zip" || string(got) != "program" {
		t.Errorf("got %s holding %q", ext, got)
	}
}
