package lower

import (
	"cmp"
	"slices"
	"strconv"

	"textcad/internal/ir"
	"textcad/internal/shape"
	"textcad/internal/term"
	"textcad/sema"
)

// An owner is one run of a named let.
type owner struct {
	key, path string
	let       *ir.Let
	defined   []*term.Term // the unknowns that it has tied to initializers
}

// A namedLet is a let or member whose value may be part of the result.
type namedLet struct {
	frame     *frame
	let       *ir.Let
	path      string     // empty for a member of a container that had no name yet
	container *container // of a member
}

// force returns the value of a binding, evaluating its initializer if that has yet to be done.
func (l *lowerer) force(f *frame, b *ir.Binding) value {
	s := &f.slots[b.Slot]
	switch {
	case s.state == done:
		return s.value
	case s.state == broken:
		panic(abandon{})
	case b.Let == nil:
		l.fail(spanned(b.Span), "cycle", "`%s` is needed before it has a value", b.Name)
	}
	saved := l.site
	l.enter(f, &b.Let.Head)
	l.descend(b.Let)
	if f == l.library {
		l.statement, l.call = saved.statement, saved.call
	}
	l.letDepth++
	if s.state == working {
		l.standIn(f, b.Let)
	} else if !f.named {
		l.initialize(f, b.Let)
	} else if !l.attempt(func() { l.initialize(f, b.Let) }) {
		f.slots[b.Slot].state = broken
		panic(abandon{})
	}
	l.site = saved
	l.depth--
	l.letDepth--
	return f.slots[b.Slot].value
}

func (l *lowerer) ownerOf(f *frame, let *ir.Let) *owner {
	o := &owner{key: let.Binding.Name, path: f.label + let.Binding.Name, let: let}
	if f != l.top || let.Owner != nil {
		o.key += "@" + strconv.FormatUint(l.key, 16)
	}
	if let.Owner != nil {
		if c := f.containers[let]; c != nil && c.path != "" {
			o.path = c.path + "." + let.Binding.Name
		}
	}
	return o
}

// standIn gives unknowns to a let whose initializer leads back to it.
func (l *lowerer) standIn(f *frame, let *ir.Let) {
	s := &f.slots[let.Binding.Slot]
	if s.value != nil {
		return
	}
	if s.standingIn {
		l.fail(spanned(let.Binding.Span), "cycle", "the size of `%s` depends on itself", let.Binding.Name)
	}
	s.standingIn = true
	l.key = ir.Mix(l.key, 1)
	key := l.freshKey()
	if f.named {
		l.owner = l.ownerOf(f, let)
		key = l.owner.key
	}
	v := l.fresh(let, let.Binding.Type, key)
	if f.named {
		v = l.bind(v, let.Binding.Type, binding{path: l.owner.path, key: key})
	}
	f.slots[let.Binding.Slot].value = v
}

func (l *lowerer) initialize(f *frame, let *ir.Let) {
	b := let.Binding
	f.slots[b.Slot].state = working
	l.chooseFrame(&let.Head, b.Type)
	var v value
	if f.named {
		l.owner = l.ownerOf(f, let)
		v = l.initializer(let.Value, l.owner.path, l.owner.key)
	} else {
		v = l.eval(let.Value)
	}
	origin := l.originOf(let.Value)
	s := &f.slots[b.Slot]
	switch {
	case s.value != nil:
		l.pairs(let, s.value, v, func(x, y value) {
			if !f.named {
				l.require(l.equal(let, x, y), "")
			} else if u := l.unknowns[termOf(x)]; u.definition == nil {
				u.guard = nil
				l.define(termOf(x), u, termOf(y))
			}
		})
		v = s.value
	case f.named:
		v = l.bind(v, b.Type, binding{path: l.owner.path, key: l.owner.key, ref: b.Ref})
	}
	*s = slot{value: v, state: done, origin: origin}
	if f.named {
		l.named = append(l.named, namedLet{f, let, l.owner.path, f.containers[let]})
		l.foldDefined()
	} else if let.Owner != nil {
		l.named = append(l.named, namedLet{f, let, "", f.containers[let]})
	}
}

// foldDefined works out which of a let's numbers are constants. Doing so now keeps recursion
// shallow in a long chain of lets. It waits while another let is being evaluated, since it
// may evaluate formulas that name that one.
func (l *lowerer) foldDefined() {
	for _, v := range l.owner.defined {
		if v.Sort == term.Int && !l.checkRange(l.owner.let, v) {
			l.boundInt(v)
		} else if len(l.objects) == 0 || l.letDepth == 1 {
			l.constant(v)
		}
	}
}

// A binding is a place in a named let's value.
type binding struct {
	path, key string
	ref       bool
	parent    *ir.Struct // of which it is a field
	field     int
	override  value // from --set
}

// bind names a value. Each number becomes an unknown with that initializer, unless it is an
// unknown that the initializer has just made, or belongs to an entity that is only referred to.
func (l *lowerer) bind(v value, t *ir.Type, at binding) value {
	l.step(l.owner.let)
	if s := l.settings[at.path]; s != nil {
		defer func(statement *ir.Head, key uint64) { l.statement, l.statementKey = statement, key }(l.statement, l.statementKey)
		if !s.used {
			l.checkSettingType(s, t)
			at.override = l.settingValue(s)
		}
		l.statement, l.statementKey = &s.Head, s.Key
	}
	switch v := v.(type) {
	case scalar:
		return scalar{l.bindNumber(v.Term, t, at)}
	case *record:
		if v.path == "" || at.override != nil {
			return l.bindRecord(v, at)
		}
	case *array:
		if v.named && at.override == nil {
			return v
		}
		overrides, _ := at.override.(*array)
		if overrides != nil && len(overrides.elems) != len(v.elems) {
			v, overrides = overrides, nil
		}
		made := &array{elems: make([]value, len(v.elems)), named: true}
		for i, elem := range v.elems {
			inner := binding{path: indexed(at.path, i), key: indexed(at.key, i), ref: at.ref}
			if overrides != nil {
				inner.override = overrides.elems[i]
			}
			made.elems[i] = l.bind(elem, t.Elem, inner)
		}
		return made
	case shapeValue:
		// A node for each name tells `let b = a;` from `a` itself, which b thereby uses.
		return l.newShape(l.owner.let, shape.Same, cmp.Or(at.override, value(v)))
	default:
		if at.override != nil {
			return at.override
		}
	}
	return v
}

func (l *lowerer) bindRecord(r *record, at binding) *record {
	made := r.like(r.of, slices.Clone(r.fields))
	if made.path = at.path; made.container != nil && made.container.path == "" {
		made.container.path = at.path + "." + made.container.name
	}
	overrides := l.overrides
	for i, field := range r.of.Fields {
		inner := binding{path: at.path + "." + field.Name, ref: at.ref || field.Ref, parent: r.of, field: i}
		if inner.key = inner.path; at.key != at.path {
			inner.key = at.key + "." + field.Name
		}
		if at.override != nil {
			inner.override = at.override.(*record).fields[i]
		}
		made.fields[i] = l.bind(r.fields[i], field.Type, inner)
	}
	if l.overrides > overrides {
		l.requireInvariant(l.owner.let, made)
	}
	return made
}

func (l *lowerer) bindNumber(x *term.Term, t *ir.Type, at binding) *term.Term {
	u := l.unknowns[x]
	if u != nil && u.owner == l.owner {
		u.owner, x.Unknown.Name = nil, at.path
		if x.Unknown.Role <= term.Angle && at.parent != nil {
			if point := describeUnknown(at.key, t, at.parent, at.field); point.Point != "" {
				x.Unknown.Role, x.Unknown.Point = point.Role, point.Point
			}
		}
		if at.override != nil {
			l.define(x, u, termOf(at.override))
		}
		return x
	}
	if at.override != nil {
		x = termOf(at.override)
		l.overrides++
	} else if at.ref && u != nil && x.Unknown.Name != "" || l.isLate(x) {
		return x
	}
	description := describeUnknown(at.key, t, at.parent, at.field)
	description.Name = at.path
	v, u := l.newUnknown(sortOf(t), description, nil)
	l.define(v, u, x)
	return v
}

// define ties an unknown to its initializer. That holds in a branch that is not taken too,
// where an initializer that might be undefined gives way to 0.
func (l *lowerer) define(v *term.Term, u *unknown, x *term.Term) {
	u.span, u.fixed = l.statement.Loc, l.statement.File.Name == sema.SettingsFile
	x, kept := l.afterChange(v, x)
	if !kept {
		if v.Sort == term.Int {
			l.boundInt(v)
		}
		return
	}
	v.Unknown.Derived, u.definition = true, x
	if l.measured.term == x {
		u.measure = l.measured.clone()
	}
	l.owner.defined = append(l.owner.defined, v)
	if l.guard != nil && !x.Ground && x.Op != term.Var {
		x = l.terms.Ite(l.guard.all, x, l.zeroOf(x.Sort))
	}
	l.record(l.terms.Eq(v, x), l.statementIndex(), "")
}
