package ast

// A Token is a word, literal, symbol or comment, for tools that work on the text as it is written.
type Token struct {
	Loc
	Class TokenClass
}

// A TokenClass is a broad kind of token.
type TokenClass uint8

// The token classes. A word such as `object` or `mm` has the class of the part it plays where it stands.
const (
	SymbolToken TokenClass = iota
	NameToken
	KeywordToken
	NumberToken
	UnitToken
	StringToken
	CommentToken
)
