// Package adapters holds the files that `famcritd install` places.
package adapters

import "embed"

// Files has the directories maxima and sage, each laid out as it is installed.
//
//go:embed maxima/famcrit* sage/famcrit/*.py
var Files embed.FS
