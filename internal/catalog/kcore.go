package catalog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/tableau/kcore"
)

var (
	rankOption    = []Flag{{"rank", "N", "the rank n of the affine symmetric group"}}
	insideOptions = []Flag{rankOption[0], {"inside", "CORE", "the inner shape of skew tableaux"}}
	skewOptions   = []Flag{rankOption[0], {"strong", "T", "the strong tableau on the top edge"}, {"weak", "U", "the weak tableau on the left edge"}}
)

var kcoreTopic = Topic{
	Insertions: []Insertion{{Usage: Usage{Name: "affine", Flags: skewOptions, Doc: "a matrix such as 0,1/2,0, into a strong and a weak tableau"}, Forward: insertAffine, Backward: uninsertAffine}},
	Operators: []Operator{
		coreOperator("core-to-bounded", "the bounded partition of a core", func(p partition.Partition, n int) Object { return Integers(budget.Must(p.CoreToBounded(n))) }),
		coreOperator("bounded-to-core", "the core of a bounded partition", func(p partition.Partition, n int) Object { return Integers(budget.Must(p.BoundedToCore(n))) }),
		coreOperator("k-conjugate", "the k-conjugate, for k = rank − 1", func(p partition.Partition, n int) Object { return Integers(budget.Must(p.KConjugate(n - 1))) }),
		coreOperator("core-to-window", "the Grassmannian element of a core", func(p partition.Partition, n int) Object { return Integers(budget.Must(affine.FromCore(n, p))) }),
		coreOperator("core-to-edges", "the edge sequence of a core, from its last row to the end of its first", func(p partition.Partition, n int) Object {
			steps := budget.Must(budget.Must(p, p.CheckCore(n)).EdgeSequence())
			return Shown[[]int]{commaList(steps), steps}
		}),
		coreOperator("core-to-offsets", "the offsets of a core", func(p partition.Partition, n int) Object {
			d := budget.Must(p.Offsets(n))
			return Shown[[]int]{commaList(d), d}
		}),
		{affineUsage("window-to-core", "the core of a Grassmannian element", "WINDOW"), caught(func(_ context.Context, r Request) Object { return Integers(budget.Must(r.window(0).Core())) })},
		{affineUsage("affine-length", "the length of an affine permutation", "WINDOW"), caught(func(_ context.Context, r Request) Object {
			l := r.window(0).Length()
			return Shown[int64]{fmt.Sprint(l), l}
		})},
		{affineUsage("spin", "the spin of a strong tableau", "TABLEAU"), caught(func(ctx context.Context, r Request) Object {
			s := budget.Must(readCoreTableau(ctx, kcore.Strong, r.rank(r.Args[0]), "the tableau", r.Args[0]).Spin())
			return Shown[int64]{fmt.Sprint(s), s}
		})},
	},
	Lists: []List{
		{affineUsage("cores", "the cores whose bounded partitions have a given size", "LENGTH"), caught(listCores)},
		{affineUsage("strong-covers", "the marked covers above a window", "WINDOW"), caught(listMarkedCovers)},
		{affineUsage("cover-ribbons", "the ribbons that a marked cover adds to a core", "WINDOW", "I:J"), caught(listCoverRibbons)},
		stripList(kcore.Strong), stripList(kcore.Weak),
		coreTableauList(kcore.Strong), coreTableauList(kcore.Weak),
		chainList(kcore.Strong), chainList(kcore.Weak),
	},
}

func affineUsage(name, doc string, args ...string) Usage {
	return Usage{Name: name, Args: args, Flags: rankOption, Doc: doc}
}

// caught turns the aborts of f into errors.
func caught[T any](f func(context.Context, Request) T) func(context.Context, Request) (T, error) {
	return func(ctx context.Context, r Request) (_ T, err error) {
		defer budget.Catch(&err)
		return f(ctx, r), nil
	}
}

func commaList(values []int) string { return strings.ReplaceAll(fmt.Sprint(values), " ", ",") }

// rank returns --rank, or failing that the size of the first window that starts one of the texts.
func (r Request) rank(texts ...string) int {
	if text, ok := r.Flags["rank"]; ok {
		return budget.Must(affine.Identity(budget.Must(wholeNumber("--rank", text)))).Rank()
	}
	for _, text := range texts {
		if window, _, ok := strings.Cut(text, "]"); ok && strings.TrimSpace(window) != "[" {
			return budget.Must(affine.Parse(window + "]")).Rank()
		}
	}
	budget.Abort(errors.New("give the rank, as in --rank 3"))
	return 0
}

// window returns argument i, which must agree with any --rank.
func (r Request) window(i int) affine.Perm {
	w := budget.Must(affine.Parse(r.Args[i]))
	if n := r.rank(w.String()); n != w.Rank() {
		budget.Abort(fmt.Errorf("the window %v does not have rank %d", w, n))
	}
	return w
}

func coreOperator(name, doc string, f func(partition.Partition, int) Object) Operator {
	return Operator{affineUsage(name, doc, "PARTITION"), caught(func(_ context.Context, r Request) Object {
		return f(budget.Must(partition.Parse(r.Args[0])), r.rank())
	})}
}

func listCores(_ context.Context, r Request) Listing {
	n, size := r.rank(), budget.Must(wholeNumber("LENGTH", r.Args[0]))
	return Listing{
		Objects(partition.Bounded(size, n-1), func(p partition.Partition) Object { return Integers(budget.Must(p.BoundedToCore(n))) }),
		func(ctx context.Context) (*big.Int, error) { return partition.CountBounded(ctx, size, n-1) },
	}
}

func listMarkedCovers(_ context.Context, r Request) Listing {
	type cover struct {
		I       int   `json:"i"`
		J       int   `json:"j"`
		Mark    int   `json:"mark"`
		Outside []int `json:"outside"`
	}
	return Listing{Items: Objects(r.window(0).MarkedCovers(), func(c affine.Cover) Object {
		return Shown[cover]{fmt.Sprintf("%d:%d mark %d to %v", c.I, c.J, c.Mark, c.Outside), cover{c.I, c.J, c.Mark, c.Outside.Ints()}}
	})}
}

func listCoverRibbons(ctx context.Context, r Request) Listing {
	type ribbon struct {
		Cells  [][2]int `json:"cells"`
		Marked bool     `json:"marked"`
	}
	w := r.window(0)
	i, j, _ := strings.Cut(r.Args[1], ":")
	if i == "" || j == "" {
		budget.Abort(fmt.Errorf("a cover is written i:j, not %s", seq.Quote(r.Args[1])))
	}
	ribbons := budget.Must(kcore.Ribbons(ctx, w, budget.Must(seq.ParseInt(i)), budget.Must(seq.ParseInt(j))))
	return Listing{Items: Objects(slices.Values(ribbons), func(b kcore.Ribbon) Object {
		data, words := ribbon{Marked: b.Marked}, make([]string, len(b.Cells))
		for x, c := range b.Cells {
			data.Cells, words[x] = append(data.Cells, [2]int{c.Row, c.Col}), c.String()
		}
		if b.Marked {
			words[len(words)-1] += "*"
		}
		return Shown[ribbon]{strings.Join(words, " "), data}
	})}
}

func asChain(t kcore.Tableau) Object {
	text := t.String()
	return Shown[string]{text, text}
}

// showTableaux yields what show makes of each tableau, and aborts on an error.
func showTableaux(all iter.Seq2[kcore.Tableau, error], show func(kcore.Tableau) Object) iter.Seq[Object] {
	return func(yield func(Object) bool) {
		for t, err := range all {
			if !yield(show(budget.Must(t, err))) {
				return
			}
		}
	}
}

func stripList(k kcore.Kind) List {
	return List{affineUsage(k.String()+"-strips", "the "+k.String()+" strips on a window", "WINDOW", "SIZE"), caught(func(ctx context.Context, r Request) Listing {
		w, size := r.window(0), budget.Must(wholeNumber("SIZE", r.Args[1]))
		return Listing{showTableaux(k.Strips(ctx, w, size), asChain), func(ctx context.Context) (*big.Int, error) { return k.CountStrips(ctx, w, size) }}
	})}
}

func drawnOnCore(ctx context.Context, t kcore.Tableau) Shown[[][]string] {
	rows := budget.Must(t.Rows(ctx))
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = strings.Join(row, ",")
	}
	return Shown[[][]string]{cmp.Or(strings.Join(lines, "/"), "[]"), rows}
}

// tableauxBetween lists the tableaux of a shape. The rest of the arguments is their weight, or nothing for standard ones.
func tableauxBetween(ctx context.Context, k kcore.Kind, inside, outside affine.Perm, rest []string, show func(kcore.Tableau) Object) Listing {
	var weight []int
	switch length := outside.Length() - inside.Length(); {
	case len(rest) > 0:
		weight = budget.Must(partition.ParseWeak(rest[0])).Ints()
	case length > budget.MaxIndex:
		budget.Abort(budget.TooLarge("a standard tableau of this shape has %d letters, and the most is %d", length, budget.MaxIndex))
	default:
		weight = slices.Repeat([]int{1}, int(max(length, 0)))
	}
	return Listing{showTableaux(k.All(ctx, inside, outside, weight), show), func(ctx context.Context) (*big.Int, error) { return k.Count(ctx, inside, outside, weight) }}
}

func coreTableauList(k kcore.Kind) List {
	usage := Usage{Name: k.String() + "-tableaux", Args: []string{"CORE", "[WEIGHT]"}, Flags: insideOptions, Doc: "the " + k.String() + " tableaux on a core; standard by default"}
	return List{usage, caught(func(ctx context.Context, r Request) Listing {
		element := func(core string) affine.Perm {
			return budget.Must(affine.FromCore(r.rank(), budget.Must(partition.Parse(core))))
		}
		return tableauxBetween(ctx, k, element(cmp.Or(r.Flags["inside"], "[]")), element(r.Args[0]), r.Args[1:], func(t kcore.Tableau) Object { return drawnOnCore(ctx, t) })
	})}
}

func chainList(k kcore.Kind) List {
	return List{affineUsage(k.String()+"-chains", "the "+k.String()+" tableaux between two windows", "INSIDE", "OUTSIDE", "[WEIGHT]"), caught(func(ctx context.Context, r Request) Listing {
		return tableauxBetween(ctx, k, r.window(0), r.window(1), r.Args[2:], asChain)
	})}
}
