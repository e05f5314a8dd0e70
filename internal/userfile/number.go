package userfile

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/lazy"
)

// floating matches a number as a spreadsheet or NumPy writes it.
var floating = lazy.Regexp(`^([-+]?)(\d+)(?:\.(\d+))?(?:[eE]([-+]\d{1,3}))?$`)

// wholeNumber rewrites 3.0 or 1.2E+01 as an integer, and returns any other cell as it is. It leaves what
// may be rounded: a number that does not show its last digit or is too long for a float. It leaves 6.000 too.
func wholeNumber(cell string) string {
	const exactDigits = 15
	m := floating().FindStringSubmatch(cell)
	if m == nil || m[4] == "" && (m[3] == "" || len(m[3]) == 3 && m[2] != "0") {
		return cell
	}
	exponent, _ := strconv.Atoi(m[4])
	if exponent < 0 || exponent > len(m[3]) || len(m[2])+exponent > exactDigits || strings.Trim(m[3][exponent:], "0") != "" {
		return cell
	}
	return strings.TrimPrefix(m[1], "+") + cmp.Or(strings.TrimLeft(m[2]+m[3][:exponent], "0"), "0")
}

// Expression returns the text of c, with a number such as 1.5E+03 as a decimal times a power of ten.
func (c Cell) Expression() string {
	m := floating().FindStringSubmatch(c.Text)
	if m == nil || m[4] == "" {
		return c.Text
	}
	return m[1] + m[2] + "." + cmp.Or(m[3], "0") + "*10^" + m[4]
}
