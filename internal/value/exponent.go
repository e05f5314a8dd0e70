package value

import (
	"context"
	"errors"
	"math"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
)

// Exponent returns an n with base^n = base^e. The integer e must fit 32 bits, unless base is 0, 1 or -1.
func Exponent(ctx context.Context, base Algebraic, e Value) (int, error) {
	n, err := ToInt(ctx, e, math.MaxInt32)
	if !errors.Is(err, budget.ErrSize) {
		return n, err
	}
	power, _, _ := AsScalar(ctx, e.(Algebraic))
	large, isInteger := mpoly.Poly(power).Integer()
	if c, isScalar, _ := AsScalar(ctx, base); isScalar && isInteger && !large.IsZero() {
		if n, ok := mpoly.SmallExponent(mpoly.Poly(c), large); ok {
			return n, nil
		}
	}
	return 0, err
}
