package cli

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

// A keyboard drives schub through a pseudo-terminal.
type keyboard struct {
	t      *testing.T
	cmd    *exec.Cmd
	pty    *os.File
	unread string
}

func openPrompt(t *testing.T, dir string) *keyboard {
	t.Helper()
	fd, err := unix.Open("/dev/ptmx", unix.O_RDWR|unix.O_NOCTTY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	if err != nil {
		t.Skipf("there is no pseudo-terminal: %v", err)
	}
	k := &keyboard{t: t, cmd: exec.Command("schub"), pty: os.NewFile(uintptr(fd), "ptmx")}
	require.NoError(t, unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0))
	require.NoError(t, unix.IoctlSetWinsize(fd, unix.TIOCSWINSZ, &unix.Winsize{Row: 24, Col: 120}))
	number, err := unix.IoctlGetUint32(fd, unix.TIOCGPTN)
	require.NoError(t, err)
	tty, err := os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0)
	require.NoError(t, err)

	k.cmd.Dir, k.cmd.Stdin, k.cmd.Stdout, k.cmd.Stderr = dir, tty, tty, tty
	k.cmd.Env = append(os.Environ(), "TERM=xterm", "SCHUB_HISTORY="+filepath.Join(dir, "history"))
	k.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	require.NoError(t, k.cmd.Start())
	t.Cleanup(func() { _, _ = k.cmd.Process.Kill(), k.pty.Close() })
	require.NoError(t, tty.Close())
	k.press("", firstPrompt)
	return k
}

// press types keys, and waits for each of the texts in turn.
func (k *keyboard) press(keys string, texts ...string) {
	k.t.Helper()
	_, err := k.pty.WriteString(keys)
	require.NoError(k.t, err)
	require.NoError(k.t, k.pty.SetReadDeadline(time.Now().Add(20*time.Second)))
	buf := make([]byte, 1<<16)
	for _, text := range texts {
		for !strings.Contains(k.unread, text) {
			n, err := k.pty.Read(buf)
			require.NoError(k.t, err, "after %q, no %q in %q", keys, text, k.unread)
			k.unread += string(buf[:n])
		}
		_, k.unread, _ = strings.Cut(k.unread, text)
	}
}

// enter types a line, and waits for its answer and the next prompt.
func (k *keyboard) enter(line, answer string) {
	k.t.Helper()
	k.press(line+"\r", "\n", answer, firstPrompt)
}

func TestPrompt(t *testing.T) {
	t.Parallel()
	const ctrlC, ctrlD, up = "\x03", "\x04", "\x1b[A"
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "mine.schub"), []byte("g = 41\n"), 0o600))
	k := openPrompt(t, dir)
	k.enter("f = S[132]", "")
	k.enter("f^2", "x1^2 + 2*x1*x2 + x2^2")
	k.enter("basis S", "")
	k.enter(up+up, "S[2,3,1] + S[1,4,2,3]")
	k.enter("inv_len\t(1,3))", "2")
	k.enter("f + nope", "column 5")
	k.enter("help InvF", "involution Stanley")
	k.enter("help", "max-memory SIZE")
	k.press("(f ==\r", morePrompt)
	k.enter("x1)", "false")

	k.press("half a line", "half a line")
	k.press(ctrlC, "^C", firstPrompt)
	k.press("table S --n 30 --to S\r", "] = S[")
	k.press(ctrlC, "schub: interrupted", firstPrompt)
	k.enter("timeout 10ms", "")
	k.enter("table S --n 30 --summary", "time limit reached")
	k.enter("timeout auto", "")
	k.enter("max-memory 10MB", "")
	k.enter("nterms(S[1,4,3,2,12,11,10,9,8,7,6,5], x)", "memory limit reached")
	k.enter("max-memory auto", "")

	k.enter("run mine.schub", "")
	k.enter("g + 1", "42")
	k.enter("format json", "")
	k.enter("f", `{"basis":"S","terms":[{"index":[1,3,2],"coeff":"1"}]}`)
	k.enter("6*9", `"54"`)
	k.press(ctrlD)
	require.NoError(t, k.cmd.Wait())

	k = openPrompt(t, dir)
	k.enter(up, "54")
	k.press("quit\r")
	require.NoError(t, k.cmd.Wait())
}
