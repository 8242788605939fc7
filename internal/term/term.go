// Package term is the exact expression graph that lowering produces and the solver consumes.
//
// Terms are immutable and shared: a Builder returns the same pointer for the same
// structure, after folding constants and putting sums and products in a normal order.
// That order depends on structure alone, never on when a term was built.
//
// Lengths are in millimetres and angles in degrees, so everyday angles are rational.
// A term without unknowns is "ground", and is how the solver holds an exact number.
//
// Division, roots and Atan2 mean nothing outside their domains, and folding is free to
// give any value there. Whoever builds one must assert its domain separately.
package term

import "textcad/internal/rat"

// A Sort is the set in which a term's value lies. Int terms mix freely with Real ones.
type Sort uint8

// The sorts.
const (
	Real Sort = iota
	Int
	Bool
)

// An Op says what a term computes.
type Op uint8

// The operations. Comparisons have one argument, which they compare with zero.
const (
	Const    Op = iota // Value
	Pi                 // the number pi
	Var                // the Unknown
	Implicit           // a number that its Definition pins down
	Sum                // Value + the sum of Coeffs[i] * Args[i]
	Product            // the product of Args[i] ^ Powers[i]; a power may be negative
	Sqrt               // the non-negative root of Args[0]
	NthRoot            // the real root of Args[0] whose degree, above 2, is Value
	Abs                // |Args[0]|
	Sin                // of Args[0] degrees
	Cos                // of Args[0] degrees
	Atan2              // the direction of (x, y) = (Args[1], Args[0]), in (-180, 180] degrees
	Quot               // the integer Args[0] / Args[1], truncated toward zero
	Floor              // the greatest integer at most Args[0]
	Ite                // if Args[0] then Args[1] else Args[2]; never of sort Bool
	True
	False
	Eq      // Args[0] = 0
	Lt      // Args[0] < 0
	Le      // Args[0] <= 0
	Not     // of Args[0]
	And     // of all Args
	Or      // of all Args
	Restate // means Args[0]; where Args[1] holds, Args[2] is equivalent and easier to solve
)

// A Term is a node of the graph. Its fields are read-only.
type Term struct {
	Op         Op
	Sort       Sort
	Ground     bool   // no Var lies below
	Wavy       bool   // it is a Sin or Cos, or one lies below
	ID         int32  // dense within its Builder; for indexing only, as it depends on the order of building
	Hash       uint64 // of the structure; the same in every run
	Args       []*Term
	Coeffs     []rat.Rat
	Powers     []int
	Value      rat.Rat
	Unknown    *Unknown
	Definition Definition

	depth uint8 // of the graph below, up to deepGround
}

// A Definition pins down one real number that has no closed form, such as a root of a
// polynomial. The packages that evaluate terms extend this interface.
type Definition interface {
	// Key is equal only for definitions of the same number, and is the same in every run.
	Key() string
}

// A Role says what an unknown measures, which guides the choice among solutions.
type Role uint8

// The roles.
const (
	Scalar Role = iota
	Length
	Angle
	X // of a point
	Y
	Z
)

// An Unknown describes a Var. Lowering may amend all but Key until solving starts.
type Unknown struct {
	// Key is unique in the Builder and does not depend on the order of statements or on
	// line numbers, because it breaks every tie in the solver.
	Key     string
	Name    string // the path shown to the user; empty for an unknown that has none
	Role    Role
	Point   string // for X, Y and Z: a key that the coordinates of one point share
	Derived bool   // an initializer or a formula gives its value
}

// IsConst reports whether t is a rational constant.
func (t *Term) IsConst() bool { return t.Op == Const }

// IsZero reports whether t is the constant 0.
func (t *Term) IsZero() bool { return t.Op == Const && t.Value.IsZero() }

// IsComparison reports whether t is an Eq, Lt or Le.
func (t *Term) IsComparison() bool { return t.Op == Eq || t.Op == Lt || t.Op == Le }

// Compare is the normal order: terms with unknowns first, then by Hash.
func Compare(a, b *Term) int {
	switch {
	case a == b:
		return 0
	case a.Ground != b.Ground:
		if b.Ground {
			return -1
		}
		return 1
	case a.Hash < b.Hash || a.Hash == b.Hash && a.ID < b.ID:
		return -1
	}
	return 1
}
