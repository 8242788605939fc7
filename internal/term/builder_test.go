package term_test

import (
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"

	"textcad/internal/rat"
	"textcad/internal/term"
)

func TestEqualFormsAreOneTerm(t *testing.T) {
	b := term.NewBuilder()
	x, y := unknown(b, "x"), unknown(b, "y")
	for name, pair := range map[string][2]*term.Term{
		"cancelling":        {b.Sub(b.Add(x, y), y), x},
		"squared distance":  {b.Pow(b.Sub(x, y), 2), b.Pow(b.Sub(y, x), 2)},
		"squared root":      {b.Pow(b.Sqrt(x), 2), x},
		"root of a square":  {b.Sqrt(b.Pow(x, 2)), b.Abs(x)},
		"square factors":    {b.Sqrt(b.Int(75)), b.Scale(rat.Int(5), b.Sqrt(b.Int(3)))},
		"cube root":         {b.NthRoot(b.Const(rat.New(-8, 27)), 3), b.Const(rat.New(-2, 3))},
		"quarter turn":      {b.Sin(b.Add(x, b.Int(450))), b.Cos(x)},
		"odd sine":          {b.Sin(b.Neg(x)), b.Neg(b.Sin(x))},
		"known sine":        {b.Sin(b.Int(-330)), b.Const(rat.Half)},
		"complement":        {b.Sin(b.Int(70)), b.Cos(b.Int(20))},
		"the cut":           {b.Atan2(b.Zero, b.Int(-3)), b.Int(180)},
		"scaled equation":   {b.Eq(b.Scale(rat.Int(2), x), b.Int(6)), b.Eq(b.Int(3), x)},
		"negated less":      {b.Not(b.Lt(x, y)), b.Le(y, x)},
		"negative square":   {b.Lt(b.Pow(x, 2), b.Zero), b.False},
		"truncating":        {b.Quot(b.Int(-7), b.Int(2)), b.Int(-3)},
		"remainder":         {b.Rem(b.Int(-7), b.Int(2)), b.Int(-1)},
		"restated for good": {b.Restate(b.Lt(x, y), b.True, b.Eq(x, y)), b.Eq(x, y)},
	} {
		assert.Same(t, pair[1], pair[0], name)
	}
}

func TestGiantConstantsAreRefused(t *testing.T) {
	b := term.NewBuilder()
	assert.NotPanics(t, func() { b.Pow(b.Int(10), term.MaxDigits-1) })
	assert.PanicsWithValue(t, term.TooLarge{}, func() { b.Pow(b.Int(10), 2*term.MaxDigits) })
	assert.PanicsWithValue(t, term.TooLarge{}, func() { b.Pow(b.Pow(unknown(b, "x"), 1<<20), 1<<20) })
}

func TestRunningTotalsTakeLinearSpace(t *testing.T) {
	const count = 2000
	b := term.NewBuilder()
	total, arguments := b.Zero, 0
	for i := range int64(count) {
		total = b.Add(total, b.Sin(b.Scale(rat.Int(i+1), unknown(b, "x"))))
		arguments += len(total.Args)
	}
	assert.Less(t, arguments, 10*count)
}

func TestVarsAreSortedAndDistinct(t *testing.T) {
	b := term.NewBuilder()
	z, x := unknown(b, "z"), unknown(b, "x")
	assert.Equal(t, []*term.Term{x, z}, term.Vars(b.Mul(z, b.Add(z, b.Pi)), b.Sin(x), z))
}

func TestGoroutinesShareTerms(t *testing.T) {
	b := term.NewBuilder()
	var results [4]*term.Term
	var group sync.WaitGroup
	for i := range results {
		group.Go(func() {
			results[i] = unknown(b, "x")
			for n := range int64(1000) {
				results[i] = b.Sqrt(b.Add(results[i], b.Int(n)))
			}
		})
	}
	group.Wait()
	for _, result := range results {
		assert.Same(t, results[0], result)
	}
}
