package page_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/report"
)

// BenchmarkLargePage writes the page for 25,000 two-clause sentences, of which
// those that do not agree fail, and then times its use in the browser.
func BenchmarkLargePage(b *testing.B) {
	ctx := startBrowser(b)
	subjects := strings.Split("John,Mary,Bill,the man,the men,a man,she,they,he,we", ",")
	objects := strings.Split("John,Mary,Bill,the man,the men,a man,her,them,him,the book", ",")
	upper, lower := strings.Split("thought,thought that,thinks,thinks that,think that", ","), strings.Fields("saw liked hit melted expected")
	text := []byte("lexicon: core\ncases:\n")
	for i := range 25_000 {
		text = fmt.Appendln(text, "-", subjects[i%10], upper[i/1000%5], subjects[i/10%10], lower[i/5000], objects[i/100%10])
	}
	file := filepath.Join(b.TempDir(), "a.yaml")
	must(b, os.WriteFile(file, text, 0o666))
	plan, err := check.Load([]string{file}, check.Options{})
	must(b, err)
	run, err := plan.Run()
	must(b, err)
	p := report.RunPage(run)
	var out strings.Builder
	for b.Loop() {
		out.Reset()
		must(b, p.Write(&out))
	}
	b.ReportMetric(float64(out.Len())/1e6, "MB")

	tab := open(ctx, b, p, "")
	measure := func(unit, expression string) {
		ms, err := strconv.ParseFloat(tab.eval(expression), 64)
		must(b, err)
		b.ReportMetric(ms, unit)
	}
	measure("load-ms", "performance.getEntriesByType('navigation')[0].domComplete")
	measure("search-ms", "start = performance.now(), $('search').value = 'mary melted', filter(), $('rows').offsetHeight, performance.now() - start")
	tab.eval("start = performance.now(), show(cases[0]).then(() => window.opened = ($('main').offsetHeight, performance.now() - start))")
	tab.expect("'opened' in window", "true")
	measure("case-ms", "opened")
}
