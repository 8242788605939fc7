package cyclotomic

import (
	"math/big"
	"slices"

	"textcad/internal/rat"
)

// A Quotient is a sum of waves over the cosine of Divisor degrees.
type Quotient struct {
	Waves   []Wave
	Divisor rat.Rat
}

// Brief spells x with few waves, if it finds a way with at most limit. A divisor counts as two.
func (m Meter) Brief(x Number, limit int) (Quotient, bool) {
	const maxBits, divisorCost = 48, 2
	if x.bits() > maxBits {
		return Quotient{}, false
	}
	// The angles are halved, as tan 37 lies in a field that has the cosine of 74 degrees but not of 37.
	primes, order := oddPrimes(x.order()), 2*x.order()
	sum := make(spelling, order/4)
	for k := range x.coeffs {
		sum[2*k] = 2 * x.coeffs[k].Int64()
	}
	sum[0] *= 2
	m(8 + len(sum)/2)
	best, divisor, cost := sum, 0, sum.thin(primes)
	product := make(spelling, len(sum))
	for k := 1; k < len(sum) && cost > 1+divisorCost; k++ {
		m(len(sum) / 8)
		product.setProduct(sum, k)
		if length := product.thin(primes) + divisorCost; length < cost {
			best, divisor, cost = slices.Clone(product), k, length
		}
	}
	if cost > limit {
		return Quotient{}, false
	}
	q := Quotient{Divisor: degreesAt(divisor, order)}
	for k, weight := range best {
		if weight == 0 {
			continue
		}
		share := rat.Half
		if k == 0 {
			share = share.Mul(rat.Half)
		}
		q.Waves = append(q.Waves, Wave{x.weight(big.NewInt(weight)).Mul(share), degreesAt(k, order)})
	}
	return q, true
}

// A spelling has a weight for each corner in the first quarter turn, and leaves none out.
// Corner 0 is its own mirror image, so its weight counts half.
type spelling []int64

func (s spelling) at(corner int) int64 {
	k, sign := fold(corner, 4*len(s))
	return int64(sign) * s[k]
}

// setProduct makes s the product of x, whose weights are even, and the cosine at a corner.
func (s spelling) setProduct(x spelling, corner int) {
	for k := range s {
		s[k] = (x.at(k+corner) + x.at(k-corner)) / 2
	}
}

// thin takes a weight off whole polygons for as long as that clears corners. It returns how many are left.
func (s spelling) thin(primes []oddPrime) (length int) {
	for cleared := true; cleared; {
		cleared = false
		for _, p := range primes {
			// Mirror images of these polygons are all the others, but for one through the right angle.
			for first, side := 0, 4*len(s)/p.prime; 4*first < side; first++ {
				cleared = s.thinPolygon(first, side) || cleared
			}
		}
	}
	for _, weight := range s {
		if weight != 0 {
			length++
		}
	}
	return length
}

func (s spelling) thinPolygon(first, side int) bool {
	weights := make([]int64, 0, 8)
	for corner := first; corner < 4*len(s); corner += side {
		weights = append(weights, s.at(corner))
	}
	commonest, most := int64(0), count(weights, 0)
	for i := 0; i+most < len(weights); i++ {
		if n := count(weights[i:], weights[i]); n > most {
			commonest, most = weights[i], n
		}
	}
	if commonest == 0 {
		return false
	}
	for i, weight := range weights {
		k, sign := fold(first+i*side, 4*len(s))
		s[k] = int64(sign) * (weight - commonest)
	}
	return true
}

func count(weights []int64, value int64) (n int) {
	for _, weight := range weights {
		if weight == value {
			n++
		}
	}
	return n
}
