package z3backend

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/exact"
	"textcad/internal/rat"
	"textcad/internal/term"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

// A desk has what a test needs to write and put queries.
type desk struct {
	*term.Builder
	session *Session
	numbers *exact.Evaluator
}

func newDesk(t testing.TB) desk {
	b := term.NewBuilder()
	numbers := exact.NewEvaluator(context.Background(), b)
	session := NewSession(b, numbers)
	t.Cleanup(session.Close)
	return desk{b, session, numbers}
}

func (d desk) real(name string) *term.Term            { return d.Var(term.Real, term.Unknown{Key: name}) }
func (d desk) integer(name string) *term.Term         { return d.Var(term.Int, term.Unknown{Key: name}) }
func (d desk) ratio(n, m int64) *term.Term            { return d.Const(rat.New(n, m)) }
func (d desk) is(x *term.Term, n int64) *term.Term    { return d.Eq(x, d.Int(n)) }
func (d desk) times(n int64, x *term.Term) *term.Term { return d.Scale(rat.Int(n), x) }

func (d desk) hypot(x, y *term.Term) *term.Term { return d.Sqrt(d.Add(d.Pow(x, 2), d.Pow(y, 2))) }

func (d desk) check(assertions ...*term.Term) Answer {
	return d.session.Check(context.Background(), Query{Assertions: assertions, Effort: 5_000_000})
}

// solve requires a model that meets every assertion exactly.
func (d desk) solve(t require.TestingT, assertions ...*term.Term) Answer {
	answer := d.check(assertions...)
	require.Equal(t, Sat, answer.Status)
	for _, assertion := range assertions {
		holds, certain := d.numbers.Truth(d.session.valuesIn(answer.Model).Apply(assertion))
		require.True(t, holds && certain, "%v at %v", assertion, answer.Model)
	}
	return answer
}

func (d desk) threeCubes() Query {
	cubes := d.Add(d.Pow(d.integer("a"), 3), d.Pow(d.integer("b"), 3), d.Pow(d.integer("c"), 3))
	return Query{Assertions: []*term.Term{d.is(cubes, 33)}}
}

// strip places each point at given distances from the two before it, which Z3 cannot do for five.
func (d desk) strip(points int) []*term.Term {
	xs, ys := []*term.Term{d.Zero, d.Int(10)}, []*term.Term{d.Zero, d.Zero}
	var distances []*term.Term
	for i := 2; i < points; i++ {
		xs, ys = append(xs, d.real(fmt.Sprint("x", i))), append(ys, d.real(fmt.Sprint("y", i)))
		for back := 1; back <= 2; back++ {
			distances = append(distances, d.is(d.hypot(d.Sub(xs[i], xs[i-back]), d.Sub(ys[i], ys[i-back])), int64(9+(2*i+back)%5)))
		}
	}
	return distances
}

func TestPolynomials(t *testing.T) {
	d := newDesk(t)
	x, y := d.real("x"), d.real("y")
	assert.False(t, d.solve(t, d.strip(3)...).Relaxed)
	assert.False(t, d.solve(t, d.is(d.Add(d.Pow(x, 5), d.Neg(x)), 1)).Relaxed)
	d.solve(t, d.is(d.Pow(x, 2), 2), d.Lt(x, d.Zero))
	d.solve(t, d.is(d.NthRoot(x, 3), -2), d.Eq(d.Abs(y), d.Div(d.One, d.Neg(x))), d.Lt(y, d.Zero))
	d.solve(t, d.is(d.Add(d.Sqrt(x), d.Sqrt(y)), 5), d.is(x, 4), d.Le(d.Zero, y))
	assert.Equal(t, Unsat, d.check(d.is(d.hypot(x, y), 5), d.Lt(d.Int(5), x)).Status)
}

func TestUntakenBranchConstrainsNothing(t *testing.T) {
	d := newDesk(t)
	k, n, safe := d.real("k"), d.integer("n"), d.real("safe")
	risky := d.Add(d.Div(d.One, k), d.Sqrt(d.Sub(k, d.Int(3))), d.Quot(d.One, n), d.Atan2(k, n))
	answer := d.check(d.is(k, 0), d.is(n, 0), d.Eq(safe, d.Ite(d.is(k, 0), d.Int(5), risky)))
	require.Equal(t, Sat, answer.Status)
	assert.Equal(t, d.Int(5), answer.Model[safe])
}

func TestIntegers(t *testing.T) {
	d := newDesk(t)
	a, b, module := d.integer("a"), d.integer("b"), d.real("module")
	answer := d.solve(t, d.is(d.Mul(a, b), 391), d.Lt(d.One, a), d.Lt(a, b), d.Le(b, d.Int(1<<31-1)), d.is(d.Mul(module, d.Add(a, b)), 100))
	assert.Equal(t, d.ratio(5, 2), answer.Model[module])
	assert.Equal(t, d.Int(-11), d.solve(t, d.is(d.Quot(a, d.Int(4)), -2), d.is(d.Rem(a, d.Int(4)), -3)).Model[a])
	assert.Equal(t, Unsat, d.check(d.is(d.Add(d.times(2, a), d.times(4, b)), 7)).Status)
	assert.Equal(t, Unsat, d.check(d.is(d.Mul(a, b), 397), d.Lt(d.One, a), d.Lt(a, b)).Status)
	d.solve(t, d.is(d.Floor(module), -3), d.Lt(d.ratio(-5, 2), module))
}

func TestConstants(t *testing.T) {
	d := newDesk(t)
	x := d.real("x")
	for _, constant := range []*term.Term{d.Sqrt(d.Int(2)), d.Cos(d.ratio(360, 7)), d.Sin(d.Int(15)), d.Sin(d.Int(20))} {
		assert.False(t, d.solve(t, d.Eq(x, constant)).Relaxed, constant)
	}
	answer := d.check(d.Eq(x, d.Pi))
	assert.True(t, answer.Status == Sat && answer.Relaxed)
	assert.Equal(t, Unsat, d.check(d.Eq(x, d.Pi), d.Eq(x, d.ratio(3141592653589793238, 1e18))).Status)
	assert.Equal(t, Unsat, d.check(d.Eq(x, d.Sin(d.One)), d.Lt(d.ratio(1, 57), x)).Status)
}

func TestAngles(t *testing.T) {
	d := newDesk(t)
	a, b, x, y := d.real("a"), d.real("b"), d.real("x"), d.real("y")
	reach := func(second *term.Term, x, y int64) []*term.Term {
		return []*term.Term{
			d.is(d.Add(d.times(40, d.Cos(a)), d.times(30, d.Cos(second))), x),
			d.is(d.Add(d.times(40, d.Sin(a)), d.times(30, d.Sin(second))), y),
		}
	}
	assert.False(t, d.solve(t, reach(d.Add(a, b), 40, 30)...).Relaxed)
	assert.Equal(t, Unsat, d.check(reach(b, 60, 40)...).Status)
	assert.Equal(t, Unsat, d.check(d.Ne(d.Sin(d.times(2, a)), d.times(2, d.Mul(d.Sin(a), d.Cos(a))))).Status)

	inRange := d.check(d.Eq(d.Sin(a), d.ratio(1, 2)), d.Lt(d.Int(450), a), d.Lt(a, d.Int(540)))
	require.Equal(t, Sat, inRange.Status)
	assert.InDelta(t, 510, d.numbers.Approx(inRange.Model[a]), 1e-9)
	assert.Equal(t, Unsat, d.check(d.Eq(d.Sin(a), d.ratio(9, 10)), d.Lt(d.Zero, a), d.Lt(a, d.Int(40))).Status)
	assert.Equal(t, Unsat, d.check(d.is(d.Add(a, b), 90), d.Lt(d.Sin(a), d.Cos(b))).Status)

	assert.False(t, d.solve(t, d.is(d.Atan2(y, x), -135), d.is(x, -2)).Relaxed)
	assert.Equal(t, Unsat, d.check(d.Lt(d.Int(100), d.Atan2(y, x)), d.Lt(d.Zero, x)).Status)
	assert.Equal(t, Unsat, d.check(d.Eq(a, d.Atan2(y, x)), d.Lt(a, d.Zero), d.Lt(d.Zero, y)).Status)
}

func TestCores(t *testing.T) {
	d := newDesk(t)
	x, y, n := d.real("x"), d.real("y"), d.integer("n")
	for name, tracked := range map[string][]*term.Term{
		"linear":    {d.is(x, 1), d.Lt(y, d.One), d.is(x, 2)},
		"nonlinear": {d.is(d.Pow(x, 2), 2), d.Lt(d.Pow(y, 2), d.One), d.Lt(d.Int(3), d.Pow(x, 3))},
		"integer":   {d.is(d.Pow(n, 2), 16), d.Lt(y, d.One), d.Lt(d.Int(4), n)},
	} {
		answer := d.session.Check(context.Background(), Query{Tracked: tracked})
		assert.Equal(t, Unsat, answer.Status, name)
		assert.Equal(t, []int{0, 2}, answer.Core, name)
	}
}

func TestEffortEndsAQuery(t *testing.T) {
	d := newDesk(t)
	query := d.threeCubes()
	query.Effort = 50_000
	assert.Equal(t, Unknown, d.session.Check(context.Background(), query).Status)
	d.solve(t, d.strip(3)...)
}

func TestSessionOutlivesItsContext(t *testing.T) {
	d := newDesk(t)
	ctx, cancel := context.WithTimeout(context.Background(), 100*time.Millisecond)
	defer cancel()
	assert.Equal(t, Unknown, d.session.Check(ctx, d.threeCubes()).Status)
	d.solve(t, d.strip(3)...)
}

func TestInterruptReachesTheProgram(t *testing.T) {
	d := newDesk(t)
	d.solve(t, d.strip(3)...)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	time.AfterFunc(50*time.Millisecond, func() { assert.NoError(t, syscall.Kill(os.Getpid(), syscall.SIGINT)) })
	assert.Equal(t, Unknown, d.session.Check(ctx, d.threeCubes()).Status)
	assert.Error(t, ctx.Err())
}

func TestAnswersRepeat(t *testing.T) {
	run := func() string {
		d := newDesk(t)
		x, y := d.real("x"), d.real("y")
		return fmt.Sprint(d.check(d.Lt(d.hypot(x, y), d.Int(7)), d.Lt(d.Int(9), d.Mul(x, y))).Model[x], d.check(d.strip(3)...).Model[d.real("y2")])
	}
	assert.Equal(t, run(), run())
}

func BenchmarkFirstQuery(b *testing.B) {
	for b.Loop() {
		d := newDesk(b)
		d.check(d.strip(3)...)
		d.session.Close()
	}
}

func BenchmarkTwoCircles(b *testing.B) {
	d := newDesk(b)
	for b.Loop() {
		d.check(d.strip(3)...)
	}
}
