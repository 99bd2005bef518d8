package ball

import (
	"math/rand/v2"
	"testing"
)

// fromRoots multiplies out the linear factors, exactly.
func fromRoots(precision Precision, roots ...float64) Poly {
	p := Poly{precision.Float(1)}
	for _, root := range roots {
		p = p.MulLow(Poly{precision.Float(-root), precision.Float(1)}, len(p)+1)
	}
	return p
}

func TestClustersCountMultipleRoots(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20 {
		counts := map[float64]int{}
		var roots []float64
		for range 9 {
			root := float64(random.IntN(4)) - 1.25
			roots, counts[root] = append(roots, root), counts[root]+1
		}
		const precision = Precision(256)
		p := fromRoots(precision, roots...)
		clusters, ok := new(Solver).Clusters(t.Context(), p, precision)
		if !ok || len(clusters) != len(counts) {
			t.Fatalf("%v gave %d clusters, %v", roots, len(clusters), ok)
		}
		for root, count := range counts {
			exact, found := precision.Float(root), 0
			for _, c := range clusters {
				if c.Disc.Apart(exact) {
					continue
				}
				found += c.Count
				disc, ok := Narrow(t.Context(), fromRoots(2048, roots...), c.Disc, count, 2048)
				if !ok || disc.Apart(exact) || disc.Blur() > -1500/count {
					t.Errorf("%v narrows to 2^%d, %v", root, disc.Blur(), ok)
				}
			}
			if found != count {
				t.Errorf("%v: %v is counted %d times", roots, root, found)
			}
		}
	}
}

func TestPelletAndRootsNear(t *testing.T) {
	const precision, step = Precision(256), 0x1p-30
	near := []float64{1 - step, 1, 1 + step}
	p, centre := fromRoots(precision, append([]float64{-2, 3}, near...)...), precision.Float(1+step/8)
	for radius := -50; radius < 5; radius++ {
		for count := 1; count < 5; count++ {
			inside := 0
			for _, root := range append([]float64{-2, 3}, near...) {
				if precision.Float(root).Sub(centre).Floor() < radius {
					inside++
				}
			}
			_, ok := Pellet(p, centre, radius, count)
			if ok && inside != count || !ok && radius == -15 && count == 3 {
				t.Errorf("%d roots within 2^%d, and %d is %v", inside, radius, count, ok)
			}
		}
	}
	discs := RootsNear(t.Context(), p, centre, 3, precision)
	for _, root := range near {
		holds := 0
		for _, disc := range discs {
			if !disc.Apart(precision.Float(root)) {
				holds++
			}
		}
		if holds != 1 {
			t.Errorf("%d discs hold %v", holds, root)
		}
	}
}

func TestSquareRootOfASeries(t *testing.T) {
	p := fromRoots(Fast, -1, -3, -0.5)
	for i, c := range p.MulLow(p, 4).SquareRoot(Fast) {
		if c.Apart(p[i]) || Fast.Round(Precision(512).adopt(c)).Apart(p[i]) || c.Blur() > -80 {
			t.Errorf("term %d is %v", i, c.BigFloat())
		}
	}
}
