package ball

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/algebra/internal/poly"
)

// exact is a complex rational.
type exact struct{ re, im *big.Rat }

func rat() *big.Rat { return new(big.Rat) }

func (a exact) add(b exact) exact { return exact{rat().Add(a.re, b.re), rat().Add(a.im, b.im)} }
func (a exact) neg() exact        { return exact{rat().Neg(a.re), rat().Neg(a.im)} }
func (a exact) norm() *big.Rat    { return rat().Add(rat().Mul(a.re, a.re), rat().Mul(a.im, a.im)) }

func (a exact) mul(b exact) exact {
	return exact{
		rat().Sub(rat().Mul(a.re, b.re), rat().Mul(a.im, b.im)),
		rat().Add(rat().Mul(a.re, b.im), rat().Mul(a.im, b.re)),
	}
}

func (a exact) inverse() exact {
	return exact{rat().Quo(a.re, a.norm()), rat().Quo(rat().Neg(a.im), a.norm())}
}

func (a exact) enclosed(p Precision) Ball {
	if a.im.Sign() == 0 {
		return p.Rat(a.re)
	}
	return p.Rat(a.re).Add(p.Rat(a.im).Mul(p.scaled(scaled{value: 1i})))
}

func centreOf(a Ball) exact {
	if a.wide == nil {
		sum := func(p pair) *big.Rat { return rat().Add(rat().SetFloat64(p.hi), rat().SetFloat64(p.lo)) }
		return exact{sum(a.re), sum(a.im)}
	}
	re, _ := a.BigFloat().Rat(nil)
	im, _ := a.Imag().BigFloat().Rat(nil)
	return exact{re, im}
}

func contains(a Ball, z exact) bool {
	spread := a.spread()
	if !a.widened().radius.finite() {
		return true
	}
	radius, _ := new(big.Float).SetMantExp(big.NewFloat(spread.fraction), spread.exponent).Rat(nil)
	return centreOf(a).add(z.neg()).norm().Cmp(radius.Mul(radius, radius)) <= 0
}

func randomRat(random *rand.Rand, spread int) *big.Rat {
	numerator := new(big.Int).Mul(big.NewInt(random.Int64()-1<<62), big.NewInt(random.Int64()))
	numerator.Lsh(numerator, uint(random.IntN(spread)))
	denominator := new(big.Int).Lsh(big.NewInt(random.Int64()|1), uint(60+random.IntN(spread)))
	return rat().SetFrac(numerator, denominator)
}

func TestOperationsEncloseTheExactResult(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 450 {
		precision := []Precision{Fast, Fast, 256}[round%3]
		spread := []int{1, 40, 1200}[round/3%3]
		draw := func() exact {
			if random.IntN(3) == 0 {
				return exact{randomRat(random, spread), rat()}
			}
			return exact{randomRat(random, spread), randomRat(random, spread)}
		}
		x, y := draw(), draw()
		if round%5 == 0 {
			y = x.neg().add(exact{big.NewRat(1, 1<<62), rat()})
		}
		a, b := x.enclosed(precision), y.enclosed(precision)
		if round%2 == 0 && a.NonZero() && b.NonZero() {
			// Exact operands leave no slack to hide a rounding error in.
			a, b = a.Centre(), b.Centre()
			x, y = centreOf(a), centreOf(b)
		}
		for name, ok := range map[string]bool{
			"conversion": contains(a, x),
			"sum":        contains(a.Add(b), x.add(y)),
			"product":    contains(a.Mul(b), x.mul(y)),
			"fused":      contains(a.MulAdd(b, a), x.mul(y).add(x)) && contains(Poly{a, b}.At(b), y.mul(y).add(x)),
			"widening":   contains(Precision(256).adopt(a), x),
			"inverse":    contains(a.Inverse(), x.inverse()),
			"hull":       contains(a.Hull(b), x) && contains(a.Hull(b), y),
			"apart":      !a.Apart(x.enclosed(precision)) && !a.Add(b).Sub(b).Apart(a),
		} {
			if !ok {
				t.Fatalf("%s of %v and %v at %d bits", name, x, y, precision)
			}
		}
		if accuracy := a.Mul(b).Inverse().Accuracy(); spread == 1 && round%5 != 0 && accuracy < int(precision)-14 {
			t.Fatalf("only %d of %d bits are left", accuracy, precision)
		}
	}
}

func TestOverflowProvesNothing(t *testing.T) {
	huge := Fast.Float(0x1p1000)
	for _, a := range []Ball{huge.Mul(huge), huge.Shift(100), huge.Mul(huge).Sub(huge), Ball{}.Inverse()} {
		if a.NonZero() || a.Sign() != 0 || a.Apart(huge) || a.NonReal() || a.Accuracy() != 0 {
			t.Errorf("%v passes for certain", a)
		}
	}
}

func withRoots(roots []exact, precision Precision) Poly {
	coefficients := []exact{{big.NewRat(1, 1), rat()}}
	for _, root := range roots {
		coefficients = append([]exact{{rat(), rat()}}, coefficients...)
		for i := range len(coefficients) - 1 {
			coefficients[i] = coefficients[i].add(coefficients[i+1].mul(root).neg())
		}
	}
	p := make(Poly, len(coefficients))
	for i, c := range coefficients {
		p[i] = c.enclosed(precision)
	}
	return p
}

func TestClustersHoldTheRoots(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	tiny := rat().SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(1), 200))
	for round := range 60 {
		var roots []exact
		for i := range 2 + random.IntN(6) {
			root := exact{big.NewRat(int64(7*i-20), int64(1+7*random.IntN(9))), big.NewRat(int64(random.IntN(3)), 3)}
			root.re.Add(root.re, big.NewRat(int64(i), 1009))
			roots = append(roots, root)
			if root.im.Sign() != 0 {
				roots = append(roots, exact{root.re, rat().Neg(root.im)})
			}
		}
		special := exact{big.NewRat(5, 11), rat()}
		switch round % 4 {
		case 1:
			roots = append(roots, special, special)
		case 2:
			roots = append(roots, special, special.add(exact{tiny, rat()}), special.add(exact{rat().Neg(tiny), rat()}))
		case 3:
			roots = append(roots, exact{tiny, rat()}, exact{rat().Inv(tiny), rat()})
		}
		var solver Solver
		var clusters []Cluster
		precision := Fast
		for ok := false; ; precision = precision.Next() {
			if precision > 4096 {
				t.Fatalf("round %d does not converge", round)
			}
			if clusters, ok = solver.Roots(t.Context(), withRoots(roots, precision), precision); ok {
				break
			}
		}
		for _, cluster := range clusters {
			count := 0
			for _, root := range roots {
				if contains(cluster.Disc, root) {
					count++
					if cluster.Real != (root.im.Sign() == 0) {
						t.Errorf("round %d: %v has Real = %v", round, root, cluster.Real)
					}
				}
			}
			if count != cluster.Count {
				t.Errorf("round %d: a cluster of %d holds %d roots", round, cluster.Count, count)
			}
			if round%4 == 1 && cluster.Count == 2 {
				if root := DoubleRoot(withRoots(roots, precision), cluster.Disc); !contains(root, special) || root.Accuracy() < 70 {
					t.Errorf("round %d: the double root has %d bits", round, root.Accuracy())
				}
			}
		}
	}
}

// The roots of Wilkinson's polynomial are badly conditioned.
func TestWilkinsonsRoots(t *testing.T) {
	var roots []exact
	for i := range int64(70) {
		roots = append(roots, exact{big.NewRat(i+1, 1), rat()})
	}
	var solver Solver
	if _, ok := solver.Roots(t.Context(), withRoots(roots, Fast), Fast); ok || !solver.hopeless() {
		t.Fatal("106 bits should be far too few")
	}
	clusters, ok := solver.Roots(t.Context(), withRoots(roots, 256), 256)
	if !ok || len(clusters) != len(roots) {
		t.Fatalf("%d clusters", len(clusters))
	}
	slices.SortFunc(clusters, func(a, b Cluster) int { return a.Disc.CmpCentres(b.Disc) })
	for i, cluster := range clusters {
		if !cluster.Real || !contains(cluster.Disc, roots[i]) {
			t.Errorf("root %d is missed", i+1)
		}
	}
}

func TestPowersEncloseTheExactValues(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for round := range 40 {
		x := randomRat(random, 30)
		exponent := x.Num().BitLen() - x.Denom().BitLen() - 120
		scaledUp := new(big.Int).Lsh(x.Num(), uint(-exponent))
		powers := NewPowers(scaledUp.Div(scaledUp, x.Denom()), exponent, 9)
		// The first coefficient fixes the common scale; the second cancels to zero.
		f := poly.Bi{poly.New(1), poly.Poly{new(big.Int).Neg(x.Num()), x.Denom()}.Pow(2), make(poly.Poly, 10)}
		value := rat()
		for i := range f[2] {
			f[2][9-i] = big.NewInt(random.Int64() - 1<<62)
			value.Add(value.Mul(value, x), rat().SetInt(f[2][9-i]))
		}
		p := powers.Evaluate([]Precision{Fast, 256}[round%2], f)
		if p[1].NonZero() || !contains(p[2].Quo(p[0]), exact{value, rat()}) || p[2].Accuracy() < 95 {
			t.Errorf("at %v: %v", x, p)
		}
	}
}
