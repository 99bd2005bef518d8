package terminal

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

func declareOutput(flags *flagSet) {
	flags.declare("output", "", "write to `OUT`, which ends in .svg or .html; - is the standard output")
	flags.declare("format", "", "the `FORMAT`, svg or html, if OUT does not tell")
}

func declareAtlas(flags *flagSet) {
	declareOutput(flags)
	declareMember(flags)
	declareParameterRange(flags)
	declareArc(flags)
	declareFamily(flags)
}

func atlas(ctx context.Context, in *invocation) error {
	return in.draw(ctx, func() error { return in.readMemberRequest(ctx) })
}

// draw checks where the picture goes, reads the request, and writes the picture.
func (in *invocation) draw(ctx context.Context, readRequest func() error) error {
	path := in.text("output")
	format := strings.ToLower(cmp.Or(in.text("format"), strings.TrimPrefix(filepath.Ext(path), ".")))
	if path == "" {
		return misuse("say where the picture goes, with -o OUT.svg or -o OUT.html")
	}
	if format != "svg" && format != "html" {
		return misuse("the output must end in .svg or .html, or --format must be svg or html")
	}
	// Better to hear of a mistyped directory before a long computation than after.
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	if err := readRequest(); err != nil {
		return err
	}
	in.params["format"] = format
	var result struct {
		Content string
		Notes   []string
	}
	if err := in.ask(ctx, "famcrit/plot", in.params, &result); err != nil {
		return err
	}
	for _, note := range result.Notes {
		in.stderr.line("Note: %s", note)
	}
	switch {
	case path != "-":
		return os.WriteFile(path, []byte(result.Content), 0o666)
	case isTerminal(in.stdout.out):
		in.stdout.text(result.Content)
		return nil
	}
	_, err := io.WriteString(in.stdout.out, result.Content)
	return err
}
