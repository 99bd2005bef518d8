// Package rational finds the candidates for critical values of a family, and the
// certified shape of any one member. It stays on the line of t throughout.
//
// The roots of T·W are the parameters of all singular points and poles. Exact
// algebra says how many distinct roots there are and with what orders
// (anatomy.go, collisions.go). Balls then enclose them (places.go), group them by
// the point that they reach (points.go), and order the arcs between them in the
// plane (sweep.go). A step that the balls cannot decide is repeated at a higher
// precision, and none of them asks balls to prove an equality.
package rational
