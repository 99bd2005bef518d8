package squareroot

import (
	"testing"

	"famcrit/algebra/internal/ball"
)

func set[T any](t *testing.T, variable *T, value T) {
	old := *variable
	*variable = value
	t.Cleanup(func() { *variable = old })
}

// Routes force each way to an answer, until the end of a test.
var Routes = map[string]func(*testing.T){
	"exact roots":    func(t *testing.T) { set(t, &exactDegree, 1000) },
	"no exact roots": func(t *testing.T) { set(t, &exactDegree, 0) },
	"no symmetry":    func(t *testing.T) { set(t, &useSymmetry, false) },
	"no short ways":  func(t *testing.T) { set(t, &useShortWays, false) },
	"no factors":     func(t *testing.T) { set(t, &splitDegree, 1000) },
	"high precision": func(t *testing.T) { set(t, &firstPrecision, ball.Precision(512)) },
}
