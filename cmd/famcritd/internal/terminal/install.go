package terminal

import (
	"context"
	"os"
	"strings"

	"famcrit/cmd/famcritd/internal/install"
)

func declareInstall(flags *flagSet) {
	flags.declare("dir", "", "install in this `DIRECTORY`, not the system's own for the user")
}

func installAdapter(ctx context.Context, in *invocation) error {
	if len(in.arguments) != 1 {
		return misuse("name one system: maxima or sage")
	}
	system, ok := install.Systems[strings.ToLower(in.arguments[0])]
	if !ok {
		return misuse("there is no adapter for %.80q, only for maxima and sage", in.arguments[0])
	}
	binary, err := os.Executable()
	if err != nil {
		return err
	}
	directory, err := system.Install(ctx, in.text("dir"), binary)
	if err != nil {
		return err
	}
	in.stdout.line("Installed the %s adapter in %s; it runs %s.", system.Name, directory, binary)
	in.stdout.line("In %s: %s", system.Name, system.Load)
	if strings.Contains(binary, "go-build") {
		in.stderr.line("Warning: that binary is a temporary one of 'go run'. Run 'go install ./cmd/famcritd' and install again.")
	}
	return nil
}
