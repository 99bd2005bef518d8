package ball

import (
	"context"
	"math/bits"
	"slices"

	"famcrit/algebra/internal/work"
)

// reseed replaces the approximations of a tight cluster, which would otherwise
// close in on it by a bit or so each round. The centre of m roots is near a
// simple root of the (m−1)-th derivative, and the first terms of p there show
// how they lie around it.
func reseed(ctx context.Context, p Poly, cluster []Ball, precision Precision) {
	m := len(cluster)
	var centre Ball
	for _, z := range cluster {
		centre = centre.Add(z)
	}
	centre = centre.Quo(precision.Float(float64(m))).Centre()
	reach := centre.Sub(cluster[0]).upper().add(centre.Sub(cluster[1]).upper()).times(8)
	derivative := p
	for range m - 1 {
		derivative = derivative.Derivative()
	}
	reversed := derivative.Reversed()
	for range bits.Len(uint(precision)) {
		work.Check(ctx)
		step, lost := newtonStep(derivative, reversed, centre)
		if lost {
			break
		}
		if !step.upper().less(reach) {
			return
		}
		centre = centre.Sub(step).Centre()
	}
	for i, offset := range startingPoints(p.Taylor(centre, m+1)) {
		cluster[i] = centre.Add(precision.scaled(offset)).Centre()
	}
}

// reseedClusters finds the groups of approximations whose discs met, and that
// lie much nearer to each other than to the rest.
func reseedClusters(ctx context.Context, p Poly, roots []Ball, discs []Cluster, precision Precision) {
	done := make([]bool, len(roots))
	for i := range roots {
		work.Check(ctx)
		if done[i] || !slices.ContainsFunc(discs[i+1:], func(c Cluster) bool { return !c.Disc.Apart(discs[i].Disc) }) {
			continue
		}
		distances, nearest := make([]size, len(roots)), make([]int, len(roots))
		for j, z := range roots {
			distances[j], nearest[j] = z.Sub(roots[i]).upper(), j
		}
		slices.SortStableFunc(nearest, func(a, b int) int { return distances[a].log2() - distances[b].log2() })
		distances = append(distances, roots[i].upper())
		nearest = append(nearest, len(roots))
		count := 2
		for count <= len(roots) && distances[nearest[count]].less(distances[nearest[count-1]].times(256)) {
			count++
		}
		if count > len(roots) || slices.ContainsFunc(nearest[:count], func(j int) bool { return done[j] }) {
			continue
		}
		cluster := make([]Ball, count)
		for n, j := range nearest[:count] {
			cluster[n] = roots[j]
		}
		reseed(ctx, p, cluster, precision)
		for n, j := range nearest[:count] {
			roots[j], done[j] = cluster[n], true
		}
	}
}
