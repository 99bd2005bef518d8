//go:build linux

package maxima_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"famcrit/internal/testkit/testbin"
)

const (
	smallCall   = `famcrit(t^2, t^3 - (d^2 - 2)*t, d);`
	smallAnswer = `[-sqrt(2),sqrt(2)]`
	// longCall would take many minutes.
	longCall = `famcrit(sum((k^3 + 7 + d*(-1)^k*k)*t^k, k, 0, 16)/(t^16 + d*t + 3),
		sum((k^2 - 5*d*(k + 2))*(-t)^k, k, 0, 16)/(t^16 + d*t + 3), d, method = projection);`
)

// watchDaemons returns a function that lists the process id of each daemon started so far.
func (w *workplace) watchDaemons(t *testing.T) func() []int {
	w.setenv("REAL_DAEMON", testbin.Daemon(t))
	w.setenv("FAMCRITD", w.script(t, "watched daemon", `echo $$ >> started; exec "$REAL_DAEMON"`))
	return func() (ids []int) {
		for field := range strings.FieldsSeq(readFile(t, filepath.Join(w.directory, "started"))) {
			id, err := strconv.Atoi(field)
			check(t, err)
			ids = append(ids, id)
		}
		return ids
	}
}

// processState returns whether a process runs, and the clock ticks that it has used.
func processState(id int) (alive bool, ticks int) {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", id))
	if err != nil {
		return false, 0
	}
	fields := strings.Fields(string(stat[strings.LastIndex(string(stat), ")")+1:]))
	ticks, _ = strconv.Atoi(fields[11])
	return fields[0] != "Z", ticks
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

func awaitWork(t *testing.T, daemon int) {
	t.Helper()
	_, before := processState(daemon)
	eventually(t, "the daemon works", func() bool { _, ticks := processState(daemon); return ticks > before+5 })
}

func awaitEnd(t *testing.T, daemon int) {
	t.Helper()
	eventually(t, "the daemon ends", func() bool { alive, _ := processState(daemon); return !alive })
}

func (s *session) pressCtrlC() {
	s.t.Helper()
	check(s.t, syscall.Kill(-s.process.Process.Pid, syscall.SIGINT))
	s.readUntil("Automatically continuing")
	s.collect()
}

func TestOneDaemonIsKeptThroughErrorsReloadsAndCtrlC(t *testing.T) {
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		started := w.watchDaemons(t)
		// With one request at a time, a call is answered only if the one before was cancelled.
		w.setenv("FAMCRIT_MAX_RUNNING", "1")
		s := w.load(t, maxima)
		if _, err := os.Stat(filepath.Join(w.directory, "started")); err == nil {
			t.Error("loading started a daemon")
		}
		s.expect(smallCall, smallAnswer)
		s.expect(`errormsg: false$ errcatch(famcrit(log(t), t, d));`, "[]")
		s.expect(`kill(all)$ load("famcrit")$ `+smallCall, smallAnswer)
		for range 2 {
			s.send(longCall)
			awaitWork(t, started()[0])
			s.pressCtrlC()
			s.expect(smallCall, smallAnswer)
		}
		if len(started()) != 1 {
			t.Errorf("started the daemons %v", started())
		}
	})
}

func TestKilledDaemonIsReplaced(t *testing.T) {
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		started := w.watchDaemons(t)
		s := w.load(t, maxima)
		s.expect(smallCall, smallAnswer)

		check(t, syscall.Kill(started()[0], syscall.SIGKILL))
		s.expect(smallCall, smallAnswer)

		// A call is tried again once, in case the daemon was dead before it.
		s.send(longCall)
		awaitWork(t, started()[1])
		check(t, syscall.Kill(started()[1], syscall.SIGKILL))
		eventually(t, "another daemon starts", func() bool { return len(started()) == 3 })
		awaitWork(t, started()[2])
		check(t, syscall.Kill(started()[2], syscall.SIGKILL))
		s.expect("", "famcrit: famcritd ended before it answered; the next call will start it again.")
		s.expect(smallCall, smallAnswer)

		check(t, syscall.Kill(started()[3], syscall.SIGKILL))
		s.expect(smallCall, smallAnswer)
		s.send("quit();")
		check(t, s.process.Wait())
		awaitEnd(t, started()[4])
	})
}

func TestBusyDaemonDoesNotOutliveKilledMaxima(t *testing.T) {
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		started := w.watchDaemons(t)
		s := w.load(t, maxima)
		s.expect(smallCall, smallAnswer)
		s.send(longCall)
		awaitWork(t, started()[0])
		check(t, s.process.Process.Kill())
		awaitEnd(t, started()[0])
	})
}

func TestWrongBinaryGivesOneSentence(t *testing.T) {
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		const name = "bad $(touch hacked) 'binary'"
		path := filepath.Join(w.directory, name)
		w.setenv("FAMCRITD", path)
		s := w.load(t, maxima)
		s.expect(smallCall, "famcrit: FAMCRITD names "+path+", which does not exist; set it to the path of famcritd, or unset it.")

		const advice = `; set FAMCRITD to the right binary, or run "famcritd install maxima".`
		w.script(t, name, "exit 1")
		s.expect(smallCall, "famcrit: "+path+" does not answer as famcritd does"+advice)
		w.script(t, name, `echo 'usage: #.(quit) ~a [' >&2`)
		s.expect(smallCall, "famcrit: "+path+" does not answer as famcritd does (it said: usage: #.(quit) ~a [)"+advice)
		w.script(t, name, `read request; echo '{"jsonrpc":"2.0","id":1,"result":{"protocol_version":2}}'; read request`)
		s.expect(smallCall, "famcrit: "+path+` speaks protocol 2, but this package speaks 1; run "famcritd install maxima" with that binary, and load famcrit again.`)

		check(t, os.Chmod(path, 0o644))
		if got := s.eval(smallCall); !strings.Contains(got, "set FAMCRITD to the right binary") {
			t.Errorf("a file that cannot run gave: %s", got)
		}

		check(t, os.Remove(path))
		check(t, os.Symlink(testbin.Daemon(t), path))
		s.expect(smallCall, smallAnswer)
		if _, err := os.Stat(filepath.Join(w.directory, "hacked")); err == nil {
			t.Error("a shell ran part of the path")
		}
	})
}

func TestBinaryIsFoundWhereRecordedOrOnPath(t *testing.T) {
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		recorded := filepath.Join(w.directory, "déjà λ")
		check(t, os.WriteFile(filepath.Join(w.userdir, "famcritd.path"), []byte(recorded+"\n"), 0o644))
		w.setenv("PATH", w.directory+":/usr/bin:/bin")
		s := w.load(t, maxima)
		s.expect(smallCall, `famcrit: cannot find famcritd; run "famcritd install maxima", or put it on PATH, or set FAMCRITD to its path.`)
		check(t, os.Symlink(testbin.Daemon(t), filepath.Join(w.directory, "famcritd")))
		s.expect(smallCall, smallAnswer)

		// The recorded binary comes before a wrong one on PATH.
		check(t, os.Rename(filepath.Join(w.directory, "famcritd"), recorded))
		w.script(t, "famcritd", "exit 1")
		w.load(t, maxima).expect(smallCall, smallAnswer)
	})
}

func BenchmarkWarmCall(b *testing.B) {
	for name, maxima := range lisps() {
		b.Run(name, func(b *testing.B) {
			s := newWorkplace(b).load(b, maxima)
			s.expect(smallCall, smallAnswer)
			for b.Loop() {
				s.expect(smallCall, smallAnswer)
			}
		})
	}
}

// A plot window that stays open inherits Maxima's end of the pipes.
func TestDaemonDoesNotOutliveMaximaThroughAnotherChild(t *testing.T) {
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		started := w.watchDaemons(t)
		w.script(t, "window", "sleep 600 & echo $! >> started")
		s := w.load(t, maxima)
		s.expect(smallCall, smallAnswer)
		s.expect(`system("./window >/dev/null 2>&1")$`, "")
		defer func() { check(t, syscall.Kill(started()[1], syscall.SIGKILL)) }()
		s.send("quit();")
		check(t, s.process.Wait())
		awaitEnd(t, started()[0])
	})
}
