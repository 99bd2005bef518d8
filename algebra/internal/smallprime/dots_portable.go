//go:build !amd64 || purego

package smallprime

const hasVectors = false

func vectorDots(sums []uint64, v, rows []int16, stride int) { portableDots(sums, v, rows, stride) }
