package parser

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// These guess which product a name such as ct or acost was meant for.

func isLetter(name string) bool {
	letter, size := utf8.DecodeRuneInString(name)
	return size == len(name) && unicode.IsLetter(letter)
}

// splitName writes a name with its operators, as c*t or a*cos(t), or gives "" if it is no product
// of known names and single letters. It counts the letters that are not known.
func (r *reader) splitName(name string, known []string) (product string, strangers int) {
	const longest = 12
	if len(name) > longest || r.named[name] || isUnary(canonical(name)) || constants[name] != "" {
		return "", 0
	}
	known = slices.AppendSeq(slices.Clone(known), maps.Keys(r.named))
	known = slices.DeleteFunc(known, func(k string) bool { return k == name || k == "" })
	slices.SortFunc(known, func(a, b string) int { return len(b) - len(a) })
	var factors []string
	for rest := name; rest != ""; {
		function := slices.IndexFunc(commonFunctions, func(f string) bool {
			argument, found := strings.CutPrefix(rest, f)
			return found && slices.Contains(known, argument)
		})
		if function >= 0 {
			f := commonFunctions[function]
			return strings.Join(append(factors, f+"("+rest[len(f):]+")"), "*"), strangers
		}
		_, size := utf8.DecodeRuneInString(rest)
		if i := slices.IndexFunc(known, func(k string) bool { return strings.HasPrefix(rest, k) }); i >= 0 {
			size = len(known[i])
		} else if strangers++; !isLetter(rest[:size]) {
			return "", 0
		}
		factors, rest = append(factors, rest[:size]), rest[size:]
	}
	if len(factors) < 2 {
		return "", 0
	}
	return strings.Join(factors, "*"), strangers
}

var commonFunctions = []string{"sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "sqrt"}

// asProduct is splitName for a name with at most one unknown letter, which would be the parameter.
func (r *reader) asProduct(name string, known ...string) string {
	if product, strangers := r.splitName(name, known); strangers <= 1 {
		return product
	}
	return ""
}

// asProductWithFunction gives b*cos for bcos, if b is or can be a symbol of the family, and else "".
func (r *reader) asProductWithFunction(name string) string {
	for _, f := range commonFunctions {
		if factor, found := strings.CutSuffix(name, f); found && (r.named[factor] || factor == "t" || isLetter(factor) && len(r.named) == 0) {
			return factor + "*" + f
		}
	}
	return ""
}
