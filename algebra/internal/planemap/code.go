package planemap

import (
	"encoding/base64"
	"encoding/binary"
	"slices"
)

// A starting dart and a sense of rotation fix a breadth-first numbering of a
// connected map, and the map can be rebuilt from the record of that search. The
// least record over all starts is therefore a complete invariant. Whatever lies in
// one face can be permuted freely, so a face is labelled by the sorted records of
// its islands. One sense of rotation holds for all of them. Nothing is hashed, so
// that equal codes prove equal shapes.

// labelled is a map whose plain vertices are passed over.
type labelled struct {
	*layout
	// far is the dart at the other end of the edge, or −1 at a plain vertex.
	far         []int
	vertexLabel [][2]int
	// points lists the weights of the isolated points in each face, ascending.
	points [][]int
	mirror int
	// number and faceLabel are scratch space for one island at a time.
	number, faceLabel []int
}

func (l *layout) code(multiplicities bool) string {
	weigh := func(multiplicity int) int {
		if multiplicities {
			return multiplicity
		}
		return min(multiplicity, 1)
	}
	c := labelled{layout: l, points: make([][]int, l.faces), number: make([]int, len(l.face)), faceLabel: make([]int, l.faces)}
	for _, point := range l.Isolated {
		face := l.faceLeftOf(point.Dart)
		c.points[face] = append(c.points[face], weigh(point.Multiplicity))
		slices.Sort(c.points[face])
	}
	if len(l.islands) == 0 && slices.Equal(c.points[0], []int{1}) {
		// No bytes have five letters in base 64.
		return "point"
	}
	for _, v := range l.Vertices {
		c.vertexLabel = append(c.vertexLabel, [2]int{weigh(v.Multiplicity), v.Marks})
	}
	c.joinEdges()

	numbers := c.whole()
	c.mirror = 1
	if mirrored := c.whole(); slices.Compare(mirrored, numbers) < 0 {
		numbers = mirrored
	}
	var bytes []byte
	for _, number := range numbers {
		bytes = binary.AppendUvarint(bytes, uint64(number))
	}
	return base64.RawURLEncoding.EncodeToString(bytes)
}

func (l *labelled) joinEdges() {
	kept := make([]bool, len(l.Vertices))
	for i, v := range l.Vertices {
		kept[i] = len(v.Darts) != 2 || l.vertexLabel[i] != [2]int{1, 0}
	}
	for _, darts := range l.islands {
		// A smooth oval needs one vertex, and any will do.
		if !slices.ContainsFunc(darts, func(dart int) bool { return kept[l.vertex[dart]] }) {
			kept[l.vertex[darts[0]]] = true
		}
	}
	l.far = slices.Repeat([]int{-1}, len(l.face))
	for dart := range l.far {
		if kept[l.vertex[dart]] {
			end := dart ^ 1
			for !kept[l.vertex[end]] {
				end = l.turn(end, 1) ^ 1
			}
			l.far[dart] = end
		}
	}
}

// whole records the map. The record of a lone island never starts with 0.
func (l *labelled) whole() []int {
	switch {
	case len(l.islands) == 1 && l.outer >= 0:
		return l.record(0, l.points[l.outer])
	case len(l.islands) == 1:
		return l.record(0, nil)
	case l.outer >= 0:
		return append([]int{0, 0}, l.content(l.outer)...)
	}
	return append([]int{0, 1}, l.record(l.mainland(), nil)...)
}

// content records what lies in a face: its points, then each island after a 0 and its length.
func (l *labelled) content(face int) []int {
	var records [][]int
	for _, island := range l.holes[face] {
		records = append(records, l.record(island, nil))
	}
	slices.SortFunc(records, slices.Compare)
	content := slices.Clone(l.points[face])
	for _, record := range records {
		content = append(append(content, 0, len(record)), record...)
	}
	return content
}

// record is a table of the contents of an island's faces, then its least search.
// The face around the island holds a 0, and then the given points.
func (l *labelled) record(island int, outside []int) []int {
	contents := map[int][]int{}
	var table [][]int
	for _, dart := range l.islands[island] {
		face := l.face[dart]
		if _, known := contents[face]; known {
			continue
		}
		if face == l.around[island] {
			contents[face] = append([]int{0}, outside...)
		} else {
			contents[face] = l.content(face)
		}
		table = append(table, contents[face])
	}
	slices.SortFunc(table, slices.Compare)
	table = slices.CompactFunc(table, slices.Equal)
	for face, content := range contents {
		l.faceLabel[face], _ = slices.BinarySearchFunc(table, content, slices.Compare)
	}
	numbers := []int{len(table)}
	for _, content := range table {
		numbers = append(append(numbers, len(content)), content...)
	}
	return append(numbers, l.leastSearch(l.islands[island])...)
}

// leastSearch tries one start of each orbit. Two searches with one record show a symmetry of
// the map, which takes the darts of the one to those of the other in their order.
func (l *labelled) leastSearch(darts []int) []int {
	// In a smaller island, a search costs less than keeping its symmetry.
	const manyDarts = 64
	var least, leastOrder, record, order []int
	var symmetries []map[int]int
	tried := map[int]bool{}
	for _, start := range darts {
		if l.far[start] < 0 || tried[start] {
			continue
		}
		record, order = l.search(start, slices.Grow(order[:0], len(darts)), slices.Grow(record[:0], 4*len(darts)), least)
		for _, dart := range order {
			l.number[dart] = 0
		}
		switch comparison := slices.Compare(record, least); {
		case least == nil || comparison < 0:
			least, record, leastOrder, order = record, least, order, leastOrder
		case comparison == 0 && len(darts) >= manyDarts:
			symmetry := make(map[int]int, len(order))
			for i, dart := range order {
				symmetry[leastOrder[i]] = dart
			}
			symmetries = append(symmetries, symmetry)
		}
		for next := []int{start}; len(symmetries) > 0 && len(next) > 0; next = next[1:] {
			if dart := next[0]; !tried[dart] {
				tried[dart] = true
				for _, symmetry := range symmetries {
					next = append(next, symmetry[dart])
				}
			}
		}
	}
	return least
}

// search appends the record from one start, and the darts in the order that it numbers
// them. It stops once the record exceeds least.
func (l *labelled) search(start int, order, record, least []int) (_, _ []int) {
	enter := func(dart int) {
		degree := len(l.Vertices[l.vertex[dart]].Darts)
		record = append(append(record, l.vertexLabel[l.vertex[dart]][:]...), degree)
		for i := range degree {
			next := l.turn(dart, i*(1-2*l.mirror))
			order = append(order, next)
			l.number[next] = len(order)
		}
	}
	enter(start)
	for i, compared := 0, 0; i < len(order); i++ {
		dart := order[i]
		record = append(record, l.number[l.far[dart]], l.faceLabel[l.face[dart^l.mirror]])
		if l.number[l.far[dart]] == 0 {
			enter(l.far[dart])
		}
		for ; least != nil && compared < len(record); compared++ {
			if record[compared] > least[compared] {
				return record, order
			}
			if record[compared] < least[compared] {
				least = nil
			}
		}
	}
	return record, order
}
