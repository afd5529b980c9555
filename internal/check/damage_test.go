package check_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/suite"
)

// In the suites under testdata/damage, «a|b» is a in the good suite, and b where
// that expectation is made false.
var choice = regexp.MustCompile(`«([^|]*)\|([^»]*)»`)

// falsify returns the suite's lines with the nth choice false, and the line of that.
func falsify(template string, n int) (lines []string, at int) {
	for i, line := range strings.Split(strings.TrimSpace(template), "\n") {
		lines = append(lines, choice.ReplaceAllStringFunc(line, func(both string) string {
			options := choice.FindStringSubmatch(both)
			if n--; n != -1 {
				return options[1]
			}
			at = i
			return options[2]
		}))
	}
	return lines, at
}

// A slip returns the lines with line i damaged, or as they were if it does not apply.
type slip func(r *rand.Rand, lines []string, i int) []string

func inLine(edit func(r *rand.Rand, line string) string) slip {
	return func(r *rand.Rand, lines []string, i int) []string {
		return slices.Replace(lines, i, i+1, edit(r, lines[i]))
	}
}

// replacing changes one match of a pattern in the line.
func replacing(pattern string, with func(string) string) slip {
	re := regexp.MustCompile(pattern)
	return inLine(func(r *rand.Rand, line string) string {
		all := re.FindAllStringIndex(line, -1)
		if all == nil {
			return line
		}
		m := all[r.IntN(len(all))]
		return line[:m[0]] + with(line[m[0]:m[1]]) + line[m[1]:]
	})
}

func without(text string) func(string) string {
	return func(match string) string { return strings.Replace(match, text, "", 1) }
}

func spaces(r *rand.Rand) string { return strings.Repeat(" ", []int{1, 2, 2, 4, 6}[r.IntN(5)]) }

func indent(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

var slips = []slip{
	inLine(func(r *rand.Rand, line string) string { return spaces(r) + line }),
	inLine(func(r *rand.Rand, line string) string { return strings.TrimPrefix(line, spaces(r)) }),
	func(r *rand.Rand, lines []string, i int) []string { // indent a line with all that is under it
		more, level := spaces(r), indent(lines[i])
		for j := i; j == i || j < len(lines) && indent(lines[j]) > level; j++ {
			lines[j] = more + lines[j]
		}
		return lines
	},
	replacing(`^ *- `, without("- ")),
	replacing(`^ *- `, without("-")),
	replacing(`^ *- `, func(dash string) string { return strings.Replace(dash, "-", " ", 1) }),
	replacing(`^ *- |: `, func(s string) string { return strings.TrimSuffix(s, " ") }),
	replacing(`["'“”]`, func(string) string { return "" }),
	replacing(`[\]}]`, func(string) string { return "" }),
	replacing(`\w+:`, without(":")),
	replacing(`\w+:`, strings.ToUpper),
	replacing(`\w+:`, func(key string) string { return strings.ToUpper(key[:1]) + key[1:] }),
	func(r *rand.Rand, lines []string, i int) []string { // join a line to the one above
		if i == 0 {
			return lines
		}
		tail := lines[i]
		if r.IntN(2) == 0 && !readsAsProse(lines[i-1], tail) {
			tail = " " + strings.TrimSpace(tail)
		}
		return slices.Replace(lines, i-1, i+1, lines[i-1]+tail)
	},
}

// readsAsProse is the one slip that no reader could find: a sentence with no mark and
// no keys, joined by one space to free text, as in "note: see below - John left".
func readsAsProse(above, line string) bool {
	return regexp.MustCompile(`^ *- [\w .]+$`).MatchString(line) && !regexp.MustCompile(`^ *- [^\w]|sentence:`).MatchString(above)
}

func passes(t *testing.T, file string, lines []string) bool {
	t.Helper()
	text := []byte(strings.Join(lines, "\n") + "\n")
	if _, err := suite.Parse(file, text); err != nil {
		return false
	}
	if err := os.WriteFile(file, text, 0o644); err != nil {
		t.Fatal(err)
	}
	plan, err := check.Load([]string{file}, check.Options{})
	if err != nil {
		return false
	}
	job := plan.Jobs[0]
	return !slices.ContainsFunc(job.Suite.Cases, func(c suite.Case) bool { return job.Check(&c).Status == check.Fail })
}

func TestAFalseExpectationSurvivesNoSlip(t *testing.T) {
	templates, _ := filepath.Glob("testdata/damage/*.yaml")
	if len(templates) == 0 {
		t.Fatal("no suites to damage")
	}
	for seed, name := range templates {
		t.Run(filepath.Base(name), func(t *testing.T) {
			data, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			template := strings.ReplaceAll(string(data), "\r", "")
			file := filepath.Join(t.TempDir(), "suite.yaml")
			if good, _ := falsify(template, -1); !passes(t, file, good) {
				t.Fatal("the good suite does not pass")
			}
			r := rand.New(rand.NewPCG(1, uint64(seed)))
			for n := range strings.Count(template, "«") {
				lines, at := falsify(template, n)
				if passes(t, file, lines) {
					t.Fatalf("line %d is not made false: %s", at+1, lines[at])
				}
				tried := map[string]bool{fmt.Sprint(lines): true}
				for range 400 {
					i := min(max(at+r.IntN(5)-3, 0), len(lines)-1) // near enough to matter
					damaged := slips[r.IntN(len(slips))](r, slices.Clone(lines), i)
					if key := fmt.Sprint(damaged); !tried[key] {
						tried[key] = true
						if passes(t, file, damaged) {
							t.Errorf("line %d is false, and yet this passes:\n%s", at+1, strings.Join(damaged[max(i-2, 0):min(i+2, len(damaged))], "\n"))
						}
					}
				}
			}
		})
	}
}
