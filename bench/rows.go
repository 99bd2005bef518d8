package main

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"
	"time"

	"famcrit/internal/testkit/cases"
	"famcrit/internal/testkit/dense"
)

const (
	smallDigits = 2
	denseSeed   = 1
)

func denseFamily(degree, digits int) cases.Case {
	u, v := dense.Family(degree, digits, denseSeed)
	return cases.Case{Name: fmt.Sprintf("dense %d with %d digits", degree, digits), U: u, V: v, Parameter: dense.Parameter}
}

func (b *bench) paperTitle(method string) string {
	return fmt.Sprintf("the paper's %d families, %s", len(b.paper), methodTitle(method))
}

func methodTitle(method string) string {
	if method == "minimal" {
		return "`minimal` with all shapes"
	}
	return "`" + method + "`"
}

// onPaper compares a method with a function of the baseline, family by family.
func (b *bench) onPaper(method, function, goal string) error {
	details := table{title: b.paperTitle(method), heading: []string{
		"family", "values", "time", "peak", "baseline's values", "baseline's time", "`INTERPOLATE`", "ratio"}}
	var ours, theirs measurement
	for _, family := range b.paper {
		product, err := b.product(family, method)
		if err != nil {
			return err
		}
		baseline, err := b.baseline(family, function)
		if err != nil {
			return err
		}
		ours.add(product)
		theirs.add(baseline)
		row := []string{family.Name, fmt.Sprint(len(product.values)), duration(product.time), memory(product.peak), "", "", "", ""}
		if !b.noBaseline {
			copy(row[4:], []string{fmt.Sprint(len(baseline.values)), duration(baseline.time), fmt.Sprint(baseline.setting), ratio(baseline, product)})
		}
		details.rows = append(details.rows, row)
	}
	b.report.compare(b.paperTitle(method), ours, "PARI/GP `"+function+"`", theirs, goal)
	b.report.details = append(b.report.details, details)
	return nil
}

// minimalInside measures both methods on a family that has no reference, and
// checks one against the other.
func (b *bench) minimalInside(family cases.Case) (minimal, discriminant measurement, err error) {
	if discriminant, err = b.product(family, "discriminant"); err != nil {
		return minimal, discriminant, err
	}
	if minimal, err = b.product(family, "minimal"); err != nil {
		return minimal, discriminant, err
	}
	return minimal, discriminant, contained(minimal.values, discriminant.values, family.Name+" by discriminant")
}

func (b *bench) dense6() error {
	family := denseFamily(6, smallDigits)
	_, product, err := b.minimalInside(family)
	if err != nil {
		return err
	}
	baseline, err := b.baseline(family, "candidates")
	if err != nil {
		return err
	}
	if !b.noBaseline {
		// The baseline also lists where a root passes through t = ∞, which changes nothing.
		b.report.disagree(contained(product.values, baseline.values, "the baseline on dense 6"))
	}
	b.report.compare("dense 6, `discriminant`", product, "PARI/GP `candidates`", baseline, "100")
	return nil
}

// large does not check a family against another method, which would double the time.
func (b *bench) large(degree int, goal string) error {
	product, err := b.product(denseFamily(degree, smallDigits), "minimal")
	if err != nil {
		return err
	}
	return b.inUnits(fmt.Sprint("dense ", degree), product, goal)
}

// inUnits reports a time in the unit Y: that of the baseline's candidates on dense 6.
func (b *bench) inUnits(work string, ours measurement, goal string) error {
	unit, err := b.baseline(denseFamily(6, smallDigits), "candidates")
	if err == nil {
		b.report.compare(work, ours, "Y", unit, goal)
	}
	return err
}

func (b *bench) implicit() error {
	totals := map[string]*measurement{"implicit": {}, "projection": {}}
	for _, family := range b.paper {
		for method, total := range totals {
			m, err := b.product(family, method)
			if err != nil {
				return err
			}
			total.add(m)
		}
	}
	b.report.compare(b.paperTitle("implicit"), *totals["implicit"], "our `projection`", *totals["projection"], "0.5")
	return nil
}

// wakeCores keeps every core busy for a while. Some virtual machines pack all
// threads onto one core until the load has lasted a few seconds.
func wakeCores() {
	deadline := time.Now().Add(3 * time.Second)
	var spinners sync.WaitGroup
	for range 2 * runtime.NumCPU() {
		spinners.Go(func() {
			for time.Now().Before(deadline) {
				continue
			}
		})
	}
	spinners.Wait()
}

func (b *bench) cores() error {
	family := denseFamily(8, smallDigits)
	for _, method := range []string{"discriminant", "minimal"} {
		one, err := b.product(family, method, "GOMAXPROCS=1")
		if err != nil {
			return err
		}
		wakeCores()
		two, err := b.product(family, method, "GOMAXPROCS=2")
		if err != nil {
			return err
		}
		if !slices.Equal(one.values, two.values) {
			return fmt.Errorf("%s gives other values on two cores than on one", method)
		}
		b.report.compare("dense 8, "+methodTitle(method)+", two cores", two, "one core", one, "1.7")
	}
	return nil
}

// growth ends early, and says so, at the first degree that passes the timeout.
func (b *bench) growth(digits int) error {
	details := table{
		title:   fmt.Sprintf("growth with the degree, for coefficients of %d digits", digits),
		heading: []string{"dense", "candidates", "`discriminant`", "peak", "critical values", methodTitle("minimal"), "peak"},
	}
	defer func() { b.report.details = append(b.report.details, details) }()
	for degree := 4; degree <= b.maxDegree; degree++ {
		minimal, discriminant, err := b.minimalInside(denseFamily(degree, digits))
		late := errors.Is(err, context.DeadlineExceeded)
		if err != nil && !late {
			return err
		}
		row := []string{fmt.Sprint(degree)}
		for _, m := range []measurement{discriminant, minimal} {
			if late && m.values == nil {
				row = append(row, "", "over "+b.timeout.String(), "")
			} else {
				row = append(row, fmt.Sprint(len(m.values)), duration(m.time), memory(m.peak))
			}
		}
		if details.rows = append(details.rows, row); late {
			break
		}
	}
	return nil
}
