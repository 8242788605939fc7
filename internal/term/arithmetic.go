package term

import (
	"math"
	"slices"

	"textcad/internal/rat"
)

// flatLimit is the most arguments that a sum or product may have and still be merged into
// another. Longer ones stay nested, or a running total would take quadratic time and space.
const flatLimit = 8

// deepGround is the depth from which a ground sum is kept whole. Merging each point of a long
// construction into the next would only trade shared nodes for ever longer coefficients.
const deepGround = 8

func merges(sum *Term, alone bool) bool {
	if sum.Ground && sum.depth == deepGround {
		return len(sum.Args) == 1
	}
	return len(sum.Args) <= flatLimit || alone
}

// Add returns the sum of the terms.
func (b *Builder) Add(terms ...*Term) *Term {
	coeffs := make([]rat.Rat, 0, 4)
	for range terms {
		coeffs = append(coeffs, rat.One)
	}
	return b.Linear(rat.Zero, coeffs, terms)
}

// Sub returns x - y.
func (b *Builder) Sub(x, y *Term) *Term {
	return b.Linear(rat.Zero, []rat.Rat{rat.One, rat.MinusOne}, []*Term{x, y})
}

// Neg returns -x.
func (b *Builder) Neg(x *Term) *Term { return b.Scale(rat.MinusOne, x) }

// Scale returns factor * x.
func (b *Builder) Scale(factor rat.Rat, x *Term) *Term {
	if factor.IsOne() {
		return x
	}
	return b.Linear(rat.Zero, []rat.Rat{factor}, []*Term{x})
}

type addend struct {
	term  *Term
	coeff rat.Rat
}

// Linear returns constant + the sum of coeffs[i] * terms[i].
func (b *Builder) Linear(constant rat.Rat, coeffs []rat.Rat, terms []*Term) *Term {
	addends := make([]addend, 0, flatLimit)
	for i, t := range terms {
		switch {
		case t.Op == Const:
			constant = constant.Add(coeffs[i].Mul(t.Value))
		case t.Op == Sum && merges(t, len(terms) == 1):
			constant = constant.Add(coeffs[i].Mul(t.Value))
			for j, arg := range t.Args {
				addends = append(addends, addend{arg, coeffs[i].Mul(t.Coeffs[j])})
			}
		default:
			addends = append(addends, addend{t, coeffs[i]})
		}
	}
	slices.SortFunc(addends, func(x, y addend) int { return Compare(x.term, y.term) })

	args, merged := make([]*Term, 0, flatLimit), make([]rat.Rat, 0, flatLimit)
	whole := constant.IsInt()
	for i := 0; i < len(addends); {
		t, coeff := addends[i].term, rat.Zero
		for ; i < len(addends) && addends[i].term == t; i++ {
			coeff = coeff.Add(addends[i].coeff)
		}
		if !coeff.IsZero() {
			args, merged = append(args, t), append(merged, coeff)
			whole = whole && t.Sort == Int && coeff.IsInt()
		}
	}
	switch {
	case len(args) == 0:
		return b.Const(constant)
	case len(args) == 1 && constant.IsZero() && merged[0].IsOne():
		return args[0]
	}
	return b.internOver(&Term{Op: Sum, Sort: numberSort(whole), Value: constant}, args, merged, nil)
}

// Mul returns the product of the terms.
func (b *Builder) Mul(terms ...*Term) *Term {
	powers := make([]int, 0, 4)
	for range terms {
		powers = append(powers, 1)
	}
	return b.Monomial(terms, powers)
}

// Div returns the real quotient x / y.
func (b *Builder) Div(x, y *Term) *Term { return b.Monomial([]*Term{x, y}, []int{1, -1}) }

// Pow returns x to the power n. Anything to the power 0 is 1.
func (b *Builder) Pow(x *Term, n int) *Term { return b.Monomial([]*Term{x}, []int{n}) }

type factor struct {
	term  *Term
	power int
}

// Monomial returns the product of terms[i] ^ powers[i].
func (b *Builder) Monomial(terms []*Term, powers []int) *Term {
	if coeff, only, ok := scaledTerm(terms, powers); ok {
		return b.Scale(coeff, only)
	}
	coeff, factors := rat.One, make([]factor, 0, flatLimit)
	for i, t := range terms {
		coeff, factors = b.gather(coeff, factors, t, powers[i])
	}
	if coeff.IsZero() {
		return b.Zero
	}
	slices.SortFunc(factors, func(x, y factor) int { return Compare(x.term, y.term) })

	args, merged := make([]*Term, 0, flatLimit), make([]int, 0, flatLimit)
	whole, reduced := true, false
	for i := 0; i < len(factors); {
		t, power := factors[i].term, 0
		for ; i < len(factors) && factors[i].term == t; i++ {
			power += factors[i].power
		}
		if period, lift := rootPeriod(t); period != 0 && power/period != 0 {
			args, merged = append(args, t.Args[0]), append(merged, power/period*lift)
			power, reduced = power%period, true
		}
		if power != 0 {
			args, merged = append(args, t), append(merged, power)
			whole = whole && t.Sort == Int && power > 0
		}
	}
	switch {
	case len(args) == 0:
		return b.Const(coeff)
	case reduced:
		return b.Scale(coeff, b.Monomial(args, merged))
	case len(args) == 1 && merged[0] == 1:
		return b.Scale(coeff, args[0])
	}
	return b.Scale(coeff, b.internOver(&Term{Op: Product, Sort: numberSort(whole)}, args, nil, merged))
}

// scaledTerm recognises the commonest product: one term times or over a constant.
func scaledTerm(terms []*Term, powers []int) (coeff rat.Rat, only *Term, ok bool) {
	if len(terms) == 2 {
		for i, t := range terms {
			if t.Op == Const && powers[1-i] == 1 && (powers[i] == 1 || powers[i] == -1) {
				return constantPower(t.Value, powers[i]), terms[1-i], true
			}
		}
	}
	return rat.Zero, nil, false
}

// gather multiplies coeff and factors by t ^ power.
func (b *Builder) gather(coeff rat.Rat, factors []factor, t *Term, power int) (rat.Rat, []factor) {
	if power > math.MaxInt32 || power < -math.MaxInt32 {
		panic(TooLarge{})
	}
	switch {
	case power == 0:
		return coeff, factors
	case t.Op == Const:
		return coeff.Mul(constantPower(t.Value, power)), factors
	case t.Op == Product && len(t.Args) <= flatLimit:
		for i, arg := range t.Args {
			coeff, factors = b.gather(coeff, factors, arg, power*t.Powers[i])
		}
		return coeff, factors
	}
	if content, rest := b.content(t, power%2 == 0); rest != t {
		return b.gather(coeff.Mul(constantPower(content, power)), factors, rest, power)
	}
	return coeff, append(factors, factor{t, power})
}

// content splits t into a constant times a normal multiple of it, so that (a-b)^2 and (b-a)^2
// are one term. A ground sum is only ever negated, and only if evenly is set: rescaling it
// would add nodes to evaluate.
func (b *Builder) content(t *Term, evenly bool) (rat.Rat, *Term) {
	if t.Op != Sum {
		return rat.One, t
	}
	lead := t.Coeffs[0]
	switch {
	case len(t.Args) == 1 && t.Value.IsZero():
		return lead, t.Args[0]
	case !merges(t, true):
		return rat.One, t
	case !t.Ground && t.Sort != Int:
		return lead, b.Scale(lead.Inv(), t)
	case lead.Sign() < 0 && (evenly || !t.Ground):
		return rat.MinusOne, b.Neg(t)
	}
	return rat.One, t
}

// rootPeriod says that t ^ period is its argument ^ lift, or returns zeros.
func rootPeriod(t *Term) (period, lift int) {
	switch t.Op {
	case Sqrt:
		return 2, 1
	case Abs:
		return 2, 2
	case NthRoot:
		degree, _ := t.Value.Int64()
		return int(degree), 1
	}
	return 0, 0
}

func constantPower(base rat.Rat, power int) rat.Rat {
	if base.IsZero() {
		return base
	}
	if (base.Bits()-1)*max(power, -power) > maxBits {
		panic(TooLarge{})
	}
	return base.Pow(power)
}

// Quot returns the quotient of two Int terms, truncated toward zero.
func (b *Builder) Quot(x, y *Term) *Term {
	switch {
	case y.IsZero():
		return b.Zero
	case y == b.One:
		return x
	case x.Op == Const && y.Op == Const:
		return b.Const(x.Value.Div(y.Value).Trunc())
	}
	return b.apply(Quot, Int, x, y)
}

// Rem returns the remainder of Quot, which has the sign of x.
func (b *Builder) Rem(x, y *Term) *Term { return b.Sub(x, b.Mul(y, b.Quot(x, y))) }

// Floor returns the greatest integer that is at most x.
func (b *Builder) Floor(x *Term) *Term {
	switch {
	case x.Sort == Int:
		return x
	case x.Op == Const:
		return b.Const(x.Value.Floor())
	}
	return b.apply(Floor, Int, x)
}

func numberSort(whole bool) Sort {
	if whole {
		return Int
	}
	return Real
}
