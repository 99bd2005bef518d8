package terminal

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"

	"famcrit/internal/wire"
	"famcrit/protocol"
	"famcrit/protocol/lsp"
)

var errClientGone = errors.New("the client has gone")

func (in *invocation) noArguments() error {
	if len(in.arguments) > 0 {
		return misuse("unexpected argument %.80q", in.arguments[0])
	}
	return nil
}

func serve(ctx context.Context, in *invocation) error {
	if err := in.noArguments(); err != nil {
		return err
	}
	if isTerminal(in.stdin) {
		in.stderr.line("famcritd: serving JSON-RPC on this terminal. Ctrl-D ends it; 'famcritd --help' lists the commands.")
	} else if in.stdin == os.Stdin {
		// Ctrl-C in a computer algebra system reaches its children too. It means to cancel one request.
		signal.Ignore(os.Interrupt)
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	if in.stdout.out == os.Stdout {
		// The end of input does not stop work in hand, so this is what keeps us from outliving a killed client.
		go onHangup(os.Stdout, func() { stop(errClientGone) })
		// A reply may be on its way as the client goes, which is no fault.
		signal.Ignore(syscall.SIGPIPE)
	}
	if err := protocol.Serve(ctx, in.stdin, in.stdout.out, in.limits); !errors.Is(err, errClientGone) && !errors.Is(err, syscall.EPIPE) {
		return err
	}
	return nil
}

func serveEditor(ctx context.Context, in *invocation) error {
	if err := in.noArguments(); err != nil {
		return err
	}
	return lsp.Serve(ctx, in.stdin, in.stdout.out, in.limits)
}

func version(ctx context.Context, in *invocation) error {
	if err := in.noArguments(); err != nil {
		return err
	}
	return show(ctx, in, "famcrit/version", func(p *printer, v wire.Version) {
		p.line("famcritd %s, protocol %d", v.Version, v.ProtocolVersion)
	})
}
