// Package parser turns text in the syntax of Maxima or Sage into the values of
// package algebra, and those values back into text that both systems read.
//
// It runs none of the text, reads decimals exactly, and refuses what is ambiguous.
package parser

import (
	"context"

	"famcrit/algebra"
	"famcrit/internal/script"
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

// Parse reads a family. A refusal of the text is an *Error.
func Parse(ctx context.Context, input Input, limits Limits) (*Family, error) {
	return read(ctx, limits, func(r *reader) *Family {
		return r.family(r.question(Request{Input: input}))
	})
}

func (r *reader) family(q question) (family *Family) {
	if q.equation != nil {
		family = r.implicit(q)
	} else {
		family = r.parametric(q)
	}
	family.Notes = append(r.decimalNotes(), r.notes...)
	return family
}

// reader holds the state of one reading. Its methods refuse by a panic that read recovers.
type reader struct {
	ctx    context.Context
	limits Limits
	// What has been spent of the limits.
	tokens, nodes, nesting int
	work                   float64

	source  *document
	dialect script.Dialect
	// named are the symbols that the user has named as parameter, variable or coordinate.
	named    map[string]bool
	trees    map[*script.Binding]*equation
	resolved map[*script.Binding]*node
	// doubtful are the places that could be read otherwise if some name is a symbol.
	doubtful []doubt
	decimals []decimal
	notes    []string
}

type abort struct{ err error }

func read[T any](ctx context.Context, limits Limits, do func(*reader) T) (result T, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case abort:
			err = cause.err
		default:
			panic(cause)
		}
	}()
	r := &reader{
		ctx: ctx, limits: limits.withDefaults(), named: map[string]bool{},
		trees: map[*script.Binding]*equation{}, resolved: map[*script.Binding]*node{},
	}
	must(ctx.Err())
	return do(r), nil
}

func must(err error) {
	if err != nil {
		panic(abort{err})
	}
}

func (r *reader) parametric(q question) *Family {
	names := r.parametricNames(q)
	family := &Family{Names: names}
	e := r.newEvaluator(map[string]monomial{names.Variable: firstPower, names.Parameter: parameterPower}, names.Variable)
	change := e.chooseSubstitution(q.u, q.v)
	u, v := r.settle(e.value(q.u), q.u.at), r.settle(e.value(q.v), q.v.at)
	if change != nil {
		r.lowerDegree(change, &u, &v)
		family.Names.Variable = unusedName([]string{"s", "w", "z", "r", "q"}, names.Variable, names.Parameter, names.X, names.Y)
		family.Substitution = family.Names.Variable + " = " + change.text(names.Variable)
		r.notes = append(r.notes, change.note(family.Substitution, names.Variable, family.Names.Variable))
	}
	family.U, family.V = u.export(false), v.export(false)
	return family
}
