//go:build linux

package maxima_test

import (
	"fmt"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"famcrit/internal/testkit/testbin"
)

// hostileName would run a command in gnuplot, or close a string there, if it were not quoted.
const hostileName = "λ`touch hacked`\"';system 'touch hacked';@GNUTERM\\<script>"

func maximaSymbol(name string) string {
	var symbol strings.Builder
	for _, r := range name {
		if r < 'a' || r == '`' {
			symbol.WriteByte('\\')
		}
		symbol.WriteRune(r)
	}
	return symbol.String()
}

func (w *workplace) checkUnhacked(t *testing.T) {
	t.Helper()
	if _, err := os.Stat(filepath.Join(w.directory, "hacked")); err == nil {
		t.Error("a name was run as a command")
	}
}

func colours(t *testing.T, path string) map[color.NRGBA]bool {
	picture, err := png.Decode(strings.NewReader(readFile(t, path)))
	check(t, err)
	found := map[color.NRGBA]bool{}
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			found[color.NRGBAModel.Convert(picture.At(x, y)).(color.NRGBA)] = true
		}
	}
	return found
}

func TestPlotWritesFiles(t *testing.T) {
	testbin.Require(t, "gnuplot")
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		s := w.load(t, maxima)
		s.expect("p: "+maximaSymbol(hostileName)+"$ obase: 16$ fpprintprec: 2$", "")
		const stem = "a; touch hacked; `touch hacked` 'é'."
		for format, signature := range map[string]string{"svg": "<svg", "html": "<html", "png": "PNG", "pdf": "%PDF"} {
			path := filepath.Join(w.directory, stem+format)
			s.expect(fmt.Sprintf(`famplot(t^2, t^3 - p*t, p, file = "%s");`, stem+format), `"`+stem+format+`"`)
			content := readFile(t, path)
			if !strings.Contains(content, signature) {
				t.Errorf("the %s file lacks %s", format, signature)
			}
			if format == "svg" && !strings.Contains(content, "GNUTERM") {
				t.Error("the SVG file lacks the name of the parameter")
			}
		}
		for _, file := range []string{"|touch hacked #.png", "./|touch hacked #.svg"} {
			s.expect(`famplot(t, t^2, file = "`+file+`");`, "famplot: the name of the file must not hold | ...")
		}
		w.checkUnhacked(t)

		cusp, isolated := color.NRGBA{0xD5, 0x5E, 0x00, 0xFF}, color.NRGBA{0x00, 0x9E, 0x73, 0xFF}
		if sheet := colours(t, filepath.Join(w.directory, stem+"png")); !sheet[cusp] || !sheet[isolated] {
			t.Error("the sheet lacks the cusp or the isolated point")
		}
		s.expect(`famplot(t^2, t^3 - d*t, d, at = 0, file = "one.png")$`, "")
		if one := colours(t, filepath.Join(w.directory, "one.png")); !one[cusp] || one[isolated] {
			t.Error("the member at 0 should have a cusp and nothing else")
		}
	})
}

func TestPlotShowsInMaximasGnuplot(t *testing.T) {
	testbin.Require(t, "gnuplot")
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		w.setenv("GNUTERM", "dumb")
		w.script(t, "plotter", "gnuplot > drawing 2>&1; mv drawing drawn")
		s := w.load(t, maxima)
		s.expect(`gnuplot_command: "./plotter"$ p: `+maximaSymbol("`touch hacked`")+"$", "")
		s.expect(`famplot(t^2, t^3 - p*t, p); famplot(t, t^2/d, d); gnuplot_close()$`, "done done")
		drawn := filepath.Join(w.directory, "drawn")
		eventually(t, "gnuplot ends", func() bool { _, err := os.Stat(drawn); return err == nil })
		screen := readFile(t, drawn)
		for _, want := range []string{"hacked\\` = 0", "1 cusp", "1 node", "1 isolated point", "undefined"} {
			if !strings.Contains(screen, want) {
				t.Errorf("the screen lacks %q:\n%s", want, screen)
			}
		}
		w.checkUnhacked(t)
	})
}
