package worksheet

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"famcrit/internal/script"
)

// notebook has the fields of versions 2 to 4 of the format that matter. Outputs are never decoded.
type notebook struct {
	Cells codeCells
	// Before version 4 the cells were those of a worksheet, of which there was one.
	Worksheets [1]struct{ Cells codeCells }
	Metadata   struct {
		Kernel struct{ Name, Language string } `json:"kernelspec"`
	}
}

// codeCells keeps nothing of a list of cells but their code.
type codeCells []string

func (c *codeCells) UnmarshalJSON(data []byte) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	if open, err := decoder.Token(); open != json.Delim('[') {
		return errors.Join(errors.New("the cells are no list"), err)
	}
	for decoder.More() {
		var cell struct {
			Type string `json:"cell_type"`
			// Source was named Input before version 4.
			Source, Input lines
		}
		if err := decoder.Decode(&cell); err != nil || cell.Type == "" {
			return errors.Join(errors.New("a cell has no type"), err)
		}
		if cell.Type == "code" {
			*c = append(*c, string(cmp.Or(cell.Source, cell.Input)))
		}
	}
	return nil
}

// lines is a string, or a list of strings to be joined.
type lines string

func (l *lines) UnmarshalJSON(data []byte) error {
	if data[0] != '[' {
		return json.Unmarshal(data, (*string)(l))
	}
	var list []string
	err := json.Unmarshal(data, &list)
	// Version 2 leaves out the line ends.
	separator := "\n"
	if len(list) > 0 && strings.ContainsAny(list[0], "\r\n") {
		separator = ""
	}
	*l = lines(strings.Join(list, separator))
	return err
}

func isNotebook(text string) bool {
	return strings.Contains(text, `"cells"`) || strings.Contains(text, `"nbformat"`)
}

func openNotebook(text string, start, mostCells int) (*Sheet, *Fault) {
	if strings.Count(text, `"cell_type"`) > mostCells {
		return nil, crowded()
	}
	var book notebook
	if err := json.Unmarshal([]byte(strings.TrimRight(text[start:], "\x1a\ufeff \t\r\n")), &book); err != nil {
		fault := &Fault{Offset: -1, Message: "the file is JSON, but not in the form of a notebook; save it again from Jupyter"}
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			fault.Offset, fault.Message = start+max(0, int(syntax.Offset)-1), "the notebook is damaged or cut short here: "+err.Error()
		}
		return nil, fault
	}
	dialect := script.Sage
	switch language := strings.ToLower(cmp.Or(book.Metadata.Kernel.Language, book.Metadata.Kernel.Name, "sage")); {
	case strings.Contains(language, "maxima"):
		dialect = script.Maxima
	case book.Metadata.Kernel.Language != "" && !strings.Contains(language, "sage") && !strings.Contains(language, "python"):
		return nil, &Fault{Offset: -1, Message: fmt.Sprintf("the notebook is in %.30q; only those of Sage and Maxima are read", language)}
	}
	var cells joiner
	for _, code := range append(book.Cells, book.Worksheets[0].Cells...) {
		cells.add(withoutCellMagic(code))
	}
	return cells.sheet(dialect), nil
}

// transparentMagics run the rest of their cell as it stands.
var transparentMagics = script.Words("time capture prun debug sage")

// withoutCellMagic leaves nothing of a cell that "%%bash" or its like hands to another program.
func withoutCellMagic(code string) string {
	magic, found := strings.CutPrefix(strings.TrimSpace(code), "%%")
	if end := strings.IndexAny(magic, " \t\r\n"); found && end > 0 && !transparentMagics[magic[:end]] {
		return ""
	}
	return code
}
