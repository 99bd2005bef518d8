package parser

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"famcrit/internal/worksheet"
)

// Decode gives the text of a file in UTF-8, UTF-16 or UTF-32, with or without a
// byte-order mark, or else in Windows-1252. Of a .wxmx file it gives the XML, up
// to 8 MiB. Either is fit for Input.Source. A refusal is an *Error.
func Decode(file []byte) (string, error) { return DecodeWithin(file, 8<<20) }

// DecodeWithin is Decode with a limit on the bytes that an archive may unpack to.
func DecodeWithin(file []byte, messageBytes int) (string, error) {
	if worksheet.IsArchive(file) {
		var err error
		if file, err = worksheet.Unpack(file, max(messageBytes, 0)); errors.Is(err, worksheet.ErrTooLarge) {
			return "", fieldSpan("source").overLimit("message_bytes", messageBytes, "the worksheet is too large when unpacked").err
		} else if err != nil {
			return "", fieldSpan("source").error(Syntax, "%v", err)
		}
	}
	e := encodingOf(file)
	if e == charmap.Windows1252 && bytes.ContainsFunc(file, betraysUTF8) {
		e = unicode.UTF8 // A stray byte, most likely in a comment, must not garble the rest.
	}
	decoded, err := e.NewDecoder().Bytes(file)
	d := &document{"source", strings.TrimLeft(string(decoded), "\ufeff")}
	if err != nil {
		return "", d.whole().error(Syntax, "the file cannot be decoded (%v); save it as UTF-8", err)
	}
	if zero := strings.IndexByte(d.text, 0); zero >= 0 {
		return "", span{d, zero, zero + 1}.error(Syntax, "the file is not plain text; give a .mac, .wxm, .wxmx, .sage or .ipynb file")
	}
	return d.text, nil
}

func encodingOf(file []byte) encoding.Encoding {
	// Without a mark, the zero bytes of ASCII characters give a wide encoding away.
	var zeros [4]int
	for i, b := range file {
		if b == 0 {
			zeros[i%4]++
		}
	}
	often := func(i int) bool { return zeros[i] > len(file)/8 }
	switch {
	case bytes.HasPrefix(file, []byte("\xff\xfe\x00\x00")), often(1) && often(2) && often(3):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(file, []byte("\x00\x00\xfe\xff")), often(0) && often(1) && often(2):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(file, []byte("\xff\xfe")), often(1) && often(3):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(file, []byte("\xfe\xff")), often(0) && often(2):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(file, []byte("\xef\xbb\xbf")), utf8.Valid(file):
		return unicode.UTF8
	}
	return charmap.Windows1252
}

// betraysUTF8 picks the Latin and Greek letters and the signs, whose bytes make no sense in Windows-1252.
func betraysUTF8(r rune) bool {
	return 0x80 <= r && r <= 0xff || 'Α' <= r && r <= 'ω' || 0x2000 <= r && r <= 0x22ff
}
