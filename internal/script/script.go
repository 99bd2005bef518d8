package script

// Script is a file that has been read.
type Script struct {
	Dialect Dialect
	// Tokens counts the tokens read.
	Tokens int
	// Calls are the calls of famcrit and its siblings whose arguments are evaluated where they stand.
	Calls []Call
	// Plots are the curves that the file draws, and the calls of ours within loops and functions.
	Plots []Plot
	// Unsearched is where the search for plots was given up as too long, or nil.
	Unsearched *Token
	// Equations are the statements that are an equation and nothing else.
	Equations []*Binding
	// Pairs are those that are a list of two equations.
	Pairs []*Binding
	// Names are those that were given a value, in the order of their first.
	Names []string
	// Unclosed is the first bracket without a partner, or comment or string without an end.
	Unclosed *Token

	top *block
	// statements counts those of all blocks together.
	statements int
	// numbered says that the cell being read is one of a worksheet.
	numbered bool
	listed   map[string]bool
	// volatile names are assigned inside functions, which any of the invocations may have run.
	// The name "" stands for all names. The redeclared are at most made symbols there.
	volatile, redeclared map[string]int
	// foreign is the statement from which on the same text means other numbers.
	foreign *Binding
	// rings are the names of polynomial rings over the rationals.
	rings map[string]bool
	// drawers are the names of the user's functions that draw.
	drawers map[string]bool
	// freed names are symbols, whatever is assigned to them.
	freed map[string]*Binding
	// effort is how many more tokens the search for plots may look at.
	effort int
}

// effortPerToken allows for plots within some brackets, and for functions that draw and are called often.
const effortPerToken = 10

// Read follows the statements of a file. On an excess it follows those before it.
func Read(text string, dialect Dialect, bounds Bounds) (*Script, *Excess) {
	return ReadCells(text, []Cell{{End: len(text)}}, dialect, bounds)
}

// ReadCells is Read for the cells of a text, one after the other.
func ReadCells(text string, cells []Cell, dialect Dialect, bounds Bounds) (*Script, *Excess) {
	s := &Script{
		Dialect: dialect, listed: map[string]bool{}, volatile: map[string]int{}, redeclared: map[string]int{},
		rings: map[string]bool{}, drawers: map[string]bool{}, freed: map[string]*Binding{},
		effort: effortPerToken * min(bounds.Tokens, 1<<24),
	}
	s.top = &block{Script: s, bindings: map[key][]*Binding{}}
	lex := func(code string, start int) ([]Token, *Excess) {
		tokens, excess := Lex(code, dialect, Bounds{bounds.Tokens - s.Tokens, bounds.Nesting})
		s.Tokens += len(tokens)
		for i := range tokens {
			tokens[i].shift(start)
		}
		if excess != nil {
			excess.Token.shift(start)
		}
		return tokens, excess
	}
	for _, cell := range cells {
		code := text[cell.Start:cell.End]
		if s.numbered = cell.Number > 0; dialect == Maxima && !s.numbered {
			code = withoutOutput(code)
		}
		tokens, excess := lex(code, cell.Start)
		tokens, opener := untilRunaway(tokens, dialect, cell.End)
		if dialect == Maxima {
			s.top.readMaxima(tokens)
		} else {
			s.top.readSage(sageLines(tokens))
		}
		if opener != nil && excess == nil {
			tokens, excess = lex(openers.Replace(text[opener.Start:cell.End]), opener.Start)
			s.top.discard(tokens, opener)
		}
		if excess != nil {
			return s, excess
		}
	}
	return s, nil
}

// Detect tells the dialect of a file from the first statement that only one of them has.
func Detect(text string, bounds Bounds) Dialect {
	tokens, _ := Lex(withoutOutput(text), Sage, bounds)
	dialect := Maxima
	for _, line := range sageLines(tokens) {
		first, sign := line[0], Index(line, ":", ":=", "=")
		switch {
		case first.Kind == Name && (first.Text == "import" || first.Text == "def" || first.Text == "var" ||
			first.Text == "from" && mentions(line, importWord)), isSagePlot(line):
			return Sage
		case sign < 0 && Index(line, "==") < 0:
		case sign < 0, line[sign].Is("="):
			dialect = Sage
		case line[sign].Is(":=") || sign < len(line)-1 && !sageBlocks[first.Text] && (sign <= 1 || line[sign-1].Is("]")):
			return Maxima
		}
	}
	return dialect
}

// End is the state after the last statement.
func (s *Script) End() Scope { return Scope{s.top, s.statements + 1} }

// Last is End, or the state before the kill(all) with which a file tidies up after its last assignment.
func (s *Script) Last() Scope {
	end := s.End()
	for i := len(s.top.upheavals) - 1; i >= 0 && s.top.upheavals[i].index > s.top.lastAssignment; i-- {
		if s.top.upheavals[i].Opaque == "" {
			end = s.top.upheavals[i].Scope
		}
	}
	return end
}

// Free makes just these names symbols in every scope, whatever the file assigns to them.
func (s *Script) Free(names ...string) {
	clear(s.freed)
	for _, name := range names {
		s.freed[name] = &Binding{Symbol: name}
	}
}
