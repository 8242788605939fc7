package lower

import (
	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// A value is what an expression gives. One that gives nothing is nil. A value of an opaque
// type is any further implementation, which the built-ins for that type define.
type value interface {
	// key is equal for the same entity, and does not depend on the order of statements.
	key() uint64
}

// A scalar is a number or a truth value.
type scalar struct{ *term.Term }

type text string

// A record is an instance of a struct.
type record struct {
	of        *ir.Struct
	fields    []value
	id        uint64
	source    uint64 // the id of the entity that transforms have made this from, or its own
	path      string // empty until a let names it
	container *container
	choice    *recordChoice // if the solver decides which entity this is
}

type recordChoice struct {
	condition *term.Term
	yes, no   *record
}

type array struct {
	elems []value
	named bool
}

func (s scalar) key() uint64  { return s.Hash }
func (t text) key() uint64    { return ir.NameKey(string(t)) }
func (r *record) key() uint64 { return r.id }

func (a *array) key() uint64 {
	key := uint64(len(a.elems))
	for _, elem := range a.elems {
		if elem != nil {
			key = ir.Mix(key, elem.key())
		}
	}
	return key
}

func termOf(v value) *term.Term { return v.(scalar).Term }

// field returns a field by name, or nil.
func (r *record) field(name string) value {
	if i := r.of.Index(name); i >= 0 {
		return r.fields[i]
	}
	return nil
}

// like returns the same entity with other fields.
func (r *record) like(of *ir.Struct, fields []value) *record {
	return &record{of: of, fields: fields, id: r.id, source: r.source, container: r.container}
}

func (l *lowerer) newRecord(of *ir.Struct, id uint64) *record {
	r := &record{of: of, fields: make([]value, len(of.Fields)), id: id, source: id}
	if of.Container != "" {
		r.container = &container{name: of.Container, guard: l.reached()}
	}
	return r
}

// copyOf returns a new entity with the same numbers, and an empty container.
func (l *lowerer) copyOf(at ast.Node, v value) value {
	switch v := v.(type) {
	case *record:
		l.step(at)
		made := l.newRecord(v.of, l.nextKey())
		for i, field := range v.fields {
			if made.fields[i] = field; !v.of.Fields[i].Ref {
				made.fields[i] = l.copyOf(at, field)
			}
		}
		return made
	case *array:
		l.takeElements(at, len(v.elems))
		made := &array{elems: make([]value, len(v.elems))}
		for i, elem := range v.elems {
			made.elems[i] = l.copyOf(at, elem)
		}
		return made
	}
	return v
}

// convert does what an ir.Convert asks.
func (l *lowerer) convert(at ast.Node, v value, from, to *ir.Type) value {
	switch v := v.(type) {
	case scalar:
		if radians := from.Angle - to.Angle; radians != 0 {
			return scalar{l.terms.Mul(v.Term, l.terms.Pow(l.terms.Scale(rat.New(1, 180), l.terms.Pi), radians))}
		}
	case *record:
		if v.of != to.Struct {
			fields := make([]value, len(to.Struct.Fields))
			for i, field := range to.Struct.Fields {
				own := v.of.Index(field.Name)
				fields[i] = l.convert(at, v.fields[own], v.of.Fields[own].Type, field.Type)
			}
			return v.like(to.Struct, fields)
		}
	case *array:
		l.checkLength(at, v, to)
		if to.Elem.Kind != ir.Array && ir.Same(from.Elem, to.Elem) {
			return v
		}
		made := &array{elems: make([]value, len(v.elems))}
		for i, elem := range v.elems {
			l.step(at)
			made.elems[i] = l.convert(at, elem, from.Elem, to.Elem)
		}
		return made
	}
	return v
}

// length returns the size that an array type asks for, or ir.Unsized.
func (l *lowerer) length(t *ir.Type) int {
	if t.Extent == nil {
		return t.Size
	}
	size := l.integer(t.Extent, "an array's size")
	if size < 0 {
		l.fail(t.Extent, "size", "an array cannot have %d elements", size)
	}
	return size
}

func (l *lowerer) checkLength(at ast.Node, a *array, t *ir.Type) {
	if size := l.length(t); size != ir.Unsized && size != len(a.elems) {
		l.fail(at, "size", "expected an array of %d, but this one has %d", size, len(a.elems))
	}
}

// pairs calls visit for the corresponding leaves of two values of one type.
func (l *lowerer) pairs(at ast.Node, x, y value, visit func(x, y value)) {
	l.step(at)
	switch x := x.(type) {
	case *record:
		for i, field := range x.fields {
			l.pairs(at, field, y.(*record).fields[i], visit)
		}
	case *array:
		other := y.(*array)
		if len(x.elems) != len(other.elems) {
			l.fail(at, "size", "these arrays differ in length: %d and %d", len(x.elems), len(other.elems))
		}
		for i, elem := range x.elems {
			l.pairs(at, elem, other.elems[i], visit)
		}
	default:
		visit(x, y)
	}
}

func (l *lowerer) equal(at ast.Node, x, y value) *term.Term {
	if left, ok := x.(scalar); ok {
		return l.terms.Eq(left.Term, termOf(y))
	}
	var all []*term.Term
	l.pairs(at, x, y, func(x, y value) {
		if left, ok := x.(scalar); ok {
			all = append(all, l.terms.Eq(left.Term, termOf(y)))
		} else {
			all = append(all, l.terms.Bool(x == y))
		}
	})
	return l.terms.And(all...)
}

// A chooser is an opaque value that an unknown condition can choose.
type chooser interface {
	choose(l *lowerer, condition *term.Term, otherwise value) value
}

// choose returns yes where a condition holds, and no elsewhere.
func (l *lowerer) choose(at ast.Node, condition *term.Term, yes, no value) value {
	if yes == no || yes == nil || no == nil {
		return yes
	}
	l.step(at)
	switch yes := yes.(type) {
	case scalar:
		return scalar{l.terms.Ite(condition, yes.Term, termOf(no))}
	case *record:
		made := l.newRecord(yes.of, ir.Mix(ir.Mix(condition.Hash, yes.id), no.key()))
		made.choice = &recordChoice{condition, yes, no.(*record)}
		for i, field := range yes.fields {
			made.fields[i] = l.choose(at, condition, field, no.(*record).fields[i])
		}
		return made
	case *array:
		other := no.(*array)
		if len(yes.elems) != len(other.elems) {
			l.fail(at, "not-constant", "the solver cannot choose between arrays of different lengths: %d and %d", len(yes.elems), len(other.elems))
		}
		made := &array{elems: make([]value, len(yes.elems))}
		for i, elem := range yes.elems {
			made.elems[i] = l.choose(at, condition, elem, other.elems[i])
		}
		return made
	case *object:
		return &object{node: yes.node, choice: &objectChoice{condition, yes, no.(*object)}, id: ir.Mix(ir.Mix(condition.Hash, yes.id), no.key())}
	case chooser:
		return yes.choose(l, condition, no)
	}
	l.fail(at, "not-constant", "the solver can choose only among numbers, truth values, and structs and arrays of them; make this choice depend on constants")
	return nil
}

// element returns an array's element. The solver chooses an index that is not a constant.
func (l *lowerer) element(at *ir.Index, a *array, index *term.Term) value {
	if i, ok := l.constantInt(index); ok {
		if i < 0 || i >= len(a.elems) {
			l.fail(at.Index, "index", "%s", ir.OutOfRange(i, len(a.elems)))
		}
		return a.elems[i]
	}
	if len(a.elems) == 0 {
		l.fail(at.Index, "index", "the array is empty, so no index is in range")
	}
	last := l.terms.Int(int64(len(a.elems) - 1))
	l.domain(at.Index, l.terms.And(l.terms.Le(l.terms.Zero, index), l.terms.Le(index, last)), "an index is in range", "this index is out of range")
	return l.pick(at, a.elems, 0, index)
}

// pick halves the elements at each step, which keeps the term shallow.
func (l *lowerer) pick(at ast.Node, elems []value, first int, index *term.Term) value {
	if len(elems) == 1 {
		return elems[0]
	}
	half := len(elems) / 2
	low := l.terms.Le(index, l.terms.Int(int64(first+half-1)))
	return l.choose(at, low, l.pick(at, elems[:half], first, index), l.pick(at, elems[half:], first+half, index))
}
