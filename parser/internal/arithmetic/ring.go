// Package arithmetic multiplies out expressions, within limits.
//
// It has three layers. A Polynomial has integer coefficients, and may hold the one real
// constant α of which all others are polynomials. A Fraction is a quotient of two. A Value
// is a sum of fractions, each times a product of square roots, of which i is one.
package arithmetic

import (
	"context"

	"famcrit/algebra"
)

// Meter holds a computation to its limits. It refuses by a panic.
type Meter interface {
	// Spend accounts for work before it is done, in units of one product of two small terms.
	Spend(work float64)
	// Fits reports whether a degree and a size of coefficients are within the limits.
	Fits(degree, bits float64) bool
	// Require refuses what does not fit.
	Require(degree, bits float64)
	// RefuseField refuses constants whose field is too large.
	RefuseField()
	// Abort ends the computation with an error that is no fault of the expression.
	Abort(err error)
}

// Tower is what the values of one computation share: their constants and their square roots.
type Tower struct {
	ctx context.Context
	field
	// radicands[k] belongs to bit k of Roots.
	radicands []Fraction
	// Domain is where the symbol First lies. Signs are judged there.
	Domain algebra.Interval
}

// Ring computes in a tower, and charges a meter.
type Ring struct {
	*Tower
	Meter
}

// Compute runs do, and runs it again whenever a new constant has enlarged the field, since
// that outdates all values. The degree at least doubles each time.
func Compute(ctx context.Context, do func(*Tower)) {
	tower := &Tower{ctx: ctx}
	for !tower.attempt(do) {
	}
}

// enlarged is the panic that starts a computation again.
type enlarged struct{}

func (t *Tower) attempt(do func(*Tower)) (finished bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != any(enlarged{}) {
			panic(cause)
		}
	}()
	t.radicands, t.Domain = []Fraction{Whole(minusOne)}, algebra.Interval{}
	do(t)
	return true
}

func (r Ring) must(err error) {
	if err != nil {
		r.Abort(err)
	}
}

// ProductWork is the work of one product of integers of the given sizes.
func ProductWork(bits, otherBits int) float64 {
	words, otherWords := float64(bits)/64, float64(otherBits)/64
	return 1 + (words+otherWords)/8 + words*otherWords/128
}

func gcdWork(bits, otherBits int) float64 { return 4 * ProductWork(bits, otherBits) }
