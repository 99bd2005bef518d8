package sweep

import (
	"testing"

	"famcrit/algebra/internal/ball"
)

// arch is y = height·(1 − t²), x = centre + width·t.
type arch struct{ centre, width, height float64 }

var one = ball.Fast.Float(1)

func (a arch) X(t ball.Ball) (num, den ball.Ball) {
	return t.MulAdd(ball.Fast.Float(a.width), ball.Fast.Float(a.centre)), one
}

func (a arch) Y(t ball.Ball) (num, den ball.Ball) {
	return one.Sub(t.Mul(t)).Mul(ball.Fast.Float(a.height)), one
}

// lens is an oval of two arches.
func lens(centre, size float64) (strands []Strand) {
	var ends [2]End
	for i, t := range []float64{-1, 1} {
		ends[i] = End{Bound: Bound{T: ball.Fast.Float(t)}, Vertex: &Vertex{Multiplicity: 1, X: ball.Fast.Float(centre + t*size)}}
	}
	for _, height := range []float64{size, -size} {
		strands = append(strands, Strand{Path: arch{centre, size, height}, Low: ends[0], High: ends[1], Rightward: true})
	}
	return strands
}

func TestIslandsFindTheirFaces(t *testing.T) {
	for name, c := range map[string]struct {
		lenses          [][2]float64
		inner, enclosed int
	}{
		"side by side":   {[][2]float64{{5, 1}, {8, 1}, {-4, 2}}, 0, 0},
		"nested":         {[][2]float64{{0, 1}, {0, 9}, {0.5, 3}}, 2, 1},
		"two within one": {[][2]float64{{-4, 1}, {0, 9}, {4, 1}}, 2, 1},
		"one outside":    {[][2]float64{{20, 1}, {20, 3}, {0, 1}}, 1, 1},
	} {
		var strands []Strand
		for _, l := range c.lenses {
			strands = append(strands, lens(l[0], l[1])...)
		}
		plane, embedded := Embed(t.Context(), ball.Fast, strands, []Point{{X: ball.Fast.Float(0.25), Multiplicity: 2}})
		s, ok := plane.Summarize()
		if !embedded || !ok || s.Regions != 4 || s.InnerRegions != c.inner || s.Enclosed != c.enclosed {
			t.Errorf("%s: %v, %v, %+v", name, embedded, ok, s)
		}
	}
}
