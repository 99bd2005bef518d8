//go:build !linux

package memory

// systemLimit is known only on Linux.
func systemLimit() (granted, usable int64) { return 0, 0 }
