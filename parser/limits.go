package parser

import (
	"cmp"

	"famcrit/internal/script"
)

// Limits bound what is read. A field that is not positive takes its default.
type Limits struct {
	// Tokens bounds the numbers, names and operators of all fields together,
	// and in proportion the work of multiplying them out.
	Tokens int
	// Nesting bounds the depth of brackets, and of names defined by other names. It is at most 20,000.
	Nesting int
	// Degree bounds the degree in each symbol, at every step. It is at most 1,000,000.
	Degree int
	// CoefficientBits bounds the size of every integer, at every step.
	CoefficientBits int
	// FieldDegree bounds the degree of the number field that the constants generate.
	FieldDegree int
}

// DefaultLimits are far above the families that can be worked out, and yet keep every reading short.
func DefaultLimits() Limits {
	return Limits{Tokens: 200_000, Nesting: 1000, Degree: 500, CoefficientBits: 1 << 18, FieldDegree: 32}
}

const (
	// A stack overflow cannot be recovered from, and one level takes some kilobytes.
	greatestNesting = 20_000
	// Sums of exponents stay far from an overflow.
	greatestDegree = 1_000_000
	// workPerToken is in units of one product of two small terms.
	workPerToken = 15
)

func (l Limits) withDefaults() Limits {
	defaults := DefaultLimits()
	return Limits{
		Tokens:          cmp.Or(max(l.Tokens, 0), defaults.Tokens),
		Nesting:         min(cmp.Or(max(l.Nesting, 0), defaults.Nesting), greatestNesting),
		Degree:          min(cmp.Or(max(l.Degree, 0), defaults.Degree), greatestDegree),
		CoefficientBits: cmp.Or(max(l.CoefficientBits, 0), defaults.CoefficientBits),
		FieldDegree:     cmp.Or(max(l.FieldDegree, 0), defaults.FieldDegree),
	}
}

func (r *reader) bounds() script.Bounds {
	return script.Bounds{Tokens: r.limits.Tokens - r.tokens, Nesting: r.limits.Nesting}
}

// countTokens accounts for a document that has been split into tokens.
func (r *reader) countTokens(d *document, count int, excess *script.Excess) {
	r.tokens += count
	if excess == nil {
		return
	}
	at := d.between(excess.Token, excess.Token)
	if excess.Nesting {
		panic(r.tooDeep(at))
	}
	panic(at.overLimit("tokens", r.limits.Tokens, "the text has too many tokens"))
}

func (r *reader) tooDeep(at span) abort {
	return at.overLimit("nesting", r.limits.Nesting, "the expression is nested too deeply")
}

// descend enters one level of nesting, and returns the way back out.
func (r *reader) descend(at span) (ascend func()) {
	if r.nesting++; r.nesting > r.limits.Nesting {
		panic(r.tooDeep(at))
	}
	return func() { r.nesting-- }
}

// spend accounts for work before it is done.
func (r *reader) spend(work float64, at span) {
	must(r.ctx.Err())
	if r.work += work; r.work > workPerToken*float64(r.limits.Tokens) {
		panic(r.tooLong(at))
	}
}

func (r *reader) tooLong(at span) abort {
	return at.overLimit("tokens", r.limits.Tokens, "%s is too long when written out", at)
}

func (r *reader) checkDegree(degree float64, at span) {
	if degree > float64(r.limits.Degree) {
		panic(at.overLimit("degree", r.limits.Degree, "%s has too high a degree", at))
	}
}

func (r *reader) checkBits(bits float64, at span) {
	if bits > float64(r.limits.CoefficientBits) {
		panic(at.overLimit("coefficient_bits", r.limits.CoefficientBits, "%s makes too large a coefficient", at))
	}
}

func (r *reader) fieldTooLarge(at span) abort {
	return at.overLimit("field_degree", r.limits.FieldDegree, "with %s, the constants need a number field of too high a degree", at)
}

// meter charges arithmetic to the limits, and blames a stretch of the text.
type meter struct {
	*reader
	at span
}

func (m meter) Spend(work float64) { m.spend(work, m.at) }

func (m meter) Fits(degree, bits float64) bool {
	return degree <= float64(m.limits.Degree) && bits <= float64(m.limits.CoefficientBits)
}

func (m meter) Require(degree, bits float64) {
	m.checkDegree(degree, m.at)
	m.checkBits(bits, m.at)
}

func (m meter) RefuseField() { panic(m.fieldTooLarge(m.at)) }

func (meter) Abort(err error) { must(err) }
