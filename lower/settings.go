package lower

import (
	"fmt"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
	"textcad/internal/source"
	"textcad/internal/system"
	"textcad/internal/term"
)

// A setting is a --set. It is used once it has replaced an initializer or a formula.
type setting struct {
	*ir.Setting
	used bool
}

// A change is what --set does to the fixed value that a derived attribute depends on.
type change struct {
	setting  string
	from, to *term.Term // to is nil if the solver has to find it
	shared   bool       // the attribute also depends on a default, which should stay
	expected *term.Term // what it is if those defaults hold, where that is linear
	span     ast.Loc
}

// initializer evaluates the part of a let's initializer that is at a path, or what --set puts
// in its place. Unknowns that are declared outright take the key.
func (l *lowerer) initializer(x ir.Expr, path, key string) value {
	if s := l.settings[path]; s != nil {
		l.checkSettingType(s, x.Type())
		v := l.settingValue(s)
		if a, ok := v.(*array); ok && (x.Type().Extent != nil || key == "") {
			l.checkLength(s.Value, a, x.Type())
		}
		return l.copyOf(s, v)
	}
	if len(l.settings) == 0 {
		path = ""
	}
	switch x := x.(type) {
	case *ir.Fresh:
		if key != "" {
			return l.fresh(x, x.T, key)
		}
	case *ir.List:
		return l.list(x, path)
	case *ir.Literal:
		return l.literal(x, path)
	}
	return l.eval(x)
}

// checkSettingType rejects a setting inside a block that sema has typed by another name's declaration.
func (l *lowerer) checkSettingType(s *setting, t *ir.Type) {
	if !ir.Same(s.Value.Type(), t) && s.Place == nil {
		l.fail(s, "setting", "in --set %s: expected %v, but this is %v", s.Path, t, s.Value.Type())
	}
}

func (l *lowerer) settingValue(s *setting) value {
	saved := l.site
	s.used = true
	l.enter(l.top, &s.Head)
	l.owner = saved.owner
	v := l.eval(s.Value)
	l.site = saved
	return v
}

// afterChange returns what defines an unknown once --set has worked back to it, if anything does.
func (l *lowerer) afterChange(v, definition *term.Term) (*term.Term, bool) {
	c := l.changed[v.Unknown.Name]
	switch {
	case c == nil:
		return definition, true
	case c.to == nil:
		// Hints come before defaults, so one at the old value would move a default instead.
		if !c.shared {
			l.system.Hints = append(l.system.Hints, system.Hint{Subject: v, Target: c.from})
		} else if c.expected != nil {
			l.system.Defaults = append(l.system.Defaults, system.Default{Subject: v, Value: c.expected})
		}
		l.report(diag.Note, c.span.Span(), "set", fmt.Sprintf("--set %s changes %s", c.setting, v.Unknown.Name))
		return nil, false
	}
	l.report(diag.Note, c.span.Span(), "set", fmt.Sprintf("--set %s changes %s from %s to %s", c.setting, v.Unknown.Name, l.show(v, c.from), l.show(v, c.to)))
	return c.to, true
}

func (l *lowerer) show(v, number *term.Term) string {
	text := fmt.Sprintf("%.10g", l.evaluator().Approx(number))
	switch v.Unknown.Role {
	case term.Scalar:
		return text
	case term.Angle:
		return text + "deg"
	}
	return text + "mm"
}

// finishSettings turns the settings that have replaced nothing into constraints.
func (l *lowerer) finishSettings() {
	usedVia := map[string]bool{}
	for _, node := range l.program.Settings {
		s := l.settings[node.Path]
		if s.used || l.failed {
			continue
		}
		l.attempt(func() {
			l.enter(l.top, &s.Head)
			if s.Place == nil {
				l.fail(s, "setting", "in --set %s: no initializer or free value has this path; spell it as the results do", s.Path)
			}
			place, v := l.eval(s.Place), l.eval(s.Value)
			l.require(l.equal(s, place, v), "")
			if _, isAttribute := s.Place.(*ir.Attr); isAttribute && l.changed == nil {
				l.workBack(s, termOf(place), termOf(v), usedVia)
			}
		})
	}
	for _, via := range l.options.Via {
		if !usedVia[via] && l.changed == nil && !l.failed {
			l.report(diag.Error, source.Span{}, "via", fmt.Sprintf("--via %s names nothing that a --set of a derived attribute depends on", via))
		}
	}
	if len(l.changes) > 1 { // each may move what the other was worked out from
		for _, c := range l.changes {
			c.to = nil
		}
	}
}
