package lr

import (
	"slices"
	"strconv"
	"testing"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

type job struct {
	name string
	run  func(m *budget.Meter) Ints
}

func mulJob(name, lambda, mu string) job {
	return job{name, func(m *budget.Meter) Ints {
		return Mul(m, single(partition.MustParse(lambda)), single(partition.MustParse(mu)))
	}}
}

func mulPJob(name, lambda, mu string) job {
	return job{name, func(m *budget.Meter) Ints {
		return MulP(m, single(partition.MustParse(lambda)), single(partition.MustParse(mu)))
	}}
}

func skewJob(name, outer, inner string) job {
	return job{name, func(m *budget.Meter) Ints { return Skew(m, partition.MustParse(outer), partition.MustParse(inner)) }}
}

func coeffJob(name, nu, lambda, mu string) job {
	return job{name, func(m *budget.Meter) (a Ints) {
		a.Append(part(), Coeff(m, partition.MustParse(nu), partition.MustParse(lambda), partition.MustParse(mu)))
		return a
	}}
}

func power(m *budget.Meter, mul func(*budget.Meter, Ints, Ints) Ints, a Ints, n int) Ints {
	p := single(part())
	for range n {
		p = mul(m, p, a)
	}
	return p
}

func benchmark(b *testing.B, jobs ...job) {
	for _, j := range jobs {
		b.Run(j.name, func(b *testing.B) {
			m := meter(0)
			var a Ints
			for b.Loop() {
				a = j.run(m)
			}
			sum, _ := a.Coeffs.Sum().Big().Float64()
			b.ReportMetric(float64(a.Len()), "terms")
			b.ReportMetric(sum, "sum")
		})
	}
}

func BenchmarkWorkloads(b *testing.B) {
	benchmark(b,
		mulJob("lr-mult-3rows", "20,16,12", "20,16,12"),
		mulJob("lr-mult-5rows", "9,8,7,6,5", "9,8,7,6,5"),
		mulJob("lr-mult-6rows", "8,7,6,5,4,3", "8,7,6,5,4,3"),
		skewJob("lr-skew", "13,12,11,10,9,8,7,6,5,4,3,2", "5,4,3,2,1"),
		coeffJob("lr-coef", "35,30,26,21,16,12,7", "21,18,14,11,7,3", "21,17,14,10,7,4"),
		mulPJob("schurp-mult-28", "7,5,3,1", "6,4,2"),
		job{"schurp-to-schur-18", func(m *budget.Meter) Ints { return PToSchur(m, single(part(8, 6, 3, 1))) }},
	)
}

// BenchmarkSweep multiplies all pairs of partitions of n, or of about 30 of them.
func BenchmarkSweep(b *testing.B) {
	for _, n := range []int{2, 4, 6, 8, 11, 14, 17, 20} {
		var factors []Ints
		all := slices.Collect(partition.All(n))
		for k := 0; k < len(all); k += 1 + len(all)/32 {
			factors = append(factors, single(all[k]))
		}
		b.Run(strconv.Itoa(n), func(b *testing.B) {
			m := meter(0)
			for b.Loop() {
				for _, x := range factors {
					for _, y := range factors {
						Mul(m, x, y)
					}
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*len(factors)*len(factors)), "ns/product")
		})
	}
}

func BenchmarkShapes(b *testing.B) {
	benchmark(b,
		mulJob("tiny", "2,1", "2,1"),
		mulJob("small", "4,3,2,1", "4,2,1"),
		mulJob("staircase", "7,6,5,4,3,2,1", "7,6,5,4,3,2,1"),
		mulJob("conjugate", "6,6,6,5,4,3,2,1", "6,6,6,5,4,3,2,1"),
		mulJob("long", "150,70", "120,50"),
		mulJob("lopsided", "30,25,20,16,12,9,6,3", "4,3,2"),
		mulJob("rectangles", "9,9,9,9,9,9,9,9", "9,9,9,9,9,9,9,9"),
		mulJob("hooks", "10,3,2,1,1,1,1,1,1,1", "10,3,2,1,1,1,1,1,1,1"),
		skewJob("ribbon", "12,11,10,9,8,7,6,5,4,3,2,1", "9,8,7,6,5,4,3,2,1"),
		coeffJob("coeff-tall", "13,12,11,10,9,8,7,6,5,4,3,2", "9,8,7,6,5,4,3,2,1", "9,8,7,6,5,4,3,2,1"),
		mulPJob("P-large", "13,10,7,4,2", "12,9,6,3,1"),
		job{"P-to-schur-large", func(m *budget.Meter) Ints { return PToSchur(m, single(part(14, 11, 8, 5, 2))) }},
		job{"s1^36", func(m *budget.Meter) Ints { return power(m, Mul, single(part(1)), 36) }},
		job{"h4^9", func(m *budget.Meter) Ints { return power(m, Mul, single(part(4)), 9) }},
		job{"e4^9", func(m *budget.Meter) Ints { return power(m, Mul, single(part(slices.Repeat([]int{1}, 4)...)), 9) }},
		job{"square-of-sum", func(m *budget.Meter) Ints {
			a := power(m, Mul, single(part(1)), 12)
			return Mul(m, a, a)
		}},
		job{"wide", func(m *budget.Meter) Ints {
			var a Ints
			a.Append(part(9, 8, 7, 6, 5), zint.OfUint64(1<<63))
			return Mul(m, a, single(part(8, 8, 7, 6, 5)))
		}},
	)
}
