// Package lsp is a language server for Maxima and Sage files. It answers the
// calls of famcrit that it finds in them, and never runs their code.
package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"strings"
	"sync"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/internal/wire"
	"famcrit/protocol"
	"famcrit/protocol/internal/rpc"
)

// Serve talks to one editor until it says exit or closes its end. It fails if
// exit comes before shutdown. Every field of limits must be set.
func Serve(ctx context.Context, in io.Reader, out io.Writer, limits protocol.Limits) error {
	return serve(ctx, in, out, limits, func(ctx context.Context, method string, params, result any) error {
		return protocol.Call(ctx, limits, method, params, result)
	})
}

// service answers one request of the daemon's protocol.
type service func(ctx context.Context, method string, params, result any) error

func serve(ctx context.Context, in io.Reader, out io.Writer, limits protocol.Limits, ask service) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	s := &server{limits: limits, ask: ask, documents: map[string]*revision{}}
	err := rpc.Server{
		Handle:       s.handle,
		Admit:        s.admit,
		Inline:       func(method string) bool { return method == "initialize" || method == "shutdown" },
		MessageBytes: limits.MessageBytes,
		Running:      limits.Running,
		Queued:       limits.Queued,
	}.Serve(ctx, in, out)
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.exited && !s.shutDown {
		return errors.New("the editor sent exit before shutdown")
	}
	return err
}

type server struct {
	limits protocol.Limits
	ask    service

	// mutex guards what follows, and the jobs of every revision.
	mutex                         sync.Mutex
	initialized, shutDown, exited bool
	// plainText says that the editor does not render Markdown.
	plainText bool
	// showsDocuments says that it can open a file in another program.
	showsDocuments bool
	documents      map[string]*revision
}

// params has the members of every message that is served.
type params struct {
	ProcessID    int
	Capabilities struct {
		Window struct {
			ShowDocument struct{ Support bool }
		}
		TextDocument struct {
			Hover struct{ ContentFormat []string }
		}
	}
	TextDocument struct {
		URI, LanguageID, Text string
		Version               int
	}
	ContentChanges []struct {
		Range *textRange
		Text  string
	}
	Position  position
	Range     textRange
	Command   string
	Arguments []json.RawMessage
}

func invalid(message string) error {
	return wire.NewError(wire.CodeInvalidParams, "argument", message)
}

func (s *server) handle(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error) {
	var p params
	if err := json.Unmarshal(*request.Params, &p); err != nil && strings.Contains(request.Method, "/") {
		return nil, invalid("the params are malformed: " + err.Error())
	}
	switch request.Method {
	case "initialize":
		return s.initialize(ctx, conn, p), nil
	case "shutdown":
		rpc.Drain(ctx, shutdownPatience)
		return nil, nil
	case "exit":
		return nil, conn.Close()
	case "textDocument/didOpen", "textDocument/didChange", "textDocument/didClose":
		s.synchronize(ctx, conn, request.Method, p)
		return nil, nil
	case "textDocument/hover":
		return s.hover(ctx, p)
	case "textDocument/codeAction":
		return s.codeActions(ctx, p)
	case "workspace/executeCommand":
		return s.executeCommand(ctx, conn, p)
	}
	return nil, rpc.MethodNotFound(request.Method)
}
