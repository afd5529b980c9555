// Command pgtest is a regression test harness for grammars.
//
// Each command lives in a file of its own, and adds itself with register.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	_ "github.com/probegoal/pgtest/internal/heap" // tunes the garbage collector
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
)

// The exit codes.
const (
	exitOK     = 0
	exitFailed = 1 // a case failed or a golden differs
	exitUsage  = 2 // bad usage or unreadable input
)

// errFailed ends a command with exitFailed and no message, since its report
// has said why. Any other error is printed, and gives exitUsage.
var errFailed = errors.New("failed")

// version is set by the linker in a release build.
var version string

var commands []func() *cobra.Command

// register adds a command. Call it from init.
func register(command func() *cobra.Command) { commands = append(commands, command) }

func main() {
	os.Exit(execute(os.Args[1:]))
}

func execute(args []string) int {
	root := newRoot()
	root.SetArgs(args)
	cmd, err := root.ExecuteContextC(context.Background())
	switch {
	case quietly(err) == nil:
		return exitOK
	case errors.Is(err, errFailed):
		return exitFailed
	}
	fmt.Fprintln(os.Stderr, printable(err))
	if cmd == root && strings.HasPrefix(err.Error(), "unknown command") {
		fmt.Fprintln(os.Stderr, "For the commands: pgtest --help")
	}
	return exitUsage
}

// quietly passes over a closed pipe: whoever read the output has had enough of it.
func quietly(err error) error {
	if isClosedPipe(err) {
		return nil
	}
	return err
}

// printable makes an error that quotes a user's text safe for a terminal and a CI log.
func printable(err error) string {
	lines := strings.Split(strings.ReplaceAll(strings.TrimSpace(err.Error()), "\t", "  "), "\n")
	for i, line := range lines {
		lines[i] = suite.Printable(line)
	}
	return report.Inert(strings.Join(lines, "\n"))
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "pgtest",
		Short: "Regression tests for grammars",
		Long: `pgtest parses the sentences in your suites, compares the results with your
judgments and with the goldens, and names the rule that decided each sentence.

To start a project in an empty folder: pgtest init && pgtest run`,
		Version:       buildVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w%s\nFor the flags: %s --help", err, flagHint(cmd, err), cmd.CommandPath())
	})
	for _, command := range commands {
		root.AddCommand(command())
	}
	refuseUnknownShells(root)
	return root
}

// refuseUnknownShells makes "completion tcsh" an error. Cobra would print its
// help and succeed, and the shell would then run that help as a script.
func refuseUnknownShells(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	completion, _, err := root.Find([]string{"completion"})
	cobra.CheckErr(err)
	completion.Args = cobra.ArbitraryArgs
	completion.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return cmd.Help()
		}
		return fmt.Errorf("there is no completion for %q; the shells are bash, fish, powershell and zsh", args[0])
	}
}

func buildVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
