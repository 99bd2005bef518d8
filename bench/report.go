package main

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"time"
)

type table struct {
	title   string
	heading []string
	rows    [][]string
}

// report is a summary, with a row for each comparison, and tables of details.
type report struct {
	summary [][]string
	details []table
	// disagreements with the baseline fail the run, but leave its times standing.
	disagreements []error
}

func (r *report) disagree(err error) {
	if err != nil {
		r.disagreements = append(r.disagreements, err)
	}
}

func (r *report) compare(work string, ours measurement, against string, theirs measurement, goal string) {
	row := []string{work, duration(ours.time), memory(ours.peak), "", "", "", "", goal}
	if theirs.time > 0 {
		copy(row[3:], []string{against, duration(theirs.time), memory(theirs.peak), ratio(theirs, ours)})
	}
	r.summary = append(r.summary, row)
}

func (r *report) print(out io.Writer, conditions string) {
	fmt.Fprintln(out, conditions)
	summary := table{"summary", []string{"work", "time", "peak", "against", "its time", "its peak", "ratio", "goal for the ratio"}, r.summary}
	for _, t := range append([]table{summary}, r.details...) {
		if len(t.rows) == 0 {
			continue
		}
		fmt.Fprintf(out, "\n### %s%s\n\n", strings.ToUpper(t.title[:1]), t.title[1:])
		fmt.Fprintf(out, "| %s |\n%s|\n", strings.Join(t.heading, " | "), strings.Repeat("|---", len(t.heading)))
		for _, row := range t.rows {
			fmt.Fprintf(out, "| %s |\n", strings.Join(row, " | "))
		}
	}
}

func (b *bench) conditions() string {
	processor := runtime.GOARCH
	description, _ := os.ReadFile("/proc/cpuinfo")
	if model := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(description); model != nil {
		processor = string(model[1])
	}
	software := runtime.Version()
	if version, err := exec.Command("gp", "--version-short").CombinedOutput(); err == nil && len(b.baselines) > 0 {
		software += ", PARI/GP " + strings.TrimSpace(string(version))
	}
	return fmt.Sprintf("%s, %d cores, %s, %s. Wall times, the best of up to %d runs; peak resident memory.",
		processor, runtime.NumCPU(), runtime.GOOS, software, b.repeats)
}

// figure has three significant digits, or more before the point.
func figure(x float64) string {
	if x >= 100 {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strconv.FormatFloat(x, 'g', 3, 64)
}

func duration(d time.Duration) string {
	if d < time.Second {
		return figure(d.Seconds()*1000) + " ms"
	}
	return figure(d.Seconds()) + " s"
}

func memory(bytes int64) string {
	if bytes == 0 {
		return ""
	}
	return fmt.Sprintf("%d MiB", bytes>>20)
}

func ratio(theirs, ours measurement) string {
	return figure(theirs.time.Seconds() / ours.time.Seconds())
}
