module famcrit

go 1.26.0

require (
	github.com/alecthomas/participle/v2 v2.1.4
	github.com/sourcegraph/jsonrpc2 v0.2.5
	golang.org/x/sys v0.50.0
	golang.org/x/term v0.48.0
	golang.org/x/text v0.44.0
)
