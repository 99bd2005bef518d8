package wire

// Map is the result of famcrit/map.
type Map struct {
	Names
	// Angles is set if a parameter is an angle, and nil for one that is not.
	Angles []*Angle `json:"angles,omitempty"`
	// Ranges and RangeValues are for each parameter what Critical has for one.
	Ranges      [2][2]string `json:"ranges"`
	RangeValues [2][]*Number `json:"range_values,omitzero"`
	Regions     []Region     `json:"regions"`
	Boundaries  []Boundary   `json:"boundaries"`
}

// Region is a connected set of parameters with one shape.
type Region struct {
	Sample [2]string `json:"sample"`
	// SampleValues is set for an angle.
	SampleValues [2]*Number `json:"sample_values,omitzero"`
	Shape        *Shape     `json:"shape"`
}

// Boundary is an irreducible curve in the plane of the parameters.
type Boundary struct {
	Equation string `json:"equation"`
	// EquationForm has the exponents of the two parameters, or for an angle of its tangent.
	EquationForm []Term   `json:"equation_form"`
	Events       []string `json:"events"`
	// Between has pairs of indices into Map.Regions.
	Between [][2]int `json:"between"`
}
