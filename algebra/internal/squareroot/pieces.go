package squareroot

import (
	"cmp"
	"context"
	"math/big"
	"math/bits"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/sweep"
)

// stop is a real v over a knot.
type stop struct {
	*knot
	t ball.Ball
	// clear is the reach of the knot in v.
	clear int
}

// piece is an open range of v between two stops, which the member traces.
type piece struct {
	// from and to are nil at v = ∞.
	from, to *stop
	ends     [2]*germ
	sample   ball.Ball
	sheet    int
	// repeats says that an earlier piece has drawn this one.
	repeats bool
}

func (s *stop) bound() sweep.Bound {
	if s == nil {
		return sweep.Bound{Infinite: true}
	}
	return sweep.Bound{T: s.t}
}

// isPlain reports whether the member can only run through.
func (s *stop) isPlain() bool { return !s.has(ofRadicand, ofEnds) }

// findStops returns, ascending, those that may be on the member.
func (m *member) findStops(ctx context.Context) (stops []*stop, ok bool) {
	if m.knots == nil {
		m.rootPrecision = max(m.rootPrecision, m.precision)
		if m.knots, ok = m.findKnots(ctx); !ok {
			return nil, false
		}
	} else if !m.sharpen(ctx) {
		return nil, false
	}
	lift, near := m.lifter(), []*knot{}
	for _, k := range m.knots {
		found := slices.DeleteFunc(lift(k), func(s *stop) bool { return m.isTraced(s.t) < 0 })
		switch {
		case len(found) == 0:
			continue
		case !k.isIsolated():
			return nil, m.isolateAgain()
		case slices.ContainsFunc(found, func(s *stop) bool { return s.t.Blur() > 0 }):
			return nil, m.turnAgain()
		}
		stops, near = append(stops, found...), append(near, k)
	}
	m.knots = near
	return stops, sweep.SortCertainly(stops, func(s *stop) ball.Ball { return s.t })
}

// sharpen brings the knots up to the precision, which is far cheaper than finding all roots again.
func (m *member) sharpen(ctx context.Context) bool {
	if m.rootPrecision >= m.precision {
		return true
	}
	factors := m.wideFactors(ctx, newScope(ctx, m.at, m.roots.Alpha, m.precision))
	for _, k := range m.knots {
		// A knot that does not shrink has several points, or is sharp already.
		if !k.narrow(ctx, factors, m.precision) && !k.single {
			return m.isolateAgain()
		}
	}
	m.rootPrecision = m.precision
	return true
}

// lifter returns the function that lists the stops over a knot.
func (m *member) lifter() func(*knot) []*stop {
	if m.rotation == nil {
		return func(k *knot) []*stop { return []*stop{{k, m.precision.Round(k.disc), k.reach}} }
	}
	// The chart of v is that of t turned Order times, and the knots were turned once.
	a, b := m.turn.ab()
	re, im := big.NewInt(1), new(big.Int)
	for range m.rotation.Order - 1 {
		along := new(big.Int).Mul(re, big.NewInt(b))
		along.Sub(along, new(big.Int).Mul(im, big.NewInt(a)))
		im.Add(im.Mul(im, big.NewInt(b)), re.Mul(re, big.NewInt(a)))
		re = along
	}
	size := -max(re.BitLen(), im.BitLen())
	cos, sin, sectors := m.precision.Int(re, size), m.precision.Int(im, size), m.rotation.Sectors(m.precision)
	return func(k *knot) (stops []*stop) {
		// A step of ρ ≤ 1/4 in v is one of 2·Order·ρ at most in the angle of the knot.
		clear := k.reach - 6 - bits.Len(uint(m.rotation.Order)) - 2*max(k.disc.Exponent(), 0)
		z := m.precision.Round(k.disc)
		for _, t := range sectors.Over(z.MulAdd(cos, sin).Quo(cos.Sub(z.Mul(sin)))) {
			stops = append(stops, &stop{k, t.Real(), clear})
		}
		return stops
	}
}

// isTraced is 1 if all of a real ball is traced, −1 if none of it is, and otherwise 0.
func (m *member) isTraced(t ball.Ball) int {
	answer := m.forms.radicand.At(t).Sign() * m.forms.domain.At(t).Sign()
	if !m.arc.Closed {
		from, to := m.ends[0], m.ends[1]
		answer = min(answer, t.Cmp(from)*to.Cmp(t)*to.Cmp(from))
	}
	return answer
}

// sample returns an exact v between two stops. It is off their middle, which a symmetry may take to v = ∞.
func (m *member) sample(from, to *stop) (ball.Ball, bool) {
	share, near := m.precision.Float(sweep.Shear(int(m.turn))/2), cmp.Or(from, to)
	if near == nil {
		return share, true
	}
	middle, ok := sweep.Between(m.precision, from.bound(), to.bound())
	t := near.t.Sub(middle).MulAdd(share, middle).Centre()
	return t, ok && near.t.Cmp(t)*t.Cmp(middle) > 0
}

// findPieces returns those that are traced, ascending.
func (m *member) findPieces(ctx context.Context) (pieces []*piece, ok bool) {
	stops, ok := m.findStops(ctx)
	if !ok {
		return nil, false
	}
	for _, s := range stops {
		// Unless it is one point, a knot could hide a short piece.
		if (!s.isPlain() || m.overlaps.always != nil) && !m.resolve(ctx, s.knot) {
			return nil, false
		}
	}
	stops = slices.Concat([]*stop{nil}, stops, []*stop{nil})
	for i := range stops[1:] {
		p := &piece{from: stops[i], to: stops[i+1]}
		p.sample, ok = m.sample(p.from, p.to)
		traced := m.isTraced(p.sample)
		if p.sheet = m.forms.sign.At(p.sample).Sign(); !ok || traced == 0 || traced > 0 && p.sheet == 0 {
			return nil, false
		}
		if traced > 0 {
			pieces = append(pieces, p)
		}
	}
	return pieces, true
}
