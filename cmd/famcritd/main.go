// Famcritd finds where a family of plane curves changes shape. Without
// arguments it serves JSON-RPC; `famcritd --help` lists its commands.
package main

import (
	"context"
	"os"

	"famcrit/internal/terminal"
)

func main() {
	os.Exit(terminal.Run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
