package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/probegoal/pgtest/internal/textfile"
)

// A pair is one line of a BLiMP file.
type pair struct {
	Good string `json:"sentence_good"`
	Bad  string `json:"sentence_bad"`
	UID  string `json:"UID"`
	ID   any    `json:"pairID"`
}

// readPairs reads the BLiMP files in folder, or else in its blimp folder.
func readPairs(folder string) ([]pair, error) {
	if info, err := os.Stat(filepath.Join(folder, "blimp")); err == nil && info.IsDir() {
		folder = filepath.Join(folder, "blimp")
	}
	files, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var pairs []pair
	for _, f := range files {
		if filepath.Ext(f.Name()) != ".jsonl" {
			continue
		}
		name := filepath.Join(folder, f.Name())
		data, err := textfile.ReadFile(name)
		if err != nil {
			return nil, err
		}
		text, err := textfile.Decode(name, data)
		if err != nil {
			return nil, err
		}
		for i, line := range strings.Split(text, "\n") {
			if strings.TrimSpace(line) == "" {
				continue
			}
			var p pair
			if err := json.Unmarshal([]byte(line), &p); err != nil || p.Good == "" || p.Bad == "" {
				return nil, textfile.Errorf(name, i+1, "expected a JSON object with sentence_good and sentence_bad")
			}
			pairs = append(pairs, p)
		}
	}
	if pairs == nil {
		return nil, fmt.Errorf("%s has no BLiMP pairs; give the folder that holds its .jsonl files", folder)
	}
	return pairs, nil
}

// spread takes n pairs at even intervals, or all if there are no more than that.
func spread(pairs []pair, n int) []pair {
	taken := make([]pair, min(n, len(pairs)))
	for i := range taken {
		taken[i] = pairs[i*len(pairs)/len(taken)]
	}
	return taken
}

// asLines puts each sentence on a line.
func asLines(pairs []pair) string {
	var b strings.Builder
	for _, p := range pairs {
		b.WriteString(p.Good + "\n" + p.Bad + "\n")
	}
	return b.String()
}

// writePairs writes a BLiMP file in the working folder.
func (b *bench) writePairs(name string, pairs []pair) error {
	var data bytes.Buffer
	enc := json.NewEncoder(&data)
	for _, p := range pairs {
		if err := enc.Encode(p); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(b.dir, name), data.Bytes(), 0o666)
}
