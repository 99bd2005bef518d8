//go:build linux

// Package maxima_test drives the adapter in real Maxima, on each Lisp that it supports.
package maxima_test

import (
	"bufio"
	"cmp"
	"crypto/sha256"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"famcrit/internal/testkit/testbin"
)

func TestMain(m *testing.M) { testbin.Main(m) }

// patience only turns a hang into a failure.
const patience = time.Minute

// lisp gives the command that starts one build of Maxima.
type lisp func(testing.TB) []string

var givenMaxima = flag.String("maxima", "", "run the tests in the Maxima at this absolute `path`, instead of Debian's builds")

func lisps() map[string]lisp {
	if *givenMaxima != "" {
		return map[string]lisp{"given": func(testing.TB) []string { return []string{*givenMaxima} }}
	}
	return map[string]lisp{
		"gcl":  func(t testing.TB) []string { return []string{testbin.Require(t, "maxima")} },
		"ecl":  func(t testing.TB) []string { return []string{testbin.Require(t, "maxima-sage")} },
		"sbcl": maximaOnSBCL,
	}
}

func onEachLisp(t *testing.T, test func(*testing.T, lisp)) {
	t.Parallel()
	for name, maxima := range lisps() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, maxima)
		})
	}
}

var buildingSBCL sync.Mutex

// maximaOnSBCL builds Maxima from Debian's sources, once, into the user's cache.
func maximaOnSBCL(t testing.TB) []string {
	const script = "testdata/build-sbcl.lisp"
	sbcl := testbin.Require(t, "sbcl")
	sources, _ := filepath.Glob("/usr/share/maxima/*/src/init-cl.lisp")
	if len(sources) == 0 {
		testbin.Missing(t, "maxima-src")
	}
	source := filepath.Dir(sources[0])
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = os.TempDir()
	}
	key := sha256.Sum256([]byte(source + run(t, sbcl, "--version") + readFile(t, script)))
	core := filepath.Join(cache, "famcrit", fmt.Sprintf("maxima-%x.core", key[:6]))

	buildingSBCL.Lock()
	defer buildingSBCL.Unlock()
	if _, err := os.Stat(core); err != nil {
		draft := fmt.Sprintf("%s.%d", core, os.Getpid())
		check(t, os.MkdirAll(filepath.Dir(core), 0o755))
		run(t, sbcl, "--script", script, source, draft)
		check(t, os.Rename(draft, core))
	}
	return []string{sbcl, "--core", core, "--noinform", "--end-runtime-options"}
}

// workplace is a temporary home with the adapter installed. Every path in it has a space.
type workplace struct {
	directory, userdir string
	environment        []string
}

func newWorkplace(t testing.TB) *workplace {
	directory := filepath.Join(t.TempDir(), "my work")
	w := &workplace{directory: directory, userdir: filepath.Join(directory, "maxima home")}
	run(t, testbin.Daemon(t), "install", "maxima", "--dir", w.userdir)
	return w
}

// script writes a shell script, and returns its path.
func (w *workplace) script(t testing.TB, name, body string) string {
	path := filepath.Join(w.directory, name)
	// A child that another test forks meanwhile would hold the file open, and so keep it from running.
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	check(t, os.WriteFile(path, []byte("#!/bin/sh\n"+body+"\n"), 0o755))
	return path
}

func (w *workplace) setenv(name, value string) {
	w.environment = append(w.environment, name+"="+value)
}

// session is a running Maxima, in a process group of its own as at a terminal.
type session struct {
	t       testing.TB
	process *exec.Cmd
	input   io.WriteCloser
	output  *os.File
	lines   *bufio.Reader
}

// start returns a session in which nothing is loaded yet. It has no screen to open windows on.
func (w *workplace) start(t testing.TB, maxima lisp) *session {
	command := maxima(t)
	process := exec.Command(command[0], append(command[1:], "--very-quiet")...)
	process.Dir = w.directory
	process.Env = append(os.Environ(), "LC_ALL=C.UTF-8", "FAMCRITD=", "DISPLAY=", "WAYLAND_DISPLAY=", "MAXIMA_USERDIR="+w.userdir,
		"MAXIMA_OBJDIR="+filepath.Join(filepath.Dir(testbin.Daemon(t)), "compiled files"))
	process.Env = append(process.Env, w.environment...)
	process.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	input, err := process.StdinPipe()
	check(t, err)
	output, writer, err := os.Pipe()
	check(t, err)
	process.Stdout, process.Stderr = writer, writer
	check(t, process.Start())
	writer.Close()
	t.Cleanup(func() {
		_ = syscall.Kill(-process.Process.Pid, syscall.SIGKILL)
		_ = process.Wait()
		output.Close()
	})
	s := &session{t, process, input, output, bufio.NewReader(output)}
	s.collect()
	return s
}

// load returns a session with the adapter loaded and linear output.
func (w *workplace) load(t testing.TB, maxima lisp) *session {
	s := w.start(t, maxima)
	s.expect(`display2d: false$ load("famcrit")$`, "")
	return s
}

func (s *session) send(text string) {
	s.t.Helper()
	_, err := io.WriteString(s.input, text+"\n")
	check(s.t, err)
}

// readUntil returns what Maxima prints before a line that holds the mark.
func (s *session) readUntil(mark string) string {
	s.t.Helper()
	check(s.t, s.output.SetReadDeadline(time.Now().Add(patience)))
	var text strings.Builder
	for {
		line, err := s.lines.ReadString('\n')
		if err != nil {
			s.t.Fatalf("waiting for %q: %v; Maxima said:\n%s%s", mark, err, &text, line)
		}
		if strings.Contains(line, mark) {
			return text.String()
		}
		text.WriteString(line)
	}
}

// collect returns what Maxima prints until it has run all that was sent.
func (s *session) collect() string {
	s.t.Helper()
	s.send(`:lisp-quiet (progn (format t "~&~(~a~)~%" "END OF OUTPUT") (finish-output))`)
	return s.readUntil("end of output")
}

func (s *session) eval(input string) string {
	s.t.Helper()
	s.send(input)
	return s.collect()
}

const errorTrailer = "-- an error. To debug this try: debugmode(true);"

// negatedProduct is how Maxima 5.47 and later print -1/3 and -2*sqrt(3).
var negatedProduct = regexp.MustCompile(`-\(((?:[\w%^*/.]|\([^()]*\))+)\)`)

// daemonNote is a sentence from the daemon, with its first words as the group. Errors start in lower case.
var daemonNote = regexp.MustCompile(`(?m)^(fam\w+: [A-Z]\S* \S+ \S+).*\.\n`)

// expect compares output up to white space, since builds of Maxima break lines differently.
// If want ends in " ...", anything may follow. It may leave out notes.
func (s *session) expect(input, want string) {
	s.t.Helper()
	squeeze := func(text string) string {
		text = strings.Join(strings.Fields(strings.ReplaceAll(text, errorTrailer, "")), "")
		return negatedProduct.ReplaceAllString(text, "-$1")
	}
	got := daemonNote.ReplaceAllStringFunc(s.eval(input), func(note string) string {
		if strings.Contains(want, daemonNote.FindStringSubmatch(note)[1]) {
			return note
		}
		return ""
	})
	start, open := strings.CutSuffix(want, " ...")
	if rest, found := strings.CutPrefix(squeeze(got), squeeze(start)); !found || rest != "" && !open {
		s.t.Errorf("%s\n--- got\n%s\n--- want\n%s", input, strings.Trim(got, "\n"), cmp.Or(want, "(nothing)"))
	}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func run(t testing.TB, program string, arguments ...string) string {
	t.Helper()
	output, err := exec.Command(program, arguments...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, output)
	}
	return string(output)
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	check(t, err)
	return string(content)
}
