// Package testbin finds the programs that end-to-end tests drive.
package testbin

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
)

var buildDirectory string

// Main runs the tests of a package that uses Daemon, and removes the binary
// afterwards. Call it from TestMain.
func Main(m *testing.M) {
	directory, err := os.MkdirTemp("", "famcritd")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(directory)
	buildDirectory = directory
	m.Run()
}

// Root returns the top directory of the checkout.
func Root() string {
	_, source, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(source), "..", "..", "..")
}

// Daemon returns the path of famcritd, which it builds on first use.
func Daemon(t testing.TB) string {
	t.Helper()
	if buildDirectory == "" {
		t.Fatal("testbin.Daemon needs a TestMain that calls testbin.Main")
	}
	path, err := build()
	if err != nil {
		t.Fatal(err)
	}
	return path
}

var build = sync.OnceValues(func() (string, error) {
	if err := statSources(); err != nil {
		return "", err
	}
	command := exec.Command("go", "build", "-buildvcs=false", "-o", buildDirectory, "./cmd/famcritd")
	command.Dir = Root()
	if output, err := command.CombinedOutput(); err != nil {
		return "", fmt.Errorf("building famcritd: %w\n%s", err, output)
	}
	return exec.LookPath(filepath.Join(buildDirectory, "famcritd"))
})

// statSources makes the result that `go test` caches depend on the checkout.
// The cache sees the files that a test looks at, but not those its children read.
func statSources() error {
	return filepath.WalkDir(Root(), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() || path == Root() {
			return nil // A file that vanished meanwhile is no source.
		}
		if name := entry.Name(); strings.HasPrefix(name, ".") || name == "node_modules" {
			return filepath.SkipDir
		}
		return nil
	})
}

// Require returns the path of a program. If it is missing the test is skipped,
// or fails when the environment has CI=true.
func Require(t testing.TB, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err != nil {
		Missing(t, program)
	}
	return path
}

// Missing skips a test for want of something, or fails it when the environment has CI=true.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatalf("%s is missing, and CI=true forbids skipping", what)
	}
	t.Skipf("%s is missing", what)
}
