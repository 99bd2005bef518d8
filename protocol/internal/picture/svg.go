package picture

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// The layout of a panel, in pixels. It is two columns wide, and each pair of insets adds one.
const (
	panelSize   = 260
	insetSize   = 124
	columnWidth = 158
	gutter      = 42
	insetPitch  = insetSize + 29
	tickRoom    = 16
)

type glyph struct{ name, path, paint string }

// glyphs differ in outline, and their colours are safe for the colour-blind (Okabe and Ito).
var glyphs = []glyph{
	{nodeGlyph, "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0", `fill="none" stroke="#0072B2" stroke-width="1.4"`},
	{cuspGlyph, "m0-4l3.6 6.2h-7.2z", `fill="#D55E00"`},
	{isolatedGlyph, "m-2.8 0a2.8 2.8 0 1 0 5.6 0a2.8 2.8 0 1 0-5.6 0", `fill="#009E73"`},
	{higherGlyph, "m0-5l5 5-5 5-5-5z", `fill="none" stroke="#CC79A7" stroke-width="1.6"`},
	{inflectionGlyph, "m-3.2-3.2l6.4 6.4m0-6.4l-6.4 6.4", `stroke="#C98500" stroke-width="1.6"`},
	{endGlyph, "m-2.6-2.6h5.2v5.2h-5.2z", `fill="#000"`},
}

func (c *canvas) glyph(g glyph, at XY, kind string) {
	c.printf(`<path d="M%s %s%s" %s><title>%s</title></path>`, px(at[0]), px(at[1]), g.path, g.paint, escape(kind))
}

// box is a square on the canvas.
type box struct{ left, top, size float64 }

func (b box) pixel(local XY) XY {
	return XY{b.left + (local[0]+1)*b.size/2, b.top + (1-local[1])*b.size/2}
}

func (c *canvas) border(b box, paint string) {
	c.printf(`<rect x="%s" y="%s" width="%s" height="%[3]s" fill="none" %s/>`, px(b.left), px(b.top), px(b.size), paint)
}

func (b box) pixels(w Window, lines [][]XY) [][]XY {
	pixels := make([][]XY, len(lines))
	for i, line := range lines {
		pixels[i] = make([]XY, len(line))
		for k, p := range line {
			pixels[i][k] = b.pixel(w.local(p))
		}
	}
	return pixels
}

// A round cap keeps an oval in sight however small it is.
const (
	curvePaint = `stroke="#111" stroke-width="1.1" stroke-linejoin="round" stroke-linecap="round"`
	basePaint  = `stroke="#a9c4d8" stroke-width="1.1" stroke-linejoin="round"`
)

func (c *canvas) stroke(lines [][]XY, paint string) {
	if len(lines) > 0 {
		c.printf(`<path d="%s" fill="none" %s/>`, pathData(lines), paint)
	}
}

func (c *canvas) view(v View, b box) {
	lines := b.pixels(v.Window, v.Polylines)
	c.stroke(b.pixels(v.Window, v.Base), basePaint)
	c.stroke(lines, curvePaint)
	for _, g := range glyphs {
		for _, p := range v.Points {
			if p.Mark == g.name {
				c.glyph(g, b.pixel(v.Window.local(XY{p.X, p.Y})), p.Kind)
			}
		}
	}
	c.callouts(v.callouts, b, append(lines, c.labels(v, b)...))
}

// callouts outlines the insets, and puts each letter where the curve leaves most room.
func (c *canvas) callouts(callouts []callout, b box, obstacles [][]XY) {
	const leastHalf = 8
	var merged []callout
	for _, next := range callouts {
		next.centre, next.corners = b.pixel(next.centre), slices.Clone(next.corners)
		for i, corner := range next.corners {
			next.corners[i] = b.pixel(corner)
		}
		// A speck or a sliver would be lost under the curve.
		switch length := diameter(next.corners); {
		case length < 3*leastHalf:
			next.corners = parallelogram(next.centre, XY{leastHalf, 0}, XY{0, leastHalf})
		case breadth(next.corners) < leastHalf/2:
			long := next.corners[2].minus(next.corners[0])
			middle := next.corners[0].plus(long.scaled(0.5))
			next.corners = parallelogram(middle, long.scaled(0.5), XY{-long[1], long[0]}.scaled(0.6*leastHalf/length))
		}
		if i := slices.IndexFunc(merged, func(other callout) bool {
			return other.centre.distance(next.centre) < leastHalf && diameter(other.corners) < 4*leastHalf
		}); i >= 0 {
			merged[i].label += "," + next.label
		} else {
			merged = append(merged, next)
			obstacles = append(obstacles, append(slices.Clone(next.corners), next.corners[0]))
		}
	}
	for _, out := range merged {
		c.printf(`<path d="%sz" fill="none" stroke="#777" stroke-width=".7" stroke-dasharray="2 1.5"/>`, pathData([][]XY{out.corners}))
		half := XY{textWidth(out.label, 10) / 2, 0}
		best, most := out.centre, -1.0
		anchors := slices.Clone(out.corners)
		for i, corner := range out.corners {
			anchors = append(anchors, corner.plus(out.corners[(i+1)%4]).scaled(0.5))
		}
		for _, anchor := range anchors {
			for _, step := range []XY{{1, -1}, {-1, -1}, {1, 1}, {-1, 1}} {
				spot := anchor.plus(XY{step[0] * (half[0] + 3), step[1] * 5})
				room := min(spot.plus(half).distanceTo(obstacles), spot.minus(half).distanceTo(obstacles))
				if spot.minus(b.pixel(XY{})).size() < b.size/2-half[0]-4 && room > most+0.5 {
					best, most = spot, room
				}
			}
		}
		c.text(best[0], best[1]+3.5, ` text-anchor="middle" font-size="10" font-weight="bold"`, out.label)
		obstacles = append(obstacles, []XY{best.minus(half), best.plus(half)})
	}
}

func parallelogram(centre, a, b XY) []XY {
	return []XY{centre.minus(a).minus(b), centre.plus(a).minus(b), centre.plus(a).plus(b), centre.minus(a).plus(b)}
}

// ticks returns two to six round numbers between the ends, with their labels.
func ticks(ends [2]float64) (values []float64, labels []string) {
	least := (ends[1] - ends[0]) / 5.5
	power := int(math.Floor(math.Log10(least)))
	step := math.Pow10(power)
	switch {
	case least > 5*step:
		step, power = 10*step, power+1
	case least > 2*step:
		step *= 5
	case least > step:
		step *= 2
	}
	for i := int(math.Ceil(ends[0] / step)); float64(i)*step <= ends[1]; i++ {
		values = append(values, float64(i)*step)
		labels = append(labels, formula(strconv.FormatFloat(float64(i)*step, 'f', max(0, -power), 64)).typeset)
	}
	return values, labels
}

func (c *canvas) axes(v View, b box) {
	var grid [][]XY
	c.printf(`<g fill="#666"><g text-anchor="middle">`)
	values, labels := ticks(v.Window.X)
	for i, value := range values {
		x := b.pixel(v.Window.local(XY{value, 0}))[0]
		grid = append(grid, []XY{{x, b.top}, {x, b.top + b.size + 3}})
		c.text(x, b.top+b.size+13, "", labels[i])
	}
	c.printf(`</g><g text-anchor="end">`)
	values, labels = ticks(v.Window.Y)
	for i, value := range values {
		y := b.pixel(v.Window.local(XY{0, value}))[1]
		grid = append(grid, []XY{{b.left - 3, y}, {b.left + b.size, y}})
		c.text(b.left-5, y+3.3, "", labels[i])
	}
	c.printf(`</g><path d="%s" stroke="#e6e6e6" stroke-width=".7"/>`, pathData(grid))
	style := ` font-style="italic"`
	if len(v.Areas) > 0 {
		style += ` font-size="12" fill="#222"`
	}
	c.text(b.left+b.size-4, b.top+b.size-5, ` text-anchor="end"`+style, v.axes[0].typeset)
	c.text(b.left+4, b.top+12, style, v.axes[1].typeset)
	c.printf(`</g>`)
}

func (p Panel) columns() int { return 2 + (len(p.Insets)+1)/2 }

// figure draws the panel without its heading and description, and returns its lower edge.
func (c *canvas) figure(p Panel, left, top float64) (bottom float64) {
	main := box{left + gutter, top, panelSize}
	const centred = ` text-anchor="middle" font-size="12" fill="#666"`
	switch {
	case !p.Defined:
		c.text(main.left+panelSize/2, top+panelSize/2, centred, "no curve")
	case len(p.Polylines)+len(p.Points)+len(p.Base) == 0:
		c.text(main.left+panelSize/2, top+panelSize/2, centred, "no real points")
	default:
		c.axes(p.View, main)
	}
	if p.Critical {
		c.border(main, `stroke="#222" stroke-width="1.6"`)
	} else {
		c.border(main, `stroke="#999" stroke-width=".8"`)
	}
	c.view(p.View, main)
	bottom = top + panelSize + tickRoom
	for i, inset := range p.Insets {
		b := box{left + float64(2+i/2)*columnWidth, top + float64(i%2)*insetPitch, insetSize}
		c.inset(inset, b)
		bottom = max(bottom, b.top+insetPitch-4)
	}
	return bottom
}

func (c *canvas) inset(inset Inset, b box) {
	c.areas(inset.View, b)
	c.border(b, `stroke="#777" stroke-width=".8" stroke-dasharray="3 2"`)
	c.view(inset.View, b)
	c.text(b.left, b.top+insetSize+11, ` font-weight="bold"`, inset.Label)
	size := min(9.5, (columnWidth-18)/textWidth(inset.size.typeset, 1))
	c.text(b.left+10, b.top+insetSize+11, ` fill="#555" font-size="`+px(size)+`"`, inset.size.typeset)
	c.text(b.left+10, b.top+insetSize+22, ` fill="#555"`, inset.distortion.typeset)
}

// caveats lists what a reader must know so as not to misread the panel.
func (p Panel) caveats() string {
	var parts []string
	if p.Sample != "" {
		parts = append(parts, "drawn at "+p.sample.typeset)
	}
	if !p.EqualAxes {
		parts = append(parts, "unequal axes")
	}
	if p.Crowded {
		parts = append(parts, "some details are too small to show")
	}
	return strings.Join(parts, "; ")
}

// legend explains the glyphs that the panels use, and returns its lower edge.
func (c *canvas) legend(panels []Panel, left, top, right float64) (bottom float64) {
	const fontSize, lineHeight = 11, 17
	x, bottom := right, top
	entry := func(g glyph, words string) {
		width := 14 + textWidth(words, fontSize)
		if x+width > right {
			x, bottom = left, bottom+lineHeight
		}
		c.glyph(g, XY{x + 5, bottom - 9}, words)
		c.text(x+14, bottom-5, ` font-size="11"`, words)
		x += width + 14
	}
	for _, g := range glyphs {
		var kinds []string
		for _, p := range panels {
			for _, point := range p.Points {
				if point.Mark == g.name && !slices.Contains(kinds, point.Kind) {
					kinds = append(kinds, point.Kind)
				}
			}
		}
		if kinds != nil {
			entry(g, strings.Join(kinds, ", "))
		}
	}
	if slices.ContainsFunc(panels, func(p Panel) bool { return len(p.Base) > 0 }) {
		entry(glyph{path: "m-5 0h11", paint: basePaint}, "base curve")
	}
	return bottom
}
