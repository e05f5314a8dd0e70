package cli

// This file reads what people type at a prompt out of habit, beyond the statements of a file.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/lazy"
	"github.com/schubkit/schubkit/internal/syntax"
)

var (
	// pastedPrompt matches the prompt that comes along with a line copied from a session or a manual.
	pastedPrompt = lazy.Regexp(`^\s*(?:(?:schub>|\.\.\.>|sage:)|(\$) +schub )`)
	// helpRequest matches help(NAME), NAME? and ?NAME.
	helpRequest = lazy.Regexp(`^\s*(?:help\(\s*([\w-]+)\s*\)|([\w-]+)\?+|\?\s*([\w-]+))\s*$`)
)

// withoutPrompt blanks out a pasted prompt.
func withoutPrompt(text string) string {
	m := pastedPrompt().FindStringSubmatchIndex(text)
	if m == nil {
		return text
	}
	end := m[1]
	if m[3] >= 0 {
		end = m[3]
	}
	return strings.Repeat(" ", end) + text[end:]
}

// asHelp rewrites the other ways to ask about a name as "help NAME".
func asHelp(text string) string { return helpRequest().ReplaceAllString(text, "help $1$2$3") }

// misspeltCommand returns an error if word, which starts a line that is no expression, is nearly a command.
func (in *interpreter) misspeltCommand(word string) error {
	known := slices.Concat(catalog.Keys(commandEntries(in.root)), catalog.Keys(settings))
	if in.binding(word) != nil || catalog.Find(catalog.Functions, word) != nil || catalog.Find(catalog.Families, word) != nil || syntax.IsVariable(word) {
		return nil
	}
	if near := syntax.Nearest(word, known); near != "" {
		return fmt.Errorf("unknown command %q (did you mean %s?)", word, near)
	}
	return nil
}
