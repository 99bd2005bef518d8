package rational

import (
	"testing"

	"famcrit/algebra/internal/ball"
)

// Force sets the thresholds for the rest of a test.
func Force(t *testing.T, fieldDegree int, bits float64, precision ball.Precision, split, nodal int) {
	override(t, &cheapFieldDegree, fieldDegree)
	override(t, &bitsBeforeExact, bits)
	override(t, &firstPrecision, precision)
	override(t, &splitDegree, split)
	override(t, &nodalDegree, nodal)
}

func override[T any](t *testing.T, threshold *T, value T) {
	usual := *threshold
	t.Cleanup(func() { *threshold = usual })
	*threshold = value
}
