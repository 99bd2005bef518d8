package protocol

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

// free are the members whose values may change, though not their types: words for people, and drawings.
var free = []string{"version", "message", "notes", "content", "panels"}

// lacks returns the first place at which got does not contain want, or "".
func lacks(got, want any, path string, typesOnly bool) string {
	switch want := want.(type) {
	case map[string]any:
		members, _ := got.(map[string]any)
		for name, value := range want {
			if _, present := members[name]; !present {
				return path + "." + name + " is missing"
			}
			if place := lacks(members[name], value, path+"."+name, typesOnly || slices.Contains(free, name)); place != "" {
				return place
			}
		}
		return ""
	case []any:
		items, isArray := got.([]any)
		if !isArray || !typesOnly && len(items) != len(want) || len(items) == 0 && len(want) > 0 {
			break
		}
		for i := range min(len(items), len(want)) {
			if place := lacks(items[i], want[i], fmt.Sprint(path, ".", i), typesOnly); place != "" {
				return place
			}
		}
		return ""
	default:
		if got == want || typesOnly && fmt.Sprintf("%T", got) == fmt.Sprintf("%T", want) {
			return ""
		}
	}
	return fmt.Sprintf("%s is %v, not %v", path, got, want)
}

// The file has requests, each followed by the reply of the first release with any drawing cut short. Never rewrite it.
func TestRepliesContainThoseOfTheFirstRelease(t *testing.T) {
	file, err := os.ReadFile("testdata/release-1.0.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for exchange := range slices.Chunk(slices.Collect(strings.Lines(string(file))), 2) {
		var output strings.Builder
		if err := Serve(t.Context(), strings.NewReader(exchange[0]), &output, Limits{}); err != nil {
			t.Fatal(err)
		}
		if place := lacks(decoded(t, output.String()), decoded(t, exchange[1]), "reply", false); place != "" {
			t.Errorf("%s%s", exchange[0], place)
		}
	}
}

func decoded(t *testing.T, text string) (value any) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func TestContainmentAllowsOnlyAdditions(t *testing.T) {
	want := decoded(t, `{"a": [1, {"b": null}], "message": "x"}`)
	for got, contains := range map[string]bool{
		`{"a": [1, {"b": null, "c": 2}], "message": "y", "d": 3}`: true,
		`{"a": [2, {"b": null}], "message": "x"}`:                 false,
		`{"a": [1, {}], "message": "x"}`:                          false,
		`{"a": [1, {"b": null}, 1], "message": "x"}`:              false,
		`{"a": [1, {"b": null}], "message": 1}`:                   false,
	} {
		if place := lacks(decoded(t, got), want, "", false); (place == "") != contains {
			t.Errorf("%s: %q", got, place)
		}
	}
}
