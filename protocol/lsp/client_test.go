package lsp

import (
	"context"
	"encoding/json"
	"net"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/protocol"
)

// editor is a client of one server.
type editor struct {
	*testing.T
	conn      *jsonrpc2.Conn
	published chan publication
	shown     chan string
	ended     chan error
	uri       string
	version   int
}

type publication struct {
	Version     int
	Diagnostics []diagnostic
}

// connect starts a server; one with a nil service does the real mathematics.
func connect(t *testing.T, ask service) *editor {
	near, far := net.Pipe()
	e := &editor{T: t, published: make(chan publication, 100), shown: make(chan string, 10), ended: make(chan error, 1)}
	go func() {
		if ask == nil {
			e.ended <- Serve(t.Context(), far, far, protocol.DefaultLimits())
		} else {
			e.ended <- serve(t.Context(), far, far, protocol.DefaultLimits(), ask)
		}
	}()
	listen := func(_ context.Context, _ *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error) {
		var p publication
		if request.Method == "textDocument/publishDiagnostics" && json.Unmarshal(*request.Params, &p) == nil {
			e.published <- p
		}
		var document struct{ URI string }
		if request.Method == "window/showDocument" && json.Unmarshal(*request.Params, &document) == nil {
			e.shown <- document.URI
		}
		return nil, nil
	}
	e.conn = jsonrpc2.NewConn(t.Context(), jsonrpc2.NewBufferedStream(near, jsonrpc2.VSCodeObjectCodec{}), jsonrpc2.HandlerWithError(listen))
	t.Cleanup(func() { e.conn.Close() })
	return e
}

type object = map[string]any

func open(t *testing.T, ask service, uri, text string) *editor {
	e := connect(t, ask)
	e.uri = uri
	e.call("initialize", object{"capabilities": object{"window": object{"showDocument": object{"support": true}}}}, nil)
	e.notify("textDocument/didOpen", object{"textDocument": object{"uri": uri, "text": text, "version": 0}})
	return e
}

func (e *editor) call(method string, params, result any) {
	e.Helper()
	if err := e.conn.Call(e.Context(), method, params, result); err != nil {
		e.Fatalf("%s: %v", method, err)
	}
}

func (e *editor) notify(method string, params any) {
	e.Helper()
	if err := e.conn.Notify(e.Context(), method, params); err != nil {
		e.Fatalf("%s: %v", method, err)
	}
}

func (e *editor) change(change object) {
	e.version++
	e.notify("textDocument/didChange", object{"textDocument": object{"uri": e.uri, "version": e.version}, "contentChanges": []object{change}})
}

func (e *editor) hover(at position) string {
	e.Helper()
	var result struct{ Contents struct{ Value string } }
	e.call("textDocument/hover", object{"textDocument": object{"uri": e.uri}, "position": at}, &result)
	return result.Contents.Value
}

// diagnostics waits for the next publication about the present version.
func (e *editor) diagnostics() []diagnostic {
	e.Helper()
	for {
		if p := receive(e.T, e.published); p.Version == e.version {
			return p.Diagnostics
		}
	}
}

func receive[T any](t *testing.T, from <-chan T) T {
	t.Helper()
	select {
	case value := <-from:
		return value
	case <-time.After(time.Minute):
		t.Fatal("nothing came")
		panic("unreachable")
	}
}

// lastCall is the position of the last name in the text that starts with "fam".
func lastCall(text string) position { return positionAt(text, strings.LastIndex(text, "fam")) }

// underlined cuts a range within one line out of the text, as an editor would.
func underlined(text string, r textRange) string {
	line := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")[r.Start.Line]
	return string(utf16.Decode(utf16.Encode([]rune(line))[r.Start.Character:r.End.Character]))
}
