// Search takes, for each graph on four vertices, the product of x_i + x_j over its
// edges, and looks for a shortest word of operators π_i that makes the product a
// positive sum of key polynomials. A search that runs until it succeeds is beyond
// the expression language, but runs on the same parallel sweep.
package main

import (
	"context"
	"fmt"
	"log"
	"slices"

	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/sweep"
)

const vertices = 4

var edges = [][2]int{{1, 2}, {1, 3}, {1, 4}, {2, 3}, {2, 4}, {3, 4}}

// product returns the polynomial of a graph, which lists positions in edges from 1.
func product(graph []int) poly.Poly {
	f := poly.Int(1)
	for _, k := range graph {
		f = f.Mul(poly.X(edges[k-1][0]).Add(poly.X(edges[k-1][1])))
	}
	return f
}

// A step is a polynomial, with the operators that led to it in the order in which they acted.
type step struct {
	f    poly.Poly
	word []int
}

// search goes breadth first. It returns nil if no word makes the product key positive.
func search(ctx context.Context, graph []int) (*step, error) {
	steps := []step{{f: product(graph)}}
	for k := 0; k < len(steps); k++ {
		at := steps[k]
		keys, err := schubert.Key.Expand(ctx, at.f)
		if err != nil || keys.IsNonnegative() {
			return &at, err
		}
		for i := 1; i < vertices; i++ {
			g := divdiff.Pi(i, at.f)
			if !slices.ContainsFunc(steps, func(seen step) bool { return seen.f.Equal(g) }) {
				steps = append(steps, step{g, append(slices.Clone(at.word), i)})
			}
		}
	}
	return nil, nil
}

func main() {
	ctx := context.Background()
	var longest []int
	report := func(graph []int, found *step) error {
		if found != nil {
			if len(found.word) > len(longest) {
				longest = found.word
			}
			return nil
		}
		factors, err := product(graph).Factor(ctx)
		fmt.Println("no word for", factors)
		return err
	}
	if err := sweep.Run(ctx, partition.Subsets(len(edges)), search, report); err != nil {
		log.Fatal(err)
	}
	fmt.Println("the longest word that is needed:", longest)
}
