// Package strand refines the strands of a figure on demand, for a plotter.
//
// An engine says which path each strand follows, and between which joints. The
// outline then samples a strand, at every scale, until its tangent turns little
// from one sample to the next. Each piece between two samples lies in a thin
// rhombus, so a frame needs more samples only from the pieces that may reach it.
//
// Nothing here decides an answer, so the choices are made in floating point.
package strand
