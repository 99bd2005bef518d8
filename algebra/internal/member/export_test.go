package member

import (
	"testing"

	"famcrit/algebra/internal/ball"
)

// Force sets the thresholds for the rest of a test.
func Force(t *testing.T, fieldDegree int, bits float64, precision ball.Precision) {
	usualDegree, usualBits, usualPrecision := cheapFieldDegree, bitsBeforeExact, firstPrecision
	t.Cleanup(func() { cheapFieldDegree, bitsBeforeExact, firstPrecision = usualDegree, usualBits, usualPrecision })
	cheapFieldDegree, bitsBeforeExact, firstPrecision = fieldDegree, bits, precision
}
