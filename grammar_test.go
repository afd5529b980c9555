package pgtest_test

import (
	"testing"

	"github.com/probegoal/pgtest/harness"
)

// TestGrammar does what pgtest run does. To rewrite the goldens: go test . -update
func TestGrammar(t *testing.T) { harness.Run(t, "suites") }
