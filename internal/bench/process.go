package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"
)

// maxRuns bounds the repeats of a quick command.
const maxRuns = 15

// A job is a command with its input.
type job struct {
	command []string
	input   string
	cores   int // 0 for all
}

// A cost is what a job took, and what it printed.
type cost struct {
	cpu, wall float64 // in seconds
	memory    int64   // the peak, in bytes; 0 if the system does not say
	output    []byte
}

func (b *bench) command(args ...string) []string { return slices.Concat(b.pgtest, args) }

// parseCommand asks for a verdict, with one tree or the blame.
func (b *bench) parseCommand(args ...string) []string {
	return append(b.command("parse", "--format", "json", "--max-parses", "1"), args...)
}

func (b *bench) once(j job) (cost, error) {
	var stdout, stderr bytes.Buffer
	cmd := exec.Command(j.command[0], j.command[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = b.dir, strings.NewReader(j.input), &stdout, &stderr
	if j.cores > 0 {
		cmd.Env = append(os.Environ(), "GOMAXPROCS="+strconv.Itoa(j.cores))
	}
	start := time.Now()
	if err := cmd.Run(); err != nil {
		return cost{}, fmt.Errorf("%s: %w\n%s", strings.Join(j.command, " "), err, &stderr)
	}
	wall, state := time.Since(start), cmd.ProcessState
	return cost{(state.UserTime() + state.SystemTime()).Seconds(), wall.Seconds(), peakMemory(state), stdout.Bytes()}, nil
}

// measure takes the jobs in turn for some rounds, so that a slow spell of the machine
// falls on them all. In each, a job is repeated while patience lasts. It returns their
// typical costs.
func (b *bench) measure(rounds int, jobs ...job) ([]cost, error) {
	runs := make([][]cost, len(jobs))
	for range rounds {
		for i, j := range jobs {
			for n, start := 0, time.Now(); n == 0 || n < maxRuns && time.Since(start) < b.patience; n++ {
				c, err := b.once(j)
				if err != nil {
					return nil, err
				}
				if runs[i] != nil {
					c.output = nil // only the first is looked at
				}
				runs[i] = append(runs[i], c)
			}
		}
	}
	costs := make([]cost, len(jobs))
	for i := range runs {
		costs[i] = typical(runs[i])
	}
	return costs, nil
}

// typical has the median times and the greatest memory.
func typical(runs []cost) cost {
	var cpu, wall []float64
	c := runs[0]
	for _, r := range runs {
		cpu, wall, c.memory = append(cpu, r.cpu), append(wall, r.wall), max(c.memory, r.memory)
	}
	c.cpu, c.wall = median(cpu), median(wall)
	return c
}

func median(xs []float64) float64 {
	slices.Sort(xs)
	return (xs[(len(xs)-1)/2] + xs[len(xs)/2]) / 2
}
