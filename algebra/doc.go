// Package algebra finds the values of λ at which a family of plane curves
// changes shape, and the shape between and at those values.
//
// Every answer is exact or certified, and the same input gives the same output.
// Values are safe for concurrent use. Arguments are never modified, and the
// caller must not modify the big numbers in a result.
package algebra
