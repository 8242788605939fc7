package cyclotomic

import (
	"math/big"

	"textcad/internal/rat"
)

// maxBriefBits leaves room in a word for thinning.
const maxBriefBits = 36

// Brief spells x as a sum of at most limit waves, if it finds a way.
func (m Meter) Brief(x Number, limit int) ([]Wave, bool) {
	if x.bits() > maxBriefBits {
		return nil, false
	}
	m(8 + x.order()/8)
	sum := x.spelling(x.order())
	if sum.thin(polygonsOf(x.order())) > limit {
		return nil, false
	}
	return sum.waves(x), true
}

// BriefQuotient spells x as a sum of at most limit waves over the cosine of divisor degrees, if it finds a way.
func (m Meter) BriefQuotient(x Number, limit int) (waves []Wave, divisor rat.Rat, found bool) {
	if x.bits() > maxBriefBits {
		return nil, divisor, false
	}
	// The angles are halved, as tan 37 lies in a field that has the cosine of 74 degrees but not of 37.
	order := 2 * x.order()
	m(order * order / 128)
	sum, product, polygons := x.spelling(order), make(spelling, order/4), polygonsOf(order)
	sum.thin(polygons)
	for k := 1; k < len(sum) && limit > 0; k++ {
		product.setProduct(sum, k)
		if length := product.thin(polygons); length <= limit {
			waves, divisor, found, limit = product.waves(x), degreesAt(k, order), true, length-1
		}
	}
	return waves, divisor, found
}

// A spelling has twice the weight of each corner in the first quarter turn, and leaves none out.
// Corner 0 is its own mirror image, so it has four times its weight.
type spelling []int64

// spelling returns the numerator of x at a multiple of its order.
func (x Number) spelling(order int) spelling {
	s := make(spelling, order/4)
	for _, w := range x.shortWaves(order) {
		s[w.corner] = 2 * w.weight
	}
	s[0] *= 2
	return s
}

// waves divides s by the denominator of x.
func (s spelling) waves(x Number) (waves []Wave) {
	for k, weight := range s {
		share := rat.Half
		if k == 0 {
			share = rat.New(1, 4)
		}
		if weight != 0 {
			waves = append(waves, Wave{x.weight(big.NewInt(weight)).Mul(share), degreesAt(k, 4*len(s))})
		}
	}
	return waves
}

// setProduct makes s the product of x, whose weights are even, and the cosine at a corner.
func (s spelling) setProduct(x spelling, corner int) {
	for k := range s {
		sum := x[max(k-corner, corner-k)]
		if far := k + corner; far < len(x) {
			sum += x[far]
		} else if far > len(x) {
			sum -= x[2*len(x)-far]
		}
		s[k] = sum / 2
	}
}

// A polygon is a set of corners, folded into the first quarter turn, whose cosines add up to zero.
type polygon []foldedCorner

type foldedCorner struct {
	index int
	sign  int64
}

// polygonsOf leaves out mirror images, and the polygons through a right angle, which are their own opposites.
func polygonsOf(order int) (polygons []polygon) {
	for _, p := range oddPrimes(order) {
		corners := make(polygon, 0, order/4)
		for first, side := 0, order/p.prime; 4*first < side; first++ {
			for corner := first; corner < order; corner += side {
				index, sign := fold(corner, order)
				corners = append(corners, foldedCorner{index, int64(sign)})
			}
			polygons = append(polygons, corners[len(corners)-p.prime:])
		}
	}
	return polygons
}

// thin takes a weight off whole polygons for as long as that clears corners. It returns how many are left.
func (s spelling) thin(polygons []polygon) (length int) {
	const maxRounds = 3
	for round, cleared := 0, true; cleared && round < maxRounds; round++ {
		cleared = false
		for _, p := range polygons {
			cleared = s.thinPolygon(p) || cleared
		}
	}
	for _, weight := range s {
		if weight != 0 {
			length++
		}
	}
	return length
}

// thinPolygon takes off the weight that most corners have, which Boyer and Moore's vote finds.
func (s spelling) thinPolygon(p polygon) bool {
	commonest, lead := int64(0), 0
	for _, c := range p {
		switch weight := c.sign * s[c.index]; {
		case weight == commonest:
			lead++
		case lead == 0:
			commonest, lead = weight, 1
		default:
			lead--
		}
	}
	if commonest == 0 {
		return false
	}
	gain := 0
	for _, c := range p {
		switch c.sign * s[c.index] {
		case commonest:
			gain++
		case 0:
			gain--
		}
	}
	if gain <= 0 {
		return false
	}
	if p[0].index == 0 {
		p = p[:len(p)/2+1] // the rest are mirror images of these
	}
	for _, c := range p {
		s[c.index] -= c.sign * commonest
	}
	return true
}
