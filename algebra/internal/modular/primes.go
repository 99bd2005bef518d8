package modular

import (
	"math/bits"
	"sync"
)

var primes struct {
	sync.Mutex
	fields []Field
}

// Prime returns the field of the i-th prime below PrimeLimit, counting down from i = 0.
func Prime(i int) Field {
	primes.Lock()
	defer primes.Unlock()
	for len(primes.fields) <= i {
		candidate := uint32(PrimeLimit - 1)
		if n := len(primes.fields); n > 0 {
			candidate = primes.fields[n-1].p - 2
		}
		for !isPrime(candidate) {
			candidate -= 2
		}
		primes.fields = append(primes.fields, NewField(candidate))
	}
	return primes.fields[i]
}

// isPrime tests an odd n > 61. No composite below 2³² is a strong probable
// prime to the bases 2, 7 and 61 (Jaeschke).
func isPrime(n uint32) bool {
	if n%3 == 0 || n%5 == 0 || n%7 == 0 {
		return false
	}
	ring := NewField(n)
	twos := bits.TrailingZeros32(n - 1)
	for _, base := range [...]uint32{2, 7, 61} {
		x := ring.Pow(base, int(n>>twos))
		if x == 1 {
			continue
		}
		for i := 1; i < twos && x != n-1; i++ {
			x = ring.Mul(x, x)
		}
		if x != n-1 {
			return false
		}
	}
	return true
}
