package page

import (
	"bufio"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/draw"
	"github.com/probegoal/pgtest/internal/suite"
)

var (
	//go:embed assets/page.html
	skeleton string
	//go:embed assets/page.css
	style string
	//go:embed assets/list.js
	listScript string
	//go:embed assets/case.js
	caseScript string
	//go:embed assets/stepper.js
	stepperScript string
)

// CheckPath returns an error if a page should not be written to path. Call it
// before a long run.
func CheckPath(path string) error {
	info, err := os.Stat(path)
	switch ext := strings.ToLower(filepath.Ext(path)); {
	case err != nil:
		return nil // WriteFile will say what is wrong, if anything is
	case info.IsDir():
		return fmt.Errorf("--html %s: it is a folder; name a file, such as report.html", path)
	case ext != ".html" && ext != ".htm" && info.Size() > 0:
		return fmt.Errorf("--html %s: the page would replace this file; name one that ends in .html", path)
	}
	return nil
}

// WriteFile writes the page to path, and makes its folder if need be.
func (p *Page) WriteFile(path string) error {
	if err := CheckPath(path); err != nil {
		return err
	}
	var b strings.Builder
	err := p.Write(&b)
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o777)
	}
	if err == nil {
		err = os.WriteFile(path, []byte(b.String()), 0o666)
	}
	if err != nil {
		return fmt.Errorf("--html: %w", err)
	}
	return nil
}

// Write writes the page. The same Page always gives the same bytes.
func (p *Page) Write(w io.Writer) error {
	data, err := p.data()
	if err != nil {
		return err
	}
	// A browser hashes the script with plain line ends, however it was checked out.
	script := strings.ReplaceAll("'use strict';\n"+stepperScript+caseScript+listScript, "\r\n", "\n")
	sum := sha256.Sum256([]byte(script))
	fill := strings.NewReplacer(
		"{{title}}", html.EscapeString(suite.Printable(p.Title)), "{{style}}", draw.Style+style,
		"{{script}}", script, "{{hash}}", base64.StdEncoding.EncodeToString(sum[:]),
	)
	before, after, _ := strings.Cut(skeleton, "{{data}}")
	out := bufio.NewWriter(w) // which keeps its first error for Flush
	_, _ = fill.WriteString(out, before)
	if err := json.NewEncoder(out).Encode(data); err != nil { // it escapes "<"
		return err
	}
	_, _ = fill.WriteString(out, after)
	return out.Flush()
}

// What the page's script reads.
type (
	pageData struct {
		Summary   []string            `json:"summary,omitempty"`
		Problems  []string            `json:"problems,omitempty"`
		Statuses  []Status            `json:"statuses,omitempty"`
		Groupings []string            `json:"groupings,omitempty"`
		Rules     map[string]ruleData `json:"rules"`
		Detailed  int                 `json:"detailed"`
		Cases     []caseData          `json:"cases"`
	}
	ruleData struct {
		Statement string `json:"statement"`
		Source    string `json:"source"`
	}
	caseData struct {
		Sentence    string     `json:"sentence"`
		Glossed     [][]string `json:"glossed,omitempty"` // each a word and its gloss
		Mark        string     `json:"mark,omitempty"`
		Translation string     `json:"translation,omitempty"`
		ID          string     `json:"id,omitempty"`
		Place       string     `json:"place,omitempty"`
		Status      int        `json:"status"`
		Groups      []string   `json:"groups,omitempty"`
		Tags        []string   `json:"tags,omitempty"`
		Fields      []Field    `json:"fields,omitempty"`
		Views       []viewData `json:"views,omitempty"`
		Detail      []byte     `json:"detail,omitempty"` // a packed detail
	}
	viewData struct {
		Name    string `json:"name,omitempty"`
		Verdict string `json:"verdict"`
		Rule    string `json:"rule,omitempty"`
	}
)

func (p *Page) data() (*pageData, error) {
	rank := map[string]int{}
	for i, s := range p.Statuses {
		rank[s.Name] = i
	}
	cases := make([]*Case, len(p.Cases))
	for i := range p.Cases {
		cases[i] = &p.Cases[i]
		if _, ok := rank[cases[i].Status]; !ok {
			return nil, fmt.Errorf("the page has no status %q, which is a bug in pgtest", cases[i].Status)
		}
	}
	slices.SortStableFunc(cases, func(a, b *Case) int { return rank[a.Status] - rank[b.Status] })
	d := &pageData{
		Summary: printable(p.Summary), Problems: printable(p.Problems), Statuses: p.Statuses, Groupings: p.Groupings,
		Rules: map[string]ruleData{}, Detailed: MaxDetailed, Cases: make([]caseData, len(cases)),
	}
	for _, r := range p.Rules {
		d.Rules[suite.Printable(r.ID)] = ruleData{printableLines(r.Statement), printableLines(r.Source)}
	}
	check.Each(len(cases), nil, func(i int) {
		d.Cases[i] = cases[i].data(rank[cases[i].Status])
		if i < MaxDetailed {
			d.Cases[i].Detail = pack(cases[i].detail(p.OldAndNew))
		}
	})
	return d, nil
}

func (c *Case) data(status int) caseData {
	d := caseData{
		Sentence: suite.Printable(c.Sentence), ID: suite.Printable(c.ID), Place: suite.Printable(c.Place),
		Status: status, Groups: printable(c.Groups), Tags: printable(c.Tags),
		Mark: suite.Printable(c.Mark), Translation: printableLines(c.Translation),
	}
	for _, w := range c.Glossed {
		d.Glossed = append(d.Glossed, []string{suite.Printable(w.Word), suite.Printable(w.Gloss)})
	}
	for _, f := range c.Fields {
		if value := printableLines(f.Value); value != "" {
			d.Fields = append(d.Fields, Field{f.Name, value})
		}
	}
	for _, v := range c.Views {
		d.Views = append(d.Views, viewData{suite.Printable(v.Name), string(v.Verdict), suite.Printable(v.Rule)})
	}
	return d
}

// printableLines keeps the line breaks within text.
func printableLines(text string) string {
	return strings.Join(printable(strings.Split(strings.TrimRight(text, "\n"), "\n")), "\n")
}

func printable(texts []string) []string {
	texts = slices.Clone(texts)
	for i, text := range texts {
		texts[i] = suite.Printable(text)
	}
	return texts
}
