package typeset

import (
	"context"
	"io"

	"github.com/schubkit/schubkit/internal/budget"
)

const (
	// spillBytes is how much a printer gathers before it writes.
	spillBytes = 32 << 10
	// sourceLine is the length after which a line of LaTeX source ends at the next term.
	sourceLine = 72
	// paragraphBytes is the source of one paragraph: TeX holds all of it in a memory of fixed size.
	paragraphBytes = 20 << 10
)

// A printer gathers the text of items. Its methods abort on an error.
type printer struct {
	Style
	m    *budget.Meter
	buf  []byte
	sink io.Writer // nil if all stays in buf
	sage sageNames

	// line and block count the bytes since the line and the paragraph began.
	line, block int
	// inParagraph lets a long formula go on in a new paragraph.
	inParagraph bool
	// inCell keeps a formula on one line, and notes in breaks the offsets at which it may be cut.
	inCell bool
	breaks []int
}

func (s Style) printer(ctx context.Context) *printer {
	return &printer{Style: s, m: budget.From(ctx)}
}

func (p *printer) put(pieces ...string) {
	for _, text := range pieces {
		p.m.Tick(len(text))
		if cap(p.buf)-len(p.buf) < len(text) {
			p.buf = budget.Grow(p.m, p.buf, max(len(text), len(p.buf)))
		}
		p.buf = append(p.buf, text...)
		p.line += len(text)
		p.block += len(text)
	}
	if p.sink != nil && len(p.buf) >= spillBytes {
		write(p.sink, p.buf)
		p.buf = p.buf[:0]
	}
}

// either puts the first text in LaTeX, and the second in every other form.
func (p *printer) either(latex, plain string) {
	if p.Form == LaTeX {
		p.put(latex)
	} else {
		p.put(plain)
	}
}

func (p *printer) item(item Item) {
	if item.print != nil {
		item.print(p)
	}
}

// text returns item as a string, and leaves the buffer as it was. The printer must have no sink.
func (p *printer) text(item Item) string {
	start := len(p.buf)
	p.item(item)
	text := string(p.buf[start:])
	p.buf = p.buf[:start]
	return text
}

// gap puts a space, at which LaTeX source may be cut.
func (p *printer) gap() {
	switch {
	case p.Form != LaTeX:
		p.put(" ")
	case p.inCell:
		p.breaks = append(p.breaks, len(p.buf))
		p.put(" ")
	case p.inParagraph && p.block >= paragraphBytes:
		p.put("$\n\n${}")
		p.line, p.block = 0, 0
	case p.line >= sourceLine:
		p.put("\n")
		p.line = 0
	default:
		p.put(" ")
	}
}

// allowBreak lets TeX end a line here.
func (p *printer) allowBreak() {
	if p.Form == LaTeX {
		p.put(`\allowbreak`)
		p.gap()
	}
}

// factorBreak is allowBreak between two factors. The source stays on its line, as schub reads no product across lines without a sign.
func (p *printer) factorBreak() {
	if p.inCell || p.inParagraph {
		p.allowBreak()
	} else if p.Form == LaTeX {
		p.put(`\allowbreak `)
	}
}

func (p *printer) paragraph(item Item) {
	p.put("\\begin{flushleft}\n$")
	p.inParagraph, p.line, p.block = true, 0, 0
	if p.item(item); p.block == 0 {
		p.put("{}")
	}
	p.put("$\n\\end{flushleft}\n")
}
