package budget

import "context"

// MaxVertices is the most vertices in a picture of a graph.
const MaxVertices = 5000

// TooManyVertices returns the error for a picture that exceeds MaxVertices.
func TooManyVertices() error { return TooLarge("a picture has at most %d vertices", MaxVertices) }

type pictureKey struct{}

// ForPicture returns a context under which a graph is built only to be drawn,
// so that its search can stop as soon as it exceeds MaxVertices.
func ForPicture(ctx context.Context) context.Context {
	return context.WithValue(ctx, pictureKey{}, true)
}

// IsForPicture reports whether ctx comes from ForPicture.
func IsForPicture(ctx context.Context) bool { return ctx.Value(pictureKey{}) != nil }
