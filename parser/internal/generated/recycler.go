// Package generated holds ANTLR's lexer and parser for grammar/TextCAD.g4. Only this file is written by hand.
package generated

import "github.com/antlr4-go/antlr/v4"

// Recycler is the parser's base. It reuses the nodes of the parse tree, which are large and short-lived:
// touching fresh memory for each would take most of a build's parsing time.
type Recycler struct {
	*antlr.BaseParser
	inUse []antlr.ParserRuleContext
	spare [TextCADParserRULE_closureParam + 1][]antlr.ParserRuleContext // by rule; that is the grammar's last
}

// Mark returns a point that Release can go back to.
func (r *Recycler) Mark() int { return len(r.inUse) }

// Release gives up the nodes made since a Mark.
func (r *Recycler) Release(mark int) {
	for _, node := range r.inUse[mark:] {
		rule := node.GetRuleIndex()
		r.spare[rule] = append(r.spare[rule], node)
	}
	r.inUse = r.inUse[:mark]
}

// newNode is what scripts/generate-parser has the rules call in place of new.
func newNode[Node any, Pointer interface {
	*Node
	antlr.ParserRuleContext
}](parser antlr.Parser, rule int) Pointer {
	r := &parser.(*TextCADParser).Recycler
	var node Pointer
	if spare := r.spare[rule]; len(spare) > 0 {
		node, r.spare[rule] = spare[len(spare)-1].(Pointer), spare[:len(spare)-1]
		*node = *new(Node)
	} else {
		node = new(Node)
	}
	r.inUse = append(r.inUse, node)
	return node
}
