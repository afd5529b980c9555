// Command wordnet-fallback writes the English lexicon's fallback table, and
// WordNet's licence notice beside it. From the root of the repository:
//
//	go run ./cmd/wordnet-fallback DICT
//
// DICT is WordNet's dict folder, the one that holds data.noun.
// Debian's package wordnet-base has it.
package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"

	"github.com/probegoal/pgtest/internal/wordnet"
)

func main() {
	out := flag.String("o", filepath.Join("lexicons", "english"), "`folder` to write fallback.tsv and WORDNET-LICENSE in")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: wordnet-fallback [-o FOLDER] DICT\nDICT is the WordNet folder that holds data.noun.")
		flag.PrintDefaults()
	}
	flag.Parse()
	if flag.NArg() != 1 {
		flag.Usage()
		os.Exit(2)
	}
	if err := generate(flag.Arg(0), *out); err != nil {
		fmt.Fprintln(os.Stderr, "wordnet-fallback:", err)
		os.Exit(2)
	}
}

func generate(dict, out string) error {
	table, err := wordnet.Table(os.DirFS(dict))
	if err != nil {
		return fmt.Errorf("reading WordNet in %s: %w", dict, err)
	}
	license, err := wordnet.License(os.DirFS(dict))
	if err != nil {
		return fmt.Errorf("reading WordNet in %s: %w", dict, err)
	}
	if err := replace(filepath.Join(out, "WORDNET-LICENSE"), license); err != nil {
		return fmt.Errorf("%w (name the output folder with -o)", err)
	}
	return replace(filepath.Join(out, "fallback.tsv"), table)
}

// replace writes a file so that a failure leaves the old one whole.
func replace(path, text string) error {
	temp := path + ".tmp"
	defer os.Remove(temp) //nolint:errcheck // gone already if all went well
	if err := os.WriteFile(temp, []byte(text), 0o644); err != nil {
		return err
	}
	return os.Rename(temp, path)
}
