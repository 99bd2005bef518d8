// Package polytest makes random polynomials for tests and benchmarks.
package polytest

import (
	"math/big"
	"math/rand"

	"famcrit/algebra/internal/poly"
)

// Source draws coefficients of up to Bits bits, and leaves out a share Gaps of them.
type Source struct {
	*rand.Rand
	Bits int
	Gaps float64
}

// New returns a seeded source of dense polynomials.
func New(seed int64, bits int) *Source {
	return &Source{Rand: rand.New(rand.NewSource(seed)), Bits: bits}
}

// Vary picks a new size and sparsity, often tiny or sparse so that coincidences happen.
func (s *Source) Vary() {
	s.Bits, s.Gaps = []int{1, 2, 7, 40, 150}[s.Intn(5)], []float64{0, 0.3, 0.7}[s.Intn(3)]
}

// Poly has at most the given degree.
func (s *Source) Poly(degree int) poly.Poly {
	f, limit := make(poly.Poly, degree+1), new(big.Int).Lsh(big.NewInt(1), uint(s.Bits))
	for i := range f {
		if f[i] = new(big.Int); s.Float64() >= s.Gaps {
			f[i].Rand(s.Rand, limit)
		}
		if s.Intn(2) == 0 {
			f[i].Neg(f[i])
		}
	}
	return f.Trim()
}

// Bi has at most the given degrees.
func (s *Source) Bi(main, inner int) poly.Bi { return s.Poly((main+1)*(inner+1) - 1).Split(inner + 1) }

// Tri has at most the given degrees.
func (s *Source) Tri(outer, middle, inner int) poly.Tri {
	return s.Bi((outer+1)*(middle+1)-1, inner).Split(middle + 1)
}
