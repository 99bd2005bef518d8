package modular

import (
	"context"
	"math/bits"
	"slices"
	"sync"
)

// Nodes are distinct non-zero points x₀·qⁱ. On a geometric progression,
// evaluation is one convolution and interpolation is two (Bostan and Schost).
// With C(i) = i(i−1)/2 and uᵢ = (q−1)(q²−1)…(qⁱ−1):
//
//   - ij = C(i+j) − C(i) − C(j) turns Σⱼ cⱼ·qⁱʲ into a correlation with q^C;
//   - by the q-binomial theorem, the series Σ (−1)ⁱ·q^C(i)·zⁱ/uᵢ takes values to
//     Newton's basis, and its transpose takes that to the powers of x.
//
// Nodes are safe for concurrent use.
type Nodes struct {
	field Field
	// Points are the nodes in order, to be read only. The tables may be for more.
	Points []uint32

	// All of these carry a factor R, for the kernels to take away.
	chirp, inverseChirp         []uint32 // q^C(i), for twice the nodes, and q^−C(i)
	factorial, inverseFactorial []uint32 // uᵢ and 1/uᵢ
	shift, inverseShift         []uint32 // x₀ⁱ and x₀⁻ⁱ
	series                      []uint32 // reversed
}

// NewNodes returns n ≥ 1 nodes, for a prime far above n and Width. They look
// random but depend only on the prime and the seed.
func (k Field) NewNodes(n, seed int) *Nodes {
	if n > maxTabledNodes {
		return k.drawNodes(n, seed)
	}
	size := max(Width, 1<<bits.Len(uint(n-1)))
	key := [3]int{int(k.p), seed, size}
	nodeTables.Lock()
	table := nodeTables.byKey[key]
	nodeTables.Unlock()
	if table == nil {
		table = k.drawNodes(size, seed)
		nodeTables.Lock()
		if nodeTables.total += size; nodeTables.total > maxTabledTotal {
			clear(nodeTables.byKey)
			nodeTables.total = size
		}
		nodeTables.byKey[key] = table
		nodeTables.Unlock()
	}
	nodes := *table
	nodes.Points = nodes.Points[:n:n]
	return &nodes
}

// Small problems would spend as long on building their nodes as on using them.
// Like the primes, nodes do not depend on the problem, so a few megabytes are kept.
var nodeTables = struct {
	sync.Mutex
	byKey map[[3]int]*Nodes
	total int
}{byKey: map[[3]int]*Nodes{}}

const maxTabledNodes, maxTabledTotal = 512, 1 << 18

func (k Field) drawNodes(n, seed int) *Nodes {
	const attempts = 1 << 10
	for attempt := 0; ; attempt += 2 {
		if nodes := k.progression(n, k.Sample(seed*attempts+attempt), k.Sample(seed*attempts+attempt+1)); nodes != nil {
			return nodes
		}
	}
}

// progression returns nil if the points repeat.
func (k Field) progression(n int, first, ratio uint32) *Nodes {
	store := make([]uint32, 6*n+Width)
	nodes := &Nodes{
		field:        k,
		Points:       k.Powers(first, ratio, n),
		shift:        k.Powers(k.r, first, n),
		inverseShift: k.Powers(k.r, k.Inv(first), n),
		inverseChirp: store[:n], factorial: store[n : 2*n], inverseFactorial: store[2*n : 3*n],
		series: store[3*n : 4*n], chirp: store[4*n:],
	}
	powers, inversePowers := k.Powers(k.r, ratio, n+1), k.Powers(k.r, k.Inv(ratio), n)
	chirp, inverseChirp, factorial := k.r, k.r, k.r
	for i := range n {
		nodes.chirp[i], nodes.inverseChirp[i], nodes.factorial[i] = chirp, inverseChirp, factorial
		chirp, inverseChirp = k.mulOverR(chirp, powers[i]), k.mulOverR(inverseChirp, inversePowers[i])
		factorial = k.mulOverR(factorial, k.Sub(powers[i+1], k.r))
	}
	if factorial == 0 {
		return nil
	}
	// C(n+i) = C(n) + C(i) + ni.
	k.multiply(nodes.chirp[n:2*n], nodes.chirp, k.Powers(chirp, k.overR(uint64(powers[n])), n))
	inverse := k.montgomery(k.montgomery(k.Inv(factorial)))
	for i := n - 1; i >= 0; i-- {
		inverse = k.mulOverR(inverse, k.Sub(powers[i+1], k.r))
		nodes.inverseFactorial[i] = inverse
		term := k.mulOverR(inverse, nodes.chirp[i])
		if i%2 == 1 {
			term = k.Neg(term)
		}
		nodes.series[n-1-i] = term
	}
	return nodes
}

// Evaluate returns the values of f, which has no more coefficients than there are nodes.
func (nodes *Nodes) Evaluate(ctx context.Context, f Poly) []uint32 {
	k := nodes.field
	values := make([]uint32, len(nodes.Points))
	if len(f) == 0 {
		return values
	}
	weights := new(scratch).take(len(f))
	k.multiply(weights, f, nodes.shift)
	k.multiply(weights, weights, nodes.inverseChirp)
	k.correlate(ctx, values, weights, nodes.chirp)
	k.multiply(values, values, nodes.inverseChirp)
	return values
}

// Interpolate returns the polynomial of least degree with the given values at
// the first len(values) nodes.
func (nodes *Nodes) Interpolate(ctx context.Context, values []uint32) Poly {
	k, n := nodes.field, len(values)
	series := nodes.series[len(nodes.series)-n:]
	f := make(Poly, n)
	if n == 0 {
		return f
	}
	padded := new(scratch).take(2*n + Width)
	signal := padded[n-1:][:n]
	k.multiply(signal, values, nodes.inverseFactorial)
	k.correlateWithin(ctx, f, series, padded, n-1, 2*n-1)
	k.multiply(signal, f, nodes.inverseChirp)
	k.multiply(signal, signal, nodes.factorial)
	slices.Reverse(signal)
	k.correlateWithin(ctx, f, series, padded, n-1, 2*n-1)
	slices.Reverse(f)
	k.multiply(f, f, nodes.inverseFactorial)
	k.multiply(f, f, nodes.inverseShift)
	return f.Trim()
}

// PointPowers returns each node to the given power, which may be negative.
func (nodes *Nodes) PointPowers(exponent int) []uint32 {
	k, points := nodes.field, nodes.Points
	first, ratio := points[0], k.Mul(points[min(1, len(points)-1)], k.Inv(points[0]))
	if exponent < 0 {
		first, ratio, exponent = k.Inv(first), k.Inv(ratio), -exponent
	}
	return k.Powers(k.Pow(first, exponent), k.Pow(ratio, exponent), len(points))
}
