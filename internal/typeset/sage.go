package typeset

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/poly"
)

// denseVariables is the index up to which unused x variables are declared too,
// so that the ring is the one in which SageMath expands a Schubert polynomial.
const denseVariables = 64

// sageBases defines each basis over the ring R. The Schur P-functions are
// the Hall–Littlewood functions at t = -1, where SageMath's Q is no basis.
// Without poly_coeffs, the variables of R would be those of the key polynomials.
var sageBases = map[string]string{
	"S":   "SchubertPolynomialRing(R)",
	"key": "KeyPolynomials(R, poly_coeffs=True)",
	"m":   "SymmetricFunctions(R).m()",
	"e":   "SymmetricFunctions(R).e()",
	"h":   "SymmetricFunctions(R).h()",
	"p":   "SymmetricFunctions(R).p()",
	"s":   "SymmetricFunctions(R).s()",
	"P":   "SymmetricFunctions(R).hall_littlewood(t=-1).P()",
	"Q":   "lambda a, P=SymmetricFunctions(R).hall_littlewood(t=-1).P(): 2**len(a)*P(a)",
	"M":   "QuasiSymmetricFunctions(R).M()",
	"L":   "QuasiSymmetricFunctions(R).F()",

	"ks:":  "SymmetricFunctions(R).kschur(K, t=1)",
	"kst:": "SymmetricFunctions(R).kschur(K, t=t)",
	"dks:": "SymmetricFunctions(R).kBoundedQuotient(K, t=1).dual_k_Schur()",
}

// sageDefinition returns the entry of sageBases for a name, with the K of a name such as "ks:3" filled in.
func sageDefinition(name string) string {
	family, k, hasK := strings.Cut(name, ":")
	if !hasK {
		return sageBases[name]
	}
	if n, err := strconv.Atoi(k); err != nil || n < 1 || strconv.Itoa(n) != k {
		return ""
	}
	return strings.Replace(sageBases[family+":"], "(K,", "("+k+",", 1)
}

// InSage reports whether the form [Sage] can write the basis with the given name.
// Expand a value of another basis in monomials or in Schur functions first.
func InSage(basis string) bool { return sageDefinition(basis) != "" }

// sageNames are the names that an expression has used.
type sageNames struct {
	vars    map[poly.Var]bool
	bases   []string
	laurent bool
}

func sageVariable(v poly.Var) string {
	name := v.String()
	if letter := strings.TrimRight(name, "0123456789"); letter != name {
		return letter + strconv.Itoa(v.Index()-1)
	}
	return name
}

func (n *sageNames) variable(power poly.Power) string {
	if n.vars == nil {
		n.vars = map[poly.Var]bool{}
	}
	n.vars[power.Var] = true
	n.laurent = n.laurent || power.Exp < 0
	return sageVariable(power.Var)
}

func sageBasis(name string) string {
	if name == "S" {
		return "X"
	}
	return strings.Replace(name, ":", "", 1)
}

func (n *sageNames) basis(name string) string {
	if !InSage(name) {
		budget.Abort(fmt.Errorf("there is no SageMath form of %s: expand it in monomials or in Schur functions", name))
	}
	if !slices.Contains(n.bases, name) {
		n.bases = append(n.bases, name)
	}
	if strings.HasPrefix(name, "kst:") {
		n.variable(poly.Power{Var: poly.TVar, Exp: 1})
	}
	return sageBasis(name)
}

// setup returns the lines that define the names.
func (n *sageNames) setup() string {
	for _, v := range slices.Collect(maps.Keys(n.vars)) {
		for i := 1; v.IsX() && i < v.Index() && v.Index() <= denseVariables; i++ {
			n.vars[poly.XVar(i)] = true
		}
	}
	var xs, params []string
	for _, v := range slices.Sorted(maps.Keys(n.vars)) {
		if v.IsX() {
			xs = append(xs, sageVariable(v))
		} else {
			params = append(params, sageVariable(v))
		}
	}
	var b strings.Builder
	ring := func(name, kind, base string, vars []string) {
		fmt.Fprintf(&b, "%s = %s(%s, %d, '%s'); [%s] = %[1]s.gens()\n", name, kind, base, len(vars), strings.Join(vars, ","), strings.Join(vars, ", "))
	}
	if len(xs) > 0 || slices.ContainsFunc(params, func(name string) bool { return name[0] == 'y' }) {
		b.WriteString("# Variables count from 0 here: x0 is x_1.\n")
	}
	kind := "PolynomialRing"
	if n.laurent {
		kind = "LaurentPolynomialRing"
	}
	switch {
	case len(n.bases) == 0 && len(n.vars) > 0:
		ring("R", kind, "QQ", append(xs, params...))
	case len(params) > 0:
		ring("R", "PolynomialRing", "QQ", params)
	case len(n.bases) > 0:
		b.WriteString("R = QQ\n")
	}
	if len(n.bases) > 0 && len(xs) > 0 {
		ring("Rx", kind, "R", xs)
	}
	for _, name := range n.bases {
		fmt.Fprintf(&b, "%s = %s\n", sageBasis(name), sageDefinition(name))
	}
	return b.String()
}
