// Package cases loads the reference families for tests and benchmarks.
package cases

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
)

// Case is a family with its minimal critical set and the shape of every cell.
type Case struct {
	Name, U, V, Parameter string
	Degree                int
	Critical              []Value
	Intervals             []Interval

	// Only the paper's families have these.
	ProjectionSize int `json:"projection_size"`
	ImplicitSize   int `json:"implicit_size"`
	ImplicitTerms  int `json:"implicit_terms"`

	// An arc has these and no shapes.
	TRange []string `json:"t_range"`
	Values []string
}

// Counts is what the reference knows of a shape.
type Counts struct {
	Components, Ends, Regions int
	IsolatedPoints            int `json:"isolated_points"`
	// Singular lists the multiplicity and real branches of each point, sorted.
	Singular [][2]int
}

// Value is a critical value. A degenerate one has no counts.
type Value struct {
	Decimal, Exact string
	MinpolyDegree  int `json:"minpoly_degree"`
	Degenerate     bool
	Counts
}

// Interval is an open cell.
type Interval struct {
	Sample string
	Counts
}

// Load reads the named sets: "paper", "edge", "sparse", "dense" or "arcs".
// It panics if the checkout lacks one.
func Load(sets ...string) []Case {
	var all []Case
	for _, set := range sets {
		var loaded []Case
		Read(set, &loaded)
		all = append(all, loaded...)
	}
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
