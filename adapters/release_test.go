//go:build linux

package adapters_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"famcrit/internal/testkit/testbin"
)

func TestMain(m *testing.M) { testbin.Main(m) }

const firstRelease = "c29e1d1"

// The protocol's tests replay that release's requests, and need no history.
func TestAdaptersOfTheFirstReleaseWorkWithThisBinary(t *testing.T) {
	old := t.TempDir()
	archive := filepath.Join(old, "adapters.tar")
	if exec.Command("git", "-C", testbin.Root(), "archive", "-o", archive, firstRelease+":adapters").Run() != nil {
		t.Skipf("this checkout lacks the commit %s", firstRelease)
	}
	if output, err := exec.Command("tar", "-x", "-C", old, "-f", archive).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for system, args := range map[string][]string{
		"maxima": {"--very-quiet", "--batch-string", `load("famcrit")$ v: t^3 - (d^2 - 2)*(d^3 - 3)*t$
			s: famshapes(t^2, v, d)$ r: s@critical$ bfloat(r), fpprec = 50$ famplot(t^2, v, d, file = "sheet.png")$
			print(sconcat("found:", [length(r), famshape(t^2, v, d, at = r[1])@singular_points[1]@multiplicity,
				famcheck(t^2, v, d)@degree, hipow(famimplicitize(t^2, v, d), d), famcrit_implicit(x^2 + y^2 = a - 1, x, y, a)]))$`},
		"sage": {"-c", `from famcrit import *; t, d, y = var("t d y"); f = t^2, t^3 - (d^2 - 2)*(d^3 - 3)*t, d; r = famcrit(*f); r.plot(); ` +
			`print("found:", [len(r), famshape(*f, r[0]).singular_points[0].multiplicity, famcheck(*f).degree, ` +
			`famimplicitize(*f).degrees()[2], list(famcrit_implicit(x^2 + y^2 == d - 1, x, y, d))])`},
	} {
		t.Run(system, func(t *testing.T) {
			t.Parallel()
			command := exec.CommandContext(t.Context(), testbin.Require(t, system), args...)
			command.Dir = t.TempDir()
			command.Env = append(os.Environ(), "FAMCRITD="+testbin.Daemon(t), "DOT_SAGE="+command.Dir,
				"MAXIMA_USERDIR="+filepath.Join(old, "maxima"), "PYTHONPATH="+filepath.Join(old, "sage"))
			output, err := command.CombinedOutput()
			if err != nil || strings.Contains(string(output), "an error") || !strings.Contains(strings.ReplaceAll(string(output), " ", ""), "found:[3,2,3,10,[1]]") {
				t.Errorf("%v\n%s", err, output)
			}
		})
	}
}
