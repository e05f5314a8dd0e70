package insertion

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/tableau"
)

// An Algorithm is a bijection from words, or factorizations, to pairs of tableaux of one shape.
// Use the values of this package: the methods of the zero Algorithm return an error.
type Algorithm struct{ rule *rule }

// A rule is what one insertion does not share with the others.
type rule struct {
	name   string
	layout tableau.Layout
	// factors is the order within a factor. Its zero value admits words only.
	factors factorOrder
	// checkWord refuses a word, or the joined factors, outside the domain.
	checkWord func(m *budget.Meter, w tableau.Word) error
	// checkP and checkQ refuse tableaux outside the image. The two are known to
	// have the layout of the rule and one shape, which is not skew.
	checkP, checkQ func(m *budget.Meter, t tableau.Tableau) error
	// bump inserts x into g.rows. It returns the cell that takes the label, which is new
	// or, if Q is set-valued, a corner, and whether the label is primed.
	bump func(g *grid, x tableau.Letter) (c tableau.Cell, primed bool)
	// unbump undoes the bump that r records, and returns its letter.
	unbump func(g *grid, r record) tableau.Letter
	// present, if set, replaces grid.pair. The whole word has the given length.
	present func(g *grid, length int) (p, q tableau.Tableau)
	// load, if set, replaces grid.load, and may still refuse the pair.
	load func(g *grid, p, q tableau.Tableau) error
}

// A factorOrder says which letters may be neighbours in a factor.
type factorOrder struct {
	name   string // completes "each factor must be"
	allows func(a, b tableau.Letter) bool
}

var (
	weaklyIncreasing   = factorOrder{"weakly increasing", func(a, b tableau.Letter) bool { return !b.Less(a) }}
	strictlyIncreasing = factorOrder{"strictly increasing", tableau.Letter.Less}
)

func (o factorOrder) check(f tableau.Factorization) error {
	for k, factor := range f {
		if o.allows == nil && len(factor) != 1 {
			return fmt.Errorf("factor %d has %d letters, but this insertion takes a word: leave out the parentheses", k+1, len(factor))
		}
		for i := 1; i < len(factor); i++ {
			if !o.allows(factor[i-1], factor[i]) {
				return fmt.Errorf("factor %d has %v before %v: each factor must be %s", k+1, factor[i-1], factor[i], o.name)
			}
		}
	}
	return nil
}

// A Step is the insertion of one letter.
type Step struct {
	Letter tableau.Letter
	// Path is the bumping path, with one entry for each row or column that a letter enters.
	Path []Bump
	// P and Q are the tableaux once the letter is in.
	P, Q tableau.Tableau
}

// A Bump is the arrival of a letter in a row or a column.
type Bump struct {
	Letter tableau.Letter
	// Cell holds the entry that the letter displaces or passes on. In the last bump
	// of a path, it is the cell that takes the label.
	Cell tableau.Cell
	// ByColumn says that the letter enters the column of the cell, not its row.
	ByColumn bool
	// Weak is set by [OrthogonalEdelmanGreene] and [ShiftedEdelmanGreene] only. It is the cell on
	// Marberg's weak bumping path, while Cell is on the strict one: the two differ where the letter
	// meets its own value, in Weak.
	Weak tableau.Cell
}

var errZeroAlgorithm = errors.New("the zero Algorithm inserts nothing; use one such as insertion.RSK")

// Name returns the name that the command uses, such as "edelman-greene".
func (a Algorithm) Name() string {
	if a.rule == nil {
		return ""
	}
	return a.rule.name
}

// Layout returns the layout of the tableaux of a.
func (a Algorithm) Layout() tableau.Layout {
	if a.rule == nil {
		return tableau.Ordinary
	}
	return a.rule.layout
}

// Insert returns the insertion tableau and the recording tableau of w.
func (a Algorithm) Insert(ctx context.Context, w tableau.Word) (p, q tableau.Tableau, err error) {
	return a.insert(ctx, w, nil, nil)
}

// InsertFactors is [Algorithm.Insert] with every letter of factor k recorded as k.
// An algorithm that is defined on words only needs one letter in each factor.
func (a Algorithm) InsertFactors(ctx context.Context, f tableau.Factorization) (p, q tableau.Tableau, err error) {
	return a.insert(ctx, f.Word(), f, nil)
}

// Steps returns one step for each letter of w. The last holds the result of [Algorithm.Insert],
// and [Algorithm.Uninsert] passes through the same tableaux and paths backwards.
func (a Algorithm) Steps(ctx context.Context, w tableau.Word) ([]Step, error) {
	return a.steps(ctx, w, nil)
}

// FactorSteps is [Algorithm.Steps] for [Algorithm.InsertFactors].
func (a Algorithm) FactorSteps(ctx context.Context, f tableau.Factorization) ([]Step, error) {
	return a.steps(ctx, f.Word(), f)
}

func (a Algorithm) steps(ctx context.Context, w tableau.Word, f tableau.Factorization) ([]Step, error) {
	var steps []Step
	if _, _, err := a.insert(ctx, w, f, func(s Step) { steps = append(steps, s) }); err != nil {
		return nil, err
	}
	return steps, nil
}

// insert inserts w, which f cuts into factors unless it is nil. It passes the steps to visit, if set.
func (a Algorithm) insert(ctx context.Context, w tableau.Word, f tableau.Factorization, visit func(Step)) (p, q tableau.Tableau, err error) {
	defer budget.Catch(&err)
	r := a.rule
	if r == nil {
		return p, q, errZeroAlgorithm
	}
	g := newGrid(budget.From(ctx), r.layout)
	defer g.release()
	if err := r.checkWord(g.m, w); err != nil {
		return p, q, err
	}
	if err := r.factors.check(f); err != nil {
		return p, q, err
	}
	present := r.present
	if present == nil {
		present = func(g *grid, _ int) (p, q tableau.Tableau) { return g.pair() }
	}
	g.tracing = visit != nil
	g.records = budget.Grow(g.m, g.records, len(w))
	label, left := 0, 0 // the current factor, and its letters that are still to come
	for _, x := range w {
		for left == 0 {
			if label, left = label+1, 1; f != nil {
				left = len(f[label-1])
			}
		}
		left--
		g.tick()
		c, primed := r.bump(g, x)
		g.record(c, tableau.Unprimed(label).WithPrime(primed))
		if g.tracing {
			g.m.Tick(8 * len(w))
			p, q := present(g, len(w))
			visit(Step{Letter: x, Path: slices.Clone(g.path), P: p, Q: q})
			g.path = g.path[:0]
		}
	}
	p, q = present(g, len(w))
	return p, q, nil
}

// Uninsert returns the word that [Algorithm.Insert] sends to (p, q).
// The recording tableau q must hold 1, …, n once each.
func (a Algorithm) Uninsert(ctx context.Context, p, q tableau.Tableau) (w tableau.Word, err error) {
	err = a.uninsert(ctx, p, q, func(g *grid, letters tableau.Word) error {
		for i, r := range g.records {
			if r.label.Value() != i+1 {
				return fmt.Errorf("the tableau Q does not hold 1, …, %d once each, so it records a factorization: use UninsertFactors", len(letters))
			}
		}
		w = letters
		return nil
	})
	return w, err
}

// UninsertFactors returns the factorization that [Algorithm.InsertFactors] sends to (p, q).
// Its last factor is not empty.
func (a Algorithm) UninsertFactors(ctx context.Context, p, q tableau.Tableau) (f tableau.Factorization, err error) {
	err = a.uninsert(ctx, p, q, func(g *grid, letters tableau.Word) error {
		if len(letters) == 0 {
			return nil
		}
		factors := g.records[len(letters)-1].label.Value()
		if factors > max(budget.MaxIndex, len(letters)) {
			return budget.TooLarge("Q holds %d, but a factorization has at most %d factors", factors, budget.MaxIndex)
		}
		f = budget.Make[tableau.Word](g.m, factors)
		for i, r := range g.records {
			k := r.label.Value() - 1
			f[k] = letters[i-len(f[k]) : i+1 : i+1]
		}
		if err := a.rule.factors.check(f); err != nil {
			return fmt.Errorf("no input gives this pair: once the bumps are undone, %w", err)
		}
		return nil
	})
	return f, err
}

// uninsert undoes the bumps, newest first, and passes the letters and their records to finish.
func (a Algorithm) uninsert(ctx context.Context, p, q tableau.Tableau, finish func(*grid, tableau.Word) error) (err error) {
	defer budget.Catch(&err)
	r := a.rule
	if r == nil {
		return errZeroAlgorithm
	}
	g := newGrid(budget.From(ctx), r.layout)
	defer g.release()
	if err := r.checkPair(g.m, p, q); err != nil {
		return err
	}
	if r.load == nil {
		g.load(p, q)
	} else if err := r.load(g, p, q); err != nil {
		return err
	}
	if len(g.records) > 0 && g.records[0].label.Value() < 1 {
		return fmt.Errorf("the tableau Q holds %v, but factors count from 1", g.records[0].label)
	}
	letters := budget.Make[tableau.Letter](g.m, len(g.records))
	for i, record := range slices.Backward(g.records) {
		g.tick()
		letters[i] = r.unbump(g, record)
	}
	return finish(g, letters)
}

var layoutNames = [...]string{tableau.Ordinary: "unshifted", tableau.Shifted: "shifted"}

func (r *rule) checkPair(m *budget.Meter, p, q tableau.Tableau) error {
	for _, t := range [...]tableau.Tableau{p, q} {
		if t.NumRows() > 0 && t.Layout() != r.layout {
			return fmt.Errorf("the tableaux of %s are %s", r.name, layoutNames[r.layout])
		}
		if t.IsSkew() {
			return fmt.Errorf("the tableaux of %s are not skew", r.name)
		}
	}
	for row := 1; row <= max(p.NumRows(), q.NumRows()); row++ {
		if p.RowLen(row) != q.RowLen(row) {
			return fmt.Errorf("the tableaux differ in shape: row %d has length %d in P and %d in Q", row, p.RowLen(row), q.RowLen(row))
		}
	}
	if err := r.checkP(m, p); err != nil {
		return fmt.Errorf("the tableau P: %w", err)
	}
	if err := r.checkQ(m, q); err != nil {
		return fmt.Errorf("the tableau Q: %w", err)
	}
	return nil
}
