package parser

import "textcad/internal/ast"

const (
	maxNesting         = 1000      // brackets, blocks, closures and prefix operators inside each other
	maxChain           = 20_000    // operators and suffixes in a row, which make the tree as high
	maxDigits          = 100_000   // of a literal, written out without an exponent
	maxStatementTokens = 5_000_000 // not counting its blocks
	maxErrors          = 200
	maxRepairs         = 20 // of one statement, which is read again after each

	// maxRuleDepth guards the generated parser's stack. One level of nesting takes up to 7 rules.
	maxRuleDepth = 8 * maxNesting
)

const (
	tooDeepMessage   = "this is nested deeper than the limit of 1,000 levels; name the inner parts with `let`"
	longChainMessage = "this expression is over the limit of 20,000 operations in a row; split it with `let`, or use `sum` on an array"
	tooLongMessage   = "this statement is over the limit of 5 million terms; split it, or use a loop"
)

// depth is how far down the tree the node being built is. Later stages recurse as far.
type depth struct {
	nesting, chain int
}

// descend enters a nested construct, unless that passes the limit. The caller then calls ascend.
func (p *parser) descend(at ast.Loc) bool {
	if p.depth.nesting == maxNesting {
		if line := p.file.Line(int(at.Start)); line != p.tooDeepLine {
			p.tooDeepLine = line
			p.errorf(p.locOf(p.at(p.indexAt(at.Start))), "limit", tooDeepMessage)
		}
		return false
	}
	p.depth.nesting++
	return true
}

func (p *parser) ascend() { p.depth.nesting-- }

// lengthen is descend for a chain of operators or suffixes. The caller then calls shorten.
func (p *parser) lengthen(at ast.Loc, links int) bool {
	if p.depth.chain+links > maxChain {
		p.errorf(at, "limit", longChainMessage)
		return false
	}
	p.depth.chain += links
	return true
}

func (p *parser) shorten(links int) { p.depth.chain -= links }
