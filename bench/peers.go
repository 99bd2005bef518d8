package main

import (
	"context"
	"embed"
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"famcrit/internal/testkit/cases"
	"famcrit/internal/testkit/dense"
)

//go:embed peers
var peers embed.FS

// compile builds a peer once in a run, and returns its path.
func (b *bench) compile(compiler, file, debianPackage string, flags ...string) (string, error) {
	source, program := filepath.Join(b.directory, file), filepath.Join(b.directory, file+".out")
	if _, err := os.Stat(program); err == nil {
		return program, nil
	}
	text, _ := peers.ReadFile("peers/" + file)
	if err := os.WriteFile(source, text, 0o666); err != nil {
		return "", err
	}
	if output, err := exec.Command(compiler, slices.Concat([]string{"-O2", "-march=native", source, "-o", program}, flags)...).CombinedOutput(); err != nil {
		return "", fmt.Errorf("building %s, which needs %s: %w\n%s", file, debianPackage, err, output)
	}
	return program, nil
}

func (b *bench) output(input, program string, args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), b.timeout)
	defer cancel()
	command := exec.CommandContext(ctx, program, args...)
	command.Stdin, command.Stderr = strings.NewReader(input), os.Stderr
	output, err := command.Output()
	return string(output), err
}

// runPeer returns the time that a peer reports, and the rest of its output.
func (b *bench) runPeer(program, input string) (m measurement, err error) {
	output, err := b.output(input, program)
	var seconds float64
	if err == nil {
		_, err = fmt.Sscan(output, &seconds)
	}
	if err != nil {
		return m, fmt.Errorf("%s: %w", filepath.Base(program), err)
	}
	return measurement{time: time.Duration(seconds * float64(time.Second)), values: strings.Fields(output)[1:]}, nil
}

// flint races the discriminant of T. PARI/GP prepares T for the peer, outside its time.
func (b *bench) flint(degree int) error {
	program, err := b.compile("gcc", "flint.c", "libflint-dev", "-fopenmp", "-lflint", "-lgmp", "-lm")
	if err != nil {
		return err
	}
	family := denseFamily(degree, smallDigits)
	input, err := b.output(baselineScript+strings.ReplaceAll(fmt.Sprintf(`
INTERPOLATE = 1; p = parts(%s); q = parts(%s);
T = prim(simplify(res(divdiff(p), divdiff(q), s) / p[2]^%d)); print(poldegree(T, t));
for (i = 0, poldegree(T, t), c = Vecrev(simplify(polcoef(T, i, t))); print(#c, "  ", strjoin(c, " ")));
`, family.U, family.V, degree-1), family.Parameter, "L"), "gp", "--quiet", "--fast", "--stacksize", "256M", "--default", "debugmem=0")
	if err != nil {
		return fmt.Errorf("PARI/GP: %w", err)
	}
	theirs, err := b.runPeer(program, input)
	if err != nil {
		return err
	}
	if cusps := fmt.Sprintf("%d^1", 6*(degree-1)); !slices.Contains(theirs.values, cusps) {
		return fmt.Errorf("the peer's factors %v lack the cusps, %s", theirs.values, cusps)
	}
	ours, err := b.product(family, "discriminant")
	if err == nil {
		b.report.compare(fmt.Sprintf("dense %d, `discriminant`", degree), ours, "FLINT on the discriminant of T", theirs, "")
	}
	return err
}

// cgal gives the peer only the samples of the open cells, and checks its counts of regions.
func (b *bench) cgal() error {
	program, err := b.compile("g++", "cgal.cpp", "libcgal-dev", "-DNDEBUG", "-lgmp", "-lmpfr")
	if err != nil {
		return err
	}
	for _, degree := range []int{6, 8} {
		terms, text := dense.Equation(degree, denseSeed)
		work := fmt.Sprintf("a dense equation of degree %d", degree)
		ours, result, err := b.answer(cases.Case{Name: work}, params{"curve": text, "parameter": dense.Parameter, "compact": true})
		if err != nil {
			return err
		}
		var input strings.Builder
		var regions []string
		for _, cell := range result.Intervals {
			sample, _ := new(big.Rat).SetString(cell.Sample)
			for _, term := range terms {
				c := new(big.Int).Mul(sample.Num(), big.NewInt(int64(term.Slope)))
				fmt.Fprint(&input, c.Add(c, new(big.Int).Mul(sample.Denom(), big.NewInt(int64(term.Constant)))), term.X, term.Y, " ")
			}
			input.WriteString("\n")
			regions = append(regions, fmt.Sprint(cell.Shape.Regions))
		}
		theirs, err := b.runPeer(program, input.String())
		if err != nil {
			return err
		}
		if !slices.Equal(theirs.values, regions) {
			b.report.disagree(fmt.Errorf("%s has the regions %v, and for CGAL %v", work, regions, theirs.values))
		}
		b.report.compare(fmt.Sprintf("%s (%d values)", work, len(ours.values)), ours, "CGAL on the open cells alone", theirs, "2")
	}
	return nil
}
