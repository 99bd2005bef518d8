package protocol

import (
	"context"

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

func (q *question) subject() picture.Subject {
	subject := picture.Subject{Family: q.family, Options: q.options}
	if q.hasParameter {
		subject.Parameter = q.names.Parameter
	}
	return subject
}

func (q *question) atlas(ctx context.Context) (atlas picture.Atlas, err error) {
	atlas.Subject = q.subject()
	atlas.Options.Method, atlas.Options.Shapes = algebra.Minimal, true
	if atlas.Partition, err = q.family.Critical(ctx, atlas.Options); err == nil {
		atlas.Answer, err = q.partition(ctx, atlas.Partition)
	}
	return atlas, err
}

func (q *question) page(ctx context.Context) (string, error) {
	atlas, err := q.atlas(ctx)
	if err != nil {
		return "", err
	}
	return atlas.Page(ctx, q.parsed.Names.Fraction(q.parsed.U), q.parsed.Names.Fraction(q.parsed.V))
}

// panels draws the member at a value, or every cell if there is none.
func (q *question) panels(ctx context.Context, at *algebra.Number) ([]picture.Panel, error) {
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
	panel, err := q.subject().Member(ctx, *at, number.Exact)
	return []picture.Panel{panel}, err
}
