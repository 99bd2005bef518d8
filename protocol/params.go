package protocol

import (
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"
)

var (
	familyFields = []string{
		"u", "v", "equation", "curve", "source", "pick", "parameter", "parameters", "variable", "coordinates", "values",
		"parameter_range", "t_range", "traced", "inflections", "compact",
	}
	commonFields = []string{"digits", "timeout_seconds", "progress_token"}

	emptyArray = regexp.MustCompile(`^\[\s*]$`)
)

// params are the members of a request's params. One that is null is nil.
type params map[string]json.RawMessage

// readParams refuses an unknown name: a misspelt range would change the answer in silence.
func readParams(request json.RawMessage, fields []string) (params, error) {
	var p params
	// Some clients send an empty array for no params.
	if json.Unmarshal(request, &p) != nil && !emptyArray.Match(request) {
		return nil, invalid("", "params must be an object with named members")
	}
	known := slices.Concat(fields, commonFields)
	unknown := slices.DeleteFunc(slices.Collect(maps.Keys(p)), func(name string) bool { return slices.Contains(known, name) })
	if len(unknown) > 0 {
		name := fmt.Sprintf("%.80s", slices.Min(unknown))
		return nil, invalid(name, "%q is not a parameter of this method, which takes %s", name, strings.Join(known, ", "))
	}
	for name, value := range p {
		if string(value) == "null" {
			p[name] = nil
		}
	}
	_, err := p.timeout()
	return p, err
}

// get decodes a parameter, if it is present.
func (p params) get(name string, into any) (present bool, err error) {
	present = p[name] != nil
	if present && json.Unmarshal(p[name], into) != nil {
		return true, invalid(name, "%s must be %s", name, typeInWords(into))
	}
	return present, nil
}

func typeInWords(target any) string {
	switch target.(type) {
	case *string:
		return "a string"
	case *bool:
		return "true or false"
	case *int:
		return "a whole number"
	case *float64:
		return "a number"
	case *[]string:
		return "an array of strings"
	case *map[string]string:
		return `an object of strings, such as {"R": "4"}`
	}
	return "of another type"
}

// pair returns nil for an absent parameter, and otherwise two strings.
func (p params) pair(name, example string) ([]string, error) {
	var pair []string
	if present, err := p.get(name, &pair); present && (err != nil || len(pair) != 2 || slices.Contains(pair, "")) {
		return nil, invalid(name, "%s must be two strings, such as %s", name, example)
	}
	return pair, nil
}

// timeout returns 0 if there is none.
func (p params) timeout() (time.Duration, error) {
	const century = 100 * 365 * 24 * 3600
	var seconds float64
	if present, err := p.get("timeout_seconds", &seconds); !present || err != nil {
		return 0, err
	}
	if seconds <= 0 {
		return 0, invalid("timeout_seconds", "the timeout must be a positive number of seconds")
	}
	return max(1, time.Duration(min(seconds, century)*float64(time.Second))), nil
}

// timeoutOf leaves any fault in the request for readParams to report.
func timeoutOf(request json.RawMessage) time.Duration {
	var given struct {
		Seconds json.RawMessage `json:"timeout_seconds"`
	}
	_ = json.Unmarshal(request, &given)
	timeout, _ := params{"timeout_seconds": given.Seconds}.timeout()
	return timeout
}
