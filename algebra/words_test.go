package algebra_test

import (
	"math/rand/v2"
	"testing"

	"famcrit/algebra"
	"famcrit/internal/testkit/cases"
	"famcrit/parser"
)

func TestDescriptionsSayWhatAPersonWould(t *testing.T) {
	for curve, want := range map[string]string{
		"x^2 + y^2 = -1":                        "no real points",
		"x^2 + y^2 = 0":                         "1 isolated point",
		"(x^2 - 1)^2 + y^2 = 0":                 "2 isolated points",
		"x^2 + y^2 = 1":                         "closed curve",
		"(x^2 - 2)^2 + y^2 = 1":                 "2 ovals",
		"(x^2 + y^2 - 1)*(x^2 + y^2 - 4) = 0":   "2 nested ovals",
		"((x^2 - 2)^2 + y^2 - 1)*(x^2+y^2-9)":   "3 ovals (2 inside another)",
		"y^2 = x^3 - x":                         "1 oval and 1 unbounded branch",
		"(x^2 + y^2 - 1)*((x-1)^2 + y^2 - 1)":   "closed curve with 2 nodes",
		"x*y = 0":                               "2 unbounded branches with 1 node",
		"(y^2 - x^2 + x^4)*(x^2 + y^2 - 9) = 0": "2 nested closed curves with 1 node",
	} {
		if got := minimalSet(t, parser.Request{Curve: curve}).Cells[0].Shape.Description; got != want {
			t.Errorf("%s is %q, want %q", curve, got, want)
		}
	}
}

func TestDifferentShapesOfOneAnswerReadDifferently(t *testing.T) {
	var requests []parser.Request
	for _, c := range cases.Equations() {
		requests = append(requests, parser.Request{Curve: c.Equation})
	}
	for _, c := range smallFamilies(rand.New(rand.NewPCG(*seed, 13)), *freshFamilies) {
		c = substituted(c, c.Parameter, "a")
		requests = append(requests, parser.Request{Curve: "[" + c.U + ", " + c.V + "]", Traced: len(requests)%2 == 0})
	}
	for _, request := range requests {
		partition, codes := minimalSet(t, request), map[string]string{}
		shapes := []*algebra.Shape{partition.Cells[0].Shape}
		for i, value := range partition.Critical {
			shapes = append(shapes, value.Shape, partition.Cells[i+1].Shape)
		}
		for _, shape := range shapes {
			if shape == nil {
				continue
			}
			if code, seen := codes[shape.Description]; seen && code != shape.Code {
				t.Errorf("%s has two shapes that read %q", request.Curve, shape.Description)
			}
			codes[shape.Description] = shape.Code
		}
	}
}
