// Package picture draws members, atlases and maps from their certified traces.
//
// The outline of a member's strands gives the window, and the details that need
// an inset. Each view then asks the strands for the lines in its own frame.
package picture
