// Bench times famcritd beside a PARI/GP baseline and peers on FLINT and CGAL, checks
// the answers, and prints tables in Markdown. Run it on a quiet machine:
//
//	go run ./bench --rows quick
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"famcrit/internal/testkit/cases"
)

// bench holds the settings of a run, and what its rows share.
type bench struct {
	// directory is temporary, and holds the binary.
	directory, binary string
	// previousBinary is another famcritd, or empty.
	previousBinary string
	paper          []cases.Case
	noBaseline     bool
	repeats        int
	maxDegree      int
	timeout        time.Duration
	// Two rows may compare with one run of the baseline, or of the product.
	baselines, products map[string]measurement
	report              report
}

var rows = []struct {
	name string
	// quick marks the rows that together take about five minutes.
	quick bool
	run   func(*bench) error
}{
	{"projection", false, func(b *bench) error { return b.onPaper("projection", "paper", "30") }},
	{"discriminant", true, func(b *bench) error { return b.onPaper("discriminant", "candidates", "10") }},
	{"minimal", true, func(b *bench) error { return b.onPaper("minimal", "candidates", "3") }},
	{"dense6", true, (*bench).dense6},
	{"dense10", true, func(b *bench) error { return b.large(10, "1, within 1 GiB") }},
	{"dense12", true, func(b *bench) error { return b.large(12, "2, within 300 MiB") }},
	{"trochoids", true, (*bench).trochoids},
	{"wheels", true, (*bench).wheels},
	{"equations", true, (*bench).equations},
	{"turned", true, (*bench).turned},
	{"offsets", true, (*bench).offsets},
	{"maps", true, (*bench).maps},
	{"atlas", true, (*bench).atlas},
	{"previous", true, (*bench).previous},
	{"flint", true, func(b *bench) error { return b.flint(8) }},
	{"flint10", false, func(b *bench) error { return b.flint(10) }},
	{"cgal", true, (*bench).cgal},
	{"implicit", true, (*bench).implicit},
	{"cores", false, (*bench).cores},
	{"start", true, (*bench).start},
	{"maxima", true, (*bench).maxima},
	{"sage", true, (*bench).sage},
	{"growth", false, func(b *bench) error { return b.growth(smallDigits) }},
	{"coefficients", false, func(b *bench) error { return b.growth(10 * smallDigits) }},
}

func main() {
	log.SetFlags(0)
	if err := run(); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run() (err error) {
	names := []string{"quick"}
	for _, row := range rows {
		names = append(names, row.name)
	}
	b := &bench{baselines: map[string]measurement{}, products: map[string]measurement{}}
	list := flag.String("rows", strings.Join(names[1:], ","), "the rows to run; quick stands for most of them")
	flag.StringVar(&b.previousBinary, "previous", "", "compare with the famcritd at this `path`")
	families := flag.String("families", "", "run only the paper's families whose names match this `regexp`")
	flag.BoolVar(&b.noBaseline, "no-baseline", false, "skip PARI/GP")
	flag.IntVar(&b.repeats, "repeats", 5, "take the best of this many runs, or of those that start within "+repeatBudget.String())
	flag.IntVar(&b.maxDegree, "max-degree", 12, "end the rows growth and coefficients at this degree")
	flag.DurationVar(&b.timeout, "timeout", 5*time.Minute, "give up on one family after this long")
	flag.Parse()
	chosen := strings.Split(*list, ",")
	for _, name := range slices.Concat(chosen, flag.Args()) {
		if !slices.Contains(names, name) || flag.NArg() > 0 {
			return fmt.Errorf("%q: choose with --rows from %s", name, strings.Join(names, ", "))
		}
	}
	pattern, err := regexp.Compile(*families)
	if err != nil {
		return err
	}
	b.paper = slices.DeleteFunc(cases.Load("paper"), func(c cases.Case) bool { return !pattern.MatchString(c.Name) })
	if len(b.paper) == 0 {
		return fmt.Errorf("no family of the paper matches %q", *families)
	}

	if b.directory, err = os.MkdirTemp("", "famcrit-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.directory)
	b.binary = filepath.Join(b.directory, "famcritd")
	if output, err := exec.Command("go", "build", "-o", b.directory, "famcrit/cmd/famcritd").CombinedOutput(); err != nil {
		return fmt.Errorf("building famcritd: %w\n%s", err, output)
	}

	var failures []error
	for _, row := range rows {
		if slices.Contains(chosen, row.name) || row.quick && slices.Contains(chosen, "quick") {
			log.Printf("%s ...", row.name)
			if err := row.run(b); err != nil {
				failures = append(failures, fmt.Errorf("row %s: %w", row.name, err))
			}
		}
	}
	b.report.print(os.Stdout, b.conditions())
	return errors.Join(append(failures, b.report.disagreements...)...)
}
