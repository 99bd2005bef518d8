package modular

// SquareRoot returns the monic g for which f ≠ 0 is a constant times g², if there is one.
// Otherwise only the upper half of the terms agree.
func (k Field) SquareRoot(f Poly) Poly {
	f = k.Monic(f)
	n, half := f.Degree()/2, k.Inv(2)
	// falling holds the terms of g from the top down.
	g, falling := make(Poly, n+1), make([]uint32, n+1)
	g[n], falling[0] = 1, 1
	for i := 1; i <= n; i++ {
		falling[i] = k.Mul(half, k.Sub(f[f.Degree()-i], k.Dot(falling[1:i], g[n-i+1:])))
		g[n-i] = falling[i]
	}
	return g
}
