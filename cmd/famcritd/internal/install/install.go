// Package install puts an embedded adapter where its system finds it.
package install

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"famcrit/adapters"
)

// System is a computer algebra system that has an adapter.
type System struct {
	Name string
	// Load is what a user types there to load the adapter.
	Load string

	// root is the adapter's directory in adapters.Files.
	root string
	// record is the file in which the adapter reads the path of the binary.
	record        string
	userDirectory func(context.Context) (string, error)
	// retired are files of earlier adapters that do harm where they lie.
	retired []string
}

// Systems are keyed by their name on the command line.
var Systems = map[string]System{
	"maxima": {
		Name: "Maxima", Load: `load("famcrit")$`, root: "maxima", record: "famcritd.path", userDirectory: maximaDirectory,
		// Maxima 5.48 and later find these before their own files of the same names.
		retired: []string{
			"famcrit/answer.lisp", "famcrit/commands.lisp", "famcrit/daemon.lisp", "famcrit/decimal.lisp", "famcrit/display.lisp",
			"famcrit/famroot.lisp", "famcrit/gnuplot.lisp", "famcrit/help.lisp", "famcrit/json.lisp", "famcrit/process.lisp",
			"famcrit/question.lisp", "famcrit/session.lisp", "famcrit/story.lisp", "famcrit/text.lisp", "famcrit/unicode.lisp",
		},
	},
	"sage": {Name: "Sage", Load: "from famcrit import famcrit", root: "sage", record: "famcrit/famcritd.path", userDirectory: sageDirectory},
}

// Install copies the adapter to a directory, which it returns, and records the
// path of the binary there. An empty directory means the system's own for the user.
func (s System) Install(ctx context.Context, directory, binary string) (_ string, err error) {
	if directory == "" {
		if directory, err = s.userDirectory(ctx); err != nil {
			return "", fmt.Errorf("cannot tell where %s looks for packages: %w; name the place with --dir", s.Name, err)
		}
	}
	err = fs.WalkDir(adapters.Files, s.root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := adapters.Files.ReadFile(path)
		if err != nil {
			return err
		}
		return replace(filepath.Join(directory, strings.TrimPrefix(path, s.root)), content)
	})
	if err != nil {
		return "", err
	}
	for _, name := range s.retired {
		if err := os.Remove(filepath.Join(directory, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return "", err
		}
	}
	return directory, replace(filepath.Join(directory, s.record), []byte(binary+"\n"))
}

// replace leaves either the old file or the new one, never a part. It replaces
// a link, not the checkout that the link may point into.
func replace(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	draft := fmt.Sprintf("%s.%d.tmp", path, os.Getpid())
	defer os.Remove(draft)
	if err := os.WriteFile(draft, content, 0o666); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

// maximaDirectory follows Maxima's own rule, so Maxima need not be on PATH.
func maximaDirectory(context.Context) (string, error) {
	if directory := os.Getenv("MAXIMA_USERDIR"); directory != "" {
		return directory, nil
	}
	home, err := os.UserHomeDir()
	if runtime.GOOS == "windows" {
		return filepath.Join(home, "maxima"), err
	}
	return filepath.Join(home, ".maxima"), err
}

// sageDirectory asks Sage, since each distribution has its own Python.
func sageDirectory(ctx context.Context) (string, error) {
	const (
		marker = "site directory: "
		script = "import site; print('" + marker +
			"' + (site.getusersitepackages() if site.ENABLE_USER_SITE else site.getsitepackages()[0]))"
	)
	var failure error
	// The second form is slower, but some builds of Sage have no other.
	for _, args := range [][]string{{"-python", "-c", script}, {"-c", script}} {
		output, err := exec.CommandContext(ctx, "sage", args...).Output()
		if _, rest, found := strings.Cut(string(output), marker); found && err == nil {
			directory, _, _ := strings.Cut(rest, "\n")
			return strings.TrimSuffix(directory, "\r"), nil
		}
		failure = cmp.Or(err, errors.New("sage printed no directory"))
	}
	return "", failure
}
