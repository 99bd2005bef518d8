package lsp

import (
	"context"
	"errors"
	"os"
	"runtime"
	"syscall"
	"time"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/internal/wire"
)

const (
	codeNotInitialized = -32002
	// shutdownPatience is how long shutdown waits for the requests before it.
	shutdownPatience = 5 * time.Second
	pollPeriod       = 500 * time.Millisecond
)

// admit follows the life cycle of the server, and refuses what is out of turn.
func (s *server) admit(method string) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	switch {
	case method == "exit":
		s.exited = true
	case s.shutDown:
		return wire.NewError(wire.CodeInvalidRequest, "request", "the server has shut down")
	case method == "initialize" && s.initialized:
		return wire.NewError(wire.CodeInvalidRequest, "request", "the server is already initialized")
	case method == "initialize":
		s.initialized = true
	case !s.initialized:
		return wire.NewError(codeNotInitialized, "request", "initialize must come first")
	case method == "shutdown":
		s.shutDown = true
	}
	return nil
}

func (s *server) initialize(ctx context.Context, conn *jsonrpc2.Conn, p params) any {
	const wholeText = 1
	if p.ProcessID > 0 {
		watchProcess(ctx, p.ProcessID, func() { _ = conn.Close() })
	}
	formats := p.Capabilities.TextDocument.Hover.ContentFormat
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.plainText = len(formats) > 0 && formats[0] == "plaintext"
	s.showsDocuments = p.Capabilities.Window.ShowDocument.Support
	return map[string]any{
		"serverInfo": map[string]any{"name": "famcritd"},
		"capabilities": map[string]any{
			"textDocumentSync":       map[string]any{"openClose": true, "change": wholeText},
			"hoverProvider":          true,
			"codeActionProvider":     true,
			"executeCommandProvider": map[string]any{"commands": []string{atlasCommand}},
		},
	}
}

// watchProcess calls gone when a process ends. It ignores one that it cannot see from
// the start, such as an editor outside our container.
func watchProcess(ctx context.Context, id int, gone func()) {
	process, err := os.FindProcess(id)
	if err != nil {
		return
	}
	if runtime.GOOS == "windows" {
		go func() {
			if _, err := process.Wait(); err == nil {
				gone()
			}
		}()
		return
	}
	ended := func() bool { return errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone) }
	if ended() {
		return
	}
	go func() {
		for tick := time.Tick(pollPeriod); !ended(); {
			select {
			case <-ctx.Done():
				return
			case <-tick:
			}
		}
		gone()
	}()
}
