package syntax

// A Symbol is how a family is written in LaTeX: Head^{Tag}_{index}Suffix, without
// the superscript if Tag is empty. The printer and the parser both follow it.
//
// The index of a permutation is one-line, as in 1432 or 1,10,2,…, or in cycles. A signed
// permutation has commas and minus signs, a partition or a composition is in round
// brackets, and a window is in square ones.
type Symbol struct {
	Name, Head, Tag, Suffix string
}

// ParameterTag is the tag that stands for the parameter of a family: ks[3; 2,1] is s^{(3)}_{(2,1)}.
const ParameterTag = "(k)"

// Symbols holds the symbol of every family.
var Symbols = []Symbol{
	{Name: "S", Head: `\mathfrak{S}`},
	{Name: "InvS", Head: `\hat{\mathfrak{S}}`},
	{Name: "FpfS", Head: `\hat{\mathfrak{S}}`, Tag: `\mathrm{FPF}`},
	{Name: "DoubleS", Head: `\mathfrak{S}`, Suffix: "(x;y)"},
	{Name: "G", Head: `\mathfrak{G}`},
	{Name: "key", Head: `\kappa`},
	{Name: "atom", Head: `\mathcal{A}`},
	{Name: "slide", Head: `\mathfrak{F}`},
	{Name: "mslide", Head: `\mathfrak{M}`},
	{Name: "Lascoux", Head: `\mathfrak{L}`},
	{Name: "m", Head: "m"},
	{Name: "e", Head: "e"},
	{Name: "h", Head: "h"},
	{Name: "p", Head: "p"},
	{Name: "s", Head: "s"},
	{Name: "P", Head: "P"},
	{Name: "Q", Head: "Q"},
	{Name: "M", Head: "M"},
	{Name: "L", Head: "L"},
	{Name: "F", Head: "F"},
	{Name: "InvF", Head: `\hat{F}`},
	{Name: "FpfF", Head: `\hat{F}`, Tag: `\mathrm{FPF}`},
	{Name: "FB", Head: "F", Tag: "B"},
	{Name: "FC", Head: "F", Tag: "C"},
	{Name: "FD", Head: "F", Tag: "D"},
	{Name: "ks", Head: "s", Tag: ParameterTag},
	{Name: "kst", Head: "s", Tag: ParameterTag, Suffix: "(x;t)"},
	{Name: "dks", Head: `\tilde{F}`, Tag: ParameterTag},
	{Name: "strong", Head: `\mathrm{Strong}`},
	{Name: "weak", Head: `\mathrm{Weak}`},
}
