package script

var (
	// sliders take a name and its values before what they draw.
	sliders = Words(`with_slider with_slider_draw with_slider_draw_bare wxanimate wxanimate_draw`)
	// listMakers take them after it.
	listMakers = Words("makelist create_list")
)

func (s statement) searchMaximaGroup(tokens []Token, name string, inside []Token) {
	items := Items(inside)
	switch {
	case sliders[name] && len(items) > 2:
		s = s.enter(func(inner statement) { inner.sweep(PlainNames(items[0]), items[1]) })
		if name == "with_slider" || name == "wxanimate" {
			s.readPlot2d(tokens[0], items[2:])
		}
		s.search(inside)
	case listMakers[name] && len(items) > 2:
		s.enterListMaker(name, items).search(items[0])
	case name == "ev":
		s.searchEvaluation(items)
	case name == "block", name == "lambda", tokens[0].Is("(") && len(items) > 1:
		s.searchSequence(name, items)
	case !s.readMaximaPlot(tokens, items):
		s.search(inside)
	}
}

// enterListMaker binds the k of makelist(e, k, 1, 5), or the j and k of create_list(e, j, J, k, K).
func (s statement) enterListMaker(name string, arguments [][]Token) statement {
	return s.enter(func(inner statement) {
		for i := 1; i+1 < len(arguments) && (i == 1 || name == "create_list"); i++ {
			if counter := unquoted(arguments[i]); counter != nil && (i == 1 || s.scope.Variable(counter[0].Text) == nil) {
				inner.sweep([]string{counter[0].Text}, arguments[i+1])
			}
		}
	})
}

// searchEvaluation looks through "e, a = 1", where e is the family and a its parameter.
func (s statement) searchEvaluation(items [][]Token) {
	if len(items) > 1 {
		s = s.enter(func(inner statement) {
			for _, item := range items[1:] {
				for _, setting := range Items(Unwrap(item)) {
					if at(setting, 1).Is("=", ":") {
						inner.sweep(PlainNames(setting[:1]), setting[2:])
					}
				}
			}
		})
	}
	if len(items) > 0 {
		s.search(items[0])
	}
}

// searchSequence follows the statements of a block, of a lambda or of "(a, b)".
func (s statement) searchSequence(name string, steps [][]Token) {
	inner := s.enter(func(inner statement) {
		if name == "" || len(steps) < 2 || !at(steps[0], 0).Is("[") || Index(steps[0], ":") >= 0 {
			return
		}
		for _, item := range Items(Unwrap(steps[0])) {
			switch local, ok := localOf(item, ":"); {
			case !ok:
			case name == "lambda":
				inner.sweep([]string{local.Name}, nil)
			case local.Value == nil:
				inner.bind(key{local.Name, false}, Binding{Symbol: local.Name})
			default:
				inner.bind(key{local.Name, false}, Binding{Value: local.Value})
			}
		}
		steps = steps[1:]
	})
	for _, step := range steps {
		if len(step) > 0 && inner.afford(step) {
			inner.followMaxima(step)
		}
	}
}

// searchLoop looks through the body of a loop of Maxima.
func (s statement) searchLoop(head, body []Token) {
	s.enter(func(inner statement) {
		inner.allow(maximaEffects(body, nil))
		if loop := indexOfWord(head, "for"); loop >= 0 && at(head, loop+1).Kind == Name {
			inner.sweep([]string{head[loop+1].Text}, head[loop:])
		}
	}).search(body)
}
