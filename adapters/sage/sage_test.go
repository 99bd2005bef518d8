// Package sage_test runs the Python tests of the Sage adapter under real Sage.
package sage_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"famcrit/internal/testkit/testbin"
)

func TestMain(m *testing.M) { testbin.Main(m) }

// TestAdapter installs as a user does, from a copy of the binary. Sage's home
// is temporary, and the binary is found only through what install recorded.
func TestAdapter(t *testing.T) {
	sage := testbin.Require(t, "sage")
	testbin.Require(t, "ps")
	environment := slices.DeleteFunc(os.Environ(), func(setting string) bool {
		return strings.HasPrefix(setting, "FAMCRIT") || strings.HasPrefix(setting, "PYTHON")
	})
	environment = append(environment, "DOT_SAGE="+t.TempDir(), "PYTHONDONTWRITEBYTECODE=1")
	run := func(t *testing.T, program string, arguments ...string) {
		t.Helper()
		command := exec.CommandContext(t.Context(), program, arguments...)
		command.Dir, command.Env = "tests", environment
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%s %s: %v\n%s", program, strings.Join(arguments, " "), err, output)
		}
	}
	run(t, copyOfDaemon(t), "install", "sage")

	files, err := filepath.Glob(filepath.Join("tests", "test_*.py"))
	if err != nil || len(files) == 0 {
		t.Fatalf("no Python tests were found: %v", err)
	}
	for _, file := range files {
		module := strings.TrimSuffix(filepath.Base(file), ".py")
		t.Run(strings.TrimPrefix(module, "test_"), func(t *testing.T) {
			t.Parallel()
			run(t, sage, "-python", "-m", "unittest", module)
		})
	}
}

// copyOfDaemon returns a famcritd whose path a shell would misread.
func copyOfDaemon(t *testing.T) string {
	t.Helper()
	binary, err := os.ReadFile(testbin.Daemon(t))
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "Ana's $tools; é", "famcritd")
	if err := os.Mkdir(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, binary, 0o755); err != nil {
		t.Fatal(err)
	}
	return path
}
