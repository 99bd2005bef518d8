//go:build linux

package maxima_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"famcrit/internal/testkit/testbin"
)

var (
	inputLabel  = regexp.MustCompile(`(?m)^\(%i\d*\) `)
	outputLabel = regexp.MustCompile(`(?m)^\(%o\d*\)`)
	inputEnd    = regexp.MustCompile(`(?m)[;$][ \t]*(/\*.*\*/)?$`)
	remark      = regexp.MustCompile(`(?m)^#.*$`)
	maximaBlock = regexp.MustCompile("(?ms)^```maxima\n(.*?)^```")
)

// replay types each input of a transcript and expects the lines that follow it.
// An input starts at a label such as (%i1) and runs to a line that ends in ; or $.
func (s *session) replay(transcript string) {
	s.t.Helper()
	for _, step := range inputLabel.Split(remark.ReplaceAllString(transcript, ""), -1)[1:] {
		end := inputEnd.FindStringIndex(step)
		if end == nil {
			s.t.Fatalf("this input does not end: %s", step)
		}
		s.expect(step[:end[1]], strings.TrimSpace(outputLabel.ReplaceAllString(step[end[1]:], "")))
	}
}

func TestTranscripts(t *testing.T) {
	t.Parallel()
	paths, _ := filepath.Glob("testdata/*.txt")
	if len(paths) == 0 {
		t.Fatal("no transcripts")
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txt"), func(t *testing.T) {
			onEachLisp(t, func(t *testing.T, maxima lisp) {
				newWorkplace(t).load(t, maxima).replay(readFile(t, path))
			})
		})
	}
}

// The blocks of a page run in one session. A block without labels must only run without an error.
func TestDocumentedExamples(t *testing.T) {
	t.Parallel()
	for _, page := range []string{"README.md", "docs/maxima.md"} {
		t.Run(filepath.Base(page), func(t *testing.T) {
			blocks := maximaBlock.FindAllStringSubmatch(readFile(t, filepath.Join(testbin.Root(), page)), -1)
			if len(blocks) == 0 {
				t.Fatal("the page has no examples")
			}
			onEachLisp(t, func(t *testing.T, maxima lisp) {
				w := newWorkplace(t)
				testbin.Require(t, "gnuplot")
				check(t, os.CopyFS(filepath.Join(w.directory, "examples"), os.DirFS(filepath.Join(testbin.Root(), "examples"))))
				s := w.start(t, maxima)
				for _, block := range blocks {
					s.runBlock(block[1])
				}
			})
		})
	}
}

var failure = regexp.MustCompile(`-- an error\.|Lisp error|incorrect syntax`)

func (s *session) runBlock(block string) {
	s.t.Helper()
	if inputLabel.MatchString(block) {
		s.replay(block)
	} else if output := s.eval(block); failure.MatchString(output) {
		s.t.Errorf("%s\n--- failed\n%s", block, output)
	}
}
