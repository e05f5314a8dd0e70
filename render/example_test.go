package render_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/render"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau"
)

func Example() {
	w := perm.MustParse("1423")
	formula := render.Equation(render.Member("S", w), render.Poly(schubert.S.At(w)))
	text, err := render.Style{Form: render.LaTeX}.Format(formula)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(text)
	// Output:
	// \mathfrak{S}_{1423} = x_{1}^{2} + x_{1} x_{2} + x_{2}^{2}
}

func ExampleStyle_Write() {
	f := poly.Monomial(2).Add(poly.Monomial(0, 1))
	if err := (render.Style{Form: render.Sage}).Write(context.Background(), os.Stdout, render.Poly(f)); err != nil {
		log.Fatal(err)
	}
	// Output:
	// # Variables count from 0 here: x0 is x_1.
	// R = PolynomialRing(QQ, 2, 'x0,x1'); [x0, x1] = R.gens()
	// x0**2 + x1
}

func ExampleTableau() {
	t := tableau.MustParse(tableau.Shifted, "1,2'/3")
	text, err := render.Style{Form: render.LaTeX, French: true}.Format(render.Tableau(t))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(text)
	// Output:
	// \begin{ytableau} \none & 3 \\ 1 & 2' \end{ytableau}
}

// The Kostka numbers of degree 3.
func ExampleStyle_NewTable() {
	ctx := context.Background()
	table := render.Style{Matrix: true}.NewTable(ctx, os.Stdout, 1, "λ", "s[λ]")
	for lambda := range partition.All(3) {
		s, err := symfunc.S.At(lambda)
		if err != nil {
			log.Fatal(err)
		}
		f, err := symfunc.M.Expand(ctx, s)
		if err != nil {
			log.Fatal(err)
		}
		if err := table.Row(render.Index(lambda), render.Comb(f.Comb())); err != nil {
			log.Fatal(err)
		}
	}
	if err := table.Close(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// λ        m[3]  m[2,1]  m[1,1,1]
	// [3]         1       1         1
	// [2,1]       0       1         2
	// [1,1,1]     0       0         1
}
