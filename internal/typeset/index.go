package typeset

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/perm/signed"
)

// An Index is a permutation, a partition or another label of a member of a family.
type Index interface {
	Ints() []int
	String() string
}

// exponents is the index of a monomial.
type exponents []int

func (e exponents) Ints() []int    { return e }
func (e exponents) String() string { return "[" + joinInts(e, ",") + "]" }

// Label returns the index i by itself. One-line notation is filled out to the given number of letters.
func Label(i Index, letters int) Item {
	return Item{print: func(p *printer) {
		text := p.indexText(i, letters)
		switch p.Form {
		case LaTeX:
			p.latexSequence(latexIndex(i, text))
		case Sage:
			p.put(sageIndex(i, letters))
		default:
			p.put(text)
		}
	}}
}

// Member returns the member i of a family, which has its name in schub, such as "InvF" or "ks:3".
func Member(family string, i Index) Item {
	return Item{print: func(p *printer) { p.member(family, i) }}
}

// Generic returns the member of a family whose index is a letter, as for the head of a column.
func Generic(family, letter string) Item {
	return Item{print: func(p *printer) {
		switch name, k, hasK := strings.Cut(family, ":"); {
		case p.Form == LaTeX:
			p.symbol(name, k, p.latexOf(Name(letter)))
		case hasK:
			p.item(Text(name + "[" + k + "; " + letter + "]"))
		default:
			p.item(Text(name + "[" + letter + "]"))
		}
	}}
}

func (p *printer) latexOf(item Item) string { return (&printer{Style: p.Style, m: p.m}).text(item) }

func (p *printer) member(family string, i Index) {
	if p.Form == Sage {
		p.put(p.sage.basis(family), "(", sageIndex(i, 0), ")")
		return
	}
	name, k, _ := strings.Cut(family, ":")
	text := p.indexText(i, 0)
	inside := strings.Trim(text, "[]")
	if p.Form != LaTeX {
		if k != "" {
			inside = k + "; " + inside
		}
		p.put(name, "[", strings.TrimPrefix(inside, "()"), "]")
		return
	}
	if before, parts, ok := strings.Cut(inside, ";"); ok {
		k, text = before, tuple(strings.TrimSpace(parts))
	} else if name == "FB" || name == "FC" || name == "FD" {
		if text = inside; text == "" {
			text = "1"
		}
	} else {
		text = latexIndex(i, text)
	}
	if text != emptySet {
		text = latexMath(text)
	}
	p.symbol(name, k, text)
}

// IsFamily reports whether a name, such as "InvF" or "ks:3", has a symbol of its own.
func IsFamily(family string) bool {
	name, _, _ := strings.Cut(family, ":")
	_, known := symbolOf(name)
	return known
}

func symbolOf(name string) (syntax.Symbol, bool) {
	if at := slices.IndexFunc(syntax.Symbols, func(s syntax.Symbol) bool { return s.Name == name }); at >= 0 {
		return syntax.Symbols[at], true
	}
	return syntax.Symbol{}, false
}

// symbol puts the symbol of a family, with the parameter k and an index that is LaTeX already.
func (p *printer) symbol(name, k, index string) {
	s, known := symbolOf(name)
	if !known {
		s.Head = "{" + p.latexOf(Name(name)) + "}"
	}
	if k == "k" {
		s.Tag = "(k)"
	} else if k != "" {
		s.Tag = "(" + latexMath(k) + ")"
	}
	if p.put(s.Head); s.Tag != "" {
		p.put("^{", s.Tag, "}")
	}
	p.put("_{", index, "}", s.Suffix)
}

// indexText returns i as schub reads it, in the notation of p.
func (p *printer) indexText(i Index, letters int) string {
	w, isPerm := i.(perm.Perm)
	switch _, isSigned := i.(signed.Perm); {
	case isSigned:
		return exponents(oneLine(i, letters)).String()
	case !hasOneLine(i):
		return i.String()
	case p.Notation == OneLine || p.Notation == Usual && isPerm:
		return exponents(oneLine(i, letters)).String()
	case !isPerm:
		return i.String()
	}
	var cycles []string
	for _, c := range w.Cycles() {
		cycles = append(cycles, joinInts(c, ","))
	}
	return "(" + strings.Join(cycles, ")(") + ")"
}

func hasOneLine(i Index) bool {
	switch i := i.(type) {
	case perm.Perm:
		return i.IsPositive()
	case involution.Involution:
		return i.Perm().IsPositive()
	case involution.FPF:
		return i.Perm().IsPositive()
	}
	return false
}

// oneLine returns the one-line notation of i with at least the given number of letters.
func oneLine(i Index, letters int) []int {
	line := i.Ints()
	_, paired := i.(involution.FPF)
	for n := len(line); n < letters; n = len(line) {
		if paired {
			line = append(line, n+2)
		}
		line = append(line, n+1)
	}
	return line
}

const emptySet = `\emptyset`

// latexIndex rewrites the text of i as the papers have it. All but emptySet is still to be escaped.
func latexIndex(i Index, text string) string {
	inside := strings.Trim(text, "[]")
	switch i.(type) {
	case partition.Partition, partition.Weak, partition.Composition:
		return tuple(inside)
	}
	switch {
	case inside != text && isSkew(i):
		return tuple(inside)
	case inside == text || !hasOneLine(i):
		return text
	case inside == "":
		return joinInts(oneLine(i, 1), "")
	case strings.Count(inside, ",") < 9:
		return strings.ReplaceAll(inside, ",", "")
	}
	return inside
}

// isSkew reports whether i is a pair of shapes, or some other quotient of decreasing sequences.
func isSkew(i Index) bool {
	return strings.Contains(i.String(), "/") && slices.IsSortedFunc(i.Ints(), func(a, b int) int { return cmp.Compare(b, a) })
}

// tuple returns parts, or the two sides of a skew shape, in round brackets.
func tuple(parts string) string {
	if parts == "" {
		return emptySet
	}
	return "(" + strings.Replace(parts, "/", ")/(", 1) + ")"
}

// isSequence reports whether text holds only the characters of words and indices, which are safe in a formula.
func isSequence(text string) bool { return strings.Trim(text, "0123456789,;:/()[]+-' ") == "" }

func latexMath(text string) string {
	if isSequence(text) {
		return text
	}
	return `\text{` + escapeLaTeX(text) + "}"
}

// sequenceRun is the length of a word or an index after which a line may end at the next comma or bracket.
const sequenceRun = 16

func (p *printer) latexSequence(text string) {
	if text == emptySet || text == "" {
		p.put(emptySet)
		return
	}
	if !isSequence(text) {
		p.latexText(text)
		return
	}
	for len(text) > sequenceRun {
		at := strings.IndexAny(text[sequenceRun-1:len(text)-1], ",)/")
		if at < 0 {
			break
		}
		p.put(text[:sequenceRun+at])
		p.allowBreak()
		text = text[sequenceRun+at:]
	}
	p.put(text)
}

// sageIndex returns i as a list, or as a string if no list stands for it.
func sageIndex(i Index, letters int) string {
	if _, isSigned := i.(signed.Perm); isSigned || hasOneLine(i) {
		return "[" + joinInts(oneLine(i, max(letters, 1)), ", ") + "]"
	}
	if text := i.String(); text != exponents(i.Ints()).String() {
		return fmt.Sprintf("%+q", text)
	}
	return "[" + joinInts(i.Ints(), ", ") + "]"
}

func joinInts(ns []int, separator string) string {
	var b []byte
	for k, n := range ns {
		if k > 0 {
			b = append(b, separator...)
		}
		b = strconv.AppendInt(b, int64(n), 10)
	}
	return string(b)
}
