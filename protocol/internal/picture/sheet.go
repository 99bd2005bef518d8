package picture

import "strings"

// Sheet lays panels out in rows, under the curve's formula and above a legend, as an SVG document.
func Sheet(curve string, panels []Panel) string {
	const margin, loneZoom = 8, 1.6
	var c canvas
	var titles []string
	width := 0.0
	for _, row := range rows(panels) {
		columns := 0
		for _, p := range row {
			columns += p.columns()
		}
		width = max(width, float64(columns)*columnWidth)
	}
	top := c.heading(curve, gutter, margin, width-margin)
	for _, row := range rows(panels) {
		column, bottom := 0, top
		for _, p := range row {
			bottom = max(bottom, c.captionedFigure(p, float64(column)*columnWidth, top))
			c.printf("\n")
			column += p.columns()
			titles = append(titles, strings.TrimPrefix(p.label.typeset+": "+p.Description, ": "))
		}
		top = bottom + margin
	}
	zoom := 1.0
	if len(panels) == 1 {
		zoom = loneZoom
	}
	height := c.legend(panels, gutter, top, width) + margin
	return c.document(width, height, zoom, strings.Join(titles, "; ")) + "\n"
}

// heading writes a formula on a few lines, cut short if need be, and returns its lower edge.
func (c *canvas) heading(formula string, left, top, right float64) (bottom float64) {
	const fontSize, lineHeight, letterWidth, mostLines = 11, 14, 0.61, 3
	perLine := int((right - left) / (fontSize * letterWidth))
	rest := []rune(strings.Join(strings.Fields(formula), " "))
	bottom = top
	for line := 1; len(rest) > 0; line++ {
		if line == mostLines && len(rest) > perLine {
			rest = append(rest[:perLine-1], '…')
		}
		n := min(len(rest), perLine)
		for space := n; n < len(rest) && space > n*5/6; space-- {
			if rest[space] == ' ' {
				n = space
				break
			}
		}
		bottom += lineHeight
		c.text(left, bottom-4, ` font-family="monospace" font-size="11" fill="#555"`, strings.TrimSpace(string(rest[:n])))
		rest = rest[n:]
	}
	return bottom
}

// rows fills as few rows as a page allows, and keeps them as narrow as it can.
func rows(panels []Panel) [][]Panel {
	const mostColumns = 8
	fill := func(columns int) (rows [][]Panel) {
		used := columns
		for _, p := range panels {
			if used += p.columns(); used > columns {
				rows, used = append(rows, nil), p.columns()
			}
			rows[len(rows)-1] = append(rows[len(rows)-1], p)
		}
		return rows
	}
	best := fill(mostColumns)
	for columns := mostColumns - 1; columns >= 2+mostInsets/2 && len(fill(columns)) == len(best); columns-- {
		best = fill(columns)
	}
	return best
}

func (c *canvas) captionedFigure(p Panel, left, top float64) (bottom float64) {
	const headingSize, headingRoom, typeRoom, fontSize, lineHeight = 13, 22, 44, 11, 13
	const boldness = 1.17
	x := left + gutter
	size := min(headingSize, (panelSize-typeRoom)/textWidth(p.label.typeset+" ", boldness))
	c.text(x, top+15, ` font-weight="bold" font-size="`+px(size)+`"`, p.label.typeset)
	if p.Type != "" {
		c.text(x+panelSize, top+15, ` text-anchor="end" font-size="11" fill="#555"`, "type "+p.Type)
	}
	bottom = c.figure(p, left, top+headingRoom)
	y := top + headingRoom + panelSize + tickRoom
	for _, line := range wrap(p.Description, fontSize, panelSize+6) {
		y += lineHeight
		c.text(x, y, ` font-size="11"`, line)
	}
	for _, line := range wrap(p.caveats(), fontSize-1, panelSize+6) {
		y += lineHeight
		c.text(x, y, ` font-size="10" fill="#555"`, line)
	}
	return max(bottom, y+4)
}
