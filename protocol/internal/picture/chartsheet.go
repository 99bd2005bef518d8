package picture

import (
	"fmt"
	"strings"
)

// The layout of the thumbnails beside a chart, in pixels.
const (
	tilePitch    = insetSize + 24
	tileHeadRoom = 20
)

// areas carry their region, for the page to find.
func (c *canvas) areas(v View, b box) {
	for _, area := range v.Areas {
		c.printf(`<path d="%sz" fill="%s" data-region="%d"/>`, pathData(b.pixels(v.Window, [][]XY{area.Polygon})), area.Colour, area.Region)
	}
}

// labels returns the lines that they take up.
func (c *canvas) labels(v View, b box) (taken [][]XY) {
	for _, label := range v.Labels {
		at, half := b.pixel(v.Window.local(XY{label.X, label.Y})), XY{textWidth(label.Text, 10) / 2, 0}
		switch {
		case label.Kind == boundaryLabel:
			c.tag(label.Text, at)
		case b.size > insetSize:
			c.text(at[0], at[1]+5, ` text-anchor="middle" font-size="14" font-weight="bold"`, label.Text)
		default:
			c.text(at[0], at[1]+4, ` text-anchor="middle" font-size="11" font-weight="bold"`, label.Text)
		}
		taken = append(taken, []XY{at.minus(half), at.plus(half)})
	}
	return taken
}

// tag writes the label of a boundary on a white ground.
func (c *canvas) tag(label string, at XY) {
	width := max(14, textWidth(label, 7.5)+6)
	c.printf(`<rect x="%s" y="%s" width="%s" height="14" rx="7" fill="#fff" stroke="#111" stroke-width=".7"/>`, px(at[0]-width/2), px(at[1]-7), px(width))
	c.text(at[0], at[1]+3.4, ` text-anchor="middle"`, label)
}

// chart draws the map with its insets below, and returns its lower edge.
func (c *canvas) chart(chart *Chart, top float64) (bottom float64) {
	const perRow = 3
	main := box{gutter, top, chartSize}
	c.areas(chart.View, main)
	c.axes(chart.View, main)
	c.border(main, `stroke="#999" stroke-width=".8"`)
	c.view(chart.View, main)
	top += chartSize + tickRoom + 8
	bottom = top
	for i, inset := range chart.Insets {
		b := box{gutter + float64(i%perRow)*tilePitch, top + float64(i/perRow)*insetPitch, insetSize}
		c.inset(inset, b)
		bottom = b.top + insetPitch
	}
	return bottom
}

func (chart *Chart) caveats() string {
	var parts []string
	if !chart.EqualAxes {
		parts = append(parts, "unequal axes")
	}
	if chart.Crowded {
		parts = append(parts, "some regions are too small to show")
	}
	return strings.Join(parts, "; ")
}

// Sheet is an SVG document with the chart, its boundaries below it, and a thumbnail of each region beside it.
func (chart *Chart) Sheet(curve string) string {
	const margin, left = 8, gutter + chartSize + 26
	tiles := 0
	for _, p := range chart.Panels {
		tiles += 1 + len(p.Insets)
	}
	columns := min(tiles, max(2, min((tiles+2)/3, 8)))
	width := float64(left + columns*tilePitch - margin)
	var c canvas
	top := c.heading(curve, gutter, margin, width-margin) + 6
	bottom := c.boundaries(chart, c.chart(chart, top))
	tilesBottom := c.legend(chart.Panels, left, c.thumbnails(chart.Panels, left, top, columns), width)
	var titles []string
	for _, p := range chart.Panels {
		titles = append(titles, p.Label+": "+p.Description)
	}
	return c.document(width, max(bottom, tilesBottom)+margin, 1, strings.Join(titles, "; ")) + "\n"
}

// boundaries lists the equations, and returns its lower edge.
func (c *canvas) boundaries(chart *Chart, top float64) (bottom float64) {
	const fontSize, lineHeight, indent, longest = 11, 14, 26, 120
	bottom = top
	for _, b := range chart.Boundaries {
		c.tag(b.Label, XY{gutter + 10, bottom + 7})
		equation := []rune(typesetPolynomial(b.Equation))
		if len(equation) > longest {
			equation = append(equation[:longest], []rune(" …")...)
		}
		sentence := string(equation) + " = 0: " + strings.Join(inWords(b.Events), "; ")
		for _, line := range wrap(strings.TrimSuffix(sentence, ": "), fontSize, chartSize+20) {
			bottom += lineHeight
			c.text(gutter+indent, bottom-3.5, ` font-size="11"`, line)
		}
		bottom += 4
	}
	if caveats := chart.caveats(); caveats != "" {
		bottom += lineHeight
		c.text(gutter, bottom-3.5, ` font-size="10" fill="#555"`, caveats)
	}
	return bottom
}

// thumbnails draws each member small, with its insets after it, and returns the lower edge.
func (c *canvas) thumbnails(panels []Panel, left, top float64, columns int) (bottom float64) {
	column := 0
	bottom = top
	next := func() box {
		if column == columns {
			column, top = 0, bottom
		}
		column++
		return box{left + float64(column-1)*tilePitch, top + tileHeadRoom, insetSize}
	}
	for _, p := range panels {
		bottom = max(c.thumbnail(p, next()), bottom)
		for _, inset := range p.Insets {
			b := next()
			c.text(b.left, b.top-6, ` fill="#555"`, "in "+p.Label)
			c.inset(inset, b)
			bottom = max(bottom, b.top+insetPitch+6)
		}
		c.printf("\n")
	}
	return bottom
}

func (c *canvas) thumbnail(p Panel, b box) (bottom float64) {
	const fontSize, lineHeight = 10, 12
	c.printf(`<rect x="%s" y="%s" width="%d" height="%d" fill="%s"/>`, px(b.left), px(b.top-tileHeadRoom), insetSize, tileHeadRoom, p.Colour)
	c.text(b.left+6, b.top-6, ` font-size="12" font-weight="bold"`, strings.TrimPrefix(p.Label, "region "))
	c.text(b.left+insetSize-6, b.top-6.5, ` text-anchor="end"`, "type "+p.Type)
	c.border(b, fmt.Sprintf(`stroke="%s"`, p.Colour))
	c.view(p.View, b)
	bottom = b.top + insetSize + 1
	for _, line := range wrap(p.Description, fontSize, tilePitch) {
		bottom += lineHeight
		c.text(b.left, bottom, ` font-size="10"`, line)
	}
	lines := []string{p.sample.typeset}
	if textWidth(lines[0], fontSize-1) > tilePitch-10 {
		lines = strings.SplitAfter(lines[0], ", ")
	}
	p.Sample = ""
	for _, line := range append(lines, wrap(p.caveats(), fontSize-1, tilePitch)...) {
		bottom += lineHeight
		c.text(b.left, bottom, ` font-size="9" fill="#555"`, line)
	}
	return bottom + 14
}
