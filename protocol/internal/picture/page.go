package picture

import (
	"context"
	_ "embed"
	"fmt"
	"html/template"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/parser"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string
	//go:embed page.js
	pageScript string

	pageTemplate = template.Must(template.New("page").Funcs(template.FuncMap{"ordinal": func(i int) int { return i + 1 }}).Parse(pageSource))
)

// The slider has about sliderStops members, and in each cell at most mostSide to either side of the card's.
const (
	sliderStops = 130
	mostSide    = 8
)

type page struct {
	Style                template.CSS
	Script               template.JS
	Parameter            string
	Curve, Summary       string
	Notes                []string
	Legend               template.HTML
	Stops                []sliderStop
	Cards                []card
	Values               []lineValue
	Polynomials          []string
	Start, Last, PerCell int
	LineStart, LineEnd   string
	HasSlider            bool
}

// sliderStop is a member that the slider can show. Its figure is empty if its card holds it.
type sliderStop struct {
	Card           int
	Value, Caveats string
	Figure         template.HTML
}

type card struct {
	Label, Type, Description, Events, Caveats string
	// Number counts the critical values from 1, and is 0 for a cell.
	Number, Stop int
	Exact        []exactValue
	Figure       template.HTML
}

// exactValue defines a bound that its label only rounds. Polynomial counts from 1, or is 0.
type exactValue struct {
	Text       string
	Polynomial int
}

// lineValue is a critical value on the line, at percentages of its length.
type lineValue struct {
	Label, Title string
	Stop         int
	Even, Scaled string
}

// Page makes a self-contained HTML page. The slider stops only at members traced
// here, so nothing that it shows is interpolated.
func (a Atlas) Page(ctx context.Context, curve string) (string, error) {
	side := max(1, min(sliderStops/len(a.Partition.Cells)/2-1, mostSide))
	if a.Parameter == "" {
		side = 0
	}
	bounds, panels, err := a.draw(ctx, side)
	if err != nil {
		return "", err
	}
	p := &page{
		Style: template.CSS(pageStyle), Script: template.JS(pageScript),
		Parameter: symbol(a.Parameter).typeset, Curve: curve, Summary: a.summary(), Notes: a.Answer.Notes,
		HasSlider: side > 0, Last: len(panels) - 1, PerCell: 2*side + 1, Legend: legendOf(panels),
	}
	p.addCards(a, bounds, panels)
	p.addLine(bounds)
	var html strings.Builder
	err = pageTemplate.Execute(&html, p)
	return html.String(), err
}

func legendOf(panels []Panel) template.HTML {
	const width = 640
	var c canvas
	if height := c.legend(panels, 0, 0, width); height > 0 {
		return template.HTML(c.document(width, height, 1.2, "legend of the marked points"))
	}
	return ""
}

// figureOf is a panel without its captions.
func figureOf(panel Panel) template.HTML {
	var c canvas
	height := c.figure(panel, 0, 6)
	return template.HTML(c.document(float64(panel.columns())*columnWidth, height, 1, panel.Description))
}

func (a Atlas) summary() string {
	summary := fmt.Sprintf("Degree %d", a.Answer.Degree)
	switch n := len(a.Answer.Critical); {
	case a.Parameter == "":
	case n == 0:
		summary += ", no critical value"
	case n == 1:
		summary += ", 1 critical value"
	default:
		summary += fmt.Sprintf(", %d critical values", n)
	}
	return summary + "."
}

func (p *page) addCards(a Atlas, bounds []bound, panels []Panel) {
	exact := make([][]exactValue, len(bounds))
	for i, b := range bounds {
		if !b.infinite && !b.name.exact {
			exact[i] = []exactValue{p.define(a.Parameter, b)}
		}
	}
	period, mostMarks := p.PerCell+1, -1
	for i, panel := range panels {
		figure := figureOf(panel)
		cell := i / period
		stop := sliderStop{Card: 2 * cell, Value: panel.sample.typeset, Figure: figure}
		own := card{
			Label: panel.label.typeset, Type: panel.Type, Description: panel.Description,
			Caveats: panel.caveats(), Stop: i, Figure: figure, Exact: slices.Concat(exact[cell], exact[cell+1]),
		}
		if panel.Critical {
			stop.Card, stop.Value = 2*cell+1, own.Label
			own.Number, own.Exact, own.Events = cell+1, exact[cell+1], whatHappens(a.Answer.Critical[cell])
		}
		if panel.Critical || i%period == p.PerCell/2 {
			stop.Figure = ""
			p.Cards = append(p.Cards, own)
			// The page opens on the first of the richest cells.
			if !panel.Critical && len(panel.Points) > mostMarks {
				p.Start, mostMarks = i, len(panel.Points)
			}
		}
		panel.Sample = ""
		stop.Caveats = panel.caveats()
		p.Stops = append(p.Stops, stop)
	}
}

func (p *page) define(parameter string, b bound) exactValue {
	if b.exact != "" {
		return exactValue{Text: b.name.typeset + " stands for " + formula(b.exact).typeset}
	}
	subject := ""
	if rate := b.value.Rate; rate != nil {
		subject, parameter = "the angle θ at which "+tangentOf(formula("θ"), rate).plain+" is ", "s"
	}
	lo, hi := b.value.Number.Interval()
	var terms algebra.Polynomial
	for power, coefficient := range b.value.Number.MinimalPolynomial() {
		if coefficient.Sign() != 0 {
			terms = append(terms, algebra.Term{Coefficient: coefficient, Parameter: power})
		}
	}
	slices.Reverse(terms)
	polynomial := parser.Names{Parameter: parameter}.Polynomial(terms)
	if !slices.Contains(p.Polynomials, polynomial) {
		p.Polynomials = append(p.Polynomials, polynomial)
	}
	return exactValue{
		Text:       formula(fmt.Sprintf("%s stands for %sthe root in [%s, %s] of", b.name.plain, subject, lo.RatString(), hi.RatString())).typeset,
		Polynomial: slices.Index(p.Polynomials, polynomial) + 1,
	}
}

var eventWords = map[algebra.Event]string{
	algebra.Cusp:                    "a cusp appears",
	algebra.Tangency:                "two branches touch",
	algebra.TriplePoint:             "three branches meet",
	algebra.PolesCollide:            "poles collide",
	algebra.SingularPointAtInfinity: "a singular point is at infinity",
	algebra.EndPoint:                "something happens at an end of the arc",
	algebra.Degenerate:              "the member degenerates",
	algebra.HigherSingularity:       "a higher singularity appears",
	algebra.IsolatedPoint:           "an oval shrinks to a point",
	algebra.Node:                    "two branches meet and reconnect",
	algebra.Inflection:              "the number of inflections changes",
}

func inWords(events []string) (words []string) {
	for _, event := range events {
		words = append(words, eventWords[algebra.Event(event)])
	}
	return words
}

func whatHappens(value wire.Value) string {
	words := inWords(value.Events)
	if value.TopologyChanges != nil && !*value.TopologyChanges {
		words = append(words, "the topology stays the same")
	}
	return strings.Join(words, "; ")
}

// addLine places the critical values twice: to scale, and evenly as the slider has them.
func (p *page) addLine(bounds []bound) {
	const mostNamed, longestName = 9, 12
	first, last := bounds[0], bounds[len(bounds)-1]
	values := slices.DeleteFunc(slices.Clone(bounds), func(b bound) bool { return b.critical == nil })
	numbered := len(values) > mostNamed || slices.ContainsFunc(values, func(b bound) bool {
		return len([]rune(b.name.typeset)) > longestName
	})
	percent := func(r *big.Rat) string { return r.Mul(r, big.NewRat(100, 1)).FloatString(2) + "%" }
	for i, b := range values {
		scaled := new(big.Rat).Sub(b.near, first.near)
		value := lineValue{
			Label: b.name.typeset, Title: b.name.equation(p.Parameter).typeset, Stop: (i+1)*(p.PerCell+1) - 1,
			Scaled: percent(scaled.Quo(scaled, new(big.Rat).Sub(last.near, first.near))),
		}
		if value.Even = percent(big.NewRat(int64(value.Stop), int64(p.Last))); numbered {
			value.Label = strconv.Itoa(i + 1)
		}
		p.Values = append(p.Values, value)
	}
	p.LineStart, p.LineEnd = "−∞", "∞"
	if !first.infinite {
		p.LineStart = first.name.typeset
	}
	if !last.infinite {
		p.LineEnd = last.name.typeset
	}
}
