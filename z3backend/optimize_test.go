package z3backend

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/term"
)

func (d desk) minimize(t *testing.T, objective *term.Term, assertions ...*term.Term) Answer {
	answer := d.session.Optimize(context.Background(), Query{Assertions: assertions}, objective)
	require.Equal(t, Sat, answer.Status)
	return answer
}

func TestOptima(t *testing.T) {
	d := newDesk(t)
	x, y, n := d.real("x"), d.real("y"), d.integer("n")
	corner := d.minimize(t, d.Neg(d.Add(x, y)), d.Le(d.Add(d.times(2, x), y), d.Int(100)), d.Le(d.Add(x, d.times(3, y)), d.Int(120)))
	assert.Equal(t, Answer{Status: Sat, Model: map[*term.Term]*term.Term{x: d.Int(36), y: d.Int(28)}}, corner)
	assert.Equal(t, d.Int(2), d.minimize(t, d.Neg(n), d.Lt(n, x), d.Le(x, d.Int(3))).Model[n])
	assert.Equal(t, d.Int(1<<31-1), d.minimize(t, d.Neg(n), d.Le(n, d.Int(1<<31-1))).Model[n])
	assert.Equal(t, d.Int(-7), d.minimize(t, x, d.Or(d.Lt(d.Zero, x), d.is(x, -7))).Model[x])
	assert.Equal(t, d.Int(4), d.minimize(t, d.Abs(d.Sub(x, d.Int(4))), d.Lt(d.Zero, x)).Model[x])
}

func TestMissingOptima(t *testing.T) {
	d := newDesk(t)
	x := d.real("x")
	assert.True(t, d.minimize(t, x, d.Lt(d.Zero, x)).Unattained)
	assert.True(t, d.minimize(t, x, d.Le(d.Zero, x), d.Ne(x, d.Zero)).Unattained)
	assert.True(t, d.minimize(t, x, d.Lt(x, d.Zero)).Unbounded)
	assert.True(t, d.minimize(t, x).Unbounded)
}

func TestIrrationalOptima(t *testing.T) {
	d := newDesk(t)
	x, root := d.real("x"), d.Sqrt(d.Int(2))
	answer := d.minimize(t, x, d.Le(d.Int(2), d.Mul(root, x)))
	assert.False(t, answer.Relaxed)
	assert.Equal(t, root, answer.Model[x])
	assert.Equal(t, Answer{Status: Sat, Model: map[*term.Term]*term.Term{x: d.Pi}}, d.minimize(t, x, d.Le(d.Pi, x)))

	answer = d.minimize(t, x, d.Or(d.Le(root, x), d.is(x, 3)))
	assert.False(t, answer.Relaxed)
	assert.Equal(t, root, answer.Model[x])
	answer = d.minimize(t, x, d.Or(d.Le(d.Pi, x), d.is(x, 4)))
	assert.True(t, answer.Relaxed)
	assert.InDelta(t, 3.14159265358979, d.numbers.Approx(answer.Model[x]), 1e-12)
}

func TestToothCounts(t *testing.T) {
	d := newDesk(t)
	a, b, c := d.integer("a"), d.integer("b"), d.integer("c")
	var ranges []*term.Term
	for _, teeth := range []*term.Term{a, b, c} {
		ranges = append(ranges, d.Lt(d.Int(11), teeth), d.Le(teeth, d.Int(40)))
	}
	inRange := d.And(ranges...)
	assert.Equal(t, Unsat, d.check(inRange, d.Eq(d.Mul(a, b), d.times(41, c))).Status)
	assert.Equal(t, d.Int(37), d.minimize(t, b, inRange, d.Eq(d.Mul(d.Add(a, d.One), b), d.times(37, c)), d.Lt(a, d.Int(30))).Model[b])
	assert.Equal(t, d.Int(40), d.minimize(t, d.Div(a, b), inRange).Model[b])
}
