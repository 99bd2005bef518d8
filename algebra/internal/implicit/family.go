package implicit

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/projection"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/resultant"
	"famcrit/algebra/internal/work"
)

// Family is an equation that has been made to satisfy the hypotheses of the
// double discriminant. It is safe for concurrent use.
type Family struct {
	degree int
	// repeated says that the user's equation had a repeated factor in x or y.
	repeated bool

	// equation is upright and square-free, and has no factor in λ alone.
	equation poly.Tri
	// vanishes has the roots at which the user's equation is 0 = 0, and
	// degreeDrops those at which the terms of top degree go.
	vanishes, degreeDrops poly.Poly
	first                 work.Lazy[silhouette]
}

// New returns the family of an equation that involves x or y.
func New(ctx context.Context, equation poly.Tri) *Family {
	vanishes, equation := splitContent(ctx, equation)
	equation = upright(ctx, equation, 0)
	// Every factor now involves y, so this gcd holds all the repeated ones.
	repeated, equation, _ := gcd.Tri(ctx, equation, equation.Derivative())
	degreeDrops, _ := gcd.Content(ctx, topForm(equation))
	return &Family{
		degree: totalDegree(equation), repeated: repeated.Degree() > 0,
		equation: equation, vanishes: vanishes, degreeDrops: degreeDrops,
	}
}

// Degree is that of the generic member, without repeated components.
func (f *Family) Degree() int { return f.degree }

// Notes are sentences about the equation that the user should see.
func (f *Family) Notes() []string {
	if !f.repeated {
		return nil
	}
	return []string{"The equation has a repeated factor, which was counted once."}
}

// Critical returns non-zero polynomials whose real roots are a critical set.
// It holds all the degenerate values.
func (f *Family) Critical(ctx context.Context) []poly.Poly {
	return append(f.silhouette(ctx).critical(ctx), f.vanishes, f.degreeDrops)
}

// Reduced returns the values of Critical that a second projection has too.
func (f *Family) Reduced(ctx context.Context) []poly.Poly {
	second := newSilhouette(ctx, upright(ctx, f.equation, projection.SecondShear))
	common := projection.Intersect(ctx, f.silhouette(ctx).critical(ctx), second.critical(ctx))
	return append(common, f.vanishes, f.degreeDrops)
}

// IsDegenerate reports whether the equation vanishes identically, drops in
// degree or gains a repeated factor at the given value.
func (f *Family) IsDegenerate(ctx context.Context, at *realroot.Number) bool {
	switch {
	case at.IsRootOf(ctx, f.vanishes) || at.IsRootOf(ctx, f.degreeDrops):
		return true
	case !at.IsRootOf(ctx, f.silhouette(ctx).content):
		return false
	case !at.IsRootOf(ctx, f.equation.Lead().Lead()):
		return true
	}
	return f.hasRepeatedFactor(ctx, numberfield.New(at.Minpoly()))
}

// hasRepeatedFactor decides a member of full degree d. Seen from a direction in
// which it has no point at infinity, its discriminant in y has degree at most
// d(d−1) in x, and is zero exactly if a factor is repeated.
func (f *Family) hasRepeatedFactor(ctx context.Context, k *numberfield.Field) bool {
	equation := f.equation
	for equation.Degree() < f.degree || k.IsZero(ctx, equation.Lead().Lead()) {
		equation = sheared(ctx, equation, 1)
	}
	for x := range int64(f.degree*(f.degree-1) + 1) {
		line := make(poly.Bi, len(equation))
		for i, c := range equation {
			line[i] = c.AtMain(big.NewInt(x))
		}
		if repeated, _ := k.GCD(ctx, line, line.Derivative()); repeated.Degree() == 0 {
			return false
		}
	}
	return true
}

// A silhouette is Res_y(F, ∂F/∂y), whose roots in x are the vertical tangents
// and the singular points. Its factors multiply to the paper's M.
type silhouette struct {
	// content is the factor in λ alone, which is all of M if M has no x.
	content poly.Poly
	factors []poly.Bi
}

func newSilhouette(ctx context.Context, equation poly.Tri) silhouette {
	degree := equation.Degree()
	content, primitive := gcd.Content(ctx, resultant.Tri(ctx, equation, equation.Derivative(), degree, degree-1))
	return silhouette{content, gcd.SquareFreeBi(ctx, primitive)}
}

func (f *Family) silhouette(ctx context.Context) silhouette {
	return f.first.Get(func() silhouette { return newSilhouette(ctx, f.equation) })
}

func (s silhouette) critical(ctx context.Context) []poly.Poly {
	return append(projection.Collisions(ctx, s.factors), s.content)
}
