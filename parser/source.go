package parser

import (
	"errors"
	"fmt"
	"strings"

	"famcrit/internal/script"
	"famcrit/internal/worksheet"
)

// sourceFile is what a reader knows of its file.
type sourceFile struct {
	request Request
	cells   []script.Cell
	// packed says that the code was taken out of XML or JSON.
	packed bool
	// freed are the names whose values in the file are set aside.
	freed []string
	// parsed holds syntax trees by their first offset and their number of tokens.
	parsed map[[2]int]*equation
	// fixed are the names with a constant value that have been read.
	fixed []namedNumber
	// trying is the reader for trials, in which isAside is set.
	trying  *reader
	isAside bool
}

type namedNumber struct {
	name  string
	value *node
}

// readSource follows the statements of a plain file, or of the cells of a worksheet.
func (r *reader) readSource(request Request) *script.Script {
	r.request, r.source, r.parsed = request, &document{"source", request.Source}, map[[2]int]*equation{}
	sheet, fault := worksheet.Open(request.Source, r.limits.Tokens)
	switch {
	case fault != nil && fault.Crowded:
		panic(r.source.whole().overLimit("tokens", r.limits.Tokens, "the worksheet has too many cells"))
	case fault != nil:
		panic(span{r.source, fault.Offset, fault.Offset}.refusal(Syntax, "%s", fault.Message))
	case sheet == nil:
		sheet = &worksheet.Sheet{Code: request.Source, Cells: []script.Cell{{End: len(request.Source)}}, Dialect: script.Detect(request.Source, r.bounds())}
	}
	r.source.text, r.cells, r.dialect, r.packed = sheet.Code, sheet.Cells, sheet.Dialect, sheet.Code != request.Source
	file, excess := script.ReadCells(sheet.Code, sheet.Cells, sheet.Dialect, r.bounds())
	r.countTokens(r.source, file.Tokens, excess)

	for name := range request.Values {
		r.freed = append(r.freed, name)
	}
	if request.U+request.V+request.Equation+request.Curve == "" {
		r.freeNamed(file.Last())
	} else if r.checkForeign(file.End()); request.Pick != "" {
		panic(fieldSpan("pick").refusal(Syntax, "either pick a curve of the file or give one, but not both"))
	}
	file.Free(r.freed...)
	return file
}

// freeNamed sets aside the values of the names that the request gives, unless one just stands for a symbol.
func (r *reader) freeNamed(scope script.Scope) {
	for _, name := range append([]string{r.request.Parameter, r.request.Variable, r.request.X, r.request.Y}, r.request.Parameters...) {
		name = strings.TrimSpace(name)
		var value *node
		b := scope.Variable(name)
		isAlias := b != nil && len(b.Value) == 1 && r.onTrial(func(r *reader) { value = r.valueOf(name, b, &question{scope: scope}) }) &&
			value.op == opSymbol && r.meaning(value) == ""
		if !isAlias && name != "" {
			r.freed = append(r.freed, name)
		}
	}
}

func (r *reader) checkForeign(scope script.Scope) {
	if foreign := scope.Foreign(); foreign != nil {
		panic(r.statementOf(foreign).notFollowed(Syntax, "this statement %s, which cannot be followed", foreign.Opaque))
	}
}

// place words an offset of the file as "line 3" or "code cell 2, line 3".
func (r *reader) place(offset int) string {
	if r.isAside {
		return "" // Nobody reads it, and counting lines takes time.
	}
	place := script.PlaceOf(r.source.text, r.cells, offset)
	if place.Cell == 0 {
		return fmt.Sprintf("line %d", place.Line)
	}
	return fmt.Sprintf("code cell %d, line %d", place.Cell, place.Line)
}

// where is the place with its preposition.
func (r *reader) where(offset int) string {
	place := r.place(offset)
	if strings.HasPrefix(place, "line") {
		return "on " + place
	}
	return "in " + place
}

// placeInCell moves the place of a refusal from the code of a worksheet to its cell.
func (r *reader) placeInCell(err error) error {
	e, ok := errors.AsType[*Error](err)
	if !ok || r == nil || len(r.cells) == 0 || e.Field != "source" || e.Line == 0 {
		return err
	}
	start, line := script.LineAt(r.source.text, e.Line)
	if place := script.PlaceOf(r.source.text, r.cells, start); place.Cell > 0 {
		e.Cell, e.Line, e.Excerpt = place.Cell, place.Line, line
	}
	return err
}
