package protocol

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"famcrit/internal/wire"
)

func TestCompactAnswerSpellsOutToTheLongOne(t *testing.T) {
	// The name would mislead a search for indices that looked inside strings.
	const family = `"u": "t^2", "v": "t^3 - (k^3 - 3*k + 1)*(k^2 - 2)*t", "parameter": "k"`
	members := strings.ReplaceAll(family, "k", `polynomial\\\"\\:0\\,`)
	long, compact := answerTo[wire.Critical](t, "critical", members), answerTo[wire.Critical](t, "critical", members+`, "compact": true`)
	expectJSON(t, compact.Polynomials, `[["1","-3","0","1"],["-2","0","1"]]`)
	for i := range compact.Critical {
		if compact.Critical[i].Minpoly != nil {
			t.Errorf("value %d has a polynomial of its own", i)
		}
		compact.Critical[i].SpellOut(compact.Polynomials)
	}
	if compact.Polynomials = nil; len(long.Critical) != 5 || !reflect.DeepEqual(long, compact) {
		t.Errorf("got %+v and %+v", long, compact)
	}
	if text := answerTo[json.RawMessage](t, "critical", `"u": "t", "v": "t^2", "compact": true`); !strings.Contains(string(text), `"polynomials":[]`) {
		t.Errorf("an answer without values gave %s", text)
	}
}

func TestLongAnswerHoldsEachPolynomialOnce(t *testing.T) {
	text, err := answer(t.Context(), DefaultLimits(), "famcrit/critical", json.RawMessage("{"+cubicFamily+"}"))
	var copies []*byte
	for _, piece := range text {
		if string(piece) == `["-2","0","1"]` {
			copies = append(copies, &piece[0])
		}
	}
	if err != nil || len(copies) != 2 || copies[0] != copies[1] {
		t.Errorf("got %q, %v", text, err)
	}
}
