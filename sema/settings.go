package sema

import (
	"fmt"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/source"
	"textcad/parser"
)

// SettingsFile is the name under which messages show a setting.
const SettingsFile = "--set"

// A setting is parsed as the constraint that it resembles, so that messages can quote it.
func (c *checker) parseSettings() []*ast.Assign {
	var parsed []*ast.Assign
	for _, setting := range c.options.Settings {
		name, value := strings.TrimSpace(setting.Name), strings.TrimSpace(setting.Value)
		file := &source.File{Name: SettingsFile, Text: fmt.Sprintf("%s = %s;", name, strings.TrimSuffix(value, ";"))}
		tree, diagnostics := parser.Parse(file)
		for _, d := range diagnostics {
			d.Message = fmt.Sprintf("in --set %s: %s", name, d.Message)
			c.add(d)
		}
		if len(diagnostics) > 0 {
			continue
		}
		var node *ast.Assign
		if len(tree.Stmts) == 1 {
			node, _ = tree.Stmts[0].(*ast.Assign)
		}
		if node == nil || rootName(node.Left) == nil {
			c.fail(tree, "setting", "--set needs a path and one value, as in `--set width=20mm`")
			continue
		}
		if v := c.top.vars[rootName(node.Left).Name]; v != nil {
			c.set[v] = true
		}
		parsed = append(parsed, node)
	}
	return parsed
}

func rootName(path ast.Expr) *ast.Ident {
	switch node := path.(type) {
	case *ast.Ident:
		return node
	case *ast.Field:
		return rootName(node.X)
	case *ast.Index:
		return rootName(node.X)
	}
	return nil
}

func (c *checker) checkSettings(parsed []*ast.Assign) {
	for _, node := range parsed {
		before := len(c.diagnostics)
		c.checkSetting(node)
		for i := before; i < len(c.diagnostics); i++ {
			if d := &c.diagnostics[i]; d.Span.File == node.File {
				d.Message = fmt.Sprintf("in --set %s: %s", node.Left.Span().Text(), strings.TrimSuffix(d.Message, "; declare it with `let`"))
			}
		}
	}
}

func (c *checker) checkSetting(node *ast.Assign) {
	setting := &ir.Setting{Head: ir.Head{Loc: node.Loc, ID: c.nextID(), Key: textKey(node.Left)}}
	e := c.envOf(c.top, &setting.Head)
	setting.Place = e.value(node.Left, nil)
	t := setting.Place.Type()
	value := e.value(node.Right, t)
	if _, isAttribute := setting.Place.(*ir.Attr); isAttribute && t == ir.LengthType && bare(value) {
		setting.Value = e.coerce(value, t, false)
	} else {
		setting.Value = e.convert(value, t)
	}
	if t.Kind == ir.Unknown {
		return
	}
	var ok bool
	if setting.Path, ok = e.pathText(setting.Place); !ok || leaf(t).Kind == ir.Object {
		e.fail(node.Left, "setting", "only a name of the program, its fields and elements, or an object's attribute can be set")
		return
	}
	tree := c.program.Tree
	for i, earlier := range tree.Settings {
		if earlier.Path == setting.Path {
			tree.Settings[i] = setting
			return
		}
	}
	tree.Settings = append(tree.Settings, setting)
}

// pathText spells a path as the results do.
func (e *env) pathText(x ir.Expr) (string, bool) {
	after := func(x ir.Expr, step string) (string, bool) {
		path, ok := e.pathText(x)
		return strings.TrimPrefix(path+step, "."), ok
	}
	switch x := x.(type) {
	case *ir.Name:
		return x.Binding.Name, x.Binding.Scope == e.top.frame
	case *ir.Enclosing:
		return "", true
	case *ir.Select:
		return after(x.X, "."+x.X.Type().Struct.Fields[x.Field].Name)
	case *ir.Member:
		return after(x.Owner, "."+x.Owner.Type().Struct.Container+"."+x.Name)
	case *ir.Child:
		return after(x.Parent, "."+x.Node.Name)
	case *ir.Attr:
		return after(x.X, "."+x.Attribute.String())
	case *ir.Index:
		if i, ok := e.foldInt(x.Index); ok {
			return after(x.X, fmt.Sprintf("[%d]", i))
		}
	}
	return "", false
}
