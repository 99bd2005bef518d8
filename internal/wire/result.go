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
}

// Critical is the result of famcrit/critical.
type Critical struct {
	Method  string `json:"method"`
	Minimal bool   `json:"minimal"`
	Degree  int    `json:"degree"`
	Names
	// ParameterRange bounds the first and the last interval.
	ParameterRange [2]string  `json:"parameter_range"`
	Critical       []Value    `json:"critical"`
	Intervals      []Interval `json:"intervals"`
}

// Number is a real algebraic number.
type Number struct {
	Decimal   string    `json:"decimal"`
	Exact     string    `json:"exact,omitempty"`
	ExactForm *Surd     `json:"exact_form,omitempty"`
	Minpoly   []string  `json:"minpoly"`
	Interval  [2]string `json:"interval"`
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
	Shape  *Shape `json:"shape"`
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
	// EquationForm has the exponents of x, y and the parameter.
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
