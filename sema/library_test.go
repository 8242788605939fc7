package sema

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/ir"
	"textcad/stdlib"
)

// A program checks only as much of the library as it uses, so this checks the rest.
func TestLibraryChecks(t *testing.T) {
	c := newChecker(t.Context(), Options{})
	var functions []*funcDecl
	for _, name := range stdlib.Names(stdlib.Structs) {
		c.loadLibrary(name)
		c.library.structs[name].check(c)
		for _, methods := range c.library.structs[name].methods {
			functions = append(functions, methods...)
		}
	}
	for _, name := range stdlib.Names(stdlib.Functions) {
		c.loadLibrary(name)
		functions = append(functions, c.library.functions[name]...)
	}
	for _, name := range stdlib.Names(stdlib.Constants) {
		c.checkLet(c.variableIn(c.library, name))
	}
	require.Greater(t, len(functions), 100)
	for _, f := range functions {
		assert.Empty(t, c.placeholder(f).failure, f.signature())
		if f.owner == nil { // what is generic, with lengths
			params, bound := c.paramTypes(f, nil, make([]ir.Expr, len(f.params())), nil)
			assert.Empty(t, c.instantiate(f, nil, params, bound, nil).failure, f.signature())
		}
	}
	assert.Empty(t, c.diagnostics)
}
