package smallprime

// A row of the dot kernel is a multiple of lanes long, and rows come in groups of rowGroup.
const (
	lanes    = 16
	rowGroup = 4
)

// A residue is how a ring stores its tables: int16 where the vector kernel applies.
type residue interface{ int16 | uint32 }

// A dotKernel sets sums[i] to the dot product of v with rows[i·stride:].
type dotKernel[T residue] func(sums []uint64, v, rows []T, stride int)

// portableDots is the kernel for any processor and any prime.
func portableDots[T residue](sums []uint64, v, rows []T, stride int) {
	for i := 0; i < len(sums); i += 2 {
		first, second := rows[i*stride:][:len(v)], rows[(i+1)*stride:][:len(v)]
		var a, b uint64
		for j, c := range v {
			a += uint64(c) * uint64(first[j])
			b += uint64(c) * uint64(second[j])
		}
		sums[i], sums[i+1] = a, b
	}
}

// fitsVectors reports whether residues fit 15 bits, and dot products of the given length 32.
func (k Field) fitsVectors(length int) bool {
	return k.p < 1<<15 && uint64(length)*k.p*k.p < 1<<32
}

func roundUp(n, multiple int) int { return (n + multiple - 1) &^ (multiple - 1) }
