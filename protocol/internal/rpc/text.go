package rpc

import (
	"bytes"
	"encoding/json"
)

// Text is JSON in pieces, which may share memory. A handler may return it as its
// result. A long one reaches the client without being copied.
type Text [][]byte

// Encode is json.Marshal without the escapes for HTML, which would swell a picture.
// It returns a Text as it is.
func Encode(value any) (Text, error) {
	if text, ok := value.(Text); ok {
		return text, nil
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return Text{bytes.TrimSpace(text.Bytes())}, err
}

// Len counts the bytes.
func (t Text) Len() (n int) {
	for _, piece := range t {
		n += len(piece)
	}
	return n
}

// Join returns the text in one piece.
func (t Text) Join() json.RawMessage {
	if len(t) == 1 {
		return t[0]
	}
	return bytes.Join(t, nil)
}
