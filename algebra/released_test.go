package algebra_test

import (
	"reflect"
	"testing"

	"famcrit/algebra"
	"famcrit/parser"
)

// A program written against the first release may compare these, or write their fields without names.
func TestReleasedTypesKeepTheirForm(t *testing.T) {
	for _, value := range []any{
		algebra.Family{}, algebra.ImplicitFamily{}, algebra.Number{}, algebra.Options{}, algebra.Cell{}, algebra.SingularPoint{},
		parser.Input{}, parser.Limits{},
	} {
		if kind := reflect.TypeOf(value); !kind.Comparable() {
			t.Errorf("%v is not comparable", kind)
		}
	}
	for kind, fields := range map[reflect.Type]int{
		reflect.TypeFor[algebra.Term](): 5, reflect.TypeFor[algebra.Fraction](): 2, reflect.TypeFor[algebra.Range](): 2,
		reflect.TypeFor[algebra.Point](): 2, reflect.TypeFor[algebra.Stop](): 4, reflect.TypeFor[parser.Names](): 4,
	} {
		if kind.NumField() != fields {
			t.Errorf("%v has %d fields, not %d", kind, kind.NumField(), fields)
		}
	}
}
