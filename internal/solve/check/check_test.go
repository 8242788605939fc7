package check

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"

	"textcad/internal/exact"
	"textcad/internal/rat"
	"textcad/internal/system"
	"textcad/internal/term"
)

func TestAcceptsOnlyValuesThatSatisfyTheAssertion(t *testing.T) {
	b := term.NewBuilder()
	numbers := exact.NewEvaluator(context.Background(), b)
	x := b.Var(term.Real, term.Unknown{Key: "x"})
	two := b.Int(2)
	root := b.Sqrt(two)
	off := func(digits int) *term.Term { return b.Add(root, b.Const(rat.Int(10).Pow(-digits))) }
	for name, c := range map[string]struct {
		condition, value   *term.Term
		approximate, holds bool
	}{
		"a root":                {b.Eq(b.Pow(x, 2), two), root, false, true},
		"nearly a root":         {b.Eq(b.Pow(x, 2), two), off(42), false, false},
		"a root to 40 digits":   {b.Eq(b.Pow(x, 2), two), off(42), true, true},
		"a root to 20 digits":   {b.Eq(b.Pow(x, 2), two), off(20), true, false},
		"on a strict limit":     {b.Lt(b.Pow(x, 2), two), root, false, false},
		"a hair past the limit": {b.Lt(root, x), off(90), false, true},
		"on the cut of atan2":   {b.Eq(b.Atan2(b.Sub(b.Pow(x, 2), two), b.Neg(x)), b.Int(180)), root, false, true},
		"a truncated quotient":  {b.Eq(b.Quot(b.Floor(x), two), b.Int(-3)), b.Int(-7), false, true},
	} {
		failed := Assertions(numbers, []system.Assertion{{Condition: c.condition}}, map[*term.Term]*term.Term{x: c.value}, c.approximate)
		assert.Equal(t, c.holds, failed == nil, name)
	}
}
