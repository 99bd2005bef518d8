package algebra

import (
	"context"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/projection"
)

// Report is the outcome of algorithm Check of Alcázar's paper.
type Report struct {
	// Proper is hypothesis H1: the generic member is traced once.
	Proper bool
	// H2 says that the equation has its full degree in y, and H3 that u depends on t.
	H2, H3 bool
	// Normal says that finite t, real or not, reach every point of the generic member.
	Normal bool
	// Degree is the degree of the generic member.
	Degree int
	// Shear is the least μ ≥ 0 for which x → x + μy makes H2, and so H3, hold.
	Shear int
	// Reparametrization is nil for a proper family.
	Reparametrization *Reparametrization
	// Unreached is the point, in λ and before the shear, that no t reaches. It
	// is nil for a normal family.
	Unreached *[2]Fraction
	// Special ascends. It holds the degenerate values, and those at which a
	// hypothesis or normality may fail.
	Special []CriticalValue
	// Notes are sentences that the user should see.
	Notes []string
}

// Reparametrization says that the family is the proper (U, V) with t replaced by Inner.
type Reparametrization struct{ U, V, Inner Fraction }

// Check tests the hypotheses of the projection method, and says how the family
// is changed to meet them.
func (f *Family) Check(ctx context.Context) (*Report, error) {
	return run(ctx, func() *Report {
		c := f.curve
		found := projection.Check(ctx, c)
		report := &Report{
			Proper:  c.Index == 1,
			H2:      found.Shear == 0,
			H3:      c.UNum.Degree() > 0 || c.UDen.Degree() > 0,
			Normal:  found.Unreached == nil,
			Degree:  c.Proper.Degree,
			Shear:   found.Shear,
			Special: f.curves(ctx, Options{}).undecided(ctx, found.Special, Interval{}).Critical,
			Notes:   c.Notes(),
		}
		if !report.Proper {
			u, v := c.Proper.Coordinates(ctx)
			inner := curve.Fraction{Num: c.InnerNum, Den: c.InnerDen}
			report.Reparametrization = &Reparametrization{newFraction(u), newFraction(v), newFraction(inner)}
		}
		if !report.Normal {
			report.Unreached = &[2]Fraction{newFraction(found.Unreached[0]), newFraction(found.Unreached[1])}
		}
		return report
	})
}

func newFraction(f curve.Fraction) Fraction { return Fraction{fromBi(f.Num), fromBi(f.Den)} }
