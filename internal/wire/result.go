// Package wire declares the JSON that the daemon reads and writes.
//
// Exact numbers are strings, and a slice in a result is never nil.
package wire

// Names says what the symbols of a family are called, and what the user should know.
type Names struct {
	Parameter string `json:"parameter"`
	// Variable is empty for an equation.
	Variable string   `json:"variable"`
	Notes    []string `json:"notes"`
	// Parameters is set if there are two.
	Parameters []string `json:"parameters,omitempty"`
	// Angle is set if the one parameter is an angle.
	Angle *Angle `json:"angle,omitempty"`
	// Polynomials is set in a compact result.
	Polynomials [][]string `json:"polynomials,omitzero"`
}

// Angle says that tangents are those of Rate times the parameter.
type Angle struct {
	Rate string `json:"rate"`
}

// Critical is the result of famcrit/critical.
type Critical struct {
	Method  string `json:"method"`
	Minimal bool   `json:"minimal"`
	Degree  int    `json:"degree"`
	Names
	// ParameterRange bounds the first and the last interval.
	ParameterRange [2]string `json:"parameter_range"`
	// ParameterRangeValues is set unless each end is rational or infinite. An infinite one is nil.
	ParameterRangeValues []*Number  `json:"parameter_range_values,omitempty"`
	Critical             []Value    `json:"critical"`
	Intervals            []Interval `json:"intervals"`
}

// Number is a real algebraic number, or an angle whose tangent is one.
type Number struct {
	Decimal   string `json:"decimal"`
	Exact     string `json:"exact,omitempty"`
	ExactForm *Surd  `json:"exact_form,omitempty"`
	// In a compact result, Polynomial indexes Names.Polynomials and stands for Minpoly.
	Minpoly    []string  `json:"minpoly,omitempty"`
	Polynomial *int      `json:"polynomial,omitempty"`
	Interval   [2]string `json:"interval,omitzero"`

	// An angle θ has these instead: Rate·θ = atan(Tangent) + Turns·π. A nil Tangent is +∞.
	PiMultiple string  `json:"pi_multiple,omitempty"`
	Rate       string  `json:"rate,omitempty"`
	Turns      *int    `json:"turns,omitempty"`
	Tangent    *Number `json:"tangent,omitempty"`
}

// SpellOut gives a number of a compact result its Minpoly.
func (n *Number) SpellOut(polynomials [][]string) {
	if n.Polynomial != nil {
		n.Minpoly, n.Polynomial = polynomials[*n.Polynomial], nil
	}
	if n.Tangent != nil {
		n.Tangent.SpellOut(polynomials)
	}
}

// Surd is Rational + Σ Coefficient·√Radicand.
type Surd struct {
	Rational string       `json:"rational"`
	Roots    []SquareRoot `json:"roots"`
}

// SquareRoot is one term of a Surd.
type SquareRoot struct {
	Coefficient string `json:"coefficient"`
	Radicand    Surd   `json:"radicand"`
}

// Value is a value of the parameter that bounds two cells.
type Value struct {
	Number
	Degenerate bool     `json:"degenerate"`
	Events     []string `json:"events"`
	// TopologyChanges is nil where shapes were not compared.
	TopologyChanges *bool `json:"topology_changes,omitempty"`
	// Shape is nil for an undefined member, and when shapes were not asked for.
	Shape *Shape `json:"shape"`
}

// Interval is an open cell.
type Interval struct {
	Sample string `json:"sample"`
	// SampleValue is set for an angle.
	SampleValue *Number `json:"sample_value,omitempty"`
	// Repeats marks a last cell that lies beyond the period, and so is the first again.
	Repeats bool   `json:"repeats,omitempty"`
	Shape   *Shape `json:"shape"`
}

// Shape describes one member.
type Shape struct {
	Type           string          `json:"type"`
	Code           string          `json:"code"`
	Description    string          `json:"description"`
	Degree         int             `json:"degree"`
	Components     int             `json:"components"`
	Ends           int             `json:"ends"`
	IsolatedPoints int             `json:"isolated_points"`
	Regions        int             `json:"regions"`
	SingularPoints []SingularPoint `json:"singular_points"`
	EndPoints      []Point         `json:"end_points"`
	// These are set if they were asked for.
	Inflections      *int    `json:"inflections,omitempty"`
	InflectionPoints []Point `json:"inflection_points,omitzero"`
}

// Member is the result of famcrit/shape, unless the member is undefined.
type Member struct {
	Shape
	Names
}

// Point has decimal coordinates.
type Point struct {
	X string `json:"x"`
	Y string `json:"y"`
}

// SingularPoint is a real affine singular point.
type SingularPoint struct {
	Point
	Multiplicity int    `json:"multiplicity"`
	RealBranches int    `json:"real_branches"`
	Kind         string `json:"kind"`
}

// Check is the result of famcrit/check.
type Check struct {
	Proper bool `json:"proper"`
	H2     bool `json:"h2"`
	H3     bool `json:"h3"`
	Normal bool `json:"normal"`
	Degree int  `json:"degree"`
	Shear  int  `json:"shear"`
	Names
	Reparametrization *Reparametrization `json:"reparametrization"`
	UnreachedPoint    *UnreachedPoint    `json:"unreached_point"`
	Special           []Value            `json:"special"`
}

// Reparametrization says that the family is (U, V) with the variable replaced by Inner.
type Reparametrization struct {
	U         string   `json:"u"`
	V         string   `json:"v"`
	Inner     string   `json:"inner"`
	UForm     Fraction `json:"u_form"`
	VForm     Fraction `json:"v_form"`
	InnerForm Fraction `json:"inner_form"`
}

// UnreachedPoint is the point that no value of the variable gives.
type UnreachedPoint struct {
	X     string   `json:"x"`
	Y     string   `json:"y"`
	XForm Fraction `json:"x_form"`
	YForm Fraction `json:"y_form"`
}

// Fraction is a rational function of the variable and the parameter.
type Fraction struct {
	Numerator   []Term `json:"numerator"`
	Denominator []Term `json:"denominator"`
}

// Term is an integer coefficient, as a string, followed by exponents.
type Term []any

// Implicit is the result of famcrit/implicitize.
type Implicit struct {
	Equation    string    `json:"equation"`
	Terms       int       `json:"terms"`
	Degree      int       `json:"degree"`
	Coordinates [2]string `json:"coordinates"`
	Names
	// Constant is set if the coefficients are irrational.
	Constant *Number `json:"constant,omitempty"`
	// EquationForm has the exponents of x, y, each parameter, and the constant if there is one.
	EquationForm []Term `json:"equation_form"`
}

// Version is the result of famcrit/version.
type Version struct {
	Version         string         `json:"version"`
	ProtocolVersion int            `json:"protocol_version"`
	Limits          map[string]int `json:"limits"`
}

// Progress is the params of $/progress.
type Progress struct {
	Token any           `json:"token"`
	Value ProgressValue `json:"value"`
}

// ProgressValue says how far a stage is. A Total of 0 is unknown.
type ProgressValue struct {
	Stage string `json:"stage"`
	Done  int    `json:"done"`
	Total int    `json:"total"`
}
