// Package rational finds the candidates for critical values of a family, and the
// certified shape of any one member. It stays on the line of t throughout.
//
// The roots of T·W are the parameters of all singular points and poles. Exact
// algebra says how many distinct roots there are and with what orders (anatomy.go),
// and where they collide (motion.go, suspects.go). Balls then enclose them (places.go),
// group them by the point that they reach (points.go, contact.go), and order the strands
// between them in the plane (strands.go). A step that the balls cannot decide is repeated
// at a higher precision (certify.go), and none of them asks balls to prove an equality.
//
// The ends and folds of an arc are further roots (arc.go). Inflections are the roots of
// a second anatomy (inflections.go). With a rotation, one sector of the roots stands for
// all (sector.go, wheel.go).
package rational
