package lsp

import (
	"context"
	"errors"
	"strings"

	"famcrit/internal/wire"
)

func (s *server) hover(ctx context.Context, p params) (any, error) {
	r, err := s.scannedRevision(ctx, p.TextDocument.URI)
	if r == nil {
		return nil, err
	}
	q := r.queryIn(textRange{p.Position, p.Position})
	if q == nil {
		return nil, nil
	}
	j := s.await(ctx, r, q)
	if j == nil {
		return nil, ctx.Err()
	}
	var text string
	switch failure, _ := errors.AsType[*wire.Error](j.err); {
	case j.err == nil && q.isMap:
		text = legend(j.answer.chart)
	case j.err == nil:
		text = story(j.answer.critical, q.call.Parameter != nil)
	case failure != nil && failure.Code == wire.CodeTimeout:
		text = "This family takes over a minute; run the call itself, or famcritd from a shell."
	default:
		text = "No answer: " + j.err.Error() + "."
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	contents := map[string]string{"kind": "markdown", "value": fenced(text)}
	if s.plainText {
		contents = map[string]string{"kind": "plaintext", "value": text}
	}
	return map[string]any{"contents": contents, "range": rangeAt(r.text, q.call.Function.Start, q.call.End)}, nil
}

// fenced makes a block of Markdown in which nothing that the user wrote can take effect.
func fenced(text string) string {
	fence := "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return fence + "text\n" + text + "\n" + fence
}
