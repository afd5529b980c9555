package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// noticesFile has the licences of what is linked into the program. They ask to
// go with every copy of it.
const noticesFile = "THIRD-PARTY-NOTICES.txt"

var (
	licenceName = regexp.MustCompile(`(?i)^((un)?licen[cs]e|copying)\b`)
	noticeName  = regexp.MustCompile(`(?i)^(notice|copyright|patents)\b`)
)

// A component is a linked module, or Go itself.
type component struct {
	name     string // with its version
	root     string
	packages []string // the folders of those that are linked
}

// notices returns the text of noticesFile for one target.
func notices(repo, target string) ([]byte, error) {
	components, err := linked(repo, target)
	if err != nil {
		return nil, err
	}
	text := []byte("The pgtest program contains the following software, under these terms.\n")
	for _, c := range components {
		files, err := c.noticeFiles()
		if err != nil {
			return nil, err
		}
		for _, file := range files {
			data, err := os.ReadFile(filepath.Join(c.root, file))
			if err != nil {
				return nil, err
			}
			text = fmt.Appendf(text, "\n%s\n%s: %s\n%[1]s\n\n%[4]s", strings.Repeat("=", 79), c.name, filepath.ToSlash(file), data)
		}
	}
	return text, nil
}

// linked lists what goes into the program for a target, less pgtest's own module.
func linked(repo, target string) ([]*component, error) {
	env, err := goCommand(repo, target, "env", "GOVERSION", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	goVersion, goRoot, _ := strings.Cut(strings.TrimSpace(string(env)), "\n")
	list, err := goCommand(repo, target, "list", "-deps", "-json=Dir,Module", program).Output()
	if err != nil {
		return nil, err
	}
	byName := map[string]*component{}
	for packages := json.NewDecoder(bytes.NewReader(list)); packages.More(); {
		var p struct {
			Dir    string
			Module *struct {
				Path, Version, Dir string
				Main               bool
			}
		}
		if err := packages.Decode(&p); err != nil {
			return nil, err
		}
		c := &component{name: "Go " + strings.TrimPrefix(goVersion, "go"), root: goRoot}
		if m := p.Module; m != nil && m.Main {
			continue
		} else if m != nil {
			c = &component{name: m.Path + " " + m.Version, root: m.Dir}
		}
		if byName[c.name] == nil {
			byName[c.name] = c
		}
		byName[c.name].packages = append(byName[c.name].packages, p.Dir)
	}
	return slices.SortedFunc(maps.Values(byName), func(a, b *component) int { return strings.Compare(a.name, b.name) }), nil
}

// noticeFiles names, from c's root, the licences and notices in the folder of
// each linked package and in those above it.
func (c *component) noticeFiles() ([]string, error) {
	folders := map[string]bool{".": true}
	for _, dir := range c.packages {
		folder, err := filepath.Rel(c.root, dir)
		if err != nil {
			return nil, err
		}
		for ; !folders[folder]; folder = filepath.Dir(folder) {
			folders[folder] = true
		}
	}
	var files []string
	for folder := range folders {
		entries, err := os.ReadDir(filepath.Join(c.root, folder))
		if err != nil {
			return nil, err
		}
		for _, e := range entries {
			name := e.Name()
			if !e.IsDir() && filepath.Ext(name) != ".go" && (licenceName.MatchString(name) || noticeName.MatchString(name)) {
				files = append(files, filepath.Join(folder, name))
			}
		}
	}
	if !slices.ContainsFunc(files, licenceName.MatchString) {
		return nil, fmt.Errorf("%s is linked, but has no licence file in %s", c.name, c.root)
	}
	slices.Sort(files)
	return files, nil
}
