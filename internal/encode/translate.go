package encode

import (
	"textcad/internal/rat"
	"textcad/internal/term"
)

// An Operator is a function of SMT-LIB, by its name there.
type Operator string

// The operators that a Problem needs.
const (
	Add     Operator = "+"
	Mul     Operator = "*"
	ToReal  Operator = "to_real"
	Ite     Operator = "ite"
	Equal   Operator = "="
	Less    Operator = "<"
	AtMost  Operator = "<="
	Not     Operator = "not"
	And     Operator = "and"
	Or      Operator = "or"
	Truth   Operator = "true"
	Falsity Operator = "false"
)

// A Target builds well-sorted expressions of type E.
type Target[E any] interface {
	Numeral(value rat.Rat, sort term.Sort) E
	Unknown(unknown *term.Term) E
	Apply(operator Operator, args ...E) E
	// Share is told the expression of each compound term, and returns what to use for it.
	Share(t *term.Term, expression E) E
}

// A Translator turns the terms of a Problem into a Target's expressions, each once.
type Translator[E any] struct {
	target Target[E]
	done   map[*term.Term]E
}

// NewTranslator returns a Translator to target.
func NewTranslator[E any](target Target[E]) *Translator[E] {
	return &Translator[E]{target, map[*term.Term]E{}}
}

// Translate returns the expression for t, in t's sort.
func (r *Translator[E]) Translate(t *term.Term) E {
	expression, ok := r.done[t]
	if !ok {
		expression = r.build(t)
		if len(t.Args) > 0 {
			expression = r.target.Share(t, expression)
		}
		r.done[t] = expression
	}
	return expression
}

func (r *Translator[E]) as(sort term.Sort, t *term.Term) E {
	switch {
	case t.IsConst():
		return r.target.Numeral(t.Value, sort)
	case t.Sort != sort:
		return r.target.Apply(ToReal, r.Translate(t))
	}
	return r.Translate(t)
}

func (r *Translator[E]) build(t *term.Term) E {
	switch t.Op {
	case term.Const:
		return r.as(t.Sort, t)
	case term.Var:
		return r.target.Unknown(t)
	case term.Sum:
		return r.sum(t.Sort, t.Value, t.Coeffs, t.Args)
	case term.Product:
		var factors []E
		for i, arg := range t.Args {
			factors = append(factors, r.powers(r.as(t.Sort, arg), t.Powers[i], t.Sort)...)
		}
		return r.fold(Mul, factors)
	case term.Ite:
		return r.target.Apply(Ite, r.Translate(t.Args[0]), r.as(t.Sort, t.Args[1]), r.as(t.Sort, t.Args[2]))
	case term.Eq:
		return r.comparison(Equal, t.Args[0])
	case term.Lt:
		return r.comparison(Less, t.Args[0])
	case term.Le:
		return r.comparison(AtMost, t.Args[0])
	case term.True:
		return r.target.Apply(Truth)
	case term.False:
		return r.target.Apply(Falsity)
	}
	args := make([]E, len(t.Args))
	for i, arg := range t.Args {
		args[i] = r.Translate(arg)
	}
	switch t.Op {
	case term.Not:
		return r.target.Apply(Not, args...)
	case term.And:
		return r.target.Apply(And, args...)
	}
	return r.target.Apply(Or, args...)
}

// powers returns factors whose product is base^power, squaring so that a huge power stays short.
func (r *Translator[E]) powers(base E, power int, sort term.Sort) []E {
	const spelledOut = 8
	var factors []E
	for ; power > spelledOut; power /= 2 {
		if power%2 == 1 {
			factors = append(factors, base)
		}
		base = r.target.Share(&term.Term{Op: term.Product, Sort: sort}, r.target.Apply(Mul, base, base))
	}
	for range power {
		factors = append(factors, base)
	}
	return factors
}

// comparison puts the negative addends of x on the right. If all are integers, it clears
// denominators to stay among the integers, where a solver knows more.
func (r *Translator[E]) comparison(operator Operator, x *term.Term) E {
	constant, coeffs, args := addends(x)
	sort, unit := term.Int, rat.GCD(rat.One, constant)
	for i, arg := range args {
		if arg.Sort != term.Int {
			sort, unit = term.Real, rat.One
			break
		}
		unit = rat.GCD(unit, coeffs[i])
	}
	var sideCoeffs [2][]rat.Rat
	var sideArgs [2][]*term.Term
	for i, arg := range args {
		side := (1 - coeffs[i].Sign()) / 2
		sideCoeffs[side], sideArgs[side] = append(sideCoeffs[side], coeffs[i].Abs().Div(unit)), append(sideArgs[side], arg)
	}
	constants := [2]rat.Rat{rat.Zero, constant.Div(unit).Neg()}
	if len(sideArgs[0]) == 0 || len(sideArgs[1]) > 0 && constant.Sign() > 0 {
		constants = [2]rat.Rat{constant.Div(unit), rat.Zero}
	}
	return r.target.Apply(operator,
		r.sum(sort, constants[0], sideCoeffs[0], sideArgs[0]), r.sum(sort, constants[1], sideCoeffs[1], sideArgs[1]))
}

func (r *Translator[E]) sum(sort term.Sort, constant rat.Rat, coeffs []rat.Rat, args []*term.Term) E {
	parts := make([]E, 0, len(args)+1)
	for i, arg := range args {
		part := r.as(sort, arg)
		if !coeffs[i].IsOne() {
			part = r.target.Apply(Mul, r.target.Numeral(coeffs[i], sort), part)
		}
		parts = append(parts, part)
	}
	if len(parts) == 0 || !constant.IsZero() {
		parts = append(parts, r.target.Numeral(constant, sort))
	}
	return r.fold(Add, parts)
}

func (r *Translator[E]) fold(operator Operator, args []E) E {
	if len(args) == 1 {
		return args[0]
	}
	return r.target.Apply(operator, args...)
}

// A Logic says what a solver needs for some rewritten terms.
type Logic struct{ Nonlinear, Integers, Reals bool }

// LogicOf returns the logic of the terms.
func LogicOf(terms []*term.Term) Logic {
	var logic Logic
	term.Walk(terms, func(t *term.Term) bool {
		logic.Nonlinear = logic.Nonlinear || t.Op == term.Product
		logic.Integers = logic.Integers || t.Op == term.Var && t.Sort == term.Int
		logic.Reals = logic.Reals || t.Op == term.Var && t.Sort == term.Real
		return true
	})
	return logic
}
