package terminal

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"famcrit/internal/wire"
)

const (
	progressDelay  = time.Second
	progressPeriod = 100 * time.Millisecond
)

// showProgress keeps one line up to date once the work has taken progressDelay,
// until erase is called. It moves by carriage returns alone, which every console knows.
func showProgress(out io.Writer) (report func(stage string, done, total int), erase func()) {
	var (
		latest  atomic.Pointer[wire.ProgressValue]
		painter sync.WaitGroup
	)
	report = func(stage string, done, total int) {
		latest.Store(&wire.ProgressValue{Stage: stage, Done: done, Total: total})
	}
	report("working", 0, 0)
	start, finished := time.Now(), make(chan struct{})
	painter.Go(func() {
		widest := 0
		for wait := progressDelay; ; wait = progressPeriod {
			select {
			case <-time.After(wait):
				line := progressLine(time.Since(start), *latest.Load())
				widest = max(widest, len([]rune(line)))
				fmt.Fprintf(out, "\r%-*s", widest, line)
			case <-finished:
				if widest > 0 {
					fmt.Fprintf(out, "\r%s\r", strings.Repeat(" ", widest))
				}
				return
			}
		}
	})
	return report, func() {
		close(finished)
		painter.Wait()
	}
}

func progressLine(elapsed time.Duration, p wire.ProgressValue) string {
	line := fmt.Sprintf("%d s  %.50s", int(elapsed.Seconds()), p.Stage)
	if p.Total > 0 {
		line += fmt.Sprintf(" %d/%d", p.Done, p.Total)
	}
	return line
}
