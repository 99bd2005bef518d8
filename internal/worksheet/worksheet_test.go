package worksheet

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"errors"
	"hash/crc32"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"

	"famcrit/internal/script"
)

const batch = `/* [wxMaxima batch file version 1] [ DO NOT EDIT BY HAND! ]*/
/* [ Created with wxMaxima version 24.02.1 ] */
/* [wxMaxima: title   start ]
Loops /* and "cusps
   [wxMaxima: title   end   ] */


/* [wxMaxima: comment start ]
A cell opens with /* [wxMaxima: input   start ] */ and */ u: 0$
   [wxMaxima: comment end   ] */

/* [wxMaxima: hide output   ] *//* [wxMaxima: input   start ] */
u: t^2$
w: "<&>";
/* [wxMaxima: input   end   ] */
/* [wxMaxima: question  start ] */
<math>Is a positive?</math>
/* [wxMaxima: question  end   ] */
/* [wxMaxima: answer  start ] */
u: 1;
/* [wxMaxima: answer  end   ] */
/* [wxMaxima: autoanswer    ] */
/* [wxMaxima: section start ]
Folded
   [wxMaxima: section end   ] */
/* [wxMaxima: fold    start ] */
/* [wxMaxima: input   start ] */

/* [wxMaxima: input   end   ] */
/* [wxMaxima: page break    ] *//* [wxMaxima: caption start ]
Figure 1
   [wxMaxima: caption end   ] */
/* [wxMaxima: image   start ]
png
iVBORw0KGgo//A==
   [wxMaxima: image   end   ] *//* [wxMaxima: input   start ] */
v: θ$
/* [wxMaxima: input   end   ] */
/* [wxMaxima: fold    end   ] */

/* Old versions of Maxima abort on loading files that end in a comment. */
"Created with wxMaxima 24.02.1"$
`

const content = `<?xml version="1.0" encoding="UTF-8"?>
<wxMaximaDocument version="1.5" zoom="100">
<cell type="title" sectioning_level="1"><editor type="title"><line>u: 0$</line></editor></cell>
<cell type="code" hide="true" question1="&lt;input&gt;" answer1="p;">
<input>
<editor type="input">
<line>u: t^2$</line>
<line>w: &quot;&lt;&amp;&gt;&quot;;</line>
</editor>
</input>
<output><mth><lbl>(u) </lbl><t>` + "\x1b" + `</t><img>image1.png</img></mth></output>
</cell>
<cell type="section"><editor type="section"><line>Folded</line></editor>
<fold><cell type="code"><input><editor type="input"><line/></editor></input></cell><cell type="pagebreak"/>
<cell type="code"><input><editor type="input"><line>v: &#952;$</line></editor></input></cell></fold></cell>
</wxMaximaDocument>`

const (
	version4 = `{"cells": [{"cell_type": "markdown", "source": ["u: 0$"]},
 {"cell_type": "code", "source": ["u: t^2$\n", "w: \"<&>\";"], "outputs": [{"data": {"text/plain": ["t^2"]}}]},
 {"cell_type": "raw", "source": "u: 0$"}, {"cell_type": "code", "source": "%%bash\nu=1"}, {"cell_type": "code", "source": "v: \u03b8$"}],
 "metadata": {"kernelspec": {"name": "maxima", "language": "maxima"}}, "nbformat": 4}`
	version2 = `{"metadata": {"name": "old"}, "nbformat": 2, "worksheets": [{"cells": [{"cell_type": "heading", "level": 1, "source": ["u: 0$"]},
 {"cell_type": "code", "input": ["u: t^2$", "w: \"<&>\";"]}, {"cell_type": "code", "input": []}, {"cell_type": "code", "input": ["v: θ$"]}]}]}`
)

func TestEachFormatGivesItsCodeCells(t *testing.T) {
	want := []string{"u: t^2$\nw: \"<&>\";", "", "v: θ$"}
	for text, dialect := range map[string]script.Dialect{batch: script.Maxima, content: script.Maxima, version4: script.Maxima, version2: script.Sage} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			sheet, fault := Open("\ufeff"+strings.ReplaceAll(text, "\n", lineEnd), 100)
			if sheet == nil {
				t.Fatalf("%.40q: %+v", text, fault)
			}
			var got []string
			for _, cell := range sheet.Cells {
				code := strings.ReplaceAll(strings.TrimSpace(sheet.Code[cell.Start:cell.End]), lineEnd, "\n")
				if cell.Number > 0 {
					got = append(got, code)
				} else if strings.Contains(code, "u:") {
					t.Errorf("%q was taken for code", code)
				}
			}
			if !slices.Equal(got, want) || sheet.Dialect != dialect {
				t.Errorf("%.40q: got %q in dialect %d", text, got, sheet.Dialect)
			}
			if place := script.PlaceOf(sheet.Code, sheet.Cells, strings.Index(sheet.Code, "<&>")); place != (script.Place{Cell: 1, Line: 2, Column: 5}) {
				t.Errorf("%.40q: the string is at %+v", text, place)
			}
		}
		if _, fault := Open(text, 2); fault == nil || !fault.Crowded {
			t.Errorf("%.40q: three cells passed for two", text)
		}
	}
}

func TestWhatIsNoWholeWorksheet(t *testing.T) {
	for text, want := range map[string]string{
		batch[:strings.Index(batch, "w: ")]: "cut short",
		content[:len(content)/2]:            "cut short",
		version4[:100]:                      "cut short",
		`{"cells": 3}`:                      "not in the form of a notebook",
		`{"cells": [], "metadata": {"kernelspec": {"language": "julia"}}}`: `is in "julia"`,
	} {
		if _, fault := Open(text, 100); fault == nil || !strings.Contains(fault.Message, want) {
			t.Errorf("%.40q: got %+v, want %s", text, fault, want)
		}
	}
	for _, text := range []string{"", "{a, b}; u: t$", "/* from [wxMaxima: 24] */ u: t$", "<"} {
		if sheet, fault := Open(text, 100); sheet != nil || fault != nil {
			t.Errorf("%q was taken for a worksheet", text)
		}
	}
}

// archive packs the XML between a type and a picture. The header says how it is packed, and may lie.
func archive(t testing.TB, header zip.FileHeader, packed []byte) []byte {
	var file bytes.Buffer
	w := zip.NewWriter(&file)
	mimetype, err1 := w.Create("mimetype")
	_, err2 := io.WriteString(mimetype, "text/x-wxmathml")
	header.CompressedSize64 = uint64(len(packed))
	xml, err3 := w.CreateRaw(&header)
	_, err4 := xml.Write(packed)
	_, err5 := w.Create("image2.png")
	if err := errors.Join(err1, err2, err3, err4, err5, w.Close()); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func deflate(t testing.TB, text string) []byte {
	var packed bytes.Buffer
	w, err := flate.NewWriter(&packed, flate.BestSpeed)
	_, written := io.WriteString(w, text)
	if err := errors.Join(err, written, w.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.Bytes()
}

func honest(method uint16) zip.FileHeader {
	return zip.FileHeader{Name: contentName, Method: method, CRC32: crc32.ChecksumIEEE([]byte(content)), UncompressedSize64: uint64(len(content))}
}

func TestUnpack(t *testing.T) {
	stored := archive(t, honest(zip.Store), []byte(content))
	for name, file := range map[string][]byte{
		"stored": stored, "deflated": archive(t, honest(zip.Deflate), deflate(t, content)),
		"cut short": stored[:len(stored)-100], "out of step": bytes.Replace(stored, []byte("image2.png"), []byte("image.png"), 1),
	} {
		if got, err := Unpack(file, len(content)); string(got) != content {
			t.Errorf("%s: got %.40q, %v", name, got, err)
		}
		if _, err := Unpack(file, len(content)-1); !errors.Is(err, ErrTooLarge) {
			t.Errorf("%s: over the limit, got %v", name, err)
		}
	}
	other := honest(zip.Store)
	other.Name = "word/document.xml"
	for want, file := range map[string][]byte{
		"damaged":      bytes.Replace(stored, []byte("t^2"), []byte("t^3"), 1),
		"no worksheet": archive(t, other, []byte(content)),
		"over 100000":  append([]byte(fileHeader), bytes.Repeat([]byte(directoryHeader), mostEntries+1)...),
	} {
		if _, err := Unpack(file, 1<<20); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAHugeWorksheetIsNotUnpacked(t *testing.T) {
	const size, limit = 32 << 20, 1 << 16
	packed := deflate(t, documentStart+strings.Repeat(" ", size))
	for _, declared := range []uint64{size, 1 << 40, limit} {
		file := archive(t, zip.FileHeader{Name: contentName, Method: zip.Deflate, UncompressedSize64: declared}, packed)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := Unpack(file, limit)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || errors.Is(err, ErrTooLarge) != (declared > limit) || used > size/8 {
			t.Errorf("declaring %d bytes: got %v after allocating %d", declared, err, used)
		}
	}
}

func FuzzOpen(f *testing.F) {
	for _, text := range []string{batch, content, version4, version2} {
		f.Add([]byte(text))
	}
	f.Add(archive(f, honest(zip.Store), []byte(content)))
	f.Add(archive(f, honest(zip.Deflate), deflate(f, content)))
	f.Fuzz(func(t *testing.T, file []byte) {
		const limit = 1 << 14
		if IsArchive(file) {
			if file, _ = Unpack(file, limit); len(file) > limit {
				t.Fatalf("unpacked %d bytes", len(file))
			}
		}
		sheet, fault := Open(string(file), 100)
		if fault != nil && fault.Offset > len(file) {
			t.Fatalf("%+v lies outside the file", fault)
		}
		for i, end := 0, 0; sheet != nil && i < len(sheet.Cells); i++ {
			cell := sheet.Cells[i]
			if cell.Start < end || cell.End < cell.Start || cell.End > len(sheet.Code) {
				t.Fatalf("the cells %v are out of order", sheet.Cells)
			}
			end = cell.End
		}
	})
}
