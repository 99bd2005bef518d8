package parser

import "testing"

func TestSquareRoots(t *testing.T) {
	for v, want := range map[string]string{
		"sqrt(t) + t^(3/2) + t^(-1/2)":        "(t^2*sqrt(t) + t*sqrt(t) + sqrt(t))/(t)",
		"sqrt(t) + sqrt(t^3)":                 "t*sqrt(t) + sqrt(t)",
		"sqrt(-t) + sqrt(-t^3)":               "-t*sqrt(-t) + sqrt(-t)",
		"sqrt(4*t + 4) - sqrt(t + 1)":         "(sqrt(4*t + 4))/(2)",
		"sqrt(t) + sqrt(2*t)":                 "sqrt(2)*sqrt(t) + sqrt(t)",
		"sqrt(2)*sqrt(t)":                     "sqrt(2*t)",
		"sqrt(t) + sqrt(t*(t^2 + a^2 + 1)^2)": "t^2*sqrt(t) + a^2*sqrt(t) + 2*sqrt(t)",
		"sqrt(t - 2) + sqrt((t - 2)*t^2)":     "t*sqrt(t - 2) + sqrt(t - 2)",
		"sqrt(a)*t":                           "t*sqrt(a)",
		"abs(t)":                              "sqrt(t^2)",
		"abs(t^2 - t + 1) + abs(-a^2)":        "t^2 - t + a^2 + 1",
		"abs(t)*abs(t)/abs(2*t^2)":            "(1)/(2)",
		"abs(t)*sqrt(1 - t^2)":                "sqrt(-t^4 + t^2)",
		"sqrt(t) + sqrt((t^2 + 1)^2)":         "t^2 + sqrt(t) + 1",
		"1/(1 + sqrt(t))":                     "(sqrt(t) - 1)/(t - 1)",
		"(abs(t + I)/abs(t + 2*I))^2":         "(t^2 + 1)/(t^2 + 4)",
		"diff(abs(t + I*a)^2, t)":             "2*t",
		"sqrt(1/t)":                           "(sqrt(t^3))/(t^2)",
		"sqrt(t/(t^2 + 2))":                   "(sqrt(t^3 + 2*t))/(t^2 + 2)",
		"sqrt(t/3)":                           "(sqrt(3*t))/(3)",

		"sqrt(t) + sqrt(t + 1)":           "not_rational curve 1:15 sqrt(t) and sqrt(t + 1) are independent…",
		"sqrt(t) + sqrt(-t)":              "not_rational curve 1:15 …independent…",
		"sqrt(t) + sqrt(a)":               "not_rational curve 1:15 …independent…",
		"abs(t) + abs(t - 1)":             "not_rational curve 1:14 …may change sign…",
		"sqrt(1 - t) + sqrt(t^2*(1 - t))": "not_rational curve 1:19 …may change sign…",
		"sqrt(t) + sqrt(a^2*t)":           "not_rational curve 1:15 …may change sign…",
		"sqrt(1 + sqrt(t))":               "not_rational curve 1:5 …already has one…",
		"sqrt(t + I)":                     "not_rational curve 1:5 …complex…",
		"t^(2/3)":                         "not_rational curve 1:5 …index above 2…",
		"1/(t + abs(t))":                  "division_by_zero curve 1:7 …one sign…",
		"1/(sqrt(4*t) - 2*sqrt(t))":       "division_by_zero curve 1:7 …is zero",
	} {
		if !matches(want, "… curve …") {
			want = "t; " + want
		}
		expectReading(t, withA("[t, "+v+"]"), want)
	}
}

func TestSignsOfRootsFollowTheRange(t *testing.T) {
	const curve = "[sqrt(1 - t^2), sqrt(t^2 - t^4) + abs(t)]"
	expectReading(t, Request{Curve: curve, TRange: []string{"-1", "0"}}, "sqrt(-t^2 + 1); -t*sqrt(-t^2 + 1) - t; over -1 to 0")
	expectReading(t, Request{Curve: curve, TRange: []string{"-1", "1/9"}}, "not_rational …")
	expectReading(t, Request{Curve: "[exp(t), abs(exp(t) + 1)]"}, "s; s + 1; s = exp(t)")
	expectReading(t, Request{Curve: "[exp(t), 2^(abs(t)/t)]"}, "not_rational …exponent…")
}

func TestProductsOfRootsAreTracedOnlyWhereEachIsReal(t *testing.T) {
	expectReading(t, Request{Curve: "[t, sqrt(1 - t)*sqrt(1 + t)]", Traced: true}, "t; sqrt(-t^2 + 1); traced")
	expectReading(t, Request{Curve: "[t, sqrt(t - 1)*sqrt(t + 1)]"}, "t; sqrt(t^2 - 1)")
	expectReading(t, Request{Curve: "[t, sqrt(t - 1)*sqrt(t + 1)]", Traced: true}, "not_rational curve 1:17 …under one root")
}
