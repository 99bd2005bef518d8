package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/internal/wire"
)

// atlasCommand takes a document's URI, and then optionally a position in a call and a format.
const atlasCommand = "famcrit.atlas"

var atlasFormats = []string{"html", "svg"}

func (s *server) codeActions(ctx context.Context, p params) (any, error) {
	actions := []any{}
	r, err := s.scannedRevision(ctx, p.TextDocument.URI)
	if r == nil {
		return actions, err
	}
	if q := r.queryIn(p.Range); q != nil {
		noun := "atlas"
		if q.isMap {
			noun = "map"
		}
		for _, format := range atlasFormats {
			actions = append(actions, map[string]any{
				"title":     "Write the " + noun + " of this family as " + strings.ToUpper(format),
				"command":   atlasCommand,
				"arguments": []any{r.uri, positionAt(r.text, q.call.Function.Start), format},
			})
		}
	}
	return actions, nil
}

// executeCommand returns the path of the atlas that it wrote.
func (s *server) executeCommand(ctx context.Context, conn *jsonrpc2.Conn, p params) (any, error) {
	if p.Command != atlasCommand {
		return nil, invalid(fmt.Sprintf("there is no command %.80q", p.Command))
	}
	uri, at, format := "", (*position)(nil), atlasFormats[0]
	for i, into := range []any{&uri, &at, &format}[:min(len(p.Arguments), 3)] {
		if json.Unmarshal(p.Arguments[i], into) != nil || !slices.Contains(atlasFormats, format) {
			return nil, invalid(`the arguments are a document's URI, a position, and "html" or "svg"`)
		}
	}
	r, err := s.scannedRevision(ctx, uri)
	if err != nil {
		return nil, err
	}
	if r == nil {
		return nil, invalid("the first argument is not the URI of an open Maxima or Sage document")
	}
	q, suffix, err := r.atlasQuery(at)
	if err != nil {
		return nil, err
	}
	path, err := filePath(uri, runtime.GOOS)
	if err != nil {
		return nil, err
	}
	path = strings.TrimSuffix(path, filepath.Ext(path)) + suffix + ".atlas." + format

	request := q.request()
	request["format"], request["at"] = format, nil
	var plot struct{ Content string }
	if err := s.ask(ctx, "famcrit/plot", request, &plot); err != nil {
		return nil, err
	}
	if err := replaceFile(path, plot.Content); err != nil {
		const codeRequestFailed = -32803
		return nil, wire.NewError(codeRequestFailed, "file", "the atlas cannot be written: "+err.Error())
	}
	const information = 3
	_ = conn.Notify(ctx, "window/showMessage", map[string]any{"type": information, "message": "Wrote " + path})
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.showsDocuments {
		written, _ := url.Parse(uri)
		written.Path = written.Path[:strings.LastIndexByte(written.Path, '/')+1] + filepath.Base(path)
		// The editor may not answer before it has our reply.
		go func() {
			_ = conn.Call(r.lifetime, "window/showDocument", map[string]any{"uri": written.String(), "external": true}, nil)
		}()
	}
	return path, nil
}

// atlasQuery picks the call at a position, or else the last. The suffix numbers the families after the first.
func (r *revision) atlasQuery(at *position) (q *query, suffix string, err error) {
	if at != nil {
		q = r.queryIn(textRange{*at, *at})
	} else if len(r.queries) > 0 {
		q = r.queries[len(r.queries)-1]
	}
	if q == nil || q.fault != nil {
		return nil, "", invalid("there is no call of famcrit here whose family can be read")
	}
	if first := slices.IndexFunc(r.queries, func(other *query) bool { return other.key == q.key }); first > 0 {
		suffix = fmt.Sprintf("-%d", first+1)
	}
	return q, suffix, nil
}

// filePath gives the path of a file on the named operating system.
func filePath(uri, system string) (string, error) {
	file, err := url.Parse(uri)
	if err == nil && file.Scheme == "file" {
		ownName, _ := os.Hostname()
		local := file.Host == "" || strings.EqualFold(file.Host, "localhost")
		switch {
		case system != "windows" && (local || strings.EqualFold(file.Host, ownName)):
			return file.Path, nil
		case system != "windows":
		case !local:
			return `\\` + file.Host + strings.ReplaceAll(file.Path, "/", `\`), nil
		case strings.HasPrefix(file.Path, "//"): // A share, as in file:////server/share.
			return strings.ReplaceAll(file.Path, "/", `\`), nil
		default: // The slash before the drive goes.
			return strings.ReplaceAll(strings.TrimPrefix(file.Path, "/"), "/", `\`), nil
		}
	}
	return "", invalid("the atlas is written beside the document, so save that as a local file first")
}

// replaceFile never writes through a link that has the file's name.
func replaceFile(path, content string) error {
	if info, err := os.Lstat(path); err == nil && info.Mode()&os.ModeSymlink != 0 {
		return errors.New(path + " is a symbolic link")
	}
	return os.WriteFile(path, []byte(content), 0o666)
}
