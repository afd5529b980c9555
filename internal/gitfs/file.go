package gitfs

import (
	"bytes"
	"io"
	"io/fs"
	"slices"
	"time"

	"github.com/probegoal/pgtest/internal/projectfs"
)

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
	path string // from the top of the repository, with links resolved
}

func (i info) Name() string       { return i.name }
func (i info) Size() int64        { return i.size }
func (i info) Mode() fs.FileMode  { return i.mode | 0o444 }
func (i info) ModTime() time.Time { return time.Time{} }
func (i info) IsDir() bool        { return i.mode.IsDir() }
func (i info) Sys() any           { return projectfs.FolderID(i.path) }
