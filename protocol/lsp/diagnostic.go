package lsp

import (
	"slices"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/internal/wire"
)

const severityError = 1

type diagnostic struct {
	Range    textRange `json:"range"`
	Severity int       `json:"severity"`
	Code     string    `json:"code"`
	Source   string    `json:"source"`
	Message  string    `json:"message"`
}

// publish sends each fault once, though several calls may have met it.
func (r *revision) publish(conn *jsonrpc2.Conn, faults []diagnostic) {
	distinct := []diagnostic{}
	for _, fault := range faults {
		if !slices.Contains(distinct, fault) {
			distinct = append(distinct, fault)
		}
	}
	// It fails only when the editor has gone.
	_ = conn.Notify(r.lifetime, "textDocument/publishDiagnostics", map[string]any{"uri": r.uri, "version": r.version, "diagnostics": distinct})
}

// diagnose finds the place in the document of a fault in the query's request.
func (q *query) diagnose(fault wire.ErrorData, message string) diagnostic {
	start, end := q.call.Function.Start, q.call.Function.End
	if tokens := q.call.Options[fault.Field]; len(tokens) > 0 {
		start, end = tokens[0].Start, tokens[len(tokens)-1].End
	}
	if fault.Field == "source" && fault.Line > 1 { // The first is the header.
		start = advance(q.text, lineStart(q.text, fault.Line-2), fault.Column-1)
		end = advance(q.text, start, fault.Length)
	}
	return diagnostic{rangeAt(q.text, start, end), severityError, fault.Kind, "famcrit", message}
}
