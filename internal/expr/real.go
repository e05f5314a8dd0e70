package expr

import (
	"regexp"

	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

// useDigits is the remedy for what has no exact value.
const useDigits = "use eval --digits N for a rounded result"

func (c *compiler) decimal(n *syntax.Decimal) code {
	if !c.inexact {
		c.fail(n, "a decimal is not exact: write a fraction, such as 3/2, or %s", useDigits)
	}
	return constant(value.Poly{Poly: poly.Rat(n.Rat())})
}

// scientific matches the end of a number such as 1.5e-7, from its last digit before the e.
var scientific = regexp.MustCompile(`^\d[eE]\+?(-?\d+)`)

// refuseScientific gives the remedy if the unknown name n is the e of a number such as 1.5e-7.
func (c *compiler) refuseScientific(n *syntax.Name) {
	if match := scientific.FindStringSubmatch(c.source[max(n.Start-1, 0):]); match != nil {
		c.fail(n, "a number takes no exponent with e: write *10^%s", syntax.Shorten(match[1]))
	}
}

// realPower returns the value of a power and true, unless it is one for exact arithmetic.
func (c *compiler) realPower(f *frame, n *syntax.Power, base value.Algebraic, exponent value.Value) (value.Value, bool) {
	if e, ok := exponent.(value.Algebraic); ok && c.inexact {
		power, ok, err := value.RealPow(f.ctx, base, e)
		c.check(err, n, n.Base, n.Exponent)
		return power, ok
	}
	if b, ok := base.(value.Poly); ok && b.Len() <= 1 {
		e, _ := exponent.(value.Poly)
		if _, whole := e.Int64(); whole {
			return nil, false
		}
		_, number := b.Rat()
		if r, ok := e.Rat(); ok && number && !r.IsInt() {
			c.fail(n.Exponent, "a power with a fraction as its exponent is not exact: %s", useDigits)
		}
	}
	return nil, false
}
