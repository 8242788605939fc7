package z3backend

/*
#cgo LDFLAGS: -lz3
#include <stdlib.h>
#include <z3.h>
*/
import "C"

import (
	"fmt"
	"math/big"
	"sync"
	"unsafe"

	"textcad/internal/encode"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// An engine is a Z3 context. Only interrupt may be called while another method runs.
type engine struct {
	context  C.Z3_context
	releases []func() // of what the current query holds
	held     []C.Z3_ast
	unknowns map[*term.Term]C.Z3_ast
}

type expression = C.Z3_ast

// failure is the panic for an error inside Z3, after which its context is not to be trusted.
type failure struct{}

var configure sync.Once

// newEngine takes about 20 ms, nearly all of it in page faults on the 17 MB of tables that Z3 clears.
func newEngine() *engine {
	configure.Do(func() {
		C.Z3_toggle_warning_messages(false)
		name, megabytes := C.CString("memory_max_size"), C.CString("4096")
		defer C.free(unsafe.Pointer(name))
		defer C.free(unsafe.Pointer(megabytes))
		C.Z3_global_param_set(name, megabytes)
	})
	config := C.Z3_mk_config()
	defer C.Z3_del_config(config)
	context := C.Z3_mk_context_rc(config)
	if context == nil {
		return nil
	}
	C.Z3_set_error_handler(context, nil)
	return &engine{context: context, unknowns: map[*term.Term]C.Z3_ast{}}
}

func (e *engine) interrupt() { C.Z3_interrupt(e.context) }

func (e *engine) close() {
	e.release()
	C.Z3_del_context(e.context)
}

// release lets go of everything that the last query made.
func (e *engine) release() {
	for i := len(e.releases) - 1; i >= 0; i-- {
		e.releases[i]()
	}
	for _, ast := range e.held {
		C.Z3_dec_ref(e.context, ast)
	}
	e.releases, e.held = nil, e.held[:0]
	clear(e.unknowns)
}

func (e *engine) mustBeWell() {
	if C.Z3_get_error_code(e.context) != C.Z3_OK {
		panic(failure{})
	}
}

func (e *engine) hold(ast C.Z3_ast) C.Z3_ast {
	e.mustBeWell()
	C.Z3_inc_ref(e.context, ast)
	e.held = append(e.held, ast)
	return ast
}

func (e *engine) later(release func()) { e.releases = append(e.releases, release) }

func (e *engine) text(s string) *C.char {
	chars := C.CString(s)
	e.later(func() { C.free(unsafe.Pointer(chars)) })
	return chars
}

func (e *engine) sort(sort term.Sort) C.Z3_sort {
	switch sort {
	case term.Int:
		return C.Z3_mk_int_sort(e.context)
	case term.Bool:
		return C.Z3_mk_bool_sort(e.context)
	}
	return C.Z3_mk_real_sort(e.context)
}

func (e *engine) Numeral(value rat.Rat, sort term.Sort) expression {
	if n, ok := value.Int64(); ok {
		return e.hold(C.Z3_mk_int64(e.context, C.int64_t(n), e.sort(sort)))
	}
	return e.hold(C.Z3_mk_numeral(e.context, e.text(value.String()), e.sort(sort)))
}

func (e *engine) Unknown(unknown *term.Term) expression {
	symbol := C.Z3_mk_int_symbol(e.context, C.int(len(e.unknowns)))
	e.unknowns[unknown] = e.hold(C.Z3_mk_const(e.context, symbol, e.sort(unknown.Sort)))
	return e.unknowns[unknown]
}

func (e *engine) Share(_ *term.Term, ast expression) expression { return ast }

func (e *engine) Apply(operator encode.Operator, args ...expression) expression {
	c, count, all := e.context, C.uint(len(args)), unsafe.SliceData(args)
	switch operator {
	case encode.Add:
		return e.hold(C.Z3_mk_add(c, count, all))
	case encode.Mul:
		return e.hold(C.Z3_mk_mul(c, count, all))
	case encode.ToReal:
		return e.hold(C.Z3_mk_int2real(c, args[0]))
	case encode.Ite:
		return e.hold(C.Z3_mk_ite(c, args[0], args[1], args[2]))
	case encode.Equal:
		return e.hold(C.Z3_mk_eq(c, args[0], args[1]))
	case encode.Less:
		return e.hold(C.Z3_mk_lt(c, args[0], args[1]))
	case encode.AtMost:
		return e.hold(C.Z3_mk_le(c, args[0], args[1]))
	case encode.Not:
		return e.hold(C.Z3_mk_not(c, args[0]))
	case encode.And:
		return e.hold(C.Z3_mk_and(c, count, all))
	case encode.Or:
		return e.hold(C.Z3_mk_or(c, count, all))
	case encode.Truth:
		return e.hold(C.Z3_mk_true(c))
	case encode.Falsity:
		return e.hold(C.Z3_mk_false(c))
	}
	panic(fmt.Sprintf("z3backend: no operator %q", operator))
}

// A setting is a parameter of a solver or tactic.
type setting struct {
	name   string
	number uint32
	isFlag bool
}

func flag(name string, on bool) setting {
	if on {
		return setting{name, 1, true}
	}
	return setting{name, 0, true}
}

func (e *engine) params(settings ...setting) C.Z3_params {
	params := C.Z3_mk_params(e.context)
	e.mustBeWell()
	C.Z3_params_inc_ref(e.context, params)
	e.later(func() { C.Z3_params_dec_ref(e.context, params) })
	for _, s := range settings {
		name := C.Z3_mk_string_symbol(e.context, e.text(s.name))
		if s.isFlag {
			C.Z3_params_set_bool(e.context, params, name, s.number != 0)
		} else {
			C.Z3_params_set_uint(e.context, params, name, C.uint(s.number))
		}
	}
	return params
}

// limits bounds the effort, and stops Z3 from taking over Ctrl-C while it works.
func (e *engine) limits(effort uint32, more ...setting) C.Z3_params {
	return e.params(append(more, flag("ctrl_c", false), setting{name: "rlimit", number: effort})...)
}

func (e *engine) holdTactic(tactic C.Z3_tactic) C.Z3_tactic {
	e.mustBeWell()
	C.Z3_tactic_inc_ref(e.context, tactic)
	e.later(func() { C.Z3_tactic_dec_ref(e.context, tactic) })
	return tactic
}

func (e *engine) holdVector(vector C.Z3_ast_vector) []expression {
	e.mustBeWell()
	C.Z3_ast_vector_inc_ref(e.context, vector)
	e.later(func() { C.Z3_ast_vector_dec_ref(e.context, vector) })
	items := make([]expression, C.Z3_ast_vector_size(e.context, vector))
	for i := range items {
		items[i] = C.Z3_ast_vector_get(e.context, vector, C.uint(i))
	}
	return items
}

type solver = C.Z3_solver

func (e *engine) solver(steps strategy) solver {
	var chain C.Z3_tactic
	for _, step := range steps {
		tactic := e.holdTactic(C.Z3_mk_tactic(e.context, e.text(step.tactic)))
		if len(step.settings) > 0 {
			tactic = e.holdTactic(C.Z3_tactic_using_params(e.context, tactic, e.params(step.settings...)))
		}
		if chain != nil {
			tactic = e.holdTactic(C.Z3_tactic_and_then(e.context, chain, tactic))
		}
		chain = tactic
	}
	made := C.Z3_mk_solver_from_tactic(e.context, chain)
	e.mustBeWell()
	C.Z3_solver_inc_ref(e.context, made)
	e.later(func() { C.Z3_solver_dec_ref(e.context, made) })
	return made
}

func (e *engine) check(s solver, assertions, assumptions []expression, effort uint32) Status {
	C.Z3_solver_set_params(e.context, s, e.limits(effort, flag("unsat_core", len(assumptions) > 0)))
	e.mustBeWell()
	for _, assertion := range assertions {
		C.Z3_solver_assert(e.context, s, assertion)
		e.mustBeWell()
	}
	return status(C.Z3_solver_check_assumptions(e.context, s, C.uint(len(assumptions)), unsafe.SliceData(assumptions)))
}

func status(result C.Z3_lbool) Status {
	switch result {
	case C.Z3_L_TRUE:
		return Sat
	case C.Z3_L_FALSE:
		return Unsat
	}
	return Unknown
}

func (e *engine) core(s solver) []expression {
	return e.holdVector(C.Z3_solver_get_unsat_core(e.context, s))
}

// model reads the unknowns' values without evaluating or printing anything, both of which can
// take Z3 unbounded time on algebraic numbers. It leaves out those that Z3 did not need.
func (e *engine) model(s solver) map[*term.Term]value {
	model := C.Z3_solver_get_model(e.context, s)
	e.mustBeWell()
	C.Z3_model_inc_ref(e.context, model)
	e.later(func() { C.Z3_model_dec_ref(e.context, model) })
	values := make(map[*term.Term]value, len(e.unknowns))
	for unknown, constant := range e.unknowns {
		declaration := C.Z3_get_app_decl(e.context, C.Z3_to_app(e.context, constant))
		if C.Z3_model_has_interp(e.context, model, declaration) {
			values[unknown] = e.value(unknown.Sort, C.Z3_model_get_const_interp(e.context, model, declaration))
		}
	}
	return values
}

func (e *engine) value(sort term.Sort, ast expression) value {
	const digits = 30
	switch {
	case sort == term.Bool:
		return value{truth: C.Z3_get_bool_value(e.context, ast) == C.Z3_L_TRUE}
	case !bool(C.Z3_is_algebraic_number(e.context, ast)):
		return value{low: e.rational(ast)}
	}
	var root value
	for _, coeff := range e.holdVector(C.Z3_algebraic_get_poly(e.context, ast)) {
		root.polynomial = append(root.polynomial, e.rational(coeff))
	}
	root.low = e.rational(e.hold(C.Z3_get_algebraic_number_lower(e.context, ast, digits)))
	return root
}

func (e *engine) rational(ast expression) rat.Rat {
	digits := C.Z3_get_numeral_string(e.context, ast)
	e.mustBeWell()
	number, ok := new(big.Rat).SetString(C.GoString(digits))
	if !ok {
		panic(failure{})
	}
	return rat.FromBig(number)
}

// lowest solves a linear program without strict inequalities, the only kind that Z3 optimises reliably.
func (e *engine) lowest(assertions []expression, objective expression, effort uint32) (bound infimum) {
	optimizer := C.Z3_mk_optimize(e.context)
	e.mustBeWell()
	C.Z3_optimize_inc_ref(e.context, optimizer)
	e.later(func() { C.Z3_optimize_dec_ref(e.context, optimizer) })
	C.Z3_optimize_set_params(e.context, optimizer, e.limits(effort))
	e.mustBeWell()
	for _, assertion := range assertions {
		C.Z3_optimize_assert(e.context, optimizer, assertion)
	}
	index := C.Z3_optimize_minimize(e.context, optimizer, objective)
	e.mustBeWell()
	if status(C.Z3_optimize_check(e.context, optimizer, 0, nil)) != Sat {
		return infimum{}
	}
	parts := e.holdVector(C.Z3_optimize_get_upper_as_vector(e.context, optimizer, index))
	return infimum{known: true, unbounded: !e.rational(parts[0]).IsZero(), value: e.rational(parts[1])}
}
