package dense

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Term is (Constant + Slope·λ)·x^X·y^Y.
type Term struct{ Constant, Slope, X, Y int }

// Equation has every term up to a degree, with non-zero coefficients within ±99.
func Equation(degree int, seed uint64) (terms []Term, text string) {
	random := rand.New(rand.NewPCG(seed, uint64(degree)))
	coefficient := func() int { return (1 + random.IntN(99)) * (1 - 2*random.IntN(2)) }
	var texts []string
	for x := range degree + 1 {
		for y := range degree + 1 - x {
			term := Term{coefficient(), coefficient(), x, y}
			terms, texts = append(terms, term), append(texts, fmt.Sprintf("(%d%+d*%s)*x^%d*y^%d", term.Constant, term.Slope, Parameter, x, y))
		}
	}
	return terms, strings.Join(texts, " + ")
}
