package protocol

import (
	"encoding/json"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
	"time"

	"famcrit/internal/testkit/dense"
	"famcrit/internal/wire"
)

// endlessFamily takes far longer than any test waits.
var endlessFamily = func() string {
	u, v := dense.Family(18, 2, 1)
	return fmt.Sprintf(`"u": %q, "v": %q, "parameter": %q`, u, v, dense.Parameter)
}()

type daemonMessage struct {
	ID     int
	Method string
	Params wire.Progress
	Result json.RawMessage
	Error  *wire.Error
}

// daemonClient talks to Serve through pipes.
type daemonClient struct {
	t      *testing.T
	input  io.Writer
	output *json.Decoder
}

func connectToDaemon(t *testing.T) daemonClient {
	in, input := io.Pipe()
	output, out := io.Pipe()
	go func() { out.CloseWithError(Serve(t.Context(), in, out, Limits{})) }()
	t.Cleanup(func() { input.Close() })
	return daemonClient{t, input, json.NewDecoder(output)}
}

func requestLine(id int, method, members string) string {
	return fmt.Sprintf(`{"jsonrpc":"2.0","id":%d,"method":"famcrit/%s","params":{%s}}`+"\n", id, method, members)
}

func cancelLine(id int) string {
	return fmt.Sprintf(`{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":%d}}`+"\n", id)
}

func (c daemonClient) send(lines string) { _, _ = io.WriteString(c.input, lines) }

func (c daemonClient) receive() (m daemonMessage) {
	c.t.Helper()
	if err := c.output.Decode(&m); err != nil {
		c.t.Fatal(err)
	}
	return m
}

// awaitGoroutines waits for abandoned work to stop. Its patience only keeps a failure from hanging.
func awaitGoroutines(t *testing.T, most int) {
	t.Helper()
	for deadline := time.Now().Add(20 * time.Second); runtime.NumGoroutine() > most; time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("%d goroutines remain, not %d", runtime.NumGoroutine(), most)
		}
	}
}

// idleGoroutines counts the goroutines once the daemon is up.
func (c daemonClient) idleGoroutines() int {
	c.send(requestLine(0, "version", ""))
	c.receive()
	return runtime.NumGoroutine()
}

func TestCancelStopsEachMethodOnceItHasBegun(t *testing.T) {
	c := connectToDaemon(t)
	idle := c.idleGoroutines()
	for id, method := range []string{"minimal", "discriminant", "projection", "reduced", "implicit"} {
		c.send(requestLine(id, "critical", fmt.Sprintf(`%s, "method": %q, "progress_token": "p"`, endlessFamily, method)))
		for range 2 { // The second report comes from the algebra.
			if m := c.receive(); m.Method != "$/progress" || m.Params.Token != "p" || m.Params.Value.Stage == "" {
				t.Fatalf("%s: got %+v (%v), want progress", method, m, m.Error)
			}
		}
		c.send(cancelLine(id))
		m := c.receive()
		for m.Method == "$/progress" {
			m = c.receive()
		}
		if m.ID != id || m.Error == nil || m.Error.Code != wire.CodeCancelled {
			t.Fatalf("%s: got %+v", method, m)
		}
		awaitGoroutines(t, idle)
	}
}

func TestLongRequestHoldsNobodyUpAndTimesOut(t *testing.T) {
	c := connectToDaemon(t)
	idle := c.idleGoroutines()
	c.send(requestLine(1, "critical", endlessFamily) + requestLine(2, "critical", cubicFamily))
	if m := c.receive(); m.ID != 2 || m.Error != nil {
		t.Fatalf("got %+v (%v)", m, m.Error)
	}
	c.send(requestLine(3, "critical", endlessFamily+`, "timeout_seconds": 0.05`))
	if m := c.receive(); m.ID != 3 || m.Error == nil || m.Error.Data.Kind != "timeout" {
		t.Fatalf("got %+v", m)
	}
	c.send(cancelLine(1))
	c.receive()
	awaitGoroutines(t, idle)
}

func TestParamsMayBeAbsentOrEmptyButNotPositional(t *testing.T) {
	c := connectToDaemon(t)
	for params, sound := range map[string]bool{``: true, `,"params":[ ]`: true, `,"params":null`: true, `,"params":["t"]`: false} {
		c.send(`{"jsonrpc":"2.0","id":1,"method":"famcrit/version"` + params + "}\n")
		if m := c.receive(); sound != (m.Error == nil) || !sound && m.Error.Code != wire.CodeInvalidParams {
			t.Errorf("%s: got %+v", params, m)
		}
	}
}

func TestTenThousandRequestsLeaveNothingBehind(t *testing.T) {
	c := connectToDaemon(t)
	idle := c.idleGoroutines()
	// Each round sends all before it reads anything. No two families are the same.
	round := func(from, to int) (heap uint64) {
		var lines strings.Builder
		for id := from; id < to; id += 10 {
			family := fmt.Sprintf(`"u": "t^2", "v": "t^3 - (a%d - %d)*t", "parameter": "a%[1]d"`, id, id)
			lines.WriteString(requestLine(id, "critical", family) +
				requestLine(id+1, "check", family) +
				requestLine(id+2, "shape", family+`, "at": "1"`) +
				requestLine(id+3, "implicitize", family+`, "timeout_seconds": 3600`) +
				requestLine(id+4, "critical", family) + cancelLine(id+4) +
				requestLine(id+5, "critical", family+`, "timeout_seconds": 1e-9`) +
				requestLine(id+6, "critical", `"u": "t +", "v": "t"`) +
				requestLine(id+7, "nothing", "") +
				requestLine(id+8, "version", "") +
				"{malformed\n")
		}
		c.send(lines.String())
		for range to - from {
			if m := c.receive(); m.ID > 0 && m.ID%10 < 4 && m.Error != nil {
				t.Fatalf("request %d: %v", m.ID, m.Error)
			}
		}
		awaitGoroutines(t, idle)
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC() // The second empties the pools.
		runtime.ReadMemStats(&stats)
		return stats.HeapAlloc
	}
	warm, after := round(0, 1000), uint64(0)
	for from := 1000; from < 11_000; from += 1000 {
		after = round(from, from+1000)
	}
	// A hundred bytes kept from each request would show.
	if after > warm+1_000_000 {
		t.Errorf("the heap grew from %d to %d bytes", warm, after)
	}
}

func TestRequestsThatShareTooLittleMemoryAreAllAnswered(t *testing.T) {
	u, v := dense.Family(6, 2, 1)
	request := requestLine(1, "critical", fmt.Sprintf(`"u": %q, "v": %q, "method": "discriminant"`, u, v))
	var alone, together strings.Builder
	if err := Serve(t.Context(), strings.NewReader(request), &alone, Limits{}); err != nil || !strings.Contains(alone.String(), `"result"`) {
		t.Fatal(err, alone.String())
	}
	if err := Serve(t.Context(), strings.NewReader(strings.Repeat(request, 16)), &together, Limits{MemoryMiB: 1}); err != nil {
		t.Fatal(err)
	}
	if together.String() != strings.Repeat(alone.String(), 16) {
		t.Errorf("got %.500s", together.String())
	}
}

func TestReplyCountsAgainstTheMemoryLimit(t *testing.T) {
	const members = `"at": "1/3", "digits": 600000`
	answerTo[any](t, "approximate", members)
	if got := refusalOf(t, Limits{MemoryMiB: 1}, "approximate", members); got.Data.Limit != "memory_mib" || !strings.Contains(got.Message, "reply") {
		t.Errorf("got %+v", got)
	}
}
