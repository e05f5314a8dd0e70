package cli

// The prompt and the command run read the same statements. This file cuts lines into
// statements. It blanks out what it drops, so that every column stays where it was.

import (
	"errors"
	"strings"
	"unicode"

	"github.com/schubkit/schubkit/internal/lazy"
	"github.com/schubkit/schubkit/internal/userfile"
)

// A statement is one line, or several that go on from each other.
type statement struct {
	// file is empty at the prompt.
	file string
	line int
	// text has a line for each line of the file that it spans, comments included.
	text string
}

var (
	// leadingWord matches the name of a setting or a command, and what follows it.
	leadingWord = lazy.Regexp(`(?s)^\s*(?:schub\s+)?([a-z][a-z-]*)(?:\s+(.*))?$`)
	// definitionHead matches up to the "=" of a definition, and captures any "let" and the name.
	definitionHead = lazy.Regexp(`^\s*(let\s+)?(\pL[\pL\d_]*)\s*(?:\([\pL\d_,\s]*\)\s*)?=(?:[^=]|$)`)
	// openEnd matches the end of a line that the next must complete.
	openEnd = lazy.Regexp(`(?:[-+*/^=<>−·×⋅]|\\cdot|\b(?:and|or|not|for|in|if))$`)
	// looseStart matches a line that reads as the rest of the one before.
	looseStart = lazy.Regexp(`^\s*(?:\+|[-−]\s)`)
)

// statements cuts a file into statements.
func statements(f userfile.File, isCommand func(string) bool) ([]statement, error) {
	var all []statement
	r := statementReader{file: f.Name, isCommand: isCommand}
	for _, line := range f.Lines {
		if !r.open() && len(all) > 0 && looseStart().MatchString(line.Text) && !strings.Contains(line.Text, "==") {
			return nil, f.Fault(line.Number, errors.New("this may be the rest of the line before: if so, end that line with the sign; if not, put this one in parentheses"))
		}
		if s, ok := r.add(line); ok {
			all = append(all, s)
		}
	}
	if r.open() {
		all = append(all, r.pending) // for the parser to say what it lacks
	}
	return all, nil
}

// A statementReader joins lines. A statement goes on after a backslash, and
// one that is not a command also after an operator or inside brackets.
type statementReader struct {
	file      string
	isCommand func(word string) bool
	pending   statement
	last      int // the number of the last line of pending
}

// open reports whether a statement has begun and not ended.
func (r *statementReader) open() bool { return r.pending.text != "" }

// add takes a line, and returns the statement that it ends, if any.
func (r *statementReader) add(line userfile.Line) (s statement, ended bool) {
	text := strings.TrimRightFunc(withoutPrompt(line.Text), unicode.IsSpace)
	if r.open() {
		r.pending.text += strings.Repeat("\n", line.Number-r.last) + text
	} else {
		r.pending = statement{r.file, line.Number, withoutCellQuotes(text)}
	}
	r.last, text = line.Number, r.pending.text
	if strings.HasSuffix(text, `\`) && !strings.HasSuffix(text, `\\`) {
		r.pending.text = text[:len(text)-1] + " "
		return s, false
	}
	word, _ := splitLeadingWord(text)
	if !r.isCommand(word) && (openEnd().MatchString(text) || openBrackets(text) > 0) {
		return s, false
	}
	s, r.pending = r.pending, statement{}
	s.text = withoutPadding(s.text)
	return s, s.text != ""
}

// splitLeadingWord returns the first word of text and the rest, if that word could name a command.
func splitLeadingWord(text string) (word, rest string) {
	if m := leadingWord().FindStringSubmatch(text); m != nil {
		return m[1], m[2]
	}
	return "", ""
}

// withoutPadding drops a closing semicolon, and the empty cells that a spreadsheet adds to a row.
func withoutPadding(text string) string {
	for {
		text = strings.TrimRightFunc(text, unicode.IsSpace)
		n := len(text) - 1
		if n < 0 || text[n] != ';' && text[n] != ',' || strings.HasSuffix(text[:n], `\`) {
			return text
		}
		text = text[:n]
	}
}

// withoutCellQuotes drops the quotes that a spreadsheet puts around a line that holds a comma.
func withoutCellQuotes(text string) string {
	inner, opens := strings.CutPrefix(withoutPadding(text), `"`)
	inner, closes := strings.CutSuffix(inner, `"`)
	if !opens || !closes || strings.Contains(strings.ReplaceAll(inner, `""`, ""), `"`) {
		return text
	}
	return strings.TrimRight(" "+strings.ReplaceAll(inner, `""`, `"`), " ")
}

func openBrackets(text string) (depth int) {
	for _, r := range text {
		switch r {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		}
	}
	return depth
}

// splitWords cuts a command line at spaces. As in a shell, single or double quotes keep
// a word together. So do brackets, as in (1 3). Nothing is expanded, and a quote mark after a digit is a prime.
func splitWords(line string) (words []string, err error) {
	var (
		word            strings.Builder
		begun           bool
		quote, previous rune
		depth           int
	)
	for _, r := range line + " " {
		switch {
		case quote != 0 && r == quote:
			quote = 0
		case quote != 0:
			word.WriteRune(r)
		case r == '"' || r == '\'' && !unicode.IsDigit(previous):
			quote, begun = r, true
		case !unicode.IsSpace(r) || depth > 0:
			word.WriteRune(r)
			begun, depth = true, max(0, depth+openBrackets(string(r)))
		case begun:
			words, begun = append(words, word.String()), false
			word.Reset()
		}
		previous = r
	}
	if quote != 0 {
		return nil, errors.New("the quote " + string(quote) + " is not closed")
	}
	if depth > 0 {
		return nil, errors.New("a bracket is not closed")
	}
	return words, nil
}
