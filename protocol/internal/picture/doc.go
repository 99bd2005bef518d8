// Package picture draws the members of a family from their certified traces.
//
// A member is cut at its poles and singular points into rational Bézier spans
// with high-precision coefficients. Its outline, sampled by the turning of the
// tangent, gives the window and the details that need an inset. Each view then
// subdivides the spans, and the convex hull property says what may be dropped
// and what may be drawn straight.
package picture
