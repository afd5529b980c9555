// Command bench measures pgtest against its speed targets, with Link Grammar as
// the peer, and prints a table in Markdown. docs/speed.md gives the method. Run
// it from the top of the repository:
//
//	go run ./internal/bench blimp/data
package main

import (
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"time"
)

// A bench is one run of the benchmark.
type bench struct {
	dir          string   // an empty folder to work in
	pgtest, peer []string // the commands
	sample       []pair   // what both parsers are given
	suite        []pair   // the smaller project of the scaling row
	// patience is how long a timed command is repeated for.
	patience time.Duration
}

// A row is one line of the table.
type row struct {
	measure, target, figure string
	met                     bool
}

var linkGrammar = []string{"link-parser", "en", "-null=0", "-spell=0", "-graphics=0", "-panic=0", "-verbosity=0"}

func main() {
	sentences := flag.Int("sentences", 13400, "give both parsers `N` sentences")
	cases := flag.Int("cases", 13400, "run `N` cases, and then ten times as many")
	work := flag.Bool("work", false, "print only the rows that count steps, which need no data and no peer")
	flag.Parse()
	if flag.NArg() != 1 && !*work || *sentences < 2 || *cases < 2 {
		fmt.Fprintln(os.Stderr, "usage: go run ./internal/bench [-sentences N] [-cases N] BLIMP_FOLDER\n       go run ./internal/bench -work")
		os.Exit(2)
	}
	if err := run(flag.Arg(0), *sentences, *cases, *work); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(data string, sentences, cases int, workOnly bool) error {
	b := &bench{peer: linkGrammar, patience: 2 * time.Second}
	stages := []func() ([]row, error){b.depth, b.stacking}
	if !workOnly {
		pairs, err := readPairs(data)
		if err != nil {
			return err
		}
		if _, err := exec.LookPath(b.peer[0]); err != nil {
			return fmt.Errorf("%s is not installed; on Debian: apt install link-grammar", b.peer[0])
		}
		b.sample, b.suite = spread(pairs, sentences/2), spread(pairs, cases/2)
		stages = append([]func() ([]row, error){b.againstPeer, b.scaling, b.depthInTime}, stages...)
	}
	var err error
	if b.dir, err = os.MkdirTemp("", "pgtest-bench"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.dir) }()
	if err := b.build("."); err != nil {
		return err
	}
	fmt.Printf("%s/%s, %d cores, %s\n\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	return writeTable(os.Stdout, stages)
}

func (b *bench) build(repo string) error {
	b.pgtest = []string{filepath.Join(b.dir, "pgtest.exe")} // Windows needs the ending, and no other system minds
	cmd := exec.Command("go", "build", "-o", b.pgtest[0], "./cmd/pgtest")
	cmd.Dir = repo
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("building pgtest, which needs the top of the repository: %w\n%s", err, out)
	}
	return nil
}

// writeTable prints the rows of each stage as soon as they are measured.
func writeTable(w io.Writer, stages []func() ([]row, error)) error {
	text := "| Measure | Target | Measured | Met |\n|---|---|---|---|\n"
	for _, stage := range stages {
		rows, err := stage()
		if err != nil {
			return err
		}
		for _, r := range rows {
			text += fmt.Sprintf("| %s | %s | %s | %s |\n", r.measure, r.target, r.figure, map[bool]string{true: "yes", false: "no"}[r.met])
		}
		if _, err := io.WriteString(w, text); err != nil {
			return err
		}
		text = ""
	}
	return nil
}
