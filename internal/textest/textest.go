// Package textest runs pdflatex for tests.
package textest

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
)

var complaint = regexp.MustCompile(`(?m)^(Overfull|Missing character).*`)

// Compile fails the test unless a document compiles, with no overfull box and no
// missing character. It skips the test if pdflatex or a package is not installed.
func Compile(t *testing.T, document string) {
	t.Helper()
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "a.tex"), []byte(`\tracinglostchars=2 `+document), 0o600); err != nil {
		t.Fatal(err)
	}
	latex := exec.CommandContext(t.Context(), "pdflatex", "-draftmode", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "a.tex")
	latex.Dir = dir
	log, err := latex.CombinedOutput()
	if err != nil {
		if exec.CommandContext(t.Context(), "kpsewhich", "booktabs.sty", "standalone.cls", "tikz.sty", "ytableau.sty").Run() != nil {
			t.Skip("one of booktabs, standalone, tikz and ytableau is not installed")
		}
		t.Fatalf("pdflatex: %v\n%s", err, log[max(0, len(log)-2000):])
	}
	for _, line := range complaint.FindAll(log, 10) {
		t.Errorf("pdflatex: %s", line)
	}
}
