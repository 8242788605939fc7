package sema

import (
	"fmt"
	"path"
	"strconv"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/source"
	"textcad/parser"
)

// SettingsFile is the name under which messages show a setting.
const SettingsFile = "--set"

// A parsedSetting is a setting as the constraint that it resembles, so that messages can quote it.
type parsedSetting struct {
	*ast.Assign
	label string // of the block that its name is in, such as "with@14/"
	scope *scope
}

func (c *checker) parseSettings() []parsedSetting {
	var parsed []parsedSetting
	for _, setting := range c.options.Settings {
		name, value := strings.TrimSpace(setting.Name), strings.TrimSpace(setting.Value)
		label := name[:strings.LastIndex(name, "/")+1]
		name = name[len(label):]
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
		root := rootName(node.Left).Name
		s := c.scopeLabelled(label, root)
		if s == nil {
			c.fail(node.Left, "setting", "in --set %s%s: no block `%s` declares `%s`; spell the path as the results do", label, name, label, root)
			continue
		}
		if inner := c.letOfObject(name); label == "" && inner != "" {
			c.fail(node.Left, "setting", "in --set %s: this is declared inside an object; write `--set %s=...`", name, inner)
			continue
		}
		if v := s.vars[root]; v != nil {
			c.set[v] = true
		}
		parsed = append(parsed, parsedSetting{node, label, s})
	}
	return parsed
}

// letOfObject returns the path of an object's let that is named as `toe` or `base.toe`, or "".
func (c *checker) letOfObject(given string) string {
	name := given[strings.LastIndex(given, ".")+1:]
	if c.top.vars[strings.Split(given, ".")[0]] != nil {
		return ""
	}
	for _, v := range c.variables {
		if s := v.scope; s.objectBody && s.object.parent != nil && s.vars[name] == v && strings.HasSuffix("."+s.object.path()+"."+name, "."+given) {
			return s.object.path() + "/" + name
		}
	}
	return ""
}

// scopeLabelled finds the block that declares a name by the last part of its label: its line,
// or the name of its object. Lower checks the rest.
func (c *checker) scopeLabelled(label, name string) *scope {
	if label == "" {
		return c.top
	}
	last := path.Base(label)
	if strings.HasSuffix(last, "]") {
		last = last[:max(strings.LastIndex(last, "["), 0)]
	}
	_, place, inBlock := strings.Cut(last, "@")
	line, _ := strconv.Atoi(strings.Split(place, ":")[0])
	var found *variable
	for _, v := range c.variables {
		s := v.scope
		if v.let == nil || s.vars[name] != v || s.inFunction || s == c.top || s.library {
			continue
		}
		matches := s.objectBody && strings.HasSuffix("."+last, "."+s.object.node.Name)
		if inBlock {
			matches = !s.objectBody && v.name.File == c.program.Files[0].File && v.name.File.Line(int(v.name.Start)) >= line
		}
		if matches && (found == nil || v.name.Start < found.name.Start) {
			found = v
		}
	}
	if found == nil {
		return nil
	}
	return found.scope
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

func (c *checker) checkSettings(parsed []parsedSetting) {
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

func (c *checker) checkSetting(node parsedSetting) {
	setting := &ir.Setting{Head: ir.Head{Loc: node.Loc, ID: c.nextID(), Key: textKey(node.Left)}}
	e := c.envOf(c.top, &setting.Head)
	inside := c.envOf(node.scope, nil)
	setting.Place = inside.value(node.Left, nil)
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
	if setting.Path, ok = inside.pathText(setting.Place); !ok || leaf(t).Kind == ir.Object {
		e.fail(node.Left, "setting", "only a name of the program, its fields and elements, or an object's attribute can be set")
		return
	}
	if node.label != "" {
		setting.Path, setting.Place = node.label+setting.Path, nil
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
		return x.Binding.Name, x.Binding.Scope == e.scope.frame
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
