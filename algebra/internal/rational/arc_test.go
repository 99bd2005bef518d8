package rational_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"famcrit/algebra"
)

var loop = pair{"t^2", "t^3-a*t"}

func TestValuesAndEventsOfArcs(t *testing.T) {
	for _, c := range []struct {
		name           string
		family         pair
		from, to, want string
	}{
		{"an irrational end", loop, "-√3", "2", "0 [cusp]; 3 [end_point]"},
		{"conjugate ends", loop, "-√2", "√2", "0 [cusp]; 2 [end_point]"},
		{"a fold cuts the loop off", loop.at("t^2-1"), "-inf", "inf", "0 [cusp]; 1 [end_point]"},
		{"an end that lies inside the image is none", loop.at("t^2-4"), "-√3", "4", "0 [cusp]; 16 [end_point]"},
		{"a moving fold", pair{"t^2-1", "t^3-t"}.at("t^2+a"), "-inf", "inf", "-1 [end_point]"},
		{"a fold crosses a pole", pair{"t", "1/t"}.at("t^2+a"), "-1", "1", "-1 [end_point]; 0 [end_point]"},
		{"folds meet, and the arc closes up", pair{"(1-t^2)/(1+t^2)", "2*t/(1+t^2)"}.at("t+a/t"), "-inf", "inf", "0 [end_point]"},
		{"a cusp on a branch outside", pair{"t^2*(t-3)", "(t^3-a*t)*(t-3)"}, "-1", "1", "0 [cusp]; 0.732051 [end_point]"},
	} {
		if got := values(t, partitionOf(t, c.family.over(t, c.from, c.to))); got != c.want {
			t.Errorf("%s: %s, want %s", c.name, got, c.want)
		}
	}
}

func TestEventsAtZero(t *testing.T) {
	// At a = 0, as a cusp appears, two nodes go to infinity in the directions (1 : ±24i/7).
	x, y := "1/((1+t^2)*(4+t^2))", "(t^5+31*t^3/7-a*t)/((1+t^2)*(4+t^2))"
	for _, c := range []struct {
		name    string
		formula algebra.Formula
		want    string
	}{
		{"the simplest inner function is constant", loop.at("(t^2+t)/(a*t+1)").formula(t), "[cusp]"},
		{"directions that are not real", pair{x, y}.formula(t), "[cusp]"},
		{"directions that are nearly real", pair{x, x + "+" + y + "/10^40"}.formula(t), "[cusp]"},
		{"a tangency on a branch outside", pair{"(t^2-1)*(t-3)", "(t^2-1)*(t^2-1+a*t)*(t-3)"}.over(t, "-3/2", "3/2"), "[tangency]"},
		{"a branch outside passes a lasting cusp", pair{"t^2*(t-3)", "t^3*(t-3+a)/(t-a-1)"}.over(t, "-1", "1"), "[end_point]"},
		{"a branch outside passes an end", pair{"(t-1)*(t-3)*(1+4*t/3)", "(t-1)*(t-3+a)*(1+4*t/3+t^2)"}.over(t, "-1/2", "1"), "[cusp]"},
		// The poles 1 and 3 have one direction at a = 0.
		{"a node at infinity", pair{"1/((t^2-1)*(t^2-9))", "(t^5-121*t^3/13-a*t)/((t^2-1)*(t^2-9))"}.over(t, "-1/2", "4"), "[cusp singular_point_at_infinity]"},
		{"the same with a branch outside", pair{"1/((t^2-1)*(t^2-9))", "(t^5-121*t^3/13-a*t)/((t^2-1)*(t^2-9))"}.over(t, "-1/2", "2"), "[cusp]"},
	} {
		within := algebra.Interval{Min: valueOf(t, "-1/1000"), Max: valueOf(t, "1/1000")}
		if got := values(t, must(curvesOf(t, c.formula).Critical(t.Context(), algebra.Options{Within: within}))); got != "0 "+c.want {
			t.Errorf("%s: %s, want %s", c.name, got, c.want)
		}
	}
}

func TestEventsWhereTheInnerFunctionDegeneratesAtIrrationalValues(t *testing.T) {
	family := pair{"t^2", "t^3-(a^2-2)*t"}.at("(t^3+t)/((a^2-2)*t^2+t+a)")
	if got := values(t, partitionOf(t, family.formula(t))); got != "-1.41421 [cusp]; 1.41421 [cusp]" {
		t.Error(got)
	}
}

func TestKindsOnArcs(t *testing.T) {
	folded := pair{"t^2-1", "t^3-t"}.at("t^3-3*t")
	folded[1] += "+a*t"
	for _, c := range []struct {
		family         pair
		from, to, want string
	}{
		{pair{"(t^2-1)*(t-3)", "(t^2-1)^2*(t-3)"}, "-2", "2", "end, end, tacnode"},
		{pair{"(t^2-1)*(t-3)", "(t^2-1)*(t^2-1+t/10^70)*(t-3)"}, "-2", "2", "end, end, node, node"},
		{pair{"t^2*(t-3)", "t^5*(t-3)"}, "-1", "1", "end, end, higher cusp"},
		{pair{"t^2*(t-3)", "(t^5+t^3/10^70)*(t-3)"}, "-1", "1", "cusp, end, end"},
		// The branch outside is a cusp, and has the same tangent.
		{pair{"t^2*(t-3)^2", "t^3*(t-3)^3"}.at("t+t^2/100"), "-1", "1", "cusp, end, end"},
		{pair{"t^2*(t-3)^3", "t^7*(t-3)^4"}, "-1", "1", "end, end, higher cusp"},
		{folded, "-3", "3", "end, end, node"},
		{pair{"a*(1-t^2)/(1+t^2)", "2*t/(1+t^2)"}, "-inf", "inf", "end, end"},
		{pair{"t^2-1", "t^3-t"}.at("t^2-1"), "-inf", "inf", "double point, end"},
	} {
		if got := features(shapeAtZero(t, c.family.over(t, c.from, c.to))); got != c.want {
			t.Errorf("%s: %s, want %s", c.family, got, c.want)
		}
	}
}

func TestFoldedMembersKeepTheirCodesAndHaveTrueEnds(t *testing.T) {
	shape := shapeAtZero(t, pair{"t^2", "a*t"}.over(t, "-1", "2"))
	if ends := shape.EndPoints; len(ends) != 2 || ends[0].X.Sign() != 0 || ends[1].X.Cmp(big.NewFloat(4)) != 0 || shape.Code != "AQEAAQABAAABAQIBAAAAAQEBAwA" {
		t.Errorf("%+v", shape)
	}
	if code := shapeAtZero(t, pair{"a*(1-t^2)/(1+t^2)", "2*t/(1+t^2)"}.over(t, "-inf", "inf")).Code; code != "AQEAAQABAAABAAEBAA" {
		t.Errorf("the segment has the code %s", code)
	}
}

func TestNotesNameTheOptionWhereItIsOff(t *testing.T) {
	names := func(notes []string) bool { return strings.Contains(strings.Join(notes, " "), "traced") }
	for _, family := range []pair{{"cos(2*t)", "sin(t)"}, {"a*cos(t)", "sin(t)"}} {
		for _, traced := range []bool{false, true} {
			formula := family.formula(t)
			formula.Traced = traced
			if notes := partitionOf(t, formula).Notes; names(notes) == traced {
				t.Errorf("%s, traced %v: %q", family, traced, notes)
			}
		}
	}
}

func TestOneArcInManyParametrizations(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 1))
	for n := range *families {
		family := randomPair(random)
		var plain, other algebra.Formula
		switch n % 5 {
		case 0:
			plain, other = family.over(t, "-1", "2"), family.at("t^2-1").over(t, "-√2", "√3")
		case 1:
			plain, other = family.over(t, "-√2", "√2"), family.at("4*t/(t^2+2)").over(t, "-inf", "inf")
		case 2:
			plain, other = family.over(t, "-2", "2"), family.at("t^3-3*t").over(t, "-3/2", "2")
		case 3:
			plain, other = family.over(t, "-inf", "inf"), family.at("t-1/t").over(t, "-2", "3")
		default:
			// Angles let a range pass through t = ∞.
			plain, other = family.over(t, "-1/2", "1"), family.at("1/t").over(t, "1", "-2")
			other.Over.Min.Rate, other.Over.Max.Rate, other.Over.Max.Turns = big.NewRat(1, 2), big.NewRat(1, 2), 1
		}
		plain.Inflections, other.Inflections = n%2 == 0, n%2 == 0
		if got, want := invariants(t, other), invariants(t, plain); !slices.Equal(got, want) {
			t.Errorf("%s, case %d:\n%q, want\n%q", family, n%5, got, want)
		}
	}
}

func TestMovingFoldsMissNoValue(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 2))
	inners := []string{"t^2+a*t", "(t^2+t)/(a*t+1)", "a*t^2+t", "t^3+a*t", "(t^2+a)/(t^2+t+1)", "(t^2-a)^2"}
	ranges := [][2]string{{"-inf", "inf"}, {"-1", "1"}, {"0", "inf"}, {"-√2", "1"}, {"-inf", "2"}}
	for n := range *families {
		family, over := randomPair(random).at(inners[n%len(inners)]), ranges[random.IntN(len(ranges))]
		formula := family.over(t, over[0], over[1])
		formula.Inflections = random.IntN(3) == 0
		t.Run(family[0]+", "+family[1]+" over "+over[0]+", "+over[1], func(t *testing.T) { checkCells(t, random, formula) })
	}
}
