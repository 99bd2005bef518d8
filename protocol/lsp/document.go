package lsp

import (
	"context"
	"errors"
	"maps"
	"path"
	"strings"
	"time"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/internal/script"
	"famcrit/internal/wire"
	"famcrit/protocol/internal/rpc"
)

const (
	// typingPause is how long a text must stand before its families are worked out unasked.
	typingPause = 300 * time.Millisecond
	// patience bounds the work on one family.
	patience = time.Minute
)

// revision is one state of an open document.
type revision struct {
	uri, text string
	version   int
	dialect   script.Dialect
	// ctx ends when the revision is replaced or closed.
	ctx    context.Context
	cancel context.CancelFunc
	// scanned is closed once queries is set.
	scanned chan struct{}
	queries []*query
	// jobs, by the key of their query, pass from each revision to the next, so
	// that an edit elsewhere in the file does not start a computation anew.
	jobs map[string]*job
	// lifetime is that of the server, and so the longest of any job.
	lifetime context.Context
}

// job is the computation of one critical set or map.
type job struct {
	cancel context.CancelFunc
	// done is closed once the rest is set.
	done   chan struct{}
	answer answer
	err    error
}

func dialectOf(uri, language string) (script.Dialect, bool) {
	switch extension := strings.ToLower(path.Ext(uri)); {
	case extension == ".mac":
		return script.Maxima, true
	case extension == ".sage":
		return script.Sage, true
	case language == "maxima":
		return script.Maxima, true
	}
	return script.Sage, language == "sage"
}

// synchronize opens, changes or closes a document.
func (s *server) synchronize(ctx context.Context, conn *jsonrpc2.Conn, method string, p params) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	d, old := p.TextDocument, s.documents[p.TextDocument.URI]
	next := &revision{uri: d.URI, text: d.Text, version: d.Version, scanned: make(chan struct{}), jobs: map[string]*job{}, lifetime: ctx}
	var served bool
	if old != nil {
		old.cancel()
		next.dialect, next.jobs, served = old.dialect, old.jobs, true
	} else if method == "textDocument/didOpen" {
		next.dialect, served = dialectOf(d.URI, d.LanguageID)
	}
	if !served {
		return
	}
	switch method {
	case "textDocument/didClose":
		delete(s.documents, d.URI)
		next.dropStaleJobs()
		next.publish(conn, nil)
		return
	case "textDocument/didChange":
		next.text = old.text
		for _, change := range p.ContentChanges {
			start, end := 0, len(next.text)
			if change.Range != nil {
				start, end = offsetAt(next.text, change.Range.Start), offsetAt(next.text, change.Range.End)
			}
			next.text = next.text[:start] + change.Text + next.text[max(start, end):]
		}
	}
	next.ctx, next.cancel = context.WithCancel(ctx)
	s.documents[d.URI] = next
	go s.analyze(conn, next)
}

// dropStaleJobs ends the jobs that no query of the revision asks for.
func (r *revision) dropStaleJobs() {
	wanted := map[string]bool{}
	for _, q := range r.queries {
		wanted[q.key] = true
	}
	maps.DeleteFunc(r.jobs, func(key string, j *job) bool {
		if !wanted[key] {
			j.cancel()
		}
		return !wanted[key]
	})
}

// analyze reports the faults of the text at once, and those of its families as they come to light.
func (s *server) analyze(conn *jsonrpc2.Conn, r *revision) {
	_ = s.scan(r) // A panic has been logged, and leaves the document without queries.
	var faults []diagnostic
	for _, q := range r.queries {
		if q.fault != nil {
			faults = append(faults, *q.fault)
		}
	}
	s.ifCurrent(r, func() {
		r.dropStaleJobs()
		r.publish(conn, faults)
	})
	close(r.scanned)
	select {
	case <-r.ctx.Done():
		return
	case <-time.After(typingPause):
	}
	for _, q := range r.queries {
		if q.fault != nil {
			continue
		}
		j := s.await(r.ctx, r, q)
		if j == nil {
			return
		}
		switch refusal, _ := errors.AsType[*wire.Error](j.err); {
		case refusal == nil:
		case refusal.Code == wire.CodeTimeout:
			return // The rest is left until it is asked for.
		case refusal.Code == wire.CodeInvalidParams:
			faults = append(faults, q.diagnose(refusal.Data, refusal.Message))
			s.ifCurrent(r, func() { r.publish(conn, faults) })
		}
	}
}

func (s *server) scan(r *revision) (err error) {
	defer rpc.Recover(&err)
	r.queries = findQueries(r.ctx, r.text, r.dialect, s.limits)
	return nil
}

// ifCurrent acts unless the revision has been replaced, and keeps it from being replaced meanwhile.
func (s *server) ifCurrent(r *revision, act func()) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if r.ctx.Err() == nil {
		act()
	}
}

// await returns the finished job of a query, or nil if ctx or the revision ends first.
func (s *server) await(ctx context.Context, r *revision, q *query) *job {
	var j *job
	s.ifCurrent(r, func() {
		if r.jobs[q.key] == nil {
			r.jobs[q.key] = s.start(r.lifetime, q)
		}
		j = r.jobs[q.key]
	})
	if j == nil {
		return nil
	}
	select {
	case <-j.done:
		return j
	case <-ctx.Done():
	case <-r.ctx.Done():
	}
	return nil
}

func (s *server) start(ctx context.Context, q *query) *job {
	j := &job{done: make(chan struct{})}
	ctx, j.cancel = context.WithTimeout(ctx, patience)
	go func() {
		defer close(j.done)
		defer j.cancel()
		j.answer, j.err = q.answer(ctx, s.ask)
	}()
	return j
}

// scannedRevision waits for the scan of a document. The revision is nil if it is not open.
func (s *server) scannedRevision(ctx context.Context, uri string) (*revision, error) {
	s.mutex.Lock()
	r := s.documents[uri]
	s.mutex.Unlock()
	if r == nil {
		return nil, nil
	}
	select {
	case <-r.scanned:
		return r, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// queryIn gives the first faultless call that the range touches, or nil.
func (r *revision) queryIn(selection textRange) *query {
	start, end := offsetAt(r.text, selection.Start), offsetAt(r.text, selection.End)
	for _, q := range r.queries {
		if q.fault == nil && q.call.Function.Start <= end && start <= q.call.End {
			return q
		}
	}
	return nil
}
