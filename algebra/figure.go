package algebra

import "famcrit/algebra/internal/rational"

func newShape(figure *rational.Figure, options Options) *Shape {
	if figure == nil {
		return nil
	}
	shape := &Shape{
		Code: figure.Code, Description: describe(figure, options.Arc != nil), Degree: figure.Degree,
		Components: figure.Components, Ends: figure.Ends, Regions: figure.Regions,
	}
	for _, p := range figure.Singular {
		shape.SingularPoints = append(shape.SingularPoints, SingularPoint{Point{p.X, p.Y}, p.Multiplicity, p.RealBranches, p.Kind})
		if p.RealBranches == 0 {
			shape.IsolatedPoints++
		}
	}
	for _, p := range figure.EndPoints {
		shape.EndPoints = append(shape.EndPoints, Point{p.X, p.Y})
	}
	return shape
}

func newTrace(figure *rational.Figure, options Options) *Trace {
	if figure == nil {
		return nil
	}
	forms, stops := figure.Trace()
	trace := &Trace{Shape: newShape(figure, options), X: forms[0], Y: forms[1], W: forms[2]}
	for _, s := range stops {
		trace.Stops = append(trace.Stops, Stop{s.T, s.Pole, Point{s.X, s.Y}, s.Singular})
	}
	return trace
}
