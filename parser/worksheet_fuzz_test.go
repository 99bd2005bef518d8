package parser

import (
	"errors"
	"maps"
	"math/rand/v2"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
)

func sampleSheets() []string {
	sheets := slices.Concat(slices.Collect(maps.Values(maximaSheets))...)
	sheets = append(sheets, slices.Concat(slices.Collect(maps.Values(sageSheets))...)...)
	sheets = append(sheets, "famcrit([t, a*b*t^2], a, t_range = [0, 1], values = [b = 1], method = minimal, at = 1, coordinates = [p, q])",
		"fammap((t, a*t^2 + b*c), [a, b], ranges=((0, 1), (0, oo)), values=dict(c=1), traced=True, digits=5, variable=t)")
	slices.Sort(sheets)
	return sheets
}

// survive reads some cells in one of the formats. Whatever they hold, it must get a family or a refusal in words.
func survive(t *testing.T, text string, mode uint8, pick string) {
	defer func() {
		if cause := recover(); cause != nil {
			t.Fatalf("%q in mode %d, picking %q: %v\n%s", text, mode, pick, cause, debug.Stack())
		}
	}()
	request := Request{Pick: pick}
	request.Source = []func(string) string{wxm, wxmxContent, ipynb, strings.TrimSpace}[mode%4](text)
	if mode&4 != 0 {
		request.Parameter = "a"
	}
	_, err := Read(t.Context(), request, Limits{Tokens: 3000, Nesting: 30, Degree: 30, CoefficientBits: 1000})
	if refusal, ok := errors.AsType[*Error](err); err != nil && (!ok || refusal.Message == "" || strings.Contains(refusal.Message, "%!") && !strings.Contains(text+pick, "!")) {
		t.Fatalf("%q gave %#v", text, err)
	}
}

func TestMangledWorksheetsAreSurvived(t *testing.T) {
	word := regexp.MustCompile(`[\pL\d_%]+|\n *|:=|==|.`)
	sheets, random := sampleSheets(), rand.New(rand.NewPCG(1, 2))
	words := func() []string { return word.FindAllString(sheets[random.IntN(len(sheets))], -1) }
	// A stretch is mostly balanced, since code that is not is hardly looked at.
	stretch := func(words []string) (start, end int) {
		start = random.IntN(len(words))
		for depth, length := 0, random.IntN(4); start+end < len(words) && (depth > 0 || end < length); end++ {
			depth += strings.Count("([", words[start+end]) - strings.Count(")]", words[start+end])
		}
		return start, start + end
	}
	for range 3000 {
		mangled := slices.Concat(words(), []string{"\n--\n"}, words())
		for range 1 + random.IntN(3) {
			other := words()
			start, end := stretch(mangled)
			from, to := stretch(other)
			mangled = append(slices.Replace(mangled, start, end, other[from:to]...), " ")
		}
		survive(t, strings.Join(mangled, ""), uint8(random.IntN(8)), []string{"", "", "1", "2", "c"}[random.IntN(5)])
	}
}

func FuzzWorksheet(f *testing.F) {
	for _, text := range sampleSheets() {
		f.Add(text, uint8(0), "")
		f.Add(text, uint8(2), "")
	}
	f.Fuzz(survive)
}
