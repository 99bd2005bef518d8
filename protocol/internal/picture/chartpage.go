package picture

import (
	_ "embed"
	"html/template"
	"strings"

	"famcrit/internal/wire"
)

var (
	//go:embed chart.html
	chartSource string
	//go:embed chart.js
	chartScript string

	chartTemplate = template.Must(template.New("chart").Parse(chartSource))
)

type chartPage struct {
	Style          template.CSS
	Script         template.JS
	A, B           string
	Curve, Caveats string
	Notes          []string
	Chart, Legend  template.HTML
	Boundaries     []boundaryRow
	Cards          []regionCard
}

type boundaryRow struct{ Label, Equation, Events string }

type regionCard struct {
	card
	Colour string
}

// Page makes a self-contained HTML page, on which pointing at a region shows its member.
func (chart *Chart) Page(curve string, answer *wire.Map) (string, error) {
	var c canvas
	height := c.chart(chart, 6)
	p := chartPage{
		Style: template.CSS(pageStyle), Script: template.JS(chartScript), Curve: curve, Caveats: chart.caveats(), Notes: answer.Notes,
		A: symbol(answer.Parameters[0]).typeset, B: symbol(answer.Parameters[1]).typeset,
		Chart: template.HTML(c.document(gutter+chartSize+14, height, 1.3, "map of the regions")), Legend: legendOf(chart.Panels),
	}
	for _, b := range chart.Boundaries {
		p.Boundaries = append(p.Boundaries, boundaryRow{b.Label, b.Equation, strings.Join(inWords(b.Events), "; ")})
	}
	for _, panel := range chart.Panels {
		p.Cards = append(p.Cards, regionCard{
			card{Label: panel.Label, Type: panel.Type, Description: panel.Description, Caveats: panel.caveats(), Figure: figureOf(panel)}, panel.Colour,
		})
	}
	var html strings.Builder
	err := chartTemplate.Execute(&html, p)
	return html.String(), err
}
