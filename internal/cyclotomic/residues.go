package cyclotomic

import (
	"math/big"
	"slices"
)

// modulo returns x with the whole coefficients nearest to zero that agree with its own,
// modulo an odd number. The denominator of x is a power of two.
func (x Number) modulo(modulus *big.Int) Number {
	rest := blank(x.order(), big.NewInt(1))
	scale, half := new(big.Int).ModInverse(x.den, modulus), new(big.Int).Rsh(modulus, 1)
	for _, k := range x.support() {
		coeff := &rest.coeffs[k]
		if coeff.Mod(coeff.Mul(&x.coeffs[k], scale), modulus).Cmp(half) > 0 {
			coeff.Sub(coeff, modulus)
		}
	}
	return rest.normalised()
}

// A witness maps a field into the integers modulo a prime. Squares stay squares, so
// each witness unmasks about half of the other numbers.
type witness struct {
	prime        int64
	doubleCosine int64 // the image of 2 cos(one step)
}

func newWitness(prime int64, order int) witness {
	w := witness{prime: prime}
	factors := append(oddPrimes(order), oddPrime{prime: 2})
	for base := int64(2); ; base++ {
		step := w.pow(base, int(prime-1)/order)
		if !slices.ContainsFunc(factors, func(p oddPrime) bool { return w.pow(step, order/p.prime) == 1 }) {
			w.doubleCosine = (step + w.pow(step, order-1)) % prime
			return w
		}
	}
}

func (w witness) pow(base int64, exponent int) int64 {
	power := int64(1)
	for base %= w.prime; exponent > 0; base, exponent = base*base%w.prime, exponent/2 {
		if exponent%2 == 1 {
			power = power * base % w.prime
		}
	}
	return power
}

// symbol is Legendre's, of an n that is not negative: 1 for a square, 0 for zero and otherwise -1.
func (w witness) symbol(n int64) int { return int((w.pow(n, int(w.prime/2))+1)%w.prime) - 1 }

// symbolOf returns the symbol of the image of x, which has the witness's order.
func (w witness) symbolOf(x Number) int {
	prime, rest := big.NewInt(w.prime), new(big.Int)
	sum, previous, current := int64(0), w.doubleCosine, int64(2)
	for k := range x.coeffs {
		sum = (sum + current*rest.Mod(&x.coeffs[k], prime).Int64()) % w.prime
		previous, current = current, (current*w.doubleCosine+w.prime-previous)%w.prime
	}
	return w.symbol(2 * sum * rest.Mod(x.den, prime).Int64())
}

func isPrime(n int) bool {
	for divisor := 2; divisor*divisor <= n; divisor++ {
		if n%divisor == 0 {
			return false
		}
	}
	return true
}

// possibleExtraRoots returns those by whose squares x may be multiplied to give a square in its own field.
func possibleExtraRoots(x Number) []extraRoot {
	const witnesses = 32
	order := x.order()
	roots := extraRoots(order)
	for prime, heard := order+1, 0; heard < witnesses && len(roots) > 0; prime += order {
		if isPrime(prime) {
			w := newWitness(int64(prime), order)
			own := w.symbolOf(x)
			roots = slices.DeleteFunc(roots, func(r extraRoot) bool { return own*r.symbol(w) < 0 })
			heard++
		}
	}
	return roots
}
