// Package protocol answers questions about families of curves over JSON-RPC 2.0.
//
// The methods, their parameters and their results are described in docs/protocol.md.
package protocol

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"maps"
	"slices"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/internal/wire"
	"famcrit/protocol/internal/rpc"
)

const (
	productVersion = "1.1.0"
	// protocolVersion changes only when an adapter written for the last one would break.
	protocolVersion = 1

	versionMethod = "famcrit/version"
)

// method answers one kind of question.
type method struct {
	// fields are its own parameters.
	fields []string
	// twoParameters says that its family may have two, onlyTwo that it must, and noFamily that it takes none.
	twoParameters, onlyTwo, noFamily bool
	// lists says that its result lists values, whose polynomials a compact one holds apart.
	lists bool
	run   func(context.Context, *question) (any, error)
}

var methods = map[string]method{
	"famcrit/critical":    {fields: []string{"method", "shapes"}, lists: true, run: critical},
	"famcrit/check":       {lists: true, run: check},
	"famcrit/shape":       {fields: []string{"at"}, run: shape},
	"famcrit/implicitize": {twoParameters: true, lists: true, run: implicitize},
	"famcrit/map":         {fields: []string{"ranges"}, twoParameters: true, onlyTwo: true, lists: true, run: shapeMap},
	"famcrit/plot":        plotMethod,
	"famcrit/approximate": {fields: []string{"at"}, noFamily: true, run: approximate},
}

// Serve answers the requests on in. At the end of input it answers those it has
// received and returns nil. It stops early if ctx ends or in or out fails.
func Serve(ctx context.Context, in io.Reader, out io.Writer, limits Limits) error {
	limits = limits.orDefaults()
	return rpc.Server{
		Handle: func(ctx context.Context, _ *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error) {
			if request.Notif {
				return nil, nil // No method has an effect besides its answer.
			}
			return answer(ctx, limits, request.Method, *request.Params)
		},
		Inline:       func(method string) bool { return method == versionMethod },
		Timeout:      timeoutOf,
		MessageBytes: limits.MessageBytes,
		Running:      limits.Running,
		Queued:       limits.Queued,
	}.Serve(ctx, in, out)
}

// Call answers one request in this process. It encodes params and decodes the
// answer into result as encoding/json does. An error encodes as the error
// member of a response.
func Call(ctx context.Context, limits Limits, method string, params, result any) error {
	if err := call(ctx, limits.orDefaults(), method, params, result); err != nil {
		return rpc.WireError(err)
	}
	return nil
}

func call(ctx context.Context, limits Limits, method string, params, result any) (err error) {
	defer rpc.Recover(&err)
	request, err := json.Marshal(params)
	if err != nil {
		return err
	}
	if timeout := timeoutOf(request); timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, timeout)
		defer cancel()
	}
	text, err := answer(ctx, limits, method, request)
	if err != nil {
		return err
	}
	return limits.within(ctx, func(ctx context.Context) error {
		if err := reserve(ctx, limits, 2*text.Len()); err != nil { // The text, and what it decodes to.
			return err
		}
		if raw, ok := result.(*json.RawMessage); ok {
			*raw = text.Join()
			return nil
		}
		return json.Unmarshal(text.Join(), result)
	})
}

func answer(ctx context.Context, limits Limits, name string, request json.RawMessage) (text rpc.Text, err error) {
	if name == versionMethod {
		if _, err := readParams(request, nil); err != nil {
			return nil, err
		}
		return rpc.Encode(wire.Version{Version: productVersion, ProtocolVersion: protocolVersion, Limits: limits.byName()})
	}
	m, ok := methods[name]
	if !ok {
		return nil, rpc.MethodNotFound(name)
	}
	fields := m.fields
	if !m.noFamily {
		fields = slices.Concat(familyFields, fields)
	}
	given, err := readParams(request, fields)
	if err != nil {
		return nil, err
	}
	ctx, stop, err := withProgress(ctx, given)
	if err != nil {
		return nil, err
	}
	defer stop()
	err = limits.within(ctx, func(ctx context.Context) (err error) {
		q := &question{params: maps.Clone(given), limits: limits}
		text, err = q.answer(ctx, m)
		return q.explain(err)
	})
	return text, err
}

func (q *question) answer(ctx context.Context, m method) (rpc.Text, error) {
	if _, err := q.params.get("compact", &q.compact); err != nil {
		return nil, err
	}
	q.compact, q.polynomials.indexed = q.compact && m.lists, m.lists
	if !m.noFamily {
		if err := q.readFamily(ctx, m); err != nil {
			return nil, err
		}
	}
	if timeout, err := q.params.timeout(); err != nil {
		return nil, err
	} else if timeout > 0 { // It may be that of a file's call, which the transport has not seen.
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, timeout)
		defer cancel()
	}
	result, err := m.run(ctx, q)
	if err = cmp.Or(ctx.Err(), err); err != nil {
		return nil, err
	}
	const copies = 4 // The strings, the encoder's buffer as it grows, and the text.
	if err := reserve(ctx, q.limits, copies*q.polynomials.bytes); err != nil {
		return nil, err
	}
	text, err := rpc.Encode(result)
	if err != nil {
		return nil, err
	}
	if err := reserve(ctx, q.limits, text.Len()); err != nil {
		return nil, err
	}
	if m.lists && !q.compact {
		return q.polynomials.spellOut(text.Join())
	}
	return text, nil
}
