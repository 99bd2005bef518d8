package picture

import (
	"context"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"famcrit/algebra"
	"famcrit/internal/wire"
)

// Plane is a family with two parameters, and its map in both forms.
type Plane struct {
	Curves *algebra.Curves
	Within [2]algebra.Interval
	Map    *algebra.Map
	Answer *wire.Map
}

// Chart is the picture of a map. It is also the wire form of its data.
type Chart struct {
	View
	Insets     []Inset    `json:"insets"`
	Boundaries []Boundary `json:"boundaries"`
	// Crowded says that some region is too small for the chart and all its insets.
	Crowded bool `json:"crowded"`
	// Panels has one member of each region.
	Panels []Panel `json:"-"`
}

// Area is a simple polygon in the colour of a region.
type Area struct {
	Region  int    `json:"region"`
	Colour  string `json:"colour"`
	Polygon []XY   `json:"polygon"`
}

// Label names a region or a boundary, at its own centre.
type Label struct {
	Text string  `json:"text"`
	X    float64 `json:"x"`
	Y    float64 `json:"y"`
	Kind string  `json:"kind"`
}

// The values of Label.Kind.
const (
	regionLabel   = "region"
	boundaryLabel = "boundary"
)

// Boundary explains the label of a curve.
type Boundary struct {
	Label    string   `json:"label"`
	Equation string   `json:"equation"`
	Events   []string `json:"events"`
}

// palette is Paul Tol's light scheme, thinned with white. It is made for labelled cells, and is safe for the colour-blind.
var palette = []string{"#a4c5e8", "#f3e8ae", "#f4ae97", "#80d1ba", "#ffc5d1", "#bae8ff", "#d1dc74", "#e8e8e8", "#c5c552"}

// colours are the same for regions of one type and one number of inflections.
func (p Plane) colours() []string {
	var kinds, colours []string
	for _, region := range p.Map.Regions {
		kind := region.Shape.Code + " " + strconv.Itoa(len(region.Shape.Inflections))
		if !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
		colours = append(colours, palette[slices.Index(kinds, kind)%len(palette)])
	}
	return colours
}

// roman numbers the boundaries, since regions have digits, types capitals and insets letters.
func roman(n int) string {
	units := []string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}
	return strings.Repeat("x", n/10) + units[n%10]
}

// Draw draws the map, and a member from the middle of each region.
func (p Plane) Draw(ctx context.Context) (*Chart, error) {
	s := &surveyor{Plane: p, colours: p.colours()}
	source := func(digits int) (trace *algebra.Trace, err error) {
		// To the eye, a map is one curve whose branches may leave.
		trace = &algebra.Trace{Shape: &algebra.Shape{Ends: 2}}
		if trace.Drawing, s.banks, err = p.Map.Drawing(ctx, digits); err != nil {
			return nil, err
		}
		return trace, nil
	}
	var err error
	if s.walls, err = prepare(ctx, source, quickDigits); err != nil {
		return nil, err
	}
	var chart *Chart
	if err := s.walls.sharply(source, func() { chart = s.chart() }); err != nil {
		return nil, err
	}
	chart.Boundaries = []Boundary{}
	for i, b := range p.Answer.Boundaries {
		chart.Boundaries = append(chart.Boundaries, Boundary{roman(i + 1), b.Equation, b.Events})
	}
	stations := make([]station, len(p.Map.Regions))
	err = inParallel(len(stations), func(i int) (err error) {
		stations[i], err = p.station(ctx, i, s.spots[i])
		return err
	})
	if err == nil {
		chart.Panels, err = draw(ctx, stations, false)
	}
	for i := range chart.Panels {
		chart.Panels[i].Colour = s.colours[i]
	}
	return chart, err
}

// station prefers short decimals at a region's label to its exact sample, which may
// lie so near a wall that the member's features are tiny.
func (p Plane) station(ctx context.Context, index int, spot *frame) (station, error) {
	region := p.Map.Regions[index]
	at := region.Sample
	if spot != nil {
		at[0].Number = algebra.Rational(shortDecimalNear(spot.centre.x, spot.halfWidth))
		at[1].Number = algebra.Rational(shortDecimalNear(spot.centre.y, spot.halfHeight))
	}
	curves, err := p.Curves.Fix(ctx, at[1])
	var shape *algebra.Shape
	if err == nil {
		shape, err = curves.Shape(ctx, at[0], algebra.Options{Digits: 1})
	}
	if spot != nil && (shape == nil || shape.Code != region.Shape.Code || len(shape.Inflections) != len(region.Shape.Inflections)) {
		// A lone point inside a region can be special.
		return p.station(ctx, index, nil)
	}
	var names [2]text
	for axis := 0; axis < 2 && err == nil; axis++ {
		names[axis], err = nameSample(ctx, p.Answer.Parameters[axis], at[axis], spot != nil)
	}
	return station{
		source: Subject{Curves: curves}.at(ctx, at[0]), shape: p.Answer.Regions[index].Shape,
		label: formula("region " + strconv.Itoa(index+1)), sample: join(names[0], formula(", "), names[1]),
	}, err
}

func nameSample(ctx context.Context, parameter string, value algebra.Value, isDecimal bool) (text, error) {
	if r, _ := value.Number.Rat(); isDecimal && value.Rate == nil {
		return decimalOf(r, nil).equation(parameter), nil
	}
	named, err := newBounds(ctx, []algebra.Value{value})
	if err != nil {
		return text{}, err
	}
	return named[0].name.equation(parameter), nil
}

func shortDecimalNear(centre, slack *big.Float) *big.Rat {
	// The middle of an interval is missed by at most an eighth of its length.
	low, _ := sub(centre, times(slack, 4)).Rat(nil)
	high, _ := add(centre, times(slack, 4)).Rat(nil)
	return shortDecimals(low, high, 1)[0]
}

// axisNames say that the coordinate of an angle is a tangent.
func (p Plane) axisNames() (names [2]text) {
	for axis := range names {
		names[axis] = symbol(p.Answer.Parameters[axis])
		if rate := p.Map.Regions[0].Sample[axis].Rate; rate != nil {
			names[axis] = tangentOf(names[axis], rate)
		}
	}
	return names
}
