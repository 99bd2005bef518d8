// Package editors holds the tests of the editor set-ups.
package editors

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"famcrit/internal/testkit/testbin"
)

func TestMain(m *testing.M) { testbin.Main(m) }

// Each file has the slip 2t after characters of more than one byte and of two UTF-16 units.
var files = map[string]string{
	"cubic.mac":  "load(\"famcrit\")$\nu: t^2$\n/* 😀 é */ v: t^3 - λ^2*t + 2t$\nfamcrit(u, v, λ);\n",
	"cubic.sage": "from famcrit import famcrit\nvar('t λ')\nu = t^2\nface = '😀'; v = t^3 - λ^2*t + 2t\nr = famcrit(u, v, λ)\n",
}

// runSessions has the editor find the slip, mend it, hover and write the atlas.
func runSessions(t *testing.T, editor string, arguments func(file string) []string) {
	daemon := testbin.Daemon(t)
	for name, text := range files {
		t.Run(name, func(t *testing.T) {
			home := filepath.Join(t.TempDir(), "my work")
			file := filepath.Join(home, name)
			if err := os.Mkdir(home, 0o700); err != nil {
				t.Fatal(err)
			}
			if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
				t.Fatal(err)
			}
			ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
			defer cancel()
			command := exec.CommandContext(ctx, editor, arguments(file)...)
			command.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + home, "LANG=C.UTF-8", "FAMCRITD=" + daemon, "FILE=" + file}
			output, err := command.CombinedOutput()
			if err != nil {
				t.Fatalf("%v\n%s", err, output)
			}
			for _, want := range []string{"underlined: 2t\n", "Critical values of λ: -sqrt(2), sqrt(2)\n", "1 cusp"} {
				if !strings.Contains(string(output), want) {
					t.Errorf("the editor did not show %q:\n%s", want, output)
				}
			}
			if page, err := os.ReadFile(filepath.Join(home, "cubic.atlas.html")); !strings.Contains(string(page), "<svg") {
				t.Errorf("the atlas has no picture: %v", err)
			}
		})
	}
}

func TestNeovim(t *testing.T) {
	runSessions(t, testbin.Require(t, "nvim"), func(file string) []string {
		return []string{"--headless", "-n", "-i", "NONE", "-u", "famcrit.lua", file, "-c", "luafile testdata/session.lua"}
	})
}

func TestEmacs(t *testing.T) {
	emacs := testbin.Require(t, "emacs")
	if exec.Command(emacs, "--batch", "-l", "eglot").Run() != nil {
		testbin.Missing(t, "Eglot")
	}
	runSessions(t, emacs, func(string) []string {
		return []string{"--batch", "-l", "famcrit.el", "-l", "testdata/session.el"}
	})
}
