package term

import (
	"math/bits"
	"slices"
	"sync"

	"textcad/internal/rat"
)

// MaxDigits bounds the length of a constant.
const MaxDigits = 100_000

const maxBits = MaxDigits * 3322 / 1000

// TooLarge is the panic that a Builder raises for a constant of more than MaxDigits digits
// or a power beyond 32 bits. Each stage recovers it and blames the statement at hand.
type TooLarge struct{}

// A Builder makes and shares terms. It is safe for concurrent use.
type Builder struct {
	Zero, One, True, False, Pi *Term

	mutex sync.Mutex
	slots []slot // an open-addressed table, at most half full
	count int32
}

// A slot repeats its term's hash, so that probing and growing touch no other memory.
type slot struct {
	hash uint64
	term *Term
}

// NewBuilder returns an empty Builder.
func NewBuilder() *Builder {
	b := &Builder{slots: make([]slot, 256)}
	b.Zero, b.One = b.Int(0), b.Int(1)
	b.True = b.intern(Term{Op: True, Sort: Bool})
	b.False = b.intern(Term{Op: False, Sort: Bool})
	b.Pi = b.intern(Term{Op: Pi})
	return b
}

// Len returns the number of terms built so far, which is above every ID.
func (b *Builder) Len() int {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return int(b.count)
}

// Const returns the constant value, of sort Int if it is an integer.
func (b *Builder) Const(value rat.Rat) *Term {
	t := Term{Op: Const, Value: value}
	if value.IsInt() {
		t.Sort = Int
	}
	return b.intern(t)
}

// Int returns the constant n.
func (b *Builder) Int(n int64) *Term { return b.Const(rat.Int(n)) }

// Bool returns True or False.
func (b *Builder) Bool(value bool) *Term {
	if value {
		return b.True
	}
	return b.False
}

// Var returns the unknown with that sort and Key, making it if it is new.
func (b *Builder) Var(sort Sort, unknown Unknown) *Term {
	return b.intern(Term{Op: Var, Sort: sort, Unknown: &unknown})
}

// Implicit returns the number that the definition pins down.
func (b *Builder) Implicit(definition Definition) *Term {
	return b.intern(Term{Op: Implicit, Definition: definition})
}

// With returns t with other arguments, folded afresh.
func (b *Builder) With(t *Term, args []*Term) *Term {
	if slices.Equal(t.Args, args) {
		return t
	}
	switch t.Op {
	case Sum:
		return b.Linear(t.Value, t.Coeffs, args)
	case Product:
		return b.Monomial(args, t.Powers)
	case Sqrt:
		return b.Sqrt(args[0])
	case NthRoot:
		degree, _ := t.Value.Int64()
		return b.NthRoot(args[0], int(degree))
	case Abs:
		return b.Abs(args[0])
	case Sin:
		return b.Sin(args[0])
	case Cos:
		return b.Cos(args[0])
	case Atan2:
		return b.Atan2(args[0], args[1])
	case Quot:
		return b.Quot(args[0], args[1])
	case Floor:
		return b.Floor(args[0])
	case Ite:
		return b.Ite(args[0], args[1], args[2])
	case Eq, Lt, Le:
		return b.compare(t.Op, args[0])
	case Not:
		return b.Not(args[0])
	case And, Or:
		return b.connect(t.Op, args)
	default:
		return b.Restate(args[0], args[1], args[2])
	}
}

func (b *Builder) apply(op Op, sort Sort, args ...*Term) *Term {
	return b.internOver(&Term{Op: op, Sort: sort}, args, nil, nil)
}

func (b *Builder) intern(leaf Term) *Term { return b.internOver(&leaf, nil, nil, nil) }

// internOver returns the shared term with that head and operands. It copies the slices, and takes
// them apart from the head so that they can stay on the caller's stack.
func (b *Builder) internOver(head *Term, args []*Term, coeffs []rat.Rat, powers []int) *Term {
	hash := structuralHash(head, args, coeffs, powers)
	b.mutex.Lock()
	defer b.mutex.Unlock()
	mask := uint64(len(b.slots) - 1)
	at := hash & mask
	for ; b.slots[at].term != nil; at = (at + 1) & mask {
		if known := b.slots[at].term; b.slots[at].hash == hash && sameHead(known, head) && slices.Equal(known.Args, args) &&
			slices.EqualFunc(known.Coeffs, coeffs, rat.Rat.Equal) && slices.Equal(known.Powers, powers) {
			return known
		}
	}
	made := &Term{
		Op: head.Op, Sort: head.Sort, Ground: head.Op != Var, Wavy: head.Op == Sin || head.Op == Cos, ID: b.count, Hash: hash,
		Args: append([]*Term(nil), args...), Coeffs: append([]rat.Rat(nil), coeffs...), Powers: append([]int(nil), powers...),
		Value: head.Value, Unknown: head.Unknown, Definition: head.Definition,
	}
	for _, arg := range args {
		made.Ground, made.depth = made.Ground && arg.Ground, max(made.depth, min(deepGround, arg.depth+1))
		made.Wavy = made.Wavy || arg.Wavy
	}
	b.slots[at] = slot{hash, made}
	if b.count++; int(b.count) > len(b.slots)/2 {
		b.grow()
	}
	return made
}

func (b *Builder) grow() {
	old := b.slots
	b.slots = make([]slot, 2*len(old))
	mask := uint64(len(b.slots) - 1)
	for _, s := range old {
		if s.term == nil {
			continue
		}
		at := s.hash & mask
		for b.slots[at].term != nil {
			at = (at + 1) & mask
		}
		b.slots[at] = s
	}
}

func structuralHash(t *Term, args []*Term, coeffs []rat.Rat, powers []int) uint64 {
	hash := mix(uint64(t.Op)+1, hashWithinLimit(t.Value))
	for _, arg := range args {
		hash = mix(hash, arg.Hash)
	}
	for _, coeff := range coeffs {
		hash = mix(hash, hashWithinLimit(coeff))
	}
	for _, power := range powers {
		hash = mix(hash, uint64(power))
	}
	for _, char := range []byte(leafKey(t)) {
		hash = mix(hash, uint64(char))
	}
	return hash
}

func hashWithinLimit(value rat.Rat) uint64 {
	if value.Bits() > maxBits {
		panic(TooLarge{})
	}
	return value.Hash()
}

func mix(hash, word uint64) uint64 {
	high, low := bits.Mul64(bits.RotateLeft64(hash, 23)^word^0xa0761d6478bd642f, 0xe7037ed1a0b428db)
	return high ^ low
}

func leafKey(t *Term) string {
	switch t.Op {
	case Var:
		return t.Unknown.Key
	case Implicit:
		return t.Definition.Key()
	}
	return ""
}

func sameHead(a, b *Term) bool {
	return a.Op == b.Op && a.Sort == b.Sort && a.Value.Equal(b.Value) && leafKey(a) == leafKey(b)
}
