package rational_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"famcrit/algebra"
	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
)

// stretched puts 2t for t, which hides every rotation. The range must be stretched to match.
func stretched(formula algebra.Formula) algebra.Formula {
	for _, sum := range []*algebra.Sum{&formula.U.Numerator, &formula.U.Denominator, &formula.V.Numerator, &formula.V.Denominator} {
		*sum = slices.Clone(*sum)
		for i, m := range *sum {
			(*sum)[i].Coefficient = new(big.Int).Lsh(m.Coefficient, uint(m.T))
		}
	}
	return formula
}

func dense(t *testing.T, sum algebra.Sum) poly.Bi {
	var terms []multi.Term
	for _, m := range sum {
		terms = append(terms, multi.Term{Coefficient: m.Coefficient, Exponents: multi.Exponents{multi.T: int32(m.T), multi.A: int32(m.A)}})
	}
	return multi.Collect(terms).Bi(t.Context(), multi.T, multi.A)
}

func orderOf(t *testing.T, f algebra.Formula) int {
	family := curve.New(t.Context(), dense(t, f.U.Numerator), dense(t, f.U.Denominator), dense(t, f.V.Numerator), dense(t, f.V.Denominator))
	if family.Rotation == nil {
		return 1
	}
	return family.Rotation.Order
}

// wheels is the sum of the terms c·e^(i·k·t), for pairs of c and k. A c that ends in i is imaginary.
func wheels(terms ...any) (sum pair) {
	for i := 0; i < len(terms); i += 2 {
		cos, sin := fmt.Sprintf("cos((%d)*t)", terms[i+1]), fmt.Sprintf("sin((%d)*t)", terms[i+1])
		c, imaginary := strings.CutSuffix(terms[i].(string), "i")
		if imaginary {
			cos, sin = "(-"+sin+")", cos
		}
		sum = pair{sum[0] + "+(" + c + ")*" + cos, sum[1] + "+(" + c + ")*" + sin}
	}
	return sum
}

func polar(r string) pair { return pair{"(" + r + ")*cos(t)", "(" + r + ")*sin(t)"} }

// checkSectors compares the answer for a family with a rotation to that by the plain route.
func checkSectors(t *testing.T, family pair, variant int) {
	symmetric := family.formula(t)
	plain := stretched(symmetric)
	if orderOf(t, plain) != 1 {
		t.Fatalf("%s keeps its rotation", family)
	}
	switch variant % 3 {
	case 1:
		symmetric.Inflections, plain.Inflections = true, true
	case 2:
		symmetric.Over = algebra.Interval{Min: valueOf(t, "-2"), Max: valueOf(t, "√8")}
		plain.Over = algebra.Interval{Min: valueOf(t, "-1"), Max: valueOf(t, "√2")}
	}
	if got, want := invariants(t, symmetric), invariants(t, plain); !slices.Equal(got, want) {
		t.Errorf("%s, variant %d:\n%q, want\n%q", family, variant%3, got, want)
	}
}

func TestOneSectorGivesThePlainAnswer(t *testing.T) {
	// These are the cosine and sine of k·atan(t), for an odd k, over the ninth power of the cosine.
	power := func(k int) string { return fmt.Sprintf("(1+I*t)^%d*(1+t^2)^%d", k, (9-k)/2) }
	re, im := func(k int) string { return "realpart(" + power(k) + ")" }, func(k int) string { return "imagpart(" + power(k) + ")" }
	quotient := func(num, den string) string { return "(" + num + ")/(" + den + ")" }
	sheared := wheels("4", 1, "-a", 4)
	for i, c := range []struct {
		family pair
		order  int
	}{
		{wheels("5", 1, "-a", 5), 4},
		{wheels("4", 1, "a", -4), 5},
		{wheels("4", 1, "a", 4), 3},
		{wheels("1", 1, "1/2", 4, "ai", -2), 3},
		{polar("a+cos(3*t)"), 3},
		{polar("1+a*sin(4*t)"), 4},
		// Poles away from the fixed points, which are the centre.
		{polar("1/(1+a*cos(4*t))"), 4},
		{polar("(a+cos(4*t))/cos(4*t)"), 4},
		// The centre moves, and the rotation is one only in other coordinates.
		{pair{"a+(a-2)*(" + sheared[0] + ")+3*(" + sheared[1] + ")", "1+" + sheared[1]}, 3},
		{pair{"cos(t)+a*cos(3*t)", "sin(5*t)"}, 2},
		// The degenerate members at a = ±√2 have a rotation too.
		{wheels("3", 1, "a", 4, "a^2-2", -5), 3},
		// An odd degree.
		{pair{quotient(re(1)+"+a*"+re(7), re(9)+"+2*"+re(3)), quotient(im(1)+"+a*"+im(7), re(9)+"+2*"+re(3))}, 3},
		// The lowest frequency leaves the fixed points at a = 1, and the highest at a = 0.
		{wheels("a-1", -2, "1", 1, "a", 4), 3},
	} {
		if order := orderOf(t, c.family.formula(t)); order != c.order {
			t.Errorf("%s has order %d, want %d", c.family, order, c.order)
		}
		checkSectors(t, c.family, i)
	}
}

func TestASectorOfAFoldedArc(t *testing.T) {
	family := pair{"realpart(z)", "imagpart(z)"}
	for i := range family {
		family[i] = strings.ReplaceAll(family[i], "z", "4*(1+I*t)/(1-I*t)+a*((1+I*t)/(1-I*t))^4")
	}
	folded := family.at("t^2").over(t, "-1", "2")
	if orderOf(t, folded) != 3 {
		t.Fatal("the proper family lacks the rotation")
	}
	if got, want := invariants(t, folded), invariants(t, stretched(family.over(t, "0", "2"))); !slices.Equal(got, want) {
		t.Errorf("%q, want\n%q", got, want)
	}
}

func TestRandomWheelsGiveThePlainAnswer(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 4))
	for n := range *families / 6 {
		coefficient := func() string { return []string{"1", "-1", "2", "1/2", "1i", "-2i"}[random.IntN(6)] }
		frequencies := [][]int{{1, 4, -2}, {1, -3, 5}, {1, -4, 1}, {2, -3, 2}, {-1, 4, 4}, {2, -1, -4}}[random.IntN(6)]
		random.Shuffle(3, func(i, j int) { frequencies[i], frequencies[j] = frequencies[j], frequencies[i] })
		checkSectors(t, wheels(coefficient(), frequencies[0], "3*"+coefficient(), frequencies[1], "a*"+coefficient(), frequencies[2]), n)
	}
}
