package main

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"time"

	"famcrit/internal/testkit/cases"
)

//go:embed baseline.gp
var baselineScript string

// baseline measures a function of baseline.gp at its faster setting. Since the
// slower may take very long, each gets only as long as it could still win.
func (b *bench) baseline(family cases.Case, function string) (measurement, error) {
	key := function + " on " + family.Name
	best, found := b.baselines[key]
	if found || b.noBaseline {
		return best, nil
	}
	for allowed := min(40*time.Second, b.timeout); !found; allowed *= 4 {
		if allowed > 4*b.timeout {
			return best, fmt.Errorf("the baseline's %s: %w", key, context.DeadlineExceeded)
		}
		for _, setting := range []int{1, 0} {
			m, err := b.runGP(family, function, setting, allowed)
			if errors.Is(err, context.DeadlineExceeded) {
				continue
			}
			if err != nil {
				return best, fmt.Errorf("the baseline's %s: %w", key, err)
			}
			if !found || m.time < best.time {
				best, found, allowed = m, true, m.time*3/2+time.Second
			}
		}
	}
	b.report.disagree(contained(referenceValues(family), best.values, "the baseline's "+key))
	b.baselines[key] = best
	return best, nil
}

// runGP times the function as the product is timed: from the text of the
// family to the printed values, in a process that is already running.
func (b *bench) runGP(family cases.Case, function string, setting int, timeout time.Duration) (measurement, error) {
	m := measurement{setting: setting}
	gp, err := startChild(nil, "gp", "--quiet", "--fast", "--stacksize", "128M", "--default", "debugmem=0")
	if err != nil {
		return m, fmt.Errorf("%w; install PARI/GP or pass --no-baseline", err)
	}
	defer gp.stop()
	if _, _, err := gp.ask(fmt.Sprintf("%s\nINTERPOLATE = %d; print(\"ready\");", baselineScript, setting), b.timeout); err != nil {
		return m, err
	}
	rename := func(text string) string {
		return regexp.MustCompile(`\b`+regexp.QuoteMeta(family.Parameter)+`\b`).ReplaceAllString(text, "L")
	}
	question := fmt.Sprintf(`iferr(foreach(%s(%s, %s), r, printf("%%.20g;", r)); print(), E, print("error: ", errname(E)))`,
		function, rename(family.U), rename(family.V))
	var answer []byte
	m.time, err = b.best(func() (took time.Duration, err error) {
		answer, took, err = gp.ask(question, timeout)
		return took, err
	})
	if strings.Contains(string(answer), "error") {
		return m, errors.New(strings.TrimSpace(string(answer)))
	}
	// GP puts a space before an exponent.
	m.values, m.peak = strings.Fields(strings.NewReplacer(" ", "", ";", " ").Replace(string(answer))), gp.peak()
	return m, err
}
