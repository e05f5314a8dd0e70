//go:build !amd64

package product

func addProducts(sums []uint64, width int, rows, columns []item) {
	addProductsPortable(sums, width, rows, columns)
}

func timesLine(t *triangle, out, line []uint64) { timesLinePortable(t, out, line) }
