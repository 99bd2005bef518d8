package protocol

import (
	"bytes"
	"math/big"
	"slices"
	"strconv"
	"sync"

	"famcrit/algebra"
	"famcrit/protocol/internal/rpc"
)

// polynomials holds each minimal polynomial of an answer once, however many of its roots are values.
type polynomials struct {
	// indexed says that values refer to them by index. If not, values share the texts.
	indexed bool

	mutex sync.Mutex
	known [][]*big.Int
	texts [][]string
	// bytes is the length of all texts.
	bytes int
}

// of returns the minimal polynomial of a number, and its place in the order of first use.
func (p *polynomials) of(n algebra.Number) (text []string, index int) {
	f := n.MinimalPolynomial()
	p.mutex.Lock()
	defer p.mutex.Unlock()
	index = slices.IndexFunc(p.known, func(g []*big.Int) bool {
		return slices.EqualFunc(f, g, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
	})
	if index < 0 {
		index, p.known, p.texts = len(p.known), append(p.known, f), append(p.texts, each(f, (*big.Int).String))
		for _, coefficient := range p.texts[index] {
			p.bytes += len(coefficient)
		}
	}
	return p.texts[index], index
}

// spellOut puts the polynomials in place of their indices. All copies of one share their
// memory, so the long form of a reply takes no more than the compact one.
func (p *polynomials) spellOut(compact []byte) (long rpc.Text, err error) {
	members := make([]rpc.Text, len(p.texts))
	for i, text := range p.texts {
		if members[i], err = rpc.Encode(text); err != nil {
			return nil, err
		}
	}
	for {
		// Within a string the quotes would be escaped, so this is a key. An interval follows.
		before, after, found := bytes.Cut(compact, []byte(`"polynomial":`))
		if long = append(long, before); !found {
			return long, nil
		}
		end := bytes.IndexByte(after, ',')
		index, err := strconv.Atoi(string(after[:end]))
		if err != nil {
			return nil, err
		}
		long, compact = append(append(long, []byte(`"minpoly":`)), members[index]...), after[end:]
	}
}
