package cases

// Equation is an implicit family with its minimal critical set.
type Equation struct {
	Name, Equation, Parameter string
	Critical, Intervals       []Member
}

// Member is a critical value, or a cell with its Sample. Only a rational one has counts.
type Member struct {
	Value
	Sample string
	// Class is the same for two members of a family exactly when their shape is.
	Class *int
}

// Equations reads the reference equations. It panics if the checkout lacks them.
func Equations() (all []Equation) {
	Read("equations", &all)
	return all
}
