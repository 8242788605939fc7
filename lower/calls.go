package lower

import (
	"cmp"
	"slices"

	"textcad/internal/ast"
	"textcad/internal/ir"
)

// A sharedKey finds an entity that a function has already given to this statement.
type sharedKey struct {
	key       uint64
	statement *ir.Head
	guard     *guard
	capture   *capture
}

func (l *lowerer) arguments(call *ir.Call) []value {
	args := make([]value, len(call.Args))
	for i, arg := range call.Args {
		if arg != nil {
			args[i] = l.eval(arg)
		}
	}
	return args
}

func (l *lowerer) callFunction(call *ir.Call) value {
	function := call.Function
	if function.Body == nil && (function.Name == "near" || function.Name == "assert" || function.Name == "prove") {
		l.observe(call)
		return nil
	}
	args := l.arguments(call)
	switch {
	case function.Body == nil:
		return l.callBuiltin(call, args)
	case function.Shared:
		return l.callShared(call, args)
	}
	return l.invoke(call, function, args, l.nextKey())
}

// callShared calls a function that returns a reference on each entity that an argument may
// turn out to be, so that `posts[i].top()` is the top of one of the posts.
func (l *lowerer) callShared(call *ir.Call, args []value) value {
	for i, arg := range args {
		if r, ok := arg.(*record); ok && r.choice != nil {
			on := func(chosen *record) func() value {
				return func() value { return l.callShared(call, slices.Replace(slices.Clone(args), i, i+1, value(chosen))) }
			}
			return l.branch(call, r.choice.condition, on(r.choice.yes), on(r.choice.no))
		}
	}
	return l.invokeShared(call, call.Function, args)
}

func (l *lowerer) callBuiltin(call *ir.Call, args []value) value {
	function := call.Function
	implementation := shapeBuiltin(function)
	if implementation == nil {
		implementation = builtinNamed(function.Name)
	}
	if implementation == nil {
		l.fail(call, "internal", "the built-in `%s` is missing", function.Name)
	}
	if slices.Contains(args, nil) {
		saved := l.site
		l.enterFunction(call, function, args, l.nextKey())
		l.site = saved
		l.callDepth--
	}
	outer := l.call
	if !call.File.Library {
		l.call, l.at = call.Loc, call.Loc
	}
	result := implementation(l, call, args)
	l.call = outer
	return result
}

// enterFunction makes a function's frame the present one, and fills in the default arguments.
func (l *lowerer) enterFunction(at ast.Node, function *ir.Function, args []value, key uint64) {
	if l.callDepth++; l.callDepth > maxCallDepth {
		l.exceed(at, "calls are nested more deeply than the limit of 1,000; a recursion must end by a condition on constants")
	}
	if !function.Library {
		if l.calls++; l.calls > maxCount {
			l.exceed(at, "the program is over the limit of 5 million calls")
		}
	}
	if span := at.Span(); span.File != nil && !span.File.Library {
		l.call = ast.Loc{File: span.File, Start: int32(span.Start), End: int32(span.End)}
	}
	f := &frame{parent: l.top, scope: function.Scope, slots: make([]slot, function.Scope.Size), key: key}
	l.guard, l.exits, l.applied = l.reached(), nil, nil
	l.frame, l.key, l.made = f, key, 0
	for i, param := range function.Params {
		if args[i] == nil && param.Default != nil {
			args[i] = l.eval(param.Default)
		}
		f.set(param.Binding, args[i])
	}
	for i, param := range function.Params {
		if param.Type.Kind == ir.Array {
			l.conform(at, function, args[i], param.Type)
		}
	}
}

// conform gives N its value from an argument of type [T; N], or checks the argument's length.
func (l *lowerer) conform(at ast.Node, function *ir.Function, v value, t *ir.Type) {
	if t.Kind != ir.Array {
		return
	}
	a, _ := v.(*array)
	if a == nil {
		a = &array{}
	}
	if name, ok := t.Extent.(*ir.Name); ok && slices.Contains(function.Lengths, name.Binding) && l.frame.slots[name.Binding.Slot].state != done {
		l.frame.set(name.Binding, scalar{l.terms.Int(int64(len(a.elems)))})
	} else if v != nil {
		l.checkLength(at, a, t)
	}
	if t.Elem.Kind == ir.Array {
		if len(a.elems) == 0 {
			l.conform(at, function, nil, t.Elem)
		}
		for _, elem := range a.elems {
			l.conform(at, function, elem, t.Elem)
		}
	}
}

func (l *lowerer) invoke(at ast.Node, function *ir.Function, args []value, key uint64) value {
	saved := l.site
	l.enterFunction(at, function, args, key)
	result := l.evalBody(function.Body, function.Returns)
	l.site = saved
	l.callDepth--
	return result
}

// invokeShared calls a function that gives the same entity for the same arguments. It is
// expanded again for each statement, so that each carries the constraints that it relies on,
// but its keys depend on the arguments alone, and so it meets the same unknowns.
func (l *lowerer) invokeShared(at ast.Node, function *ir.Function, args []value) value {
	key := function.Key
	for _, arg := range args {
		key = ir.Mix(key, l.identity(arg))
	}
	memo := sharedKey{key, l.statement, l.reached(), l.capture}
	result, known := l.shared[memo]
	if !known {
		owner := l.owner
		l.owner = nil
		result = l.invoke(at, function, args, key)
		l.owner = owner
		put(&l.shared, memo, result)
	}
	return result
}

// identity is a value's key, except that equal constants are one argument.
func (l *lowerer) identity(v value) uint64 {
	switch v := v.(type) {
	case nil:
		return 0
	case scalar:
		return cmp.Or(l.constant(v.Term), v.Term).Hash
	case *record:
		if v.of.Is("Point") && v.path == "" {
			return ir.Mix(v.fields[0].key(), v.fields[1].key())
		}
	}
	return v.key()
}
