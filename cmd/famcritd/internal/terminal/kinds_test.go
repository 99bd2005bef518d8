package terminal

import (
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"famcrit/internal/testkit/testbin"
)

// answered is what the output of each command must hold.
var answered = map[string]*regexp.Regexp{
	"critical":    regexp.MustCompile(`^A family of degree \d+ with |"critical":\[\{.*"polynomial":`),
	"shape":       regexp.MustCompile(`\ndegree \d+, \d+ component`),
	"check":       regexp.MustCompile(`\nproper +yes`),
	"implicitize": regexp.MustCompile(`^.*[xy].* = 0\n`),
	"map":         regexp.MustCompile(`^A map of a and b with \d+ region`),
	"lsp":         regexp.MustCompile(`(Critical values of a|Regions of a and b)`),
	"picture":     regexp.MustCompile(`(?s)<svg.*<path.*</svg>`),
}

func TestTableOfKinds(t *testing.T) {
	content, err := os.ReadFile(filepath.Join(testbin.Root(), "docs", "kinds.md"))
	if err != nil {
		t.Fatal(err)
	}
	lines := func(pattern string) [][]string {
		return regexp.MustCompile("(?m)^"+pattern+"$").FindAllStringSubmatch(string(content), -1)
	}
	curves, reasons := map[string]string{}, map[string]string{}
	for _, line := range lines("- (.*): `(.*)`") {
		curves[line[1]] = line[2]
	}
	for _, line := range lines(`(\d)\. (.*)`) {
		reasons["no ("+line[1]+")"] = line[2]
	}
	kinds, rows := strings.Split(lines(`\| \| (.*) \|`)[0][1], " | "), lines("\\| `(.*)`[^|]* \\| (.*?) \\|")
	if len(kinds) != len(curves) || len(rows) != len(lines(`\|.*`))-2 {
		t.Fatalf("%d of %d kinds and %d rows were read", len(kinds), len(curves), len(rows))
	}
	for _, row := range rows {
		for i, entry := range strings.Split(row[2], " | ") {
			t.Run(row[1]+"/"+kinds[i], func(t *testing.T) {
				output, status := try(t, kinds[i], curves[kinds[i]], strings.Fields(row[1]))
				if entry == "yes" {
					if status != 0 {
						t.Errorf("exit %d: %.500s", status, output)
					}
					return
				}
				quotes := regexp.MustCompile(`"(.*?)"`).FindAllStringSubmatch(reasons[entry], -1)
				if status != exitRefused || len(quotes) < 2 || slices.ContainsFunc(quotes, func(quote []string) bool {
					return !strings.Contains(strings.ToLower(output), strings.ToLower(quote[1]))
				}) {
					t.Errorf("exit %d: %.500s\nwant: %s", status, output, reasons[entry])
				}
			})
		}
	}
}

// try runs a row of the table on a curve, and checks that an answer has the right form.
func try(t *testing.T, kind, curve string, row []string) (output string, status int) {
	command, twoParameters, directory := row[0], slices.Contains(row, "b"), t.TempDir()
	low, high, to := "-1/2", "sqrt(2)", "1/2"
	switch kind {
	case "angle":
		low, high = "-pi/4", "pi/2"
	case "trigonometric":
		to = "2*pi/3"
	}
	args := []string{command, curve}
	for _, word := range row[1:] {
		if filepath.Ext(word) != "" {
			word = filepath.Join(directory, word)
		} else {
			word = strings.NewReplacer("LOW", low, "HIGH", high, "FROM", "0", "TO", to).Replace(word)
		}
		args = append(args, word)
	}
	switch {
	case command == "lsp" && twoParameters:
		output, status = famcritd(t, editorSession(directory, "fammap("+curve+", [a, b]);"), "lsp")
	case command == "lsp":
		output, status = famcritd(t, editorSession(directory, "famcrit("+curve+", a, values = [b = 1]);"), "lsp")
	case twoParameters:
		output, status = famcritd(t, "", args...)
	default:
		output, status = famcritd(t, "", append(args, "--set", "b=1")...)
	}
	if status != 0 {
		return output, status
	}
	drawn := slices.Contains(row, "-o")
	if !drawn && !answered[command].MatchString(output) {
		t.Errorf("the answer is %.500s", output)
	}
	if drawn || command == "lsp" {
		files, _ := filepath.Glob(filepath.Join(directory, "*"))
		if picture, err := os.ReadFile(strings.Join(files, "")); !answered["picture"].Match(picture) {
			t.Errorf("the picture is %.200s: %v\n%.500s", picture, err, output)
		}
	}
	return output, status
}

// editorSession opens a text, hovers over its start, and writes its picture. The end of input waits for both.
func editorSession(directory, text string) string {
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(filepath.Join(directory, "curve.mac")), "/")}
	quoted, _ := json.Marshal(text)
	return fmt.Sprintf(`{"jsonrpc":"2.0","id":1,"method":"initialize"}
{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"%[1]s","text":%[2]s}}}
{"jsonrpc":"2.0","id":2,"method":"textDocument/hover","params":{"textDocument":{"uri":"%[1]s"}}}
{"jsonrpc":"2.0","id":3,"method":"workspace/executeCommand","params":{"command":"famcrit.atlas","arguments":["%[1]s",null,"svg"]}}
`, uri.String(), quoted)
}
