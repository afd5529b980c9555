package principles

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/spell"
)

// An opSet has a bit for each of the operations.
type opSet uint32

func (s opSet) has(op int) bool { return s>>op&1 != 0 }

// first returns the member that is earliest in the default order.
func (s opSet) first() int { return bits.TrailingZeros32(uint32(s)) }

var (
	allOperations = opSet(1)<<len(operations) - 1
	// prerequisites has all that each operation depends on, however indirectly.
	prerequisites = dependencies()
	generators    = opsWhere(func(op operation) bool { return op.generate != nil })
	filters       = opsWhere(func(op operation) bool { return op.filter != nil })
)

func opNamed(name string) int {
	return slices.IndexFunc(operations, func(op operation) bool { return op.name == name })
}

func opsWhere(test func(operation) bool) (ops opSet) {
	for i, op := range operations {
		if test(op) {
			ops |= 1 << i
		}
	}
	return ops
}

func dependencies() []opSet {
	needs := make([]opSet, len(operations))
	for i, op := range operations {
		for _, name := range op.needs {
			j := opNamed(name)
			needs[i] |= 1<<j | needs[j]
		}
	}
	return needs
}

// toward returns the next operation on the way to a filter. What does not need a
// generator comes before it, so as to be done once.
func toward(filter int, done opSet) int {
	wanted := (prerequisites[filter] | 1<<filter) &^ done
	for left := wanted &^ generators; left != 0; left &= left - 1 {
		if op := left.first(); prerequisites[op]&^done == 0 {
			return op
		}
	}
	return wanted.first()
}

// The orders that have names.
const (
	dynamicOrder = "dynamic"
	defaultOrder = "default"
)

// readOrder returns the fixed order that names asks for, or nil for dynamic
// ordering. Operations that are not named come when they are needed, or last.
func readOrder(names []string) ([]int, error) {
	switch strings.Join(names, ",") {
	case "", dynamicOrder:
		return nil, nil
	case defaultOrder:
		return front(0), nil
	}
	var named []int
	for _, name := range names {
		op := opNamed(strings.TrimSpace(name))
		if op < 0 {
			all := opNames(front(0))
			return nil, fmt.Errorf("no operation is named %q%s; give %s or %s alone, or some of: %s",
				name, spell.Hint(name, all), dynamicOrder, defaultOrder, strings.Join(all, ", "))
		}
		for _, earlier := range named {
			switch {
			case earlier == op:
				return nil, fmt.Errorf("%s is named twice", name)
			case prerequisites[earlier].has(op):
				return nil, fmt.Errorf("%s depends on %s, so put %[2]s first", operations[earlier].name, name)
			}
		}
		named = append(named, op)
	}
	return front(0, named...), nil
}

// front orders the operations that are not done: each of ops as early as its
// dependencies allow, and the rest in the default order (section 2.3.2).
func front(done opSet, ops ...int) []int {
	var order []int
	take := func(wanted opSet) {
		for wanted&^done != 0 {
			op := (wanted &^ done).first()
			order, done = append(order, op), done|1<<op
		}
	}
	for _, op := range ops {
		take(prerequisites[op] | 1<<op)
	}
	take(allOperations)
	return order
}

func opNames(ops []int) []string {
	names := make([]string, len(ops))
	for i, op := range ops {
		names[i] = operations[op].name
	}
	return names
}
