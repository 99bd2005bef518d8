package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"famcrit/internal/testkit/cases"
	"famcrit/internal/wire"
)

// contained fails unless each decimal of part has its own match in whole, to 14 digits.
func contained(part, whole []string, what string) error {
	whole = slices.Clone(whole)
	for _, decimal := range part {
		x, err := strconv.ParseFloat(decimal, 64)
		at := slices.IndexFunc(whole, func(other string) bool {
			y, err := strconv.ParseFloat(other, 64)
			return err == nil && math.Abs(x-y) <= 1e-14*math.Abs(x)
		})
		if err != nil || at < 0 {
			return fmt.Errorf("%s lacks the value %s", what, decimal)
		}
		whole = slices.Delete(whole, at, at+1)
	}
	return nil
}

func referenceValues(family cases.Case) (decimals []string) {
	for _, value := range family.Critical {
		decimals = append(decimals, value.Decimal)
	}
	return decimals
}

// verify checks that an answer holds the reference's values, and that a minimal
// one holds no others and has the reference's counts in every cell.
func verify(family cases.Case, result wire.Critical, values []string) error {
	if err := contained(referenceValues(family), values, "the answer"); err != nil || !result.Minimal {
		return err
	}
	if slices.ContainsFunc(result.Intervals, func(cell wire.Interval) bool { return cell.Shape == nil }) ||
		slices.ContainsFunc(result.Critical, func(v wire.Value) bool { return v.Shape == nil && !v.Degenerate }) {
		return errors.New("a shape is missing")
	}
	if family.Intervals == nil {
		return nil
	}
	if len(values) != len(family.Critical) {
		return fmt.Errorf("%d values, where the reference has %d", len(values), len(family.Critical))
	}
	agree := func(s *wire.Shape, c cases.Counts) bool {
		return s != nil && s.Components == c.Components && s.Ends == c.Ends && s.Regions == c.Regions &&
			s.IsolatedPoints == c.IsolatedPoints && len(s.SingularPoints) == len(c.Singular)
	}
	for i, cell := range family.Intervals {
		if !agree(result.Intervals[i].Shape, cell.Counts) {
			return fmt.Errorf("the shape at %s differs from the reference", cell.Sample)
		}
	}
	for i, value := range family.Critical {
		if !value.Degenerate && !agree(result.Critical[i].Shape, value.Counts) {
			return fmt.Errorf("the shape at %s differs from the reference", value.Decimal)
		}
	}
	return nil
}
