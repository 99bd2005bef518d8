package picture_test

import (
	"bufio"
	"context"
	"encoding/json"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"famcrit/internal/testkit/testbin"
)

// browser drives headless Chromium by the DevTools protocol over a pipe, which
// gives real key and mouse events and opens no port.
type browser struct {
	t        *testing.T
	commands *os.File
	replies  *bufio.Reader
	lastID   int
	session  string
	loaded   bool
	// complaints holds console messages, exceptions, dialogs and requests for anything but a file.
	complaints []string
}

func startBrowser(t *testing.T) *browser {
	program := testbin.Require(t, "chromium")
	profile, err := os.MkdirTemp("", "chromium")
	if err != nil {
		t.Fatal(err)
	}
	arguments := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--remote-debugging-pipe", "--window-size=1200,900", "--user-data-dir=" + profile,
	}
	if os.Geteuid() == 0 {
		arguments = append(arguments, "--no-sandbox")
	}
	pipe := func() (*os.File, *os.File) {
		read, write, err := os.Pipe()
		if err != nil {
			t.Fatal(err)
		}
		return read, write
	}
	theirInput, commands := pipe()
	replies, theirOutput := pipe()
	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Minute)
	command := exec.CommandContext(ctx, program, arguments...)
	command.ExtraFiles = []*os.File{theirInput, theirOutput}
	err = command.Start()
	theirInput.Close()
	theirOutput.Close()
	t.Cleanup(func() {
		commands.Close() // Chromium exits when its pipe closes.
		_ = command.Wait()
		cancel()
		replies.Close()
		os.RemoveAll(profile)
	})
	if err != nil {
		t.Fatal(err)
	}
	b := &browser{t: t, commands: commands, replies: bufio.NewReader(replies)}
	var target struct{ TargetID, SessionID string }
	b.call("Target.createTarget", object{"url": "about:blank"}, &target)
	b.call("Target.attachToTarget", object{"targetId": target.TargetID, "flatten": true}, &target)
	b.session = target.SessionID
	for _, domain := range []string{"Page", "Runtime", "Log", "Network"} {
		b.call(domain+".enable", object{}, new(any))
	}
	return b
}

type devToolsMessage struct {
	ID                    int
	Method                string
	Params, Result, Error json.RawMessage
}

func (b *browser) receive() (message devToolsMessage) {
	b.t.Helper()
	text, err := b.replies.ReadBytes(0)
	if err == nil {
		err = json.Unmarshal(text[:len(text)-1], &message)
	}
	if err != nil {
		b.t.Fatalf("reading from Chromium: %v", err)
	}
	switch message.Method {
	case "Page.loadEventFired":
		b.loaded = true
	case "Network.requestWillBeSent":
		if !strings.Contains(string(message.Params), `"request":{"url":"file:`) {
			b.complaints = append(b.complaints, string(text))
		}
	case "Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Log.entryAdded":
		b.complaints = append(b.complaints, string(text))
	}
	return message
}

func (b *browser) call(method string, params object, result any) {
	b.t.Helper()
	b.lastID++
	request := object{"id": b.lastID, "method": method, "params": params}
	if b.session != "" {
		request["sessionId"] = b.session
	}
	text, _ := json.Marshal(request)
	if _, err := b.commands.Write(append(text, 0)); err != nil {
		b.t.Fatal(err)
	}
	reply := b.receive()
	for reply.ID != b.lastID {
		reply = b.receive()
	}
	if err := json.Unmarshal(reply.Result, result); err != nil {
		b.t.Fatalf("%s: %s", method, reply.Error)
	}
}

func (b *browser) open(page string) {
	b.t.Helper()
	path := filepath.Join(b.t.TempDir(), "atlas.html")
	if err := os.WriteFile(path, []byte(page), 0o600); err != nil {
		b.t.Fatal(err)
	}
	b.loaded = false
	b.call("Page.navigate", object{"url": (&url.URL{Scheme: "file", Path: path}).String()}, new(any))
	for !b.loaded {
		b.receive()
	}
}

// expect compares the value of a JavaScript expression, as a string.
func (b *browser) expect(expression, want string) {
	b.t.Helper()
	if got := b.evaluate(expression); got != want {
		b.t.Errorf("%s\n is %q, want %q", expression, got, want)
	}
}

func (b *browser) evaluate(expression string) string {
	b.t.Helper()
	var reply struct {
		Result struct{ Value, Description string }
	}
	b.call("Runtime.evaluate", object{"expression": "String(" + expression + ")"}, &reply)
	return reply.Result.Value + reply.Result.Description
}

// press takes the name of a key, perhaps after "Shift+".
func (b *browser) press(keys ...string) {
	b.t.Helper()
	codes := map[string]int{"Tab": 9, "Enter": 13, "PageUp": 33, "PageDown": 34, "End": 35, "Home": 36, "ArrowLeft": 37, "ArrowRight": 39}
	for _, key := range keys {
		key, shift := strings.CutPrefix(key, "Shift+")
		event := object{"key": key, "windowsVirtualKeyCode": codes[key]}
		if shift {
			event["modifiers"] = 8
		}
		if key == "Enter" {
			event["text"] = "\r"
		}
		for _, event["type"] = range []string{"keyDown", "keyUp"} {
			b.call("Input.dispatchKeyEvent", event, new(any))
		}
	}
}

// drag moves the slider's thumb with the mouse, between two of its stops.
func (b *browser) drag(from, to string) {
	b.t.Helper()
	for _, step := range [][2]string{{"mousePressed", from}, {"mouseMoved", to}, {"mouseReleased", to}} {
		event := object{"type": step[0], "button": "left", "buttons": 1, "clickCount": 1}
		place := b.evaluate(`(r => JSON.stringify({x: r.x + 9 + (r.width - 18) * (` + step[1] +
			`) / slider.max, y: r.y + r.height / 2}))(slider.getBoundingClientRect())`)
		if err := json.Unmarshal([]byte(place), &event); err != nil {
			b.t.Fatal(place)
		}
		b.call("Input.dispatchMouseEvent", event, new(any))
	}
}

// point moves the mouse to the middle of an element.
func (b *browser) point(element string) {
	b.t.Helper()
	event := object{"type": "mouseMoved"}
	place := b.evaluate(`(r => JSON.stringify({x: r.x + r.width / 2, y: r.y + r.height / 2}))(` + element + `.getBoundingClientRect())`)
	if err := json.Unmarshal([]byte(place), &event); err != nil {
		b.t.Fatal(place)
	}
	b.call("Input.dispatchMouseEvent", event, new(any))
}
