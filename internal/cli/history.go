package cli

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/peterh/liner"
)

// A history is the path of the file of lines typed at the prompt, or empty for none.
// The prompt works without it, so its errors are not reported.
type history string

// openHistory returns the file that SCHUB_HISTORY names, or else .schub_history in the home folder.
func openHistory() history {
	if path, set := os.LookupEnv("SCHUB_HISTORY"); set {
		return history(path)
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return ""
	}
	return history(filepath.Join(home, ".schub_history"))
}

// load returns the latest lines, and drops the others from a file that has grown long.
func (h history) load() []string {
	data, err := os.ReadFile(string(h))
	if err != nil {
		return nil
	}
	all := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })
	latest := all[max(0, len(all)-liner.HistoryLimit):]
	if len(all) > 2*liner.HistoryLimit {
		_ = os.WriteFile(string(h), []byte(strings.Join(latest, "\n")+"\n"), 0o600)
	}
	return latest
}

// add appends a line at once, so that neither a crash nor a second prompt loses it.
func (h history) add(line string) {
	f, err := os.OpenFile(string(h), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return
	}
	_, _ = f.WriteString(line + "\n")
	_ = f.Close()
}
