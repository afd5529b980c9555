package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
)

const (
	firstSentence = "John saw Mary"
	peerRounds    = 5
)

// againstPeer measures throughput, start-up and the use of two cores.
func (b *bench) againstPeer() ([]row, error) {
	if err := b.writePairs("sample.jsonl", b.sample); err != nil {
		return nil, err
	}
	lines, n := asLines(b.sample), 2*len(b.sample)
	parse, first := b.parseCommand(), b.command("parse", firstSentence)
	costs, err := b.measure(peerRounds,
		job{b.peer, firstSentence + "\n", 0}, job{first, "", 0}, job{first, "", 1},
		job{b.peer, lines, 0}, job{parse, lines, 1}, job{parse, lines, 2}, job{b.command("score", "sample.jsonl"), "", 1},
	)
	if err != nil {
		return nil, err
	}
	peerStart, start, startOnOne, peer, onOne, onTwo, score := costs[0], costs[1], costs[2], costs[3], costs[4], costs[5], costs[6]
	if answers := bytes.Count(onOne.output, []byte("\n")); answers != n {
		return nil, fmt.Errorf("parse gave %d answers to %d sentences", answers, n)
	}
	peerCPU := peer.cpu - peerStart.cpu
	return []row{
		rateRow("Sentences per CPU second with verdict, tree and blame", 25, n, onOne.cpu-startOnOne.cpu, peerCPU),
		rateRow("Sentences per CPU second, verdicts alone", 60, n, score.cpu-startOnOne.cpu, peerCPU),
		startRow(start, peerStart),
		coresRow(onOne, onTwo),
	}, nil
}

func rateRow(measure string, target float64, sentences int, cpu, peerCPU float64) row {
	r := row{measure: measure, target: fmt.Sprintf("%g times the peer", target), figure: "too few sentences to tell from start-up"}
	if cpu > 0 && peerCPU > 0 {
		n := float64(sentences)
		r.figure, r.met = fmt.Sprintf("%.1f times (%.0f against %.0f)", peerCPU/cpu, n/cpu, n/peerCPU), peerCPU/cpu >= target
	}
	return r
}

func startRow(own, peer cost) row {
	ratio := own.wall / peer.wall
	return row{
		"Start to first answer", "0.25 of the peer's time",
		fmt.Sprintf("%.2f (%.0f ms against %.0f ms)", ratio, 1000*own.wall, 1000*peer.wall), ratio <= 0.25,
	}
}

func coresRow(one, two cost) row {
	ratio, same := one.wall/two.wall, bytes.Equal(one.output, two.output)
	output := "the same output"
	if !same {
		output = "different output"
	}
	return row{
		"Two cores against one", "1.7 times; the same output",
		fmt.Sprintf("%.2f times (%.2f s against %.2f s); %s", ratio, two.wall, one.wall, output), ratio >= 1.7 && same,
	}
}

// depthInTime times the default search, with blame, on each deep series, and reports
// the one that grows most.
func (b *bench) depthInTime() ([]row, error) {
	var jobs []job
	for _, s := range deep {
		for _, n := range []int{tenClauses, hundredClauses} {
			jobs = append(jobs, job{command: b.parseCommand(s.sentence(n))})
		}
	}
	costs, err := b.measure(1, jobs...)
	if err != nil {
		return nil, err
	}
	return []row{depthRow(costs)}, nil
}

// depthRow takes the costs of a short and a long sentence for each deep series.
func depthRow(costs []cost) row {
	r, most := row{measure: "10 to 100 clauses with blame and start-up, the worst series", target: "at most 15 times the time"}, 0.0
	for i := 0; i < len(costs); i += 2 {
		short, long := costs[i].wall, costs[i+1].wall
		if ratio := long / short; ratio > most {
			most, r.met = ratio, ratio <= 15
			r.figure = fmt.Sprintf("%.1f times (%.0f ms to %.0f ms); %s", ratio, 1000*short, 1000*long, deep[i/2].name)
		}
	}
	return r
}

// scaling runs one suite with its golden, and then ten copies of them.
func (b *bench) scaling() ([]row, error) {
	if err := b.writePairs("suite.jsonl", b.suite); err != nil {
		return nil, err
	}
	for _, args := range [][]string{{"import", "suite.jsonl", "-o", "suites/0.yaml"}, {"run", "--update"}} {
		if _, err := b.once(job{command: b.command(args...)}); err != nil {
			return nil, err
		}
	}
	small, err := b.measure(1, job{command: b.command("run")})
	if err != nil {
		return nil, err
	}
	for _, pattern := range []string{"suites/%d.yaml", "golden/%d.golden"} {
		data, err := os.ReadFile(filepath.Join(b.dir, fmt.Sprintf(pattern, 0)))
		for i := 1; i < 10 && err == nil; i++ {
			err = os.WriteFile(filepath.Join(b.dir, fmt.Sprintf(pattern, i)), data, 0o666)
		}
		if err != nil {
			return nil, err
		}
	}
	large, err := b.measure(1, job{command: b.command("run")})
	if err != nil {
		return nil, err
	}
	n := 2 * len(b.suite)
	if !bytes.Contains(large[0].output, fmt.Appendf(nil, " %d cases", 10*n)) {
		return nil, fmt.Errorf("run did not report %d cases:\n%s", 10*n, large[0].output)
	}
	return []row{scalingRow(n, small[0], large[0])}, nil
}

func scalingRow(cases int, small, large cost) row {
	ratio, memory := large.wall/small.wall, "memory not measured"
	if large.memory > 0 {
		memory = fmt.Sprintf("%d MB", large.memory/1e6)
	}
	return row{
		fmt.Sprintf("Ten times the cases (%d to %d), `run` with goldens", cases, 10*cases), "at most 11 times the time; under 500 MB",
		fmt.Sprintf("%.1f times (%.2f s to %.2f s); %s", ratio, small.wall, large.wall, memory),
		ratio <= 11 && large.memory > 0 && large.memory < 500e6,
	}
}
