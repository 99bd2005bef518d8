package memory

import (
	"os"
	"path"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

// systemLimit returns the least of the machine's memory, the limits of the control groups and
// that of the address space, and how much of it is left for the heap. Both are 0 if unknown.
func systemLimit() (granted, usable int64) {
	bound := func(limit, used int64) {
		if limit > 0 && (granted == 0 || limit-used < usable) {
			granted, usable = limit, limit-used
		}
	}
	var machine unix.Sysinfo_t
	if unix.Sysinfo(&machine) == nil {
		bound(int64(machine.Totalram+machine.Totalswap)*int64(machine.Unit), 0)
	}
	groups, _ := os.ReadFile("/proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		root, file := "/sys/fs/cgroup", "memory.max"
		group, found := strings.CutPrefix(line, "0::")
		if !found {
			root, file = "/sys/fs/cgroup/memory", "memory.limit_in_bytes"
			_, group, found = strings.Cut(line, ":memory:")
		}
		for group = path.Join("/", strings.TrimSpace(group)); found; group, found = path.Dir(group), group != "/" {
			bound(firstNumber(path.Join(root, group, file)), 0)
		}
	}
	var space unix.Rlimit
	if unix.Getrlimit(unix.RLIMIT_AS, &space) == nil {
		// The runtime has reserved most of a gibibyte already. No limit reads as a negative one.
		bound(int64(space.Cur), firstNumber("/proc/self/statm")*int64(os.Getpagesize()))
	}
	return granted, usable
}

// firstNumber returns 0 if the file is missing or starts with a word.
func firstNumber(file string) int64 {
	text, _ := os.ReadFile(file)
	word, _, _ := strings.Cut(strings.TrimSpace(string(text)), " ")
	number, _ := strconv.ParseInt(word, 10, 64)
	return number
}
