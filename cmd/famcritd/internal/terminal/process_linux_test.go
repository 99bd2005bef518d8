package terminal

import (
	"archive/zip"
	"bufio"
	"bytes"
	"compress/flate"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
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

// bomb is a worksheet that unpacks to 3 GiB.
func bomb(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "bomb.wxmx")
	file := must(os.Create(path))
	defer file.Close()
	archive := zip.NewWriter(file)
	defer archive.Close()
	// Blocks that end in a flush can be repeated, which spares compressing it all.
	var block bytes.Buffer
	compressor := must(flate.NewWriter(&block, flate.BestSpeed))
	must(compressor.Write(bytes.Repeat([]byte(" "), 1<<20)))
	compressor.Flush()
	packed := bytes.Repeat(block.Bytes(), 3<<10)
	must(must(archive.CreateRaw(&zip.FileHeader{
		Name: "content.xml", Method: zip.Deflate, CompressedSize64: uint64(len(packed)), UncompressedSize64: 3 << 30,
	})).Write(packed))
	return path
}

// The C library's threads would take the address space that Go's heap needs.
func TestOversizedInputIsRefusedWithinAGibibyteOfAddressSpace(t *testing.T) {
	var points, roots []string
	for i := range 3000 {
		points = append(points, fmt.Sprintf("[%d, %d]", i, i*i%7))
	}
	for _, prime := range []int{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43} {
		roots = append(roots, fmt.Sprintf("sqrt(%d)", prime))
	}
	for curve, limit := range map[string]string{
		"[9^9^9, a*t]":              "--max-coefficient-bits",
		"x^400 + y^400 + a*x*y = 1": "--max-memory-mib",
		strings.Repeat("offset(", 30) + "[t, t^2]" + strings.Repeat(", a)", 30): "limit",
		"bezier([" + strings.Join(points, ", ") + ", [a, 0]])":                  "--max-degree",
		"[cos(t + pi/1000003), a*sin(t)]":                                       "--max-field-degree",
		"[t^2, t^3 - (a - " + strings.Join(roots, " - ") + ")*t]":               "--max-field-degree",
		"[t, diff(1/(t^2 + a), t, 100000)]":                                     "--max-",
		bomb(t):                                                                 "when unpacked",
	} {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		capped := exec.CommandContext(ctx, "sh", "-c", `ulimit -v 1048576 && exec "$0" critical "$1" a`, testbin.Daemon(t), curve)
		capped.Env = append(os.Environ(), "GOMAXPROCS=2")
		if output, _ := capped.CombinedOutput(); capped.ProcessState.ExitCode() != exitRefused || !strings.Contains(string(output), limit) {
			t.Errorf("%.60s: %v, after %.300s", curve, capped.ProcessState, output)
		}
		t.Logf("%.30s %v", curve, capped.ProcessState.UserTime()+capped.ProcessState.SystemTime())
		cancel()
	}
}
