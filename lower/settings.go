package lower

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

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
		l.system.Hints = append(l.system.Hints, system.Hint{Subject: v, Target: c.from})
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

// workBack finds the one fixed value to change so that an attribute can take a value.
func (l *lowerer) workBack(s *setting, attribute, target *term.Term, usedVia map[string]bool) {
	fixed, free := l.sourcesOf(attribute)
	var chosen []*term.Term
	for _, via := range l.options.Via {
		for _, v := range fixed {
			if sameAttribute(via, v.Unknown.Name) {
				chosen, usedVia[via] = append(chosen, v), true
			}
		}
	}
	if len(chosen) == 0 && (free || len(fixed) == 0) {
		return
	} else if len(chosen) == 0 {
		chosen = fixed
	}
	if chosen = slices.Compact(chosen); len(chosen) != 1 {
		l.reportAmbiguous(s, fixed)
		return
	}
	v := chosen[0]
	c := &change{setting: s.Path, from: l.definitionOf(v), to: l.solveLinear(attribute, v, target), span: l.spanOf(v)}
	c.from = cmp.Or(l.constant(c.from), c.from)
	if c.to != nil && v.Sort == term.Int && c.to.Sort != term.Int {
		l.fail(s, "set", "--set %s would need `%s` to be %s, but that is an i32", s.Path, v.Unknown.Name, l.show(v, c.to))
	}
	put(&l.changes, v.Unknown.Name, c)
}

// sameAttribute compares a path from the command line, which may use an attribute's long name
// or start at any object, with an unknown's name.
func sameAttribute(given, name string) bool {
	dot := strings.LastIndex(given, ".")
	if attribute, ok := ir.AttributeNamed(given[dot+1:]); ok && dot >= 0 && given != name {
		given = given[:dot+1] + attribute.String()
		return given == name || strings.HasSuffix(name, "."+given)
	}
	return given == name
}

func (l *lowerer) spanOf(v *term.Term) ast.Loc {
	u := l.unknowns[v]
	if u.attribute != nil {
		return l.formulasOf(u.attribute)[0].stmt.Loc
	}
	return u.span
}

func (l *lowerer) reportAmbiguous(s *setting, fixed []*term.Term) {
	var names []string
	var labels []diag.Label
	for _, v := range fixed {
		names = append(names, v.Unknown.Name)
		labels = append(labels, diag.Label{Span: l.spanOf(v).Span(), Text: "--via " + v.Unknown.Name})
	}
	l.report(diag.Error, s.Span(), "ambiguous-set",
		fmt.Sprintf("--set %s could change any of %s; pick one, as in `--via %s`", s.Path, strings.Join(names, ", "), names[0]), labels...)
}

// sourcesOf follows definitions back to the fixed values, sorted by name, and reports whether
// it also met something free.
func (l *lowerer) sourcesOf(start *term.Term) (fixed []*term.Term, free bool) {
	seen := map[*term.Term]bool{}
	for queue := []*term.Term{start}; len(queue) > 0; queue = queue[1:] {
		t := queue[0]
		if seen[t] || t.Ground {
			continue
		}
		seen[t] = true
		if t.Op != term.Var {
			queue = append(queue, t.Args...)
			continue
		}
		u, definition := l.unknowns[t], l.definitionOf(t)
		literal, set := definition != nil && definition.Ground, u.fixed
		if u.attribute != nil && l.given(u.attribute) != nil {
			f := l.formulasOf(u.attribute)[0]
			literal, set = f.amount.Ground, f.set != nil
		} else if u.attribute != nil && len(l.formulasOf(u.attribute)) > 0 {
			for _, f := range l.formulasOf(u.attribute) {
				queue = append(queue, f.value)
			}
			continue
		} else if u.attribute != nil && t != start && l.settings[u.attribute.path()] != nil {
			continue
		}
		switch {
		case set:
		case literal:
			fixed = append(fixed, t)
		case definition != nil:
			queue = append(queue, definition)
		default:
			free = true
		}
	}
	slices.SortFunc(fixed, func(x, y *term.Term) int { return strings.Compare(x.Unknown.Name, y.Unknown.Name) })
	return fixed, free
}

// solveLinear returns the value of v for which an attribute equals target, if the one is a
// linear function of the other, and otherwise nil.
func (l *lowerer) solveLinear(attribute, v, target *term.Term) *term.Term {
	var inline *term.Substitution
	inlined := map[*term.Term]*term.Term{v: v}
	inline = l.terms.Substitution(func(t *term.Term) *term.Term {
		if t.Op == term.Var && inlined[t] == nil {
			inlined[t] = t
			if definition := l.definitionOf(t); definition != nil {
				l.descend(l.statement)
				inlined[t] = inline.Apply(definition)
				l.depth--
			}
		}
		return inlined[t]
	})
	gap := inline.Apply(l.terms.Sub(attribute, target))
	if gap == v {
		return l.terms.Zero
	}
	i := slices.Index(gap.Args, v)
	if gap.Op != term.Sum || i < 0 {
		return nil
	}
	if solution := l.terms.Sub(v, l.terms.Scale(gap.Coeffs[i].Inv(), gap)); solution.Ground {
		return solution
	}
	return nil
}
