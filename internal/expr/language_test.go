package expr

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/value"
)

func TestTrueStatements(t *testing.T) {
	for _, text := range []string{
		"[s[4-k, 1^k] for k in range(0, 2)] == [s[4], s[3,1], s[2,1,1]]",
		"s[(2^2), 1] == s[4,1] and s[[2+1] / 1] == s[3/1] and s[(6/2)] == s[3] and s[3-1] == s[2]",
		"all(s[4, a] == s[4, a[1], a[2]] for a in partitions(2))",
		"all(S[word:i, i+1] == S[(i, i+1, i+2)] and InvS[(1, i+3)(2, 3)] != 0 for i in range(1, 3))",
		"all(S[code:code(w)] == S[w] and S[w(i) for i in range(1, 4)] == S[w] for w in permutations(4))",
		"all(inverse(w)(w(i)) == i for w in permutations(3) for i in range(1, 4))",
		"inverse(231) == 312 and code([231]) == [1, 1] and code([231])[3] == 0 and len([1, 0, 2, 0]) == [5, 3][2]",
		"atoms([321]) == [312, 231] and atoms([321]) != [231] and fpf_atoms(4321) == [1342, 312]",
		"reduced_words(321) == [[1,2,1], [2,1,2]] and count(reduced_words(54321)) == 768",
		"cycles((1,3), 4) == [(1,3), (2,2), (4,4)] and cycles((1,3), 2) == [(2,2)]",
		"[perm(z) for z in fpf_involutions(4)] == [2143, 3412, 4321]",
		"perm((1,2,3)) == 231 and perm((1,2), (3,4)) == 2143 and length(perm(c for c in [])) == 0",
		"[S[w] for w in [(1,2), [1,2], 132, (1,2)(3,4)]] == [x1, 1, S[132], S[2143]] and [s[a] for a in [(2,1)]] == [s[2,1]]",
		"all(perm(cycles(y, 4)) == y for y in involutions(4)) and d((1,2), x1) == 1",
		"tau(2143, 2, 3) == 3412 and to_fpf((1,3)(2,4)) == 3412 and fpf_length(4321) == 2",
		"inv_code(321) == [1,1] and inv_shape(321) == [2] and fpf_shape(4321) == [2] and fpf_code(4321) == [0,1,1]",
		"all(S[v] == 0 for v in phi_minus(21, 1)) and count(phi_minus(21, 1)) == 1",
		"all((x[a] + x[b])*FpfS[z] == sum(FpfS[v] for v in fpf_psi_plus(z, b)) - sum(FpfS[v] for v in fpf_psi_minus(z, a))" +
			" for z in fpf_involutions(4) for (a, b) in cycles(z, 4))",
		"all(s[a] == det(h[a[i]-i+j] for i, j in range(1, len(a))) for a in partitions(5))",
		"det(x[i]^(j-1) for i, j in range(1, 4)) == prod(x[j] - x[i] for i < j in range(1, 4))",
		"pf(x[i]*y[j] for i < j in range(1, 4)) == x1*y2*x3*y4 - x1*y3*x2*y4 + x1*y4*x2*y3",
		"[(i, j) for i < j in [3, 1, 2]] == [(3,1), (3,2), (1,2)]",
		"[a - b for (a, b) in weak_compositions(2, 2) if a != 1] == [2, -2]",
		"sum(k*s[1] for k in range(1, 9000)) == 9000*9001/2*s[1] and prod(k for k in []) == 1 and sum([]) == 0",
		"-7 % 3 == 2 and (2^70 + 1) % 2 == 1 and 1/2 <= 1/2 and not 1/2 < 1/2 and 2^64 > 2^63 and 0 >= -1",
		"max(length(w) for w in permutations(4)) == 6 and min(1/2, 3) == 1/2",
		"1 == 1 or 1/0 == 1", "not (1 == 2 and 1/0 == 1)", "any(k > 2 for k in range(1, 2^31 - 1))",
		"count(permutations(25)) == prod(range(1, 25)) and count(a for a in subsets(4)) == count(subsets(4))",
		"positive(P[2]*P[1], P) and not positive((t - 1)*s[1], s) and nterms(t*x1 + x1 + x2, x) == 2",
		"[[k for k in range(1, k)] for k in range(1, 2)] == [[1], [1, 2]]",
		"[subs(x1 + 2*x2*y2, x[i]=0, y[i]=t) for i in range(1, 2)] == [2*x2*y2, x1]",
		"all(subs(x1^2*x2, x[i]=x[i+1], x[i+1]=x[i]) == x1^2*x2 - (x[i] - x[i+1])*d(i, x1^2*x2) for i in range(1, 3))",
		"count(y for y in involutions(4) for z in fpf_involutions(4) if y == z) == 3",
		"count(w for w in permutations(4) for z in fpf_involutions(4) if z == w) == 3",
		"count(z for z in fpf_involutions(6) if z == (1,3)(2,4) and z == 341265) == 1",
		"all(p[p] == sum(m[p] for e in [1]) for p in range(1, 3))",
	} {
		assert.Equal(t, "true", printed(t, text, "", "text"), text)
	}
}

// The sets are empty, so only the compiler can find these faults.
func TestFaultsOfSortAreFoundBeforeRunning(t *testing.T) {
	for text, want := range map[string]string{
		"S[a]":                 "expected a permutation, found a partition",
		"s[w]":                 "found a permutation",
		"length(conjugate(a))": "expected a permutation, found a partition",
		"w + 1":                "found a permutation",
		"w == a":               "a permutation cannot be compared with a partition",
		"S[w] < 1":             "expected a number",
		"sum(atoms(w))":        "expected each member to be",
		"all(1 for k in a)":    "expected each member to be a condition",
		"a(1)":                 "only a permutation can be applied",
		"f(a)":                 "expected a permutation, found a partition",
		"f(w, w)":              "wrong number of arguments: write f(v)",
		"loop(1)":              `unknown function "loop"`,
		"nterms(S[w], T)":      `unknown basis "T"`,
		"det(1 for k in a)":    "a matrix is written",
		"[1 for q in a]":       "q is a variable",
	} {
		w, err := defined(t, "f(v) = S[v]", "loop(n) = loop(n)").Over([]string{"k in []", "w in permutations(k)", "a in partitions(k)"})
		require.NoError(t, err)
		_, err = w.Compile(text)
		assert.ErrorContains(t, err, want, text)
	}
}

func defined(t *testing.T, definitions ...string) (s Scope) {
	t.Helper()
	for _, text := range definitions {
		var err error
		s, err = s.Define(text)
		require.NoError(t, err)
	}
	return s
}

func TestDefinitionsSeeEarlierOnesAndFreeNames(t *testing.T) {
	s := defined(t, "a = 2", "f(k) = a*k + n", "a = a + 1", "g(n) = f(n) + sum(f(a) for a in [1])")
	program, err := s.Compile("[a, g(10)]", "n")
	require.NoError(t, err)
	for n := range 2 {
		v, err := program.Eval(t.Context(), value.Int(n))
		require.NoError(t, err)
		assert.Equal(t, fmt.Sprintf("[3, %d]", 22+2*n), string(value.AppendText(nil, v)))
	}
}

func TestCheckFindsFaultsInUnusedDefinitions(t *testing.T) {
	s := defined(t, "a = S[1,1]", "f(k, v) = s[k]*F[v] + v(k)*F[w]")
	require.ErrorContains(t, s.Check(0), "not a permutation")
	require.ErrorContains(t, s.Check(1), `unknown name "w"`)
	w, err := s.Over([]string{"w in permutations(2)"})
	require.NoError(t, err)
	require.NoError(t, w.Check(1))
}

func TestConditionsGuardLaterSets(t *testing.T) {
	w, err := Scope{}.Over([]string{"w in permutations(3) if length(w) > 1", "v in atoms(w)"})
	require.NoError(t, err)
	require.NoError(t, w.Where("w == inverse(w)"))
	require.NoError(t, w.Where("v(1) == 3"))
	var (
		failure error
		kept    []string
	)
	for _, c := range slices.Collect(w.Cases(t.Context(), &failure)) {
		ok, err := w.Admits(t.Context(), c)
		require.NoError(t, err)
		if ok {
			kept = append(kept, w.Record(t.Context(), c).String())
		}
	}
	require.NoError(t, failure)
	assert.Equal(t, []string{"w = [3,2,1], v = [3,1,2]"}, kept)
	assert.Nil(t, w.Count(t.Context()))

	w, err = Scope{}.Over([]string{"w in permutations(4)", "k in range(0, 2)"})
	require.NoError(t, err)
	assert.Equal(t, "72", w.Count(t.Context()).String())
}
