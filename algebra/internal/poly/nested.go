package poly

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// ring is what Bi and Tri need of their coefficients. The nil value is zero.
type ring[E any] interface {
	IsZero() bool
	Add(E) E
	Sub(E) E
	Mul(E) E
	DivideExact(E) (E, bool)
}

func trim[S ~[]E, E ring[E]](f S) S {
	n := len(f)
	for n > 0 && f[n-1].IsZero() {
		n--
	}
	return f[:n:n]
}

func coefficient[E any](f []E, i int) (c E) {
	if i >= 0 && i < len(f) {
		c = f[i]
	}
	return c
}

func combine[S ~[]E, E ring[E]](f, g S, operation func(a, b E) E) S {
	result := make(S, max(len(f), len(g)))
	for i := range result {
		result[i] = operation(coefficient(f, i), coefficient(g, i))
	}
	return trim(result)
}

func apply[E any, R ring[R]](f []E, operation func(E) R) []R {
	result := make([]R, len(f))
	for i, c := range f {
		result[i] = operation(c)
	}
	return trim(result)
}

func maximum[E any](f []E, least int, measure func(E) int) int {
	for _, c := range f {
		least = max(least, measure(c))
	}
	return least
}

func power[E ring[E]](base, one E, n int) E {
	if n == 0 {
		return one
	}
	half := power(base, one, n/2)
	if n%2 == 0 {
		return half.Mul(half)
	}
	return half.Mul(half).Mul(base)
}

func divideExact[S ~[]E, E ring[E]](f, d S) (S, bool) {
	if len(f) == 0 || len(f) < len(d) || len(d) == 0 {
		return nil, len(f) == 0 && len(d) > 0
	}
	rest, top := slices.Clone(f), len(d)-1
	quotient := make(S, len(f)-top)
	for i := len(quotient) - 1; i >= 0; i-- {
		q, ok := rest[i+top].DivideExact(d[top])
		if !ok {
			return nil, false
		}
		quotient[i] = q
		for j, c := range d[:top] {
			if term := q.Mul(c); !term.IsZero() {
				rest[i+j] = rest[i+j].Sub(term)
			}
		}
	}
	if len(trim(rest[:top])) > 0 {
		return nil, false
	}
	return quotient, true
}

// Flatten lays the rows end to end, padding each to the stride.
func (f Bi) Flatten(stride int) Poly {
	flat := slices.Repeat(Poly{new(big.Int)}, len(f)*stride)
	for i, row := range f {
		copy(flat[i*stride:], row)
	}
	return flat.Trim()
}

// Split undoes Flatten. Its receiver need not be trimmed.
func (f Poly) Split(stride int) Bi {
	return apply(slices.Collect(slices.Chunk(f, stride)), Poly.Trim)
}

// Flatten lays the rows end to end, padding each to the stride.
func (f Tri) Flatten(stride int) Bi {
	flat := make(Bi, len(f)*stride)
	for i, row := range f {
		copy(flat[i*stride:], row)
	}
	return flat.Trim()
}

// Split undoes Flatten. Its receiver need not be trimmed.
func (f Bi) Split(stride int) Tri {
	return apply(slices.Collect(slices.Chunk(f, stride)), Bi.Trim)
}

func format[E fmt.Stringer](f []E, variable string) string {
	var terms []string
	for i, c := range slices.Backward(f) {
		text := c.String()
		if text == "0" {
			continue
		}
		if strings.Contains(text, " ") {
			text = "(" + text + ")"
		}
		if i > 0 {
			text += "*" + variable
		}
		if i > 1 {
			text += fmt.Sprintf("^%d", i)
		}
		terms = append(terms, text)
	}
	if len(terms) == 0 {
		return "0"
	}
	return strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- ")
}
