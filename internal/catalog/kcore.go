package catalog

import (
	"context"
	"errors"
	"fmt"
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
	rankOption  = []Flag{{"rank", "N", "the rank n of the affine symmetric group"}}
	skewOptions = []Flag{rankOption[0], {"strong", "T", "the strong tableau on the top edge"}, {"weak", "U", "the weak tableau on the left edge"}}
)

var kcoreTopic = Topic{
	Insertions: []Insertion{{Usage: Usage{Name: "affine", Flags: skewOptions, Doc: "a matrix such as 0,1/2,0, into a strong and a weak tableau"}, Forward: insertAffine, Backward: uninsertAffine}},
	Operators: []Operator{
		coreOperator("core-to-bounded", "the bounded partition of a core", func(p partition.Partition, n int) Object { return Integers(budget.Must(p.CoreToBounded(n))) }),
		coreOperator("bounded-to-core", "the core of a bounded partition", func(p partition.Partition, n int) Object { return Integers(budget.Must(p.BoundedToCore(n))) }),
		coreOperator("k-conjugate", "the k-conjugate, for k = rank − 1", func(p partition.Partition, n int) Object { return Integers(budget.Must(p.KConjugate(n - 1))) }),
		coreOperator("core-to-window", "the Grassmannian element of a core", func(p partition.Partition, n int) Object { return Integers(budget.Must(affine.FromCore(n, p))) }),
		coreOperator("core-to-offsets", "the offsets of a core", func(p partition.Partition, n int) Object {
			d := budget.Must(p.Offsets(n))
			return Shown[[]int]{commaList(d), d}
		}),
		{affineUsage("window-to-core", "the core of a Grassmannian element", "WINDOW"), caught(func(_ context.Context, r Request) Object { return Integers(budget.Must(r.window().Core())) })},
		{affineUsage("affine-length", "the length of an affine permutation", "WINDOW"), caught(func(_ context.Context, r Request) Object {
			l := r.window().Length()
			return Shown[int64]{fmt.Sprint(l), l}
		})},
		{affineUsage("spin", "the spin of a strong tableau", "TABLEAU"), caught(func(ctx context.Context, r Request) Object {
			s := budget.Must(budget.Must(kcore.Strong.Parse(ctx, r.rank(r.Args[0]), r.Args[0])).Spin())
			return Shown[int64]{fmt.Sprint(s), s}
		})},
	},
	Lists: []List{
		{affineUsage("cores", "the cores whose bounded partitions have a given size", "LENGTH"), caught(listCores)},
		{affineUsage("strong-covers", "the marked covers above a window", "WINDOW"), caught(listMarkedCovers)},
		stripList("strong", kcore.Strong), stripList("weak", kcore.Weak),
		coreTableauList("strong", kcore.Strong), coreTableauList("weak", kcore.Weak),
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

// rank returns --rank, or failing that the size of the window that starts chain.
func (r Request) rank(chain string) int {
	if text, ok := r.Flags["rank"]; ok {
		return budget.Must(affine.Identity(budget.Must(wholeNumber("--rank", text)))).Rank()
	}
	window, _, ok := strings.Cut(chain, "]")
	if !ok {
		budget.Abort(errors.New("give the rank, as in --rank 3"))
	}
	return budget.Must(affine.Parse(window + "]")).Rank()
}

func (r Request) window() affine.Perm {
	w := budget.Must(affine.Parse(r.Args[0]))
	if n := r.rank(w.String()); n != w.Rank() {
		budget.Abort(fmt.Errorf("the window %v does not have rank %d", w, n))
	}
	return w
}

func coreOperator(name, doc string, f func(partition.Partition, int) Object) Operator {
	return Operator{affineUsage(name, doc, "PARTITION"), caught(func(_ context.Context, r Request) Object {
		return f(budget.Must(partition.Parse(r.Args[0])), r.rank(""))
	})}
}

func listCores(_ context.Context, r Request) Listing {
	n, size := r.rank(""), budget.Must(wholeNumber("LENGTH", r.Args[0]))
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
	return Listing{Items: Objects(r.window().Covers(), func(c affine.Cover) Object {
		return Shown[cover]{fmt.Sprintf("%d:%d mark %d to %v", c.I, c.J, c.Mark, c.Outside), cover{c.I, c.J, c.Mark, c.Outside.Ints()}}
	})}
}

func stripList(name string, k kcore.Kind) List {
	return List{affineUsage(name+"-strips", "the "+name+" strips on a window", "WINDOW", "SIZE"), caught(func(_ context.Context, r Request) Listing {
		return Listing{Items: Objects(k.Strips(r.window(), budget.Must(wholeNumber("SIZE", r.Args[1]))), func(t kcore.Tableau) Object { return Shown[string]{t.String(), t.String()} })}
	})}
}

func drawnOnCore(ctx context.Context, t kcore.Tableau) Shown[[][]string] {
	rows := budget.Must(t.Rows(ctx))
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = strings.Join(row, ",")
	}
	return Shown[[][]string]{strings.Join(lines, "/"), rows}
}

func coreTableauList(name string, k kcore.Kind) List {
	return List{affineUsage(name+"-tableaux", "the "+name+" tableaux on a core; standard by default", "CORE", "[WEIGHT]"), caught(func(ctx context.Context, r Request) Listing {
		n := r.rank("")
		id, w := budget.Must(affine.Identity(n)), budget.Must(affine.FromCore(n, budget.Must(partition.Parse(r.Args[0]))))
		weight := slices.Repeat([]int{1}, int(w.Length()))
		if len(r.Args) > 1 {
			weight = budget.Must(partition.ParseWeak(r.Args[1])).Ints()
		}
		return Listing{func(yield func(Object) bool) {
			for t, err := range k.All(ctx, id, w, weight) {
				if !yield(drawnOnCore(ctx, budget.Must(t, err))) {
					return
				}
			}
		}, func(ctx context.Context) (*big.Int, error) { return k.Count(ctx, id, w, weight) }}
	})}
}

// A Field is one named part of a result.
type Field struct {
	Name  string
	Value Object
}

func textField(name, text string) Field { return Field{name, Shown[string]{text, text}} }

func insertAffine(ctx context.Context, r Request, steps bool) (fields []Field, err error) {
	defer budget.Catch(&err)
	if (r.Flags["strong"] == "") != (r.Flags["weak"] == "") {
		return nil, errors.New("--strong and --weak go together")
	}
	var matrix [][]int
	for row := range strings.SplitSeq(r.Args[0], "/") {
		matrix = append(matrix, budget.Must(seq.ParseInts(row)))
	}
	n := r.rank(r.Flags["strong"])
	t, u := budget.Must(kcore.Strong.Parse(ctx, n, r.Flags["strong"])), budget.Must(kcore.Weak.Parse(ctx, n, r.Flags["weak"]))
	g := budget.Must(kcore.Insert(ctx, t, u, matrix))
	if g.P.Inside().Length() == 0 && g.Q.Inside().Length() == 0 {
		fields = []Field{{"P", drawnOnCore(ctx, g.P)}, {"Q", drawnOnCore(ctx, g.Q)}}
	}
	fields = append(fields, textField("Pchain", g.P.String()), textField("Qchain", g.Q.String()), Field{"outside", Integers(g.P.Outside())})
	if steps {
		var corners Shown[[][][]int]
		for _, row := range g.Corners {
			var windows [][]int
			corners.Text += "\n"
			for _, w := range row {
				windows = append(windows, w.Ints())
				corners.Text += fmt.Sprintf("%*v", 4*n+2, w)
			}
			corners.Data = append(corners.Data, windows)
		}
		fields = append(fields, Field{"steps", corners})
	}
	return fields, nil
}

func uninsertAffine(ctx context.Context, r Request) (fields []Field, err error) {
	defer budget.Catch(&err)
	if err := (Usage{Name: "uninsert affine", Args: []string{"P", "Q"}, Flags: rankOption}).Accepts(r); err != nil {
		return nil, err
	}
	n := r.rank(r.Args[0])
	t, u, matrix, err := kcore.Uninsert(ctx, budget.Must(kcore.Strong.Parse(ctx, n, r.Args[0])), budget.Must(kcore.Weak.Parse(ctx, n, r.Args[1])))
	rows := []string{"0"}
	for i, row := range matrix {
		rows = append(rows[:i], strings.Trim(commaList(row), "[]"))
	}
	return []Field{textField("input", strings.Join(rows, "/")), textField("strong", t.String()), textField("weak", u.String())}, err
}
