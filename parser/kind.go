package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"textcad/internal/ast"
	"textcad/parser/internal/generated"
)

// A kind is a token type of the grammar.
type kind int8

const (
	endOfFile kind = antlr.TokenEOF
	noKind    kind = antlr.TokenInvalidType

	structWord      kind = generated.TextCADParserSTRUCT
	containerWord   kind = generated.TextCADParserCONTAINER
	fnWord          kind = generated.TextCADParserFN
	letWord         kind = generated.TextCADParserLET
	forWord         kind = generated.TextCADParserFOR
	inWord          kind = generated.TextCADParserIN
	withWord        kind = generated.TextCADParserWITH
	ifWord          kind = generated.TextCADParserIF
	elseWord        kind = generated.TextCADParserELSE
	orWord          kind = generated.TextCADParserOR
	andWord         kind = generated.TextCADParserAND
	returnWord      kind = generated.TextCADParserRETURN
	trueWord        kind = generated.TextCADParserTRUE
	falseWord       kind = generated.TextCADParserFALSE
	objectWord      kind = generated.TextCADParserOBJECT
	importWord      kind = generated.TextCADParserIMPORT
	offsetWord      kind = generated.TextCADParserOFFSET
	invariantWord   kind = generated.TextCADParserINVARIANT
	notWord         kind = generated.TextCADParserNOT
	openFields      kind = generated.TextCADParserFIELDS
	dotDot          kind = generated.TextCADParserRANGE
	stringLiteral   kind = generated.TextCADParserSTRING
	unitName        kind = generated.TextCADParserUNIT
	openParen       kind = generated.TextCADParserOPEN_PAREN
	closeParen      kind = generated.TextCADParserCLOSE_PAREN
	openBracket     kind = generated.TextCADParserOPEN_BRACKET
	closeBracket    kind = generated.TextCADParserCLOSE_BRACKET
	openBrace       kind = generated.TextCADParserOPEN_BRACE
	closeBrace      kind = generated.TextCADParserCLOSE_BRACE
	comma           kind = generated.TextCADParserCOMMA
	lastComma       kind = generated.TextCADParserLAST_COMMA
	semicolon       kind = generated.TextCADParserSEMICOLON
	colon           kind = generated.TextCADParserCOLON
	dot             kind = generated.TextCADParserDOT
	arrow           kind = generated.TextCADParserARROW
	bar             kind = generated.TextCADParserBAR
	assign          kind = generated.TextCADParserASSIGN
	equal           kind = generated.TextCADParserEQUAL
	notEqual        kind = generated.TextCADParserNOT_EQUAL
	less            kind = generated.TextCADParserLESS
	lessEqual       kind = generated.TextCADParserLESS_EQUAL
	greater         kind = generated.TextCADParserGREATER
	greaterEqual    kind = generated.TextCADParserGREATER_EQUAL
	bang            kind = generated.TextCADParserBANG
	ampersand       kind = generated.TextCADParserAMPERSAND
	plus            kind = generated.TextCADParserPLUS
	minus           kind = generated.TextCADParserMINUS
	times           kind = generated.TextCADParserTIMES
	divide          kind = generated.TextCADParserDIVIDE
	percent         kind = generated.TextCADParserPERCENT
	caret           kind = generated.TextCADParserCARET
	superscript     kind = generated.TextCADParserSUPERSCRIPT
	degree          kind = generated.TextCADParserDEGREE
	number          kind = generated.TextCADParserNUMBER
	imperial        kind = generated.TextCADParserIMPERIAL
	name            kind = generated.TextCADParserNAME
	lineComment     kind = generated.TextCADParserLINE_COMMENT
	blockComment    kind = generated.TextCADParserBLOCK_COMMENT
	space           kind = generated.TextCADParserSPACE
	openComment     kind = generated.TextCADParserOPEN_COMMENT
	openString      kind = generated.TextCADParserOPEN_STRING
	foreignComment  kind = generated.TextCADParserFOREIGN_COMMENT
	foreignOperator kind = generated.TextCADParserFOREIGN_OPERATOR
	stray           kind = generated.TextCADParserSTRAY
)

// isReserved reports whether k is a word that can never be a name.
func (k kind) isReserved() bool { return structWord <= k && k <= falseWord }

func (k kind) opensBrace() bool { return k == openBrace || k == openFields }

func (k kind) isNumeric() bool { return k == number || k == imperial }

// takesUnit reports whether a unit may follow k.
func (k kind) takesUnit() bool {
	return k == name || k == number || k == closeParen || k == closeBracket || k == superscript
}

func (k kind) endsOperand() bool {
	switch k {
	case imperial, stringLiteral, trueWord, falseWord, unitName, closeBrace:
		return true
	}
	return k.takesUnit()
}

// startsOperand leaves out the symbols that can also continue an expression.
func (k kind) startsOperand() bool {
	switch k {
	case name, number, imperial, stringLiteral, trueWord, falseWord, openParen, bang, notWord, ifWord:
		return true
	}
	return false
}

// startsCompound reports whether a statement that starts with k ends at a closing brace.
func (k kind) startsCompound() bool {
	switch k {
	case structWord, fnWord, objectWord, forWord, withWord, ifWord, openBrace:
		return true
	}
	return false
}

// onlyStartsStatement reports whether k can stand nowhere else.
func (k kind) onlyStartsStatement() bool {
	switch k {
	case structWord, fnWord, objectWord, forWord, withWord, letWord, returnWord, importWord, offsetWord, invariantWord:
		return true
	}
	return false
}

func (k kind) class() ast.TokenClass {
	switch {
	case k == name:
		return ast.NameToken
	case k.isReserved() || k.onlyStartsStatement() || k == notWord:
		return ast.KeywordToken
	case k.isNumeric():
		return ast.NumberToken
	case k == unitName:
		return ast.UnitToken
	case k == stringLiteral || k == openString:
		return ast.StringToken
	}
	return ast.SymbolToken
}
