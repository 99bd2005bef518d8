// Package parser turns text in the syntax of Maxima or Sage into the values of
// package algebra, and those values back into text that both systems read.
//
// It runs none of the text, reads decimals exactly, and refuses what is ambiguous.
package parser

import (
	"context"
	"maps"
	"slices"
	"strings"

	"famcrit/algebra"
)

// Input is the text of a family: U and V, or Equation, or Source alone.
type Input struct {
	U, V, Equation string
	// Source is a file of assignments. Alone, it assigns u and v or an equation,
	// or calls famcrit. Otherwise it defines names that the other fields use.
	Source string
	// Parameter and Variable are inferred if they are empty.
	Parameter, Variable string
	// X and Y name the coordinates; they default to x and y.
	X, Y string
}

// Family is a family that has been read.
type Family struct {
	// U and V are in lowest terms. They are set if Equation is nil.
	U, V     algebra.Fraction
	Equation algebra.Polynomial
	Names    Names
	// Substitution is empty, or says what Names.Variable stands for, as in "s = tan(t/2)".
	Substitution string
	// Notes are sentences that the user should see.
	Notes []string
}

// Names are the names of the symbols. None is empty.
type Names struct{ Variable, Parameter, X, Y string }

// Parse reads a family whose u and v, or whose equation, are rational over Q in one
// parameter. Read takes every kind. A refusal of the text is an *Error.
func Parse(ctx context.Context, input Input, limits Limits) (*Family, error) {
	return read(ctx, limits, func(r *reader) *Family {
		q := r.question(Request{Input: input})
		r.setOptionsAside(&q)
		reading := r.reading(q)
		if reading.unusual != nil {
			panic(*reading.unusual)
		}
		family := &Family{Names: reading.Names, Substitution: reading.Substitution, Notes: reading.Notes}
		if f := reading.Formula; f.Equation != nil {
			family.Equation = polynomial(f.Equation)
		} else {
			family.U, family.V = fraction(f.U), fraction(f.V)
		}
		return family
	})
}

// setOptionsAside drops what a file's call asks for and a Family cannot hold.
func (r *reader) setOptionsAside(q *question) {
	options := slices.DeleteFunc(slices.Collect(maps.Keys(q.options)), func(name string) bool { return string(q.options[name]) == `"minimal"` })
	for name, given := range map[string]bool{"t_range": q.over[0] != nil, "traced": q.traced, "inflections": q.inflections} {
		if given {
			options = append(options, name)
		}
	}
	if slices.Sort(options); len(options) > 0 {
		r.notes = append(r.notes, "The options of the call ("+clip(strings.Join(options, ", "))+") were not applied.")
	}
	q.over, q.traced, q.inflections = [2]*node{}, false, false
}

func polynomial(s algebra.Sum) algebra.Polynomial {
	p := make(algebra.Polynomial, len(s))
	for i, m := range s {
		p[i] = algebra.Term{Coefficient: m.Coefficient, T: m.T, X: m.X, Y: m.Y, Parameter: m.A}
	}
	return p
}

func fraction(q algebra.Quotient) algebra.Fraction {
	return algebra.Fraction{Numerator: polynomial(q.Numerator), Denominator: polynomial(q.Denominator)}
}
