package check

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/suite"
)

// A Shard is one of Count parts of a run, from 1. The zero Shard is all of it.
// It is a flag's value.
type Shard struct{ Index, Count int }

// Set reads I/N.
func (s *Shard) Set(text string) error {
	index, count, _ := strings.Cut(text, "/")
	i, errIndex := strconv.Atoi(index)
	n, errCount := strconv.Atoi(count)
	if errIndex != nil || errCount != nil || i < 1 || i > n {
		return errors.New("write I/N with I from 1 to N, as in 2/4")
	}
	*s = Shard{i, n}
	return nil
}

func (s Shard) String() string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprint(s.Index, "/", s.Count)
}

// Type names the value in a command's help.
func (Shard) Type() string { return "I/N" }

// has depends on nothing but the case's id, or else its name, so a case stays
// in its shard when others come and go.
func (s Shard) has(c *suite.Case) bool {
	if s.Count <= 1 {
		return true
	}
	sum := sha256.Sum256([]byte(cmp.Or(c.ID, c.Name)))
	return binary.BigEndian.Uint64(sum[:])%uint64(s.Count) == uint64(s.Index-1)
}

// first reports whether s has the checks that belong to no case.
func (s Shard) first() bool { return s.Index <= 1 }
