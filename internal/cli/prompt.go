package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"sync"
	"syscall"

	"github.com/peterh/liner"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/schubkit/schubkit/internal/userfile"
	"github.com/schubkit/schubkit/limit"
)

const (
	firstPrompt = "schub> "
	morePrompt  = "  ...> "
)

// promptOrRun is schub without a command.
func promptOrRun(cmd *cobra.Command, o *options) error {
	if asked, _ := cmd.Flags().GetBool("version"); asked {
		return versionCommand(o).RunE(cmd, nil)
	}
	in := newInterpreter(cmd, o)
	if isTerminalFile(os.Stdin) {
		return in.prompt(cmd.Context())
	}
	err := in.runPath(cmd, "-")
	if errors.Is(err, errNoStatement) {
		return fmt.Errorf(`%w (see "schub help")`, err)
	}
	return err
}

func isTerminalFile(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// prompt reads and runs statements until the input ends. No error of a statement ends it.
func (in *interpreter) prompt(ctx context.Context) error {
	if err := setFormat(in, in.options.format); err != nil {
		return err
	}
	read, restore := in.lineReader()
	defer restore()
	defer outliveInterrupts(restore)()
	in.supervise = in.abandonIfOverdue

	fmt.Fprintf(in.errs, "schubkit %s. Type help for help, and quit or Ctrl-D to leave.\n", buildVersion().Version)
	r := statementReader{isCommand: in.isCommand}
	for number := 1; ; number++ {
		shown := firstPrompt
		if r.open() {
			shown = morePrompt
		}
		text, err := read(shown)
		switch {
		case errors.Is(err, liner.ErrPromptAborted):
			r.pending = statement{}
			continue
		case errors.Is(err, io.EOF):
			fmt.Fprintln(in.errs)
			return nil
		case err != nil:
			return fmt.Errorf("cannot read from the terminal: %w", err)
		}
		var s statement
		ended := false
		if f, err := userfile.New("the line", []byte(text)); err != nil {
			report(in.errs, err)
		} else if len(f.Lines) > 0 {
			s, ended = r.add(userfile.Line{Number: number, Text: f.Lines[0].Text})
		} else if r.open() && strings.TrimSpace(text) == "" {
			s, ended, r.pending = r.pending, true, statement{}
		}
		if ended && !in.answer(ctx, s) {
			return nil
		}
	}
}

// answer runs a statement typed at the prompt, and reports whether to go on.
func (in *interpreter) answer(ctx context.Context, s statement) (more bool) {
	var err error
	s.text = asHelp(s.text)
	switch word, rest := splitLeadingWord(strings.TrimSuffix(s.text, "()")); {
	case (word == "quit" || word == "exit") && rest == "":
		return false
	case word == "help" && (rest == "" || rest == "quit" || rest == "exit"), strings.TrimSpace(s.text) == "?":
		fmt.Fprintln(in.out, promptHelp(in.root))
	case word == "help" && in.binding(rest) != nil:
		fmt.Fprintln(in.out, strings.TrimSpace(in.binding(rest).text))
	case word == "run":
		err = in.load(ctx, rest)
	default:
		if _, err = in.execute(ctx, s); err != nil {
			err = in.locate(s, err)
		}
	}
	if errors.Is(err, limit.ErrMemory) {
		fmt.Fprintf(in.errs, "schub: %v\nThe statement max-memory SIZE sets this limit.\n", err)
	} else {
		report(in.errs, err)
	}
	return true
}

// load runs a file at the prompt, which keeps its definitions and settings.
func (in *interpreter) load(ctx context.Context, argument string) error {
	words, err := splitWords(argument)
	if err != nil || len(words) != 1 {
		return errors.New("run takes one file, as in: run paper.schub")
	}
	f, err := userfile.Read(words[0], noInput{})
	if err != nil {
		return err
	}
	// An interrupt that comes between two statements must end the file too.
	ctx, stop := new(limits).impose(whenOverdue(ctx, func(error) {}))
	defer stop()
	return in.runFile(ctx, f)
}

func promptHelp(root *cobra.Command) string {
	var names []string
	for _, cmd := range root.Commands() {
		names = append(names, cmd.Name())
	}
	lines := append(statementLines(), helpLine{"run FILE", "run a file, and keep its definitions"}, helpLine{"quit", "leave, as Ctrl-D does"})
	return `Type an expression, such as InvF[(2,4)(5,7)]; "help eval" lists the names.
Tab completes a name, the arrows and Ctrl-R recall a line, and Ctrl-C stops a computation.` +
		section("Statements", lines) + "\n\nCommands: " + strings.Join(names, ", ")
}

// lineReader returns a function that reads a line, and one that restores the terminal.
// Lines can be edited unless the output goes elsewhere.
func (in *interpreter) lineReader() (read func(prompt string) (string, error), restore func()) {
	if !isTerminalFile(os.Stdout) {
		input := bufio.NewReader(os.Stdin)
		return func(prompt string) (string, error) {
			fmt.Fprint(in.errs, prompt)
			return input.ReadString('\n')
		}, func() {}
	}
	setUsualMode := keepMode()
	editor := liner.NewLiner()
	setEditorMode := keepMode()
	editor.SetCtrlCAborts(true)
	editor.SetMultiLineMode(true)
	editor.SetTabCompletionStyle(liner.TabPrints)
	editor.SetWordCompleter(in.complete)
	past := openHistory()
	for _, line := range past.load() {
		editor.AppendHistory(line)
	}
	return func(prompt string) (string, error) {
		// A computation runs with the usual echo, so that Ctrl-C and what is typed ahead are seen.
		setEditorMode()
		defer setUsualMode()
		line, err := editor.Prompt(prompt)
		if err == nil && strings.TrimSpace(line) != "" {
			editor.AppendHistory(line)
			past.add(line)
		}
		return line, err
	}, sync.OnceFunc(func() { _ = editor.Close() })
}

// keepMode returns a function that puts the terminal back in the mode that it has now.
func keepMode() func() {
	mode, err := liner.TerminalMode()
	return func() {
		if err == nil {
			_ = mode.ApplyMode()
		}
	}
}

// outliveInterrupts keeps the process through an interrupt that no computation is there
// to take. A request to terminate still ends it, after restore.
func outliveInterrupts(restore func()) (stop func()) {
	interrupts, terminations := make(chan os.Signal, 1), make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	signal.Notify(terminations, syscall.SIGTERM)
	go func() {
		if _, received := <-terminations; received {
			restore()
			os.Exit(exitLimit)
		}
	}()
	return func() {
		signal.Stop(interrupts)
		signal.Stop(terminations)
		close(terminations)
	}
}

// abandonIfOverdue runs c, but does not wait for it past the grace period. Work that
// cannot poll is left to end at its next poll, with its output cut off.
func (in *interpreter) abandonIfOverdue(ctx context.Context, c computation) error {
	out := &gate{sink: in.out}
	defer out.shut()
	ended := make(chan error, 1)
	end := func(err error) {
		select {
		case ended <- err:
		default:
		}
	}
	giveUp := func(err error) {
		end(fmt.Errorf("%w (one step cannot be stopped, and keeps a core busy until it ends)", err))
	}
	go func() { end(c(whenOverdue(ctx, giveUp), out)) }()
	return <-ended
}

// A gate passes text on until it is shut.
type gate struct {
	mutex   sync.Mutex
	sink    io.Writer
	midLine bool
}

func (g *gate) Write(text []byte) (int, error) {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	if len(text) > 0 {
		g.midLine = text[len(text)-1] != '\n'
	}
	return g.sink.Write(text)
}

// shut ends any line that was cut short, and discards all later text.
func (g *gate) shut() {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	if g.midLine {
		fmt.Fprintln(g.sink)
	}
	g.sink = io.Discard
}
