package draw

import (
	"fmt"
	"html"
	"strings"
)

const (
	pixels = 24 // to a cell
	margin = 0.4
)

func (s scene) svg() string {
	var b strings.Builder
	width, height := pixels*(s.size.x+2*margin), pixels*(s.size.y+2*margin)
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %.0[1]f %.0[2]f" font-family="serif" text-anchor="middle">`+"\n", width, height)
	b.WriteString(`<rect width="100%" height="100%" fill="white"/>` + "\n")
	for _, m := range s.marks {
		m.svg(&b)
	}
	b.WriteString("</svg>\n")
	return b.String()
}

func (m mark) svg(b *strings.Builder) {
	p := make([]point, len(m.points))
	for i, q := range m.points {
		p[i] = point{pixels * (q.x + margin), pixels * (q.y + margin)}
	}
	path := func(command, fill string, points ...point) {
		fmt.Fprintf(b, `<path d="M%.1f %.1f %s`, points[0].x, points[0].y, command)
		for _, q := range points[1:] {
			fmt.Fprintf(b, " %.1f %.1f", q.x, q.y)
		}
		fmt.Fprintf(b, `" fill="%s" stroke="#%06x" stroke-width="1.2" stroke-linecap="round"/>`+"\n", fill, m.ink)
	}
	switch m.kind {
	case line:
		path("L", "none", p...)
	case arrow:
		path("L", "none", p...)
		path("L", fmt.Sprintf("#%06x", m.ink), arrowHead(p[len(p)-2], p[len(p)-1])...)
	case curve:
		path("C", "none", p...)
	case box, shaded:
		fill := "none"
		if m.kind == shaded {
			fill = fmt.Sprintf("#%06x", tint)
		}
		path("L", fill, p[0], point{p[1].x, p[0].y}, p[1], point{p[0].x, p[1].y}, p[0])
	case dot:
		fmt.Fprintf(b, `<circle cx="%.1f" cy="%.1f" r="%.1f" fill="#%06x"/>`+"\n", p[0].x, p[0].y, pixels*dotRadius, m.ink)
	case ring:
		fmt.Fprintf(b, `<circle cx="%.1f" cy="%.1f" r="%.1f" fill="white" stroke="#%06x" stroke-width="1.2"/>`+"\n", p[0].x, p[0].y, pixels*dotRadius, m.ink)
	case label, note:
		size := 16.0
		if m.kind == note {
			size = 11
		}
		text := html.EscapeString(m.text)
		if m.index != "" {
			text = `<tspan font-style="italic">` + text + `</tspan><tspan dy="4" font-size="11">` + html.EscapeString(m.index) + "</tspan>"
		}
		// The baseline lies a third of the size below the centre of a digit.
		fmt.Fprintf(b, `<text x="%.1f" y="%.1f" font-size="%g" fill="#%06x">%s</text>`+"\n", p[0].x, p[0].y+size/3, size, m.ink, text)
	}
}

// arrowHead returns a closed triangle, in pixels, at the tip of a segment.
func arrowHead(tail, tip point) []point {
	const length, halfWidth = 7, 2.2
	d := direction(tail, tip)
	base, side := tip.plus(point{-length * d.x, -length * d.y}), point{-halfWidth * d.y, halfWidth * d.x}
	return []point{tip, base.plus(side), base.plus(point{-side.x, -side.y}), tip}
}
