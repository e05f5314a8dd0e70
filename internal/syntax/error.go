package syntax

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An Error is a fault with its place in the source.
type Error struct {
	Source string
	Span
	Err error
}

// At gives err a place, unless it is nil or has one.
func At(source string, place Span, err error) error {
	if _, placed := errors.AsType[*Error](err); placed || err == nil {
		return err
	}
	return &Error{source, place, err}
}

// Errorf returns a new error with a place.
func Errorf(source string, place Span, format string, args ...any) error {
	return &Error{source, place, fmt.Errorf(format, args...)}
}

// Position returns the line and the column, in characters, at which the fault starts. Both count from 1.
func (e *Error) Position() (line, column int) {
	before := e.Source[:e.Start]
	return 1 + strings.Count(before, "\n"), 1 + utf8.RuneCountInString(before[e.lineStart():])
}

func (e *Error) lineStart() int { return strings.LastIndexByte(e.Source[:e.Start], '\n') + 1 }

func (e *Error) Error() string {
	line, column := e.Position()
	if line > 1 {
		return fmt.Sprintf("line %d, column %d: %v", line, column, e.Err)
	}
	return fmt.Sprintf("column %d: %v", column, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// Excerpt returns the line that holds the fault, cut short if it is long, and
// a line of carets to print under it.
func (e *Error) Excerpt() (text, carets string) {
	const width, leastAfter = 76, 30
	rest, _, _ := strings.Cut(e.Source[e.Start:], "\n")
	rest = strings.TrimRight(rest, "\r")
	before, after := []rune(e.Source[e.lineStart():e.Start]), []rune(rest)
	marked := utf8.RuneCountInString(rest[:min(len(rest), e.End-e.Start)])
	if room := max(leastAfter, width-len(before)); len(after) > room {
		after, marked = append(after[:room], '…'), min(marked, room)
	}
	if room := width - min(len(after), leastAfter); len(before) > room {
		before = append([]rune{'…'}, before[len(before)-room:]...)
	}
	text = strings.Map(printable, string(before)+string(after))
	return text, strings.Repeat(" ", len(before)) + strings.Repeat("^", max(marked, 1))
}

func printable(r rune) rune {
	if unicode.IsPrint(r) {
		return r
	}
	return ' '
}

// Shorten cuts a long piece of the source, so that a message can repeat it.
func Shorten(text string) string {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}
