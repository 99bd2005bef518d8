package squareroot_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"famcrit/algebra"
)

// outline gives the components, the ends in the plane and at infinity, and the singular points.
func outline(shape *algebra.Shape) string {
	if shape == nil {
		return "undefined"
	}
	text, kinds := fmt.Sprintf("%d/%d/%d", shape.Components, len(shape.EndPoints), shape.Ends), map[string]int{}
	for _, p := range shape.SingularPoints {
		kinds[p.Kind]++
	}
	for _, kind := range slices.Sorted(maps.Keys(kinds)) {
		text += fmt.Sprintf(" %d %s", kinds[kind], kind)
	}
	return text
}

var stories = []struct {
	name string
	question
	want string
}{
	{"a circle, inward", question{"offset([cos(t), sin(t)], a)", "traced", "0,inf"}, `
		1/0/0;
		1 [degenerate] 1/0/0 1 isolated point; 1/0/0`},
	{"a circle, whole", question{"offset([cos(t), sin(t)], a)", "", "0,inf"}, `
		2/0/0;
		1 [degenerate] 2/0/0 1 isolated point; 2/0/0`},
	{"a circle that is run over twice", question{"offset([(1-t^4)/(1+t^4), 2*t^2/(1+t^4)], a)", "-1,2", "0,inf"}, `2/4/0; 1 [degenerate] 1/2/0; 2/4/0`},
	{"collinear control points", question{"offset(bezier([[0,0],[3,0],[-1,0],[2,0]]), a)", "", ""}, `2/4/0; 0 [degenerate] 1/2/0; 2/4/0`},
	{"a cusp of the base", question{"offset(bezier([[0,0],[3,3],[0,3],[3,0]]), a)", "", ""}, `
		2/4/0;
		-2.1213 [end_point] 1/3/0 1 double point; 1/4/0 1 node;
		0 [degenerate] 1/2/0 1 cusp; 2/4/0 2 cusp;
		12.728 [end_point] 2/4/0 2 cusp; 2/4/0`},
	{"a base that repeats itself", question{"offset([t^2, t^4], a)", "-1,2", "0,inf"}, `
		2/4/0;
		0.5 [end_point higher_singularity] 2/4/0 1 triple point; 2/4/0 1 cusp;
		262.02 [end_point] 2/4/0 1 cusp; 2/4/0`},
	{"a base that moves", question{"offset([a*cos(t), sin(t)], 1/2)", "traced", ""}, `
		1/0/0;
		-1 [degenerate] 1/0/0; 1/0/0;
		0 [degenerate] 2/4/0; 1/0/0 4 cusp;
		0.5 [tangency] 1/0/0 4 cusp 1 tacnode; 1/0/0 4 cusp 2 node;
		0.70711 [higher_singularity] 1/0/0 2 triple point; 1/0/0;
		1 [degenerate] 1/0/0; 1/0/0;
		2 [higher_singularity] 1/0/0 2 triple point; 1/0/0 4 cusp 2 node`},
	{"a base that shrinks to a point", question{"offset([a*t, a*t^2], 1)", "-1,1", "-1,1"}, `
		1/2/0 2 cusp 1 node;
		-0.89443 [end_point] 1/1/0 2 cusp 1 double point; 1/2/0 2 cusp;
		-0.17889 [end_point] 1/2/0 2 cusp; 1/2/0;
		0 [degenerate] undefined; 1/2/0;
		0.17889 [end_point] 1/2/0 2 cusp; 1/2/0 2 cusp;
		0.89443 [end_point] 1/1/0 2 cusp 1 double point; 1/2/0 2 cusp 1 node`},
	{"no parameter", question{"offset([t, t^2], 1)", "traced", ""}, `1/0/2 2 cusp 1 node`},
	{"an arc through infinity", question{"offset([2*cos(t), sin(t)], a)", "pi/2,3*pi/2", "0,inf"}, `
		1/2/0;
		0.5 [higher_singularity] 1/2/0 1 triple point; 1/2/0 2 cusp 1 node;
		1 [tangency end_point] 1/1/0 2 cusp 1 double point; 1/2/0 2 cusp;
		4 [end_point higher_singularity] 1/2/0 2 triple point; 1/2/0`},
	{"irrational coefficients", question{"offset([t, sqrt(2)*t^2], a)", "-1,1", "0,inf"}, `
		1/2/0;
		0.35355 [higher_singularity] 1/2/0 1 triple point; 1/2/0 2 cusp 1 node;
		1.0607 [end_point] 1/1/0 2 cusp 1 double point; 1/2/0 2 cusp;
		9.5459 [end_point] 1/2/0 2 cusp; 1/2/0`},
	{"a conchoid", question{"[t+a*t/sqrt(1+t^2), 1+a/sqrt(1+t^2)]", "traced", ""}, `
		1/0/2 1 node;
		-1 [cusp] 1/0/2 1 cusp; 1/0/2;
		0 [degenerate] 1/0/2; 1/0/2`},
	{"a hippopede", question{"r^2 = cos(2*t)+a", "traced", ""}, `
		0/0/0;
		-1 [isolated_point] 1/0/0 1 isolated point; 1/0/0 1 node;
		1 [tangency] 1/0/0 1 tacnode; 1/0/0`},
	{"a corner", question{"[t, sqrt(t^2+a)]", "-1,1", ""}, `
		0/0/0;
		-1 [end_point] 2/0/0 2 isolated point; 2/4/0;
		0 [node end_point] 1/2/0 1 double point; 1/2/0`},
	{"one sheet undefined", question{"[t, t/(1+sqrt(1+a*t^2))]", "traced", ""}, `1/2/0; 0 [degenerate] 1/0/2; 1/0/2`},
	{"both sheets undefined", question{"[t, sqrt(1+t^2)/a]", "traced", ""}, `1/0/2; 0 [degenerate] undefined; 1/0/2`},
	{"two sheets that merge", question{"[t, a*sqrt(t^3-t)]", "traced", ""}, `2/3/1; 0 [degenerate] 2/3/1; 2/3/1`},
	{"a sheet that stands still", question{"[t+sqrt(t^2), (t+sqrt(t^2))*(t+a)]", "-1,1", ""}, `1/2/0`},
	{"two points", question{"[a*t, sqrt(t^2)/t]", "-1,1", ""}, `
		2/4/0;
		0 [degenerate] 2/0/0 2 isolated point; 2/4/0`},
	{"a higher cusp", question{"[t^2, (t^5+a*t^3)*sqrt(2+t)]", "-1,1", "-1/2,1/2"}, `
		1/2/0 1 cusp 1 node;
		0 [higher_singularity] 1/2/0 1 higher cusp; 1/2/0 1 cusp`},
	{"a higher cusp on every member", question{"[t^2*sqrt(t+t^2)+t^4, t*sqrt(t+t^2)+t-a*t^2]", "0,2", "0,9"}, `1/2/0 1 higher cusp`},
	{"branches that osculate", question{"[t^2-1, t*(t^2-1)^2*(t^2-1-a)*sqrt(3+t)]", "-2,2", "-1/2,1/2"}, `
		1/2/0 1 node 1 tacnode;
		0 [higher_singularity] 1/2/0 1 tacnode; 1/2/0 1 node 1 tacnode`},
	{"two cusps with one tangent", question{"[(t^2-1)^2+a*t, t*(t^2-1)^3*sqrt(3+t)]", "-5/4,5/4", "-1/100,1/100"}, `
		1/2/0 1 node;
		0 [higher_singularity] 1/2/0 1 node 1 quadruple point; 1/2/0 3 node;
		0.0022548 [tangency] 1/2/0 1 node 1 tacnode; 1/2/0 1 node`},
	{"a cusp that is run over twice", question{"[(t^2-1)^2, (t^2-1)^3*sqrt(a+t^2)]", "-2,2", "1,inf"}, `1/2/0 1 cusp`},
	{"two folds that join", question{"[t*(t^2-1)^2, a*sqrt(2*t^2-1)]", "-9/8,9/8", ""}, `
		1/4/0 1 tacnode;
		0 [degenerate] 1/2/0; 1/4/0 1 tacnode`},
	{"a circle that shrinks", question{"[t, sqrt(a-t^2)]", "traced", ""}, `0/0/0; 0 [end_point] 1/0/0 1 isolated point; 1/2/0`},
	{"only zeros of the radicand", question{"[t^2+a*t, sqrt(-(t^2-1)^2*(t-3)^2)]", "-1,2", "-1,1"}, `
		2/0/0 2 isolated point; 0 [isolated_point] 1/0/0 1 isolated point; 2/0/0 2 isolated point`},
	{"a cusp that leaves with an end", question{"[sqrt(t^3*(t-a)), t]", "0,2", "-1,1"}, `1/2/0 1 cusp; 0 [end_point] 1/2/0; 1/2/0`},
	{"a pole that reaches an end", question{"[t, sqrt(1+t^2)/(t-a)]", "0,1", ""}, `
		1/2/0;
		0 [end_point] 1/1/1; 2/2/2;
		1 [end_point] 1/1/1; 1/2/0`},
	{"poles that collide", question{"[t, sqrt(2+t)/(t^2-a)]", "-1,1", "-1,1"}, `1/2/0; 0 [poles_collide] 2/2/2; 3/2/4`},
}

func TestStories(t *testing.T) {
	for _, story := range stories {
		t.Run(story.name, func(t *testing.T) {
			p := story.answer(t)
			lines := []string{outline(p.Cells[0].Shape)}
			for i, value := range p.Critical {
				lines = append(lines, fmt.Sprintf("%.5g %v %s", approximate(t, value.Value), value.Events, outline(value.Shape)), outline(p.Cells[i+1].Shape))
			}
			if got := strings.Join(lines, "; "); got != strings.Join(strings.Fields(story.want), " ") {
				t.Errorf("got %s", got)
			}
		})
	}
}
