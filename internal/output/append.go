package output

import (
	"context"

	"github.com/schubkit/schubkit/internal/value"
)

// AppendJSON appends e as the format json prints it, under the memory limit of ctx. It may abort.
func AppendJSON(ctx context.Context, b []byte, e value.Expansion) []byte {
	w := Writer{buf: b, ctx: ctx, spillAt: spillBytes}
	jsonObject(&w, e)
	return w.buf
}
