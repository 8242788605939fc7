package lower

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
	"textcad/internal/term"
)

// sources are the unknowns at which definitions end, each list sorted by name.
type sources struct {
	fixed   []*term.Term // by a literal
	free    []*term.Term // by nothing, or only by a default
	offsets []*term.Term // passed on the way: positions at a literal distance from the parent's
}

// workBack finds the one fixed value to change so that an attribute can take a value.
func (l *lowerer) workBack(s *setting, attribute, target *term.Term, usedVia map[string]bool) {
	defaults := l.expectedDefaults()
	direct := l.sourcesOf(attribute, nil)
	hasDefault := func(v *term.Term) bool { return defaults[v] != nil }
	chosen := l.namedByVia(l.sourcesOf(attribute, defaults), usedVia)
	switch {
	case len(chosen) > 0:
	case slices.Contains(direct.offsets, attribute):
		chosen = []*term.Term{attribute}
	case len(direct.free) > 0:
		if len(direct.free) == 1 && hasDefault(direct.free[0]) && len(direct.fixed) > 0 {
			l.report(diag.Note, s.Span(), "set", fmt.Sprintf("--set %s moves %s, which has no formula; to change a fixed value instead, name it, as in `--via %s`",
				s.Path, direct.free[0].Unknown.Name, direct.fixed[0].Unknown.Name))
		}
	case len(direct.fixed) > 0:
		chosen = direct.fixed
	default:
		chosen = direct.offsets
	}
	if len(chosen) != 1 {
		if len(chosen) > 1 {
			l.reportAmbiguous(s, chosen)
		}
		return
	}
	v, gap := chosen[0], l.terms.Sub(attribute, target)
	c := &change{setting: s.Path, from: l.definitionOf(v), to: l.solveLinear(gap, v, nil), span: l.spanOf(v)}
	c.from = cmp.Or(l.constant(c.from), c.from)
	if c.shared = slices.ContainsFunc(direct.free, hasDefault); c.shared {
		c.expected = l.solveLinear(gap, v, defaults)
	}
	if c.to != nil && v.Sort == term.Int && c.to.Sort != term.Int {
		l.fail(s, "set", "--set %s would need `%s` to be %s, but that is an i32", s.Path, v.Unknown.Name, l.show(v, c.to))
	}
	put(&l.changes, v.Unknown.Name, c)
}

// expectedDefaults returns what the attributes without a formula will be if nothing displaces them.
func (l *lowerer) expectedDefaults() map[*term.Term]*term.Term {
	values := map[*term.Term]*term.Term{}
	for _, d := range l.system.Defaults {
		a := l.unknowns[d.Subject].attribute
		switch {
		case a.Role == ir.Extent && l.given(&a.object.axes[a.Axis][ir.End]) != nil:
			values[d.Subject] = l.byAxisRule(a)
		case l.settings[a.path()] == nil:
			values[d.Subject] = d.Value
		}
	}
	return values
}

func (l *lowerer) namedByVia(found sources, used map[string]bool) (chosen []*term.Term) {
	for _, v := range slices.Concat(found.fixed, found.offsets) {
		for _, via := range l.options.Via {
			if names(via, v.Unknown.Name) {
				chosen, used[via] = append(chosen, v), true
			}
		}
	}
	return slices.Compact(chosen)
}

// names reports whether a path from the command line names an unknown. It may start at any
// object or block, and spell an attribute in any way.
func names(given, name string) bool {
	spellings := []string{given}
	if owner, last, ok := cutLast(given); ok {
		spellings = append(spellings, owner+"/"+last)
		if attribute, ok := ir.AttributeNamed(last); ok {
			spellings = append(spellings, owner+"."+attribute.String())
		}
		object, letter, _ := cutLast(owner)
		axis, isAxis := ir.AxisNamed(letter)
		if role, isRole := ir.RoleNamed(last); isAxis && isRole {
			spellings = append(spellings, object+"."+ir.Attribute{Axis: axis, Role: role}.String())
		}
	}
	return slices.ContainsFunc(spellings, func(path string) bool {
		return path == name || strings.HasSuffix(name, "/"+path) || strings.ContainsAny(path, "./") && strings.HasSuffix(name, "."+path)
	})
}

func cutLast(path string) (before, last string, found bool) {
	dot := strings.LastIndex(path, ".")
	return path[:max(dot, 0)], path[dot+1:], dot >= 0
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

// traced is definitionOf, except that an end about which nothing is said is start + length.
func (l *lowerer) traced(v *term.Term) *term.Term {
	if u := l.unknowns[v]; u != nil && u.attribute != nil {
		if a := u.attribute; a.Role == ir.End && len(l.formulasOf(a)) == 0 && a.object.derived[a.Axis] == nil {
			return l.byAxisRule(a)
		}
	}
	return l.definitionOf(v)
}

// sourcesOf follows definitions, and the given defaults, back to what a term depends on.
func (l *lowerer) sourcesOf(start *term.Term, defaults map[*term.Term]*term.Term) (found sources) {
	seen, ends := map[*term.Term]bool{}, map[*term.Term]bool{}
	branches := false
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
		u, definition := l.unknowns[t], l.traced(t)
		literal, set := definition != nil && definition.Ground, u.fixed
		if u.attribute != nil && l.given(u.attribute) != nil {
			f := l.formulasOf(u.attribute)[0]
			literal, set = f.amount.Ground && !f.stmt.Relative, f.set != nil
			if literal && !set && f.stmt.Offset {
				found.offsets, literal = append(found.offsets, t), false
			}
		} else if u.attribute != nil && len(l.formulasOf(u.attribute)) > 0 {
			for _, f := range l.formulasOf(u.attribute) {
				queue, branches = append(queue, f.value), true
			}
			continue
		} else if u.attribute != nil && t != start && l.settings[u.attribute.path()] != nil {
			continue
		}
		switch {
		case set:
		case literal:
			found.fixed, ends[t] = append(found.fixed, t), true
		case definition != nil || defaults[t] != nil:
			queue = append(queue, cmp.Or(definition, defaults[t]))
		default:
			found.free = append(found.free, t)
		}
	}
	const manyToInline = 1000
	if !branches && len(found.fixed)+len(found.free) < manyToInline {
		// Some cancel, as a start does from end - start.
		remaining := term.Vars(l.inlined(start, ends, defaults))
		cancels := func(v *term.Term) bool { return !slices.Contains(remaining, v) }
		found.free = slices.DeleteFunc(found.free, cancels)
		found.fixed = slices.DeleteFunc(found.fixed, cancels)
	}
	byName := func(x, y *term.Term) int { return strings.Compare(x.Unknown.Name, y.Unknown.Name) }
	slices.SortFunc(found.fixed, byName)
	slices.SortFunc(found.free, byName)
	slices.SortFunc(found.offsets, byName)
	return found
}

// inlined replaces each unknown in t but the kept ones by its definition, or else its default.
func (l *lowerer) inlined(t *term.Term, kept map[*term.Term]bool, defaults map[*term.Term]*term.Term) *term.Term {
	var inline *term.Substitution
	done := map[*term.Term]*term.Term{}
	inline = l.terms.Substitution(func(t *term.Term) *term.Term {
		if t.Op == term.Var && done[t] == nil {
			done[t] = t
			if definition := cmp.Or(l.traced(t), defaults[t]); definition != nil && !kept[t] {
				if l.termDepth += 10; l.termDepth > maxTermDepth {
					l.exceed(l.at, "--set would have to work back through more than the limit of 100,000 formulas")
				}
				done[t] = inline.Apply(definition)
				l.termDepth -= 10
			}
		}
		return done[t]
	})
	return inline.Apply(t)
}

// solveLinear returns the value of v for which gap is zero, if the one is a linear function of
// the other, and otherwise nil.
func (l *lowerer) solveLinear(gap, v *term.Term, defaults map[*term.Term]*term.Term) *term.Term {
	if gap = l.inlined(gap, map[*term.Term]bool{v: true}, defaults); gap == v {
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
