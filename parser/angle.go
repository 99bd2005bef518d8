package parser

import (
	"errors"
	"math"
	"math/big"
	"slices"

	"famcrit/algebra"
)

// turning is a real number as a sum of multiples of π and of inverse functions, and a rest.
type turning struct {
	// pi is the multiple of π, and inverses has those of inverse functions, as their turn.
	pi       *big.Rat
	inverses []term
	// exact says that there is no rest.
	exact bool
	// near is about its value, and size the sum of the sizes of its terms.
	near, size float64
}

func (r *reader) turning(n *node) (t turning) {
	r.checkConstant(n)
	r.evaluate(nil, "", func(e *evaluator) {
		t = turning{pi: new(big.Rat), exact: true}
		for _, m := range e.linear(n, n) {
			near := e.estimate(m.coefficient, n) * math.Pow(math.Pi, float64(m.pi))
			switch k := e.in(n).Rat(m.coefficient); {
			case k != nil && m.measure == measure{pi: 1}:
				t.pi = k
			case k != nil && m.inverse != nil && m.pi == 0:
				t.inverses = append(t.inverses, term{measure: m.measure, turn: k})
			default:
				t.exact = false
			}
			if m.inverse != nil {
				near *= inverses[m.inverse.name](r.float(r.number(m.inverse.operands[0])))
			}
			t.near, t.size = t.near+near, t.size+math.Abs(near)
		}
	})
	if math.IsNaN(t.near) {
		panic(notReal(n))
	}
	return t
}

// mostRadians keeps the error of a float far below one turn.
const mostRadians = 1e6

// angle reads a number θ for which tan(rate·θ) is algebraic.
func (r *reader) angle(n *node, rate *big.Rat) algebra.Value {
	t, at := r.turning(n), r.entire(n)
	k, _ := rate.Float64()
	switch {
	case !(t.size*k <= mostRadians):
		panic(at.refusal(NotRational, "%s is too many turns away; the curve repeats, so give an angle near 0", at))
	case !t.exact || slices.ContainsFunc(t.inverses, func(t term) bool { return t.inverse.name == "log" }):
		panic(r.notAnAngle(n, nearestAngle(t.near)))
	case len(t.inverses) == 0:
		return r.piTimes(t.pi, rate, at)
	}
	value := algebra.Value{Rate: rate}
	first, scaled := t.inverses[0], new(big.Rat).Mul(t.inverses[0].turn, rate)
	if len(t.inverses) == 1 && first.inverse.name == "atan" && scaled.IsInt() && scaled.Num().BitLen() == 1 && new(big.Rat).Mul(t.pi, rate).IsInt() {
		tangent := first.inverse.operands[0]
		if scaled.Sign() < 0 {
			tangent = r.newNode(opNegate, tangent.at, tangent)
		}
		value.Number = r.number(tangent)
	} else {
		r.evaluate(nil, "", func(e *evaluator) {
			// The tangent is sin(2φ)/(1 + cos(2φ)), which needs one halving less than sin(φ)/cos(φ).
			twice := share(r.newNode(opProduct, at, r.newNumber(new(big.Rat).Add(rate, rate), at), n))
			cosine := e.value(r.newNode(opSum, at, r.newInteger(1, at), r.newCall("cos", at, twice)))
			if value.Vertical = len(cosine) == 0; !value.Vertical {
				value.Number, _ = e.in(n).RealNumber(e.in(n).Multiply(e.value(r.newCall("sin", at, twice)), e.invert(cosine, n)))
			}
		})
	}
	// What is left is known to be a whole multiple of π, so a float names it.
	principal := math.Pi / 2
	if !value.Vertical {
		principal = math.Atan(r.float(value.Number))
	}
	value.Turns = int(math.Round((t.near*k - principal) / math.Pi))
	return value
}

func (r *reader) notAnAngle(n *node, near string) abort {
	at := r.entire(n)
	return at.refusal(NotRational, `the angle %s has no algebraic tangent, so no exact answer is possible there; `+
		`write "%s", which is near it, or another rational multiple of pi, or an angle such as 2*atan(1/3)`, at, near)
}

func (r *reader) piTimes(q, rate *big.Rat, at span) algebra.Value {
	value, err := algebra.PiTimes(r.ctx, q, rate)
	if errors.Is(err, algebra.ErrLimit) {
		panic(r.fieldTooLarge(at))
	}
	must(err)
	return value
}
