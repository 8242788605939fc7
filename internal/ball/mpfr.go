package ball

/*
#cgo LDFLAGS: -lmpfr -lgmp
#cgo noescape ball_apply
#cgo nocallback ball_apply
#include <mpfr.h>

enum { BALL_ROUND, BALL_ADD, BALL_MUL, BALL_DIV, BALL_SQRT, BALL_ROOT, BALL_SIN, BALL_COS, BALL_ATAN2, BALL_PI };

typedef struct { long exponent; int sign; int inexact; } ball_result;

// The sign of size is the sign of the number, and its magnitude counts the limbs.
static void ball_view(mpfr_ptr x, mp_limb_t *limbs, long size, long exponent) {
	int kind = size == 0 ? MPFR_ZERO_KIND : size < 0 ? -MPFR_REGULAR_KIND : MPFR_REGULAR_KIND;
	long count = size == 0 ? 1 : size < 0 ? -size : size;
	mpfr_custom_init_set(x, kind, exponent, count * GMP_NUMB_BITS, limbs);
}

static ball_result ball_apply(int operation, mp_limb_t *out, long outSize,
		mp_limb_t *xLimbs, long xSize, long xExponent, mp_limb_t *yLimbs, long ySize, long yExponent) {
	mpfr_t r, x, y;
	mpfr_custom_init_set(r, MPFR_ZERO_KIND, 0, outSize * GMP_NUMB_BITS, out);
	ball_view(x, xLimbs, xSize, xExponent);
	ball_view(y, yLimbs, ySize, yExponent);
	ball_result result = {0, 0, 0};
	switch (operation) {
	case BALL_ROUND: result.inexact = mpfr_set(r, x, MPFR_RNDN); break;
	case BALL_ADD: result.inexact = mpfr_add(r, x, y, MPFR_RNDN); break;
	case BALL_MUL: result.inexact = mpfr_mul(r, x, xLimbs == yLimbs && xSize == ySize && xExponent == yExponent ? x : y, MPFR_RNDN); break;
	case BALL_DIV: result.inexact = mpfr_div(r, x, y, MPFR_RNDN); break;
	case BALL_SQRT: result.inexact = mpfr_sqrt(r, x, MPFR_RNDN); break;
	case BALL_ROOT: result.inexact = mpfr_rootn_ui(r, x, mpfr_get_ui(y, MPFR_RNDN), MPFR_RNDN); break;
	case BALL_SIN: result.inexact = mpfr_sin(r, x, MPFR_RNDN); break;
	case BALL_COS: result.inexact = mpfr_cos(r, x, MPFR_RNDN); break;
	case BALL_ATAN2: result.inexact = mpfr_atan2(r, x, y, MPFR_RNDN); break;
	case BALL_PI: result.inexact = mpfr_const_pi(r, MPFR_RNDN); break;
	}
	if (mpfr_regular_p(r)) {
		result.sign = mpfr_sgn(r);
		result.exponent = mpfr_get_exp(r);
	}
	return result;
}
*/
import "C"

import "unsafe"

// An operation is one correctly rounded function of MPFR.
type operation C.int

const (
	opRound operation = C.BALL_ROUND
	opAdd   operation = C.BALL_ADD
	opMul   operation = C.BALL_MUL
	opDiv   operation = C.BALL_DIV
	opSqrt  operation = C.BALL_SQRT
	opRoot  operation = C.BALL_ROOT // of x, with degree y
	opSin   operation = C.BALL_SIN
	opCos   operation = C.BALL_COS
	opAtan2 operation = C.BALL_ATAN2
	opPi    operation = C.BALL_PI
)

// Limbs are shared with MPFR as they are, so this fails to compile where theirs are not 64 bits.
var _ [8]byte = [unsafe.Sizeof(C.mp_limb_t(0))]byte{}

// apply rounds the operation to at least prec bits, and returns it with the rounding error
// added to radius. The arguments must lie in the operation's domain.
func (op operation) apply(x, y dyadic, prec int, radius magnitude) Ball {
	limbs := make([]uint64, (max(prec, 1)+limbBits-1)/limbBits)
	result := C.ball_apply(C.int(op), limbPointer(limbs), C.long(len(limbs)),
		limbPointer(x.limbs), signedSize(x), C.long(x.exponent), limbPointer(y.limbs), signedSize(y), C.long(y.exponent))
	if result.sign == 0 {
		return Ball{radius: radius}
	}
	if result.inexact != 0 {
		radius = radius.add(powerOfTwo(int(result.exponent) - len(limbs)*limbBits))
	}
	return inRange(newDyadic(limbs, int(result.exponent), result.sign < 0), radius)
}

func limbPointer(limbs []uint64) *C.mp_limb_t {
	return (*C.mp_limb_t)(unsafe.Pointer(unsafe.SliceData(limbs)))
}

func signedSize(x dyadic) C.long { return C.long(x.sign() * len(x.limbs)) }
