package kcore_test

import (
	"context"
	"iter"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/kcore"
)

// elements returns those of rank n up to a length.
func elements(n int, length int64) []affine.Perm {
	all := []affine.Perm{identity(n)}
	for k := 0; all[k].Length() < length; k++ {
		for i := range n {
			if u := all[k].Swap(i, i+1); !slices.Contains(all, u) {
				all = append(all, u)
			}
		}
	}
	return all
}

func texts(all iter.Seq2[kcore.Tableau, error]) (list []string) {
	for u, err := range all {
		list = append(list, seq.Must(u, err).String())
	}
	return list
}

// plainTableaux returns every tableau on w of a weight, from the strips of package affine.
func plainTableaux(k kcore.Kind, w affine.Perm, weight []int) (all []kcore.Tableau) {
	var extend func(u affine.Perm, covers [][][2]int, sets [][]int)
	extend = func(u affine.Perm, covers [][][2]int, sets [][]int) {
		switch r := len(covers) + len(sets); {
		case r == len(weight) && k == kcore.Strong:
			all = append(all, seq.Must(kcore.NewStrong(w, covers...)))
		case r == len(weight):
			all = append(all, seq.Must(kcore.NewWeak(w, sets...)))
		case k == kcore.Strong:
			for strip := range u.StrongStrips(weight[r]) {
				pairs, v := [][2]int{}, u
				for _, c := range strip {
					pairs, v = append(pairs, [2]int{c.I, c.J}), c.Outside
				}
				extend(v, append(covers, pairs), nil)
			}
		default:
			for set, v := range u.WeakStrips(weight[r]) {
				extend(v, nil, append(sets, set))
			}
		}
	}
	extend(w, nil, nil)
	return all
}

func TestListsAndCountsAgainstTheDefinition(t *testing.T) {
	ctx := t.Context()
	for n := 2; n <= 4; n++ {
		for _, w := range elements(n, 2) {
			for _, k := range kinds {
				for _, weight := range [][]int{{0}, {1}, {2}, {3}, {4}, {1, 1, 1}, {2, 0, 2}, {1, 3, 0}} {
					var all []string
					byOutside := map[affine.Perm][]string{w.Swap(0, 1): nil, w.Swap(0, 1).Swap(1, 2): nil}
					for _, u := range plainTableaux(k, w, weight) {
						all, byOutside[u.Outside()] = append(all, u.String()), append(byOutside[u.Outside()], u.String())
						if w.IsGrassmannian() && u.Outside().IsGrassmannian() {
							require.True(t, u.Equal(parse(t, k, n, rows(t, u))), u)
						}
					}
					for outside, want := range byOutside {
						require.Equal(t, want, texts(k.All(ctx, w, outside, weight)))
						require.EqualValues(t, len(want), seq.Must(k.Count(ctx, w, outside, weight)).Int64())
					}
					if len(weight) == 1 {
						require.Equal(t, all, texts(k.Strips(ctx, w, weight[0])))
						require.EqualValues(t, len(all), seq.Must(k.CountStrips(ctx, w, weight[0])).Int64())
					}
				}
			}
		}
	}
}

// There are 10^17 weak strips of size 30 in rank 60, and these shapes hold one.
func TestCountStaysInsideTheShape(t *testing.T) {
	w := seq.Must(affine.FromCore(60, partition.Must(30, 30)))
	for _, k := range kinds {
		assert.EqualValues(t, 1, seq.Must(k.Count(t.Context(), identity(60), w, []int{30, 30})).Int64())
	}
}

// Propositions 9.5 and 9.7, and the definition of spin.
func TestRibbons(t *testing.T) {
	for n := 2; n <= 5; n++ {
		for lambda := range partition.Bounded(9, n-1) {
			w := seq.Must(affine.FromBounded(n, lambda))
			for c := range w.MarkedCovers() {
				ribbons, marked := seq.Must(kcore.Ribbons(t.Context(), w, c.I, c.J)), []int{}
				first := ribbons[0].Cells
				require.Equal(t, seq.Must(c.Outside.Core()).Size()-seq.Must(w.Core()).Size(), len(ribbons)*len(first))
				for x, r := range ribbons {
					down := r.Cells[0].Row - first[0].Row
					for y, cell := range r.Cells {
						require.Equal(t, tableau.Cell{Row: first[y].Row + down, Col: first[y].Col + down + x*n}, cell)
						require.Equal(t, first[0].Col-first[0].Row+y, first[y].Col-first[y].Row)
					}
					if r.Marked {
						marked = append(marked, x)
					}
				}
				require.Len(t, marked, 1)
				spin := seq.Must(seq.Must(kcore.NewStrong(w, [][2]int{{c.I, c.J}})).Spin())
				require.EqualValues(t, len(ribbons)*(ribbons[0].Height()-1)+marked[0], spin)
			}
		}
	}
}

func TestParseReadsOtherSpellings(t *testing.T) {
	for text, want := range map[string]string{
		" [1, 2, 3] (1, 0) () ": "[1,2,3](0,1)",
		"3, 3":                  "[1,2,3]()()(0,1)",
		".,1":                   "[0,2,4](1)",
		"[]":                    "[1,2,3]",
	} {
		assert.Equal(t, want, parse(t, kcore.Weak, 3, text).String())
	}
}

func TestParseRefuses(t *testing.T) {
	for k, reasons := range map[kcore.Kind]map[string]string{
		kcore.Strong: {
			"[1,2,4]":              "congruent",
			"[1,2]":                "does not have rank 3",
			"[1,2,3":               "no closing bracket",
			"[1,2,3]0:1":           "in parentheses",
			"[1,2,3](0)":           "written i:j",
			"[1,2,3](x:1)":         `"x"`,
			"[1,2,3](1:2)":         "i ≤ 0 < j",
			"[1,2,3](0:1)(0:1)":    "strip 2: 0:1 is not a cover",
			"[1,2,3](0:1,-1:1)":    "marks must increase",
			"1*,2*/3*":             "not a 3-core",
			"1*,2":                 "needs a star",
			"2*,1*":                "decrease",
			"1*/1*":                "form no strong strip",
			"1*,2*,4/3*/4*,5*":     "the shape",
			"1*//2*":               "row 2 is empty",
			"1**":                  "not a letter",
			"1*,3,3*/2*/4*/4*/4*/": "row 6 is empty",
		},
		kcore.Weak: {
			"[1,2,3](0,1,2)":                "leave out",
			"[1,2,3](3)":                    "must lie in",
			"[1,2,3](1,1)":                  "repeated",
			"[1,2,3](0)(0)":                 "lengths do not add",
			"[1,2,3](0:1)":                  "is a cover",
			"[1,2,3](99999999999999999999)": "9999",
			"1*":                            "no stars",
			"1/1":                           "form no weak strip",
			".,.,./1":                       "inner shape",
			"1,2,4/3/4/":                    "empty",
		},
	} {
		for text, reason := range reasons {
			_, err := k.Parse(t.Context(), 3, text)
			if assert.ErrorContains(t, err, reason, text) {
				assert.NotContains(t, err.Error(), "strconv")
			}
		}
	}
}

func lastError(all iter.Seq2[kcore.Tableau, error]) (err error) {
	for _, err = range all {
	}
	return err
}

func TestLimitsAndRefusals(t *testing.T) {
	ctx, id, w := t.Context(), identity(3), affine.MustParse("[-2,0,8]")
	ended, cancel := context.WithCancel(ctx)
	cancel()
	for _, k := range kinds {
		assert.ErrorIs(t, lastError(k.Strips(ended, id, 2)), context.Canceled)
		assert.ErrorIs(t, lastError(k.All(ended, id, w, []int{1, 2, 2})), context.Canceled)
		_, err := k.Count(ended, id, w, []int{1, 2, 2})
		assert.ErrorIs(t, err, context.Canceled)
		_, err = k.Count(ctx, id, w, []int{6, -1})
		assert.ErrorContains(t, err, "negative")
		assert.ErrorContains(t, lastError(k.All(ctx, identity(2), w, nil)), "different ranks")
		assert.ErrorContains(t, lastError(k.Strips(ctx, id, -1)), "negative")
	}
	assert.ErrorIs(t, lastError(kcore.Strong.Strips(ctx, id, 1<<30)), limit.ErrSize)
	_, err := parse(t, kcore.Weak, 3, "[1,2,3](1)").Rows(ctx)
	assert.ErrorContains(t, err, "not Grassmannian")
	_, err = kcore.Ribbons(ctx, id.Swap(1, 2), 0, 1)
	assert.ErrorContains(t, err, "not Grassmannian")

	// An abort in the body of a loop belongs to the caller.
	assert.ErrorIs(t, func() (err error) {
		defer budget.Catch(&err)
		for _, err := range kcore.Weak.Strips(ctx, id, 1) {
			require.NoError(t, err)
			budget.Abort(limit.ErrSize)
		}
		return nil
	}(), limit.ErrSize)
}
