package terminal

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"famcrit/internal/testkit/testbin"
)

var update = flag.Bool("update", false, "rewrite the output in testdata/*.txt")

func TestMain(m *testing.M) { testbin.Main(m) }

// example is a command after "$ ", and what it prints on both streams. In that
// output a line of three dots stands for any lines.
type example struct{ comment, command, output string }

func readExamples(transcript string) (examples []example) {
	comment, continued := "", false
	for line := range strings.Lines(transcript) {
		last := len(examples) - 1
		switch {
		case continued:
			examples[last].command += line
		case strings.HasPrefix(line, "$ "):
			examples, comment = append(examples, example{comment: comment, command: line[2:]}), ""
		case strings.HasPrefix(line, "// ") || last < 0:
			comment += line
			continue
		default:
			examples[last].output += line
			continue
		}
		continued = strings.HasSuffix(line, "\\\n")
	}
	return examples
}

func (e example) matches(got string) bool {
	want := regexp.QuoteMeta(strings.TrimRight(e.output, "\n") + "\n")
	want = regexp.MustCompile(`(?m)^\\\.\\\.\\\.\n`).ReplaceAllLiteralString(want, `(?:.*\n)*`)
	return regexp.MustCompile(`^` + want + `$`).MatchString(strings.TrimRight(got, "\n") + "\n")
}

// newShell runs commands in a scratch directory that has the examples of the checkout.
func newShell(t *testing.T) func(command string) (output string, status int) {
	sh, directory := testbin.Require(t, "sh"), t.TempDir()
	if err := os.CopyFS(filepath.Join(directory, "examples"), os.DirFS(filepath.Join(testbin.Root(), "examples"))); err != nil {
		t.Fatal(err)
	}
	if err := os.MkdirAll(filepath.Join(directory, "docs", "images"), 0o777); err != nil {
		t.Fatal(err)
	}
	environment := []string{"HOME=" + directory, "PATH=" + filepath.Dir(testbin.Daemon(t)) + string(os.PathListSeparator) + os.Getenv("PATH")}
	return func(command string) (string, int) {
		shell := exec.CommandContext(t.Context(), sh, "-c", strings.ReplaceAll(command, "go run ./cmd/famcritd", "famcritd"))
		shell.Dir, shell.Env = directory, environment
		output, _ := shell.CombinedOutput()
		return string(output), shell.ProcessState.ExitCode()
	}
}

func eachFile(t *testing.T, patterns []string, test func(t *testing.T, path, content string)) {
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Errorf("no file matches %s", pattern)
		}
		for _, path := range paths {
			t.Run(filepath.Base(path), func(t *testing.T) {
				content, err := os.ReadFile(path)
				if err != nil {
					t.Fatal(err)
				}
				test(t, path, string(content))
			})
		}
	}
}

func TestTranscripts(t *testing.T) {
	eachFile(t, []string{"testdata/*.txt"}, func(t *testing.T, path, content string) {
		run := newShell(t)
		var rewritten []string
		for _, e := range readExamples(content) {
			got, status := run(e.command)
			if status != 0 {
				got += fmt.Sprintf("[exit %d]\n", status)
			}
			if !*update && !e.matches(got) {
				t.Errorf("$ %s%s\nwant:\n%s", e.command, got, e.output)
			}
			if e.matches(got) {
				got = strings.TrimRight(e.output, "\n") + "\n"
			}
			rewritten = append(rewritten, strings.TrimRight(e.comment+"$ "+e.command+got, "\n")+"\n")
		}
		if *update {
			if err := os.WriteFile(path, []byte(strings.Join(rewritten, "\n")), 0o666); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func TestDocumentedCommands(t *testing.T) {
	block := regexp.MustCompile("(?ms)^```console\n(.*?)^```")
	pages := []string{filepath.Join(testbin.Root(), "README.md"), filepath.Join(testbin.Root(), "docs", "*.md")}
	eachFile(t, pages, func(t *testing.T, _, content string) {
		run := newShell(t)
		for _, match := range block.FindAllStringSubmatch(content, -1) {
			examples := readExamples(match[1])
			if len(examples) == 0 {
				t.Errorf("a console block has no command:\n%s", match[1])
			}
			for _, e := range examples {
				got, status := run(e.command)
				if !e.matches(got) || status != 0 && !strings.Contains(e.output, "famcritd: ") {
					t.Errorf("$ %s%s[exit %d]\nwant:\n%s", e.command, got, status, e.output)
				}
			}
		}
	})
}

func TestExampleMatchesOnlyItsOwnOutput(t *testing.T) {
	e := readExamples("$ one \\\n  two\na.\n...\nz\n")[0]
	for got, want := range map[string]bool{"a.\nz\n": true, "a.\nb\nc\nz\n": true, "ab\nz\n": false, "a.\nz\nmore\n": false, "a.\nbz\n": false, "": false} {
		if e.matches(got) != want || e.command != "one \\\n  two\n" {
			t.Errorf("%+v on %q: want %v", e, got, want)
		}
	}
}
