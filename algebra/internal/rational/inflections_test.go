package rational_test

import (
	"encoding/json"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"famcrit/algebra"
	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/parser"
)

func inflecting(formula algebra.Formula) algebra.Formula {
	formula.Inflections = true
	return formula
}

func TestReferenceInflections(t *testing.T) {
	var cases []struct {
		Name, Curve, Parameter string
		Range                  []string `json:"parameter_range"`
		Critical               []string
	}
	if err := json.Unmarshal(must(os.ReadFile("../../../testdata/cases/inflections.json")), &cases); err != nil || len(cases) == 0 {
		t.Fatal("no cases: ", err)
	}
	for _, c := range cases {
		reading := must(parser.Read(t.Context(), parser.Request{Input: parser.Input{Parameter: c.Parameter}, Curve: c.Curve, Inflections: true}, parser.Limits{}))
		var options algebra.Options
		if c.Range != nil {
			options.Within = algebra.Interval{Min: valueOf(t, c.Range[0]), Max: valueOf(t, c.Range[1])}
		}
		var got []string
		for _, value := range must(curvesOf(t, reading.Formula).Critical(t.Context(), options)).Critical {
			got = append(got, must(parser.FormatNumber(t.Context(), value.Value, 12)))
		}
		if !slices.Equal(got, c.Critical) {
			t.Errorf("%s: %v, want %v", c.Name, got, c.Critical)
		}
	}
}

func TestInflectionEvents(t *testing.T) {
	for _, c := range []struct {
		name    string
		formula algebra.Formula
		want    string
	}{
		{"two vanish into a cusp", loop.formula(t), "0 [cusp inflection]"},
		{"one leaves by an end", pair{"t", "t^3-3*a*t^2"}.over(t, "0", "√2"), "0 [inflection]; 1.41421 [inflection]"},
		{"one leaves by a fold", pair{"t", "t^3-3*a*t^2"}.at("t^2").over(t, "-1", "2"), "0 [inflection]; 4 [inflection]"},
		{"passing t = ∞ changes nothing", pair{"1/t", "1/t^3-3*a/t^2"}.formula(t), ""},
		{"one passes through a lasting cusp", pair{"t^2", "t^5+a*t^4"}.formula(t), "0 [inflection]"},
		{"two meet at a value of degree 5", pair{"t", "t^4+(a^5-a-1)*t^2"}.formula(t), "1.16730 [inflection]"},
		{"three meet, and one is left", pair{"t", "t^5+(a^3-2)*t^3"}.at("t-1").formula(t), "1.25992 [inflection]"},
	} {
		if got := values(t, partitionOf(t, inflecting(c.formula))); got != c.want {
			t.Errorf("%s: %s, want %s", c.name, got, c.want)
		}
	}
	// Both branches of the node of a lemniscate inflect there.
	if got := features(shapeAtZero(t, inflecting(pair{"cos(t)", "sin(2*t)"}.formula(t)))); got != "inflection, inflection, node" {
		t.Errorf("a lemniscate has %s", got)
	}
}

// countInflections counts the sign changes of x′y″ − y′x″ at the finite t at which the
// derivative is finite and not zero. It is −1 if the member is not proper.
func countInflections(t *testing.T, formula algebra.Formula, at *algebra.Value) int {
	ctx := t.Context()
	value, _ := at.Number.Rat()
	lowest := func(q algebra.Quotient) curve.Fraction {
		member := func(sum algebra.Sum) poly.Bi {
			return poly.Bi{dense(t, sum).AtInner(value.Num(), value.Denom(), 20)}.Transpose()
		}
		return curve.LowestTerms(ctx, member(q.Numerator), member(q.Denominator))
	}
	derive := func(f curve.Fraction) curve.Fraction {
		return curve.LowestTerms(ctx, f.Num.Wronskian(ctx, f.Den), f.Den.Pow(2))
	}
	u, v := lowest(formula.U), lowest(formula.V)
	if curve.New(ctx, u.Num, u.Den, v.Num, v.Den).Index > 1 {
		return -1
	}
	du, dv := derive(u), derive(v)
	ddu, ddv := derive(du), derive(dv)
	cross := du.Num.Mul(ddv.Num).Mul(dv.Den).Mul(ddu.Den).Sub(dv.Num.Mul(ddu.Num).Mul(du.Den).Mul(ddv.Den))
	inT := func(f poly.Bi) poly.Poly { return f.Transpose().Coefficient(0) }
	count := 0
	for i, part := range gcd.SquareFree(ctx, inT(cross)) {
		for _, root := range realroot.Roots(ctx, []poly.Poly{part}, nil, nil) {
			vanishes := func(f poly.Bi) bool { return root.IsRootOf(ctx, inT(f)) }
			if i%2 == 0 && !vanishes(u.Den) && !vanishes(v.Den) && (!vanishes(du.Num) || !vanishes(dv.Num)) {
				count++
			}
		}
	}
	return count
}

func TestInflectionsAgreeWithTheCurvature(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 3))
	for range *families {
		family := randomPair(random)
		formula := inflecting(family.formula(t))
		checkCells(t, random, formula)
		// Here t = ∞ is an ordinary point, which the slow count may miss.
		moved := family.at("(1009*t+1)/(313*t)").formula(t)
		p := partitionOf(t, formula)
		check := func(at algebra.Value, shape *algebra.Shape) {
			if _, rational := at.Number.Rat(); rational && shape != nil && shape.Degree > 0 {
				if want := countInflections(t, moved, &at); want >= 0 && len(shape.Inflections) != want {
					t.Errorf("%s at %v: %d inflections, want %d", family, at, len(shape.Inflections), want)
				}
			}
		}
		for i, cell := range p.Cells {
			if check(cell.At, cell.Shape); i > 0 {
				check(p.Critical[i-1].At, p.Critical[i-1].Shape)
			}
		}
	}
}
