//go:build !purego

package smallprime

import "golang.org/x/sys/cpu"

var hasVectors = cpu.X86.HasAVX2

// vectorDots is portableDots for operands that satisfy fitsVectors.
func vectorDots(sums []uint64, v, rows []int16, stride int) {
	_ = rows[(len(sums)-1)*stride+len(v)-1]
	dotsAVX2(&sums[0], len(sums), &v[0], len(v), &rows[0], stride)
}

//go:noescape
func dotsAVX2(sums *uint64, count int, v *int16, length int, rows *int16, stride int)
