package squareroot_test

import (
	"fmt"
	"math"
	"math/cmplx"
	"testing"
)

// scan counts the crossings and the cusps of a fine polyline, in floating point.
func scan(curve func(t float64) complex128, from, to float64) (nodes, cusps int) {
	const steps = 3000
	points := make([]complex128, steps+1)
	for i := range points {
		points[i] = curve(from + (to-from)*float64(i)/steps)
	}
	side := func(a, b, c complex128) bool { return imag(cmplx.Conj(b-a)*(c-a)) > 0 }
	for i := 1; i < steps; i++ {
		a, b := points[i], points[i+1]
		if real(cmplx.Conj(a-points[i-1])*(b-a)) < 0 {
			cusps++
		}
		// The two sides of a cusp are closer than the polyline is to the curve.
		const skip = 8
		for j := range max(i-skip, 0) {
			if c, d := points[j], points[j+1]; side(a, b, c) != side(a, b, d) && side(c, d, a) != side(c, d, b) {
				nodes++
			}
		}
	}
	return nodes, cusps
}

func TestTracedOffsetsAgreeWithAScan(t *testing.T) {
	eachRandom(t, func(t *testing.T, d dice) {
		// A wheel on a wheel, whose speed keeps away from zero.
		turns := []int{-4, -3, -2, 2, 3, 4, 5}[d.IntN(7)]
		arm := []int{2, 3, 4, 5, 6, 7, 8, 9, 11, 13}[d.IntN(10)]
		if speed := math.Abs(float64(turns * arm)); speed > 8 && speed < 13 {
			arm = 1
		}
		end := d.between(2, 7)
		f := question{
			fmt.Sprintf("offset([10*cos(t)+%d*cos(%d*t), 10*sin(t)+%[1]d*sin(%[2]d*t)], a)", arm, turns), fmt.Sprintf("0,%d*pi/4", end), "0,25",
		}.prepare(t)
		t.Log(f.question)
		p := must(f.critical())(t)
		bounds := []float64{0}
		for _, value := range p.Critical {
			bounds = append(bounds, approximate(t, value.Value))
		}
		bounds = append(bounds, 25)
		for i, cell := range p.Cells {
			if bounds[i+1]-bounds[i] < 0.1 {
				continue
			}
			distance := complex(0.45*bounds[i]+0.55*bounds[i+1], 0)
			nodes, cusps := scan(func(t float64) complex128 {
				first, second := cmplx.Rect(10, t), cmplx.Rect(float64(arm), float64(turns)*t)
				inward := -first - second*complex(float64(turns), 0)
				return first + second + distance*cmplx.Rect(1, cmplx.Phase(inward))
			}, 0, float64(end)*math.Pi/4)
			if nodes != count(cell.Shape, "node") || cusps != count(cell.Shape, "cusp") {
				t.Errorf("at %v the scan finds %d nodes and %d cusps in the %s", real(distance), nodes, cusps, cell.Shape.Description)
			}
		}
	})
}
