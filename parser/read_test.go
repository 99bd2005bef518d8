package parser

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"famcrit/algebra"
)

// showReading writes the equation or u and v, and then all else that the formula has.
func showReading(t *testing.T, r *Reading) string {
	t.Helper()
	f := r.Formula
	quotient := func(q algebra.Quotient) string {
		if under := r.Format(q.Denominator); under != "1" {
			return "(" + r.Format(q.Numerator) + ")/(" + under + ")"
		}
		return r.Format(q.Numerator)
	}
	parts := []string{r.Format(f.Equation) + " = 0"}
	if f.Equation == nil {
		parts = []string{quotient(f.U), quotient(f.V)}
	}
	if f.Distance != nil {
		parts = append(parts, "offset "+quotient(*f.Distance))
	}
	if r.Substitution != "" {
		parts = append(parts, r.Substitution)
	}
	if f.Over != (algebra.Interval{}) {
		parts = append(parts, "over "+showInterval(t, f.Over))
	} else if f.Traced {
		parts = append(parts, "traced")
	}
	return strings.Join(parts, "; ")
}

func showInterval(t *testing.T, i algebra.Interval) string {
	t.Helper()
	ends := []string{"-inf", "inf"}
	for k, end := range []*algebra.Value{i.Min, i.Max} {
		if end != nil {
			ends[k] = valueText(t, *end)
		}
	}
	return strings.Join(ends, " to ")
}

func valueText(t *testing.T, v algebra.Value) string {
	t.Helper()
	text, err := ValueText(t.Context(), v)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func mustRead(t *testing.T, request Request) *Reading {
	t.Helper()
	reading, err := Read(t.Context(), request, Limits{})
	if err != nil {
		t.Fatalf("%+v: %v", request, err)
	}
	return reading
}

func showRefusal(t *testing.T, err error) string {
	t.Helper()
	refusal, ok := errors.AsType[*Error](err)
	if !ok {
		t.Fatalf("%v is no *Error", err)
	}
	return fmt.Sprintf("%s %s %d:%d %s", refusal.Kind, refusal.Field, refusal.Line, refusal.Column, refusal.Message)
}
