package regions

import "context"

// Find answers a question.
func Find(context.Context, Question) *Map { return &Map{} }
