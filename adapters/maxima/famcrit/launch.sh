# Runs the program $FAMCRIT_CHILD for a Maxima on GCL or ECL, and makes up for their faults.

trap '' INT
exec 2>&1 3<&0
"$FAMCRIT_CHILD" <&3 &
child=$!

# Every later child of Maxima, such as a plot window, inherits the pipes and may keep them open.
(
	while kill -0 "$PPID" && kill -0 $$; do sleep 1; done
	kill "$child"
) </dev/null >/dev/null 2>&1 3<&- &
watcher=$!

wait "$child" 2>/dev/null
kill "$watcher"

# GCL cannot see the end of the output without blocking, and is wrecked by a write that nobody reads.
printf '\nfamcrit: end of output\n'
exec cat >/dev/null
