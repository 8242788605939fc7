// Code generated from grammar/TextCAD.g4 by scripts/generate-parser. DO NOT EDIT.

package generated // TextCAD
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type TextCADParser struct {
	Recycler
}

var TextCADParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func textcadParserInit() {
	staticData := &TextCADParserStaticData
	staticData.LiteralNames = []string{
		"", "'struct'", "'container'", "'fn'", "'let'", "'for'", "'in'", "'with'",
		"'if'", "'else'", "'or'", "'and'", "'return'", "'true'", "'false'",
		"'('", "')'", "'['", "']'", "'{'", "'}'", "','", "';'", "':'", "'.'",
		"'..'", "'->'", "'|'", "'='", "'=='", "'<'", "'>'", "'!'", "'&'", "'+'",
		"'%'", "'^'",
	}
	staticData.SymbolicNames = []string{
		"", "STRUCT", "CONTAINER", "FN", "LET", "FOR", "IN", "WITH", "IF", "ELSE",
		"OR", "AND", "RETURN", "TRUE", "FALSE", "OPEN_PAREN", "CLOSE_PAREN",
		"OPEN_BRACKET", "CLOSE_BRACKET", "OPEN_BRACE", "CLOSE_BRACE", "COMMA",
		"SEMICOLON", "COLON", "DOT", "RANGE", "ARROW", "BAR", "ASSIGN", "EQUAL",
		"LESS", "GREATER", "BANG", "AMPERSAND", "PLUS", "PERCENT", "CARET",
		"MINUS", "TIMES", "DIVIDE", "NOT_EQUAL", "LESS_EQUAL", "GREATER_EQUAL",
		"SUPERSCRIPT", "DEGREE", "NUMBER", "IMPERIAL", "STRING", "NAME", "LINE_COMMENT",
		"BLOCK_COMMENT", "SPACE", "OPEN_COMMENT", "OPEN_STRING", "FOREIGN_COMMENT",
		"FOREIGN_OPERATOR", "STRAY", "OBJECT", "IMPORT", "OFFSET", "INVARIANT",
		"NOT", "UNIT", "FIELDS", "LAST_COMMA",
	}
	staticData.RuleNames = []string{
		"program", "block", "statements", "run", "compound", "simple", "letDecl",
		"constraint", "attribute", "objectDecl", "forLoop", "withBlock", "structDecl",
		"members", "fieldDecl", "functionDecl", "parameter", "typeParams", "typeRef",
		"loneExpression", "expression", "operation", "operand", "braced", "atom",
		"suffix", "arguments", "argument", "fieldInits", "fieldInit", "conditional",
		"closure", "closureParam",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 64, 447, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2,
		1, 2, 5, 2, 77, 8, 2, 10, 2, 12, 2, 80, 9, 2, 1, 3, 5, 3, 83, 8, 3, 10,
		3, 12, 3, 86, 9, 3, 1, 3, 3, 3, 89, 8, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4,
		1, 4, 1, 4, 3, 4, 98, 8, 4, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 104, 8, 5, 1,
		5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 115, 8, 5, 1,
		6, 1, 6, 3, 6, 119, 8, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 5,
		6, 128, 8, 6, 10, 6, 12, 6, 131, 9, 6, 1, 6, 1, 6, 3, 6, 135, 8, 6, 1,
		6, 1, 6, 3, 6, 139, 8, 6, 1, 7, 1, 7, 5, 7, 143, 8, 7, 10, 7, 12, 7, 146,
		9, 7, 1, 7, 1, 7, 3, 7, 150, 8, 7, 1, 8, 1, 8, 1, 8, 3, 8, 155, 8, 8, 1,
		9, 1, 9, 1, 9, 1, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 11, 1,
		11, 1, 11, 1, 11, 1, 12, 1, 12, 1, 12, 3, 12, 174, 8, 12, 1, 12, 1, 12,
		1, 12, 1, 12, 5, 12, 180, 8, 12, 10, 12, 12, 12, 183, 9, 12, 1, 12, 1,
		12, 1, 13, 5, 13, 188, 8, 13, 10, 13, 12, 13, 191, 9, 13, 1, 13, 1, 13,
		5, 13, 195, 8, 13, 10, 13, 12, 13, 198, 9, 13, 3, 13, 200, 8, 13, 1, 14,
		1, 14, 1, 14, 1, 14, 1, 14, 3, 14, 207, 8, 14, 1, 15, 1, 15, 1, 15, 3,
		15, 212, 8, 15, 1, 15, 1, 15, 1, 15, 1, 15, 5, 15, 218, 8, 15, 10, 15,
		12, 15, 221, 9, 15, 1, 15, 3, 15, 224, 8, 15, 3, 15, 226, 8, 15, 1, 15,
		1, 15, 1, 15, 3, 15, 231, 8, 15, 1, 15, 1, 15, 3, 15, 235, 8, 15, 1, 16,
		1, 16, 1, 16, 1, 16, 1, 16, 3, 16, 242, 8, 16, 1, 17, 1, 17, 1, 17, 1,
		17, 5, 17, 248, 8, 17, 10, 17, 12, 17, 251, 9, 17, 1, 17, 1, 17, 1, 18,
		1, 18, 1, 18, 1, 18, 1, 18, 5, 18, 260, 8, 18, 10, 18, 12, 18, 263, 9,
		18, 1, 18, 1, 18, 3, 18, 267, 8, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18,
		1, 18, 1, 18, 1, 18, 3, 18, 277, 8, 18, 1, 19, 1, 19, 1, 19, 1, 20, 1,
		20, 1, 20, 3, 20, 285, 8, 20, 1, 20, 5, 20, 288, 8, 20, 10, 20, 12, 20,
		291, 9, 20, 3, 20, 293, 8, 20, 1, 21, 1, 21, 1, 21, 3, 21, 298, 8, 21,
		1, 22, 1, 22, 1, 22, 3, 22, 303, 8, 22, 1, 22, 1, 22, 5, 22, 307, 8, 22,
		10, 22, 12, 22, 310, 9, 22, 1, 22, 3, 22, 313, 8, 22, 3, 22, 315, 8, 22,
		1, 23, 1, 23, 3, 23, 319, 8, 23, 1, 23, 5, 23, 322, 8, 23, 10, 23, 12,
		23, 325, 9, 23, 1, 24, 1, 24, 3, 24, 329, 8, 24, 1, 24, 3, 24, 332, 8,
		24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24,
		5, 24, 344, 8, 24, 10, 24, 12, 24, 347, 9, 24, 1, 24, 3, 24, 350, 8, 24,
		3, 24, 352, 8, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 3, 24, 360,
		8, 24, 1, 25, 1, 25, 1, 25, 3, 25, 365, 8, 25, 1, 25, 1, 25, 1, 25, 1,
		25, 1, 25, 3, 25, 372, 8, 25, 1, 26, 1, 26, 1, 26, 1, 26, 5, 26, 378, 8,
		26, 10, 26, 12, 26, 381, 9, 26, 1, 26, 3, 26, 384, 8, 26, 3, 26, 386, 8,
		26, 1, 26, 1, 26, 1, 27, 1, 27, 1, 27, 3, 27, 393, 8, 27, 1, 28, 1, 28,
		1, 28, 1, 28, 5, 28, 399, 8, 28, 10, 28, 12, 28, 402, 9, 28, 1, 28, 3,
		28, 405, 8, 28, 3, 28, 407, 8, 28, 1, 28, 1, 28, 1, 29, 1, 29, 1, 29, 1,
		29, 1, 29, 1, 29, 1, 29, 3, 29, 418, 8, 29, 1, 30, 1, 30, 1, 30, 1, 30,
		1, 30, 1, 30, 3, 30, 426, 8, 30, 3, 30, 428, 8, 30, 1, 31, 1, 31, 1, 31,
		1, 31, 5, 31, 434, 8, 31, 10, 31, 12, 31, 437, 9, 31, 1, 31, 1, 31, 1,
		31, 1, 32, 1, 32, 1, 32, 3, 32, 445, 8, 32, 1, 32, 0, 0, 33, 0, 2, 4, 6,
		8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42,
		44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64, 0, 3, 2, 0, 21, 21, 64, 64,
		4, 0, 10, 11, 25, 25, 29, 31, 33, 42, 3, 0, 32, 33, 37, 38, 61, 61, 493,
		0, 66, 1, 0, 0, 0, 2, 69, 1, 0, 0, 0, 4, 73, 1, 0, 0, 0, 6, 84, 1, 0, 0,
		0, 8, 97, 1, 0, 0, 0, 10, 114, 1, 0, 0, 0, 12, 116, 1, 0, 0, 0, 14, 140,
		1, 0, 0, 0, 16, 151, 1, 0, 0, 0, 18, 156, 1, 0, 0, 0, 20, 160, 1, 0, 0,
		0, 22, 166, 1, 0, 0, 0, 24, 170, 1, 0, 0, 0, 26, 189, 1, 0, 0, 0, 28, 206,
		1, 0, 0, 0, 30, 208, 1, 0, 0, 0, 32, 236, 1, 0, 0, 0, 34, 243, 1, 0, 0,
		0, 36, 276, 1, 0, 0, 0, 38, 278, 1, 0, 0, 0, 40, 292, 1, 0, 0, 0, 42, 294,
		1, 0, 0, 0, 44, 314, 1, 0, 0, 0, 46, 318, 1, 0, 0, 0, 48, 359, 1, 0, 0,
		0, 50, 371, 1, 0, 0, 0, 52, 373, 1, 0, 0, 0, 54, 389, 1, 0, 0, 0, 56, 394,
		1, 0, 0, 0, 58, 410, 1, 0, 0, 0, 60, 419, 1, 0, 0, 0, 62, 429, 1, 0, 0,
		0, 64, 441, 1, 0, 0, 0, 66, 67, 3, 4, 2, 0, 67, 68, 5, 0, 0, 1, 68, 1,
		1, 0, 0, 0, 69, 70, 5, 19, 0, 0, 70, 71, 3, 4, 2, 0, 71, 72, 5, 20, 0,
		0, 72, 3, 1, 0, 0, 0, 73, 78, 3, 6, 3, 0, 74, 75, 5, 22, 0, 0, 75, 77,
		3, 6, 3, 0, 76, 74, 1, 0, 0, 0, 77, 80, 1, 0, 0, 0, 78, 76, 1, 0, 0, 0,
		78, 79, 1, 0, 0, 0, 79, 5, 1, 0, 0, 0, 80, 78, 1, 0, 0, 0, 81, 83, 3, 8,
		4, 0, 82, 81, 1, 0, 0, 0, 83, 86, 1, 0, 0, 0, 84, 82, 1, 0, 0, 0, 84, 85,
		1, 0, 0, 0, 85, 88, 1, 0, 0, 0, 86, 84, 1, 0, 0, 0, 87, 89, 3, 10, 5, 0,
		88, 87, 1, 0, 0, 0, 88, 89, 1, 0, 0, 0, 89, 7, 1, 0, 0, 0, 90, 98, 3, 24,
		12, 0, 91, 98, 3, 30, 15, 0, 92, 98, 3, 18, 9, 0, 93, 98, 3, 20, 10, 0,
		94, 98, 3, 22, 11, 0, 95, 98, 3, 60, 30, 0, 96, 98, 3, 2, 1, 0, 97, 90,
		1, 0, 0, 0, 97, 91, 1, 0, 0, 0, 97, 92, 1, 0, 0, 0, 97, 93, 1, 0, 0, 0,
		97, 94, 1, 0, 0, 0, 97, 95, 1, 0, 0, 0, 97, 96, 1, 0, 0, 0, 98, 9, 1, 0,
		0, 0, 99, 115, 3, 12, 6, 0, 100, 115, 3, 14, 7, 0, 101, 103, 5, 12, 0,
		0, 102, 104, 3, 40, 20, 0, 103, 102, 1, 0, 0, 0, 103, 104, 1, 0, 0, 0,
		104, 115, 1, 0, 0, 0, 105, 106, 5, 58, 0, 0, 106, 115, 5, 47, 0, 0, 107,
		108, 5, 59, 0, 0, 108, 109, 3, 16, 8, 0, 109, 110, 5, 28, 0, 0, 110, 111,
		3, 40, 20, 0, 111, 115, 1, 0, 0, 0, 112, 113, 5, 60, 0, 0, 113, 115, 3,
		16, 8, 0, 114, 99, 1, 0, 0, 0, 114, 100, 1, 0, 0, 0, 114, 101, 1, 0, 0,
		0, 114, 105, 1, 0, 0, 0, 114, 107, 1, 0, 0, 0, 114, 112, 1, 0, 0, 0, 115,
		11, 1, 0, 0, 0, 116, 118, 5, 4, 0, 0, 117, 119, 5, 24, 0, 0, 118, 117,
		1, 0, 0, 0, 118, 119, 1, 0, 0, 0, 119, 120, 1, 0, 0, 0, 120, 129, 5, 48,
		0, 0, 121, 122, 5, 24, 0, 0, 122, 128, 5, 48, 0, 0, 123, 124, 5, 17, 0,
		0, 124, 125, 3, 40, 20, 0, 125, 126, 5, 18, 0, 0, 126, 128, 1, 0, 0, 0,
		127, 121, 1, 0, 0, 0, 127, 123, 1, 0, 0, 0, 128, 131, 1, 0, 0, 0, 129,
		127, 1, 0, 0, 0, 129, 130, 1, 0, 0, 0, 130, 134, 1, 0, 0, 0, 131, 129,
		1, 0, 0, 0, 132, 133, 5, 23, 0, 0, 133, 135, 3, 36, 18, 0, 134, 132, 1,
		0, 0, 0, 134, 135, 1, 0, 0, 0, 135, 138, 1, 0, 0, 0, 136, 137, 5, 28, 0,
		0, 137, 139, 3, 40, 20, 0, 138, 136, 1, 0, 0, 0, 138, 139, 1, 0, 0, 0,
		139, 13, 1, 0, 0, 0, 140, 144, 3, 44, 22, 0, 141, 143, 3, 42, 21, 0, 142,
		141, 1, 0, 0, 0, 143, 146, 1, 0, 0, 0, 144, 142, 1, 0, 0, 0, 144, 145,
		1, 0, 0, 0, 145, 149, 1, 0, 0, 0, 146, 144, 1, 0, 0, 0, 147, 148, 5, 28,
		0, 0, 148, 150, 3, 40, 20, 0, 149, 147, 1, 0, 0, 0, 149, 150, 1, 0, 0,
		0, 150, 15, 1, 0, 0, 0, 151, 154, 5, 48, 0, 0, 152, 153, 5, 24, 0, 0, 153,
		155, 5, 48, 0, 0, 154, 152, 1, 0, 0, 0, 154, 155, 1, 0, 0, 0, 155, 17,
		1, 0, 0, 0, 156, 157, 5, 57, 0, 0, 157, 158, 5, 48, 0, 0, 158, 159, 3,
		2, 1, 0, 159, 19, 1, 0, 0, 0, 160, 161, 5, 5, 0, 0, 161, 162, 5, 48, 0,
		0, 162, 163, 5, 6, 0, 0, 163, 164, 3, 40, 20, 0, 164, 165, 3, 2, 1, 0,
		165, 21, 1, 0, 0, 0, 166, 167, 5, 7, 0, 0, 167, 168, 3, 40, 20, 0, 168,
		169, 3, 2, 1, 0, 169, 23, 1, 0, 0, 0, 170, 171, 5, 1, 0, 0, 171, 173, 5,
		48, 0, 0, 172, 174, 3, 34, 17, 0, 173, 172, 1, 0, 0, 0, 173, 174, 1, 0,
		0, 0, 174, 175, 1, 0, 0, 0, 175, 176, 5, 19, 0, 0, 176, 181, 3, 26, 13,
		0, 177, 178, 7, 0, 0, 0, 178, 180, 3, 26, 13, 0, 179, 177, 1, 0, 0, 0,
		180, 183, 1, 0, 0, 0, 181, 179, 1, 0, 0, 0, 181, 182, 1, 0, 0, 0, 182,
		184, 1, 0, 0, 0, 183, 181, 1, 0, 0, 0, 184, 185, 5, 20, 0, 0, 185, 25,
		1, 0, 0, 0, 186, 188, 3, 30, 15, 0, 187, 186, 1, 0, 0, 0, 188, 191, 1,
		0, 0, 0, 189, 187, 1, 0, 0, 0, 189, 190, 1, 0, 0, 0, 190, 199, 1, 0, 0,
		0, 191, 189, 1, 0, 0, 0, 192, 196, 3, 28, 14, 0, 193, 195, 3, 30, 15, 0,
		194, 193, 1, 0, 0, 0, 195, 198, 1, 0, 0, 0, 196, 194, 1, 0, 0, 0, 196,
		197, 1, 0, 0, 0, 197, 200, 1, 0, 0, 0, 198, 196, 1, 0, 0, 0, 199, 192,
		1, 0, 0, 0, 199, 200, 1, 0, 0, 0, 200, 27, 1, 0, 0, 0, 201, 202, 5, 2,
		0, 0, 202, 207, 5, 48, 0, 0, 203, 204, 5, 48, 0, 0, 204, 205, 5, 23, 0,
		0, 205, 207, 3, 36, 18, 0, 206, 201, 1, 0, 0, 0, 206, 203, 1, 0, 0, 0,
		207, 29, 1, 0, 0, 0, 208, 209, 5, 3, 0, 0, 209, 211, 5, 48, 0, 0, 210,
		212, 3, 34, 17, 0, 211, 210, 1, 0, 0, 0, 211, 212, 1, 0, 0, 0, 212, 213,
		1, 0, 0, 0, 213, 225, 5, 15, 0, 0, 214, 219, 3, 32, 16, 0, 215, 216, 5,
		21, 0, 0, 216, 218, 3, 32, 16, 0, 217, 215, 1, 0, 0, 0, 218, 221, 1, 0,
		0, 0, 219, 217, 1, 0, 0, 0, 219, 220, 1, 0, 0, 0, 220, 223, 1, 0, 0, 0,
		221, 219, 1, 0, 0, 0, 222, 224, 5, 64, 0, 0, 223, 222, 1, 0, 0, 0, 223,
		224, 1, 0, 0, 0, 224, 226, 1, 0, 0, 0, 225, 214, 1, 0, 0, 0, 225, 226,
		1, 0, 0, 0, 226, 227, 1, 0, 0, 0, 227, 230, 5, 16, 0, 0, 228, 229, 5, 26,
		0, 0, 229, 231, 3, 36, 18, 0, 230, 228, 1, 0, 0, 0, 230, 231, 1, 0, 0,
		0, 231, 234, 1, 0, 0, 0, 232, 235, 3, 2, 1, 0, 233, 235, 5, 22, 0, 0, 234,
		232, 1, 0, 0, 0, 234, 233, 1, 0, 0, 0, 235, 31, 1, 0, 0, 0, 236, 237, 5,
		48, 0, 0, 237, 238, 5, 23, 0, 0, 238, 241, 3, 36, 18, 0, 239, 240, 5, 28,
		0, 0, 240, 242, 3, 40, 20, 0, 241, 239, 1, 0, 0, 0, 241, 242, 1, 0, 0,
		0, 242, 33, 1, 0, 0, 0, 243, 244, 5, 30, 0, 0, 244, 249, 5, 48, 0, 0, 245,
		246, 5, 21, 0, 0, 246, 248, 5, 48, 0, 0, 247, 245, 1, 0, 0, 0, 248, 251,
		1, 0, 0, 0, 249, 247, 1, 0, 0, 0, 249, 250, 1, 0, 0, 0, 250, 252, 1, 0,
		0, 0, 251, 249, 1, 0, 0, 0, 252, 253, 5, 31, 0, 0, 253, 35, 1, 0, 0, 0,
		254, 266, 5, 48, 0, 0, 255, 256, 5, 30, 0, 0, 256, 261, 3, 36, 18, 0, 257,
		258, 5, 21, 0, 0, 258, 260, 3, 36, 18, 0, 259, 257, 1, 0, 0, 0, 260, 263,
		1, 0, 0, 0, 261, 259, 1, 0, 0, 0, 261, 262, 1, 0, 0, 0, 262, 264, 1, 0,
		0, 0, 263, 261, 1, 0, 0, 0, 264, 265, 5, 31, 0, 0, 265, 267, 1, 0, 0, 0,
		266, 255, 1, 0, 0, 0, 266, 267, 1, 0, 0, 0, 267, 277, 1, 0, 0, 0, 268,
		269, 5, 33, 0, 0, 269, 277, 3, 36, 18, 0, 270, 271, 5, 17, 0, 0, 271, 272,
		3, 36, 18, 0, 272, 273, 5, 22, 0, 0, 273, 274, 3, 40, 20, 0, 274, 275,
		5, 18, 0, 0, 275, 277, 1, 0, 0, 0, 276, 254, 1, 0, 0, 0, 276, 268, 1, 0,
		0, 0, 276, 270, 1, 0, 0, 0, 277, 37, 1, 0, 0, 0, 278, 279, 3, 40, 20, 0,
		279, 280, 5, 0, 0, 1, 280, 39, 1, 0, 0, 0, 281, 293, 3, 62, 31, 0, 282,
		285, 3, 44, 22, 0, 283, 285, 3, 46, 23, 0, 284, 282, 1, 0, 0, 0, 284, 283,
		1, 0, 0, 0, 285, 289, 1, 0, 0, 0, 286, 288, 3, 42, 21, 0, 287, 286, 1,
		0, 0, 0, 288, 291, 1, 0, 0, 0, 289, 287, 1, 0, 0, 0, 289, 290, 1, 0, 0,
		0, 290, 293, 1, 0, 0, 0, 291, 289, 1, 0, 0, 0, 292, 281, 1, 0, 0, 0, 292,
		284, 1, 0, 0, 0, 293, 41, 1, 0, 0, 0, 294, 297, 7, 1, 0, 0, 295, 298, 3,
		44, 22, 0, 296, 298, 3, 46, 23, 0, 297, 295, 1, 0, 0, 0, 297, 296, 1, 0,
		0, 0, 298, 43, 1, 0, 0, 0, 299, 302, 7, 2, 0, 0, 300, 303, 3, 44, 22, 0,
		301, 303, 3, 46, 23, 0, 302, 300, 1, 0, 0, 0, 302, 301, 1, 0, 0, 0, 303,
		315, 1, 0, 0, 0, 304, 308, 3, 48, 24, 0, 305, 307, 3, 50, 25, 0, 306, 305,
		1, 0, 0, 0, 307, 310, 1, 0, 0, 0, 308, 306, 1, 0, 0, 0, 308, 309, 1, 0,
		0, 0, 309, 312, 1, 0, 0, 0, 310, 308, 1, 0, 0, 0, 311, 313, 5, 62, 0, 0,
		312, 311, 1, 0, 0, 0, 312, 313, 1, 0, 0, 0, 313, 315, 1, 0, 0, 0, 314,
		299, 1, 0, 0, 0, 314, 304, 1, 0, 0, 0, 315, 45, 1, 0, 0, 0, 316, 319, 3,
		60, 30, 0, 317, 319, 3, 2, 1, 0, 318, 316, 1, 0, 0, 0, 318, 317, 1, 0,
		0, 0, 319, 323, 1, 0, 0, 0, 320, 322, 3, 50, 25, 0, 321, 320, 1, 0, 0,
		0, 322, 325, 1, 0, 0, 0, 323, 321, 1, 0, 0, 0, 323, 324, 1, 0, 0, 0, 324,
		47, 1, 0, 0, 0, 325, 323, 1, 0, 0, 0, 326, 328, 5, 48, 0, 0, 327, 329,
		3, 52, 26, 0, 328, 327, 1, 0, 0, 0, 328, 329, 1, 0, 0, 0, 329, 331, 1,
		0, 0, 0, 330, 332, 3, 56, 28, 0, 331, 330, 1, 0, 0, 0, 331, 332, 1, 0,
		0, 0, 332, 360, 1, 0, 0, 0, 333, 334, 5, 24, 0, 0, 334, 360, 5, 48, 0,
		0, 335, 336, 5, 15, 0, 0, 336, 337, 3, 40, 20, 0, 337, 338, 5, 16, 0, 0,
		338, 360, 1, 0, 0, 0, 339, 351, 5, 17, 0, 0, 340, 345, 3, 40, 20, 0, 341,
		342, 5, 21, 0, 0, 342, 344, 3, 40, 20, 0, 343, 341, 1, 0, 0, 0, 344, 347,
		1, 0, 0, 0, 345, 343, 1, 0, 0, 0, 345, 346, 1, 0, 0, 0, 346, 349, 1, 0,
		0, 0, 347, 345, 1, 0, 0, 0, 348, 350, 5, 64, 0, 0, 349, 348, 1, 0, 0, 0,
		349, 350, 1, 0, 0, 0, 350, 352, 1, 0, 0, 0, 351, 340, 1, 0, 0, 0, 351,
		352, 1, 0, 0, 0, 352, 353, 1, 0, 0, 0, 353, 360, 5, 18, 0, 0, 354, 360,
		5, 45, 0, 0, 355, 360, 5, 46, 0, 0, 356, 360, 5, 47, 0, 0, 357, 360, 5,
		13, 0, 0, 358, 360, 5, 14, 0, 0, 359, 326, 1, 0, 0, 0, 359, 333, 1, 0,
		0, 0, 359, 335, 1, 0, 0, 0, 359, 339, 1, 0, 0, 0, 359, 354, 1, 0, 0, 0,
		359, 355, 1, 0, 0, 0, 359, 356, 1, 0, 0, 0, 359, 357, 1, 0, 0, 0, 359,
		358, 1, 0, 0, 0, 360, 49, 1, 0, 0, 0, 361, 362, 5, 24, 0, 0, 362, 364,
		5, 48, 0, 0, 363, 365, 3, 52, 26, 0, 364, 363, 1, 0, 0, 0, 364, 365, 1,
		0, 0, 0, 365, 372, 1, 0, 0, 0, 366, 367, 5, 17, 0, 0, 367, 368, 3, 40,
		20, 0, 368, 369, 5, 18, 0, 0, 369, 372, 1, 0, 0, 0, 370, 372, 5, 43, 0,
		0, 371, 361, 1, 0, 0, 0, 371, 366, 1, 0, 0, 0, 371, 370, 1, 0, 0, 0, 372,
		51, 1, 0, 0, 0, 373, 385, 5, 15, 0, 0, 374, 379, 3, 54, 27, 0, 375, 376,
		5, 21, 0, 0, 376, 378, 3, 54, 27, 0, 377, 375, 1, 0, 0, 0, 378, 381, 1,
		0, 0, 0, 379, 377, 1, 0, 0, 0, 379, 380, 1, 0, 0, 0, 380, 383, 1, 0, 0,
		0, 381, 379, 1, 0, 0, 0, 382, 384, 5, 64, 0, 0, 383, 382, 1, 0, 0, 0, 383,
		384, 1, 0, 0, 0, 384, 386, 1, 0, 0, 0, 385, 374, 1, 0, 0, 0, 385, 386,
		1, 0, 0, 0, 386, 387, 1, 0, 0, 0, 387, 388, 5, 16, 0, 0, 388, 53, 1, 0,
		0, 0, 389, 392, 3, 40, 20, 0, 390, 391, 5, 23, 0, 0, 391, 393, 3, 40, 20,
		0, 392, 390, 1, 0, 0, 0, 392, 393, 1, 0, 0, 0, 393, 55, 1, 0, 0, 0, 394,
		406, 5, 63, 0, 0, 395, 400, 3, 58, 29, 0, 396, 397, 5, 21, 0, 0, 397, 399,
		3, 58, 29, 0, 398, 396, 1, 0, 0, 0, 399, 402, 1, 0, 0, 0, 400, 398, 1,
		0, 0, 0, 400, 401, 1, 0, 0, 0, 401, 404, 1, 0, 0, 0, 402, 400, 1, 0, 0,
		0, 403, 405, 5, 64, 0, 0, 404, 403, 1, 0, 0, 0, 404, 405, 1, 0, 0, 0, 405,
		407, 1, 0, 0, 0, 406, 395, 1, 0, 0, 0, 406, 407, 1, 0, 0, 0, 407, 408,
		1, 0, 0, 0, 408, 409, 5, 20, 0, 0, 409, 57, 1, 0, 0, 0, 410, 417, 5, 48,
		0, 0, 411, 412, 5, 23, 0, 0, 412, 418, 3, 40, 20, 0, 413, 414, 3, 52, 26,
		0, 414, 415, 5, 28, 0, 0, 415, 416, 3, 40, 20, 0, 416, 418, 1, 0, 0, 0,
		417, 411, 1, 0, 0, 0, 417, 413, 1, 0, 0, 0, 417, 418, 1, 0, 0, 0, 418,
		59, 1, 0, 0, 0, 419, 420, 5, 8, 0, 0, 420, 421, 3, 40, 20, 0, 421, 427,
		3, 2, 1, 0, 422, 425, 5, 9, 0, 0, 423, 426, 3, 60, 30, 0, 424, 426, 3,
		2, 1, 0, 425, 423, 1, 0, 0, 0, 425, 424, 1, 0, 0, 0, 426, 428, 1, 0, 0,
		0, 427, 422, 1, 0, 0, 0, 427, 428, 1, 0, 0, 0, 428, 61, 1, 0, 0, 0, 429,
		430, 5, 27, 0, 0, 430, 435, 3, 64, 32, 0, 431, 432, 5, 21, 0, 0, 432, 434,
		3, 64, 32, 0, 433, 431, 1, 0, 0, 0, 434, 437, 1, 0, 0, 0, 435, 433, 1,
		0, 0, 0, 435, 436, 1, 0, 0, 0, 436, 438, 1, 0, 0, 0, 437, 435, 1, 0, 0,
		0, 438, 439, 5, 27, 0, 0, 439, 440, 3, 40, 20, 0, 440, 63, 1, 0, 0, 0,
		441, 444, 5, 48, 0, 0, 442, 443, 5, 23, 0, 0, 443, 445, 3, 36, 18, 0, 444,
		442, 1, 0, 0, 0, 444, 445, 1, 0, 0, 0, 445, 65, 1, 0, 0, 0, 61, 78, 84,
		88, 97, 103, 114, 118, 127, 129, 134, 138, 144, 149, 154, 173, 181, 189,
		196, 199, 206, 211, 219, 223, 225, 230, 234, 241, 249, 261, 266, 276, 284,
		289, 292, 297, 302, 308, 312, 314, 318, 323, 328, 331, 345, 349, 351, 359,
		364, 371, 379, 383, 385, 392, 400, 404, 406, 417, 425, 427, 435, 444,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// TextCADParserInit initializes any static state used to implement TextCADParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewTextCADParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func TextCADParserInit() {
	staticData := &TextCADParserStaticData
	staticData.once.Do(textcadParserInit)
}

// NewTextCADParser produces a new parser instance for the optional input antlr.TokenStream.
func NewTextCADParser(input antlr.TokenStream) *TextCADParser {
	TextCADParserInit()
	this := new(TextCADParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &TextCADParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "TextCAD.g4"

	return this
}

// TextCADParser tokens.
const (
	TextCADParserEOF              = antlr.TokenEOF
	TextCADParserSTRUCT           = 1
	TextCADParserCONTAINER        = 2
	TextCADParserFN               = 3
	TextCADParserLET              = 4
	TextCADParserFOR              = 5
	TextCADParserIN               = 6
	TextCADParserWITH             = 7
	TextCADParserIF               = 8
	TextCADParserELSE             = 9
	TextCADParserOR               = 10
	TextCADParserAND              = 11
	TextCADParserRETURN           = 12
	TextCADParserTRUE             = 13
	TextCADParserFALSE            = 14
	TextCADParserOPEN_PAREN       = 15
	TextCADParserCLOSE_PAREN      = 16
	TextCADParserOPEN_BRACKET     = 17
	TextCADParserCLOSE_BRACKET    = 18
	TextCADParserOPEN_BRACE       = 19
	TextCADParserCLOSE_BRACE      = 20
	TextCADParserCOMMA            = 21
	TextCADParserSEMICOLON        = 22
	TextCADParserCOLON            = 23
	TextCADParserDOT              = 24
	TextCADParserRANGE            = 25
	TextCADParserARROW            = 26
	TextCADParserBAR              = 27
	TextCADParserASSIGN           = 28
	TextCADParserEQUAL            = 29
	TextCADParserLESS             = 30
	TextCADParserGREATER          = 31
	TextCADParserBANG             = 32
	TextCADParserAMPERSAND        = 33
	TextCADParserPLUS             = 34
	TextCADParserPERCENT          = 35
	TextCADParserCARET            = 36
	TextCADParserMINUS            = 37
	TextCADParserTIMES            = 38
	TextCADParserDIVIDE           = 39
	TextCADParserNOT_EQUAL        = 40
	TextCADParserLESS_EQUAL       = 41
	TextCADParserGREATER_EQUAL    = 42
	TextCADParserSUPERSCRIPT      = 43
	TextCADParserDEGREE           = 44
	TextCADParserNUMBER           = 45
	TextCADParserIMPERIAL         = 46
	TextCADParserSTRING           = 47
	TextCADParserNAME             = 48
	TextCADParserLINE_COMMENT     = 49
	TextCADParserBLOCK_COMMENT    = 50
	TextCADParserSPACE            = 51
	TextCADParserOPEN_COMMENT     = 52
	TextCADParserOPEN_STRING      = 53
	TextCADParserFOREIGN_COMMENT  = 54
	TextCADParserFOREIGN_OPERATOR = 55
	TextCADParserSTRAY            = 56
	TextCADParserOBJECT           = 57
	TextCADParserIMPORT           = 58
	TextCADParserOFFSET           = 59
	TextCADParserINVARIANT        = 60
	TextCADParserNOT              = 61
	TextCADParserUNIT             = 62
	TextCADParserFIELDS           = 63
	TextCADParserLAST_COMMA       = 64
)

// TextCADParser rules.
const (
	TextCADParserRULE_program        = 0
	TextCADParserRULE_block          = 1
	TextCADParserRULE_statements     = 2
	TextCADParserRULE_run            = 3
	TextCADParserRULE_compound       = 4
	TextCADParserRULE_simple         = 5
	TextCADParserRULE_letDecl        = 6
	TextCADParserRULE_constraint     = 7
	TextCADParserRULE_attribute      = 8
	TextCADParserRULE_objectDecl     = 9
	TextCADParserRULE_forLoop        = 10
	TextCADParserRULE_withBlock      = 11
	TextCADParserRULE_structDecl     = 12
	TextCADParserRULE_members        = 13
	TextCADParserRULE_fieldDecl      = 14
	TextCADParserRULE_functionDecl   = 15
	TextCADParserRULE_parameter      = 16
	TextCADParserRULE_typeParams     = 17
	TextCADParserRULE_typeRef        = 18
	TextCADParserRULE_loneExpression = 19
	TextCADParserRULE_expression     = 20
	TextCADParserRULE_operation      = 21
	TextCADParserRULE_operand        = 22
	TextCADParserRULE_braced         = 23
	TextCADParserRULE_atom           = 24
	TextCADParserRULE_suffix         = 25
	TextCADParserRULE_arguments      = 26
	TextCADParserRULE_argument       = 27
	TextCADParserRULE_fieldInits     = 28
	TextCADParserRULE_fieldInit      = 29
	TextCADParserRULE_conditional    = 30
	TextCADParserRULE_closure        = 31
	TextCADParserRULE_closureParam   = 32
)

// IProgramContext is an interface to support dynamic dispatch.
type IProgramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Statements() IStatementsContext
	EOF() antlr.TerminalNode

	// IsProgramContext differentiates from other interfaces.
	IsProgramContext()
}

type ProgramContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProgramContext() *ProgramContext {
	var p = new(ProgramContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_program
	return p
}

func InitEmptyProgramContext(p *ProgramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_program
}

func (*ProgramContext) IsProgramContext() {}

func NewProgramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProgramContext {
	var p = newNode[ProgramContext](parser, TextCADParserRULE_program)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_program

	return p
}

func (s *ProgramContext) GetParser() antlr.Parser { return s.parser }

func (s *ProgramContext) Statements() IStatementsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementsContext)
}

func (s *ProgramContext) EOF() antlr.TerminalNode {
	return s.GetToken(TextCADParserEOF, 0)
}

func (s *ProgramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProgramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Program() (localctx IProgramContext) {
	localctx = NewProgramContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, TextCADParserRULE_program)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(66)
		p.Statements()
	}
	{
		p.SetState(67)
		p.Match(TextCADParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOpen returns the open token.
	GetOpen() antlr.Token

	// SetOpen sets the open token.
	SetOpen(antlr.Token)

	// Getter signatures
	Statements() IStatementsContext
	CLOSE_BRACE() antlr.TerminalNode
	OPEN_BRACE() antlr.TerminalNode

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	open   antlr.Token
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = newNode[BlockContext](parser, TextCADParserRULE_block)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) GetOpen() antlr.Token { return s.open }

func (s *BlockContext) SetOpen(v antlr.Token) { s.open = v }

func (s *BlockContext) Statements() IStatementsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementsContext)
}

func (s *BlockContext) CLOSE_BRACE() antlr.TerminalNode {
	return s.GetToken(TextCADParserCLOSE_BRACE, 0)
}

func (s *BlockContext) OPEN_BRACE() antlr.TerminalNode {
	return s.GetToken(TextCADParserOPEN_BRACE, 0)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, TextCADParserRULE_block)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(69)

		var _m = p.Match(TextCADParserOPEN_BRACE)

		localctx.(*BlockContext).open = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(70)
		p.Statements()
	}
	{
		p.SetState(71)
		p.Match(TextCADParserCLOSE_BRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStatementsContext is an interface to support dynamic dispatch.
type IStatementsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllRun() []IRunContext
	Run(i int) IRunContext
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode

	// IsStatementsContext differentiates from other interfaces.
	IsStatementsContext()
}

type StatementsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementsContext() *StatementsContext {
	var p = new(StatementsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_statements
	return p
}

func InitEmptyStatementsContext(p *StatementsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_statements
}

func (*StatementsContext) IsStatementsContext() {}

func NewStatementsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementsContext {
	var p = newNode[StatementsContext](parser, TextCADParserRULE_statements)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_statements

	return p
}

func (s *StatementsContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementsContext) AllRun() []IRunContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRunContext); ok {
			len++
		}
	}

	tst := make([]IRunContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRunContext); ok {
			tst[i] = t.(IRunContext)
			i++
		}
	}

	return tst
}

func (s *StatementsContext) Run(i int) IRunContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRunContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRunContext)
}

func (s *StatementsContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserSEMICOLON)
}

func (s *StatementsContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserSEMICOLON, i)
}

func (s *StatementsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Statements() (localctx IStatementsContext) {
	localctx = NewStatementsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, TextCADParserRULE_statements)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(73)
		p.Run()
	}
	p.SetState(78)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TextCADParserSEMICOLON {
		{
			p.SetState(74)
			p.Match(TextCADParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(75)
			p.Run()
		}

		p.SetState(80)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRunContext is an interface to support dynamic dispatch.
type IRunContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllCompound() []ICompoundContext
	Compound(i int) ICompoundContext
	Simple() ISimpleContext

	// IsRunContext differentiates from other interfaces.
	IsRunContext()
}

type RunContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRunContext() *RunContext {
	var p = new(RunContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_run
	return p
}

func InitEmptyRunContext(p *RunContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_run
}

func (*RunContext) IsRunContext() {}

func NewRunContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RunContext {
	var p = newNode[RunContext](parser, TextCADParserRULE_run)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_run

	return p
}

func (s *RunContext) GetParser() antlr.Parser { return s.parser }

func (s *RunContext) AllCompound() []ICompoundContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICompoundContext); ok {
			len++
		}
	}

	tst := make([]ICompoundContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICompoundContext); ok {
			tst[i] = t.(ICompoundContext)
			i++
		}
	}

	return tst
}

func (s *RunContext) Compound(i int) ICompoundContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICompoundContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICompoundContext)
}

func (s *RunContext) Simple() ISimpleContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISimpleContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISimpleContext)
}

func (s *RunContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RunContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Run() (localctx IRunContext) {
	localctx = NewRunContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, TextCADParserRULE_run)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(84)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&144115188076380586) != 0 {
		{
			p.SetState(81)
			p.Compound()
		}

		p.SetState(86)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(88)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4323983833075740688) != 0 {
		{
			p.SetState(87)
			p.Simple()
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ICompoundContext is an interface to support dynamic dispatch.
type ICompoundContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetStructure returns the structure rule contexts.
	GetStructure() IStructDeclContext

	// GetFunction returns the function rule contexts.
	GetFunction() IFunctionDeclContext

	// GetObject returns the object rule contexts.
	GetObject() IObjectDeclContext

	// GetLoop returns the loop rule contexts.
	GetLoop() IForLoopContext

	// GetWith returns the with rule contexts.
	GetWith() IWithBlockContext

	// GetChoice returns the choice rule contexts.
	GetChoice() IConditionalContext

	// GetScope returns the scope rule contexts.
	GetScope() IBlockContext

	// SetStructure sets the structure rule contexts.
	SetStructure(IStructDeclContext)

	// SetFunction sets the function rule contexts.
	SetFunction(IFunctionDeclContext)

	// SetObject sets the object rule contexts.
	SetObject(IObjectDeclContext)

	// SetLoop sets the loop rule contexts.
	SetLoop(IForLoopContext)

	// SetWith sets the with rule contexts.
	SetWith(IWithBlockContext)

	// SetChoice sets the choice rule contexts.
	SetChoice(IConditionalContext)

	// SetScope sets the scope rule contexts.
	SetScope(IBlockContext)

	// Getter signatures
	StructDecl() IStructDeclContext
	FunctionDecl() IFunctionDeclContext
	ObjectDecl() IObjectDeclContext
	ForLoop() IForLoopContext
	WithBlock() IWithBlockContext
	Conditional() IConditionalContext
	Block() IBlockContext

	// IsCompoundContext differentiates from other interfaces.
	IsCompoundContext()
}

type CompoundContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	structure IStructDeclContext
	function  IFunctionDeclContext
	object    IObjectDeclContext
	loop      IForLoopContext
	with      IWithBlockContext
	choice    IConditionalContext
	scope     IBlockContext
}

func NewEmptyCompoundContext() *CompoundContext {
	var p = new(CompoundContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_compound
	return p
}

func InitEmptyCompoundContext(p *CompoundContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_compound
}

func (*CompoundContext) IsCompoundContext() {}

func NewCompoundContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CompoundContext {
	var p = newNode[CompoundContext](parser, TextCADParserRULE_compound)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_compound

	return p
}

func (s *CompoundContext) GetParser() antlr.Parser { return s.parser }

func (s *CompoundContext) GetStructure() IStructDeclContext { return s.structure }

func (s *CompoundContext) GetFunction() IFunctionDeclContext { return s.function }

func (s *CompoundContext) GetObject() IObjectDeclContext { return s.object }

func (s *CompoundContext) GetLoop() IForLoopContext { return s.loop }

func (s *CompoundContext) GetWith() IWithBlockContext { return s.with }

func (s *CompoundContext) GetChoice() IConditionalContext { return s.choice }

func (s *CompoundContext) GetScope() IBlockContext { return s.scope }

func (s *CompoundContext) SetStructure(v IStructDeclContext) { s.structure = v }

func (s *CompoundContext) SetFunction(v IFunctionDeclContext) { s.function = v }

func (s *CompoundContext) SetObject(v IObjectDeclContext) { s.object = v }

func (s *CompoundContext) SetLoop(v IForLoopContext) { s.loop = v }

func (s *CompoundContext) SetWith(v IWithBlockContext) { s.with = v }

func (s *CompoundContext) SetChoice(v IConditionalContext) { s.choice = v }

func (s *CompoundContext) SetScope(v IBlockContext) { s.scope = v }

func (s *CompoundContext) StructDecl() IStructDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStructDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStructDeclContext)
}

func (s *CompoundContext) FunctionDecl() IFunctionDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFunctionDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFunctionDeclContext)
}

func (s *CompoundContext) ObjectDecl() IObjectDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IObjectDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IObjectDeclContext)
}

func (s *CompoundContext) ForLoop() IForLoopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IForLoopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IForLoopContext)
}

func (s *CompoundContext) WithBlock() IWithBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWithBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWithBlockContext)
}

func (s *CompoundContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *CompoundContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *CompoundContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CompoundContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Compound() (localctx ICompoundContext) {
	localctx = NewCompoundContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, TextCADParserRULE_compound)
	p.SetState(97)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserSTRUCT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(90)

			var _x = p.StructDecl()

			localctx.(*CompoundContext).structure = _x
		}

	case TextCADParserFN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(91)

			var _x = p.FunctionDecl()

			localctx.(*CompoundContext).function = _x
		}

	case TextCADParserOBJECT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(92)

			var _x = p.ObjectDecl()

			localctx.(*CompoundContext).object = _x
		}

	case TextCADParserFOR:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(93)

			var _x = p.ForLoop()

			localctx.(*CompoundContext).loop = _x
		}

	case TextCADParserWITH:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(94)

			var _x = p.WithBlock()

			localctx.(*CompoundContext).with = _x
		}

	case TextCADParserIF:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(95)

			var _x = p.Conditional()

			localctx.(*CompoundContext).choice = _x
		}

	case TextCADParserOPEN_BRACE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(96)

			var _x = p.Block()

			localctx.(*CompoundContext).scope = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISimpleContext is an interface to support dynamic dispatch.
type ISimpleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPath returns the path token.
	GetPath() antlr.Token

	// SetPath sets the path token.
	SetPath(antlr.Token)

	// GetLet returns the let rule contexts.
	GetLet() ILetDeclContext

	// GetRelation returns the relation rule contexts.
	GetRelation() IConstraintContext

	// GetResult returns the result rule contexts.
	GetResult() IExpressionContext

	// GetTarget returns the target rule contexts.
	GetTarget() IAttributeContext

	// GetAmount returns the amount rule contexts.
	GetAmount() IExpressionContext

	// SetLet sets the let rule contexts.
	SetLet(ILetDeclContext)

	// SetRelation sets the relation rule contexts.
	SetRelation(IConstraintContext)

	// SetResult sets the result rule contexts.
	SetResult(IExpressionContext)

	// SetTarget sets the target rule contexts.
	SetTarget(IAttributeContext)

	// SetAmount sets the amount rule contexts.
	SetAmount(IExpressionContext)

	// Getter signatures
	LetDecl() ILetDeclContext
	Constraint() IConstraintContext
	RETURN() antlr.TerminalNode
	Expression() IExpressionContext
	IMPORT() antlr.TerminalNode
	STRING() antlr.TerminalNode
	OFFSET() antlr.TerminalNode
	ASSIGN() antlr.TerminalNode
	Attribute() IAttributeContext
	INVARIANT() antlr.TerminalNode

	// IsSimpleContext differentiates from other interfaces.
	IsSimpleContext()
}

type SimpleContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	let      ILetDeclContext
	relation IConstraintContext
	result   IExpressionContext
	path     antlr.Token
	target   IAttributeContext
	amount   IExpressionContext
}

func NewEmptySimpleContext() *SimpleContext {
	var p = new(SimpleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_simple
	return p
}

func InitEmptySimpleContext(p *SimpleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_simple
}

func (*SimpleContext) IsSimpleContext() {}

func NewSimpleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SimpleContext {
	var p = newNode[SimpleContext](parser, TextCADParserRULE_simple)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_simple

	return p
}

func (s *SimpleContext) GetParser() antlr.Parser { return s.parser }

func (s *SimpleContext) GetPath() antlr.Token { return s.path }

func (s *SimpleContext) SetPath(v antlr.Token) { s.path = v }

func (s *SimpleContext) GetLet() ILetDeclContext { return s.let }

func (s *SimpleContext) GetRelation() IConstraintContext { return s.relation }

func (s *SimpleContext) GetResult() IExpressionContext { return s.result }

func (s *SimpleContext) GetTarget() IAttributeContext { return s.target }

func (s *SimpleContext) GetAmount() IExpressionContext { return s.amount }

func (s *SimpleContext) SetLet(v ILetDeclContext) { s.let = v }

func (s *SimpleContext) SetRelation(v IConstraintContext) { s.relation = v }

func (s *SimpleContext) SetResult(v IExpressionContext) { s.result = v }

func (s *SimpleContext) SetTarget(v IAttributeContext) { s.target = v }

func (s *SimpleContext) SetAmount(v IExpressionContext) { s.amount = v }

func (s *SimpleContext) LetDecl() ILetDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILetDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILetDeclContext)
}

func (s *SimpleContext) Constraint() IConstraintContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConstraintContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConstraintContext)
}

func (s *SimpleContext) RETURN() antlr.TerminalNode {
	return s.GetToken(TextCADParserRETURN, 0)
}

func (s *SimpleContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SimpleContext) IMPORT() antlr.TerminalNode {
	return s.GetToken(TextCADParserIMPORT, 0)
}

func (s *SimpleContext) STRING() antlr.TerminalNode {
	return s.GetToken(TextCADParserSTRING, 0)
}

func (s *SimpleContext) OFFSET() antlr.TerminalNode {
	return s.GetToken(TextCADParserOFFSET, 0)
}

func (s *SimpleContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(TextCADParserASSIGN, 0)
}

func (s *SimpleContext) Attribute() IAttributeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAttributeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAttributeContext)
}

func (s *SimpleContext) INVARIANT() antlr.TerminalNode {
	return s.GetToken(TextCADParserINVARIANT, 0)
}

func (s *SimpleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SimpleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Simple() (localctx ISimpleContext) {
	localctx = NewSimpleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, TextCADParserRULE_simple)
	var _la int

	p.SetState(114)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserLET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(99)

			var _x = p.LetDecl()

			localctx.(*SimpleContext).let = _x
		}

	case TextCADParserTRUE, TextCADParserFALSE, TextCADParserOPEN_PAREN, TextCADParserOPEN_BRACKET, TextCADParserDOT, TextCADParserBANG, TextCADParserAMPERSAND, TextCADParserMINUS, TextCADParserTIMES, TextCADParserNUMBER, TextCADParserIMPERIAL, TextCADParserSTRING, TextCADParserNAME, TextCADParserNOT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(100)

			var _x = p.Constraint()

			localctx.(*SimpleContext).relation = _x
		}

	case TextCADParserRETURN:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(101)
			p.Match(TextCADParserRETURN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(103)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2306371200148496640) != 0 {
			{
				p.SetState(102)

				var _x = p.Expression()

				localctx.(*SimpleContext).result = _x
			}

		}

	case TextCADParserIMPORT:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(105)
			p.Match(TextCADParserIMPORT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(106)

			var _m = p.Match(TextCADParserSTRING)

			localctx.(*SimpleContext).path = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TextCADParserOFFSET:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(107)
			p.Match(TextCADParserOFFSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(108)

			var _x = p.Attribute()

			localctx.(*SimpleContext).target = _x
		}
		{
			p.SetState(109)
			p.Match(TextCADParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(110)

			var _x = p.Expression()

			localctx.(*SimpleContext).amount = _x
		}

	case TextCADParserINVARIANT:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(112)
			p.Match(TextCADParserINVARIANT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(113)

			var _x = p.Attribute()

			localctx.(*SimpleContext).target = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILetDeclContext is an interface to support dynamic dispatch.
type ILetDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetDot returns the dot token.
	GetDot() antlr.Token

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// SetDot sets the dot token.
	SetDot(antlr.Token)

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetPath returns the path token list.
	GetPath() []antlr.Token

	// SetPath sets the path token list.
	SetPath([]antlr.Token)

	// Get_expression returns the _expression rule contexts.
	Get_expression() IExpressionContext

	// GetDeclared returns the declared rule contexts.
	GetDeclared() ITypeRefContext

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// Set_expression sets the _expression rule contexts.
	Set_expression(IExpressionContext)

	// SetDeclared sets the declared rule contexts.
	SetDeclared(ITypeRefContext)

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// GetIndices returns the indices rule context list.
	GetIndices() []IExpressionContext

	// SetIndices sets the indices rule context list.
	SetIndices([]IExpressionContext)

	// Getter signatures
	LET() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode
	AllOPEN_BRACKET() []antlr.TerminalNode
	OPEN_BRACKET(i int) antlr.TerminalNode
	AllCLOSE_BRACKET() []antlr.TerminalNode
	CLOSE_BRACKET(i int) antlr.TerminalNode
	COLON() antlr.TerminalNode
	ASSIGN() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	TypeRef() ITypeRefContext

	// IsLetDeclContext differentiates from other interfaces.
	IsLetDeclContext()
}

type LetDeclContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	dot         antlr.Token
	_NAME       antlr.Token
	path        []antlr.Token
	_expression IExpressionContext
	indices     []IExpressionContext
	declared    ITypeRefContext
	value       IExpressionContext
}

func NewEmptyLetDeclContext() *LetDeclContext {
	var p = new(LetDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_letDecl
	return p
}

func InitEmptyLetDeclContext(p *LetDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_letDecl
}

func (*LetDeclContext) IsLetDeclContext() {}

func NewLetDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LetDeclContext {
	var p = newNode[LetDeclContext](parser, TextCADParserRULE_letDecl)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_letDecl

	return p
}

func (s *LetDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *LetDeclContext) GetDot() antlr.Token { return s.dot }

func (s *LetDeclContext) Get_NAME() antlr.Token { return s._NAME }

func (s *LetDeclContext) SetDot(v antlr.Token) { s.dot = v }

func (s *LetDeclContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *LetDeclContext) GetPath() []antlr.Token { return s.path }

func (s *LetDeclContext) SetPath(v []antlr.Token) { s.path = v }

func (s *LetDeclContext) Get_expression() IExpressionContext { return s._expression }

func (s *LetDeclContext) GetDeclared() ITypeRefContext { return s.declared }

func (s *LetDeclContext) GetValue() IExpressionContext { return s.value }

func (s *LetDeclContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *LetDeclContext) SetDeclared(v ITypeRefContext) { s.declared = v }

func (s *LetDeclContext) SetValue(v IExpressionContext) { s.value = v }

func (s *LetDeclContext) GetIndices() []IExpressionContext { return s.indices }

func (s *LetDeclContext) SetIndices(v []IExpressionContext) { s.indices = v }

func (s *LetDeclContext) LET() antlr.TerminalNode {
	return s.GetToken(TextCADParserLET, 0)
}

func (s *LetDeclContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserNAME)
}

func (s *LetDeclContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, i)
}

func (s *LetDeclContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserDOT)
}

func (s *LetDeclContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserDOT, i)
}

func (s *LetDeclContext) AllOPEN_BRACKET() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserOPEN_BRACKET)
}

func (s *LetDeclContext) OPEN_BRACKET(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserOPEN_BRACKET, i)
}

func (s *LetDeclContext) AllCLOSE_BRACKET() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserCLOSE_BRACKET)
}

func (s *LetDeclContext) CLOSE_BRACKET(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserCLOSE_BRACKET, i)
}

func (s *LetDeclContext) COLON() antlr.TerminalNode {
	return s.GetToken(TextCADParserCOLON, 0)
}

func (s *LetDeclContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(TextCADParserASSIGN, 0)
}

func (s *LetDeclContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *LetDeclContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *LetDeclContext) TypeRef() ITypeRefContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeRefContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeRefContext)
}

func (s *LetDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LetDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) LetDecl() (localctx ILetDeclContext) {
	localctx = NewLetDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, TextCADParserRULE_letDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(116)
		p.Match(TextCADParserLET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(118)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserDOT {
		{
			p.SetState(117)

			var _m = p.Match(TextCADParserDOT)

			localctx.(*LetDeclContext).dot = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(120)

		var _m = p.Match(TextCADParserNAME)

		localctx.(*LetDeclContext)._NAME = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*LetDeclContext).path = append(localctx.(*LetDeclContext).path, localctx.(*LetDeclContext)._NAME)
	p.SetState(129)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TextCADParserOPEN_BRACKET || _la == TextCADParserDOT {
		p.SetState(127)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case TextCADParserDOT:
			{
				p.SetState(121)
				p.Match(TextCADParserDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(122)

				var _m = p.Match(TextCADParserNAME)

				localctx.(*LetDeclContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*LetDeclContext).path = append(localctx.(*LetDeclContext).path, localctx.(*LetDeclContext)._NAME)

		case TextCADParserOPEN_BRACKET:
			{
				p.SetState(123)
				p.Match(TextCADParserOPEN_BRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(124)

				var _x = p.Expression()

				localctx.(*LetDeclContext)._expression = _x
			}
			localctx.(*LetDeclContext).indices = append(localctx.(*LetDeclContext).indices, localctx.(*LetDeclContext)._expression)
			{
				p.SetState(125)
				p.Match(TextCADParserCLOSE_BRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(131)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(134)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserCOLON {
		{
			p.SetState(132)
			p.Match(TextCADParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(133)

			var _x = p.TypeRef()

			localctx.(*LetDeclContext).declared = _x
		}

	}
	p.SetState(138)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserASSIGN {
		{
			p.SetState(136)
			p.Match(TextCADParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(137)

			var _x = p.Expression()

			localctx.(*LetDeclContext).value = _x
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConstraintContext is an interface to support dynamic dispatch.
type IConstraintContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPlain returns the plain rule contexts.
	GetPlain() IOperandContext

	// Get_operation returns the _operation rule contexts.
	Get_operation() IOperationContext

	// GetRight returns the right rule contexts.
	GetRight() IExpressionContext

	// SetPlain sets the plain rule contexts.
	SetPlain(IOperandContext)

	// Set_operation sets the _operation rule contexts.
	Set_operation(IOperationContext)

	// SetRight sets the right rule contexts.
	SetRight(IExpressionContext)

	// GetRest returns the rest rule context list.
	GetRest() []IOperationContext

	// SetRest sets the rest rule context list.
	SetRest([]IOperationContext)

	// Getter signatures
	Operand() IOperandContext
	ASSIGN() antlr.TerminalNode
	AllOperation() []IOperationContext
	Operation(i int) IOperationContext
	Expression() IExpressionContext

	// IsConstraintContext differentiates from other interfaces.
	IsConstraintContext()
}

type ConstraintContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	plain      IOperandContext
	_operation IOperationContext
	rest       []IOperationContext
	right      IExpressionContext
}

func NewEmptyConstraintContext() *ConstraintContext {
	var p = new(ConstraintContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_constraint
	return p
}

func InitEmptyConstraintContext(p *ConstraintContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_constraint
}

func (*ConstraintContext) IsConstraintContext() {}

func NewConstraintContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConstraintContext {
	var p = newNode[ConstraintContext](parser, TextCADParserRULE_constraint)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_constraint

	return p
}

func (s *ConstraintContext) GetParser() antlr.Parser { return s.parser }

func (s *ConstraintContext) GetPlain() IOperandContext { return s.plain }

func (s *ConstraintContext) Get_operation() IOperationContext { return s._operation }

func (s *ConstraintContext) GetRight() IExpressionContext { return s.right }

func (s *ConstraintContext) SetPlain(v IOperandContext) { s.plain = v }

func (s *ConstraintContext) Set_operation(v IOperationContext) { s._operation = v }

func (s *ConstraintContext) SetRight(v IExpressionContext) { s.right = v }

func (s *ConstraintContext) GetRest() []IOperationContext { return s.rest }

func (s *ConstraintContext) SetRest(v []IOperationContext) { s.rest = v }

func (s *ConstraintContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *ConstraintContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(TextCADParserASSIGN, 0)
}

func (s *ConstraintContext) AllOperation() []IOperationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperationContext); ok {
			len++
		}
	}

	tst := make([]IOperationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperationContext); ok {
			tst[i] = t.(IOperationContext)
			i++
		}
	}

	return tst
}

func (s *ConstraintContext) Operation(i int) IOperationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperationContext)
}

func (s *ConstraintContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ConstraintContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstraintContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Constraint() (localctx IConstraintContext) {
	localctx = NewConstraintContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, TextCADParserRULE_constraint)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(140)

		var _x = p.Operand()

		localctx.(*ConstraintContext).plain = _x
	}
	p.SetState(144)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8791294741504) != 0 {
		{
			p.SetState(141)

			var _x = p.Operation()

			localctx.(*ConstraintContext)._operation = _x
		}
		localctx.(*ConstraintContext).rest = append(localctx.(*ConstraintContext).rest, localctx.(*ConstraintContext)._operation)

		p.SetState(146)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(149)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserASSIGN {
		{
			p.SetState(147)
			p.Match(TextCADParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(148)

			var _x = p.Expression()

			localctx.(*ConstraintContext).right = _x
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAttributeContext is an interface to support dynamic dispatch.
type IAttributeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetAxis returns the axis token.
	GetAxis() antlr.Token

	// GetRole returns the role token.
	GetRole() antlr.Token

	// SetAxis sets the axis token.
	SetAxis(antlr.Token)

	// SetRole sets the role token.
	SetRole(antlr.Token)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	DOT() antlr.TerminalNode

	// IsAttributeContext differentiates from other interfaces.
	IsAttributeContext()
}

type AttributeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	axis   antlr.Token
	role   antlr.Token
}

func NewEmptyAttributeContext() *AttributeContext {
	var p = new(AttributeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_attribute
	return p
}

func InitEmptyAttributeContext(p *AttributeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_attribute
}

func (*AttributeContext) IsAttributeContext() {}

func NewAttributeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AttributeContext {
	var p = newNode[AttributeContext](parser, TextCADParserRULE_attribute)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_attribute

	return p
}

func (s *AttributeContext) GetParser() antlr.Parser { return s.parser }

func (s *AttributeContext) GetAxis() antlr.Token { return s.axis }

func (s *AttributeContext) GetRole() antlr.Token { return s.role }

func (s *AttributeContext) SetAxis(v antlr.Token) { s.axis = v }

func (s *AttributeContext) SetRole(v antlr.Token) { s.role = v }

func (s *AttributeContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserNAME)
}

func (s *AttributeContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, i)
}

func (s *AttributeContext) DOT() antlr.TerminalNode {
	return s.GetToken(TextCADParserDOT, 0)
}

func (s *AttributeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AttributeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Attribute() (localctx IAttributeContext) {
	localctx = NewAttributeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, TextCADParserRULE_attribute)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(151)

		var _m = p.Match(TextCADParserNAME)

		localctx.(*AttributeContext).axis = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(154)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserDOT {
		{
			p.SetState(152)
			p.Match(TextCADParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(153)

			var _m = p.Match(TextCADParserNAME)

			localctx.(*AttributeContext).role = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IObjectDeclContext is an interface to support dynamic dispatch.
type IObjectDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// Getter signatures
	OBJECT() antlr.TerminalNode
	NAME() antlr.TerminalNode
	Block() IBlockContext

	// IsObjectDeclContext differentiates from other interfaces.
	IsObjectDeclContext()
}

type ObjectDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	body   IBlockContext
}

func NewEmptyObjectDeclContext() *ObjectDeclContext {
	var p = new(ObjectDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_objectDecl
	return p
}

func InitEmptyObjectDeclContext(p *ObjectDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_objectDecl
}

func (*ObjectDeclContext) IsObjectDeclContext() {}

func NewObjectDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ObjectDeclContext {
	var p = newNode[ObjectDeclContext](parser, TextCADParserRULE_objectDecl)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_objectDecl

	return p
}

func (s *ObjectDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *ObjectDeclContext) GetName() antlr.Token { return s.name }

func (s *ObjectDeclContext) SetName(v antlr.Token) { s.name = v }

func (s *ObjectDeclContext) GetBody() IBlockContext { return s.body }

func (s *ObjectDeclContext) SetBody(v IBlockContext) { s.body = v }

func (s *ObjectDeclContext) OBJECT() antlr.TerminalNode {
	return s.GetToken(TextCADParserOBJECT, 0)
}

func (s *ObjectDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *ObjectDeclContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ObjectDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ObjectDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) ObjectDecl() (localctx IObjectDeclContext) {
	localctx = NewObjectDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, TextCADParserRULE_objectDecl)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(156)
		p.Match(TextCADParserOBJECT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(157)

		var _m = p.Match(TextCADParserNAME)

		localctx.(*ObjectDeclContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(158)

		var _x = p.Block()

		localctx.(*ObjectDeclContext).body = _x
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IForLoopContext is an interface to support dynamic dispatch.
type IForLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetOver returns the over rule contexts.
	GetOver() IExpressionContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// SetOver sets the over rule contexts.
	SetOver(IExpressionContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// Getter signatures
	FOR() antlr.TerminalNode
	IN() antlr.TerminalNode
	NAME() antlr.TerminalNode
	Expression() IExpressionContext
	Block() IBlockContext

	// IsForLoopContext differentiates from other interfaces.
	IsForLoopContext()
}

type ForLoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	over   IExpressionContext
	body   IBlockContext
}

func NewEmptyForLoopContext() *ForLoopContext {
	var p = new(ForLoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_forLoop
	return p
}

func InitEmptyForLoopContext(p *ForLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_forLoop
}

func (*ForLoopContext) IsForLoopContext() {}

func NewForLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ForLoopContext {
	var p = newNode[ForLoopContext](parser, TextCADParserRULE_forLoop)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_forLoop

	return p
}

func (s *ForLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *ForLoopContext) GetName() antlr.Token { return s.name }

func (s *ForLoopContext) SetName(v antlr.Token) { s.name = v }

func (s *ForLoopContext) GetOver() IExpressionContext { return s.over }

func (s *ForLoopContext) GetBody() IBlockContext { return s.body }

func (s *ForLoopContext) SetOver(v IExpressionContext) { s.over = v }

func (s *ForLoopContext) SetBody(v IBlockContext) { s.body = v }

func (s *ForLoopContext) FOR() antlr.TerminalNode {
	return s.GetToken(TextCADParserFOR, 0)
}

func (s *ForLoopContext) IN() antlr.TerminalNode {
	return s.GetToken(TextCADParserIN, 0)
}

func (s *ForLoopContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *ForLoopContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ForLoopContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ForLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) ForLoop() (localctx IForLoopContext) {
	localctx = NewForLoopContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, TextCADParserRULE_forLoop)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(160)
		p.Match(TextCADParserFOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(161)

		var _m = p.Match(TextCADParserNAME)

		localctx.(*ForLoopContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(162)
		p.Match(TextCADParserIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(163)

		var _x = p.Expression()

		localctx.(*ForLoopContext).over = _x
	}
	{
		p.SetState(164)

		var _x = p.Block()

		localctx.(*ForLoopContext).body = _x
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWithBlockContext is an interface to support dynamic dispatch.
type IWithBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFrame returns the frame rule contexts.
	GetFrame() IExpressionContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// SetFrame sets the frame rule contexts.
	SetFrame(IExpressionContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// Getter signatures
	WITH() antlr.TerminalNode
	Expression() IExpressionContext
	Block() IBlockContext

	// IsWithBlockContext differentiates from other interfaces.
	IsWithBlockContext()
}

type WithBlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	frame  IExpressionContext
	body   IBlockContext
}

func NewEmptyWithBlockContext() *WithBlockContext {
	var p = new(WithBlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_withBlock
	return p
}

func InitEmptyWithBlockContext(p *WithBlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_withBlock
}

func (*WithBlockContext) IsWithBlockContext() {}

func NewWithBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WithBlockContext {
	var p = newNode[WithBlockContext](parser, TextCADParserRULE_withBlock)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_withBlock

	return p
}

func (s *WithBlockContext) GetParser() antlr.Parser { return s.parser }

func (s *WithBlockContext) GetFrame() IExpressionContext { return s.frame }

func (s *WithBlockContext) GetBody() IBlockContext { return s.body }

func (s *WithBlockContext) SetFrame(v IExpressionContext) { s.frame = v }

func (s *WithBlockContext) SetBody(v IBlockContext) { s.body = v }

func (s *WithBlockContext) WITH() antlr.TerminalNode {
	return s.GetToken(TextCADParserWITH, 0)
}

func (s *WithBlockContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *WithBlockContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *WithBlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WithBlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) WithBlock() (localctx IWithBlockContext) {
	localctx = NewWithBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, TextCADParserRULE_withBlock)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(166)
		p.Match(TextCADParserWITH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(167)

		var _x = p.Expression()

		localctx.(*WithBlockContext).frame = _x
	}
	{
		p.SetState(168)

		var _x = p.Block()

		localctx.(*WithBlockContext).body = _x
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStructDeclContext is an interface to support dynamic dispatch.
type IStructDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// GetOpen returns the open token.
	GetOpen() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetOpen sets the open token.
	SetOpen(antlr.Token)

	// GetGenerics returns the generics rule contexts.
	GetGenerics() ITypeParamsContext

	// SetGenerics sets the generics rule contexts.
	SetGenerics(ITypeParamsContext)

	// Getter signatures
	STRUCT() antlr.TerminalNode
	AllMembers() []IMembersContext
	Members(i int) IMembersContext
	CLOSE_BRACE() antlr.TerminalNode
	NAME() antlr.TerminalNode
	OPEN_BRACE() antlr.TerminalNode
	TypeParams() ITypeParamsContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllLAST_COMMA() []antlr.TerminalNode
	LAST_COMMA(i int) antlr.TerminalNode

	// IsStructDeclContext differentiates from other interfaces.
	IsStructDeclContext()
}

type StructDeclContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	name     antlr.Token
	generics ITypeParamsContext
	open     antlr.Token
}

func NewEmptyStructDeclContext() *StructDeclContext {
	var p = new(StructDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_structDecl
	return p
}

func InitEmptyStructDeclContext(p *StructDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_structDecl
}

func (*StructDeclContext) IsStructDeclContext() {}

func NewStructDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StructDeclContext {
	var p = newNode[StructDeclContext](parser, TextCADParserRULE_structDecl)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_structDecl

	return p
}

func (s *StructDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *StructDeclContext) GetName() antlr.Token { return s.name }

func (s *StructDeclContext) GetOpen() antlr.Token { return s.open }

func (s *StructDeclContext) SetName(v antlr.Token) { s.name = v }

func (s *StructDeclContext) SetOpen(v antlr.Token) { s.open = v }

func (s *StructDeclContext) GetGenerics() ITypeParamsContext { return s.generics }

func (s *StructDeclContext) SetGenerics(v ITypeParamsContext) { s.generics = v }

func (s *StructDeclContext) STRUCT() antlr.TerminalNode {
	return s.GetToken(TextCADParserSTRUCT, 0)
}

func (s *StructDeclContext) AllMembers() []IMembersContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IMembersContext); ok {
			len++
		}
	}

	tst := make([]IMembersContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IMembersContext); ok {
			tst[i] = t.(IMembersContext)
			i++
		}
	}

	return tst
}

func (s *StructDeclContext) Members(i int) IMembersContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMembersContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMembersContext)
}

func (s *StructDeclContext) CLOSE_BRACE() antlr.TerminalNode {
	return s.GetToken(TextCADParserCLOSE_BRACE, 0)
}

func (s *StructDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *StructDeclContext) OPEN_BRACE() antlr.TerminalNode {
	return s.GetToken(TextCADParserOPEN_BRACE, 0)
}

func (s *StructDeclContext) TypeParams() ITypeParamsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeParamsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeParamsContext)
}

func (s *StructDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserCOMMA)
}

func (s *StructDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserCOMMA, i)
}

func (s *StructDeclContext) AllLAST_COMMA() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserLAST_COMMA)
}

func (s *StructDeclContext) LAST_COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserLAST_COMMA, i)
}

func (s *StructDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StructDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) StructDecl() (localctx IStructDeclContext) {
	localctx = NewStructDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, TextCADParserRULE_structDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(170)
		p.Match(TextCADParserSTRUCT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(171)

		var _m = p.Match(TextCADParserNAME)

		localctx.(*StructDeclContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(173)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserLESS {
		{
			p.SetState(172)

			var _x = p.TypeParams()

			localctx.(*StructDeclContext).generics = _x
		}

	}
	{
		p.SetState(175)

		var _m = p.Match(TextCADParserOPEN_BRACE)

		localctx.(*StructDeclContext).open = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(176)
		p.Members()
	}
	p.SetState(181)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TextCADParserCOMMA || _la == TextCADParserLAST_COMMA {
		{
			p.SetState(177)
			_la = p.GetTokenStream().LA(1)

			if !(_la == TextCADParserCOMMA || _la == TextCADParserLAST_COMMA) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(178)
			p.Members()
		}

		p.SetState(183)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(184)
		p.Match(TextCADParserCLOSE_BRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IMembersContext is an interface to support dynamic dispatch.
type IMembersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllFunctionDecl() []IFunctionDeclContext
	FunctionDecl(i int) IFunctionDeclContext
	FieldDecl() IFieldDeclContext

	// IsMembersContext differentiates from other interfaces.
	IsMembersContext()
}

type MembersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMembersContext() *MembersContext {
	var p = new(MembersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_members
	return p
}

func InitEmptyMembersContext(p *MembersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_members
}

func (*MembersContext) IsMembersContext() {}

func NewMembersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MembersContext {
	var p = newNode[MembersContext](parser, TextCADParserRULE_members)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_members

	return p
}

func (s *MembersContext) GetParser() antlr.Parser { return s.parser }

func (s *MembersContext) AllFunctionDecl() []IFunctionDeclContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFunctionDeclContext); ok {
			len++
		}
	}

	tst := make([]IFunctionDeclContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFunctionDeclContext); ok {
			tst[i] = t.(IFunctionDeclContext)
			i++
		}
	}

	return tst
}

func (s *MembersContext) FunctionDecl(i int) IFunctionDeclContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFunctionDeclContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFunctionDeclContext)
}

func (s *MembersContext) FieldDecl() IFieldDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldDeclContext)
}

func (s *MembersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MembersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Members() (localctx IMembersContext) {
	localctx = NewMembersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, TextCADParserRULE_members)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(189)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TextCADParserFN {
		{
			p.SetState(186)
			p.FunctionDecl()
		}

		p.SetState(191)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(199)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserCONTAINER || _la == TextCADParserNAME {
		{
			p.SetState(192)
			p.FieldDecl()
		}
		p.SetState(196)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == TextCADParserFN {
			{
				p.SetState(193)
				p.FunctionDecl()
			}

			p.SetState(198)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFieldDeclContext is an interface to support dynamic dispatch.
type IFieldDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetDeclared returns the declared rule contexts.
	GetDeclared() ITypeRefContext

	// SetDeclared sets the declared rule contexts.
	SetDeclared(ITypeRefContext)

	// Getter signatures
	CONTAINER() antlr.TerminalNode
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	TypeRef() ITypeRefContext

	// IsFieldDeclContext differentiates from other interfaces.
	IsFieldDeclContext()
}

type FieldDeclContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	name     antlr.Token
	declared ITypeRefContext
}

func NewEmptyFieldDeclContext() *FieldDeclContext {
	var p = new(FieldDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_fieldDecl
	return p
}

func InitEmptyFieldDeclContext(p *FieldDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_fieldDecl
}

func (*FieldDeclContext) IsFieldDeclContext() {}

func NewFieldDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldDeclContext {
	var p = newNode[FieldDeclContext](parser, TextCADParserRULE_fieldDecl)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_fieldDecl

	return p
}

func (s *FieldDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldDeclContext) GetName() antlr.Token { return s.name }

func (s *FieldDeclContext) SetName(v antlr.Token) { s.name = v }

func (s *FieldDeclContext) GetDeclared() ITypeRefContext { return s.declared }

func (s *FieldDeclContext) SetDeclared(v ITypeRefContext) { s.declared = v }

func (s *FieldDeclContext) CONTAINER() antlr.TerminalNode {
	return s.GetToken(TextCADParserCONTAINER, 0)
}

func (s *FieldDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *FieldDeclContext) COLON() antlr.TerminalNode {
	return s.GetToken(TextCADParserCOLON, 0)
}

func (s *FieldDeclContext) TypeRef() ITypeRefContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeRefContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeRefContext)
}

func (s *FieldDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) FieldDecl() (localctx IFieldDeclContext) {
	localctx = NewFieldDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, TextCADParserRULE_fieldDecl)
	p.SetState(206)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserCONTAINER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(201)
			p.Match(TextCADParserCONTAINER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(202)

			var _m = p.Match(TextCADParserNAME)

			localctx.(*FieldDeclContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TextCADParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(203)

			var _m = p.Match(TextCADParserNAME)

			localctx.(*FieldDeclContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(204)
			p.Match(TextCADParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(205)

			var _x = p.TypeRef()

			localctx.(*FieldDeclContext).declared = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFunctionDeclContext is an interface to support dynamic dispatch.
type IFunctionDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetGenerics returns the generics rule contexts.
	GetGenerics() ITypeParamsContext

	// Get_parameter returns the _parameter rule contexts.
	Get_parameter() IParameterContext

	// GetResult returns the result rule contexts.
	GetResult() ITypeRefContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// SetGenerics sets the generics rule contexts.
	SetGenerics(ITypeParamsContext)

	// Set_parameter sets the _parameter rule contexts.
	Set_parameter(IParameterContext)

	// SetResult sets the result rule contexts.
	SetResult(ITypeRefContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// GetParams returns the params rule context list.
	GetParams() []IParameterContext

	// SetParams sets the params rule context list.
	SetParams([]IParameterContext)

	// Getter signatures
	FN() antlr.TerminalNode
	OPEN_PAREN() antlr.TerminalNode
	CLOSE_PAREN() antlr.TerminalNode
	NAME() antlr.TerminalNode
	SEMICOLON() antlr.TerminalNode
	ARROW() antlr.TerminalNode
	Block() IBlockContext
	TypeParams() ITypeParamsContext
	AllParameter() []IParameterContext
	Parameter(i int) IParameterContext
	TypeRef() ITypeRefContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	LAST_COMMA() antlr.TerminalNode

	// IsFunctionDeclContext differentiates from other interfaces.
	IsFunctionDeclContext()
}

type FunctionDeclContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	name       antlr.Token
	generics   ITypeParamsContext
	_parameter IParameterContext
	params     []IParameterContext
	result     ITypeRefContext
	body       IBlockContext
}

func NewEmptyFunctionDeclContext() *FunctionDeclContext {
	var p = new(FunctionDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_functionDecl
	return p
}

func InitEmptyFunctionDeclContext(p *FunctionDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_functionDecl
}

func (*FunctionDeclContext) IsFunctionDeclContext() {}

func NewFunctionDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FunctionDeclContext {
	var p = newNode[FunctionDeclContext](parser, TextCADParserRULE_functionDecl)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_functionDecl

	return p
}

func (s *FunctionDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *FunctionDeclContext) GetName() antlr.Token { return s.name }

func (s *FunctionDeclContext) SetName(v antlr.Token) { s.name = v }

func (s *FunctionDeclContext) GetGenerics() ITypeParamsContext { return s.generics }

func (s *FunctionDeclContext) Get_parameter() IParameterContext { return s._parameter }

func (s *FunctionDeclContext) GetResult() ITypeRefContext { return s.result }

func (s *FunctionDeclContext) GetBody() IBlockContext { return s.body }

func (s *FunctionDeclContext) SetGenerics(v ITypeParamsContext) { s.generics = v }

func (s *FunctionDeclContext) Set_parameter(v IParameterContext) { s._parameter = v }

func (s *FunctionDeclContext) SetResult(v ITypeRefContext) { s.result = v }

func (s *FunctionDeclContext) SetBody(v IBlockContext) { s.body = v }

func (s *FunctionDeclContext) GetParams() []IParameterContext { return s.params }

func (s *FunctionDeclContext) SetParams(v []IParameterContext) { s.params = v }

func (s *FunctionDeclContext) FN() antlr.TerminalNode {
	return s.GetToken(TextCADParserFN, 0)
}

func (s *FunctionDeclContext) OPEN_PAREN() antlr.TerminalNode {
	return s.GetToken(TextCADParserOPEN_PAREN, 0)
}

func (s *FunctionDeclContext) CLOSE_PAREN() antlr.TerminalNode {
	return s.GetToken(TextCADParserCLOSE_PAREN, 0)
}

func (s *FunctionDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *FunctionDeclContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(TextCADParserSEMICOLON, 0)
}

func (s *FunctionDeclContext) ARROW() antlr.TerminalNode {
	return s.GetToken(TextCADParserARROW, 0)
}

func (s *FunctionDeclContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *FunctionDeclContext) TypeParams() ITypeParamsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeParamsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeParamsContext)
}

func (s *FunctionDeclContext) AllParameter() []IParameterContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParameterContext); ok {
			len++
		}
	}

	tst := make([]IParameterContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParameterContext); ok {
			tst[i] = t.(IParameterContext)
			i++
		}
	}

	return tst
}

func (s *FunctionDeclContext) Parameter(i int) IParameterContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *FunctionDeclContext) TypeRef() ITypeRefContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeRefContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeRefContext)
}

func (s *FunctionDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserCOMMA)
}

func (s *FunctionDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserCOMMA, i)
}

func (s *FunctionDeclContext) LAST_COMMA() antlr.TerminalNode {
	return s.GetToken(TextCADParserLAST_COMMA, 0)
}

func (s *FunctionDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FunctionDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) FunctionDecl() (localctx IFunctionDeclContext) {
	localctx = NewFunctionDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, TextCADParserRULE_functionDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(208)
		p.Match(TextCADParserFN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(209)

		var _m = p.Match(TextCADParserNAME)

		localctx.(*FunctionDeclContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(211)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserLESS {
		{
			p.SetState(210)

			var _x = p.TypeParams()

			localctx.(*FunctionDeclContext).generics = _x
		}

	}
	{
		p.SetState(213)
		p.Match(TextCADParserOPEN_PAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(225)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserNAME {
		{
			p.SetState(214)

			var _x = p.Parameter()

			localctx.(*FunctionDeclContext)._parameter = _x
		}
		localctx.(*FunctionDeclContext).params = append(localctx.(*FunctionDeclContext).params, localctx.(*FunctionDeclContext)._parameter)
		p.SetState(219)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == TextCADParserCOMMA {
			{
				p.SetState(215)
				p.Match(TextCADParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(216)

				var _x = p.Parameter()

				localctx.(*FunctionDeclContext)._parameter = _x
			}
			localctx.(*FunctionDeclContext).params = append(localctx.(*FunctionDeclContext).params, localctx.(*FunctionDeclContext)._parameter)

			p.SetState(221)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(223)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == TextCADParserLAST_COMMA {
			{
				p.SetState(222)
				p.Match(TextCADParserLAST_COMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	}
	{
		p.SetState(227)
		p.Match(TextCADParserCLOSE_PAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(230)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserARROW {
		{
			p.SetState(228)
			p.Match(TextCADParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(229)

			var _x = p.TypeRef()

			localctx.(*FunctionDeclContext).result = _x
		}

	}
	p.SetState(234)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserOPEN_BRACE:
		{
			p.SetState(232)

			var _x = p.Block()

			localctx.(*FunctionDeclContext).body = _x
		}

	case TextCADParserSEMICOLON:
		{
			p.SetState(233)
			p.Match(TextCADParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IParameterContext is an interface to support dynamic dispatch.
type IParameterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetDeclared returns the declared rule contexts.
	GetDeclared() ITypeRefContext

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// SetDeclared sets the declared rule contexts.
	SetDeclared(ITypeRefContext)

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Getter signatures
	COLON() antlr.TerminalNode
	NAME() antlr.TerminalNode
	TypeRef() ITypeRefContext
	ASSIGN() antlr.TerminalNode
	Expression() IExpressionContext

	// IsParameterContext differentiates from other interfaces.
	IsParameterContext()
}

type ParameterContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	name     antlr.Token
	declared ITypeRefContext
	value    IExpressionContext
}

func NewEmptyParameterContext() *ParameterContext {
	var p = new(ParameterContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_parameter
	return p
}

func InitEmptyParameterContext(p *ParameterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_parameter
}

func (*ParameterContext) IsParameterContext() {}

func NewParameterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParameterContext {
	var p = newNode[ParameterContext](parser, TextCADParserRULE_parameter)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_parameter

	return p
}

func (s *ParameterContext) GetParser() antlr.Parser { return s.parser }

func (s *ParameterContext) GetName() antlr.Token { return s.name }

func (s *ParameterContext) SetName(v antlr.Token) { s.name = v }

func (s *ParameterContext) GetDeclared() ITypeRefContext { return s.declared }

func (s *ParameterContext) GetValue() IExpressionContext { return s.value }

func (s *ParameterContext) SetDeclared(v ITypeRefContext) { s.declared = v }

func (s *ParameterContext) SetValue(v IExpressionContext) { s.value = v }

func (s *ParameterContext) COLON() antlr.TerminalNode {
	return s.GetToken(TextCADParserCOLON, 0)
}

func (s *ParameterContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *ParameterContext) TypeRef() ITypeRefContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeRefContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeRefContext)
}

func (s *ParameterContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(TextCADParserASSIGN, 0)
}

func (s *ParameterContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ParameterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParameterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Parameter() (localctx IParameterContext) {
	localctx = NewParameterContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, TextCADParserRULE_parameter)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(236)

		var _m = p.Match(TextCADParserNAME)

		localctx.(*ParameterContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(237)
		p.Match(TextCADParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(238)

		var _x = p.TypeRef()

		localctx.(*ParameterContext).declared = _x
	}
	p.SetState(241)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserASSIGN {
		{
			p.SetState(239)
			p.Match(TextCADParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(240)

			var _x = p.Expression()

			localctx.(*ParameterContext).value = _x
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypeParamsContext is an interface to support dynamic dispatch.
type ITypeParamsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// Getter signatures
	LESS() antlr.TerminalNode
	GREATER() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsTypeParamsContext differentiates from other interfaces.
	IsTypeParamsContext()
}

type TypeParamsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_NAME  antlr.Token
	names  []antlr.Token
}

func NewEmptyTypeParamsContext() *TypeParamsContext {
	var p = new(TypeParamsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_typeParams
	return p
}

func InitEmptyTypeParamsContext(p *TypeParamsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_typeParams
}

func (*TypeParamsContext) IsTypeParamsContext() {}

func NewTypeParamsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeParamsContext {
	var p = newNode[TypeParamsContext](parser, TextCADParserRULE_typeParams)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_typeParams

	return p
}

func (s *TypeParamsContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeParamsContext) Get_NAME() antlr.Token { return s._NAME }

func (s *TypeParamsContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *TypeParamsContext) GetNames() []antlr.Token { return s.names }

func (s *TypeParamsContext) SetNames(v []antlr.Token) { s.names = v }

func (s *TypeParamsContext) LESS() antlr.TerminalNode {
	return s.GetToken(TextCADParserLESS, 0)
}

func (s *TypeParamsContext) GREATER() antlr.TerminalNode {
	return s.GetToken(TextCADParserGREATER, 0)
}

func (s *TypeParamsContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserNAME)
}

func (s *TypeParamsContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, i)
}

func (s *TypeParamsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserCOMMA)
}

func (s *TypeParamsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserCOMMA, i)
}

func (s *TypeParamsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeParamsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) TypeParams() (localctx ITypeParamsContext) {
	localctx = NewTypeParamsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, TextCADParserRULE_typeParams)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(243)
		p.Match(TextCADParserLESS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(244)

		var _m = p.Match(TextCADParserNAME)

		localctx.(*TypeParamsContext)._NAME = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*TypeParamsContext).names = append(localctx.(*TypeParamsContext).names, localctx.(*TypeParamsContext)._NAME)
	p.SetState(249)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TextCADParserCOMMA {
		{
			p.SetState(245)
			p.Match(TextCADParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(246)

			var _m = p.Match(TextCADParserNAME)

			localctx.(*TypeParamsContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*TypeParamsContext).names = append(localctx.(*TypeParamsContext).names, localctx.(*TypeParamsContext)._NAME)

		p.SetState(251)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(252)
		p.Match(TextCADParserGREATER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypeRefContext is an interface to support dynamic dispatch.
type ITypeRefContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// Get_typeRef returns the _typeRef rule contexts.
	Get_typeRef() ITypeRefContext

	// GetElem returns the elem rule contexts.
	GetElem() ITypeRefContext

	// GetSize returns the size rule contexts.
	GetSize() IExpressionContext

	// Set_typeRef sets the _typeRef rule contexts.
	Set_typeRef(ITypeRefContext)

	// SetElem sets the elem rule contexts.
	SetElem(ITypeRefContext)

	// SetSize sets the size rule contexts.
	SetSize(IExpressionContext)

	// GetArgs returns the args rule context list.
	GetArgs() []ITypeRefContext

	// SetArgs sets the args rule context list.
	SetArgs([]ITypeRefContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	LESS() antlr.TerminalNode
	GREATER() antlr.TerminalNode
	AllTypeRef() []ITypeRefContext
	TypeRef(i int) ITypeRefContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AMPERSAND() antlr.TerminalNode
	OPEN_BRACKET() antlr.TerminalNode
	SEMICOLON() antlr.TerminalNode
	CLOSE_BRACKET() antlr.TerminalNode
	Expression() IExpressionContext

	// IsTypeRefContext differentiates from other interfaces.
	IsTypeRefContext()
}

type TypeRefContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	name     antlr.Token
	_typeRef ITypeRefContext
	args     []ITypeRefContext
	elem     ITypeRefContext
	size     IExpressionContext
}

func NewEmptyTypeRefContext() *TypeRefContext {
	var p = new(TypeRefContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_typeRef
	return p
}

func InitEmptyTypeRefContext(p *TypeRefContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_typeRef
}

func (*TypeRefContext) IsTypeRefContext() {}

func NewTypeRefContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeRefContext {
	var p = newNode[TypeRefContext](parser, TextCADParserRULE_typeRef)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_typeRef

	return p
}

func (s *TypeRefContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeRefContext) GetName() antlr.Token { return s.name }

func (s *TypeRefContext) SetName(v antlr.Token) { s.name = v }

func (s *TypeRefContext) Get_typeRef() ITypeRefContext { return s._typeRef }

func (s *TypeRefContext) GetElem() ITypeRefContext { return s.elem }

func (s *TypeRefContext) GetSize() IExpressionContext { return s.size }

func (s *TypeRefContext) Set_typeRef(v ITypeRefContext) { s._typeRef = v }

func (s *TypeRefContext) SetElem(v ITypeRefContext) { s.elem = v }

func (s *TypeRefContext) SetSize(v IExpressionContext) { s.size = v }

func (s *TypeRefContext) GetArgs() []ITypeRefContext { return s.args }

func (s *TypeRefContext) SetArgs(v []ITypeRefContext) { s.args = v }

func (s *TypeRefContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *TypeRefContext) LESS() antlr.TerminalNode {
	return s.GetToken(TextCADParserLESS, 0)
}

func (s *TypeRefContext) GREATER() antlr.TerminalNode {
	return s.GetToken(TextCADParserGREATER, 0)
}

func (s *TypeRefContext) AllTypeRef() []ITypeRefContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypeRefContext); ok {
			len++
		}
	}

	tst := make([]ITypeRefContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypeRefContext); ok {
			tst[i] = t.(ITypeRefContext)
			i++
		}
	}

	return tst
}

func (s *TypeRefContext) TypeRef(i int) ITypeRefContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeRefContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeRefContext)
}

func (s *TypeRefContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserCOMMA)
}

func (s *TypeRefContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserCOMMA, i)
}

func (s *TypeRefContext) AMPERSAND() antlr.TerminalNode {
	return s.GetToken(TextCADParserAMPERSAND, 0)
}

func (s *TypeRefContext) OPEN_BRACKET() antlr.TerminalNode {
	return s.GetToken(TextCADParserOPEN_BRACKET, 0)
}

func (s *TypeRefContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(TextCADParserSEMICOLON, 0)
}

func (s *TypeRefContext) CLOSE_BRACKET() antlr.TerminalNode {
	return s.GetToken(TextCADParserCLOSE_BRACKET, 0)
}

func (s *TypeRefContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *TypeRefContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeRefContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) TypeRef() (localctx ITypeRefContext) {
	localctx = NewTypeRefContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, TextCADParserRULE_typeRef)
	var _la int

	p.SetState(276)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(254)

			var _m = p.Match(TextCADParserNAME)

			localctx.(*TypeRefContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(266)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == TextCADParserLESS {
			{
				p.SetState(255)
				p.Match(TextCADParserLESS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(256)

				var _x = p.TypeRef()

				localctx.(*TypeRefContext)._typeRef = _x
			}
			localctx.(*TypeRefContext).args = append(localctx.(*TypeRefContext).args, localctx.(*TypeRefContext)._typeRef)
			p.SetState(261)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == TextCADParserCOMMA {
				{
					p.SetState(257)
					p.Match(TextCADParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(258)

					var _x = p.TypeRef()

					localctx.(*TypeRefContext)._typeRef = _x
				}
				localctx.(*TypeRefContext).args = append(localctx.(*TypeRefContext).args, localctx.(*TypeRefContext)._typeRef)

				p.SetState(263)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(264)
				p.Match(TextCADParserGREATER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case TextCADParserAMPERSAND:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(268)
			p.Match(TextCADParserAMPERSAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(269)

			var _x = p.TypeRef()

			localctx.(*TypeRefContext).elem = _x
		}

	case TextCADParserOPEN_BRACKET:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(270)
			p.Match(TextCADParserOPEN_BRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(271)

			var _x = p.TypeRef()

			localctx.(*TypeRefContext).elem = _x
		}
		{
			p.SetState(272)
			p.Match(TextCADParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(273)

			var _x = p.Expression()

			localctx.(*TypeRefContext).size = _x
		}
		{
			p.SetState(274)
			p.Match(TextCADParserCLOSE_BRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILoneExpressionContext is an interface to support dynamic dispatch.
type ILoneExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	Expression() IExpressionContext

	// IsLoneExpressionContext differentiates from other interfaces.
	IsLoneExpressionContext()
}

type LoneExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	value  IExpressionContext
}

func NewEmptyLoneExpressionContext() *LoneExpressionContext {
	var p = new(LoneExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_loneExpression
	return p
}

func InitEmptyLoneExpressionContext(p *LoneExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_loneExpression
}

func (*LoneExpressionContext) IsLoneExpressionContext() {}

func NewLoneExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneExpressionContext {
	var p = newNode[LoneExpressionContext](parser, TextCADParserRULE_loneExpression)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_loneExpression

	return p
}

func (s *LoneExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneExpressionContext) GetValue() IExpressionContext { return s.value }

func (s *LoneExpressionContext) SetValue(v IExpressionContext) { s.value = v }

func (s *LoneExpressionContext) EOF() antlr.TerminalNode {
	return s.GetToken(TextCADParserEOF, 0)
}

func (s *LoneExpressionContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *LoneExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) LoneExpression() (localctx ILoneExpressionContext) {
	localctx = NewLoneExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, TextCADParserRULE_loneExpression)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(278)

		var _x = p.Expression()

		localctx.(*LoneExpressionContext).value = _x
	}
	{
		p.SetState(279)
		p.Match(TextCADParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFunction returns the function rule contexts.
	GetFunction() IClosureContext

	// GetPlain returns the plain rule contexts.
	GetPlain() IOperandContext

	// GetEnclosed returns the enclosed rule contexts.
	GetEnclosed() IBracedContext

	// Get_operation returns the _operation rule contexts.
	Get_operation() IOperationContext

	// SetFunction sets the function rule contexts.
	SetFunction(IClosureContext)

	// SetPlain sets the plain rule contexts.
	SetPlain(IOperandContext)

	// SetEnclosed sets the enclosed rule contexts.
	SetEnclosed(IBracedContext)

	// Set_operation sets the _operation rule contexts.
	Set_operation(IOperationContext)

	// GetRest returns the rest rule context list.
	GetRest() []IOperationContext

	// SetRest sets the rest rule context list.
	SetRest([]IOperationContext)

	// Getter signatures
	Closure() IClosureContext
	Operand() IOperandContext
	Braced() IBracedContext
	AllOperation() []IOperationContext
	Operation(i int) IOperationContext

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	function   IClosureContext
	plain      IOperandContext
	enclosed   IBracedContext
	_operation IOperationContext
	rest       []IOperationContext
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = newNode[ExpressionContext](parser, TextCADParserRULE_expression)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) GetFunction() IClosureContext { return s.function }

func (s *ExpressionContext) GetPlain() IOperandContext { return s.plain }

func (s *ExpressionContext) GetEnclosed() IBracedContext { return s.enclosed }

func (s *ExpressionContext) Get_operation() IOperationContext { return s._operation }

func (s *ExpressionContext) SetFunction(v IClosureContext) { s.function = v }

func (s *ExpressionContext) SetPlain(v IOperandContext) { s.plain = v }

func (s *ExpressionContext) SetEnclosed(v IBracedContext) { s.enclosed = v }

func (s *ExpressionContext) Set_operation(v IOperationContext) { s._operation = v }

func (s *ExpressionContext) GetRest() []IOperationContext { return s.rest }

func (s *ExpressionContext) SetRest(v []IOperationContext) { s.rest = v }

func (s *ExpressionContext) Closure() IClosureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClosureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClosureContext)
}

func (s *ExpressionContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *ExpressionContext) Braced() IBracedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBracedContext)
}

func (s *ExpressionContext) AllOperation() []IOperationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperationContext); ok {
			len++
		}
	}

	tst := make([]IOperationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperationContext); ok {
			tst[i] = t.(IOperationContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Operation(i int) IOperationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperationContext)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, TextCADParserRULE_expression)
	var _la int

	p.SetState(292)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserBAR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(281)

			var _x = p.Closure()

			localctx.(*ExpressionContext).function = _x
		}

	case TextCADParserIF, TextCADParserTRUE, TextCADParserFALSE, TextCADParserOPEN_PAREN, TextCADParserOPEN_BRACKET, TextCADParserOPEN_BRACE, TextCADParserDOT, TextCADParserBANG, TextCADParserAMPERSAND, TextCADParserMINUS, TextCADParserTIMES, TextCADParserNUMBER, TextCADParserIMPERIAL, TextCADParserSTRING, TextCADParserNAME, TextCADParserNOT:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(284)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case TextCADParserTRUE, TextCADParserFALSE, TextCADParserOPEN_PAREN, TextCADParserOPEN_BRACKET, TextCADParserDOT, TextCADParserBANG, TextCADParserAMPERSAND, TextCADParserMINUS, TextCADParserTIMES, TextCADParserNUMBER, TextCADParserIMPERIAL, TextCADParserSTRING, TextCADParserNAME, TextCADParserNOT:
			{
				p.SetState(282)

				var _x = p.Operand()

				localctx.(*ExpressionContext).plain = _x
			}

		case TextCADParserIF, TextCADParserOPEN_BRACE:
			{
				p.SetState(283)

				var _x = p.Braced()

				localctx.(*ExpressionContext).enclosed = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(289)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8791294741504) != 0 {
			{
				p.SetState(286)

				var _x = p.Operation()

				localctx.(*ExpressionContext)._operation = _x
			}
			localctx.(*ExpressionContext).rest = append(localctx.(*ExpressionContext).rest, localctx.(*ExpressionContext)._operation)

			p.SetState(291)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperationContext is an interface to support dynamic dispatch.
type IOperationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetPlain returns the plain rule contexts.
	GetPlain() IOperandContext

	// GetEnclosed returns the enclosed rule contexts.
	GetEnclosed() IBracedContext

	// SetPlain sets the plain rule contexts.
	SetPlain(IOperandContext)

	// SetEnclosed sets the enclosed rule contexts.
	SetEnclosed(IBracedContext)

	// Getter signatures
	CARET() antlr.TerminalNode
	TIMES() antlr.TerminalNode
	DIVIDE() antlr.TerminalNode
	PERCENT() antlr.TerminalNode
	PLUS() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	AMPERSAND() antlr.TerminalNode
	RANGE() antlr.TerminalNode
	EQUAL() antlr.TerminalNode
	NOT_EQUAL() antlr.TerminalNode
	LESS() antlr.TerminalNode
	LESS_EQUAL() antlr.TerminalNode
	GREATER() antlr.TerminalNode
	GREATER_EQUAL() antlr.TerminalNode
	AND() antlr.TerminalNode
	OR() antlr.TerminalNode
	Operand() IOperandContext
	Braced() IBracedContext

	// IsOperationContext differentiates from other interfaces.
	IsOperationContext()
}

type OperationContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	op       antlr.Token
	plain    IOperandContext
	enclosed IBracedContext
}

func NewEmptyOperationContext() *OperationContext {
	var p = new(OperationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_operation
	return p
}

func InitEmptyOperationContext(p *OperationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_operation
}

func (*OperationContext) IsOperationContext() {}

func NewOperationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperationContext {
	var p = newNode[OperationContext](parser, TextCADParserRULE_operation)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_operation

	return p
}

func (s *OperationContext) GetParser() antlr.Parser { return s.parser }

func (s *OperationContext) GetOp() antlr.Token { return s.op }

func (s *OperationContext) SetOp(v antlr.Token) { s.op = v }

func (s *OperationContext) GetPlain() IOperandContext { return s.plain }

func (s *OperationContext) GetEnclosed() IBracedContext { return s.enclosed }

func (s *OperationContext) SetPlain(v IOperandContext) { s.plain = v }

func (s *OperationContext) SetEnclosed(v IBracedContext) { s.enclosed = v }

func (s *OperationContext) CARET() antlr.TerminalNode {
	return s.GetToken(TextCADParserCARET, 0)
}

func (s *OperationContext) TIMES() antlr.TerminalNode {
	return s.GetToken(TextCADParserTIMES, 0)
}

func (s *OperationContext) DIVIDE() antlr.TerminalNode {
	return s.GetToken(TextCADParserDIVIDE, 0)
}

func (s *OperationContext) PERCENT() antlr.TerminalNode {
	return s.GetToken(TextCADParserPERCENT, 0)
}

func (s *OperationContext) PLUS() antlr.TerminalNode {
	return s.GetToken(TextCADParserPLUS, 0)
}

func (s *OperationContext) MINUS() antlr.TerminalNode {
	return s.GetToken(TextCADParserMINUS, 0)
}

func (s *OperationContext) AMPERSAND() antlr.TerminalNode {
	return s.GetToken(TextCADParserAMPERSAND, 0)
}

func (s *OperationContext) RANGE() antlr.TerminalNode {
	return s.GetToken(TextCADParserRANGE, 0)
}

func (s *OperationContext) EQUAL() antlr.TerminalNode {
	return s.GetToken(TextCADParserEQUAL, 0)
}

func (s *OperationContext) NOT_EQUAL() antlr.TerminalNode {
	return s.GetToken(TextCADParserNOT_EQUAL, 0)
}

func (s *OperationContext) LESS() antlr.TerminalNode {
	return s.GetToken(TextCADParserLESS, 0)
}

func (s *OperationContext) LESS_EQUAL() antlr.TerminalNode {
	return s.GetToken(TextCADParserLESS_EQUAL, 0)
}

func (s *OperationContext) GREATER() antlr.TerminalNode {
	return s.GetToken(TextCADParserGREATER, 0)
}

func (s *OperationContext) GREATER_EQUAL() antlr.TerminalNode {
	return s.GetToken(TextCADParserGREATER_EQUAL, 0)
}

func (s *OperationContext) AND() antlr.TerminalNode {
	return s.GetToken(TextCADParserAND, 0)
}

func (s *OperationContext) OR() antlr.TerminalNode {
	return s.GetToken(TextCADParserOR, 0)
}

func (s *OperationContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *OperationContext) Braced() IBracedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBracedContext)
}

func (s *OperationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Operation() (localctx IOperationContext) {
	localctx = NewOperationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, TextCADParserRULE_operation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(294)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*OperationContext).op = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8791294741504) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*OperationContext).op = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(297)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserTRUE, TextCADParserFALSE, TextCADParserOPEN_PAREN, TextCADParserOPEN_BRACKET, TextCADParserDOT, TextCADParserBANG, TextCADParserAMPERSAND, TextCADParserMINUS, TextCADParserTIMES, TextCADParserNUMBER, TextCADParserIMPERIAL, TextCADParserSTRING, TextCADParserNAME, TextCADParserNOT:
		{
			p.SetState(295)

			var _x = p.Operand()

			localctx.(*OperationContext).plain = _x
		}

	case TextCADParserIF, TextCADParserOPEN_BRACE:
		{
			p.SetState(296)

			var _x = p.Braced()

			localctx.(*OperationContext).enclosed = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPrefix returns the prefix token.
	GetPrefix() antlr.Token

	// GetUnit returns the unit token.
	GetUnit() antlr.Token

	// SetPrefix sets the prefix token.
	SetPrefix(antlr.Token)

	// SetUnit sets the unit token.
	SetUnit(antlr.Token)

	// GetPlain returns the plain rule contexts.
	GetPlain() IOperandContext

	// GetEnclosed returns the enclosed rule contexts.
	GetEnclosed() IBracedContext

	// GetHead returns the head rule contexts.
	GetHead() IAtomContext

	// Get_suffix returns the _suffix rule contexts.
	Get_suffix() ISuffixContext

	// SetPlain sets the plain rule contexts.
	SetPlain(IOperandContext)

	// SetEnclosed sets the enclosed rule contexts.
	SetEnclosed(IBracedContext)

	// SetHead sets the head rule contexts.
	SetHead(IAtomContext)

	// Set_suffix sets the _suffix rule contexts.
	Set_suffix(ISuffixContext)

	// GetSuffixes returns the suffixes rule context list.
	GetSuffixes() []ISuffixContext

	// SetSuffixes sets the suffixes rule context list.
	SetSuffixes([]ISuffixContext)

	// Getter signatures
	MINUS() antlr.TerminalNode
	BANG() antlr.TerminalNode
	AMPERSAND() antlr.TerminalNode
	TIMES() antlr.TerminalNode
	NOT() antlr.TerminalNode
	Operand() IOperandContext
	Braced() IBracedContext
	Atom() IAtomContext
	AllSuffix() []ISuffixContext
	Suffix(i int) ISuffixContext
	UNIT() antlr.TerminalNode

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	prefix   antlr.Token
	plain    IOperandContext
	enclosed IBracedContext
	head     IAtomContext
	_suffix  ISuffixContext
	suffixes []ISuffixContext
	unit     antlr.Token
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = newNode[OperandContext](parser, TextCADParserRULE_operand)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) GetPrefix() antlr.Token { return s.prefix }

func (s *OperandContext) GetUnit() antlr.Token { return s.unit }

func (s *OperandContext) SetPrefix(v antlr.Token) { s.prefix = v }

func (s *OperandContext) SetUnit(v antlr.Token) { s.unit = v }

func (s *OperandContext) GetPlain() IOperandContext { return s.plain }

func (s *OperandContext) GetEnclosed() IBracedContext { return s.enclosed }

func (s *OperandContext) GetHead() IAtomContext { return s.head }

func (s *OperandContext) Get_suffix() ISuffixContext { return s._suffix }

func (s *OperandContext) SetPlain(v IOperandContext) { s.plain = v }

func (s *OperandContext) SetEnclosed(v IBracedContext) { s.enclosed = v }

func (s *OperandContext) SetHead(v IAtomContext) { s.head = v }

func (s *OperandContext) Set_suffix(v ISuffixContext) { s._suffix = v }

func (s *OperandContext) GetSuffixes() []ISuffixContext { return s.suffixes }

func (s *OperandContext) SetSuffixes(v []ISuffixContext) { s.suffixes = v }

func (s *OperandContext) MINUS() antlr.TerminalNode {
	return s.GetToken(TextCADParserMINUS, 0)
}

func (s *OperandContext) BANG() antlr.TerminalNode {
	return s.GetToken(TextCADParserBANG, 0)
}

func (s *OperandContext) AMPERSAND() antlr.TerminalNode {
	return s.GetToken(TextCADParserAMPERSAND, 0)
}

func (s *OperandContext) TIMES() antlr.TerminalNode {
	return s.GetToken(TextCADParserTIMES, 0)
}

func (s *OperandContext) NOT() antlr.TerminalNode {
	return s.GetToken(TextCADParserNOT, 0)
}

func (s *OperandContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *OperandContext) Braced() IBracedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBracedContext)
}

func (s *OperandContext) Atom() IAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *OperandContext) AllSuffix() []ISuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISuffixContext); ok {
			len++
		}
	}

	tst := make([]ISuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISuffixContext); ok {
			tst[i] = t.(ISuffixContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Suffix(i int) ISuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISuffixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISuffixContext)
}

func (s *OperandContext) UNIT() antlr.TerminalNode {
	return s.GetToken(TextCADParserUNIT, 0)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, TextCADParserRULE_operand)
	var _la int

	p.SetState(314)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserBANG, TextCADParserAMPERSAND, TextCADParserMINUS, TextCADParserTIMES, TextCADParserNOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(299)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext).prefix = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2305843434415456256) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext).prefix = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(302)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case TextCADParserTRUE, TextCADParserFALSE, TextCADParserOPEN_PAREN, TextCADParserOPEN_BRACKET, TextCADParserDOT, TextCADParserBANG, TextCADParserAMPERSAND, TextCADParserMINUS, TextCADParserTIMES, TextCADParserNUMBER, TextCADParserIMPERIAL, TextCADParserSTRING, TextCADParserNAME, TextCADParserNOT:
			{
				p.SetState(300)

				var _x = p.Operand()

				localctx.(*OperandContext).plain = _x
			}

		case TextCADParserIF, TextCADParserOPEN_BRACE:
			{
				p.SetState(301)

				var _x = p.Braced()

				localctx.(*OperandContext).enclosed = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case TextCADParserTRUE, TextCADParserFALSE, TextCADParserOPEN_PAREN, TextCADParserOPEN_BRACKET, TextCADParserDOT, TextCADParserNUMBER, TextCADParserIMPERIAL, TextCADParserSTRING, TextCADParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(304)

			var _x = p.Atom()

			localctx.(*OperandContext).head = _x
		}
		p.SetState(308)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8796109930496) != 0 {
			{
				p.SetState(305)

				var _x = p.Suffix()

				localctx.(*OperandContext)._suffix = _x
			}
			localctx.(*OperandContext).suffixes = append(localctx.(*OperandContext).suffixes, localctx.(*OperandContext)._suffix)

			p.SetState(310)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(312)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == TextCADParserUNIT {
			{
				p.SetState(311)

				var _m = p.Match(TextCADParserUNIT)

				localctx.(*OperandContext).unit = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBracedContext is an interface to support dynamic dispatch.
type IBracedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetChoice returns the choice rule contexts.
	GetChoice() IConditionalContext

	// GetScope returns the scope rule contexts.
	GetScope() IBlockContext

	// Get_suffix returns the _suffix rule contexts.
	Get_suffix() ISuffixContext

	// SetChoice sets the choice rule contexts.
	SetChoice(IConditionalContext)

	// SetScope sets the scope rule contexts.
	SetScope(IBlockContext)

	// Set_suffix sets the _suffix rule contexts.
	Set_suffix(ISuffixContext)

	// GetSuffixes returns the suffixes rule context list.
	GetSuffixes() []ISuffixContext

	// SetSuffixes sets the suffixes rule context list.
	SetSuffixes([]ISuffixContext)

	// Getter signatures
	Conditional() IConditionalContext
	Block() IBlockContext
	AllSuffix() []ISuffixContext
	Suffix(i int) ISuffixContext

	// IsBracedContext differentiates from other interfaces.
	IsBracedContext()
}

type BracedContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	choice   IConditionalContext
	scope    IBlockContext
	_suffix  ISuffixContext
	suffixes []ISuffixContext
}

func NewEmptyBracedContext() *BracedContext {
	var p = new(BracedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_braced
	return p
}

func InitEmptyBracedContext(p *BracedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_braced
}

func (*BracedContext) IsBracedContext() {}

func NewBracedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BracedContext {
	var p = newNode[BracedContext](parser, TextCADParserRULE_braced)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_braced

	return p
}

func (s *BracedContext) GetParser() antlr.Parser { return s.parser }

func (s *BracedContext) GetChoice() IConditionalContext { return s.choice }

func (s *BracedContext) GetScope() IBlockContext { return s.scope }

func (s *BracedContext) Get_suffix() ISuffixContext { return s._suffix }

func (s *BracedContext) SetChoice(v IConditionalContext) { s.choice = v }

func (s *BracedContext) SetScope(v IBlockContext) { s.scope = v }

func (s *BracedContext) Set_suffix(v ISuffixContext) { s._suffix = v }

func (s *BracedContext) GetSuffixes() []ISuffixContext { return s.suffixes }

func (s *BracedContext) SetSuffixes(v []ISuffixContext) { s.suffixes = v }

func (s *BracedContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *BracedContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *BracedContext) AllSuffix() []ISuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISuffixContext); ok {
			len++
		}
	}

	tst := make([]ISuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISuffixContext); ok {
			tst[i] = t.(ISuffixContext)
			i++
		}
	}

	return tst
}

func (s *BracedContext) Suffix(i int) ISuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISuffixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISuffixContext)
}

func (s *BracedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BracedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Braced() (localctx IBracedContext) {
	localctx = NewBracedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, TextCADParserRULE_braced)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(318)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserIF:
		{
			p.SetState(316)

			var _x = p.Conditional()

			localctx.(*BracedContext).choice = _x
		}

	case TextCADParserOPEN_BRACE:
		{
			p.SetState(317)

			var _x = p.Block()

			localctx.(*BracedContext).scope = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(323)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8796109930496) != 0 {
		{
			p.SetState(320)

			var _x = p.Suffix()

			localctx.(*BracedContext)._suffix = _x
		}
		localctx.(*BracedContext).suffixes = append(localctx.(*BracedContext).suffixes, localctx.(*BracedContext)._suffix)

		p.SetState(325)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetArgs returns the args rule contexts.
	GetArgs() IArgumentsContext

	// GetInits returns the inits rule contexts.
	GetInits() IFieldInitsContext

	// GetInner returns the inner rule contexts.
	GetInner() IExpressionContext

	// Get_expression returns the _expression rule contexts.
	Get_expression() IExpressionContext

	// SetArgs sets the args rule contexts.
	SetArgs(IArgumentsContext)

	// SetInits sets the inits rule contexts.
	SetInits(IFieldInitsContext)

	// SetInner sets the inner rule contexts.
	SetInner(IExpressionContext)

	// Set_expression sets the _expression rule contexts.
	Set_expression(IExpressionContext)

	// GetElems returns the elems rule context list.
	GetElems() []IExpressionContext

	// SetElems sets the elems rule context list.
	SetElems([]IExpressionContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	Arguments() IArgumentsContext
	FieldInits() IFieldInitsContext
	DOT() antlr.TerminalNode
	OPEN_PAREN() antlr.TerminalNode
	CLOSE_PAREN() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	OPEN_BRACKET() antlr.TerminalNode
	CLOSE_BRACKET() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	LAST_COMMA() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	IMPERIAL() antlr.TerminalNode
	STRING() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode

	// IsAtomContext differentiates from other interfaces.
	IsAtomContext()
}

type AtomContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	args        IArgumentsContext
	inits       IFieldInitsContext
	inner       IExpressionContext
	_expression IExpressionContext
	elems       []IExpressionContext
}

func NewEmptyAtomContext() *AtomContext {
	var p = new(AtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = newNode[AtomContext](parser, TextCADParserRULE_atom)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) GetArgs() IArgumentsContext { return s.args }

func (s *AtomContext) GetInits() IFieldInitsContext { return s.inits }

func (s *AtomContext) GetInner() IExpressionContext { return s.inner }

func (s *AtomContext) Get_expression() IExpressionContext { return s._expression }

func (s *AtomContext) SetArgs(v IArgumentsContext) { s.args = v }

func (s *AtomContext) SetInits(v IFieldInitsContext) { s.inits = v }

func (s *AtomContext) SetInner(v IExpressionContext) { s.inner = v }

func (s *AtomContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *AtomContext) GetElems() []IExpressionContext { return s.elems }

func (s *AtomContext) SetElems(v []IExpressionContext) { s.elems = v }

func (s *AtomContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *AtomContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *AtomContext) FieldInits() IFieldInitsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldInitsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldInitsContext)
}

func (s *AtomContext) DOT() antlr.TerminalNode {
	return s.GetToken(TextCADParserDOT, 0)
}

func (s *AtomContext) OPEN_PAREN() antlr.TerminalNode {
	return s.GetToken(TextCADParserOPEN_PAREN, 0)
}

func (s *AtomContext) CLOSE_PAREN() antlr.TerminalNode {
	return s.GetToken(TextCADParserCLOSE_PAREN, 0)
}

func (s *AtomContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *AtomContext) OPEN_BRACKET() antlr.TerminalNode {
	return s.GetToken(TextCADParserOPEN_BRACKET, 0)
}

func (s *AtomContext) CLOSE_BRACKET() antlr.TerminalNode {
	return s.GetToken(TextCADParserCLOSE_BRACKET, 0)
}

func (s *AtomContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserCOMMA)
}

func (s *AtomContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserCOMMA, i)
}

func (s *AtomContext) LAST_COMMA() antlr.TerminalNode {
	return s.GetToken(TextCADParserLAST_COMMA, 0)
}

func (s *AtomContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(TextCADParserNUMBER, 0)
}

func (s *AtomContext) IMPERIAL() antlr.TerminalNode {
	return s.GetToken(TextCADParserIMPERIAL, 0)
}

func (s *AtomContext) STRING() antlr.TerminalNode {
	return s.GetToken(TextCADParserSTRING, 0)
}

func (s *AtomContext) TRUE() antlr.TerminalNode {
	return s.GetToken(TextCADParserTRUE, 0)
}

func (s *AtomContext) FALSE() antlr.TerminalNode {
	return s.GetToken(TextCADParserFALSE, 0)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, TextCADParserRULE_atom)
	var _la int

	p.SetState(359)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(326)
			p.Match(TextCADParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(328)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == TextCADParserOPEN_PAREN {
			{
				p.SetState(327)

				var _x = p.Arguments()

				localctx.(*AtomContext).args = _x
			}

		}
		p.SetState(331)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == TextCADParserFIELDS {
			{
				p.SetState(330)

				var _x = p.FieldInits()

				localctx.(*AtomContext).inits = _x
			}

		}

	case TextCADParserDOT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(333)
			p.Match(TextCADParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(334)
			p.Match(TextCADParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TextCADParserOPEN_PAREN:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(335)
			p.Match(TextCADParserOPEN_PAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(336)

			var _x = p.Expression()

			localctx.(*AtomContext).inner = _x
		}
		{
			p.SetState(337)
			p.Match(TextCADParserCLOSE_PAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TextCADParserOPEN_BRACKET:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(339)
			p.Match(TextCADParserOPEN_BRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(351)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2306371200148496640) != 0 {
			{
				p.SetState(340)

				var _x = p.Expression()

				localctx.(*AtomContext)._expression = _x
			}
			localctx.(*AtomContext).elems = append(localctx.(*AtomContext).elems, localctx.(*AtomContext)._expression)
			p.SetState(345)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == TextCADParserCOMMA {
				{
					p.SetState(341)
					p.Match(TextCADParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(342)

					var _x = p.Expression()

					localctx.(*AtomContext)._expression = _x
				}
				localctx.(*AtomContext).elems = append(localctx.(*AtomContext).elems, localctx.(*AtomContext)._expression)

				p.SetState(347)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(349)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == TextCADParserLAST_COMMA {
				{
					p.SetState(348)
					p.Match(TextCADParserLAST_COMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		{
			p.SetState(353)
			p.Match(TextCADParserCLOSE_BRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TextCADParserNUMBER:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(354)
			p.Match(TextCADParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TextCADParserIMPERIAL:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(355)
			p.Match(TextCADParserIMPERIAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TextCADParserSTRING:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(356)
			p.Match(TextCADParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TextCADParserTRUE:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(357)
			p.Match(TextCADParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TextCADParserFALSE:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(358)
			p.Match(TextCADParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISuffixContext is an interface to support dynamic dispatch.
type ISuffixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetArgs returns the args rule contexts.
	GetArgs() IArgumentsContext

	// GetIndex returns the index rule contexts.
	GetIndex() IExpressionContext

	// SetArgs sets the args rule contexts.
	SetArgs(IArgumentsContext)

	// SetIndex sets the index rule contexts.
	SetIndex(IExpressionContext)

	// Getter signatures
	DOT() antlr.TerminalNode
	NAME() antlr.TerminalNode
	Arguments() IArgumentsContext
	OPEN_BRACKET() antlr.TerminalNode
	CLOSE_BRACKET() antlr.TerminalNode
	Expression() IExpressionContext
	SUPERSCRIPT() antlr.TerminalNode

	// IsSuffixContext differentiates from other interfaces.
	IsSuffixContext()
}

type SuffixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	args   IArgumentsContext
	index  IExpressionContext
}

func NewEmptySuffixContext() *SuffixContext {
	var p = new(SuffixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_suffix
	return p
}

func InitEmptySuffixContext(p *SuffixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_suffix
}

func (*SuffixContext) IsSuffixContext() {}

func NewSuffixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SuffixContext {
	var p = newNode[SuffixContext](parser, TextCADParserRULE_suffix)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_suffix

	return p
}

func (s *SuffixContext) GetParser() antlr.Parser { return s.parser }

func (s *SuffixContext) GetName() antlr.Token { return s.name }

func (s *SuffixContext) SetName(v antlr.Token) { s.name = v }

func (s *SuffixContext) GetArgs() IArgumentsContext { return s.args }

func (s *SuffixContext) GetIndex() IExpressionContext { return s.index }

func (s *SuffixContext) SetArgs(v IArgumentsContext) { s.args = v }

func (s *SuffixContext) SetIndex(v IExpressionContext) { s.index = v }

func (s *SuffixContext) DOT() antlr.TerminalNode {
	return s.GetToken(TextCADParserDOT, 0)
}

func (s *SuffixContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *SuffixContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *SuffixContext) OPEN_BRACKET() antlr.TerminalNode {
	return s.GetToken(TextCADParserOPEN_BRACKET, 0)
}

func (s *SuffixContext) CLOSE_BRACKET() antlr.TerminalNode {
	return s.GetToken(TextCADParserCLOSE_BRACKET, 0)
}

func (s *SuffixContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SuffixContext) SUPERSCRIPT() antlr.TerminalNode {
	return s.GetToken(TextCADParserSUPERSCRIPT, 0)
}

func (s *SuffixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SuffixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Suffix() (localctx ISuffixContext) {
	localctx = NewSuffixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, TextCADParserRULE_suffix)
	var _la int

	p.SetState(371)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case TextCADParserDOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(361)
			p.Match(TextCADParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(362)

			var _m = p.Match(TextCADParserNAME)

			localctx.(*SuffixContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(364)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == TextCADParserOPEN_PAREN {
			{
				p.SetState(363)

				var _x = p.Arguments()

				localctx.(*SuffixContext).args = _x
			}

		}

	case TextCADParserOPEN_BRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(366)
			p.Match(TextCADParserOPEN_BRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(367)

			var _x = p.Expression()

			localctx.(*SuffixContext).index = _x
		}
		{
			p.SetState(368)
			p.Match(TextCADParserCLOSE_BRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case TextCADParserSUPERSCRIPT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(370)
			p.Match(TextCADParserSUPERSCRIPT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_argument returns the _argument rule contexts.
	Get_argument() IArgumentContext

	// Set_argument sets the _argument rule contexts.
	Set_argument(IArgumentContext)

	// GetList returns the list rule context list.
	GetList() []IArgumentContext

	// SetList sets the list rule context list.
	SetList([]IArgumentContext)

	// Getter signatures
	OPEN_PAREN() antlr.TerminalNode
	CLOSE_PAREN() antlr.TerminalNode
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	LAST_COMMA() antlr.TerminalNode

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_argument IArgumentContext
	list      []IArgumentContext
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = newNode[ArgumentsContext](parser, TextCADParserRULE_arguments)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) Get_argument() IArgumentContext { return s._argument }

func (s *ArgumentsContext) Set_argument(v IArgumentContext) { s._argument = v }

func (s *ArgumentsContext) GetList() []IArgumentContext { return s.list }

func (s *ArgumentsContext) SetList(v []IArgumentContext) { s.list = v }

func (s *ArgumentsContext) OPEN_PAREN() antlr.TerminalNode {
	return s.GetToken(TextCADParserOPEN_PAREN, 0)
}

func (s *ArgumentsContext) CLOSE_PAREN() antlr.TerminalNode {
	return s.GetToken(TextCADParserCLOSE_PAREN, 0)
}

func (s *ArgumentsContext) AllArgument() []IArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentContext); ok {
			len++
		}
	}

	tst := make([]IArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentContext); ok {
			tst[i] = t.(IArgumentContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentsContext) Argument(i int) IArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (s *ArgumentsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserCOMMA)
}

func (s *ArgumentsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserCOMMA, i)
}

func (s *ArgumentsContext) LAST_COMMA() antlr.TerminalNode {
	return s.GetToken(TextCADParserLAST_COMMA, 0)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Arguments() (localctx IArgumentsContext) {
	localctx = NewArgumentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, TextCADParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(373)
		p.Match(TextCADParserOPEN_PAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(385)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2306371200148496640) != 0 {
		{
			p.SetState(374)

			var _x = p.Argument()

			localctx.(*ArgumentsContext)._argument = _x
		}
		localctx.(*ArgumentsContext).list = append(localctx.(*ArgumentsContext).list, localctx.(*ArgumentsContext)._argument)
		p.SetState(379)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == TextCADParserCOMMA {
			{
				p.SetState(375)
				p.Match(TextCADParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(376)

				var _x = p.Argument()

				localctx.(*ArgumentsContext)._argument = _x
			}
			localctx.(*ArgumentsContext).list = append(localctx.(*ArgumentsContext).list, localctx.(*ArgumentsContext)._argument)

			p.SetState(381)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(383)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == TextCADParserLAST_COMMA {
			{
				p.SetState(382)
				p.Match(TextCADParserLAST_COMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	}
	{
		p.SetState(387)
		p.Match(TextCADParserCLOSE_PAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first rule contexts.
	GetFirst() IExpressionContext

	// GetNamed returns the named rule contexts.
	GetNamed() IExpressionContext

	// SetFirst sets the first rule contexts.
	SetFirst(IExpressionContext)

	// SetNamed sets the named rule contexts.
	SetNamed(IExpressionContext)

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	COLON() antlr.TerminalNode

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  IExpressionContext
	named  IExpressionContext
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = newNode[ArgumentContext](parser, TextCADParserRULE_argument)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) GetFirst() IExpressionContext { return s.first }

func (s *ArgumentContext) GetNamed() IExpressionContext { return s.named }

func (s *ArgumentContext) SetFirst(v IExpressionContext) { s.first = v }

func (s *ArgumentContext) SetNamed(v IExpressionContext) { s.named = v }

func (s *ArgumentContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ArgumentContext) COLON() antlr.TerminalNode {
	return s.GetToken(TextCADParserCOLON, 0)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, TextCADParserRULE_argument)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(389)

		var _x = p.Expression()

		localctx.(*ArgumentContext).first = _x
	}
	p.SetState(392)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserCOLON {
		{
			p.SetState(390)
			p.Match(TextCADParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(391)

			var _x = p.Expression()

			localctx.(*ArgumentContext).named = _x
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFieldInitsContext is an interface to support dynamic dispatch.
type IFieldInitsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_fieldInit returns the _fieldInit rule contexts.
	Get_fieldInit() IFieldInitContext

	// Set_fieldInit sets the _fieldInit rule contexts.
	Set_fieldInit(IFieldInitContext)

	// GetList returns the list rule context list.
	GetList() []IFieldInitContext

	// SetList sets the list rule context list.
	SetList([]IFieldInitContext)

	// Getter signatures
	FIELDS() antlr.TerminalNode
	CLOSE_BRACE() antlr.TerminalNode
	AllFieldInit() []IFieldInitContext
	FieldInit(i int) IFieldInitContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	LAST_COMMA() antlr.TerminalNode

	// IsFieldInitsContext differentiates from other interfaces.
	IsFieldInitsContext()
}

type FieldInitsContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_fieldInit IFieldInitContext
	list       []IFieldInitContext
}

func NewEmptyFieldInitsContext() *FieldInitsContext {
	var p = new(FieldInitsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_fieldInits
	return p
}

func InitEmptyFieldInitsContext(p *FieldInitsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_fieldInits
}

func (*FieldInitsContext) IsFieldInitsContext() {}

func NewFieldInitsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldInitsContext {
	var p = newNode[FieldInitsContext](parser, TextCADParserRULE_fieldInits)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_fieldInits

	return p
}

func (s *FieldInitsContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldInitsContext) Get_fieldInit() IFieldInitContext { return s._fieldInit }

func (s *FieldInitsContext) Set_fieldInit(v IFieldInitContext) { s._fieldInit = v }

func (s *FieldInitsContext) GetList() []IFieldInitContext { return s.list }

func (s *FieldInitsContext) SetList(v []IFieldInitContext) { s.list = v }

func (s *FieldInitsContext) FIELDS() antlr.TerminalNode {
	return s.GetToken(TextCADParserFIELDS, 0)
}

func (s *FieldInitsContext) CLOSE_BRACE() antlr.TerminalNode {
	return s.GetToken(TextCADParserCLOSE_BRACE, 0)
}

func (s *FieldInitsContext) AllFieldInit() []IFieldInitContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFieldInitContext); ok {
			len++
		}
	}

	tst := make([]IFieldInitContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFieldInitContext); ok {
			tst[i] = t.(IFieldInitContext)
			i++
		}
	}

	return tst
}

func (s *FieldInitsContext) FieldInit(i int) IFieldInitContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldInitContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldInitContext)
}

func (s *FieldInitsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserCOMMA)
}

func (s *FieldInitsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserCOMMA, i)
}

func (s *FieldInitsContext) LAST_COMMA() antlr.TerminalNode {
	return s.GetToken(TextCADParserLAST_COMMA, 0)
}

func (s *FieldInitsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldInitsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) FieldInits() (localctx IFieldInitsContext) {
	localctx = NewFieldInitsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, TextCADParserRULE_fieldInits)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(394)
		p.Match(TextCADParserFIELDS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(406)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserNAME {
		{
			p.SetState(395)

			var _x = p.FieldInit()

			localctx.(*FieldInitsContext)._fieldInit = _x
		}
		localctx.(*FieldInitsContext).list = append(localctx.(*FieldInitsContext).list, localctx.(*FieldInitsContext)._fieldInit)
		p.SetState(400)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == TextCADParserCOMMA {
			{
				p.SetState(396)
				p.Match(TextCADParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(397)

				var _x = p.FieldInit()

				localctx.(*FieldInitsContext)._fieldInit = _x
			}
			localctx.(*FieldInitsContext).list = append(localctx.(*FieldInitsContext).list, localctx.(*FieldInitsContext)._fieldInit)

			p.SetState(402)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(404)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == TextCADParserLAST_COMMA {
			{
				p.SetState(403)
				p.Match(TextCADParserLAST_COMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	}
	{
		p.SetState(408)
		p.Match(TextCADParserCLOSE_BRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFieldInitContext is an interface to support dynamic dispatch.
type IFieldInitContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// GetArgs returns the args rule contexts.
	GetArgs() IArgumentsContext

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// SetArgs sets the args rule contexts.
	SetArgs(IArgumentsContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	ASSIGN() antlr.TerminalNode
	Expression() IExpressionContext
	Arguments() IArgumentsContext

	// IsFieldInitContext differentiates from other interfaces.
	IsFieldInitContext()
}

type FieldInitContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	value  IExpressionContext
	args   IArgumentsContext
}

func NewEmptyFieldInitContext() *FieldInitContext {
	var p = new(FieldInitContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_fieldInit
	return p
}

func InitEmptyFieldInitContext(p *FieldInitContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_fieldInit
}

func (*FieldInitContext) IsFieldInitContext() {}

func NewFieldInitContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldInitContext {
	var p = newNode[FieldInitContext](parser, TextCADParserRULE_fieldInit)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_fieldInit

	return p
}

func (s *FieldInitContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldInitContext) GetName() antlr.Token { return s.name }

func (s *FieldInitContext) SetName(v antlr.Token) { s.name = v }

func (s *FieldInitContext) GetValue() IExpressionContext { return s.value }

func (s *FieldInitContext) GetArgs() IArgumentsContext { return s.args }

func (s *FieldInitContext) SetValue(v IExpressionContext) { s.value = v }

func (s *FieldInitContext) SetArgs(v IArgumentsContext) { s.args = v }

func (s *FieldInitContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *FieldInitContext) COLON() antlr.TerminalNode {
	return s.GetToken(TextCADParserCOLON, 0)
}

func (s *FieldInitContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(TextCADParserASSIGN, 0)
}

func (s *FieldInitContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *FieldInitContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *FieldInitContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldInitContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) FieldInit() (localctx IFieldInitContext) {
	localctx = NewFieldInitContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, TextCADParserRULE_fieldInit)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(410)

		var _m = p.Match(TextCADParserNAME)

		localctx.(*FieldInitContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(417)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case TextCADParserCOLON:
		{
			p.SetState(411)
			p.Match(TextCADParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(412)

			var _x = p.Expression()

			localctx.(*FieldInitContext).value = _x
		}

	case TextCADParserOPEN_PAREN:
		{
			p.SetState(413)

			var _x = p.Arguments()

			localctx.(*FieldInitContext).args = _x
		}
		{
			p.SetState(414)
			p.Match(TextCADParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(415)

			var _x = p.Expression()

			localctx.(*FieldInitContext).value = _x
		}

	case TextCADParserCLOSE_BRACE, TextCADParserCOMMA, TextCADParserLAST_COMMA:

	default:
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConditionalContext is an interface to support dynamic dispatch.
type IConditionalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetCondition returns the condition rule contexts.
	GetCondition() IExpressionContext

	// GetThen returns the then rule contexts.
	GetThen() IBlockContext

	// GetNext returns the next rule contexts.
	GetNext() IConditionalContext

	// GetOtherwise returns the otherwise rule contexts.
	GetOtherwise() IBlockContext

	// SetCondition sets the condition rule contexts.
	SetCondition(IExpressionContext)

	// SetThen sets the then rule contexts.
	SetThen(IBlockContext)

	// SetNext sets the next rule contexts.
	SetNext(IConditionalContext)

	// SetOtherwise sets the otherwise rule contexts.
	SetOtherwise(IBlockContext)

	// Getter signatures
	IF() antlr.TerminalNode
	Expression() IExpressionContext
	AllBlock() []IBlockContext
	Block(i int) IBlockContext
	ELSE() antlr.TerminalNode
	Conditional() IConditionalContext

	// IsConditionalContext differentiates from other interfaces.
	IsConditionalContext()
}

type ConditionalContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	condition IExpressionContext
	then      IBlockContext
	next      IConditionalContext
	otherwise IBlockContext
}

func NewEmptyConditionalContext() *ConditionalContext {
	var p = new(ConditionalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_conditional
	return p
}

func InitEmptyConditionalContext(p *ConditionalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_conditional
}

func (*ConditionalContext) IsConditionalContext() {}

func NewConditionalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionalContext {
	var p = newNode[ConditionalContext](parser, TextCADParserRULE_conditional)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_conditional

	return p
}

func (s *ConditionalContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionalContext) GetCondition() IExpressionContext { return s.condition }

func (s *ConditionalContext) GetThen() IBlockContext { return s.then }

func (s *ConditionalContext) GetNext() IConditionalContext { return s.next }

func (s *ConditionalContext) GetOtherwise() IBlockContext { return s.otherwise }

func (s *ConditionalContext) SetCondition(v IExpressionContext) { s.condition = v }

func (s *ConditionalContext) SetThen(v IBlockContext) { s.then = v }

func (s *ConditionalContext) SetNext(v IConditionalContext) { s.next = v }

func (s *ConditionalContext) SetOtherwise(v IBlockContext) { s.otherwise = v }

func (s *ConditionalContext) IF() antlr.TerminalNode {
	return s.GetToken(TextCADParserIF, 0)
}

func (s *ConditionalContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ConditionalContext) AllBlock() []IBlockContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBlockContext); ok {
			len++
		}
	}

	tst := make([]IBlockContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBlockContext); ok {
			tst[i] = t.(IBlockContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Block(i int) IBlockContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ConditionalContext) ELSE() antlr.TerminalNode {
	return s.GetToken(TextCADParserELSE, 0)
}

func (s *ConditionalContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Conditional() (localctx IConditionalContext) {
	localctx = NewConditionalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, TextCADParserRULE_conditional)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(419)
		p.Match(TextCADParserIF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(420)

		var _x = p.Expression()

		localctx.(*ConditionalContext).condition = _x
	}
	{
		p.SetState(421)

		var _x = p.Block()

		localctx.(*ConditionalContext).then = _x
	}
	p.SetState(427)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserELSE {
		{
			p.SetState(422)
			p.Match(TextCADParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(425)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case TextCADParserIF:
			{
				p.SetState(423)

				var _x = p.Conditional()

				localctx.(*ConditionalContext).next = _x
			}

		case TextCADParserOPEN_BRACE:
			{
				p.SetState(424)

				var _x = p.Block()

				localctx.(*ConditionalContext).otherwise = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClosureContext is an interface to support dynamic dispatch.
type IClosureContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_closureParam returns the _closureParam rule contexts.
	Get_closureParam() IClosureParamContext

	// GetBody returns the body rule contexts.
	GetBody() IExpressionContext

	// Set_closureParam sets the _closureParam rule contexts.
	Set_closureParam(IClosureParamContext)

	// SetBody sets the body rule contexts.
	SetBody(IExpressionContext)

	// GetParams returns the params rule context list.
	GetParams() []IClosureParamContext

	// SetParams sets the params rule context list.
	SetParams([]IClosureParamContext)

	// Getter signatures
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode
	AllClosureParam() []IClosureParamContext
	ClosureParam(i int) IClosureParamContext
	Expression() IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsClosureContext differentiates from other interfaces.
	IsClosureContext()
}

type ClosureContext struct {
	antlr.BaseParserRuleContext
	parser        antlr.Parser
	_closureParam IClosureParamContext
	params        []IClosureParamContext
	body          IExpressionContext
}

func NewEmptyClosureContext() *ClosureContext {
	var p = new(ClosureContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_closure
	return p
}

func InitEmptyClosureContext(p *ClosureContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_closure
}

func (*ClosureContext) IsClosureContext() {}

func NewClosureContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClosureContext {
	var p = newNode[ClosureContext](parser, TextCADParserRULE_closure)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_closure

	return p
}

func (s *ClosureContext) GetParser() antlr.Parser { return s.parser }

func (s *ClosureContext) Get_closureParam() IClosureParamContext { return s._closureParam }

func (s *ClosureContext) GetBody() IExpressionContext { return s.body }

func (s *ClosureContext) Set_closureParam(v IClosureParamContext) { s._closureParam = v }

func (s *ClosureContext) SetBody(v IExpressionContext) { s.body = v }

func (s *ClosureContext) GetParams() []IClosureParamContext { return s.params }

func (s *ClosureContext) SetParams(v []IClosureParamContext) { s.params = v }

func (s *ClosureContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserBAR)
}

func (s *ClosureContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserBAR, i)
}

func (s *ClosureContext) AllClosureParam() []IClosureParamContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClosureParamContext); ok {
			len++
		}
	}

	tst := make([]IClosureParamContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClosureParamContext); ok {
			tst[i] = t.(IClosureParamContext)
			i++
		}
	}

	return tst
}

func (s *ClosureContext) ClosureParam(i int) IClosureParamContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClosureParamContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClosureParamContext)
}

func (s *ClosureContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ClosureContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(TextCADParserCOMMA)
}

func (s *ClosureContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(TextCADParserCOMMA, i)
}

func (s *ClosureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClosureContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) Closure() (localctx IClosureContext) {
	localctx = NewClosureContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, TextCADParserRULE_closure)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(429)
		p.Match(TextCADParserBAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(430)

		var _x = p.ClosureParam()

		localctx.(*ClosureContext)._closureParam = _x
	}
	localctx.(*ClosureContext).params = append(localctx.(*ClosureContext).params, localctx.(*ClosureContext)._closureParam)
	p.SetState(435)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == TextCADParserCOMMA {
		{
			p.SetState(431)
			p.Match(TextCADParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(432)

			var _x = p.ClosureParam()

			localctx.(*ClosureContext)._closureParam = _x
		}
		localctx.(*ClosureContext).params = append(localctx.(*ClosureContext).params, localctx.(*ClosureContext)._closureParam)

		p.SetState(437)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(438)
		p.Match(TextCADParserBAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(439)

		var _x = p.Expression()

		localctx.(*ClosureContext).body = _x
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClosureParamContext is an interface to support dynamic dispatch.
type IClosureParamContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetDeclared returns the declared rule contexts.
	GetDeclared() ITypeRefContext

	// SetDeclared sets the declared rule contexts.
	SetDeclared(ITypeRefContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	TypeRef() ITypeRefContext

	// IsClosureParamContext differentiates from other interfaces.
	IsClosureParamContext()
}

type ClosureParamContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	name     antlr.Token
	declared ITypeRefContext
}

func NewEmptyClosureParamContext() *ClosureParamContext {
	var p = new(ClosureParamContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_closureParam
	return p
}

func InitEmptyClosureParamContext(p *ClosureParamContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = TextCADParserRULE_closureParam
}

func (*ClosureParamContext) IsClosureParamContext() {}

func NewClosureParamContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClosureParamContext {
	var p = newNode[ClosureParamContext](parser, TextCADParserRULE_closureParam)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = TextCADParserRULE_closureParam

	return p
}

func (s *ClosureParamContext) GetParser() antlr.Parser { return s.parser }

func (s *ClosureParamContext) GetName() antlr.Token { return s.name }

func (s *ClosureParamContext) SetName(v antlr.Token) { s.name = v }

func (s *ClosureParamContext) GetDeclared() ITypeRefContext { return s.declared }

func (s *ClosureParamContext) SetDeclared(v ITypeRefContext) { s.declared = v }

func (s *ClosureParamContext) NAME() antlr.TerminalNode {
	return s.GetToken(TextCADParserNAME, 0)
}

func (s *ClosureParamContext) COLON() antlr.TerminalNode {
	return s.GetToken(TextCADParserCOLON, 0)
}

func (s *ClosureParamContext) TypeRef() ITypeRefContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeRefContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeRefContext)
}

func (s *ClosureParamContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClosureParamContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *TextCADParser) ClosureParam() (localctx IClosureParamContext) {
	localctx = NewClosureParamContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, TextCADParserRULE_closureParam)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(441)

		var _m = p.Match(TextCADParserNAME)

		localctx.(*ClosureParamContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(444)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == TextCADParserCOLON {
		{
			p.SetState(442)
			p.Match(TextCADParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(443)

			var _x = p.TypeRef()

			localctx.(*ClosureParamContext).declared = _x
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
