package figure

import "famcrit/algebra/internal/multi"

// Walls is to two parameters what the candidates are to one.
type Walls struct {
	// Curves are non-zero polynomials in multi.A and multi.B over Z. Off them the shape
	// is locally constant, and so it is along them, where their union is smooth.
	Curves []multi.Poly
	// Guards name the exceptions to the latter. They are in the parameters and in other
	// symbols. Without its factors in the parameters alone, each vanishes identically
	// at only finitely many points, and there a member may be unlike its neighbours on a wall.
	Guards []multi.Poly
}
