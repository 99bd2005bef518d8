package lsp

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/internal/wire"
)

func TestLifeCycle(t *testing.T) {
	for _, orderly := range []bool{true, false} {
		e := connect(t, nil)
		for _, step := range []struct {
			method string
			params any
			code   int64
		}{
			{"textDocument/hover", object{}, codeNotInitialized},
			{"initialize", object{}, 0},
			{"initialize", object{}, wire.CodeInvalidRequest},
			{"textDocument/rename", object{}, wire.CodeMethodNotFound},
			{"textDocument/hover", object{"position": "here"}, wire.CodeInvalidParams},
			{"textDocument/hover", object{}, 0},
		} {
			if err := e.conn.Call(t.Context(), step.method, step.params, nil); code(err) != step.code {
				t.Errorf("%s %v gave %v, want the code %d", step.method, step.params, err, step.code)
			}
		}
		if orderly {
			e.call("shutdown", nil, nil)
			if err := e.conn.Call(t.Context(), "textDocument/hover", object{}, nil); code(err) != wire.CodeInvalidRequest {
				t.Errorf("a hover after shutdown gave %v", err)
			}
		}
		e.notify("exit", nil)
		if err := receive(t, e.ended); (err == nil) != orderly {
			t.Errorf("exit, with shutdown %v, gave %v", orderly, err)
		}
	}
}

func TestRequestsBeforeShutdownAreAnswered(t *testing.T) {
	e := open(t, nil, "file:///a.mac", "famcrit(t^2, t^3 - a*t, a);")
	dispatch := func(method string, params any) jsonrpc2.Waiter {
		waiter, err := e.conn.DispatchCall(t.Context(), method, params)
		if err != nil {
			t.Fatal(err)
		}
		return waiter
	}
	var hovers []jsonrpc2.Waiter
	for range 20 {
		hovers = append(hovers, dispatch("textDocument/hover", object{"textDocument": object{"uri": e.uri}}))
	}
	dispatch("shutdown", nil)
	e.notify("exit", nil)
	for _, hover := range hovers {
		var result struct{ Contents struct{ Value string } }
		if err := hover.Wait(t.Context(), &result); err != nil || !strings.Contains(result.Contents.Value, "of a: 0") {
			t.Errorf("got %v, %v", result, err)
		}
	}
}

func TestServerEndsWithTheEditorsProcess(t *testing.T) {
	// The stand-in for an editor is this test again, which then only waits for its input to end.
	if os.Getenv("FAMCRIT_TEST_EDITOR") != "" {
		_, _ = os.Stdin.Read(make([]byte, 1))
		return
	}
	process := exec.CommandContext(t.Context(), os.Args[0], "-test.run", t.Name())
	process.Env = append(os.Environ(), "FAMCRIT_TEST_EDITOR=1")
	input, err := process.StdinPipe()
	if err != nil || process.Start() != nil {
		t.Fatal("the editor did not start", err)
	}
	e := connect(t, nil)
	e.call("initialize", object{"processId": process.Process.Pid}, nil)
	e.call("textDocument/hover", object{}, nil)
	input.Close()
	_ = process.Wait()
	if err := receive(t, e.ended); err != nil {
		t.Error(err)
	}
}
