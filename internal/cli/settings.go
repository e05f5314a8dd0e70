package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
)

// A setting is a statement that acts on the interpreter.
type setting struct {
	name, argument, doc string
	apply               func(in *interpreter, argument string) error
}

func (s setting) Key() string { return s.name }

func (s setting) Help() (usage, doc string) {
	return strings.TrimSpace(s.name + " " + s.argument), s.doc
}

// automatic is the argument that undoes a setting.
const automatic = "auto"

var settings = []setting{
	{"basis", "BASIS", "expand each later expression in BASIS, where that has a meaning; auto undoes it", setBasis},
	{"format", "FORMAT", "print in FORMAT from here on", setFormat},
	{"timeout", "TIME", "stop each later computation after TIME, such as 90s; auto undoes it", func(in *interpreter, text string) error {
		return setLimit(&in.options.limits.timeout, parseTimeout, text)
	}},
	{"max-memory", "SIZE", "stop each later computation past SIZE, such as 2GB; auto undoes it", func(in *interpreter, text string) error {
		return setLimit(&in.options.limits.memory, parseSize, text)
	}},
	{"definitions", "", "show the definitions that are in force", showDefinitions},
}

func setBasis(in *interpreter, name string) error {
	switch name {
	case "":
		return errors.New("write basis NAME, with auto or one of " + catalog.Names(catalog.Bases))
	case automatic:
		name = ""
	default:
		if _, err := catalog.ParseBasis(name); err != nil {
			return err
		}
	}
	in.result.to = name
	return nil
}

func setFormat(in *interpreter, name string) error {
	if name == "" {
		return errors.New("write format NAME, with one of " + catalog.Names(output.Formats))
	}
	_, err := catalog.Choose(output.Formats, "format", name)
	if err == nil {
		in.options.format = name
	}
	return err
}

func setLimit[T any](target *T, parse func(string) (T, error), text string) (err error) {
	var limit T
	if text != automatic {
		if limit, err = parse(text); err != nil {
			return err
		}
	}
	*target = limit
	return nil
}

func showDefinitions(in *interpreter, argument string) error {
	if argument != "" {
		return errors.New("definitions takes no argument")
	}
	for k, b := range in.definitions {
		if in.binding(b.name) == &in.definitions[k] {
			fmt.Fprintln(in.out, strings.TrimSpace(b.text))
		}
	}
	return nil
}

// statementLines describes the statements, for the help and the reference.
func statementLines() []helpLine {
	return append([]helpLine{
		{"EXPR", "print its value"},
		{"A == B", "check an identity, or any other condition"},
		{"NAME = …", "define a name, as --let does; also NAME(a, b) = …"},
		{"COMMAND ARG…", "run verify, table, list or another command, quoted as in a shell; with --for it sees the definitions"},
		{"help NAME", "explain a command, family, function or identity"},
	}, entryLines(settings)...)
}
