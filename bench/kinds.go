package main

import (
	"errors"
	"fmt"
	"slices"

	"famcrit/internal/testkit/cases"
	"famcrit/internal/wire"
)

// These rows are the curves that people bring. All are minimal, with every shape.

// curve measures a family in one piece, whose parameter is a.
func (b *bench) curve(work, goal string, p params) error {
	p["parameter"], p["compact"] = "a", true
	m, _, err := b.answer(cases.Case{Name: work}, p)
	if err != nil {
		return err
	}
	return b.inUnits(fmt.Sprintf("%s (%d values)", work, len(m.values)), m, goal)
}

func (b *bench) trochoids() (err error) {
	for _, c := range []struct {
		frequency int
		goal      string
	}{{21, "15"}, {31, "4"}} {
		for _, kind := range [][2]string{{"epitrochoid", "-"}, {"hypotrochoid", "+"}} {
			curve := fmt.Sprintf("[%[1]d*cos(t) %[2]s a*cos(%[1]d*t), %[1]d*sin(t) - a*sin(%[1]d*t)]", c.frequency, kind[1])
			err = errors.Join(err, b.curve(fmt.Sprintf("%s of frequency %d", kind[0], c.frequency), c.goal, params{"curve": curve}))
		}
	}
	return err
}

func (b *bench) wheels() error {
	return b.curve("three wheels, of frequencies 1, 6 and 14", "0.2",
		params{"curve": "[cos(t) + cos(6*t)/2 + a*sin(14*t), sin(t) + sin(6*t)/2 + a*cos(14*t)]"})
}

func (b *bench) offsets() error {
	return errors.Join(
		b.curve("both sides of a cubic Bézier", "20", params{"curve": "offset(bezier([[0, 0], [1, 3], [4, 4], [5, 0]]), a)"}),
		b.curve("the traced offset of a cycloidal disc with 10 lobes", "1, within 1 GiB", params{
			"curve": "offset([100*cos(t) - 7*cos(11*t), 100*sin(t) - 7*sin(11*t)], a)", "traced": true, "parameter_range": []string{"0", "30"},
		}))
}

// slowest keeps the longest of some measurements.
type slowest struct {
	measurement
	name string
}

func (s *slowest) consider(name string, m measurement) {
	if m.time > s.time {
		*s = slowest{m, name}
	}
}

func (b *bench) equations() error {
	var worst slowest
	all := cases.Equations()
	for _, c := range all {
		reference := cases.Case{Name: c.Name}
		for _, value := range c.Critical {
			reference.Critical = append(reference.Critical, value.Value)
		}
		m, _, err := b.answer(reference, params{"curve": c.Equation, "parameter": c.Parameter})
		if err != nil {
			return err
		}
		worst.consider(c.Name, m)
	}
	return b.inUnits(fmt.Sprintf("the slowest of %d reference equations (%s)", len(all), worst.name), worst.measurement, "20")
}

func (b *bench) maps() error {
	var worst slowest
	all := cases.Maps()
	for _, c := range all {
		var result wire.Map
		m, err := b.measure(b.binary, nil, "map", params{"curve": c.Curve, "parameters": c.Parameters, "inflections": c.Inflections}, &result)
		if err == nil && (len(result.Regions) != c.Regions || len(result.Boundaries) != len(c.Boundaries)) {
			err = errors.New("the regions or the boundaries differ from the reference")
		}
		if err != nil {
			return fmt.Errorf("%s: %w", c.Name, err)
		}
		worst.consider(c.Name, m)
	}
	return b.inUnits(fmt.Sprintf("the slowest of %d reference maps (%s)", len(all), worst.name), worst.measurement, "20")
}

// turned reports the family that suffers most from being turned by 60 degrees.
func (b *bench) turned() error {
	var name string
	var worst, original measurement
	for _, family := range b.paper {
		plain, err := b.product(family, "minimal")
		if err != nil {
			return err
		}
		u, v := family.U, family.V
		family.Name += ", turned"
		family.U, family.V = fmt.Sprintf("(%s)/2 - sqrt(3)*(%s)/2", u, v), fmt.Sprintf("sqrt(3)*(%s)/2 + (%s)/2", u, v)
		m, err := b.product(family, "minimal")
		if err != nil {
			return err
		}
		if name == "" || m.time.Seconds()/plain.time.Seconds() > worst.time.Seconds()/original.time.Seconds() {
			name, worst, original = family.Name, m, plain
		}
	}
	b.report.compare("the worst of the paper's families ("+name+" by 60°)", worst, "the original", original, "0.1")
	return nil
}

func (b *bench) atlas() error {
	paper := cases.Load("paper")
	cardioid := paper[slices.IndexFunc(paper, func(c cases.Case) bool { return c.Name == "cardioid-offset" })]
	return b.bothBinaries("the cardioid's HTML atlas", "4", "plot", params{"u": cardioid.U, "v": cardioid.V, "parameter": cardioid.Parameter, "format": "html"})
}

// previous shows whether families over Q have become slower.
func (b *bench) previous() error {
	if b.previousBinary == "" {
		return nil
	}
	var paper []params
	for _, family := range b.paper {
		paper = append(paper, criticalParams(family, "minimal"))
	}
	return errors.Join(b.bothBinaries(b.paperTitle("minimal"), "1", "critical", paper...),
		b.bothBinaries("dense 8, "+methodTitle("minimal"), "1", "critical", criticalParams(denseFamily(8, smallDigits), "minimal")))
}

// bothBinaries adds up some requests, on the previous binary too if there is one.
func (b *bench) bothBinaries(work, goal, method string, requests ...params) error {
	var totals [2]measurement
	for _, p := range requests {
		for i, binary := range slices.DeleteFunc([]string{b.binary, b.previousBinary}, func(path string) bool { return path == "" }) {
			m, err := b.measure(binary, nil, method, p, &struct{}{})
			if err != nil {
				return err
			}
			totals[i].add(m)
		}
	}
	b.report.compare(work, totals[0], "the previous famcritd", totals[1], goal)
	return nil
}
