package cases

// Map is a family with two parameters, the number of its regions, and its boundaries up to constant factors.
type Map struct {
	Name, Curve string
	Parameters  []string
	Inflections bool
	Regions     int
	Boundaries  []string
}

// Maps reads the reference maps. It panics if the checkout lacks them.
func Maps() (all []Map) {
	Read("maps", &all)
	return all
}
