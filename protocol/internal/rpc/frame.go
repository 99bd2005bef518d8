package rpc

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"

	"famcrit/internal/wire"
)

// frameReader cuts input into messages: one to a line, or each after a
// Content-Length header. After a bad frame it finds the start of the next.
type frameReader struct {
	in    *bufio.Reader
	limit int
	// headers is the framing, which stays as it is once settled.
	headers, settled bool
	// lost says that the rest of a refused frame is still to be skipped.
	lost bool
}

const (
	lengthHeader   = "content-length:"
	maxHeaderBytes = 1024
	byteOrderMark  = "\xef\xbb\xbf"
)

// next returns a message. An error that is a *wire.Error is the reply to a bad
// frame, and next may be called again; any other ends the input.
func (r *frameReader) next() ([]byte, error) {
	if r.headers {
		return r.headed(nil)
	}
	for {
		line, err := r.line()
		if err != nil {
			return nil, err
		}
		line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte(byteOrderMark)))
		switch {
		case len(line) == 0:
		case !r.settled && bytes.HasPrefix(bytes.ToLower(line[:min(len(line), 8)]), []byte("content-")):
			r.headers = true
			return r.headed(line)
		default:
			r.settled = r.settled || line[0] == '{' || line[0] == '['
			return line, nil
		}
	}
}

// line refuses an oversized line as soon as it knows, since the line may never end.
func (r *frameReader) line() ([]byte, error) {
	var line []byte
	for {
		chunk, err := r.in.ReadSlice('\n')
		unfinished := errors.Is(err, bufio.ErrBufferFull)
		if !r.lost {
			line = append(line, chunk...)
		}
		if len(bytes.TrimSuffix(bytes.TrimSuffix(line, []byte("\n")), []byte("\r"))) > r.limit {
			r.lost = unfinished
			return nil, r.oversized()
		}
		if unfinished {
			continue
		}
		r.lost = false
		if len(line) > 0 {
			return line, nil
		}
		return nil, err
	}
}

// headed reads a block of headers and the body after it. The first header may
// have been read already.
//
// It accepts a length header at the end of any line. JSON cannot hold such a
// line, so this finds the next frame after a body of false or refused length.
func (r *frameReader) headed(first []byte) ([]byte, error) {
	var length []byte
	begun := false
	for line := first; ; line = nil {
		var err error
		if line == nil {
			line, err = r.headerLine()
		}
		line = bytes.ToLower(bytes.TrimSpace(line))
		if at := bytes.LastIndex(line, []byte(lengthHeader)); at >= 0 {
			length, r.lost = bytes.TrimSpace(line[at+len(lengthHeader):]), false
		}
		begun = begun || len(line) > 0 && !r.lost
		switch {
		case err != nil && begun:
			return nil, parseError("the input ended inside the headers of a message")
		case err != nil:
			return nil, err
		case len(line) == 0 && begun:
			return r.body(string(length))
		}
	}
}

// headerLine returns the end of a line of any length.
func (r *frameReader) headerLine() ([]byte, error) {
	var line []byte
	for {
		chunk, err := r.in.ReadSlice('\n')
		line = append(line[max(0, len(line)-maxHeaderBytes):], chunk...)
		if !errors.Is(err, bufio.ErrBufferFull) {
			return line, err
		}
	}
}

func (r *frameReader) body(length string) ([]byte, error) {
	size, err := strconv.ParseUint(length, 10, 63)
	if errors.Is(err, strconv.ErrSyntax) {
		r.lost = true
		return nil, parseError("the headers need a Content-Length that is a number of bytes")
	}
	if size > uint64(r.limit) {
		r.lost = true
		return nil, r.oversized()
	}
	var body bytes.Buffer
	if got, err := io.CopyN(&body, r.in, int64(size)); err != nil {
		return nil, parseError(fmt.Sprintf("the input ended after %d of the %d bytes of a message", got, size))
	}
	return body.Bytes(), nil
}

func (r *frameReader) oversized() error {
	return overLimit(wire.CodeInvalidRequest, "limit", "message_bytes",
		fmt.Sprintf("the message is over the limit of %d bytes; --max-message-bytes raises it", r.limit))
}

// frame puts a message in one of the two framings.
func frame(message Text, headers bool) Text {
	if headers {
		return append(Text{fmt.Appendf(nil, "Content-Length: %d\r\n\r\n", message.Len())}, message...)
	}
	return append(message, []byte("\n"))
}
