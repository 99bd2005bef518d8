package modular

// The kernels in pure Go. Each has a vector twin in kernels_amd64.h, and each
// divides its result by R, which is what Montgomery's reduction does.

// Width is the number of lanes in a block.
const Width = 64

// Lanes holds one residue for each of Width independent computations.
type Lanes [Width]uint32

// vectorStep is a multiple of the residues in a register of any instruction set.
const vectorStep = 16

type instructionSet int

const (
	portable instructionSet = iota
	avx2
	avx512
)

// instructions is the best set that the processor has. Tests lower it.
var instructions = detect()

// multiplyGo sets dst = x·y/R.
func (k Field) multiplyGo(dst, x, y []uint32) {
	x, y = x[:len(dst)], y[:len(dst)]
	for i := range dst {
		dst[i] = k.mulOverR(x[i], y[i])
	}
}

// combineGo sets dst = (a·x − b·y − c·z)/R.
func (k Field) combineGo(dst, x, y, z []uint32, a, b, c uint32) {
	x, y, z = x[:len(dst)], y[:len(dst)], z[:len(dst)]
	b, c = k.p-b, k.p-c
	for i := range dst {
		dst[i] = k.overR(uint64(a)*uint64(x[i]) + uint64(b)*uint64(y[i]) + uint64(c)*uint64(z[i]))
	}
}

// combineLanesGo is combineGo with multipliers of its own for each lane.
func (k Field) combineLanesGo(dst, x, y, z []Lanes, a, b, c *Lanes) {
	for row := range dst {
		dst, x, y, z := &dst[row], &x[row], &y[row], &z[row]
		for i := range dst {
			dst[i] = k.overR(uint64(a[i])*uint64(x[i]) + uint64(k.p-b[i])*uint64(y[i]) + uint64(k.p-c[i])*uint64(z[i]))
		}
	}
}

// cancelLanesGo is one step of Euclid's algorithm. Here a and b have the same
// number n+1 ≥ 3 of rows, and b[0] is zero. It sets scale = b[n]²/R, and takes from
// scale·a the combination of b and b moved down a row that cancels the top two rows.
// Those are left as they were.
func (k Field) cancelLanesGo(a, b []Lanes, scale *Lanes) {
	n := len(b) - 1
	var high, low Lanes
	for i := range scale {
		scale[i], high[i] = k.mulOverR(b[n][i], b[n][i]), k.mulOverR(b[n][i], a[n][i])
		low[i] = k.overR(uint64(b[n][i])*uint64(a[n-1][i]) + uint64(k.p-a[n][i])*uint64(b[n-1][i]))
	}
	k.combineLanesGo(a[:n-1], a, b, b[1:], scale, &high, &low)
}

// lazyTerms is how many products may be added to a sum below 2p·R before it must be folded.
const lazyTerms = 8

// foldSum brings sum < 4p·R below 2p·R.
func (k Field) foldSum(sum uint64) uint64 { return min(sum, sum-uint64(k.p)<<33) }

// accumulateGo sets dst[j] = Σ weights[i]·rows[i·stride + j]/R, for at most Width values of j.
func (k Field) accumulateGo(dst, weights, rows []uint32, stride int) {
	var store [Width]uint64
	sums := store[:len(dst)]
	for i, weight := range weights {
		for j, x := range rows[i*stride:][:len(sums)] {
			sums[j] += uint64(weight) * uint64(x)
		}
		if i%lazyTerms == lazyTerms-1 {
			for j, sum := range sums {
				sums[j] = k.foldSum(sum)
			}
		}
	}
	for j, sum := range sums {
		sum = k.foldSum(sum)
		dst[j] = k.overR(min(sum, sum-uint64(k.p)<<32))
	}
}

// dotGo returns Σ x·y. Unlike the others it does not divide by R.
func (k Field) dotGo(x, y []uint32) uint32 {
	var sum uint64
	y = y[:len(x)]
	for i := range x {
		sum += uint64(x[i]) * uint64(y[i])
		if i%lazyTerms == lazyTerms-1 {
			sum = k.foldSum(sum)
		}
	}
	return k.Reduce(sum)
}
