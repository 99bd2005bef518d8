package gcd

import (
	"context"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/work"
)

// triple is a monic gcd and the two cofactors.
type triple [3]modular.Poly

// rows is a flat polynomial cut into polynomials in its innermost variable.
type rows []modular.Poly

// overField returns the gcd of flat, non-zero a and b, or nil if an evaluation
// point was unlucky. That is so rare that the caller just takes another prime.
func overField(ctx context.Context, k modular.Field, a, b modular.Poly, strides []int) *triple {
	work.Check(ctx)
	if len(strides) == 0 {
		g := k.GCD(ctx, a, b)
		return &triple{g, k.Quo(ctx, a, g), k.Quo(ctx, b, g)}
	}
	stride := strides[0]
	aRows, bRows := cut(a, stride), cut(b, stride)
	content := slices.Concat(aRows, bRows).content(ctx, k)
	aRows, bRows = aRows.quo(ctx, k, content), bRows.quo(ctx, k, content)
	gRows := rows{{1}}
	if !coprimeAtAPoint(ctx, k, aRows, bRows, strides[1:]) {
		if gRows, aRows, bRows = interpolated(ctx, k, aRows, bRows, strides[1:]); gRows == nil {
			return nil
		}
	}
	for i, row := range gRows {
		gRows[i] = k.MulPoly(ctx, row, content)
	}
	return &triple{gRows.join(stride), aRows.join(stride), bRows.join(stride)}
}

// coprimeAtAPoint proves, in the common case, that no common factor involves an outer variable.
func coprimeAtAPoint(ctx context.Context, k modular.Field, a, b rows, strides []int) bool {
	powers := k.Powers(1, k.Sample(-1-len(strides)), max(a.degree(), b.degree())+1)
	at := func(f rows) modular.Poly {
		values := make(modular.Poly, len(f))
		for i, row := range f {
			values[i] = k.Dot(row, powers)
		}
		return values
	}
	image := atPoint(ctx, k, at(a), at(b), strides)
	return image != nil && len(image[0]) == 1
}

// atPoint refuses a point at which a leading row vanishes.
func atPoint(ctx context.Context, k modular.Field, a, b modular.Poly, strides []int) *triple {
	if a.Lead() == 0 || b.Lead() == 0 {
		return nil
	}
	return overField(ctx, k, a, b, strides)
}

// interpolated is ofPrimitive with points for primes and degrees for sizes. The
// rows of a and b have no factor in common. It returns nil if it was unlucky.
func interpolated(ctx context.Context, k modular.Field, a, b rows, strides []int) (g, aOverG, bOverG rows) {
	lead := k.GCD(ctx, a[len(a)-1], b[len(b)-1])
	count := lead.Degree() + max(a.degree(), b.degree()) + 1
	nodes := k.NewNodes(count, len(strides))
	leads, aValues, bValues := nodes.Evaluate(ctx, lead), a.evaluate(ctx, nodes), b.evaluate(ctx, nodes)
	images := make([]*triple, count)
	for i := range images {
		images[i] = atPoint(ctx, k, aValues[i], bValues[i], strides)
		if images[i] == nil || len(images[i][0]) != len(images[0][0]) {
			return nil, nil, nil
		}
		images[i][0] = k.Scale(images[i][0], leads[i])
	}
	var lifted [3]rows
	values := make([]uint32, count)
	for j := range lifted {
		lifted[j] = make(rows, len(images[0][j]))
		for row := range lifted[j] {
			for i, image := range images {
				values[i] = image[j][row]
			}
			if slices.Max(values) > 0 {
				lifted[j][row] = nodes.Interpolate(ctx, values)
			}
		}
	}
	if lifted[0].degree()+max(lifted[1].degree(), lifted[2].degree()) >= count {
		return nil, nil, nil
	}
	g = lifted[0].quo(ctx, k, lifted[0].content(ctx, k))
	return g, lifted[1].quo(ctx, k, g[len(g)-1]), lifted[2].quo(ctx, k, g[len(g)-1])
}

func cut(f modular.Poly, stride int) rows {
	result := make(rows, 0, len(f)/stride+1)
	for row := range slices.Chunk(f, stride) {
		result = append(result, row.Trim())
	}
	return result
}

func (f rows) join(stride int) modular.Poly {
	flat := make(modular.Poly, len(f)*stride)
	for i, row := range f {
		copy(flat[i*stride:], row)
	}
	return flat.Trim()
}

func (f rows) degree() int {
	degree := -1
	for _, row := range f {
		degree = max(degree, row.Degree())
	}
	return degree
}

func (f rows) content(ctx context.Context, k modular.Field) (content modular.Poly) {
	for _, row := range slices.Backward(f) {
		if len(row) > 0 && len(content) != 1 {
			work.Check(ctx)
			content = k.GCD(ctx, content, row)
		}
	}
	return content
}

// quo divides by a monic d.
func (f rows) quo(ctx context.Context, k modular.Field, d modular.Poly) rows {
	if d.Degree() == 0 {
		return f
	}
	quotients := make(rows, len(f))
	for i, row := range f {
		work.Check(ctx)
		quotients[i] = k.Quo(ctx, row, d)
	}
	return quotients
}

// evaluate returns, for each node, the untrimmed flat polynomial in the other variables.
func (f rows) evaluate(ctx context.Context, nodes *modular.Nodes) []modular.Poly {
	values := make(modular.Poly, len(f)*len(nodes.Points))
	for j, row := range f {
		if len(row) > 0 {
			for i, value := range nodes.Evaluate(ctx, row) {
				values[i*len(f)+j] = value
			}
		}
	}
	return slices.Collect(slices.Chunk(values, len(f)))
}
