package lsp

import (
	"errors"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"famcrit/internal/script"
	"famcrit/parser"
	"famcrit/protocol"
)

func seeds() []string {
	return slices.Concat(slices.Sorted(maps.Keys(answered)), slices.Sorted(maps.Keys(faulty)), passedOver)
}

func checkScan(t *testing.T, text string) {
	limits := protocol.Limits{Tokens: 2000, Nesting: 50, Degree: 30, CoefficientBits: 1000}
	for _, dialect := range []script.Dialect{script.Maxima, script.Sage} {
		for _, q := range findQueries(t.Context(), text, dialect, limits) {
			if offsetAt(text, positionAt(text, q.call.End)) != q.call.End {
				t.Errorf("%q: the offset %d does not survive as a position", text, q.call.End)
			}
			if q.fault == nil {
				continue
			}
			if start, end := offsetAt(text, q.fault.Range.Start), offsetAt(text, q.fault.Range.End); start > end || end > q.call.End {
				t.Errorf("%q: the fault %+v is not in or above its call", text, q.fault)
			}
		}
	}
}

func FuzzScanner(f *testing.F) {
	for _, text := range seeds() {
		f.Add(text)
	}
	// JSON delivers only valid UTF-8.
	f.Fuzz(func(t *testing.T, text string) { checkScan(t, strings.ToValidUTF8(text, "\ufffd")) })
}

var word = regexp.MustCompile(`(?s)\w+|.`)

// TestMangledFilesAreSurvived moves whole words about, which a fuzzer of bytes seldom does.
func TestMangledFilesAreSurvived(t *testing.T) {
	var files [][]string
	for _, text := range seeds() {
		files = append(files, word.FindAllString(text, -1))
	}
	random := rand.New(rand.NewPCG(4, 4))
	for range 3000 {
		words := slices.Clone(files[random.IntN(len(files))])
		for range 1 + random.IntN(4) {
			other, i := files[random.IntN(len(files))], random.IntN(len(words))
			j := random.IntN(len(other))
			words[i] = []string{"", words[i]}[random.IntN(2)] + strings.Join(other[j:min(len(other), j+random.IntN(3))], "")
		}
		text := strings.Join(words, "")
		checkScan(t, text)
		if _, err := parser.Parse(t.Context(), parser.Input{Source: text}, parser.Limits{Tokens: 2000}); err != nil {
			if _, refused := errors.AsType[*parser.Error](err); !refused {
				t.Errorf("%q gave %v", text, err)
			}
		}
	}
}
