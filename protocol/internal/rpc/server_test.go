package rpc

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"github.com/sourcegraph/jsonrpc2"
)

func init() { log.SetOutput(io.Discard) }

// toyServer has small limits, and a method for each way that a handler can behave.
func toyServer(release <-chan struct{}) Server {
	return Server{
		MessageBytes: 300, Running: 2, Queued: 4,
		Inline: func(method string) bool { return method == "echo" || method == "drain" || method == "exit" },
		Timeout: func(params json.RawMessage) time.Duration {
			var p struct{ Seconds int }
			_ = json.Unmarshal(params, &p)
			return time.Duration(p.Seconds) * time.Second
		},
		Handle: func(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error) {
			switch request.Method {
			case "echo", "queued echo":
				return request.Params, nil
			case "panic":
				panic("oops")
			case "wait":
				select {
				case <-ctx.Done():
					return nil, fmt.Errorf("wrapped: %w", ctx.Err())
				case <-release:
					return "released", nil
				}
			case "deaf":
				<-release
				Notify(ctx, "late", nil)
				return "released", nil
			case "drain":
				Drain(ctx, time.Second)
				return "drained", nil
			case "exit":
				return nil, conn.Close()
			}
			return nil, MethodNotFound(request.Method)
		},
	}
}

func request(id, method string) string {
	return fmt.Sprintf(`{"jsonrpc":"2.0","id":%s,"method":%q}`, id, method)
}

func cancellation(id string) string {
	return `{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":` + id + `}}`
}

func headed(message string) string { return string(frame(Text{[]byte(message)}, true).Join()) }

// gist gives a reply as "id result" or "id code", and a message of ours as its method.
func gist(t *testing.T, message []byte) string {
	t.Helper()
	var batch []json.RawMessage
	if json.Unmarshal(message, &batch) == nil {
		var gists []string
		for _, member := range batch {
			gists = append(gists, gist(t, member))
		}
		slices.Sort(gists)
		return "[" + strings.Join(gists, ", ") + "]"
	}
	var m struct {
		JSONRPC, Method string
		ID, Result      json.RawMessage
		Error           *jsonrpc2.Error
	}
	err := json.Unmarshal(message, &m)
	switch {
	case err == nil && m.Method != "":
		return m.Method
	case err != nil || m.JSONRPC != "2.0" || m.ID == nil || (m.Error == nil) == (m.Result == nil):
		t.Fatalf("not a response: %q", message)
	case m.Error != nil:
		return fmt.Sprintf("%s %d", m.ID, m.Error.Code)
	}
	return fmt.Sprintf("%s %s", m.ID, m.Result)
}

// exchange serves the whole of an input. It reads the output with the library's
// own codec, or as lines, and says which.
func exchange(t *testing.T, server Server, input io.Reader) (gists []string, headers bool) {
	t.Helper()
	var output strings.Builder
	if err := server.Serve(t.Context(), input, &output); err != nil {
		t.Fatal(err)
	}
	if !strings.HasPrefix(output.String(), "Content-Length") {
		for line := range strings.Lines(output.String()) {
			gists = append(gists, gist(t, []byte(line)))
		}
		return gists, false
	}
	for frames := bufio.NewReader(strings.NewReader(output.String())); ; {
		if _, err := frames.Peek(1); err != nil {
			return gists, true
		}
		var message json.RawMessage
		if err := (jsonrpc2.VSCodeObjectCodec{}).ReadObject(frames, &message); err != nil {
			t.Fatalf("%v in %q", err, output.String())
		}
		gists = append(gists, gist(t, message))
	}
}

var messageCases = []struct{ name, message, want string }{
	{"params", `{"jsonrpc":"2.0","id":1,"method":"queued echo","params":{"a":[1, 2]}}`, `1 {"a":[1,2]}`},
	{"null params", `{"jsonrpc":"2.0","id":1,"method":"echo","params":null}`, `1 {}`},
	{"unknown member", `{"jsonrpc":"2.0","id":1,"method":"echo","trace":true}`, `1 {}`},
	{"zero id", request("0", "echo"), `0 {}`},
	{"negative id", request("-1", "echo"), `-1 {}`},
	{"fractional id", request("1.0", "echo"), `1.0 {}`},
	{"huge id", request("123456789012345678901234567890e999", "echo"), `123456789012345678901234567890e999 {}`},
	{"null id", request("null", "queued echo"), `null {}`},
	{"empty id", request(`""`, "echo"), `"" {}`},
	{"id that is not UTF-8", request("\"\xff\"", "echo"), "\"\uFFFD\" {}"},
	{"array id", request("[1]", "echo"), `null -32600`},
	{"boolean id", request("true", "echo"), `null -32600`},
	{"malformed", `{"jsonrpc":"2.0","id":1,"method`, `null -32700`},
	{"not JSON", `hello`, `null -32700`},
	{"two values", request("1", "echo") + request("2", "echo"), `null -32700`},
	{"scalar", `7`, `null -32600`},
	{"null", `null`, `null -32600`},
	{"empty object", `{}`, `null -32600`},
	{"no method", `{"jsonrpc":"2.0","id":1}`, `1 -32600`},
	{"null method", `{"jsonrpc":"2.0","id":1,"method":null}`, `1 -32600`},
	{"method in capitals", `{"jsonrpc":"2.0","id":1,"METHOD":"echo"}`, `1 -32600`},
	{"numeric method", `{"jsonrpc":"2.0","method":1,"params":"bar"}`, `null -32600`},
	{"no version", `{"id":1,"method":"echo"}`, `1 -32600`},
	{"old version", `{"jsonrpc":"1.0","id":1,"method":"echo"}`, `1 -32600`},
	{"scalar params", `{"jsonrpc":"2.0","id":1,"method":"echo","params":3}`, `1 -32600`},
	{"unknown method", request("1", "frobnicate"), `1 -32601`},
	{"panic", request("1", "panic"), `1 -32603`},
	{"panic in a notification", `{"jsonrpc":"2.0","method":"panic"}`, ``},
	{"unknown notification", `{"jsonrpc":"2.0","method":"frobnicate"}`, ``},
	{"stray response", `{"jsonrpc":"2.0","id":5,"result":1}`, ``},
	{"malformed response", `{"jsonrpc":"2.0","id":-5.5,"error":1}`, ``},
	{"response without an id", `{"jsonrpc":"2.0","id":null,"error":null}`, ``},
	{"stray cancellation", cancellation("5"), ``},
	{"cancellation with an id", request("1", "$/cancelRequest"), `1 null`},
	{"empty batch", `[]`, `null -32600`},
	{"batch of scalars", `[1, 2]`, `[null -32600, null -32600]`},
	{"batch of notifications", `[{"jsonrpc":"2.0","method":"echo"}]`, ``},
	{"mixed batch", "[" + request("1", "queued echo") + `, {"jsonrpc":"2.0","method":"echo"}, [], ` + request(`"b"`, "panic") + "]",
		`["b" -32603, 1 {}, null -32600]`},
	{"batch that cancels itself", "[" + request("1", "wait") + "," + cancellation("1") + "]", `[1 -32800]`},
	{"long batch", `[1,1,1,1,1]`, `null -32600`},
	{"largest message", fmt.Sprintf("%300s", request("1", "echo")), `1 {}`},
	{"oversized message", fmt.Sprintf("%301s", request("1", "echo")), `null -32600`},
	{"message larger than the buffer", request(`"`+strings.Repeat("x", 200_000)+`"`, "echo"), `null -32600`},
}

func TestEachMessageGetsItsReplyAndTheNextIsServed(t *testing.T) {
	next := request(`"next"`, "echo")
	for _, c := range messageCases {
		want := slices.Sorted(slices.Values([]string{c.want, `"next" {}`}))
		want = slices.DeleteFunc(want, func(s string) bool { return s == "" })
		for headers, input := range map[bool]string{false: c.message + "\n" + next + "\n", true: headed(c.message) + headed(next)} {
			got, gotHeaders := exchange(t, toyServer(nil), strings.NewReader(input))
			if slices.Sort(got); !slices.Equal(got, want) || gotHeaders != headers {
				t.Errorf("%s (headers %v): got %q (headers %v), want %q", c.name, headers, got, gotHeaders, want)
			}
		}
	}
}

var frameCases = func() []struct{ name, input, want string } {
	one, two := request("1", "echo"), request("2", "echo")
	return []struct{ name, input, want string }{
		{"nothing", "", ""},
		{"blank lines and CRLF", "\r\n\n" + one + "\r\n \n" + two, "1 {}; 2 {}"},
		{"byte-order mark", byteOrderMark + one, "1 {}"},
		{"truncated line", one + "\n" + two[:20], "1 {}; null -32700"},
		{"header among lines", one + "\nContent-Length: 5\n" + two, "1 {}; null -32700; 2 {}"},
		{"lax headers", fmt.Sprintf("content-type: x\nCONTENT-LENGTH:%d\nOther: y\n\n%s\r\n%s", len(one), one, headed(two)), "1 {}; 2 {}"},
		{"body on several lines", headed(strings.ReplaceAll(one, ",", ",\n\n")), "1 {}"},
		{"empty body", headed("") + headed(two), "null -32700; 2 {}"},
		{"truncated body", headed(one) + headed(two)[:30], "1 {}; null -32700"},
		{"truncated headers", headed(one) + "Content-Len", "1 {}; null -32700"},
		{"no length", "Content-Type: x\r\n\r\n" + one + headed(two), "null -32700; 2 {}"},
		{"negative length", "Content-Length: -5\r\n\r\n" + one + headed(two), "null -32700; 2 {}"},
		{"short length", "Content-Length: 5\r\n\r\n" + one + headed(two), "null -32700; 2 {}"},
		{"absurd length", "Content-Length: 99999999999999999999999\r\n\r\n" + headed(two), "null -32600; 2 {}"},
		{"oversized body with blank lines", headed(strings.Repeat("[1,\n\n", 100)) + headed(two), "null -32600; 2 {}"},
	}
}()

func TestFraming(t *testing.T) {
	for _, c := range frameCases {
		got, _ := exchange(t, toyServer(nil), iotest.OneByteReader(strings.NewReader(c.input)))
		if strings.Join(got, "; ") != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

// FuzzFraming checks that any input yields only sound responses, the same
// however it is cut into reads, and that a frame of either kind is found after it.
func FuzzFraming(f *testing.F) {
	for _, c := range messageCases[:len(messageCases)-1] {
		f.Add(c.message)
		f.Add(headed(c.message))
	}
	for _, c := range frameCases {
		f.Add(c.input)
	}
	server := toyServer(nil)
	server.Inline = func(string) bool { return true }
	server.Handle = func(_ context.Context, _ *jsonrpc2.Conn, r *jsonrpc2.Request) (any, error) { return r.Params, nil }
	last := request(`"last"`, "echo")
	// The blank lines finish any open block of headers, and any body that it promises.
	tail := strings.Repeat("\n", server.MessageBytes+3) + headed(last)
	f.Fuzz(func(t *testing.T, input string) {
		if !strings.HasPrefix(input, "Content-Length") {
			input = "{}\n" + input // One framing throughout, as exchange expects.
		}
		whole, _ := exchange(t, server, strings.NewReader(input+tail))
		bytewise, _ := exchange(t, server, iotest.OneByteReader(strings.NewReader(input+tail)))
		if !slices.Equal(whole, bytewise) || len(whole) == 0 || whole[len(whole)-1] != `"last" {}` {
			t.Errorf("got %q at once and %q byte by byte", whole, bytewise)
		}
	})
}

// client talks to a toy server inside a synctest bubble, where time is exact.
type client struct {
	t       *testing.T
	input   *io.PipeWriter
	lines   chan []byte
	release chan struct{}
	served  chan error
}

func converse(t *testing.T, script func(*client)) {
	synctest.Test(t, func(t *testing.T) {
		in, input := io.Pipe()
		output, out := io.Pipe()
		c := &client{t, input, make(chan []byte, 100), make(chan struct{}), make(chan error, 1)}
		go func() {
			c.served <- toyServer(c.release).Serve(t.Context(), in, out)
			out.Close()
		}()
		go func() {
			for lines := bufio.NewScanner(output); lines.Scan(); {
				c.lines <- slices.Clone(lines.Bytes())
			}
		}()
		defer close(c.release)
		defer input.Close()
		script(c)
	})
}

func (c *client) send(messages ...string) {
	for _, message := range messages {
		fmt.Fprintln(c.input, message)
	}
}

// expect checks all that arrives before the server is idle, in any order.
func (c *client) expect(want ...string) {
	c.t.Helper()
	synctest.Wait()
	var got []string
	for len(c.lines) > 0 {
		got = append(got, gist(c.t, <-c.lines))
	}
	if slices.Sort(got); !slices.Equal(got, want) {
		c.t.Fatalf("got %q, want %q", got, want)
	}
}

func TestQuickRequestOvertakesSlowOne(t *testing.T) {
	converse(t, func(c *client) {
		c.send(request("1", "wait"), request("2", "queued echo"))
		c.expect("2 {}")
		c.release <- struct{}{}
		c.expect(`1 "released"`)
	})
}

func TestCancellationFindsItsRequest(t *testing.T) {
	converse(t, func(c *client) {
		c.send(request("1", "wait"), request(`"1"`, "wait"), request("-7.5", "wait"), request("-7.5", "wait"))
		c.send(cancellation(`"\u0031"`))
		c.expect(`"1" -32800`)
		c.send(cancellation("-7.5"))
		c.expect("-7.5 -32800", "-7.5 -32800")
		c.send(cancellation("1"), cancellation("1"))
		c.expect("1 -32800")
	})
}

func TestFullQueueRefusesButLetsCancellationsThrough(t *testing.T) {
	converse(t, func(c *client) {
		for id := range 7 {
			c.send(request(fmt.Sprint(id), "wait"))
		}
		c.expect("6 -32000")
		c.send(cancellation("3"), request("7", "echo"))
		c.expect("3 -32800", "7 {}")
		c.send(request("8", "queued echo"))
		c.expect()
		c.send(cancellation("0"), cancellation("2"), cancellation("4"), cancellation("5"))
		c.expect("0 -32800", "2 -32800", "4 -32800", "5 -32800", "8 {}")
	})
}

func TestQueueIsBoundedInBytes(t *testing.T) {
	q := queue{maxQueued: 10, maxBytes: 100}
	first := &job{bytes: 60}
	if err := q.add(first); err != nil {
		t.Fatal(err)
	}
	if q.add(&job{bytes: 60}) == nil {
		t.Error("the queue took 120 bytes")
	}
	q.withdraw(first)
	if err := q.add(&job{bytes: 60}); err != nil {
		t.Error(err)
	}
}

func TestTimeoutCountsFromArrivalAndDoesNotWaitForTheHandler(t *testing.T) {
	timed := func(id, seconds int) string {
		return fmt.Sprintf(`{"jsonrpc":"2.0","id":%d,"method":"deaf","params":{"seconds":%d}}`, id, seconds)
	}
	converse(t, func(c *client) {
		c.send(timed(1, 2), timed(2, 2), timed(3, 1))
		c.expect()
		time.Sleep(time.Second)
		c.expect("3 -32001")
		time.Sleep(time.Second)
		c.expect("1 -32001", "2 -32001")
		c.release <- struct{}{}
		c.expect() // Neither a second reply nor a late notification.
		c.send(request("4", "deaf"))
		c.release <- struct{}{}
		c.release <- struct{}{}
		c.expect(`4 "released"`, "late")
	})
}

func TestEndOfInputWaitsForAnswers(t *testing.T) {
	converse(t, func(c *client) {
		c.send(request("1", "wait"), request("2", "wait"), request("3", "queued echo"))
		c.input.Close()
		c.expect()
		c.release <- struct{}{}
		c.release <- struct{}{}
		c.expect(`1 "released"`, `2 "released"`, "3 {}")
		if err := <-c.served; err != nil {
			t.Error(err)
		}
	})
}

func TestHandlerMayCloseTheConnection(t *testing.T) {
	converse(t, func(c *client) {
		c.send(request("1", "wait"), request("2", "echo"), `{"jsonrpc":"2.0","method":"exit"}`)
		c.expect("2 {}")
		if err := <-c.served; err != nil {
			t.Error(err)
		}
	})
}

func TestBrokenStreamEndsTheWork(t *testing.T) {
	broken := errors.New("broken")
	requests := request("1", "wait") + "\n" + request("2", "echo") + "\n"
	output, out := io.Pipe()
	output.CloseWithError(broken)
	if err := toyServer(nil).Serve(t.Context(), strings.NewReader(requests), out); !errors.Is(err, broken) {
		t.Errorf("with a broken output: %v", err)
	}
	in := io.MultiReader(strings.NewReader(requests), iotest.ErrReader(broken))
	if err := toyServer(nil).Serve(t.Context(), in, io.Discard); !errors.Is(err, broken) {
		t.Errorf("with a broken input: %v", err)
	}
}

func TestClientThatDoesNotReadIsServedWithinABound(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const requests, size = 60, 1 << 20
		var handled atomic.Int64
		server := toyServer(nil)
		server.Handle = func(context.Context, *jsonrpc2.Conn, *jsonrpc2.Request) (any, error) {
			handled.Add(1)
			return strings.Repeat("x", size), nil
		}
		output, out := io.Pipe()
		go func() {
			out.CloseWithError(server.Serve(t.Context(), strings.NewReader(strings.Repeat(request("1", "echo")+"\n", requests)), out))
		}()
		synctest.Wait()
		if n := handled.Load(); n < outboxBytes/size || n == requests {
			t.Errorf("%d requests were handled before any reply was read", n)
		}
		if n, err := io.Copy(io.Discard, output); err != nil || n < requests*size {
			t.Errorf("read %d bytes, %v", n, err)
		}
	})
}

func TestDrainLetsEarlierRequestsFinishAndThenCancels(t *testing.T) {
	converse(t, func(c *client) {
		c.send(request("1", "wait"), request("2", "drain"))
		c.expect()
		c.release <- struct{}{}
		c.expect(`1 "released"`, `2 "drained"`)
		c.send(request("3", "wait"), request("4", "drain"))
		time.Sleep(time.Second)
		c.expect("3 -32800", `4 "drained"`)
	})
}

// sharingWriter counts the bytes that reach it in the very memory of a piece.
type sharingWriter struct {
	strings.Builder
	piece  []byte
	shared int
}

func (w *sharingWriter) Write(p []byte) (int, error) {
	if &p[len(p)-1] == &w.piece[len(w.piece)-1] {
		w.shared += len(p)
	}
	return w.Builder.Write(p)
}

func TestLongResultIsWrittenWithoutACopy(t *testing.T) {
	piece := []byte(strings.Repeat("<", 1<<20))
	server := toyServer(nil)
	server.Handle = func(context.Context, *jsonrpc2.Conn, *jsonrpc2.Request) (any, error) {
		return Text{[]byte(`"`), piece, piece, []byte(`"`)}, nil
	}
	reply := `{"jsonrpc":"2.0","id":-1,"result":"` + string(piece) + string(piece) + `"}`
	long := request("-1", "long")
	for input, want := range map[string]string{long: reply + "\n", headed("[" + long + "," + long + "]"): headed("[" + reply + "," + reply + "]")} {
		out := &sharingWriter{piece: piece}
		if err := server.Serve(t.Context(), strings.NewReader(input), out); err != nil || out.String() != want {
			t.Errorf("%s: got %.80s, %v", input, out.String(), err)
		}
		if out.shared < len(want)*9/10 {
			t.Errorf("%s: only %d of %d bytes were not copied", input, out.shared, len(want))
		}
	}
}

func TestParamsAreBoundedInValuesButNotInText(t *testing.T) {
	server := toyServer(nil)
	server.MessageBytes = 1 << 20
	many := strings.Repeat("0,", mostValues) + "0"
	for params, want := range map[string]string{many: "1 -32600", `"\"` + many + `"`: "1 -32601"} {
		message := `{"jsonrpc":"2.0","id":1,"method":"none","params":[` + params + `]}`
		if got, _ := exchange(t, server, strings.NewReader(message)); !slices.Equal(got, []string{want}) {
			t.Errorf("%.20s: got %q, want %s", params, got, want)
		}
	}
}
