package equation

import (
	"testing"

	"famcrit/algebra/internal/ball"
)

// Routes force the slow and obvious ways to an answer, each until the test ends.
var Routes = map[string]func(*testing.T){
	"no discriminant":  func(t *testing.T) { force(t, &useDiscriminant, false) },
	"every lone node":  func(t *testing.T) { force(t, &cheapFieldDegree, 0) },
	"a later view":     func(t *testing.T) { force(t, &firstView, firstSheared+1) },
	"a high precision": func(t *testing.T) { force(t, &firstPrecision, ball.Precision(300)) },
}

func force[T any](t *testing.T, setting *T, value T) {
	usual := *setting
	*setting = value
	t.Cleanup(func() { *setting = usual })
}
