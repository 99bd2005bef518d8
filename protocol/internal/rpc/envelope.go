package rpc

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"famcrit/internal/wire"
)

// envelope is one member of a batch, or a message on its own.
type envelope struct {
	// id is as the client wrote it, and nil for a notification.
	id     json.RawMessage
	method string
	params json.RawMessage
	// response is set if the message is no request, but an answer to one of ours.
	response json.RawMessage
	// fault is the reply to a message that is not a valid request.
	fault *wire.Error
}

var null = json.RawMessage("null")

func faulty(fault *wire.Error) []envelope { return []envelope{{id: null, fault: fault}} }

// open splits a message into envelopes, and says whether their replies form a batch.
func open(message []byte, maxBatch int) (envelopes []envelope, batch bool) {
	message = bytes.TrimSpace(bytes.ToValidUTF8(message, []byte("\uFFFD")))
	if !json.Valid(message) {
		err := json.Unmarshal(message, new(any))
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			err = fmt.Errorf("%w at byte %d", err, syntax.Offset)
		}
		return faulty(parseError("the message is not JSON: " + err.Error())), false
	}
	if message[0] != '[' {
		return []envelope{openOne(message)}, false
	}
	members := json.NewDecoder(bytes.NewReader(message))
	_, _ = members.Token() // The message is valid, so neither this nor Decode can fail.
	for members.More() {
		if len(envelopes) == maxBatch {
			return faulty(overLimit(wire.CodeInvalidRequest, "limit", "queued",
				fmt.Sprintf("the batch is over the limit of %d requests; --max-queued raises it", maxBatch))), false
		}
		var member json.RawMessage
		_ = members.Decode(&member)
		envelopes = append(envelopes, openOne(member))
	}
	if len(envelopes) == 0 {
		return faulty(invalidRequest("a batch must not be empty")), false
	}
	return envelopes, true
}

func openOne(message json.RawMessage) envelope {
	// A struct would match names without regard to case, which the specification forbids.
	var members map[string]json.RawMessage
	if message[0] != '{' || json.Unmarshal(message, &members) != nil {
		return envelope{id: null, fault: invalidRequest("a request must be a JSON object")}
	}
	e := envelope{id: members["id"], params: members["params"]}
	refuse := func(why string) envelope {
		if e.id == nil {
			e.id = null
		}
		return envelope{id: e.id, fault: invalidRequest(why)}
	}
	if e.params == nil || e.params[0] == 'n' {
		e.params = json.RawMessage("{}")
	}
	method, version := members["method"], ""
	switch {
	case method == nil && (members["result"] != nil || members["error"] != nil):
		return envelope{response: message}
	case e.id != nil && bytes.ContainsAny(e.id[:1], "{[tf"):
		e.id = null
		return refuse("id must be a string, a number or null")
	case json.Unmarshal(members["jsonrpc"], &version) != nil || version != "2.0":
		return refuse(`a request needs "jsonrpc": "2.0"`)
	case json.Unmarshal(method, &e.method) != nil || method[0] != '"':
		return refuse("a request needs a method that is a string")
	case e.params[0] != '{' && e.params[0] != '[':
		return refuse("params must be an object or an array")
	case countValues(e.params) > mostValues:
		return refuse(fmt.Sprintf("params hold over %d values, more than any method takes", mostValues))
	}
	return e
}

// mostValues bounds params, since the library unpacks each value to up to 50 times its size.
const mostValues = 1 << 18

// countValues counts the members and items of valid JSON, at every depth.
func countValues(text []byte) (n int) {
	quoted := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case !quoted && (c == ',' || c == '[' || c == '{'):
			n++
		}
	}
	return n
}

// idKey is the same for two spellings of one string, and differs for "1" and 1.
func idKey(id json.RawMessage) string {
	var text string
	if bytes.HasPrefix(id, []byte(`"`)) && json.Unmarshal(id, &text) == nil {
		return `"` + text
	}
	return string(id)
}

// reply builds a response whose member, "result" or "error", is already JSON.
func reply(id json.RawMessage, member string, value Text) Text {
	return slices.Concat(Text{fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%s,%q:`, []byte(id), member)}, value, Text{[]byte("}")})
}
