package picture

const Tolerance = tolerance

// DistanceIn measures from a point to the lines of a view, in its half-widths.
func DistanceIn(v View, p XY) float64 { return v.Window.local(p).distanceTo(localLines(v)) }

// RegionAt is that of the last area that is painted over a point, or -1.
func RegionAt(v View, p XY) int {
	region := -1
	for _, area := range v.Areas {
		if (patch{[][]XY{area.Polygon}}).holds(p) {
			region = area.Region
		}
	}
	return region
}
