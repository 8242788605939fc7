package lower

import (
	"cmp"
	"slices"
	"strconv"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/scene"
	"textcad/internal/system"
	"textcad/internal/term"
)

// statementIndex returns the present statement's place in the system.
func (l *lowerer) statementIndex() int {
	head := l.statement
	if head == nil {
		return system.Always
	}
	if head.ID >= len(l.statements) {
		l.statements = append(l.statements, make([]int, l.program.Statements-len(l.statements))...)
	}
	if l.statements[head.ID] == 0 {
		statement := system.Statement{Span: head.Span(), Key: strconv.FormatUint(l.statementKey, 16)}
		if head.Focus.File != nil {
			statement.Focus = head.Focus.Span()
		}
		l.system.Statements = append(l.system.Statements, statement)
		l.statements[head.ID] = len(l.system.Statements)
	}
	return l.statements[head.ID] - 1
}

// record adds an assertion as it is.
func (l *lowerer) record(condition *term.Term, statement int, reason string) {
	if condition != l.terms.True {
		l.system.Assertions = append(l.system.Assertions, system.Assertion{Condition: condition, Statement: statement, Reason: reason})
	}
}

// require makes a condition hold wherever the present branch is taken.
func (l *lowerer) require(condition *term.Term, reason string) {
	switch {
	case condition == l.terms.True:
	case condition.Op == term.And:
		for _, part := range condition.Args {
			l.require(part, reason)
		}
	case l.capture != nil && !l.capture.defines(l, condition):
		l.capture.conditions = append(l.capture.conditions, l.whereReached(condition))
	default:
		condition = l.whereReached(condition)
		l.rejectLate(condition, "a constraint")
		l.record(condition, l.statementIndex(), reason)
	}
}

func (l *lowerer) whereReached(condition *term.Term) *term.Term {
	if g := l.reached(); g != nil {
		return l.terms.Implies(g.all, condition)
	}
	return condition
}

// domain requires an operation to be defined. For constants that is decided here.
// Even then the condition stays, so that a conflict that leaves out an initializer is sound.
func (l *lowerer) domain(at ast.Node, condition *term.Term, reason, problem string) {
	if condition == l.terms.True {
		return
	}
	holds, known := l.decide(condition)
	switch {
	case known && !holds:
		l.fail(at, "domain", "%s", problem)
	case known && condition.Ground:
	case l.capture != nil:
		l.capture.conditions = append(l.capture.conditions, l.whereReached(condition))
	case !l.isLate(condition):
		l.require(condition, reason)
	}
}

// constrain evaluates an expression that stands as a statement.
func (l *lowerer) constrain(x ir.Expr) {
	if x.Type().Kind == ir.Bool {
		l.constrainSide(x)
	} else {
		l.eval(x)
	}
}

// constrainSide requires a condition, and reports whether it may hold. Both sides of an `and`
// must hold, so neither guards the other.
func (l *lowerer) constrainSide(x ir.Expr) bool {
	var condition *term.Term
	switch binary, _ := x.(*ir.Binary); {
	case binary != nil && binary.Op == ast.And:
		l.descend(x)
		possible := l.constrainSide(binary.X) && l.constrainSide(binary.Y)
		l.depth--
		return possible
	case binary != nil && binary.Op == ast.Equal:
		condition = l.equate(binary)
	default:
		condition = l.scalar(x)
	}
	l.require(condition, "")
	return condition != l.terms.False
}

// A capture keeps an assert, a prove or a hint from influencing the solution.
type capture struct {
	conditions []*term.Term
	operands   []scene.Value
	callDepth  int
}

// defines reports whether a constraint is on unknowns that the captured expression has made,
// which would be free without it.
func (c *capture) defines(l *lowerer, condition *term.Term) bool {
	return slices.ContainsFunc(term.Vars(condition), func(v *term.Term) bool {
		return l.unknowns[v] != nil && l.unknowns[v].capture == c
	})
}

func (l *lowerer) noteOperand(x ir.Expr, v value) {
	const plenty = 8
	c := l.capture
	number, isScalar := v.(scalar)
	if _, literal := x.(*ir.Const); c == nil || c.callDepth != l.callDepth || !isScalar || literal || len(c.operands) >= plenty {
		return
	}
	path := x.Span().Text()
	if !slices.ContainsFunc(c.operands, func(v scene.Value) bool { return v.Path == path }) {
		c.operands = append(c.operands, scene.Value{Path: path, Term: number.Term, Length: x.Type().Length, Angle: x.Type().Angle, Span: x.Span()})
	}
}

// observe evaluates a call of assert, prove or near.
func (l *lowerer) observe(call *ir.Call) {
	outer, own := l.capture, &capture{callDepth: l.callDepth}
	l.capture = own
	args := l.arguments(call)
	l.capture = outer
	if call.Function.Name == "near" {
		l.hint(call, args[0], args[1])
		return
	}
	condition := l.terms.And(append(own.conditions, l.whereReached(termOf(args[0])))...)
	if call.Function.Name == "assert" {
		l.result.Asserts = append(l.result.Asserts, Assert{Condition: condition, Span: l.place(call), Operands: own.operands})
		return
	}
	l.rejectLate(condition, "`prove`")
	l.system.Proves = append(l.system.Proves, system.Claim{Condition: condition, Span: l.place(call)})
}

func (l *lowerer) hint(at ast.Node, subject, target value) {
	guard := l.reached().term()
	l.pairs(at, subject, target, func(x, y value) {
		if number, ok := x.(scalar); ok && number.Sort != term.Bool && !number.Ground {
			l.rejectLate(number.Term, "a hint")
			l.rejectLate(termOf(y), "a hint")
			l.system.Hints = append(l.system.Hints, system.Hint{Subject: number.Term, Target: cmp.Or(l.constant(termOf(y)), termOf(y)), Guard: guard})
		}
	})
}

type objective struct {
	system.Objective
	priority int
}

func (l *lowerer) addObjective(call *ir.Call, args []value) value {
	priority, ok := l.constantInt(termOf(args[1]))
	switch {
	case !ok:
		l.fail(call, "not-constant", "a priority must be a constant")
	case l.reached() != nil:
		l.fail(call, "not-constant", "an objective cannot be under a condition that the solver decides; put the `if` inside it instead")
	}
	l.rejectLate(termOf(args[0]), "an objective")
	goal := system.Objective{Subject: termOf(args[0]), Maximize: call.Function.Name == "maximize", Span: l.place(call)}
	l.objectives = append(l.objectives, objective{goal, priority})
	return nil
}

func (l *lowerer) finishObjectives() {
	slices.SortStableFunc(l.objectives, func(x, y objective) int { return cmp.Compare(y.priority, x.priority) })
	for i, goal := range l.objectives {
		if i > 0 && l.objectives[i-1].priority == goal.priority {
			l.duplicate(spanned(goal.Span), spanned(l.objectives[i-1].Span), "objective",
				"two objectives have priority "+strconv.Itoa(goal.priority)+"; rank them with `priority: N`, or add them up into one")
		}
		l.system.Objectives = append(l.system.Objectives, goal.Objective)
	}
}
