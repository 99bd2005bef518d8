package picture

import (
	"encoding/xml"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

// canvas collects SVG elements. Text from outside reaches it only through escape.
type canvas struct{ strings.Builder }

func (c *canvas) printf(format string, arguments ...any) { fmt.Fprintf(c, format, arguments...) }

// escape also replaces the characters that XML cannot hold.
func escape(s string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(s)) // A Builder does not fail.
	return escaped.String()
}

// px writes a length to a tenth of a pixel.
func px(length float64) string { return strconv.FormatFloat(float64(tenths(length))/10, 'f', -1, 64) }

func tenths(length float64) int { return int(math.Round(10 * length)) }

// text writes a line, with further attributes if there are any.
func (c *canvas) text(x, y float64, attributes, s string) {
	if s != "" {
		c.printf(`<text x="%s" y="%s"%s>%s</text>`, px(x), px(y), attributes, escape(s))
	}
}

// pathData writes lines in relative steps, which are shorter.
func pathData(lines [][]XY) string {
	var data strings.Builder
	for _, line := range lines {
		data.WriteString("M" + px(line[0][0]) + " " + px(line[0][1]) + "l")
		for i := 1; i < len(line); i++ {
			for axis := range 2 {
				writeStep(&data, tenths(line[i][axis])-tenths(line[i-1][axis]))
			}
		}
	}
	return data.String()
}

// writeStep writes so many tenths as " 1.5", "-.3" or " 2".
func writeStep(data *strings.Builder, step int) {
	separator := byte(' ')
	if step < 0 {
		separator, step = '-', -step
	}
	data.WriteByte(separator)
	if step >= 10 || step == 0 {
		data.WriteString(strconv.Itoa(step / 10))
	}
	if step%10 != 0 {
		data.WriteByte('.')
		data.WriteByte(byte('0' + step%10))
	}
}

// charWidth is a safe mean width of a character, in font sizes.
const charWidth = 0.56

func textWidth(s string, fontSize float64) float64 {
	return float64(utf8.RuneCountInString(s)) * charWidth * fontSize
}

var countedWord = regexp.MustCompile(`(?:\d+ )?\S+`)

// wrap breaks a sentence at spaces, so that its lines fit the width. A count stays with its noun.
func wrap(s string, fontSize, width float64) []string {
	var lines []string
	for _, word := range countedWord.FindAllString(s, -1) {
		if n := len(lines) - 1; n >= 0 && textWidth(lines[n]+" "+word, fontSize) <= width {
			lines[n] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// document wraps the canvas in an svg element, shown this many times its size.
func (c *canvas) document(width, height, zoom float64, title string) string {
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %s %s" role="img" aria-label="%s" `+
		`font-family="Helvetica,Arial,sans-serif" font-size="9.5" fill="#222"><rect width="100%%" height="100%%" fill="#fff"/>%s</svg>`,
		px(width*zoom), px(height*zoom), px(width), px(height), escape(title), c.String())
}
