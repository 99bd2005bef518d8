package ball

import "testing"

func TestRootsComeBackUnderPowers(t *testing.T) {
	for _, precision := range []Precision{Fast, 256, 1000} {
		for _, n := range []int{2, 3, 20, 61} {
			for _, shift := range []int{-200, 0, 77} {
				a := precision.Float(-3).Add(precision.I().Mul(precision.Float(float64(n % 3)))).Shift(shift)
				if root := a.Root(n, precision); root.Pow(n).Apart(a) || root.Accuracy() < int(precision)-16 {
					t.Errorf("root %d at 2^%d and %d bits is good to %d bits", n, shift, precision, root.Accuracy())
				}
			}
			if unity := precision.Unity(2 * n); unity.Pow(n).Apart(precision.Float(-1)) || unity.Imag().Sign() != 1 {
				t.Errorf("the root of unity of order %d is wrong at %d bits", 2*n, precision)
			}
		}
		if (Ball{}).Root(3, precision).spread().finite() {
			t.Error("a root of 0 is bounded")
		}
	}
}
