//go:build linux

package maxima_test

import (
	"fmt"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"regexp"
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

var cuspColour, isolatedColour = color.NRGBA{0xD5, 0x5E, 0x00, 0xFF}, color.NRGBA{0x00, 0x9E, 0x73, 0xFF}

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

		if sheet := colours(t, filepath.Join(w.directory, stem+"png")); !sheet[cuspColour] || !sheet[isolatedColour] {
			t.Error("the sheet lacks the cusp or the isolated point")
		}
		s.expect(`famplot(t^2, t^3 - d*t, d, at = 0, file = "one.png")$`, "")
		if one := colours(t, filepath.Join(w.directory, "one.png")); !one[cuspColour] || one[isolatedColour] {
			t.Error("the member at 0 should have a cusp and nothing else")
		}
		for call, want := range map[string]color.NRGBA{
			"y^2 = x^3 + a*x^2, a":                  isolatedColour,
			"[t, t^3], inflections = true":          {0xC9, 0x85, 0x00, 0xFF},
			"offset([t, t^2], 1), t_range = [0, 1]": {0xA9, 0xC4, 0xD8, 0xFF},
			"[t^2, t^3 - (a - b^2)*t], [a, b]":      isolatedColour,
		} {
			s.expect(`famplot(`+call+`, file = "kind.png")$`, "")
			if !colours(t, filepath.Join(w.directory, "kind.png"))[want] {
				t.Errorf("the picture of %s lacks the colour %v", call, want)
			}
		}
	})
}

func TestPlotWithoutAWindowIsDrawnInCharacters(t *testing.T) {
	testbin.Require(t, "gnuplot")
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		s := w.load(t, maxima)
		s.expect(`maxima_tempdir: "."$ p: `+maximaSymbol("`touch hacked`")+"$", "")
		screen := s.eval(`famplot(t^2, t^3 - p*t, p); famplot(t, t^2/d, d)$`)
		for _, want := range []string{"hacked\\` = 0", "1 cusp", "1 node", "1 isolated point", "***", "undefined", "drew in characters", "done"} {
			if !strings.Contains(screen, want) {
				t.Errorf("the screen lacks %q:\n%s", want, screen)
			}
		}
		if left, _ := filepath.Glob(filepath.Join(w.directory, "famcrit-*")); left != nil {
			t.Errorf("these were left behind: %v", left)
		}
		w.checkUnhacked(t)
	})
}

// The plotters stand in for builds of gnuplot that this machine lacks.
func TestPlotIsDoneOnlyIfGnuplotDrew(t *testing.T) {
	testbin.Require(t, "gnuplot")
	const (
		remedy = `; file = "name.svg" writes the picture without gnuplot.`
		// x11 is gnuplot with a default terminal x11, whose window is a file.
		x11 = `sed -u -e "s/(GPVAL_TERM)/'x11'/" -e "s/terminal x11.*/terminal pngcairo; set output 'window.png'/" | gnuplot`
	)
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		w.setenv("DISPLAY", "the stand-in")
		s := w.load(t, maxima)
		s.expect(`gnuplot_command: "./plotter"$`, "")
		for _, c := range []struct{ plotter, option, want string }{
			{`gnuplot 2>&1 | sed 's/$/\r/'`, `, file = "crlf.png"`, `"crlf.png"`},
			{`sed -u s/pngcairo/absent/ | gnuplot`, `, file = "no.png"`, "famplot: gnuplot could not write no.png (it said: unknown or ambiguous terminal ..."},
			{`sed -u s/^plot/plod/ | gnuplot`, `, file = "no.png"`, "famplot: gnuplot could not write no.png (it said: invalid command) ..."},
			{`echo no libcairo; exit 1`, "", "famplot: gnuplot could not start (it said: no libcairo)" + remedy},
			{`echo unable to open display; ` + x11, "", "famplot: gnuplot could not open a window (it said: unable to open display)" + remedy},
			{x11, "", "done"},
		} {
			w.script(t, "plotter", c.plotter)
			s.expect(`famplot(t^2, t^3`+c.option+`);`, c.want)
		}
		if !colours(t, filepath.Join(w.directory, "window.png"))[cuspColour] {
			t.Error("the window lacks the cusp")
		}
	})
}

func TestDrawAndFamcritLeaveEachOtherAlone(t *testing.T) {
	testbin.Require(t, "gnuplot")
	t.Parallel()
	// Debian's other builds lack draw.
	maxima, given := lisps()["given"]
	if !given {
		maxima = lisps()["gcl"]
	}
	s := newWorkplace(t).load(t, maxima)
	// These are draw, which would take GCL minutes to compile.
	s.eval(`load("grcommon.lisp")$ load("gnuplot.lisp")$`)
	s.expect(`famcrit(polar(1 + a*cos(t)), a);`, "[-1,0,1]")
	s.expect(`draw2d(polar(1, t, 0, 6), terminal = svg, file_name = "./drawn")$ stringp(file_search("drawn.svg"));`, "true")
}

// wxMaxima gives wxxmltag a printer, and replaces Maxima's display with its own.
func TestPlotIsInlineInWxMaxima(t *testing.T) {
	testbin.Require(t, "gnuplot")
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		w := newWorkplace(t)
		check(t, os.Mkdir(filepath.Join(w.directory, "R&D"), 0o755))
		s := w.load(t, maxima)
		s.eval(`:lisp-quiet (setf (get 'wxxmltag 'wxxml) 'wxxml-tag *alt-display2d* (lambda (x) (format t "~s~%" (cdaddr x))))`)
		output := s.eval(`display2d: true$ maxima_tempdir: "R&D"$ famplot(t^2, t^3 - d*t, d)$`)
		tag := regexp.MustCompile(`\("R&amp;D/(.*\.png)" "img"\)`).FindStringSubmatch(output)
		if tag == nil || !colours(t, filepath.Join(w.directory, "R&D", tag[1]))[cuspColour] {
			t.Errorf("no picture of a cusp is in: %s", output)
		}
	})
}
