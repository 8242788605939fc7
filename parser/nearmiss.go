package parser

// This file recognises common slips, so that each message can carry its fix.

import (
	"strings"

	"textcad/internal/diag"
	"textcad/parser/internal/generated"
)

// literalEnd returns where the number at token i ends, with its unit.
func (p *parser) literalEnd(i int) int32 {
	if unit := p.at(i + 1); unit.kind == unitName {
		return unit.end
	}
	return p.at(i).end
}

// misplacedPoint recognises `2,5`, `.5`, `5.` and `a.0`.
func (m mistake) misplacedPoint() *problem {
	mark := m.index
	if m.found.kind != comma {
		mark--
	}
	left, point, right := m.at(mark-1), m.at(mark), m.at(mark+1)
	hasWhole := left.kind == number && touches(left, point)
	hasDecimals := right.kind.isNumeric() && touches(point, right)
	whole, decimals := brief(m.text(left)), brief(m.file.Text[right.start:m.literalEnd(mark+1)])
	switch {
	case point.kind == comma && hasWhole && hasDecimals:
		advice := "write `" + whole + "." + decimals + "`"
		if digits := len(decimals) - len(strings.TrimLeft(decimals, decimalDigits)); !isDigits(whole) {
			advice = "leave out the separators between thousands, and write `.` before the decimals"
		} else if digits == 3 && whole != "0" {
			advice += ", or `" + whole + decimals + "` if it separates thousands"
		}
		return newProblem(m.loc(left.start, m.literalEnd(mark+1)), "decimal-comma", "a number has a decimal point, not a comma; %s", advice)
	case point.kind != dot:
		return nil
	case hasWhole && hasDecimals:
		return newProblem(m.loc(left.start, right.end), "malformed-number", "a number has only one decimal point; a range is written `a..b`")
	case hasWhole && isDigits(whole):
		return newProblem(m.loc(left.start, point.end), "malformed-number", "a decimal point needs a digit on each side; write `%s.0`", whole)
	case hasDecimals && left.kind.endsOperand() && touches(left, point):
		return newProblem(m.loc(point.start, right.end), "syntax", "an element is picked with brackets; write `[%s]`", brief(m.text(right)))
	case hasDecimals:
		return newProblem(m.loc(point.start, right.end), "malformed-number", "a decimal point needs a digit on each side; write `0.%s`", decimals)
	}
	return nil
}

// afterNumber recognises a wrong unit, or a second number, directly after a number.
func (m mistake) afterNumber() *problem {
	if m.found.startsLine {
		return nil
	}
	amount, word := brief(m.text(m.before)), brief(m.text(m.found))
	at := m.locOf(m.found)
	unit, isNearUnit := nearUnit(word)
	switch before, found := m.before.kind, m.found.kind; {
	case (before == unitName || before == imperial) && baseUnit(word) != 0:
		return newProblem(at, "syntax", "%s already has a unit; delete `%s`", m.describe(m.before), word)
	case found == name && isNearUnit && before == number:
		return newProblem(at, "unknown-unit", "unknown unit `%s`; write `%s%s`", word, amount, unit)
	case found == name && isNearUnit && before.takesUnit() && m.after.kind != colon:
		return newProblem(at, "unknown-unit", "unknown unit `%s`; write `%s`", word, unit)
	case found == name && before == number && word[0] == '_' && touches(m.before, m.found):
		return newProblem(at, "malformed-number", "a number has no separators; write `%s%s`", amount, strings.ReplaceAll(word, "_", ""))
	case found == name && before == number && (touches(m.before, m.found) || m.after.kind == semicolon):
		return newProblem(at, "unknown-unit", "unknown unit `%[2]s`; use um, mm, cm, m, km, in, ft, deg or rad, or write `%[1]s * %[2]s` to multiply", amount, word)
	case found == number && before == number && m.after.kind == divide:
		return newProblem(m.loc(m.before.start, m.at(m.index+2).end), "malformed-number",
			"a mixed number needs an inch mark or a sum; write `%[1]s %[2]s/%[3]s\"` or `(%[1]s + %[2]s/%[3]s)`", amount, word, brief(m.text(m.at(m.index+2))))
	case found == number && before == imperial && m.after.kind != unitName:
		if _, inches := splitImperial(m.text(m.before)); inches == "" {
			return newProblem(at, "malformed-number", "the inches need their mark, as in `%s %s\"`", amount, word)
		}
	case found == number && before == unitName && amount == "ft" && m.text(m.after) == "in":
		return newProblem(at, "malformed-number", "write feet and inches with marks or as a sum: `%[1]s' %[2]s\"` or `%[1]sft + %[2]sin`", brief(m.text(m.at(m.index-2))), word)
	case before == number && found == number && m.expected == semicolon && len(word) == 3 && isDigits(word+amount):
		return newProblem(m.loc(m.before.start, m.found.end), "malformed-number", "a number has no spaces; write `%s%s`", amount, word)
	}
	return nil
}

// foreignWord recognises a statement that starts with a misspelt keyword, or with one from another language.
func (m mistake) foreignWord() *problem {
	opening := m.at(m.start)
	if opening.kind == letWord && m.index == m.start+2 && m.text(m.before) == "mut" {
		return newProblem(m.locOf(m.before), "syntax", "a value never changes, so there is no `mut`; delete it")
	}
	if opening.kind != name || m.index != m.start+1 || m.found.startsLine || m.expected == endOfFile {
		return nil
	}
	word, at := m.text(opening), m.locOf(opening)
	if advice := foreignAdvice(word); advice != "" {
		return newProblem(at, "syntax", "there is no `%s` in TextCAD; %s", word, advice)
	}
	if m.found.kind == colon && m.after.kind == name {
		return newProblem(at, "syntax", "a declaration starts with `let`; write `let %s: ...`", brief(word))
	}
	if m.found.kind != name && m.found.kind != stringLiteral {
		return nil
	}
	keywords := []string{"let", "fn", "struct", "for", "with", "if", "return", "object", "import", "offset", "invariant"}
	if m.expected == colon {
		keywords = []string{"fn", "container"}
	}
	meant, ok := diag.Suggest(word, keywords)
	switch word {
	case "var", "const", "val", "static", "param":
		meant, ok = "let", true
	case "def", "func", "function", "fun", "module":
		meant, ok = "fn", true
	case "class", "type":
		meant, ok = "struct", true
	case "use", "include":
		meant, ok = "import", true
	}
	if !ok {
		if m.found.kind == name && m.expected == semicolon && (m.after.kind == assign || m.after.kind == semicolon) && word != strings.ToLower(word) {
			return newProblem(at, "syntax", "a declaration starts with `let`; write `let %s: %s`", brief(m.text(m.found)), brief(word))
		}
		return nil
	}
	recognised := newProblem(at, "syntax", "`%s` is not a keyword; write `%s`", word, meant)
	if meant == "let" && m.expected == semicolon {
		return recognised.replacing(opening, letWord)
	}
	return recognised
}

func foreignAdvice(word string) string {
	switch word {
	case "pub", "public", "export":
		return "everything is visible, so delete it"
	case "impl":
		return "write methods inside the `struct`, after its fields"
	case "while", "loop":
		return "repeat with `for i in 0..n { ... }`"
	case "elif", "elsif", "elseif":
		return "write `else if`"
	case "match", "switch":
		return "choose with `if` and `else if`"
	case "enum":
		return "use an `i32` or a `bool`"
	}
	return ""
}

// malformedName recognises a declared name that has a space, a dash or a leading digit, or is in quotes.
func (m mistake) malformedName() *problem {
	keyword := m.at(m.start)
	declares := keyword.kind == letWord || keyword.kind == fnWord || keyword.kind == structWord || m.text(keyword) == "object"
	isFirstPart := m.index == m.start+1 && ((m.found.kind == number && touches(m.found, m.after)) || m.found.kind == stringLiteral)
	isSecondPart := m.index == m.start+2 && m.before.kind == name && !m.found.startsLine &&
		((m.found.kind == minus && touches(m.before, m.found)) || (m.found.kind == name && m.text(m.found) == strings.ToLower(m.text(m.found))))
	if !declares || !(isFirstPart || isSecondPart) {
		return nil
	}
	return newProblem(m.loc(m.at(m.start+1).start, m.found.end), "syntax",
		"a name is one word of letters, digits and `_` that starts with a letter, such as `left_side2`")
}

func (m mistake) reservedWord() *problem {
	word := m.text(m.found)
	if !m.found.kind.isReserved() {
		return nil
	}
	switch {
	case m.expected == name && !m.found.startsLine, m.after.kind == colon:
		return newProblem(m.locOf(m.found), "reserved-word", "`%[1]s` is a reserved word; choose another name, such as `%[1]s_`", word)
	case m.found.kind == elseWord && m.index == m.start:
		return newProblem(m.locOf(m.found), "syntax", "this `else` has no `if`; it must follow the `}` of one, with no `;` between")
	case m.found.kind == containerWord && m.index == m.start:
		return newProblem(m.locOf(m.found), "syntax", "a container is declared inside a `struct`")
	}
	return nil
}

// wrongSymbol recognises one of = : ; , in the place of another.
func (m mistake) wrongSymbol() *problem {
	at := m.locOf(m.found)
	inFields := m.in(generated.TextCADParserRULE_fieldInits) || m.in(generated.TextCADParserRULE_fieldInit) || m.expected == comma
	switch k := m.found.kind; {
	case k == assign && m.afterFieldName():
		return newProblem(at, "syntax", "a field is set with `:`; write `%s: ...`", brief(m.text(m.before))).replacing(m.found, colon)
	case k == colon && m.expected == assign && inFields:
		return newProblem(at, "syntax", "a computed property is set with `=`, as in `area() = 50cm²`").replacing(m.found, assign)
	case k == assign && m.expected == comma:
		return newProblem(at, "syntax", "a field has no default value; give it one in a function that builds the struct")
	case k == assign && m.in(generated.TextCADParserRULE_arguments) && m.before.kind == name && m.at(m.index-2).kind != dot:
		return newProblem(at, "single-equals", "write `==` to compare, or `%s: ...` to name an argument", brief(m.text(m.before)))
	case k == assign && m.before.kind.endsOperand() && m.expected == semicolon && m.rule == nil:
		return newProblem(at, "single-equals", "a statement has only one `=`; write `==` to compare, or make this two statements")
	case k == assign && m.before.kind.endsOperand() && (m.expected == openBrace || m.expected == closeParen) && !m.in(generated.TextCADParserRULE_functionDecl):
		return newProblem(at, "single-equals", "inside an expression, equality is `==`").replacing(m.found, equal)
	case k == equal && m.at(m.start).kind == letWord && m.expected == semicolon && m.rule == nil:
		return newProblem(at, "syntax", "a declaration takes its value with a single `=`").replacing(m.found, assign)
	case k == semicolon && inFields && m.after.kind == closeBrace:
		return newProblem(at, "syntax", "fields end with `,`, not `;`").replacing(m.found, lastComma)
	case k == semicolon && inFields:
		return newProblem(at, "syntax", "fields end with `,`, not `;`").replacing(m.found, comma)
	case k == comma && m.expected == semicolon && m.in(generated.TextCADParserRULE_typeRef):
		return newProblem(at, "syntax", "an array's size comes after `;`, as in `[Point; 3]`").replacing(m.found, semicolon)
	case (k == comma || k == lastComma) && m.expected == semicolon && m.rule == nil:
		return newProblem(at, "syntax", "statements end with `;`, not `,`").replacing(m.found, semicolon)
	case k == colon && m.in(generated.TextCADParserRULE_functionDecl) && m.before.kind == closeParen:
		return newProblem(at, "syntax", "a function's result type comes after `->`").replacing(m.found, arrow)
	}
	return nil
}

// foreignHabit recognises forms that other languages have.
func (m mistake) foreignHabit() *problem {
	at := m.locOf(m.found)
	switch k := m.found.kind; {
	case m.in(generated.TextCADParserRULE_parameter) && m.text(m.before) == "self",
		m.in(generated.TextCADParserRULE_functionDecl) && k == ampersand && m.text(m.after) == "self":
		return newProblem(at, "syntax", "a method has `self` without declaring it; take it out of the parameters")
	case k == comma && m.expected == closeParen && m.in(generated.TextCADParserRULE_atom):
		return newProblem(at, "syntax", "parentheses hold one value; write `point(x, y)` for a point, or `[a, b]` for an array")
	case k == semicolon && m.expected == closeBracket && m.in(generated.TextCADParserRULE_atom) && m.closesBracketOnLine(m.index):
		return newProblem(at, "syntax", "`[T; n]` is only a type; write `[]` for unknown elements, or `[0..n].map(|i| value)` to repeat one")
	case k == openParen && m.before.kind == forWord:
		return newProblem(at, "syntax", "a loop is written `for i in 0..n { ... }`, without parentheses")
	case m.before.kind == stringLiteral && m.text(m.found) == "as":
		return newProblem(at, "syntax", "an import brings in a file's names as they are; delete `as` and the name after it")
	case m.expected == openBrace && m.before.kind == closeBrace && m.at(int(m.before.partner)-1) == m.at(m.start):
		return newProblem(m.locOf(m.at(m.start)), "syntax", "`%s` needs a value before its `{`", m.text(m.at(m.start)))
	case k == plus && m.expected == noKind:
		return newProblem(at, "syntax", "`+` needs a value on each side; a positive number has no sign")
	case k == bar && m.before.kind.endsOperand() && m.expected != bar:
		return newProblem(at, "unknown-operator", "there is no `|` operator; write `or` for conditions, or `+` to fuse shapes")
	}
	return nil
}
