package modular

// Determinant returns that of a square matrix, by Gauss's elimination. It overwrites the rows.
func (k Field) Determinant(rows [][]uint32) uint32 {
	product := uint32(1)
	for i := range rows {
		pivot := i
		for rows[pivot][i] == 0 {
			if pivot++; pivot == len(rows) {
				return 0
			}
		}
		if pivot != i {
			rows[i], rows[pivot], product = rows[pivot], rows[i], k.Neg(product)
		}
		product = k.Mul(product, rows[i][i])
		scale := k.Neg(k.Inv(rows[i][i]))
		for _, row := range rows[i+1:] {
			k.Axpy(row[i:], k.Mul(row[i], scale), rows[i][i:])
		}
	}
	return product
}
