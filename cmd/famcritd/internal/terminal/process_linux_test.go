package terminal

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"famcrit/internal/testkit/dense"
	"famcrit/internal/testkit/testbin"
)

// endlessU and endlessV take far longer than any test waits.
var endlessU, endlessV = dense.Family(18, 2, 1)

// process has a deadline only to keep a failure from hanging.
func process(t *testing.T, args ...string) *exec.Cmd {
	binary := testbin.Daemon(t)
	ctx, cancel := context.WithTimeout(t.Context(), 30*time.Second)
	t.Cleanup(cancel)
	return exec.CommandContext(ctx, binary, args...)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func pseudoTerminal(t *testing.T) (screen, device *os.File) {
	screen, err := os.OpenFile("/dev/ptmx", os.O_RDWR|syscall.O_NOCTTY, 0)
	if err != nil {
		testbin.Missing(t, "a pseudo-terminal")
	}
	t.Cleanup(func() { screen.Close() })
	if err := unix.IoctlSetPointerInt(int(screen.Fd()), unix.TIOCSPTLCK, 0); err != nil {
		t.Fatal(err)
	}
	number := must(unix.IoctlGetInt(int(screen.Fd()), unix.TIOCGPTN))
	return screen, must(os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|syscall.O_NOCTTY, 0))
}

func TestLongWorkShowsProgressOnATerminalAndStopsAtCtrlC(t *testing.T) {
	screen, device := pseudoTerminal(t)
	command := process(t, "critical", endlessU, endlessV)
	command.Stderr, command.Env = device, []string{"TERM=xterm"}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	device.Close()
	shown := bufio.NewReader(screen)
	if start, _ := shown.ReadString('s'); !strings.HasPrefix(start, "\r") || !strings.HasSuffix(start, " s") {
		t.Errorf("got %q, want progress", start)
	}
	_ = command.Process.Signal(os.Interrupt)
	rest, _ := io.ReadAll(shown)
	if _ = command.Wait(); command.ProcessState.ExitCode() != exitInterrupted || !strings.HasSuffix(string(rest), " \rfamcritd: interrupted\r\n") {
		t.Errorf("%v, after %q", command.ProcessState, rest)
	}
}

func TestDaemonSurvivesCtrlCButNotItsClient(t *testing.T) {
	command := process(t)
	input, output := must(command.StdinPipe()), must(command.StdoutPipe())
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	fmt.Fprintf(input, `{"jsonrpc":"2.0","id":1,"method":"famcrit/critical","params":{"u":%q,"v":%q}}`+"\n", endlessU, endlessV)
	for replies, i := bufio.NewReader(output), 0; i < 2; i++ {
		fmt.Fprintln(input, `{"jsonrpc":"2.0","id":2,"method":"famcrit/version"}`)
		if reply, err := replies.ReadString('\n'); !strings.Contains(reply, "protocol_version") {
			t.Fatalf("got %q, %v", reply, err)
		}
		_ = command.Process.Signal(os.Interrupt)
	}
	input.Close()
	output.Close()
	if err := command.Wait(); err != nil {
		t.Error(err)
	}
}

// The C library's threads would take the address space that Go's heap needs.
func TestRefusesWithinAGibibyteOfAddressSpace(t *testing.T) {
	for range 10 {
		capped := exec.CommandContext(t.Context(), "sh", "-c", `ulimit -v 1048576 && exec "$0" critical '9^9^9' t a`, testbin.Daemon(t))
		capped.Env = append(os.Environ(), "GOMAXPROCS=2")
		if output, _ := capped.CombinedOutput(); !strings.Contains(string(output), "coefficient bits limit") {
			t.Fatalf("got %.300s", output)
		}
	}
}
