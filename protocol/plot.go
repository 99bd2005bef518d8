package protocol

import (
	"cmp"
	"context"
	"math/big"
	"strings"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/protocol/internal/picture"
)

var plotMethod = method{fields: []string{"format", "at"}, run: plot}

// plotResult has a content or panels, as the format says.
type plotResult struct {
	Format  string          `json:"format"`
	Content string          `json:"content,omitempty"`
	Panels  []picture.Panel `json:"panels,omitempty"`
	wire.Names
}

func plot(ctx context.Context, q *question) (any, error) {
	result := plotResult{Format: "svg"}
	if _, err := q.params.get("format", &result.Format); err != nil {
		return nil, err
	}
	at, err := q.at(ctx)
	switch {
	case err != nil:
	case result.Format == "html" && at != nil:
		err = invalid("at", "an HTML page shows the whole family; leave out at, or ask for SVG")
	case result.Format == "html":
		result.Content, err = q.page(ctx)
	case result.Format == "svg" || result.Format == "data":
		result.Panels, err = q.panels(ctx, at)
	default:
		err = invalid("format", "%.80q is not a format; use svg, html or data", result.Format)
	}
	if err != nil {
		return nil, err
	}
	if result.Format == "svg" {
		result.Content, result.Panels = picture.Sheet(result.Panels), nil
	}
	result.Names = q.names
	return result, nil
}

func (q *question) subject(ctx context.Context) (subject picture.Subject, err error) {
	if subject.Family, err = q.curves.Rational(ctx); subject.Family == nil {
		return subject, cmp.Or(err, unsupported(q.familyField(), "pictures need rational u and v"))
	}
	rational := func(end *algebra.Value) (r *big.Rat) {
		if end != nil {
			r, _ = end.Number.Rat()
		}
		return r
	}
	subject.Options = q.options
	subject.Options.ParameterRange = algebra.Range{Min: rational(q.options.Within.Min), Max: rational(q.options.Within.Max)}
	if over := q.reading.Formula.Over; q.isTraced() {
		subject.Options.Arc = &algebra.Range{Min: rational(over.Min), Max: rational(over.Max)}
	}
	if q.reading.HasParameter {
		subject.Parameter = q.names.Parameter
	}
	return subject, q.noteFamily(ctx)
}

func (q *question) atlas(ctx context.Context) (atlas picture.Atlas, err error) {
	if atlas.Subject, err = q.subject(ctx); err != nil {
		return atlas, err
	}
	options := q.options
	options.Method, options.Shapes = algebra.Minimal, true
	if atlas.Partition, err = q.curves.Critical(ctx, options); err == nil {
		atlas.Answer, err = q.partition(ctx, atlas.Partition)
	}
	return atlas, err
}

func (q *question) page(ctx context.Context) (string, error) {
	atlas, err := q.atlas(ctx)
	if err != nil {
		return "", err
	}
	u, v, _ := strings.Cut(strings.TrimPrefix(q.reading.Typed, "x = "), ", y = ")
	return atlas.Page(ctx, u, v)
}

// panels draws the member at a value, or every cell if there is none.
func (q *question) panels(ctx context.Context, at *algebra.Value) ([]picture.Panel, error) {
	if at == nil {
		atlas, err := q.atlas(ctx)
		if err != nil {
			return nil, err
		}
		return atlas.Panels(ctx)
	}
	number, err := q.number(ctx, *at)
	if err != nil {
		return nil, err
	}
	subject, err := q.subject(ctx)
	if err != nil {
		return nil, err
	}
	panel, err := subject.Member(ctx, at.Number, number.Exact)
	return []picture.Panel{panel}, err
}
