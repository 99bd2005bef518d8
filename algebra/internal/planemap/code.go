package planemap

import (
	"encoding/base64"
	"encoding/binary"
	"slices"
)

// A starting dart and a sense of rotation fix a breadth-first numbering of a
// connected map, and the map can be rebuilt from the record of that search. The
// least record over all starts is therefore a complete invariant. It is not
// hashed, so that equal codes prove equal shapes.

// labelled is a map whose plain vertices of degree 2 are passed over.
type labelled struct {
	Map
	darts
	// far is the dart at the other end of the edge, or −1 at a plain vertex.
	far         []int
	vertexLabel [][2]int
	faceLabel   []int
}

func (m Map) code(d darts, outer int, multiplicities bool) string {
	weigh := func(multiplicity int) int {
		if multiplicities {
			return multiplicity
		}
		return min(multiplicity, 1)
	}
	contents := make([][]int, d.faces)
	if outer >= 0 {
		contents[outer] = []int{0}
	}
	for _, point := range m.Isolated {
		face := d.face[point.Dart]
		contents[face] = append(contents[face], weigh(point.Multiplicity))
		slices.Sort(contents[face])
	}
	table := slices.CompactFunc(slices.SortedFunc(slices.Values(contents), slices.Compare), slices.Equal)

	l := labelled{Map: m, darts: d}
	for _, content := range contents {
		label, _ := slices.BinarySearchFunc(table, content, slices.Compare)
		l.faceLabel = append(l.faceLabel, label)
	}
	for _, v := range m.Vertices {
		l.vertexLabel = append(l.vertexLabel, [2]int{weigh(v.Multiplicity), v.Marks})
	}
	l.joinEdges()

	numbers := []int{len(table)}
	for _, content := range table {
		numbers = append(append(numbers, len(content)), content...)
	}
	var bytes []byte
	for _, number := range append(numbers, l.leastRecord()...) {
		bytes = binary.AppendUvarint(bytes, uint64(number))
	}
	return base64.RawURLEncoding.EncodeToString(bytes)
}

func (l *labelled) joinEdges() {
	kept := make([]bool, len(l.Vertices))
	for i, v := range l.Vertices {
		kept[i] = len(v.Darts) != 2 || l.vertexLabel[i] != [2]int{1, 0}
	}
	// A smooth oval needs one vertex, and any will do.
	kept[0] = kept[0] || !slices.Contains(kept, true)
	l.far = slices.Repeat([]int{-1}, len(l.face))
	for dart := range l.far {
		if kept[l.vertex[dart]] {
			end := dart ^ 1
			for !kept[l.vertex[end]] {
				end = l.Vertices[l.vertex[end]].Darts[1-l.position[end]] ^ 1
			}
			l.far[dart] = end
		}
	}
}

func (l *labelled) leastRecord() []int {
	var least, record []int
	number, order := make([]int, len(l.far)), make([]int, 0, len(l.far))
	for start, far := range l.far {
		for mirror := 0; far >= 0 && mirror < 2; mirror++ {
			record = l.search(start, mirror, number, order, record[:0], least)
			if least == nil || slices.Compare(record, least) < 0 {
				least, record = record, least
			}
		}
	}
	return least
}

// search appends the record from one start. It stops once that exceeds least.
func (l *labelled) search(start, mirror int, number, order, record, least []int) []int {
	clear(number)
	enter := func(dart int) {
		around := l.Vertices[l.vertex[dart]].Darts
		record = append(append(record, l.vertexLabel[l.vertex[dart]][:]...), len(around))
		for i := range around {
			next := around[(l.position[dart]+len(around)+i*(1-2*mirror))%len(around)]
			order = append(order, next)
			number[next] = len(order)
		}
	}
	enter(start)
	for i, compared := 0, 0; i < len(order); i++ {
		dart := order[i]
		record = append(record, number[l.far[dart]], l.faceLabel[l.face[dart^mirror]])
		if number[l.far[dart]] == 0 {
			enter(l.far[dart])
		}
		for ; least != nil && compared < len(record); compared++ {
			if record[compared] > least[compared] {
				return record
			}
			if record[compared] < least[compared] {
				least = nil
			}
		}
	}
	return record
}
