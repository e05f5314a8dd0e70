package syntax

// Spaces may stand for the commas of a list or a tuple that holds only integers, as
// in [3 1 1], (2 4) and [[0 1] [-1 0]]. Anywhere else a space may be a product.

import (
	"regexp"
	"strings"
)

const (
	spacedInteger = `-?(?:0|[1-9][0-9]*)`
	spacedRow     = `\[[-0-9\s,]*\]`
)

var (
	spacedIntegers = regexp.MustCompile(`^\s*` + spacedInteger + `(?:(?:\s*,\s*|\s+)` + spacedInteger + `)+\s*$`)
	spacedRows     = regexp.MustCompile(`^\s*` + spacedRow + `(?:\s+` + spacedRow + `)+\s*$`)
	spacedItem     = regexp.MustCompile(spacedInteger + `|` + spacedRow)
	// surelySpaced matches a space that no reading as arithmetic survives, and maybeSpaced one before a sign.
	surelySpaced = regexp.MustCompile(`[0-9]\s+[0-9]`)
	maybeSpaced  = regexp.MustCompile(`[0-9]\s+-`)
)

// spacedItems returns the items in a part of the source if spaces part them, and otherwise nil.
func (p *parser) spacedItems(part Span) (items []Node) {
	text := p.source[part.Start:part.End]
	if !spacedRows.MatchString(text) && (!spacedIntegers.MatchString(text) || !surelySpaced.MatchString(text)) {
		return nil
	}
	for _, at := range spacedItem.FindAllStringIndex(text, -1) {
		switch item, place := text[at[0]:at[1]], (Span{part.Start + at[0], part.Start + at[1]}); item[0] {
		case '[':
			items = append(items, p.newBracket(place, Span{place.Start + 1, place.End - 1}))
		case '-':
			items = append(items, &Neg{place, &Number{place, item[1:]}})
		default:
			items = append(items, &Number{place, item})
		}
	}
	return items
}

// spacedList is spacedItems for the text of b. It refuses [3 -1].
func (p *parser) spacedList(b *Bracket) []Node {
	items := p.spacedItems(Span{b.offset, b.offset + len(b.Text)})
	if items == nil && spacedIntegers.MatchString(b.Text) && maybeSpaced.MatchString(b.Text) {
		p.fail(b.Span, `a minus sign after a space has two readings: write "," between entries, or a space on both sides for a difference`)
	}
	return items
}

// spacedTuple reads the parentheses in hand if spaces part their items, and otherwise returns nil.
func (p *parser) spacedTuple() []Node {
	size := strings.IndexFunc(p.rest(), func(r rune) bool { return !strings.ContainsRune("0123456789-, \t", r) })
	if size < 0 || p.peek(size) != ')' {
		return nil
	}
	items := p.spacedItems(Span{p.pos, p.pos + size})
	if items != nil {
		p.pos += size + 1
		p.advance()
	}
	return items
}
