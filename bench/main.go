// Bench times famcritd beside a PARI/GP baseline, checks the answers of both,
// and prints tables in Markdown. Run it on a quiet machine:
//
//	go run ./bench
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
	paper             []cases.Case
	noBaseline        bool
	repeats           int
	maxDegree         int
	timeout           time.Duration
	// Two rows may compare with one run of the baseline, or of the product.
	baselines, products map[string]measurement
	report              report
}

var rows = []struct {
	name string
	run  func(*bench) error
}{
	{"projection", func(b *bench) error { return b.onPaper("projection", "paper", "30 times faster") }},
	{"discriminant", func(b *bench) error { return b.onPaper("discriminant", "candidates", "10 times faster") }},
	{"minimal", func(b *bench) error { return b.onPaper("minimal", "candidates", "3 times faster") }},
	{"dense6", (*bench).dense6},
	{"dense10", (*bench).dense10},
	{"implicit", (*bench).implicit},
	{"cores", (*bench).cores},
	{"start", (*bench).start},
	{"maxima", (*bench).maxima},
	{"sage", (*bench).sage},
	{"growth", func(b *bench) error { return b.growth(smallDigits) }},
	{"coefficients", func(b *bench) error { return b.growth(10 * smallDigits) }},
}

func main() {
	log.SetFlags(0)
	if err := run(); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run() (err error) {
	var names []string
	for _, row := range rows {
		names = append(names, row.name)
	}
	b := &bench{baselines: map[string]measurement{}, products: map[string]measurement{}}
	list := flag.String("rows", strings.Join(names, ","), "the rows to run")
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
		if slices.Contains(chosen, row.name) {
			log.Printf("%s ...", row.name)
			if err := row.run(b); err != nil {
				failures = append(failures, fmt.Errorf("row %s: %w", row.name, err))
			}
		}
	}
	b.report.print(os.Stdout, b.conditions())
	return errors.Join(append(failures, b.report.disagreements...)...)
}
