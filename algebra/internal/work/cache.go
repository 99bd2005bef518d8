package work

import "sync"

// Cache holds a Lazy value for each key.
type Cache[K comparable, V any] struct{ known sync.Map }

// Get returns the value of a key, calling compute if no call has finished yet.
func (c *Cache[K, V]) Get(key K, compute func() V) V {
	entry, ok := c.known.Load(key)
	if !ok {
		entry, _ = c.known.LoadOrStore(key, new(Lazy[V]))
	}
	return entry.(*Lazy[V]).Get(compute)
}
