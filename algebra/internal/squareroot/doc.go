// Package squareroot is the engine for u and v that hold one square root, and so for offsets.
//
// Every formula is brought to (x : y : w), where x and y are linear in the root (curve.go).
// The whole curve then goes through its equation (whole.go).
//
// A traced curve stays on the line of t, over which the two signs of the root are two sheets.
// Its anatomy is a set of polynomials whose roots include every t at which something happens
// (anatomy.go, crossings.go, offset.go). They may have other roots too, since nothing is ever
// concluded from a root being there. Their collisions are the candidates (collisions.go).
//
// For one member, balls enclose those roots (knots.go), and prove that some coincide
// (coincide.go). The real ones cut the line into pieces (pieces.go). Power series at their ends
// (germ.go) show which ends meet (meet.go), with exact algebra for the rare rest (values.go).
// A branch that is drawn twice is kept once (overlap.go), and a sweep embeds what is left.
package squareroot
