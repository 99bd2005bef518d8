package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"famcrit/internal/wire"
)

// warmCalls are timed together, since Maxima's clock ticks only every 10 ms.
const warmCalls = 100

func (b *bench) start() (err error) {
	var m measurement
	m.time, err = b.best(func() (time.Duration, error) {
		begun := time.Now()
		daemon, err := startChild(nil, b.binary)
		if err != nil {
			return 0, err
		}
		defer daemon.stop()
		var result wire.Critical
		_, err = b.call(daemon, "critical", criticalParams(small, "minimal"), &result)
		took := time.Since(begun)
		if m.peak = daemon.peak(); err == nil && len(result.Critical) != 2 {
			err = fmt.Errorf("the small family has %d values, not 2", len(result.Critical))
		}
		return took, err
	})
	if err == nil {
		b.report.compare("starting the daemon and answering a small family", m, "", measurement{}, "about 20 ms")
	}
	return err
}

// Each script prints "seconds" and the time of all the calls if the last answer is right.

func (b *bench) maxima() error {
	return b.warmAdapter("maxima", "warm.mac", fmt.Sprintf(`load("famcrit")$
ask() := famcrit(%s, %s, a)$ ask()$
begun: elapsed_real_time()$ thru %d do answer: ask()$ took: elapsed_real_time() - begun$
if answer = [-sqrt(2), sqrt(2)] then print(sconcat("seconds", " ", took))$
`, small.U, small.V, warmCalls), "--very-quiet", "--batch")
}

func (b *bench) sage() error {
	return b.warmAdapter("sage", "warm.sage", fmt.Sprintf(`import os, sys, time
sys.path.insert(0, os.getcwd())
from famcrit import famcrit
t, a = var("t a")
u, v = %s, %s
famcrit(u, v, a)
begun = time.perf_counter()
for _ in range(%d):
    answer = famcrit(u, v, a)
took = time.perf_counter() - begun
if [value^2 for value in answer] == [2, 2]:
    print("seconds", took)
`, small.U, small.V, warmCalls))
}

func (b *bench) warmAdapter(program, file, script string, args ...string) error {
	ctx, cancel := context.WithTimeout(context.Background(), b.timeout)
	defer cancel()
	directory := filepath.Join(b.directory, program)
	if output, err := exec.CommandContext(ctx, b.binary, "install", program, "--dir", directory).CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	if err := os.WriteFile(filepath.Join(directory, file), []byte(script), 0o666); err != nil {
		return err
	}
	command := exec.CommandContext(ctx, program, append(args, file)...)
	command.Dir, command.Env = directory, append(os.Environ(), "MAXIMA_USERDIR="+directory, "FAMCRITD="+b.binary)
	output, err := command.CombinedOutput()
	if err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	var seconds float64
	_, rest, _ := strings.Cut(string(output), "seconds ")
	if _, err := fmt.Sscan(rest, &seconds); err != nil {
		return fmt.Errorf("no right answer:\n%s", output)
	}
	m := measurement{time: time.Duration(seconds * float64(time.Second) / warmCalls)}
	b.report.compare("a small family through a warm "+program+" adapter", m, "", measurement{}, "about 10 ms")
	return nil
}
