package lower

import (
	"slices"

	"textcad/internal/ir"
)

// Inside `with`, a value is kept in the frame of its block, and placed only when it is read
// from outside. A statement holds in its block's frame unless it names an outside entity that
// the transform maps; then everything in it is read through the transform.

// A placement is a chain of `with` contexts that have transforms. Nil is the outside world.
type placement struct {
	parent  *placement
	context *record
	depth   int
}

type placementKey struct {
	parent  *placement
	context uint64
}

// An origin records, by context id, how a name in a block differs from the block's own entities.
type origin struct {
	foreign []uint64 // it counts as outside these
	settled []uint64 // these have been applied to it already
}

func (o *origin) isForeign(p *placement) bool {
	return o != nil && slices.Contains(o.foreign, p.context.id)
}

func (o *origin) isSettled(p *placement) bool {
	return o != nil && slices.Contains(o.settled, p.context.id)
}

func (p *placement) level() int {
	if p == nil {
		return 0
	}
	return p.depth
}

func (l *lowerer) withFrame(stmt *ir.With) *frame {
	context := l.eval(stmt.Context).(*record)
	f := l.body(stmt.Body, 0, func() string { return l.labelOf("with", &stmt.Head) + "/" })
	f.set(stmt.Var, context)
	if stmt.Transforms {
		key := placementKey{f.placement, context.id}
		if l.placements[key] == nil {
			put(&l.placements, key, &placement{f.placement, context, f.placement.level() + 1})
		}
		f.placement = l.placements[key]
	}
	return f
}

// A standing is how a name relates to the blocks around the place that reads it.
type standing struct {
	own    int          // it is an own entity of the blocks to this depth
	inner  []*placement // the transforms that place it there, innermost first
	origin *origin
}

// standingOf compares the blocks around a declaration with those around the reader. A member
// is also an own entity of any other block on the same context.
func (l *lowerer) standingOf(f *frame, b *ir.Binding) standing {
	home, here := f.placement, l.frame.placement
	s := standing{origin: f.slots[b.Slot].origin}
	for ; home != nil; home = home.parent {
		for p := here; p != nil; p = p.parent {
			if p == home || b.Let != nil && b.Let.Owner != nil && p.context.id == home.context.id {
				s.own = p.depth
				return s
			}
		}
		if !s.origin.isSettled(home) {
			s.inner = append(s.inner, home)
		}
	}
	return s
}

// peek returns the standing of a path's root before its statement is evaluated.
func (l *lowerer) peek(root ir.Expr) standing {
	switch root := root.(type) {
	case *ir.Name:
		if f := l.frameOf(root.Binding); f != nil && f.placement != nil {
			if f.slots[root.Binding.Slot].state == waiting {
				l.force(f, root.Binding)
			}
			return l.standingOf(f, root.Binding)
		}
	case *ir.Member:
		if !l.available(root.Owner) {
			break
		}
		if m, found := l.findMember(root); found {
			if m.frame.slots[m.let.Binding.Slot].state == waiting {
				l.force(m.frame, m.let.Binding)
			}
			return l.standingOf(m.frame, m.let.Binding)
		}
	}
	return standing{}
}

// available reports whether a path can be evaluated outside the closures of its statement.
func (l *lowerer) available(x ir.Expr) bool {
	switch x := x.(type) {
	case *ir.Const:
		return true
	case *ir.Name:
		return l.frameOf(x.Binding) != nil
	case *ir.Read:
		return l.available(x.Path)
	case *ir.Select:
		return l.available(x.X)
	case *ir.Member:
		return l.available(x.Owner)
	case *ir.Index:
		return l.available(x.X) && l.available(x.Index)
	case *ir.Binary:
		return l.available(x.X) && l.available(x.Y)
	}
	return false
}

// chooseFrame decides after which transforms a statement holds. One that declares a value
// of a type that a transform maps is drawn before that transform.
func (l *lowerer) chooseFrame(head *ir.Head, declared *ir.Type) {
	if len(head.Reads) == 0 {
		return
	}
	l.applied = nil
	var applied []*placement
	for _, read := range head.Reads {
		root, steps := split(read.Path, nil)
		s, t := l.peek(root), read.Path.Type()
		for p := l.frame.placement; p != nil; p = p.parent {
			outside := p.depth > s.own || s.origin.isForeign(p)
			whole := l.mapping(p, t)
			changed := p.depth < read.Changes // by a block further in, so p meets another type than the path's
			if outside && !slices.Contains(applied, p) && (declared == nil || l.mapping(p, declared) == nil) &&
				(s.origin.isSettled(p) || changed && whole != nil || !changed && l.mapsPath(p, root, steps)) {
				applied = append(applied, p)
			}
			if whole != nil {
				t = whole.Result
			}
		}
	}
	l.applied = applied
}

func (l *lowerer) mapping(p *placement, t *ir.Type) *ir.Mapping {
	return l.program.Resolver.Mapping(p.context.of, t)
}

// mapsPath reports whether a transform changes what a path reads.
func (l *lowerer) mapsPath(p *placement, root ir.Expr, steps []ir.Expr) bool {
	t := root.Type()
	for _, step := range steps {
		mapping := l.mapping(p, t)
		if mapping == nil {
			break
		}
		if field, ok := step.(*ir.Select); ok && mapping.Function != nil {
			if mapping.Function.Params[1].Type.Struct.Index(t.Struct.Fields[field.Field].Name) >= 0 {
				return mapping.Keeps == nil || !mapping.Keeps[field.Field]
			}
		} else if mapping.Function != nil {
			return true
		}
		t = step.Type()
	}
	return l.mapping(p, t) != nil
}

// originOf returns the origin of a name with this initializer, which has just been evaluated.
func (l *lowerer) originOf(x ir.Expr) *origin {
	if l.frame.placement == nil {
		return nil
	}
	o := &origin{}
	read := copiedPath(x)
	var s standing
	if read != nil {
		root, _ := split(read.Path, nil)
		s = l.peek(root)
	}
	for p := l.frame.placement; p != nil; p = p.parent {
		settled := slices.Contains(l.applied, p) || read != nil && (s.origin.isSettled(p) || 0 < read.Changes && read.Changes <= p.depth)
		if settled {
			o.settled = append(o.settled, p.context.id)
		}
		if slices.Contains(l.applied, p) || read != nil && (p.depth > s.own || s.origin.isForeign(p)) {
			o.foreign = append(o.foreign, p.context.id)
		}
	}
	return o
}

// returned evaluates what a function returns. Like a declaration, it is drawn in the frame of
// the blocks that the return leaves, and placed by them.
func (l *lowerer) returned(stmt *ir.Return) value {
	t := stmt.Value.Type()
	l.chooseFrame(&stmt.Head, t)
	v := l.eval(stmt.Value)
	origin := l.originOf(stmt.Value)
	for p := l.frame.placement; p.level() > l.exits.placement.level(); p = p.parent {
		if mapping := l.mapping(p, t); mapping != nil && ir.Same(mapping.Result, t) && !origin.isSettled(p) {
			v, _ = l.transform(stmt, p, v, t)
		}
	}
	return v
}

func copiedPath(x ir.Expr) *ir.Read {
	switch x := x.(type) {
	case *ir.Copy:
		return copiedPath(x.X)
	case *ir.Convert:
		return copiedPath(x.X)
	case *ir.Read:
		return x
	}
	return nil
}
