//go:build unix

package terminal

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

// onHangup blocks, and calls gone once nobody can read what is written to out.
func onHangup(out *os.File, gone func()) {
	// Some systems report a hangup only if it is among the events asked for.
	watched := []unix.PollFd{{Fd: int32(out.Fd()), Events: unix.POLLHUP}}
	for {
		if _, err := unix.Poll(watched, -1); !errors.Is(err, unix.EINTR) {
			break
		}
	}
	if watched[0].Revents&(unix.POLLERR|unix.POLLHUP) != 0 {
		gone()
	}
}
