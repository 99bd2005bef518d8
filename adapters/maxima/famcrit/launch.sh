# Runs the program $FAMCRIT_CHILD for a Maxima on GCL or ECL, and makes up for their faults.

# run ends the child when one of the given processes ends.
run() {
	"$FAMCRIT_CHILD" <&3 &
	child=$!

	# Every later child of Maxima, such as a plot window, inherits the pipes and may keep them open.
	(
		while kill -0 "$1" && kill -0 "${2:-$1}"; do sleep 1; done
		kill "$child"
	) </dev/null >/dev/null 2>&1 3<&- &
	watcher=$!

	wait "$child" 2>/dev/null
	kill "$watcher"

	# GCL cannot see the end of the output without blocking, and is wrecked by a write that nobody reads.
	printf '\nfamcrit: end of output\n'
	exec cat <&3 >/dev/null
}

trap '' INT
exec 2>&1 3<&0
if [ -n "$FAMCRIT_PIPE" ]; then
	exec >"$FAMCRIT_PIPE" 2>&1
	rm -f "$FAMCRIT_PIPE"
	# GCL waits for this shell when it closes the input.
	run "$PPID" &
else
	run "$PPID" $$
fi
