package cases

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
)

// Equation is an implicit family with its minimal critical set.
type Equation struct {
	Name, Equation, Parameter string
	Critical, Intervals       []Member
}

// Member is a critical value, or a cell with its Sample. Only a rational one has counts.
type Member struct {
	Value
	Sample string
	// Class is the same for two members of a family exactly when their shape is.
	Class *int
}

// Equations reads the reference equations. It panics if the checkout lacks them.
func Equations() (all []Equation) {
	Read("equations", &all)
	return all
}

// Read decodes the named set. It panics if the checkout lacks it.
func Read(set string, into any) {
	_, source, _, _ := runtime.Caller(0)
	text, err := os.ReadFile(filepath.Join(filepath.Dir(source), "../../../testdata/cases", set+".json"))
	if err == nil {
		err = json.Unmarshal(text, into)
	}
	if err != nil {
		panic(fmt.Errorf("reading the %s cases: %w", set, err))
	}
}
