package cyclotomic

import (
	"math/big"
	"slices"

	"textcad/internal/rat"
)

// Sqrt returns a square root of x, of either sign, if it finds one that is a Number.
// Such a root is in the field of x, but for a cosine of half its least angle and the root of a rational.
// Of those, it knows the roots of 2, 3 and 5.
func (m Meter) Sqrt(x Number) (Number, bool) {
	if x.IsZero() {
		return x, true
	}
	m(200 + x.order())
	extras := possibleExtraRoots(x)
	if len(extras) == 0 {
		return x, false
	}
	extra := extras[0].value(m)
	root, ok := m.newTower(x.order()).sqrt(m.Mul(x, m.Mul(extra, extra)), 0)
	if !ok {
		return x, false
	}
	root = m.Mul(root, m.Inverse(extra))
	return root, m.Mul(root, root).Equal(x)
}

// An extraRoot is sqrt(radicand), times 2 cos(half a step of the order) if there is an order.
type extraRoot struct{ radicand, order int }

func extraRoots(order int) []extraRoot {
	var roots []extraRoot
	for _, radicand := range []int{1, 2, 3, 6, 5, 10, 15, 30} {
		if roots = append(roots, extraRoot{radicand, 0}); 2*order <= MaxOrder && order > 4 {
			roots = append(roots, extraRoot{radicand, order})
		}
	}
	return roots
}

func (r extraRoot) value(m Meter) Number {
	two := rat.Int(2)
	value := Rational(rat.One)
	if r.order != 0 {
		value = m.Scale(two, cosine(1, 2*r.order))
	}
	if r.radicand%2 == 0 {
		value = m.Mul(value, m.Scale(two, cosine(1, 8)))
	}
	if r.radicand%3 == 0 {
		value = m.Mul(value, m.Scale(two, cosine(1, 12)))
	}
	if r.radicand%5 == 0 {
		value = m.Mul(value, m.AddScaled(Rational(rat.One), rat.Int(4), cosine(4, 20)))
	}
	return value
}

// symbol is that of the square of r.
func (r extraRoot) symbol(w witness) int {
	if r.order == 0 {
		return w.symbol(int64(r.radicand))
	}
	return w.symbol(int64(r.radicand) * (2 + w.doubleCosine))
}

// A tower is a chain of fields, each of half the degree of the one before, down to an odd degree.
type tower struct {
	Meter
	order   int
	floors  []floor
	fixing  []int // the units that leave the last field alone
	degree  int   // of the last field
	modulus int   // a prime that stays one in the last field, and is 3 modulo 4; 0 if there is none
}

type floor struct {
	fixing []int   // the units that leave this field alone
	swap   int     // a further unit, which leaves the next field alone
	odd    *Number // in this field, and negated by swap; nil until it is needed
}

func (m Meter) newTower(order int) *tower {
	m(order)
	t := &tower{Meter: m, order: order, fixing: []int{1, order - 1}}
	var units []int
	for unit := 1; unit < order; unit += 2 {
		if gcd(unit, order) == 1 {
			units = append(units, unit)
		}
	}
	for t.degree = len(units) / 2; t.degree%2 == 0; t.degree /= 2 {
		swap := units[slices.IndexFunc(units, func(unit int) bool { return t.period(unit) == 2 })]
		t.floors = append(t.floors, floor{fixing: t.fixing, swap: swap})
		for _, unit := range t.fixing {
			t.fixing = append(t.fixing, unit*swap%order)
		}
	}
	for prime := 103; prime < 500 && t.modulus == 0; prime += 4 {
		if isPrime(prime) && order%prime != 0 && t.period(prime%order) == t.degree {
			t.modulus = prime
		}
	}
	return t
}

// period returns the least power of a unit that leaves the last field alone.
func (t *tower) period(unit int) int {
	n := 1
	for power := unit; !slices.Contains(t.fixing, power); power = power * unit % t.order {
		n++
	}
	return n
}

// sqrt looks for a root in the field at that level, to which x belongs. If x is r^2 and the swap
// turns r into s, then r*s and r + s are roots in the next field, and r is (x + r*s)/(r + s).
func (t *tower) sqrt(x Number, level int) (Number, bool) {
	if level == len(t.floors) {
		return t.oddSqrt(x)
	}
	image := t.conjugate(x, t.floors[level].swap)
	if image.Equal(x) {
		if root, ok := t.sqrt(x, level+1); ok {
			return root, true
		}
		odd := t.oddNumber(&t.floors[level])
		root, ok := t.sqrt(t.Mul(x, t.Mul(odd, odd)), level+1)
		if ok {
			root = t.Mul(root, t.Inverse(odd))
		}
		return root, ok
	}
	product, ok := t.sqrt(t.Mul(x, image), level+1)
	if !ok {
		return product, false
	}
	for _, sign := range []rat.Rat{rat.One, rat.MinusOne} {
		if sum, ok := t.sqrt(t.AddScaled(t.AddScaled(x, rat.One, image), sign.Add(sign), product), level+1); ok && !sum.IsZero() {
			return t.Mul(t.AddScaled(x, sign, product), t.Inverse(sum)), true
		}
	}
	return Number{}, false
}

func (t *tower) oddNumber(f *floor) Number {
	for corner := 1; f.odd == nil; corner++ {
		t.Meter(t.order / 8)
		odd := blank(t.order, big.NewInt(1))
		for _, unit := range f.fixing {
			odd.add(corner*unit, big.NewInt(1))
			odd.add(corner*unit*f.swap, big.NewInt(-1))
		}
		if odd = odd.normalised(); !odd.IsZero() {
			f.odd = &odd
		}
	}
	return *f.odd
}

// oddSqrt takes a root in the last field. Modulo a prime, 1/sqrt(x) is a power of x, and each
// step of Newton's method squares the modulus, until that exceeds the root's coefficients.
func (t *tower) oddSqrt(x Number) (Number, bool) {
	scale := new(big.Int).Lsh(x.den, 1) // makes the root's coefficients whole
	whole := t.Scale(rat.FromBigInt(scale).Pow(2), x)
	if len(x.coeffs) == 1 {
		root := blank(4, scale)
		root.coeffs[0].Sqrt(root.coeffs[0].Abs(&whole.coeffs[0]))
		root = root.normalised()
		return root, t.Mul(root, root).Equal(x)
	}
	if t.modulus == 0 {
		return x, false
	}
	modulus, one := big.NewInt(int64(t.modulus)), Rational(rat.One)
	mul := func(a, b Number) Number { return t.Mul(a, b).modulo(modulus) }
	exponent := new(big.Int).Exp(modulus, big.NewInt(int64(t.degree)), nil)
	inverse, base := one, whole.modulo(modulus)
	for bit := exponent.BitLen() - 1; bit >= 2; bit-- {
		if inverse = mul(inverse, inverse); exponent.Bit(bit) == 1 {
			inverse = mul(inverse, base)
		}
	}
	if !mul(base, mul(inverse, inverse)).Equal(one) {
		return x, false
	}
	for modulus.BitLen() < whole.bits()/2+16 {
		modulus.Mul(modulus, modulus)
		inverse = mul(inverse, t.AddScaled(Rational(rat.New(3, 2)), rat.Half.Neg(), mul(whole, mul(inverse, inverse))))
	}
	root := t.Scale(rat.FromBigInt(scale).Inv(), mul(whole, inverse))
	return root, t.Mul(root, root).Equal(x)
}
