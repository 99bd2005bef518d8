package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"
)

// repeatBudget stops the repeats of a long computation, whose time varies little.
const repeatBudget = 2 * time.Second

// measurement is the cost of some work, and the values that it found.
type measurement struct {
	time time.Duration
	// peak is the most resident memory in bytes, or 0 if unknown.
	peak   int64
	values []string
	// setting is the baseline's faster INTERPOLATE.
	setting int
}

func (m *measurement) add(other measurement) {
	m.time += other.time
	m.peak = max(m.peak, other.peak)
}

// best repeats a timed step and returns its least time.
func (b *bench) best(step func() (time.Duration, error)) (time.Duration, error) {
	least, err := step()
	for runs, spent := 1, least; err == nil && runs < b.repeats && spent < repeatBudget; runs++ {
		var took time.Duration
		took, err = step()
		least, spent = min(least, took), spent+took
	}
	return least, err
}

// child is a program that answers a line of input with a line of output.
type child struct {
	command *exec.Cmd
	input   io.Writer
	output  *bufio.Reader
}

func startChild(environment []string, program string, args ...string) (*child, error) {
	command := exec.Command(program, args...)
	command.Env, command.Stderr = append(os.Environ(), environment...), os.Stderr
	input, err := command.StdinPipe()
	if err != nil {
		return nil, err
	}
	output, err := command.StdoutPipe()
	if err != nil {
		return nil, err
	}
	return &child{command, input, bufio.NewReaderSize(output, 1<<16)}, command.Start()
}

// ask times one exchange. Past the timeout it kills the child and returns context.DeadlineExceeded.
func (c *child) ask(question string, timeout time.Duration) (answer []byte, took time.Duration, err error) {
	watchdog := time.AfterFunc(timeout, func() { _ = c.command.Process.Kill() })
	start := time.Now()
	if _, err = io.WriteString(c.input, question+"\n"); err == nil {
		answer, err = c.output.ReadBytes('\n')
	}
	took = time.Since(start)
	if !watchdog.Stop() {
		err = context.DeadlineExceeded
	}
	return answer, took, err
}

// peak asks Linux. The figure that wait4 gives would include our own size at the fork.
func (c *child) peak() (bytes int64) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", c.command.Process.Pid))
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	_, _ = fmt.Sscan(rest, &bytes)
	return bytes << 10
}

func (c *child) stop() {
	_ = c.command.Process.Kill()
	_ = c.command.Wait()
}
