package terminal

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"
	"unicode"

	"famcrit/internal/testkit/cases"
	"famcrit/internal/wire"
)

func famcritd(t *testing.T, stdin string, args ...string) (output string, status int) {
	var both strings.Builder
	status = Run(t.Context(), args, strings.NewReader(stdin), &both, &both)
	return both.String(), status
}

func TestEveryLimitIsRaisedByItsFlagOrTheEnvironment(t *testing.T) {
	limits := func(args ...string) map[string]int {
		var version wire.Version
		output, _ := famcritd(t, "", slices.Concat(args, []string{"version", "--json"})...)
		if err := json.Unmarshal([]byte(output), &version); err != nil || len(version.Limits) == 0 {
			t.Fatalf("%q: %s", args, output)
		}
		return version.Limits
	}
	for name, value := range limits() {
		t.Setenv("FAMCRIT_MAX_"+strings.ToUpper(name), fmt.Sprint(value+1))
		flag := "--max-" + strings.ReplaceAll(name, "_", "-")
		if limits()[name] != value+1 || limits(flag, fmt.Sprint(value+2))[name] != value+2 {
			t.Errorf("%s is not raised", name)
		}
	}
}

func TestEveryCommandHasHelpThatFitsAScreen(t *testing.T) {
	for _, c := range append([]command{server}, commands...) {
		output, status := famcritd(t, "", strings.Fields(c.name+" --help")...)
		if status != 0 || !strings.Contains(output, "Usage:\n  "+c.title()) || widest(output) > 100 {
			t.Errorf("%s: exit %d\n%s", c.title(), status, output)
		}
	}
}

func widest(text string) (n int) {
	for line := range strings.SplitSeq(text, "\n") {
		n = max(n, columns(line))
	}
	return n
}

func TestLargestTableOfThePaperStaysReadable(t *testing.T) {
	paper := cases.Load("paper")
	family := paper[slices.IndexFunc(paper, func(c cases.Case) bool { return c.Name == "family-09" })]
	output, _ := famcritd(t, "", "critical", family.U, family.V, family.Parameter)
	if !strings.Contains(output, "36 critical values") || !strings.Contains(output, "degree 64") || widest(output) > 160 {
		t.Errorf("%d columns:\n%s", widest(output), output)
	}
}

func TestBoundsTellNeighboursApart(t *testing.T) {
	var values []wire.Value
	for _, decimal := range []string{"-2.1291451774809308666", "1.0000000123456789012", "1.0000000323456789012",
		"2.0000000000000000001", "2.0000000000000000002", "3.0000000001234567890"} {
		values = append(values, wire.Value{Number: wire.Number{Decimal: decimal}})
	}
	if got := strings.Join(shortBounds(values), " "); got != "-2.12915 1.00000001 1.00000003 #4 #5 3.0" {
		t.Errorf("got %s", got)
	}
}

func TestUserTextCannotDriveTheTerminal(t *testing.T) {
	for _, hostile := range []string{"\x1b[2J", "\u009b2J", "\x9b2J", "\a", "\r", "\u202e", "\x7f"} {
		name := "a" + strings.Join(strings.Split(" "+hostile, ""), `\`)[1:]
		for _, args := range [][]string{
			{hostile}, {"critical", "--" + hostile}, {"critical", hostile}, {"critical", "-"}, {"install", hostile},
			{"critical", "t +" + hostile + ")", "t"}, {"critical", "t^2", "t^3", "--method", hostile},
			{"critical", "t^2", "t^3 - t*" + name}, {"critical", "t^2", "t^3 - t*" + name, "--json"},
			{"implicitize", "t^2", "t^3 - t*" + name},
		} {
			output, _ := famcritd(t, "/* "+hostile+" */ u: sqrt(t)$ v: t$", args...)
			if output == "" || strings.ContainsFunc(output, func(r rune) bool { return r != '\n' && !unicode.IsGraphic(r) }) ||
				strings.ToValidUTF8(output, "") != output {
				t.Errorf("%q: %q", args, output)
			}
		}
	}
}

func TestInertJSONKeepsItsMeaning(t *testing.T) {
	const text = "λ\x7f\u009b\u202e\U000E0001"
	encoded, _ := json.Marshal(text)
	var decoded string
	if err := json.Unmarshal([]byte(inert(string(encoded))), &decoded); err != nil || decoded != text {
		t.Errorf("got %q, %v", decoded, err)
	}
}

func TestProgressAppearsAfterASecondAndLeavesNoTrace(t *testing.T) {
	for wait, want := range map[time.Duration]string{
		990 * time.Millisecond:  "",
		1050 * time.Millisecond: "\r1 s  roots 3/7\r              \r",
	} {
		synctest.Test(t, func(t *testing.T) {
			var screen strings.Builder
			report, erase := showProgress(&screen)
			report("roots", 3, 7)
			time.Sleep(wait)
			erase()
			if screen.String() != want {
				t.Errorf("after %v: got %q, want %q", wait, screen.String(), want)
			}
		})
	}
}

func TestFailureToWriteIsAFailure(t *testing.T) {
	reader, full := io.Pipe()
	reader.CloseWithError(errors.New("no space left"))
	var stderr strings.Builder
	if status := Run(t.Context(), []string{"version"}, nil, full, &stderr); status != exitRefused || !strings.Contains(stderr.String(), "no space") {
		t.Errorf("exit %d: %s", status, stderr.String())
	}
}
