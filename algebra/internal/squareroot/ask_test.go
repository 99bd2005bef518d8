package squareroot_test

import (
	"context"
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"famcrit/algebra"
	"famcrit/parser"
)

var (
	seed     = flag.Uint64("seed", 1, "seed of the property tests")
	families = flag.Int("families", 8, "random families in each property test")
	patience = flag.Duration("patience", 10*time.Minute, "time for one random family, after which it counts as a failure")
)

// question is a family in the parameter a. A range is "low,high"; over may also be "traced".
type question struct{ curve, over, within string }

// family is a question that has been read.
type family struct {
	*algebra.Curves
	*parser.Reading
	question
	t   *testing.T
	ctx context.Context
}

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func (q question) read(ctx context.Context) (*parser.Reading, error) {
	request := parser.Request{Curve: q.curve, Traced: q.over == "traced"}
	if request.Parameter = "a"; strings.Contains(q.over, ",") {
		request.TRange = strings.Split(q.over, ",")
	}
	return parser.Read(ctx, request, parser.Limits{})
}

func (q question) prepare(t *testing.T) family {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), *patience)
	t.Cleanup(cancel)
	reading := must(q.read(ctx))(t)
	return family{must(algebra.Prepare(ctx, reading.Formula))(t), reading, q, t, ctx}
}

func (f family) critical() (*algebra.Partition, error) {
	options := algebra.Options{Shapes: true, Digits: 12}
	if low, high, ok := strings.Cut(f.within, ","); ok {
		var err error
		if options.Within, _, err = f.Interval(f.ctx, "range", low, high, 0); err != nil {
			return nil, err
		}
	}
	return f.Critical(f.ctx, options)
}

func (q question) answer(t *testing.T) *algebra.Partition {
	t.Helper()
	return must(q.prepare(t).critical())(t)
}

func (f family) shape(at string) *algebra.Shape {
	f.t.Helper()
	value, _, err := f.Value(f.ctx, "at", at, 0)
	return must(f.Shape(f.ctx, must(value, err)(f.t), algebra.Options{}))(f.t)
}

func approximate(t *testing.T, n algebra.Number) float64 {
	lo, _, err := n.Enclose(t.Context(), 60)
	value, _ := must(lo, err)(t).Float64()
	return value
}

func count(shape *algebra.Shape, kind string) (n int) {
	for _, p := range shape.SingularPoints {
		if p.Kind == kind {
			n++
		}
	}
	return n
}

// portrait holds all of a shape that an affine map keeps.
func portrait(shape *algebra.Shape) string {
	if shape == nil {
		return "undefined"
	}
	var kinds []string
	for _, p := range shape.SingularPoints {
		kinds = append(kinds, p.Kind)
	}
	slices.Sort(kinds)
	return fmt.Sprintf("%s %q %d", shape.Code, kinds, len(shape.EndPoints))
}

// story lists the cells and the values between them, which are multiplied by a factor.
func story(t *testing.T, p *algebra.Partition, factor float64, view func(algebra.CriticalValue) string) (lines []string) {
	for i, cell := range p.Cells {
		if lines = append(lines, portrait(cell.Shape)); i < len(p.Critical) {
			// Adding zero takes the sign off a zero.
			lines = append(lines, fmt.Sprintf("%.9g %s", factor*approximate(t, p.Critical[i].Value)+0, view(p.Critical[i])))
		}
	}
	if factor < 0 {
		slices.Reverse(lines)
	}
	return lines
}

func everything(value algebra.CriticalValue) string {
	return fmt.Sprint(value.Events, portrait(value.Shape))
}

func expectSame(t *testing.T, got, want []string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got\n\t%s\nwant\n\t%s", strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
	}
}

// dice gives each random family its own generator, so that it can be run alone.
type dice struct{ *rand.Rand }

func eachRandom(t *testing.T, test func(*testing.T, dice)) {
	for i := range *families {
		t.Run(fmt.Sprint(i), func(t *testing.T) { test(t, dice{rand.New(rand.NewPCG(*seed, uint64(i)))}) })
	}
}

func (d dice) between(low, high int) int { return low + d.IntN(high-low+1) }

func (d dice) pick(choices ...string) string { return choices[d.IntN(len(choices))] }

// sum has small coefficients, for the sake of coincidences.
func (d dice) sum(terms int, monomials ...string) string {
	var parts []string
	for _, i := range d.Perm(len(monomials))[:terms] {
		parts = append(parts, d.pick("1", "1", "(-1)", "(-1)", "2", "(-3)")+"*"+monomials[i])
	}
	return "(" + strings.Join(parts, "+") + ")"
}

func (d dice) points(count, size int) (points [][2]*big.Rat) {
	for range count {
		points = append(points, [2]*big.Rat{big.NewRat(int64(d.between(-size, size)), 1), big.NewRat(int64(d.between(-size, size)), 1)})
	}
	return points
}

func bezier(points [][2]*big.Rat) string {
	var texts []string
	for _, p := range points {
		texts = append(texts, fmt.Sprintf("[%s, %s]", p[0].RatString(), p[1].RatString()))
	}
	return "bezier([" + strings.Join(texts, ", ") + "])"
}
