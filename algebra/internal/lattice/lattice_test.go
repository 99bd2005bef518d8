package lattice

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestNarrowFindsAPlantedRelation(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 50 {
		const size = 6
		relation, basis := make([]int64, size), make(Basis, size)
		var sum, passengers int64
		for i := range basis {
			relation[i] = random.Int64N(3) - 1
			weight := random.Int64N(1 << 40)
			if i == size-1 {
				relation[i], weight = 1, -sum
			}
			sum += relation[i] * weight
			passengers += relation[i] * int64(1000*i)
			basis[i] = make([]int64, size+2)
			basis[i][i], basis[i][size], basis[i][size+1] = 1, weight, int64(1000*i)
		}
		basis = basis.Narrow(t.Context(), size)
		if len(basis) != 1 {
			t.Fatalf("left %v, want only %v", basis, relation)
		}
		got := basis[0]
		for i, sign := 0, got[size-1]; i < len(got); i++ {
			got[i] *= sign
		}
		if want := append(relation, 0, passengers); !slices.Equal(got, want) {
			t.Fatalf("found %v, want %v", got, want)
		}
	}
}

func TestNarrowKeepsAVectorRightAtTheBound(t *testing.T) {
	// The squared length is too long for a float to tell from its neighbours.
	const side = 1<<30 + 1
	for bound, want := range map[int64]int{side * side: 2, side*side - 1<<20: 1, 1: 0} {
		if got := (Basis{{1, 1, 0, 0}, {5, 5, side, 0}}).Narrow(t.Context(), bound); len(got) != want {
			t.Errorf("bound %d leaves %v, want %d vectors", bound, got, want)
		}
	}
}
