package protocol

import (
	"context"
	"slices"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/protocol/internal/picture"
)

var plotMethod = method{fields: []string{"format", "at", "ranges"}, twoParameters: true, run: plot}

// plotResult has a content or panels, as the format says.
type plotResult struct {
	Format  string          `json:"format"`
	Curve   string          `json:"curve"`
	Content string          `json:"content,omitempty"`
	Panels  []picture.Panel `json:"panels,omitempty"`
	Map     *picture.Chart  `json:"map,omitempty"`
	wire.Names
}

func plot(ctx context.Context, q *question) (any, error) {
	result := plotResult{Format: "svg"}
	if _, err := q.params.get("format", &result.Format); err != nil {
		return nil, err
	}
	if !slices.Contains([]string{"svg", "html", "data"}, result.Format) {
		return nil, invalid("format", "%.80q is not a format; use svg, html or data", result.Format)
	}
	var err error
	switch result.Curve, err = q.caption(); {
	case err != nil:
	case q.isMap():
		err = q.plotMap(ctx, &result)
	case q.params["ranges"] != nil:
		err = invalid("ranges", "ranges are for a map, which has two parameters; for one, use parameter_range")
	default:
		err = q.plotFamily(ctx, &result)
	}
	if err != nil {
		return nil, err
	}
	result.Names = q.finalNames()
	return result, nil
}

// caption is the curve as it was typed, and says which part of it is drawn.
func (q *question) caption() (string, error) {
	switch ends, err := q.params.pair("t_range", rangeExample); {
	case ends != nil:
		return q.reading.Typed + ", from " + ends[0] + " to " + ends[1], nil
	case q.reading.Formula.Traced && q.reading.Formula.Over == algebra.Interval{}:
		return q.reading.Typed + ", traced", nil
	default:
		return q.reading.Typed, err
	}
}

func (q *question) plotFamily(ctx context.Context, result *plotResult) error {
	at, err := q.at(ctx)
	if err != nil {
		return err
	}
	if result.Format == "html" && at != nil {
		return invalid("at", "an HTML page shows the whole family; leave out at, or ask for SVG")
	}
	atlas := picture.Atlas{Subject: picture.Subject{Curves: q.curves}}
	if q.reading.HasParameter {
		atlas.Parameter = q.names.Parameter
	}
	if err := q.noteFamily(ctx); err != nil {
		return err
	}
	if at != nil {
		panel, err := atlas.Member(ctx, *at)
		if err == nil {
			q.note(panel.Notes...)
			result.show([]picture.Panel{panel})
		}
		return err
	}
	options := q.options
	options.Method, options.Shapes = algebra.Minimal, true
	if atlas.Partition, err = q.curves.Critical(ctx, options); err != nil {
		return err
	}
	if atlas.Answer, err = q.partition(ctx, atlas.Partition); err != nil {
		return err
	}
	if result.Format == "html" {
		result.Content, err = atlas.Page(ctx, result.Curve)
		return err
	}
	panels, err := atlas.Panels(ctx)
	if err == nil {
		result.show(panels)
	}
	return err
}

func (q *question) plotMap(ctx context.Context, result *plotResult) (err error) {
	if q.params["at"] != nil {
		return invalid("at", "at picks a member of a family with one parameter; give the other a value with values (--set)")
	}
	plane := picture.Plane{Curves: q.curves}
	if plane.Within, err = q.readRanges(ctx); err != nil {
		return err
	}
	if plane.Map, plane.Answer, err = q.chart(ctx); err != nil {
		return err
	}
	chart, err := plane.Draw(ctx)
	switch {
	case err != nil:
	case result.Format == "html":
		result.Content, err = chart.Page(result.Curve, plane.Answer)
	case result.Format == "svg":
		result.Content = chart.Sheet(result.Curve)
	default:
		result.Map, result.Panels = chart, chart.Panels
	}
	return err
}

func (r *plotResult) show(panels []picture.Panel) {
	if r.Format == "svg" {
		r.Content = picture.Sheet(r.Curve, panels)
	} else {
		r.Panels = panels
	}
}
