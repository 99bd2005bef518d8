package terminal

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"famcrit/internal/wire"
	"famcrit/parser"
)

var (
	fileExtensions = []string{".mac", ".sage", ".wxm", ".wxmx", ".ipynb", ".py"}

	name = regexp.MustCompile(`^[\pL_][\pL\pN_]*$`)
	word = regexp.MustCompile(`%?[\pL_][\pL\pN_]*`)
	// curveMark is what a curve may have, but no single coordinate.
	curveMark = regexp.MustCompile(`=|^\s*\[|\b(polar|bezier|offset|vector)\s*\(`)
)

// readFamily reads a FILE, a CURVE or U V, and then the names of the parameters.
func (in *invocation) readFamily() error {
	rest := in.arguments
	switch {
	case in.flags.given("equation"):
		if len(rest) > 1 && !areParameters(rest) {
			return misuse("with --equation the only argument is the parameter; put the equation in quotes")
		}
	case len(rest) == 0:
		return misuse("give the family, as CURVE PARAMETER, as U V PARAMETER or as a FILE")
	case isFileName(rest[0]) && !areParameters(rest[1:]):
		return misuse("only the name of the parameter may follow a file")
	case isFileName(rest[0]), len(rest) == 1 && (exists(rest[0]) || !in.isCurve(rest[0], nil)):
		if err := in.readFile(rest[0]); err != nil {
			return err
		}
		rest = rest[1:]
	case areParameters(rest[1:]) && in.isCurve(rest[0], rest[1:]):
		in.params["curve"], rest = rest[0], rest[1:]
	case len(rest) > 3 && !areParameters(rest[2:]):
		return misuse("%d arguments are too many for U V PARAMETER; put each expression in quotes", len(rest))
	default:
		in.params["u"], in.params["v"], rest = rest[0], rest[1], rest[2:]
	}
	switch named, ok := in.params["parameter"]; {
	case len(rest) == 2:
		in.params["parameters"] = rest
	case len(rest) == 1 && ok && named != rest[0]:
		return misuse("the parameter is named twice, as %q and as %q", rest[0], named)
	case len(rest) == 1:
		in.params["parameter"] = rest[0]
	}
	return nil
}

func areParameters(words []string) bool {
	return len(words) <= 2 && !slices.ContainsFunc(words, func(w string) bool { return !name.MatchString(w) })
}

func isFileName(text string) bool {
	return text == "-" || slices.Contains(fileExtensions, strings.ToLower(filepath.Ext(text)))
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// isCurve tells a curve in one piece from a coordinate U. Only names follow it, of which
// the first could be V.
func (in *invocation) isCurve(text string, names []string) bool {
	words := word.FindAllString(text, -1)
	free := func(symbol string) bool {
		return slices.Contains(words, symbol) && !slices.Contains(names, symbol) && symbol != in.text("parameter") && symbol != in.text("variable")
	}
	x, y := "x", "y"
	if coordinates, _ := in.params["coordinates"].([]string); coordinates != nil {
		x, y = coordinates[0], coordinates[1]
	}
	return curveMark.MatchString(text) || len(items(text)) > 1 || free("%i") || free("I") || free(x) && free(y)
}

func (in *invocation) readFile(path string) error {
	source := in.stdin
	in.file = "standard input"
	if path != "-" {
		file, err := os.Open(path)
		if os.IsNotExist(err) && strings.ContainsAny(path, "^*") {
			return misuse("there is no file %q; an expression needs a second one, as in U V, or an equals sign", path)
		}
		if err != nil {
			return err
		}
		defer file.Close()
		source, in.file = file, path
	}
	content, err := io.ReadAll(io.LimitReader(source, min(int64(in.limits.MessageBytes), math.MaxInt64-1)+1))
	if err != nil {
		return err
	}
	if len(content) > in.limits.MessageBytes {
		return fmt.Errorf("%s is over the limit of %d bytes; --max-message-bytes raises it", in.file, in.limits.MessageBytes)
	}
	in.params["source"], err = parser.DecodeWithin(content, in.limits.MessageBytes)
	if refusal, ok := errors.AsType[*parser.Error](err); ok {
		return fmt.Errorf("%s%s", in.place(wire.ErrorData{Field: refusal.Field, Line: refusal.Line, Column: refusal.Column}), refusal.Message)
	}
	return err
}
