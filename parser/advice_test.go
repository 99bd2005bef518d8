package parser

import (
	"errors"
	"go/ast"
	goparser "go/parser"
	"go/token"
	"maps"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var (
	offered = regexp.MustCompile(`write "([^"]*)"`)
	setFlag = regexp.MustCompile(`--set (\S+)=(\w+)`)
	nearBy  = regexp.MustCompile(`such as (\S+) for (\S+)$`)
	example = regexp.MustCompile(`(?:as in|a pair such as) (.*[)\]2])`)
)

// follow does what a refusal advises, or reports that it offers nothing to type.
func follow(request Request, e *Error) (Request, bool) {
	request.TRange = append([]string(nil), request.TRange...)
	text := &request.Curve
	if e.Field == "t_range" {
		text = &request.TRange[1]
	}
	characters := []rune(*text)
	switch write, near := offered.FindStringSubmatch(e.Message), nearBy.FindStringSubmatch(e.Message); {
	case write != nil:
		*text = string(characters[:e.Column-1]) + write[1] + string(characters[e.Column-1+e.Length:])
	case near != nil:
		*text = strings.Replace(*text, near[2], near[1], 1)
	case setFlag.MatchString(e.Message):
		values := map[string]string{}
		maps.Copy(values, request.Values)
		for _, flag := range setFlag.FindAllStringSubmatch(e.Message, -1) {
			values[flag[1]] = flag[2]
		}
		request.Values = values
	default:
		return request, false
	}
	return request, true
}

// mistakes are followed by what they are read as once all advice has been taken.
var mistakes = []struct {
	request Request
	want    string
}{
	{Request{Curve: "[t^2, t^3 - 2ct]"}, "t^2; t^3 - 2*c*t"},
	{Request{Curve: "[t^2, t^3 - 2ct]", Input: Input{Parameter: "ct"}}, "t^2; t^3 - 2*ct"},
	{Request{Curve: "[2t(t+1)(t-1), a t]"}, "2*t^3 - 2*t; a*t"},
	{Request{Curve: "x^3 + y^3 = 3axy"}, "x^3 + y^3 - 3*a*x*y = 0"},
	{Request{Curve: "y^2 = x(x - 1)(x - a)"}, "-x^3 + a*x^2 + x^2 + y^2 - a*x = 0"},
	{Request{Curve: "[acost, sint]"}, "(-a*s^2 + a)/(s^2 + 1); (2*s)/(s^2 + 1)…"},
	{Request{Curve: "[bcos(t), Sin(t) + tg(t)]"}, "(-b*s^2 + b)/(s^2 + 1); …"},
	{Request{Curve: "[t, c(t + 1)]"}, "t; c*t + c"},
	{Request{Curve: "[ct, c + t]"}, "c*t; t + c"},
	{withA("[at, a(t + 1)]"), "a*t; a*t + a"},
	{withA("[acos(t), asin(t)]"), "(-a*s^2 + a)/(s^2 + 1); (2*a*s)/(s^2 + 1)…"},
	{withA("[t, Diff(t^3, t)]"), "t; 3*t^2"},
	{withA("[t, diff(t^3, t, 1/2)]"), "t; 6*t"},
	{withA("[t, a.t]"), "t; a*t"},
	{withA("[t, sqrt(0,25)]"), "t; (1)/(2)"},
	{Request{Curve: "[t, 2d+1]"}, "t; 2*d + 1"},
	{withA("[R*t, r*a*t^2]"), "t; a*t^2"},
	{withA("[R*cos(phi), a*sin(phi)]"), "…; s = tan(phi/2)"},
	{Request{Curve: "x^3 + y^3 + z^3 = a*x*y*z"}, "x^3 + y^3 - a*x*y + 1 = 0"},
	{withA("[t, pi*t + %e]"), "t; (314159*t + 271828)/(100000)"},
	{Request{Curve: "[e^t, e*exp(2*t)]", Input: Input{Parameter: "e"}}, "s; e*s^2; s = exp(t)"},
	{withA("[t, cos(60°)]"), "t; (1)/(2)"},
	{withA("[cos(a*t), sin(t)]"), "(s^4 - 6*s^2 + 1)…"},
	{withA("[a*t, cos(a)]"), "t; …tan(a/2)…"},
	{withA("[cos(t + 0.5), sin(t)]"), "…sqrt(3)…"},
	{withA("-t^2 + a"), "t; -t^2 + a"},
	{withA("t + i*t^2"), "t; t^2"},
	{withA("polar(a, t, 0, 1)"), "…; s = tan(t/2)"},
	{withA("[[0, 0], [1, a]]"), "t; a*t; over 0 to 1"},
	{withA("bezier([0, 0], [1, a])"), "t; a*t; over 0 to 1"},
	{withA("offset(t, t^2, a)"), "t; t^2; offset a"},
	{withA("-y = sqrt(x^3 + a)"), "x^3 - y^2 + a = 0"},
	{withA("sqrt(2)*abs(y) = x + cos(a)"), "… = 0"},
	{Request{Curve: "[t, diff(z, t)]", Values: map[string]string{"z": "t^2"}}, "t; 2*t"},
	{Request{Curve: "[cos(t), sin(t)]", TRange: []string{"-pi", "-1"}}, "…; over -pi to -pi/3"},
	{Request{Curve: "[cosh(t), sinh(t)]", TRange: []string{"0", "2"}}, "…; over 1 to 739/100"},
}

func TestAdviceWorksWhenItIsFollowed(t *testing.T) {
	var messages []string
	for _, mistake := range mistakes {
		request := mistake.request
		for step := 0; ; step++ {
			_, err := Read(t.Context(), request, Limits{})
			refusal, refused := errors.AsType[*Error](err)
			if !refused && step > 0 {
				break
			}
			if !refused || step == 8 {
				t.Fatalf("%s, which has become %s, gives %v", mistake.request.Curve, request.Curve, err)
			}
			var advised bool
			if request, advised = follow(request, refusal); !advised {
				t.Fatalf("%s gets no advice: %v", request.Curve, err)
			}
			messages = append(messages, refusal.Message)
		}
		expectReading(t, request, mistake.want)
	}
	for _, format := range messageFormats(t) {
		pattern := regexp.MustCompile(`%[sdv]`).ReplaceAllString(strings.ReplaceAll(format, "%%", "%"), "…")
		given := func(message string) bool { return matches(message, "…"+pattern+"…") }
		if (strings.Contains(format, `write "`) || strings.Contains(format, "--set")) && !strings.Contains(format, "was taken for") && !slices.ContainsFunc(messages, given) {
			t.Errorf("no mistake leads to the advice %q", format)
		}
	}
}

func TestExamplesInMessagesAreRead(t *testing.T) {
	for _, format := range messageFormats(t) {
		if found := example.FindStringSubmatch(format); found != nil && !strings.Contains(found[1], "%") {
			text := found[1]
			if _, err := Read(t.Context(), Request{Curve: text}, Limits{}); err == nil {
				continue
			}
			if _, err := Read(t.Context(), Request{Curve: "[" + text + ", s]", Values: map[string]string{"s": "0*sin(t)"}}, Limits{}); err != nil {
				if _, err := Read(t.Context(), Request{Curve: "[" + text + ", t]"}, Limits{}); err != nil {
					t.Errorf("the example of %q gives %v", format, err)
				}
			}
		}
	}
}

// messageFormats lists the strings in the source of the package, but for the part that finds curves in files.
func messageFormats(t *testing.T) (formats []string) {
	t.Helper()
	for _, name := range strings.Fields(`angle argument bezier call curve derivative equation evaluate exponent famroot formula functions
		list literal number parametric range resolve root slips substitution symbols values wave`) {
		source, err := os.ReadFile(name + ".go")
		if err != nil {
			t.Fatal(err)
		}
		file, err := goparser.ParseFile(token.NewFileSet(), name, source, 0)
		if err != nil {
			t.Fatal(err)
		}
		ast.Inspect(file, func(n ast.Node) bool {
			if literal, ok := n.(*ast.BasicLit); ok && literal.Kind == token.STRING {
				text, _ := strconv.Unquote(literal.Value)
				formats = append(formats, text)
			}
			return true
		})
	}
	return formats
}
