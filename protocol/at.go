package protocol

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"

	"famcrit/algebra"
	"famcrit/parser"
)

// sentValue is what counts of a value that comes back from an answer.
type sentValue struct {
	Minpoly, Interval []string
	Polynomial        *int
	// An angle has these instead.
	Rate    string
	Turns   *int32
	Tangent *sentValue
}

// at returns the value of the parameter that picks one member, or nil if there is none.
func (q *question) at(ctx context.Context) (*algebra.Value, error) {
	given := q.params["at"]
	if given == nil {
		return nil, nil
	}
	var text string
	if json.Unmarshal(given, &text) == nil {
		value, err := q.constant(ctx, text)
		return &value, err
	}
	var sent sentValue
	if json.Unmarshal(given, &sent) != nil {
		return nil, malformedAt()
	}
	var (
		value algebra.Value
		err   error
	)
	if sent.Turns != nil {
		value, err = q.sentAngle(ctx, sent)
	} else {
		value.Number, err = q.sentNumber(ctx, sent)
	}
	if rate := q.rate(); err != nil || q.reading == nil || rate == value.Rate || rate != nil && value.Rate != nil && rate.Cmp(value.Rate) == 0 {
		return &value, err
	}
	// It comes from another family. The parser knows whether this one can take it, and what to advise.
	if text, err = parser.ValueText(ctx, value); err == nil {
		value, err = q.constant(ctx, text)
	}
	return &value, err
}

// rate is nil unless the parameter is an angle.
func (q *question) rate() *big.Rat {
	if q.reading == nil {
		return nil
	}
	return q.reading.Formula.Rates[0]
}

func malformedAt() error {
	return invalid("at", `at must be a constant in a string, a value of an answer, or like {"minpoly": ["-2", "0", "1"], "interval": ["1", "2"]}`)
}

func (q *question) constant(ctx context.Context, text string) (value algebra.Value, err error) {
	var notes []string
	if q.reading == nil {
		value.Number, notes, err = parser.ParseNumber(ctx, "at", text, q.limits.forParser())
	} else {
		value, notes, err = q.reading.Value(ctx, "at", text, 0)
	}
	q.note(notes...)
	return value, err
}

func (q *question) sentAngle(ctx context.Context, sent sentValue) (value algebra.Value, err error) {
	value = algebra.Value{Turns: int(*sent.Turns), Vertical: sent.Tangent == nil, Rate: q.rate()}
	if sent.Rate != "" {
		if value.Rate, err = q.rational(ctx, sent.Rate); err != nil {
			return value, err
		}
	}
	if value.Rate == nil || value.Rate.Sign() <= 0 {
		return value, invalid("at", "an angle needs a positive rate")
	}
	if sent.Tangent != nil {
		value.Number, err = q.sentNumber(ctx, *sent.Tangent)
	}
	return value, err
}

func (q *question) sentNumber(ctx context.Context, sent sentValue) (number algebra.Number, err error) {
	switch {
	case len(sent.Minpoly) == 0 && sent.Polynomial != nil:
		return number, invalid("at", "at needs its minpoly: copy it from the polynomials of the compact answer")
	case len(sent.Minpoly) == 0 || len(sent.Interval) != 2:
		return number, malformedAt()
	case len(sent.Minpoly) > q.limits.Tokens:
		return number, refusal("limit", "at", fmt.Sprintf("minpoly is over the limit of %d tokens; --max-tokens raises it", q.limits.Tokens))
	}
	coefficients := make([]*big.Int, len(sent.Minpoly))
	for i, text := range sent.Minpoly {
		value, _, err := parser.ParseRational(ctx, "at", text, q.limits.forParser())
		if err != nil {
			return number, err
		}
		if !value.IsInt() {
			return number, invalid("at", "the coefficients of minpoly must be integers")
		}
		coefficients[i] = value.Num()
	}
	lo, err := q.rational(ctx, sent.Interval[0])
	if err != nil {
		return number, err
	}
	hi, err := q.rational(ctx, sent.Interval[1])
	if err != nil {
		return number, err
	}
	if number, err = algebra.RootOf(ctx, coefficients, lo, hi); errors.Is(err, algebra.ErrArgument) {
		err = invalid("at", "%v", err)
	}
	return number, err
}

func (q *question) rational(ctx context.Context, text string) (*big.Rat, error) {
	value, notes, err := parser.ParseRational(ctx, "at", text, q.limits.forParser())
	q.note(notes...)
	return value, err
}
