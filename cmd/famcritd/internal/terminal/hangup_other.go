//go:build !unix

package terminal

import "os"

// onHangup cannot tell here, so the daemon stops at its next failed write.
func onHangup(*os.File, func()) {}
