// Package dense generates the random families of the benchmarks.
package dense

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Parameter is the name of the parameter; the variable is t.
const Parameter = "lambda"

// Family returns u and v over a common denominator. All three polynomials have
// the given degree in t and are linear in the parameter, and their coefficients
// are non-zero with at most the given digits: 2 means within ±99.
func Family(degree, digits int, seed uint64) (u, v string) {
	random := rand.New(rand.NewPCG(seed, uint64(degree)))
	coefficient := func() string {
		for {
			text := make([]byte, digits)
			for i := range text {
				text[i] = '0' + byte(random.IntN(10))
			}
			if size := strings.TrimLeft(string(text), "0"); size != "" {
				return []string{"+", "-"}[random.IntN(2)] + size
			}
		}
	}
	polynomial := func() string {
		var text strings.Builder
		for power := range degree + 1 {
			fmt.Fprintf(&text, "%s*t^%d%s*t^%d*%s", coefficient(), power, coefficient(), power, Parameter)
		}
		return "(" + strings.TrimPrefix(text.String(), "+") + ")"
	}
	x, y, w := polynomial(), polynomial(), polynomial()
	return x + "/" + w, y + "/" + w
}
