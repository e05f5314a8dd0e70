package lr

import (
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// A minor is a step in the expansion of a determinant or a Pfaffian. It is a sum of cofactors
// times the series H = Σ h_k, or Q = Σ q_k, of which it keeps the part of one degree.
type minor struct {
	set       uint64 // the columns that it takes
	degree    int
	least     int  // degree of a cofactor
	whole     bool // whether it keeps the lower degrees too
	cofactors []cofactor
}

// A cofactor is a small multiple of the part of one degree of a minor in the layer before.
type cofactor struct{ index, degree, times int }

const (
	maxMinors    = 1 << 14
	maxMinorRows = 62
)

// A layerBuilder numbers the minors of a layer by their sets.
type layerBuilder struct {
	minors []minor
	place  map[uint64]int
}

// find returns the index of the minor for set, and makes it with the given degree if it is new.
func (b *layerBuilder) find(set uint64, degree int) int {
	k, known := b.place[set]
	if !known {
		if b.place == nil {
			b.place = map[uint64]int{}
		}
		k, b.place[set] = len(b.minors), len(b.minors)
		b.minors = append(b.minors, minor{set: set, degree: degree, least: degree})
	}
	return k
}

func (d *minor) add(c cofactor) {
	d.cofactors, d.least = append(d.cofactors, c), min(d.least, c.degree)
}

// parity returns (-1)^n.
func parity(n int) int { return 1 - n%2*2 }

// determinantMinors returns the nonzero minors in the last rows of s_μ = det(h_{μ_i-i+j}), in
// layers from the empty one up, or nil if there are too many. As the longest rows come last,
// few minors are of high degree.
func determinantMinors(m *budget.Meter, mu []int) [][]minor {
	layers, count := [][]minor{{{}}}, 0
	for i := len(mu) - 1; i >= 0; i-- {
		var next layerBuilder
		for index, from := range layers[len(layers)-1] {
			m.Tick(10 * len(mu))
			for j := max(i-mu[i], 0); j < len(mu); j++ {
				if set := from.set | 1<<j; set != from.set {
					k := next.find(set, from.degree+mu[i]-i+j)
					next.minors[k].add(cofactor{index, from.degree, parity(bits.OnesCount64(set & (1<<j - 1)))})
				}
			}
			if count+len(next.minors) > maxMinors {
				return nil
			}
		}
		layers, count = append(layers, next.minors), count+len(next.minors)
	}
	return layers
}

// pfaffianMinors is the like for Schur's Pfaffian Q_μ = Pf(Q_{μ_i,μ_j}), expanded along its first row.
// As Q_{a,b} = q_a·q_b + 2·Σ (-1)^k q_{a+k}·q_{b-k}, a row takes two layers: one has the products
// of a smaller Pfaffian with q_0, …, q_b, and the next their sums.
func pfaffianMinors(m *budget.Meter, mu []int) [][]minor {
	n, size := len(mu)+len(mu)%2, 0
	for _, part := range mu {
		size += part
	}
	sums, count := []minor{{set: 1<<n - 1, degree: size, least: size}}, 0
	var layers [][]minor
	for range n / 2 {
		var series layerBuilder
		for k := range sums {
			d := &sums[k]
			i, sign := bits.TrailingZeros64(d.set), 1
			for j := i + 1; j < n; j++ {
				if d.set&(1<<j) == 0 {
					continue
				}
				b := partAt(mu, j)
				m.Tick(10 + b)
				low := d.degree - mu[i] - b
				index := series.find(d.set&^(1<<i|1<<j), low)
				series.minors[index].degree = max(series.minors[index].degree, low+b)
				d.add(cofactor{index, low + b, sign})
				for k := 1; k <= b; k++ {
					d.add(cofactor{index, low + b - k, 2 * sign * parity(k)})
				}
				sign = -sign
			}
			if count+len(series.minors) > maxMinors/2 {
				return nil
			}
		}
		layers, count = append(layers, sums, series.minors), count+len(series.minors)
		sums = nil
		for index := range series.minors {
			d := &series.minors[index]
			d.whole, d.cofactors = true, []cofactor{{index, d.least, 1}}
			sums = append(sums, minor{set: d.set, degree: d.least, least: d.least})
		}
	}
	layers = append(layers, sums)
	slices.Reverse(layers)
	return layers
}
