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
		for _, c := range append(cases.Load("paper"), denseCase(6), denseCase(8), denseCase(10), denseCase(12)) {
			b.Run(string(method)+"/"+c.Name, func(b *testing.B) {
				for b.Loop() {
					partitionOf(b, familyOf(b, c.U, c.V, c.Parameter), algebra.Options{Method: method, Shapes: method == algebra.Minimal})
				}
			})
		}
	}
}

// BenchmarkWheels is for profiles of the symmetric route.
func BenchmarkWheels(b *testing.B) {
	all := []cases.Case{
		{Name: "wheels-1-6-14", U: "cos(t)+cos(6*t)/2+a*sin(14*t)", V: "sin(t)+sin(6*t)/2+a*cos(14*t)"},
		{Name: "wheels-1-6-9", U: "cos(t)+cos(6*t)/2+a*sin(9*t)", V: "sin(t)+sin(6*t)/2+a*cos(9*t)"},
		{Name: "rose-20", U: "(a+cos(20*t))*cos(t)", V: "(a+cos(20*t))*sin(t)"},
	}
	for _, n := range []int{15, 21, 31} {
		for _, kind := range [][2]string{{"epi", "-"}, {"hypo", "+"}} {
			u, v := fmt.Sprintf("%d*cos(t)-a*cos(%[1]d*t)", n), fmt.Sprintf("%d*sin(t)%sa*sin(%[1]d*t)", n, kind[1])
			all = append(all, cases.Case{Name: fmt.Sprint(kind[0], "trochoid-", n), U: u, V: v})
		}
	}
	for _, c := range all {
		b.Run(c.Name, func(b *testing.B) {
			for b.Loop() {
				partitionOf(b, familyOf(b, c.U, c.V, "a"), algebra.Options{Shapes: true})
			}
		})
	}
}
