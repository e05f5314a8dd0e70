package typeset

import (
	"iter"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/schubkit/schubkit/poly"
)

// wordRun is the number of characters of a word after which a line may end.
const wordRun = 16

// An Item is a formula, a tableau or a piece of text. The zero value writes nothing.
type Item struct {
	print func(*printer)
	// prose is set for text that is no formula.
	prose bool
	// terms and basis are set for a sum. A polynomial has the basis monomialBasis.
	terms iter.Seq2[Index, poly.Poly]
	basis string
}

// Text returns an item that shows text as it is, whatever characters it holds.
func Text(text string) Item {
	return Item{prose: true, print: func(p *printer) {
		switch p.Form {
		case LaTeX:
			p.latexText(text)
		case Sage:
			p.put(strconv.QuoteToASCII(text))
		default:
			p.put(text)
		}
	}}
}

func (p *printer) latexText(text string) {
	var phrases []string
	for word := range strings.SplitSeq(text, " ") {
		if n := len(phrases) - 1; n >= 0 && word != "" && phrases[n] != "" && len(phrases[n])+len(word) < wordRun {
			phrases[n] += " " + word
		} else {
			phrases = append(phrases, word)
		}
	}
	for i, word := range phrases {
		if i > 0 {
			p.put(`\ `)
			p.allowBreak()
		}
		letters := []rune(word)
		for ; len(letters) > wordRun; letters = letters[wordRun:] {
			p.put(`\text{`, escapeLaTeX(string(letters[:wordRun])), "}")
			p.allowBreak()
		}
		if len(letters) > 0 {
			p.put(`\text{`, escapeLaTeX(string(letters)), "}")
		}
	}
}

// Name is like [Text], but LaTeX sets a single letter as a variable.
func Name(name string) Item {
	text := Text(name)
	r, size := utf8.DecodeRuneInString(name)
	latex := greek[r]
	if r < utf8.RuneSelf && unicode.IsLetter(r) {
		latex = name
	}
	if size != len(name) || latex == "" {
		return text
	}
	return Item{prose: true, print: func(p *printer) {
		if p.Form == LaTeX {
			p.put(latex)
		} else {
			p.item(text)
		}
	}}
}

// Bool returns the item "true" or "false".
func Bool(holds bool) Item {
	return Item{prose: true, print: func(p *printer) {
		word := strconv.FormatBool(holds)
		if p.Form == Sage {
			word = strings.ToUpper(word[:1]) + word[1:]
		}
		p.either(`\text{`+word+"}", word)
	}}
}

// Decimal returns a rounded number, given as in "0.25" or "1.50e-7". SageMath and spreadsheets read that form.
func Decimal(text string) Item {
	return Item{print: func(p *printer) {
		if digits, exponent, ok := strings.Cut(text, "e"); ok && p.Form != Sage && p.Form != CSV {
			p.digits(digits)
			p.either(` \cdot 10^{`+exponent+"}", "*10^"+exponent)
		} else if p.Form == LaTeX {
			p.digits(text)
		} else {
			p.put(text)
		}
	}}
}

// List returns the items in square brackets.
func List(items ...Item) Item { return bracketed("[", "]", items) }

// Tuple returns the items in round brackets.
func Tuple(items ...Item) Item { return bracketed("(", ")", items) }

func bracketed(left, right string, items []Item) Item {
	inside := Join(items...)
	return Item{print: func(p *printer) {
		p.put(left)
		if p.item(inside); p.Form == Sage && left == "(" && len(items) == 1 {
			p.put(",")
		}
		p.put(right)
	}}
}

// Join returns the items with commas between them.
func Join(items ...Item) Item {
	items = append([]Item(nil), items...)
	return Item{print: func(p *printer) {
		for i, item := range items {
			if i > 0 {
				p.either(`,\ `, ", ")
				p.allowBreak()
			}
			p.item(item)
		}
	}}
}

// Concat returns the items with nothing between them.
func Concat(items ...Item) Item {
	items = append([]Item(nil), items...)
	return Item{print: func(p *printer) {
		for _, item := range items {
			p.item(item)
		}
	}}
}

// Equation returns the item left = right.
func Equation(left, right Item) Item {
	return Concat(left, Item{print: func(p *printer) {
		if p.gap(); p.Form == Sage {
			p.put("=")
		}
		p.put("= ")
	}}, right)
}
