package exact

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/rat"
	"textcad/internal/term"
)

func requireSign(t require.TestingT, e *Evaluator, want int, x *term.Term) {
	sign, certain := e.Sign(x)
	require.True(t, certain, "undecided: %.300v", x)
	require.Equal(t, want, sign, "%.300v", x)
}

// requireZero also checks that the test tells x from its close neighbours.
func requireZero(t require.TestingT, e *Evaluator, x *term.Term) {
	nudge := e.builder.Const(rat.Int(10).Pow(-120))
	requireSign(t, e, 1, e.builder.Add(x, nudge))
	requireSign(t, e, -1, e.builder.Sub(x, nudge))
	requireSign(t, e, 0, x)
}

func TestIdentitiesAreProved(t *testing.T) {
	for _, zero := range []string{
		"sqrt(2)*sqrt(3) - sqrt(6)",
		"sqrt(1009*1013) - sqrt(1009)*sqrt(1013)",
		"sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)",
		"sqrt(2 + sqrt(2))*sqrt(2 - sqrt(2)) - sqrt(2)",
		"sqrt(5 + sqrt(7)) + sqrt(5 - sqrt(7)) - sqrt(10 + 6*sqrt(2))",
		"1/(sqrt(2) + sqrt(3)) - sqrt(3) + sqrt(2)",
		"1/(sqrt(1009*1013) + sqrt(1009)*sqrt(1013)) - 1/(2*sqrt(1009*1013))",
		"(2 + sqrt(5))^(1/3) + (2 - sqrt(5))^(1/3) - 1",
		"(2^(1/3) - 1)^(1/3) - (1/9)^(1/3) + (2/9)^(1/3) - (4/9)^(1/3)",
		"2^(1/3)*2^(1/5) - 256^(1/15)",
		"cos(360/7) + cos(720/7) + cos(1080/7) + 1/2",
		"sqrt((10*cos(360/7) - 10)^2 + (10*sin(360/7))^2) - 20*sin(180/7)",
		"8*sin(180/7)*sin(360/7)*sin(540/7) - sqrt(7)",
		"4*cos(36) - 1 - sqrt(5)",
		"4*cos(15) - sqrt(6) - sqrt(2)",
		"8*cos(20)*cos(40)*cos(80) - 1",
		"tan(20)*tan(40)*tan(80) - sqrt(3)",
		"sin(37.5)*cos(1) + cos(37.5)*sin(1) - sin(38.5)",
		"cos(12.3456789)^2 + sin(12.3456789)^2 - 1",
		"16*cos(360/17) + 1 - sqrt(17) - sqrt(34 - 2*sqrt(17)) - 2*sqrt(17 + 3*sqrt(17) - sqrt(34 - 2*sqrt(17)) - 2*sqrt(34 + 2*sqrt(17)))",
		"(pi + 1)^2 - pi^2 - 2*pi - 1",
		"(pi^2 - 1)/(pi - 1) - pi - 1",
		"pi*sqrt(100/pi)^2 - 100",
		"sqrt(100/pi)*sqrt(pi) - 10",
		"sin(180/pi)^2 + cos(180/pi)^2 - 1",
		"sin(x + y) - sin(x)*cos(y) - cos(x)*sin(y)",
		"cos(x + 60) - cos(x)/2 + sqrt(3)/2*sin(x)",
		"sin(x) + sin(x + 120) + sin(x + 240)",
		"2*sin(x/2)^2 + cos(x) - 1",
		"sqrt((x + y)^2 - 4*x*y) - y + x",
		"sqrt(x + 1)*sqrt(y) - sqrt(x*y + y)",
		"atan2(1, 2) + atan2(1, 3) - 45",
		"4*atan2(1, 5) - atan2(1, 239) - 45",
		"acos(11/16) + acos(7/8) + acos(-1/4) - 180",
		"pi*(1 + sqrt(2))*(atan2(3, 4) + atan2(4, 3) - 90)",
		"atan2(x, y) + atan2(y, x) - 90",
		"atan2(sin(100), cos(100)) - 100",
		"sin(atan2(3, 4) + 30) - 3*sqrt(3)/10 - 2/5",
		"tan(atan2(3, 4)/2) - 1/3",
		"atan2(sqrt(2)*sqrt(3) - sqrt(6), -1) - 180",
		"sqrt(sqrt(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)))",
		"abs(1 - sqrt(2)) + 1 - sqrt(2)",
		"min(sqrt(2), sqrt(3)) - sqrt(2)",
		"floor((1 + sqrt(2))*(sqrt(2) - 1)) - 1",
		"floor(-sqrt(2)) + 2",
		"quot(floor(-7*sqrt(2)), floor(pi)) + 3",
		"(1 + sqrt(2))^500*(sqrt(2) - 1)^500 - 1",
	} {
		t.Run(zero, func(t *testing.T) {
			e := newEvaluator()
			requireZero(t, e, e.parse(zero))
		})
	}
}

func TestNearMissesGetTheirSigns(t *testing.T) {
	for _, digits := range []int{60, 5000, 40000} {
		e := newEvaluator()
		scale := powerOfTen(digits)
		below := new(big.Int).Sqrt(new(big.Int).Lsh(new(big.Int).Mul(scale, scale), 1))
		miss := e.builder.Sub(e.parse("sqrt(2)"), e.builder.Const(rat.FromBig(new(big.Rat).SetFrac(below, scale))))
		requireSign(t, e, 1, miss)
		requireSign(t, e, -1, e.builder.Sub(miss, e.builder.Const(rat.Int(10).Pow(-digits))))
	}
	for text, sign := range map[string]int{
		"cos(1e-200) - 1":                         -1,
		"sqrt(1 + 1e-300) - 1 - 1e-300/2":         -1,
		"(sqrt(2) - 1)^3000":                      1,
		"1 + (sqrt(2) - 1)^3000 - cos(1e-2000)":   1,
		"atan2(-1e-300*sqrt(2), -1) + 180":        1,
		"sqrt(x^2 + 1e-100) - x":                  1,
		"floor(sqrt(4 - 1e-200*sqrt(2))) - 3/2":   -1,
		"sqrt(2 + (sqrt(2) - 1)^2000) - sqrt(2)":  1,
		"atan2(1, 2) + atan2(1, 3 + 1e-200) - 45": -1,
	} {
		e := newEvaluator()
		requireSign(t, e, sign, e.parse(text))
	}
}

func TestWhatCannotBeProvedIsUndecided(t *testing.T) {
	e := newEvaluator()
	for _, text := range []string{"x - x2", "x^2 - 7", "sqrt(x - x2)", "less(x, x2)", "floor(x^2) - 7", "min(x, x2) - x"} {
		_, certain := e.Sign(e.parse(text))
		assert.False(t, certain, text)
	}
	assert.True(t, e.Enclose(e.parse("min(x, x2)"), 1000).Within(1000))
	assert.Equal(t, "0", e.Decimal(e.parse("x - x2"), 10))
	_, certain := e.QuickSign(e.parse("sqrt(2)*sqrt(3) - sqrt(6)"))
	assert.False(t, certain)
}

func TestUndefinedValues(t *testing.T) {
	for _, text := range []string{
		"1/(sqrt(2)*sqrt(3) - sqrt(6))", "sqrt(1 - sqrt(2))", "sqrt(cos(1e-100) - 1)", "1/(x - x2)",
		"1 + sin(sqrt(3 - pi))", "quot(floor(pi), floor(1/pi))", "(1 + pi)^2000000000",
	} {
		e := newEvaluator()
		x := e.parse(text)
		assert.Same(t, x, e.Simplify(x), text)
		assert.False(t, e.Defined(x), text)
		_, certain := e.Sign(x)
		assert.False(t, certain, text)
		assert.True(t, math.IsNaN(e.Float(x)), text)
		assert.Equal(t, "NaN", e.Decimal(x, 5), text)
	}
}

func TestTruth(t *testing.T) {
	e := newEvaluator()
	b := e.builder
	yes, no := b.Le(e.parse("sqrt(2)*sqrt(3)"), e.parse("sqrt(6)")), b.Lt(e.parse("sqrt(2)*sqrt(3)"), e.parse("sqrt(6)"))
	unknown := b.Eq(e.parse("x"), e.parse("x2"))
	for condition, want := range map[*term.Term][2]bool{
		yes: {true, true}, no: {false, true}, unknown: {false, false}, b.Not(unknown): {false, false},
		b.Or(unknown, yes): {true, true}, b.And(unknown, no): {false, true}, b.And(unknown, yes): {false, false},
		b.Restate(unknown, yes, b.Not(no)): {true, true}, b.Restate(unknown, no, yes): {false, false},
	} {
		for range 2 {
			value, certain := e.Truth(condition)
			assert.Equal(t, want, [2]bool{value, certain}, "%v", condition)
		}
	}
}

func TestCancellingIsForgotten(t *testing.T) {
	e := newEvaluator()
	x := e.parse("1/(sqrt(5 + 2*sqrt(6)) - sqrt(2)) - sqrt(3)/3")
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	e.SetContext(ctx)
	_, certain := e.Sign(x)
	assert.False(t, certain)
	assert.Same(t, x, e.Simplify(x))
	e.SetContext(context.Background())
	requireZero(t, e, x)
	assert.True(t, e.Simplify(x).IsZero())
}

func TestRotationsComeFullCircle(t *testing.T) {
	for _, steps := range []int{7, 17, 48, 105, 360} {
		e := newEvaluator()
		b := e.builder
		angle := b.Const(rat.New(360, int64(steps)))
		start := direction{e.parse("3 + sqrt(5)"), e.parse("pi")}
		d := start
		for range steps {
			d = e.rotate(d, direction{b.Cos(angle), b.Sin(angle)})
		}
		requireZero(t, e, b.Sub(d.cos, start.cos))
		requireZero(t, e, b.Sub(d.sin, start.sin))
	}
}

func TestLocalIdentitiesDeepInAChain(t *testing.T) {
	e := newEvaluator()
	points := e.strip(300)
	for _, i := range []int{2, 3, 4, 5, 6, 7, 8, 9, 50, 298, 299} {
		far, last := stripBars(i)
		requireZero(t, e, e.builder.Sub(e.builder.Sqrt(e.squaredDistance(points[i], points[i-2])), e.builder.Const(far)))
		text, _ := e.ClosedForm(e.builder.Sqrt(e.squaredDistance(points[i], points[i-1])))
		assert.Equal(t, last.String(), text)
	}
}

func TestSymmetriesOfLongConstructions(t *testing.T) {
	e := newEvaluator()
	b := e.builder
	chain := func(p, q point, side int64) (point, point) {
		for i := range 25 {
			far, last := stripBars(i)
			p, q = q, e.meet(p, q, far, last, side*int64(2*(i%2)-1))
		}
		return p, q
	}
	p, q := chain(point{b.Zero, b.Zero}, point{b.Int(10), b.Zero}, 1)
	_, mirrored := chain(point{b.Int(100), b.Zero}, point{b.Int(90), b.Zero}, -1)
	requireZero(t, e, b.Sub(q.y, mirrored.y))
	requireZero(t, e, b.Add(q.x, mirrored.x, b.Int(-100)))

	// A difference far below what enclosures are asked to see must not be swept away.
	_, skewed := chain(point{b.Zero, b.Zero}, point{e.parse("10 + 1e-300"), b.Zero}, 1)
	assert.False(t, e.proveThoroughly(b.Sub(q.y, skewed.y), 4*glanceSteps))

	// Three equilateral triangles around q continue the line from p.
	_, side := stripBars(24)
	beyond := p
	for range 3 {
		beyond = e.meet(q, beyond, side, side, 1)
	}
	requireZero(t, e, b.Sub(b.Add(p.x, beyond.x), b.Add(q.x, q.x)))
}

func TestDeepGraphsNeedLittleStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(8 << 20))
	e := newEvaluator()
	b := e.builder
	for _, link := range []func(x *term.Term) *term.Term{
		func(x *term.Term) *term.Term { return b.Sqrt(b.Add(x, b.Int(2))) },
		func(x *term.Term) *term.Term { return b.Ite(b.Lt(x, b.Pi), x, b.Pi) },
	} {
		x := e.parse("sqrt(2 + pi)")
		for range 20_000 {
			x = link(x)
		}
		require.InDelta(t, 2.1, e.Approx(e.Simplify(x)), 0.2)
		requireSign(t, e, 0, b.Sub(b.Pow(b.Add(x, b.One), 2), b.Add(b.Pow(x, 2), x, x, b.One)))
	}
}

func TestSeparationBoundProvesWhatIsTooLongToExpand(t *testing.T) {
	e := newEvaluator()
	x := e.parse("(1 + sqrt(2) + 3^(1/3) + cos(40))^3*(sqrt(2)*sqrt(3) - sqrt(6))")
	bits, ok := e.survey(x, 100).separation(thoroughSteps)
	require.True(t, ok)
	assert.LessOrEqual(t, e.refineAbsolute(x, bits).Log2(), -bits)
}

func TestSeparationBoundHolds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := newEvaluator()
		x, _ := drawNumber(t, e, rapid.IntRange(0, 3).Draw(t, "depth"))
		// The nearer a short fraction comes, the harder the bound is tested.
		den := rat.Int(rapid.Int64Range(1, 1000).Draw(t, "den"))
		x = e.builder.Sub(x, e.builder.Const(rat.FromFloat(e.Approx(x)).Mul(den).Floor().Div(den)))
		bits, ok := e.survey(x, 1000).separation(thoroughSteps)
		if sign, _ := e.QuickSign(x); ok && sign != 0 {
			require.GreaterOrEqual(t, e.significant(x, 10).Log2(), -bits)
		}
	})
}

func TestRandomIdentities(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := newEvaluator()
		b := e.builder
		x, _ := drawNumber(t, e, rapid.IntRange(0, 2).Draw(t, "depth"))
		y, _ := drawNumber(t, e, rapid.IntRange(0, 2).Draw(t, "depth"))
		positive := b.Add(b.Pow(y, 2), b.One)
		requireZero(t, e, rapid.SampledFrom([]*term.Term{
			b.Sub(b.Mul(b.Add(x, y), b.Sub(x, y)), b.Sub(b.Pow(x, 2), b.Pow(y, 2))),
			b.Sub(b.Sqrt(b.Add(b.Pow(x, 2), b.Pow(y, 2), b.Mul(b.Int(2), x, y))), b.Abs(b.Add(x, y))),
			b.Sub(b.Div(b.Add(b.Mul(x, y, y), x), positive), x),
			b.Sub(b.Add(b.Pow(b.Sin(x), 2), b.Pow(b.Cos(x), 2)), b.One),
		}).Draw(t, "identity"))
	})
}

func TestNoFalseZeros(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := newEvaluator()
		x, value := drawNumber(t, e, rapid.IntRange(1, 3).Draw(t, "depth"))
		// Shrunk like this, a number looks like zero, and only the algebra can object.
		tiny := e.builder.Mul(x, e.parse(fmt.Sprintf("(cos(1e-%d) - 1)", rapid.IntRange(1, 150).Draw(t, "exponent"))))
		if math.Abs(value) > 1e-6 {
			proved, _ := e.proveZero(tiny, e.shortOrNamed, glanceSteps)
			require.False(t, proved)
			require.False(t, e.proveThoroughly(tiny, glanceSteps))
			requireSign(t, e, -int(math.Copysign(1, value)), tiny)
		}
	})
}
