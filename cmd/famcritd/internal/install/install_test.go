package install

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"famcrit/internal/testkit/testbin"
)

func TestInstallRecordsTheBinaryAndReplacesAnOlderAdapter(t *testing.T) {
	for name, entry := range map[string]string{"maxima": "famcrit.lisp", "sage": "famcrit/__init__.py"} {
		system, directory := Systems[name], filepath.Join(t.TempDir(), "not there", "yet")
		for _, binary := range []string{"/old/and/longer/famcritd", `/new "λ" $x/famcritd`} {
			if _, err := system.Install(t.Context(), directory, binary); err != nil {
				t.Fatal(err)
			}
			if got, err := os.ReadFile(filepath.Join(directory, system.record)); string(got) != binary+"\n" {
				t.Errorf("%s recorded %q, %v", name, got, err)
			}
		}
		if _, err := os.Stat(filepath.Join(directory, entry)); err != nil {
			t.Error(err)
		}
	}
}

// Maxima's load takes a file anywhere below the user's directory for a package of that name.
func TestMaximaFilesShadowNothingEvenAfterAnUpgrade(t *testing.T) {
	directory := t.TempDir()
	earlier := fstest.MapFS{"famcrit/gnuplot.lisp": {}, "famcrit/json.lisp": {}, "famcrit/own.lisp": {}}
	if err := os.CopyFS(directory, earlier); err != nil {
		t.Fatal(err)
	}
	if _, err := Systems["maxima"].Install(t.Context(), directory, "famcritd"); err != nil {
		t.Fatal(err)
	}
	names, err := fs.Glob(os.DirFS(directory), "famcrit/*.lisp")
	others := slices.DeleteFunc(names, func(name string) bool { return strings.HasPrefix(name, "famcrit/famcrit-") })
	if !slices.Equal(others, []string{"famcrit/own.lisp"}) || err != nil {
		t.Errorf("only the user's own file should lack the prefix, but these do: %v, %v", others, err)
	}
}

func TestMissingSageSuggestsADirectory(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := Systems["sage"].Install(t.Context(), "", "famcritd"); err == nil || !strings.Contains(err.Error(), "--dir") {
		t.Errorf("got %v", err)
	}
}

func run(t *testing.T, directory string, environment []string, program string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir, command.Env = directory, append(os.Environ(), environment...)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", program, args, err, output)
	}
	return string(output)
}

// installFromClone does what the README says, deletes the clone, and returns the binary.
func installFromClone(t *testing.T) string {
	git, top := testbin.Require(t, "git"), t.TempDir()
	origin, clone, bin := filepath.Join(top, "origin"), filepath.Join(top, "the clone"), filepath.Join(top, "go bin")
	// A repository of its own holds the files as they are now, committed or not.
	run(t, top, nil, git, "init", "--quiet", "--bare", origin)
	snapshot := []string{"GIT_DIR=" + origin, "GIT_WORK_TREE=" + testbin.Root(), "GIT_CONFIG_GLOBAL=" + os.DevNull}
	run(t, testbin.Root(), snapshot, git, "add", "--all")
	run(t, testbin.Root(), snapshot, git, "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--quiet", "-m", "Snapshot")
	run(t, top, nil, git, "clone", "--quiet", "file://"+filepath.ToSlash(origin), clone)
	run(t, clone, []string{"GOBIN=" + bin}, "go", "install", "./cmd/famcritd")
	if err := os.RemoveAll(clone); err != nil {
		t.Fatal(err)
	}
	return filepath.Join(bin, "famcritd")
}

func TestMainJobRunsWithoutTheCheckout(t *testing.T) {
	binary := installFromClone(t)
	t.Run("after go install", func(t *testing.T) { runMainJob(t, binary) })

	moved := filepath.Join(t.TempDir(), "some where's else", "famcritd")
	if err := os.CopyFS(filepath.Dir(moved), os.DirFS(filepath.Dir(binary))); err != nil {
		t.Fatal(err)
	}
	if err := os.Remove(binary); err != nil {
		t.Fatal(err)
	}
	t.Run("copied elsewhere", func(t *testing.T) { runMainJob(t, moved) })
}

// runMainJob is a new user, with a space in the home directory, in each system.
func runMainJob(t *testing.T, binary string) {
	for system, args := range map[string][]string{
		"maxima": {"--very-quiet", "--batch-string",
			`display2d: false$ load("famcrit")$ print(famcrit(t^2, t^3 - (d^2 - 2)*t, d))$`},
		"sage": {"-c", `from famcrit import famcrit; t, d = var("t d"); ` +
			`print([value.radical_expression() for value in famcrit(t^2, t^3 - (d^2 - 2)*t, d)])`},
	} {
		t.Run(system, func(t *testing.T) {
			t.Parallel()
			program, home := testbin.Require(t, system), filepath.Join(t.TempDir(), "a home")
			if err := os.Mkdir(home, 0o777); err != nil {
				t.Fatal(err)
			}
			user := []string{"HOME=" + home}
			run(t, home, user, binary, "install", system)
			if output := run(t, home, user, program, args...); !strings.Contains(strings.ReplaceAll(output, " ", ""), "[-sqrt(2),sqrt(2)]") {
				t.Errorf("got:\n%s", output)
			}
		})
	}
}

// TestMain hides the user's own settings, which would send the tests to the user's own adapters.
func TestMain(m *testing.M) {
	for _, name := range []string{"FAMCRITD", "MAXIMA_USERDIR", "DOT_SAGE", "PYTHONUSERBASE", "PYTHONPATH"} {
		_ = os.Unsetenv(name)
	}
	m.Run()
}
