package picture

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"famcrit/algebra"
	"famcrit/parser"
)

// Panel is the picture of one member. It is also the wire form of the data format.
type Panel struct {
	// Label names the cell or the value; Sample names the member drawn for a cell.
	Label       string `json:"label"`
	Sample      string `json:"sample"`
	Critical    bool   `json:"critical"`
	Type        string `json:"type"`
	Description string `json:"description"`
	Defined     bool   `json:"defined"`
	// Colour is that of a region of a map.
	Colour string `json:"colour,omitempty"`
	View
	Insets []Inset `json:"insets"`
	// Crowded says that some detail is too small for the panel and all its insets.
	Crowded bool `json:"crowded"`

	// Notes are those of the member's shape.
	Notes []string `json:"-"`

	label, sample text
}

// View is what to draw in a square.
type View struct {
	Window    Window `json:"window"`
	EqualAxes bool   `json:"equal_axes"`
	// The labels say how the coordinates are shifted and scaled, if they are.
	XLabel    string  `json:"x_label"`
	YLabel    string  `json:"y_label"`
	Polylines [][]XY  `json:"polylines"`
	Points    []Point `json:"points"`
	// Base is the curve that an offset is taken from.
	Base [][]XY `json:"base,omitempty"`
	// Areas, in painting order, and Labels are those of a map.
	Areas  []Area  `json:"areas,omitempty"`
	Labels []Label `json:"labels,omitempty"`

	axes     [2]text
	callouts []callout
}

// Window holds the least and greatest value of each coordinate.
type Window struct {
	X [2]float64 `json:"x"`
	Y [2]float64 `json:"y"`
}

// Point is a singular point, an end point or an inflection.
type Point struct {
	X    float64 `json:"x"`
	Y    float64 `json:"y"`
	Kind string  `json:"kind"`
	Mark string  `json:"mark"`
}

// Inset is a magnified part of a panel.
type Inset struct {
	Label   string `json:"label"`
	Caption string `json:"caption"`
	// Anchor is its centre, in the coordinates of the panel.
	Anchor XY `json:"anchor"`
	View

	size, distortion text
}

// callout shows where an inset lies in a wider view, in that view's local coordinates.
type callout struct {
	label   string
	centre  XY
	corners []XY
}

// The values of Point.Mark.
const (
	nodeGlyph       = "node"
	cuspGlyph       = "cusp"
	isolatedGlyph   = "isolated"
	higherGlyph     = "higher"
	endGlyph        = "end"
	inflectionGlyph = "inflection"
)

func glyphOf(p algebra.SingularPoint) string {
	switch {
	case p.RealBranches == 0:
		return isolatedGlyph
	case p.Kind == "node":
		return nodeGlyph
	case p.Kind == "cusp":
		return cuspGlyph
	}
	return higherGlyph
}

func undefinedPanel() Panel {
	return Panel{Description: "undefined", Insets: []Inset{}, View: View{
		Window: Window{[2]float64{-1, 1}, [2]float64{-1, 1}}, EqualAxes: true,
		XLabel: "x", YLabel: "y", Polylines: [][]XY{}, Points: []Point{},
	}}
}

// panel draws the member in a window, with the insets that this window needs.
func (m *member) panel(window frame) Panel {
	frames, crowded := m.chooseInsets(window)
	p := Panel{Description: m.shape.Description, Defined: true, View: m.view(window), Notes: m.shape.Notes}
	p.Insets = p.magnify(window, frames, m.view)
	p.Crowded = crowded || m.digits == mostDigits || m.curve.isBlurred()
	return p
}

// magnify draws insets, and shows their places in the view and in each other.
func (v *View) magnify(window frame, frames []frame, draw func(frame) View) []Inset {
	insets := []Inset{}
	for i, f := range frames {
		inset := Inset{Label: string(rune('a' + i)), Anchor: v.Window.point(window.local(f.centre)), View: draw(f)}
		inset.describe(f)
		v.callOut(window, inset.Label, f)
		for j, wider := range frames[:i] {
			if times(f.radius(), 2).Cmp(wider.radius()) < 0 {
				insets[j].callOut(wider, inset.Label, f)
			}
		}
		insets = append(insets, inset)
	}
	return insets
}

func (v *View) callOut(own frame, label string, inset frame) {
	centre, corners := own.local(inset.centre), own.locals(inset.corners())
	if centre.size() >= 1 {
		return
	}
	for i, corner := range corners {
		if inset.isTurned() {
			// Cutting each coordinate would turn a sliver off its line.
			_, corner, _ = clipSegment(centre, corner)
		}
		corners[i] = XY{max(-1, min(corner[0], 1)), max(-1, min(corner[1], 1))}
	}
	v.callouts = append(v.callouts, callout{label, centre, corners})
}

func (inset *Inset) describe(f frame) {
	side := func(half *big.Float) string {
		mantissa, power, _ := strings.Cut(shifted(half, 1).Text('e', 1), "e")
		if n, _ := strconv.Atoi(power); n < -3 || n > 3 {
			return strings.TrimSuffix(mantissa, ".0") + "e" + strconv.Itoa(n)
		}
		return parser.FormatFloat(shifted(half, 1), 2)
	}
	inset.size = formula(side(f.halfWidth) + " wide")
	if !f.isSquare() {
		inset.size = formula(side(f.halfWidth) + " wide, " + side(f.halfHeight) + " high")
		inset.distortion = formula("stretched")
	}
	if f.isTurned() {
		// The picture turns the other way than its frame.
		inset.distortion = formula(fmt.Sprintf("turned %.2g deg, stretched", -f.along.angle()/degree))
	}
	inset.Caption = inset.Label + ": " + inset.size.plain
	if inset.distortion.plain != "" {
		inset.Caption += ", " + inset.distortion.plain
	}
}

// emptyView has the axes of a frame.
func emptyView(f frame, names [2]text) View {
	v := View{EqualAxes: f.isSquare(), Polylines: [][]XY{}, Points: []Point{}}
	if f.isTurned() {
		f.centre, names = vector{new(big.Float), new(big.Float)}, [2]text{formula("along"), formula("across")}
	}
	v.Window.X, v.axes[0] = axis(names[0], f.centre.x, f.halfWidth)
	v.Window.Y, v.axes[1] = axis(names[1], f.centre.y, f.halfHeight)
	v.XLabel, v.YLabel = v.axes[0].plain, v.axes[1].plain
	return v
}

func (m *member) view(f frame) View {
	v := emptyView(f, [2]text{formula("x"), formula("y")})
	v.Polylines, v.Base = v.Window.lines(m.flatten(f)), v.Window.lines(m.lines(m.base, f))
	for _, mark := range m.marks {
		if p := f.local(mark.at); p.size() <= 1 {
			p = v.Window.point(p)
			v.Points = append(v.Points, Point{p[0], p[1], mark.kind, mark.glyph})
		}
	}
	return v
}

// axis shifts and scales a coordinate, where that is needed for short tick labels.
func axis(name text, centre, half *big.Float) (ends [2]float64, label text) {
	const farthestCentre, leastMagnitude, greatestMagnitude = 200, -2, 3
	middle, _ := centre.Rat(nil)
	reach, _ := half.Rat(nil)
	power, label := magnitude(reach), name
	if abs(centre).Cmp(times(half, farthestCentre)) > 0 {
		offset := nearestMultiple(middle, powerOfTen(power+1))
		middle.Sub(middle, offset)
		sign := " - "
		if offset.Sign() < 0 {
			sign = " + "
		}
		written := decimalOf(offset.Abs(offset), reach).plain
		if _, short := rounded(offset, longestDigits); short.Cmp(offset) != 0 {
			written = "(" + written + ")"
		}
		label = join(label, formula(sign+written))
	}
	if power < leastMagnitude || power > greatestMagnitude {
		middle.Quo(middle, powerOfTen(power))
		reach.Quo(reach, powerOfTen(power))
		if label != name {
			label = join(formula("("), label, formula(")"))
		}
		label = join(label, formula("/1e"+strconv.Itoa(power)))
	}
	c, _ := middle.Float64()
	h, _ := reach.Float64()
	return [2]float64{trim(c-h, h), trim(c+h, h)}, label
}

// trim rounds a coordinate to a millionth of the size of its window.
func trim(value, size float64) float64 {
	scale := math.Pow10(6 - int(math.Floor(math.Log10(size))))
	if value = math.Round(value*scale) / scale; value == 0 {
		return 0 // Not −0.
	}
	return value
}

// point converts from local coordinates, and local converts back.
func (w Window) point(local XY) XY {
	var p XY
	for i, ends := range [][2]float64{w.X, w.Y} {
		half := (ends[1] - ends[0]) / 2
		p[i] = max(ends[0], min(trim(ends[0]+half*(local[i]+1), half), ends[1]))
	}
	return p
}

func (w Window) lines(local [][]XY) [][]XY {
	lines := make([][]XY, len(local))
	for i, line := range local {
		lines[i] = make([]XY, len(line))
		for k, p := range line {
			lines[i][k] = w.point(p)
		}
	}
	return lines
}

func (w Window) local(p XY) XY {
	return XY{2*(p[0]-w.X[0])/(w.X[1]-w.X[0]) - 1, 2*(p[1]-w.Y[0])/(w.Y[1]-w.Y[0]) - 1}
}
