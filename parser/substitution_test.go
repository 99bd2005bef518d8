package parser

import "testing"

func TestSubstitutions(t *testing.T) {
	for family, want := range map[[2]string]string{
		{"cos(t)", "a*sin(t)"}:                   "(-s^2 + 1)/(s^2 + 1); 2*a*s/(s^2 + 1); a; s = tan(t/2)",
		{"cos(2*t)", "sin(-2*t)"}:                "(-s^2 + 1)/(s^2 + 1); -2*s/(s^2 + 1); a; s = tan(t)",
		{"tan(t)", "a*cot(t)"}:                   "s; a/s; a; s = tan(t)",
		{"sec(t)^2", "sin(t)*cos(t)"}:            "s^2 + 1; s/(s^2 + 1); a; s = tan(t)",
		{"tan(t/2)", "csc(t)"}:                   "s; (s^2 + 1)/(2*s); a; s = tan(t/2)",
		{"4*cos(t)^3 - 3*cos(t)", "a+sin(3*t)"}:  "(-s^2 + 1)/(s^2 + 1); (a*s^2 + 2*s + a)/(s^2 + 1); a; s = tan(3*t/2)",
		{"cos(t/2)", "sin(t/3)"}:                 "…; s = tan(t/12)",
		{"cosh(t)", "sinh(-t)"}:                  "(s^2 + 1)/(2*s); (-s^2 + 1)/(2*s); a; s = exp(t)",
		{"tanh(t)", "sech(t)^2"}:                 "(s - 1)/(s + 1); 4*s/(s^2 + 2*s + 1); a; s = exp(2*t)",
		{"e^(t/2)", "%e^(-3*t/2)"}:               "s; 1/s^3; a; s = exp(t/2)",
		{"coth(t)*csch(t)*sinh(t)^2", "exp(-t)"}: "(s^2 + 1)/(2*s); 1/s; a; s = exp(t)",
		{"cos(s)", "sin(s)"}:                     "…; w = tan(s/2)",

		{"cos(t)", "exp(t)"}:       "not_rational v 1:1 …both cos(t) and exp(t)…",
		{"t - sin(t)", "cos(t)"}:   "not_rational u 1:1 …not algebraic…",
		{"cos(t + 1)", "sin(t)"}:   "not_rational u 1:1 cos(t + 1) …",
		{"cos(a*t)", "sin(t)"}:     "not_rational u 1:5 cos(a*t) …frequency…",
		{"cos(t^2)", "sin(t)"}:     "not_rational u 1:1 cos(t^2) …",
		{"cos(sin(t))", "sin(t)"}:  "not_rational u 1:5 sin(t) …",
		{"2^cos(t)", "sin(t)"}:     "not_rational u 1:3 cos(t) …",
		{"cos(%pi*t)", "sin(t)"}:   "not_rational v 1:1 …no common period…",
		{"sqrt(cos(t))", "sin(t)"}: "not_rational u 1:1 …",

		{"1/(cos(t)^2 + sin(t)^2 - 1)", "sin(t)"}: "division_by_zero u 1:3 …",
	} {
		expect(t, Input{U: family[0], V: family[1], Parameter: "a"}, want)
	}
}
