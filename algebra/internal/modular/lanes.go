package modular

import (
	"context"
	"sync"

	"famcrit/algebra/internal/work"
)

// Block works at Width points at once. It owns scratch space, so each goroutine
// needs its own.
type Block struct {
	// Values are rows for the caller's use. They start out with any content.
	Values []Lanes

	field  Field
	powers []Lanes // R·xⁱ
	// a and b hold the two remainders, each above one row of zeros.
	a, b []Lanes
	rows []Lanes
}

// The rows of scratch space in Block.rows.
const (
	rowScale = iota
	rowPending
	rowNumerator
	rowDenominator
	rowOne
	rowZero
	rowCount
)

var blocks = sync.Pool{New: func() any { return &Block{rows: make([]Lanes, rowCount)} }}

// NewBlock returns a Block that evaluates polynomials of up to the given degree
// and has the given number of Values. Call Release when done with it.
func (k Field) NewBlock(degree, values int) *Block {
	block := blocks.Get().(*Block)
	block.field, block.powers, block.Values = k, resize(block.powers, degree+2), resize(block.Values, values)
	block.rows[rowOne].fill(k.r)
	block.powers[0] = block.rows[rowOne]
	return block
}

// Release gives the memory of the block to a later one.
func (block *Block) Release() { blocks.Put(block) }

func resize(rows []Lanes, n int) []Lanes {
	if cap(rows) < n {
		return make([]Lanes, n)
	}
	return rows[:n]
}

func (row *Lanes) fill(c uint32) {
	for i := range row {
		row[i] = c
	}
}

func (row *Lanes) isZero() bool { return row[0] == 0 && *row == Lanes{} }

func (block *Block) multiply(dst, x, y *Lanes) { block.field.multiply(dst[:], x[:], y[:]) }

// MoveTo takes up to Width points. Spare lanes repeat the first.
func (block *Block) MoveTo(points []uint32) {
	x := &block.powers[1]
	if len(points) < Width {
		x.fill(points[0])
	}
	copy(x[:], points)
	block.field.ScaleVector(x[:], block.field.r, x[:])
	for i := 2; i < len(block.powers)-1; i++ {
		block.multiply(&block.powers[i], &block.powers[i/2], &block.powers[i-i/2])
	}
}

// Evaluate sets dst to the values of f at the points.
func (block *Block) Evaluate(dst *Lanes, f Poly) {
	block.field.accumulate(dst[:], f, flat(block.powers), Width)
}

// Resultant sets numerator/denominator, in each lane, to the resultant of the
// forms of degrees len(a)−1 and len(b)−1 with these coefficients. No lane of the
// denominator is zero; the caller can invert many at once.
func (block *Block) Resultant(ctx context.Context, numerator, denominator *Lanes, a, b []Lanes) {
	block.a, block.b = resize(block.a, len(a)+1), resize(block.b, len(b)+1)
	copy(block.a[1:], a)
	copy(block.b[1:], b)
	block.euclid(ctx, len(a)-1, len(b)-1)
	*numerator, *denominator = block.rows[rowNumerator], block.rows[rowDenominator]
	for lane, c := range denominator {
		if c != 0 {
			continue
		}
		// The lane left the common sequence of degrees, so it gets a run of its own.
		for i := range a {
			block.a[i+1].fill(a[i][lane])
		}
		for i := range b {
			block.b[i+1].fill(b[i][lane])
		}
		block.euclid(ctx, len(a)-1, len(b)-1)
		numerator[lane], denominator[lane] = block.rows[rowNumerator][0], block.rows[rowDenominator][0]
	}
}

// euclid runs Euclid's algorithm without divisions, in lock step.
//
// Let b have degree n and leading coefficient c. Cancelling the top j terms of a
// after scaling it by cʲ multiplies Res(b, a) by c^(j(n−1)). Each such cʲ joins
// a pending product, which joins the denominator whenever n falls, so no power
// is ever taken. A leading coefficient that is zero in every lane only lowers
// the degree; one that is zero in some lanes zeroes their denominators.
//
// The inputs are read as Montgomery forms, that is, as divided by R. The
// resultant is homogeneous, so one factor at the end makes up for it.
func (block *Block) euclid(ctx context.Context, m, n int) {
	k, rows := block.field, block.rows
	a, b := block.a, block.b
	pending, numerator, denominator := &rows[rowPending], &rows[rowNumerator], &rows[rowDenominator]
	*pending, *numerator, *denominator = rows[rowOne], rows[rowOne], rows[rowOne]
	correction := k.Pow(k.r, m+n)
	negative := m*n%2 == 1
	level := min(m, n)
	// The answer is ± numerator/denominator · Res(b, a)/pending^(level−1).
	for pass := 1; ; pass++ {
		if pass%checkEvery == 0 {
			work.Check(ctx)
		}
		if m < n {
			a, b, m, n = b, a, n, m
			negative = negative != (m*n%2 == 1)
		}
		for ; level > max(n, 1); level-- {
			block.multiply(denominator, denominator, pending)
		}
		if n == 0 {
			break
		}
		if b[n+1].isZero() {
			block.multiply(numerator, numerator, &a[m+1])
			negative = negative != (m%2 == 1)
			n--
			continue
		}
		m -= block.cancelTop(a[:m+2], b[:n+2])
		block.multiply(pending, pending, &rows[rowScale])
	}
	for range m {
		block.multiply(numerator, numerator, &b[1])
	}
	if negative {
		correction = k.Neg(correction)
	}
	k.ScaleVector(numerator[:], correction, numerator[:])
}

// cancelTop scales a and subtracts a multiple of b, so that the top two terms of
// a vanish, or one if the degrees are equal. It returns how many, and leaves the
// scale in rowScale.
func (block *Block) cancelTop(a, b []Lanes) int {
	k, rows := block.field, block.rows
	m, n := len(a)-1, len(b)-1
	scale, zero := &rows[rowScale], &rows[rowZero]
	if m == n {
		*scale = b[n]
		k.combineLanes(a[1:m], a[1:], b[1:], b[1:], scale, &a[m], zero)
		return 1
	}
	k.cancelLanes(a[m-n:], b, scale)
	k.combineLanes(a[1:m-n], a[1:], a[1:], a[1:], scale, zero, zero)
	return 2
}
