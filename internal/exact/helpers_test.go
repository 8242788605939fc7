package exact

import (
	"context"
	"math"
	"math/big"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"textcad/internal/ball"
	"textcad/internal/rat"
	"textcad/internal/term"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func newEvaluator() *Evaluator { return NewEvaluator(context.Background(), term.NewBuilder()) }

// newtonRoot is a number about which the algebra knows nothing.
type newtonRoot struct {
	key    string
	square int64
}

func (n newtonRoot) Key() string                { return n.key }
func (n newtonRoot) Enclose(bits int) ball.Ball { return ball.FromInt(n.square).Sqrt(bits + 8) }

var tokenPattern = regexp.MustCompile(`[0-9.]+(e[-+]?[0-9]+)?|[a-z][a-z0-9]*|\S`)

// A reader parses what ClosedForm writes, and a few more functions. The names x, y and z
// are opaque numbers, as is x2, which equals x.
type reader struct {
	*term.Builder
	tokens []string
}

func (e *Evaluator) parse(text string) *term.Term {
	r := reader{e.builder, append(tokenPattern.FindAllString(text, -1), "")}
	t := r.sum()
	if len(r.tokens) != 1 {
		panic("cannot read " + text)
	}
	return t
}

func (e *Evaluator) parseAll(list string) []*term.Term {
	var terms []*term.Term
	for text := range strings.SplitSeq(list, ";") {
		terms = append(terms, e.parse(text))
	}
	return terms
}

func (r *reader) accept(token string) bool {
	if r.tokens[0] != token {
		return false
	}
	r.tokens = r.tokens[1:]
	return true
}

func (r *reader) sum() *term.Term {
	for t := r.product(); ; {
		switch {
		case r.accept("+"):
			t = r.Add(t, r.product())
		case r.accept("-"):
			t = r.Sub(t, r.product())
		default:
			return t
		}
	}
}

func (r *reader) product() *term.Term {
	for t := r.power(); ; {
		switch {
		case r.accept("*"):
			t = r.Mul(t, r.power())
		case r.accept("/"):
			t = r.Div(t, r.power())
		default:
			return t
		}
	}
}

func (r *reader) power() *term.Term {
	if r.accept("-") {
		return r.Neg(r.power())
	}
	base := r.atom()
	if r.accept("rad") {
		base = r.Div(r.Mul(base, r.Int(180)), r.Pi)
	}
	if r.accept("deg"); !r.accept("^") {
		return base
	}
	num, den, _ := r.power().Value.Small()
	return r.Pow(r.NthRoot(base, int(den)), int(num))
}

func (r *reader) atom() *term.Term {
	token := r.tokens[0]
	r.tokens = r.tokens[1:]
	if value, ok := new(big.Rat).SetString(token); ok {
		return r.Const(rat.FromBig(value))
	}
	if square, ok := map[string]int64{"x": 7, "x2": 7, "y": 11, "z": 13}[token]; ok {
		return r.Implicit(newtonRoot{token, square})
	}
	if token == "pi" {
		return r.Pi
	}
	if token != "(" {
		r.accept("(")
	}
	args := []*term.Term{r.sum()}
	for r.accept(",") {
		args = append(args, r.sum())
	}
	r.accept(")")
	return r.call(token, args[0], args[len(args)-1])
}

func (r *reader) call(function string, first, last *term.Term) *term.Term {
	unary := map[string]func(*term.Term) *term.Term{
		"sqrt": r.Sqrt, "sin": r.Sin, "cos": r.Cos, "asin": r.Asin, "acos": r.Acos, "abs": r.Abs, "floor": r.Floor,
	}
	switch function {
	case "(":
		return first
	case "tan":
		return r.Div(r.Sin(first), r.Cos(first))
	case "atan2":
		return r.Atan2(first, last)
	case "quot":
		return r.Quot(first, last)
	case "min":
		return r.Ite(r.Lt(first, last), first, last)
	case "less":
		return r.Ite(r.Lt(first, last), r.One, r.Zero)
	}
	return unary[function](first)
}

// drawNumber draws a defined term, with its value in floating point. Arguments are kept away
// from jumps and singularities, so that the float is a fair check.
func drawNumber(t *rapid.T, e *Evaluator, depth int) (*term.Term, float64) {
	b := e.builder
	if depth == 0 {
		num, den := rapid.Int64Range(-40, 40).Draw(t, "num"), rapid.SampledFrom([]int64{1, 1, 2, 3, 7}).Draw(t, "den")
		value := float64(num) / float64(den)
		switch rapid.IntRange(0, 5).Draw(t, "leaf") {
		case 0, 1:
			return b.Sqrt(b.Const(rat.New(num, den).Abs())), math.Sqrt(math.Abs(value))
		case 2:
			return b.Cos(b.Const(rat.New(15*num, den))), math.Cos(value * math.Pi / 12)
		case 3:
			return b.Scale(rat.New(num, den), b.Pi), value * math.Pi
		}
		return b.Const(rat.New(num, den)), value
	}
	x, u := drawNumber(t, e, depth-1)
	y, v := drawNumber(t, e, rapid.IntRange(0, depth-1).Draw(t, "depth"))
	clear := math.Abs(u) > 0.01
	switch op := rapid.IntRange(0, 10).Draw(t, "op"); {
	case op == 0 && clear:
		return b.Div(y, x), v / u
	case op == 1 && clear:
		return b.Sqrt(b.Abs(x)), math.Sqrt(math.Abs(u))
	case op == 2 && clear:
		return b.Atan2(x, y), math.Atan2(u, v) * 180 / math.Pi
	case op == 3 && clear:
		return b.NthRoot(x, 3), math.Cbrt(u)
	case op == 4:
		return b.Sin(x), math.Sin(u * math.Pi / 180)
	case op == 5:
		return b.Ite(b.Le(x, y), x, y), min(u, v)
	case op < 8:
		return b.Mul(x, y), u * v
	}
	return b.Sub(x, y), u - v
}

type point struct{ x, y *term.Term }

func (e *Evaluator) squaredDistance(p, q point) *term.Term {
	b := e.builder
	return b.Add(b.Pow(b.Sub(p.x, q.x), 2), b.Pow(b.Sub(p.y, q.y), 2))
}

// stripBars returns the distances from point i of a strip of triangles to the two before it.
func stripBars(i int) (far, last rat.Rat) {
	return rat.New(int64(9700+i*37%601), 1000), rat.New(int64(10001+i*53%599), 1000)
}

// meet returns a point at given distances from p and q, and asks what a solver asks about it.
func (e *Evaluator) meet(p, q point, fromP, fromQ rat.Rat, side int64) point {
	b := e.builder
	dx, dy, square := b.Sub(q.x, p.x), b.Sub(q.y, p.y), e.squaredDistance(p, q)
	along := b.Div(b.Add(b.Const(fromP.Pow(2).Sub(fromQ.Pow(2))), square), b.Scale(rat.Int(2), square))
	radicand := e.Simplify(b.Sub(b.Div(b.Const(fromP.Pow(2)), square), b.Pow(along, 2)))
	if !e.isPositive(radicand) {
		panic("the circles do not meet")
	}
	across := b.Scale(rat.Int(side), b.Sqrt(radicand))
	x := e.Simplify(b.Sub(b.Add(p.x, b.Mul(along, dx)), b.Mul(across, dy)))
	y := e.Simplify(b.Add(p.y, b.Mul(along, dy), b.Mul(across, dx)))
	e.Approx(x)
	e.Approx(y)
	return point{x, y}
}

// strip builds a chain of points, each where two circles around the previous two meet.
func (e *Evaluator) strip(n int) []point {
	b := e.builder
	points := []point{{b.Zero, b.Zero}, {b.Int(5), b.Int(9)}}
	for i := 2; i < n; i++ {
		far, last := stripBars(i)
		points = append(points, e.meet(points[i-2], points[i-1], far, last, int64(2*(i%2)-1)))
	}
	return points
}
