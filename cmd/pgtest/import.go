package main

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/robustio"
	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/dataset"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

func init() { register(importCommand) }

type importer struct {
	input           datasetFlags
	grammar         grammarFlags
	output          string
	force, notation bool
}

func importCommand() *cobra.Command {
	var im importer
	cmd := &cobra.Command{
		Use:   "import FILE -o SUITE.yaml",
		Short: "Turn a judgment dataset into a suite",
		Long: `Import writes a dataset as a baseline suite: its golden records what the grammar
does today, right or wrong, and later runs report every change.

It reads tables (CSV, TSV, xlsx, JSON), handouts and papers (plain text,
Markdown, Word, LaTeX), BLiMP, CoLA, [incr tsdb()] profiles, Grammar Matrix test
suites, CoNLL-U, CLDF, Xigt, FLEx, SyntaxGym, Ibex, and folders of such files.
A row whose sentence or judgment is in doubt is skipped, and listed.`,
		Example: `  pgtest import blimp/data -o suites/blimp.yaml
  pgtest import survey.xlsx --judgment-column Mean --threshold 4 -o suites/survey.yaml
  pgtest import pairs.txt --alternate good-first -o suites/pairs.yaml
  pgtest import handout.tex --notation -o suites/handout.yaml`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return errors.New("import takes one file or folder: pgtest import FILE -o suites/NAME.yaml")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error { return im.run(cmd, args[0]) },
	}
	cmd.Flags().StringVarP(&im.output, "output", "o", "", "write the suite to this `FILE` (default suites/NAME.yaml)")
	cmd.Flags().BoolVar(&im.force, "force", false, "replace the suite if it exists")
	cmd.Flags().BoolVar(&im.notation, "notation", false, "read gaps, indices and variants in the sentences")
	im.input.add(cmd)
	im.grammar.add(cmd)
	return cmd
}

func (im *importer) run(cmd *cobra.Command, path string) error {
	output := cmp.Or(im.output, filepath.Join(check.Project(), check.SuitesDir, dataset.Name(path)+".yaml"))
	if !yamlfile.IsYAML(output) {
		return fmt.Errorf("%s: a suite's name must end in .yaml", output)
	}
	if im.grammar.lexicon != "" || im.grammar.engine != "" {
		if _, err := new(check.Grammars).Get(check.Project(), im.grammar.lexicon, im.grammar.engine); err != nil {
			return err
		}
	}
	d, err := im.input.read(cmd, path)
	if err != nil {
		return err
	}
	header := dataset.Header{Lexicon: im.grammar.lexicon, Engine: im.grammar.engine, Notation: im.notation}
	var old *suite.Suite
	if _, err := os.Lstat(output); err == nil && !im.force {
		return fmt.Errorf("%s already exists\nTo replace it, add --force", output)
	} else if err == nil {
		if old, _ = suite.Load(output); old != nil { // one that is broken is simply replaced
			header.Lexicon, header.Engine = cmp.Or(header.Lexicon, old.Lexicon), cmp.Or(header.Engine, old.Engine)
		}
	}
	data := d.Suite(header)
	imported, err := suite.Parse(output, data)
	if err != nil {
		return fmt.Errorf("%w\nNothing was written", err)
	}
	if err := replaceFile(output, data); err != nil {
		return err
	}
	var b strings.Builder
	d.Describe(&b)
	if old != nil {
		fmt.Fprintf(&b, "Since the last import: %s\n", dataset.Changes(old, imported))
	}
	if n := d.WithNotation(); n > 0 && !im.notation {
		fmt.Fprintf(&b, "Gaps, indices or variants seem to be in %d of them, and were read as words; --notation reads them as notation\n", n)
	}
	fmt.Fprintf(&b, "Wrote %s\n", output)
	if old != nil {
		fmt.Fprintf(&b, "To see what changed: pgtest run %s\n", output)
	} else {
		fmt.Fprintf(&b, "To record the baseline: pgtest run --update %s\n", output)
	}
	_, err = io.WriteString(cmd.OutOrStdout(), report.Inert(b.String()))
	if !slices.ContainsFunc(d.Items, func(it dataset.Item) bool { return it.Judgment == suite.Bad }) {
		warnNothingBad(cmd, path, d.Format)
	}
	return err
}

// warnNothingBad is for sentences whose judgments may have been missed.
func warnNothingBad(cmd *cobra.Command, path, format string) {
	cmd.PrintErrf("warning: nothing is judged bad in %s, so a grammar that accepts everything gets it all right\n", report.Inert(suite.Printable(path)))
	switch format {
	case "csv", "xlsx", "jsonl":
		cmd.PrintErrln("If it has bad sentences, star them, or see --judgment-column, --threshold and --alternate")
	case "text":
		cmd.PrintErrln("If it has bad sentences, star them, or see --alternate")
	}
}

// replaceFile leaves the old file whole unless the new one is.
func replaceFile(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	temp := filepath.Join(filepath.Dir(name), ".pgtest-tmp-"+rand.Text())
	err := os.WriteFile(temp, data, 0o666)
	if err == nil {
		err = robustio.Rename(temp, name)
	}
	if err != nil {
		_ = os.Remove(temp)
		return fmt.Errorf("cannot write %s: %w", name, errors.Unwrap(err))
	}
	return nil
}

// datasetFlags say how import and score read a dataset.
type datasetFlags struct {
	from, sheet  string
	alternate    string
	threshold    float64
	keepUnjudged bool
}

var pairOrders = []string{dataset.GoodFirst, dataset.BadFirst}

func (f *datasetFlags) add(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.from, "from", "", "read the dataset in this `FORMAT`: "+strings.Join(dataset.Formats(), ", "))
	complete(cmd, "from", dataset.Formats())
	cmd.Flags().StringVar(&f.sheet, "sheet", "", "read only the worksheet with this `NAME`")
	cmd.Flags().Float64Var(&f.threshold, "threshold", 0, "count a rating of `N` or more as good")
	cmd.Flags().StringVar(&f.alternate, "alternate", "", "read neighbouring lines or rows as pairs, in this `ORDER`: "+strings.Join(pairOrders, ", "))
	complete(cmd, "alternate", pairOrders)
	for _, role := range dataset.Roles() {
		cmd.Flags().String(string(role)+"-column", "", fmt.Sprintf("the header or number of the %s `COLUMN`", role))
	}
}

func (f *datasetFlags) read(cmd *cobra.Command, path string) (*dataset.Dataset, error) {
	opts := dataset.Options{Format: f.from, Sheet: f.sheet, Columns: map[dataset.Role]string{}, Alternate: f.alternate, KeepUnjudged: f.keepUnjudged}
	if f.alternate != "" && !slices.Contains(pairOrders, f.alternate) {
		return nil, fmt.Errorf("--alternate takes %s, not %q", strings.Join(pairOrders, " or "), f.alternate)
	}
	if math.IsNaN(f.threshold) {
		return nil, errors.New("--threshold must be a number")
	} else if cmd.Flags().Changed("threshold") {
		opts.Threshold = &f.threshold
	}
	for _, role := range dataset.Roles() {
		if column := cmd.Flag(string(role) + "-column").Value.String(); column != "" {
			opts.Columns[role] = column
		}
	}
	return dataset.Read(path, opts)
}
