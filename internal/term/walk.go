package term

import (
	"fmt"
	"slices"
	"strings"
)

// Walk calls visit once for each distinct term under the roots, parents first.
// It skips the arguments of a term for which visit returns false.
func Walk(roots []*Term, visit func(*Term) bool) {
	seen := map[*Term]struct{}{}
	stack := slices.Clone(roots)
	slices.Reverse(stack)
	for len(stack) > 0 {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if _, done := seen[t]; done {
			continue
		}
		seen[t] = struct{}{}
		if visit(t) {
			for _, arg := range slices.Backward(t.Args) {
				stack = append(stack, arg)
			}
		}
	}
}

// Vars returns the unknowns under the roots, sorted by Key.
func Vars(roots ...*Term) []*Term {
	fuel := 64
	vars := smallTreeVars(nil, roots, &fuel)
	if fuel < 0 {
		vars = nil
		Walk(roots, func(t *Term) bool {
			if t.Op == Var {
				vars = append(vars, t)
			}
			return !t.Ground
		})
	}
	slices.SortFunc(vars, ByKey)
	return vars
}

// smallTreeVars spares the usual tiny term the cost of remembering what was visited.
func smallTreeVars(vars, terms []*Term, fuel *int) []*Term {
	for _, t := range terms {
		if *fuel--; *fuel < 0 {
			break
		}
		if t.Op == Var && !slices.Contains(vars, t) {
			vars = append(vars, t)
		} else if !t.Ground {
			vars = smallTreeVars(vars, t.Args, fuel)
		}
	}
	return vars
}

// ByKey orders unknowns.
func ByKey(a, b *Term) int { return strings.Compare(a.Unknown.Key, b.Unknown.Key) }

// A Substitution replaces terms that have unknowns in them, and remembers what it has rebuilt.
type Substitution struct {
	builder *Builder
	replace func(*Term) *Term
	done    map[*Term]*Term
}

// Substitution returns one that asks replace about each term that is not ground, outermost
// first. An answer is used as it is, and nil means to look inside the term.
func (b *Builder) Substitution(replace func(*Term) *Term) *Substitution {
	return &Substitution{b, replace, map[*Term]*Term{}}
}

// Apply returns t after the replacements, folded afresh.
func (s *Substitution) Apply(t *Term) *Term {
	if t.Ground {
		return t
	}
	if replacement := s.replace(t); replacement != nil {
		return replacement
	}
	if t.Op == Var {
		return t
	}
	if result, ok := s.done[t]; ok {
		return result
	}
	args := make([]*Term, 0, flatLimit)
	for _, arg := range t.Args {
		args = append(args, s.Apply(arg))
	}
	result := s.builder.With(t, args)
	s.done[t] = result
	return result
}

var opNames = [...]string{
	Pi: "pi", Implicit: "implicit", Sqrt: "sqrt", NthRoot: "root", Abs: "abs", Sin: "sin", Cos: "cos", Atan2: "atan2",
	Quot: "quot", Floor: "floor", Ite: "if", True: "true", False: "false", Eq: "zero", Lt: "negative", Le: "nonpositive",
	Not: "not", And: "and", Or: "or", Restate: "restate",
}

// String shows the top levels of t, for test failures.
func (t *Term) String() string { return t.show(8) }

func (t *Term) show(depth int) string {
	switch {
	case t.Op == Const:
		return t.Value.String()
	case t.Op == Var:
		return t.Unknown.Key
	case len(t.Args) == 0:
		return opNames[t.Op]
	case depth == 0:
		return "..."
	}
	parts := make([]string, len(t.Args))
	for i, arg := range t.Args {
		parts[i] = arg.show(depth - 1)
		if t.Op == Sum && !t.Coeffs[i].IsOne() {
			parts[i] = fmt.Sprintf("%v*%s", t.Coeffs[i], parts[i])
		} else if t.Op == Product && t.Powers[i] != 1 {
			parts[i] = fmt.Sprintf("%s^%d", parts[i], t.Powers[i])
		}
	}
	if !t.Value.IsZero() {
		parts = append(parts, t.Value.String())
	}
	switch t.Op {
	case Sum:
		return "(" + strings.Join(parts, " + ") + ")"
	case Product:
		return strings.Join(parts, "*")
	}
	return opNames[t.Op] + "(" + strings.Join(parts, ", ") + ")"
}
