package algebra_test

import (
	"fmt"
	"testing"

	"famcrit/algebra"
	"famcrit/internal/testkit/cases"
	"famcrit/internal/testkit/dense"
)

func denseCase(degree int) cases.Case {
	u, v := dense.Family(degree, 2, 1)
	return cases.Case{Name: fmt.Sprint("dense-", degree), U: u, V: v, Parameter: dense.Parameter}
}

// BenchmarkCritical is for profiles; bench makes the published figures.
func BenchmarkCritical(b *testing.B) {
	for _, method := range []algebra.Method{algebra.Minimal, algebra.Discriminant, algebra.Projection, algebra.Reduced, algebra.Implicit} {
		for _, c := range append(cases.Load("paper"), denseCase(6), denseCase(8), denseCase(10)) {
			b.Run(string(method)+"/"+c.Name, func(b *testing.B) {
				for b.Loop() {
					partitionOf(b, familyOf(b, c.U, c.V, c.Parameter), algebra.Options{Method: method, Shapes: method == algebra.Minimal})
				}
			})
		}
	}
}
