package lower

import (
	"math"
	"strconv"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/system"
	"textcad/internal/term"
)

// An unknown is what lowering knows about a Var.
type unknown struct {
	owner      *owner   // the let whose initializer made it, and may still adopt it
	capture    *capture // in which it was last made
	guard      *term.Term
	definition *term.Term // its initializer
	constant   *term.Term
	attribute  *attribute
	measure    *measure // that its initializer is
	span       ast.Loc  // of its initializer
	fixed      bool     // by --set
	folded     bool     // constant is worked out
}

func sortOf(t *ir.Type) term.Sort {
	switch t.Kind {
	case ir.Bool:
		return term.Bool
	case ir.Int:
		return term.Int
	}
	return term.Real
}

// describeUnknown returns the description of a number, which is field i of parent if that is not nil.
func describeUnknown(key string, t *ir.Type, parent *ir.Struct, i int) term.Unknown {
	u := term.Unknown{Key: key}
	switch t {
	case ir.LengthType:
		u.Role = term.Length
	case ir.AngleType:
		u.Role = term.Angle
	}
	if parent != nil && u.Role == term.Length && (parent.Is("Point") || parent.Name == "Point3D") {
		if axis, ok := ir.AxisNamed(parent.Fields[i].Name); ok {
			u.Role, u.Point = term.X+term.Role(axis), key[:len(key)-len(".x")]
		}
	}
	return u
}

// newUnknown returns the Var with a key. A function that returns a reference meets its own again.
func (l *lowerer) newUnknown(sort term.Sort, description term.Unknown, guard *term.Term) (*term.Term, *unknown) {
	v := l.terms.Var(sort, description)
	u := l.unknowns[v]
	switch {
	case u == nil:
		u = &unknown{guard: guard}
		if l.changed != nil {
			*v.Unknown = description // the first pass may have amended it
		}
		l.unknowns[v], l.system.Unknowns = u, append(l.system.Unknowns, v)
	case guard == nil:
		u.guard = nil
	case u.guard != nil:
		u.guard = l.terms.Or(u.guard, guard)
	}
	return v, u
}

func (l *lowerer) boundInt(v *term.Term) {
	l.record(l.terms.Le(l.terms.Int(math.MinInt32), v), system.Always, "an i32 has 32 bits")
	l.record(l.terms.Le(v, l.terms.Int(math.MaxInt32)), system.Always, "an i32 has 32 bits")
}

// freshKey returns the key of a new entity.
func (l *lowerer) freshKey() string {
	key := "#" + strconv.FormatUint(l.nextKey(), 16)
	if l.owner != nil {
		return l.owner.key + key
	}
	return key
}

// fresh returns a new entity of unknowns, which only its invariants constrain.
func (l *lowerer) fresh(at ast.Node, t *ir.Type, key string) value {
	if l.size(t) > maxCount && t.Kind != ir.Array {
		l.exceed(at, "the program is over the limit of 5 million terms")
	}
	return l.freshPart(at, t, key, nil, 0)
}

func (l *lowerer) freshPart(at ast.Node, t *ir.Type, key string, parent *ir.Struct, field int) value {
	l.step(at)
	switch t.Kind {
	case ir.Record:
		r := l.newRecord(t.Struct, l.nextKey())
		for i, field := range t.Struct.Fields {
			r.fields[i] = l.freshPart(at, field.Type, key+"."+field.Name, t.Struct, i)
		}
		l.requireInvariant(at, r)
		return r
	case ir.Array:
		size := l.length(t)
		if size == ir.Unsized {
			l.fail(at, "size", "the size of this array is not known here; write its type out, as in `[Point; 3]`")
		}
		l.checkElements(at, size*l.size(t.Elem))
		l.takeElements(at, size)
		a := &array{elems: make([]value, size)}
		for i := range a.elems {
			a.elems[i] = l.freshPart(at, t.Elem, indexed(key, i), nil, 0)
		}
		return a
	case ir.Bool, ir.Int, ir.Number:
		known := len(l.unknowns)
		v, u := l.newUnknown(sortOf(t), describeUnknown(key, t, parent, field), l.reached().term())
		u.capture = l.capture
		if len(l.unknowns) > known {
			if u.owner = l.owner; t.Kind == ir.Int {
				l.boundInt(v)
			}
		}
		return scalar{v}
	}
	if t.Kind == ir.Unknown {
		panic(abandon{})
	}
	l.fail(at, "cycle", "this %v is defined in terms of itself", t)
	return nil
}

func indexed(path string, i int) string { return path + "[" + strconv.Itoa(i) + "]" }

func (l *lowerer) requireInvariant(at ast.Node, r *record) {
	if r.of.Is("Point") {
		return
	}
	if invariant := l.program.Resolver.Invariant(r.of); invariant != nil {
		l.invoke(at, invariant, []value{r}, l.nextKey())
	}
}

// pinUntaken fixes the unknowns of a branch where it is not taken, so that they are no freedom.
func (l *lowerer) pinUntaken() {
	for _, v := range l.system.Unknowns {
		if guard := l.unknowns[v].guard; guard != nil {
			l.record(l.terms.Or(guard, l.terms.Eq(v, l.zeroOf(v.Sort))), system.Always, "its branch is not taken")
		}
	}
}

func (l *lowerer) zeroOf(sort term.Sort) *term.Term {
	if sort == term.Bool {
		return l.terms.False
	}
	return l.terms.Zero
}

// isLate reports whether a term needs a number that is known only after solving, such as the
// volume of a shape. Such a number is a Var that l.late marks and the system does not list.
func (l *lowerer) isLate(t *term.Term) bool {
	if len(l.late) == 0 || t.Ground {
		return false
	}
	late, known := l.late[t]
	if !known {
		for _, arg := range t.Args {
			late = late || l.isLate(arg)
		}
		l.late[t] = late
	}
	return late
}

func (l *lowerer) rejectLate(t *term.Term, use string) {
	if l.isLate(t) {
		l.fail(l.statement, "measure", "the measures of a shape are known only after solving, so they cannot be part of %s; check them with `assert(...)`", use)
	}
}
