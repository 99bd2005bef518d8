// Famcritd finds where a family of plane curves changes shape. Without
// arguments it serves JSON-RPC; `famcritd --help` lists its commands.
package main

import (
	"context"
	"os"
	"runtime"

	"famcrit/cmd/famcritd/internal/terminal"
)

// heapFloor spaces out garbage collections: a small request allocates many times
// its live heap. A higher GOGC would too, but would multiply the peak of a large one.
const heapFloor = 32 << 20

func main() {
	ballast := make([]byte, heapFloor) // Never touched, so never resident.
	status := terminal.Run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
	runtime.KeepAlive(ballast)
	os.Exit(status)
}
