// The syntax of TextCAD. After a change, run `make generate`.
//
// Every decision is made on one token, so the generated parser never runs ANTLR's adaptive
// prediction, whose start-up would cost more than a whole small build. A test holds it to that.
// The parser keeps no child lists: whatever the syntax tree needs has a label.
grammar TextCAD;

options { superClass = Recycler; }

// These are spelt like other tokens and told apart by their neighbours, in parser/classify.go.
tokens {
    OBJECT,     // `object`, `import`, `offset` and `invariant` at the start of such a statement
    IMPORT,
    OFFSET,
    INVARIANT,
    NOT,        // `not` before an operand
    UNIT,       // a unit's name after an operand, with its power: `mm`, `in`, `cm²`, `m^3`
    FIELDS,     // `{` after a name, except where it ends the header of a statement
    LAST_COMMA  // `,` before a closing bracket
}

// Statements

program    : statements EOF ;
block      : open='{' statements '}' ;

// A simple statement ends in a semicolon, which only the last one in a block may leave out.
statements : run (';' run)* ;
run        : compound* simple? ;

compound
    : structure=structDecl
    | function=functionDecl
    | object=objectDecl
    | loop=forLoop
    | with=withBlock
    | choice=conditional
    | scope=block
    ;

simple
    : let=letDecl
    | relation=constraint
    | 'return' result=expression?
    | IMPORT path=STRING
    | OFFSET target=attribute '=' amount=expression
    | INVARIANT target=attribute
    ;

letDecl      : 'let' dot='.'? path+=NAME ('.' path+=NAME | '[' indices+=expression ']')*
               (':' declared=typeRef)? ('=' value=expression)? ;
constraint   : plain=operand rest+=operation* ('=' right=expression)? ;
attribute    : axis=NAME ('.' role=NAME)? ;
objectDecl   : OBJECT name=NAME body=block ;
forLoop      : 'for' name=NAME 'in' over=expression body=block ;
withBlock    : 'with' frame=expression body=block ;

// Declarations

structDecl   : 'struct' name=NAME generics=typeParams? open='{' members ((',' | LAST_COMMA) members)* '}' ;
members      : functionDecl* (fieldDecl functionDecl*)? ;
fieldDecl    : 'container' name=NAME | name=NAME ':' declared=typeRef ;

// Only the standard library may leave out a body, to declare a built-in function.
functionDecl : 'fn' name=NAME generics=typeParams?
               '(' (params+=parameter (',' params+=parameter)* LAST_COMMA?)? ')'
               ('->' result=typeRef)? (body=block | ';') ;
parameter    : name=NAME ':' declared=typeRef ('=' value=expression)? ;
typeParams   : '<' names+=NAME (',' names+=NAME)* '>' ;

typeRef
    : name=NAME ('<' args+=typeRef (',' args+=typeRef)* '>')?
    | '&' elem=typeRef
    | '[' elem=typeRef ';' size=expression ']'
    ;

// Expressions
//
// An expression is a flat list of operands, which parser/operators.go groups. From the tightest:
//
//     suffixes   units   ^   prefix - ! & *   * / %   + -   &   ..   comparisons   not   and   or
//
// `^` groups to the right. Ranges and comparisons do not chain.

loneExpression : value=expression EOF ;

expression
    : function=closure
    | (plain=operand | enclosed=braced) rest+=operation*
    ;

operation
    : op=('^' | TIMES | DIVIDE | '%' | '+' | MINUS | '&' | '..'
         | '==' | NOT_EQUAL | '<' | LESS_EQUAL | '>' | GREATER_EQUAL | 'and' | 'or')
      (plain=operand | enclosed=braced)
    ;

operand
    : prefix=(MINUS | '!' | '&' | TIMES | NOT) (plain=operand | enclosed=braced)
    | head=atom suffixes+=suffix* unit=UNIT?
    ;

// An operand that cannot start a constraint, because there it is a statement of its own.
braced : (choice=conditional | scope=block) suffixes+=suffix* ;

atom
    : NAME args=arguments? inits=fieldInits?
    | '.' NAME
    | '(' inner=expression ')'
    | '[' (elems+=expression (',' elems+=expression)* LAST_COMMA?)? ']'
    | NUMBER | IMPERIAL | STRING | 'true' | 'false'
    ;

suffix
    : '.' name=NAME args=arguments?
    | '[' index=expression ']'
    | SUPERSCRIPT
    ;

arguments    : '(' (list+=argument (',' list+=argument)* LAST_COMMA?)? ')' ;
argument     : first=expression (':' named=expression)? ;  // before a colon, only a name
fieldInits   : FIELDS (list+=fieldInit (',' list+=fieldInit)* LAST_COMMA?)? '}' ;
fieldInit    : name=NAME (':' value=expression | args=arguments '=' value=expression)? ;
conditional  : 'if' condition=expression then=block ('else' (next=conditional | otherwise=block))? ;
closure      : '|' params+=closureParam (',' params+=closureParam)* '|' body=expression ;
closureParam : name=NAME (':' declared=typeRef)? ;

// Tokens

STRUCT    : 'struct' ;
CONTAINER : 'container' ;
FN        : 'fn' ;
LET       : 'let' ;
FOR       : 'for' ;
IN        : 'in' ;
WITH      : 'with' ;
IF        : 'if' ;
ELSE      : 'else' ;
OR        : 'or' ;
AND       : 'and' ;
RETURN    : 'return' ;
TRUE      : 'true' ;
FALSE     : 'false' ;

OPEN_PAREN    : '(' ;
CLOSE_PAREN   : ')' ;
OPEN_BRACKET  : '[' ;
CLOSE_BRACKET : ']' ;
OPEN_BRACE    : '{' ;
CLOSE_BRACE   : '}' ;
COMMA         : ',' ;
SEMICOLON     : ';' ;
COLON         : ':' ;
DOT           : '.' ;
RANGE         : '..' ;
ARROW         : '->' ;
BAR           : '|' ;
ASSIGN        : '=' ;
EQUAL         : '==' ;
LESS          : '<' ;
GREATER       : '>' ;
BANG          : '!' ;
AMPERSAND     : '&' ;
PLUS          : '+' ;
PERCENT       : '%' ;
CARET         : '^' ;

// These also take the forms that word processors and web pages give them.
MINUS         : [-−–‐‑‒] ;
TIMES         : [*×·⋅∗] ;
DIVIDE        : [/÷∕] ;
NOT_EQUAL     : '!=' | '≠' ;
LESS_EQUAL    : '<=' | '≤' ;
GREATER_EQUAL : '>=' | '≥' ;
SUPERSCRIPT   : [²³] ;
DEGREE        : [°˚] ;

NUMBER   : Digits ('.' Digits)? ([eE] [-+−]? Digits)? | (Digits Blank*)? Vulgar ;
IMPERIAL : Amount (InchMark | FootMark (Blank* Amount InchMark)?) ;
STRING   : '"' (Escape | ~["\\\r\n])* '"' | [“”„] (Escape | ~["“”\\\r\n])* ["“”] ;
NAME     : Letter (Letter | [0-9])* ;

LINE_COMMENT  : '//' ~[\r\n]* -> channel(HIDDEN) ;
BLOCK_COMMENT : CommentStart '*'+ '/' -> channel(HIDDEN) ;
SPACE         : (Blank | [\r\n\f\u000B\u001A\u0085\u2028\u2029])+ -> channel(HIDDEN) ;

// No rule accepts these. They are tokens so that each can have its own message.
OPEN_COMMENT     : CommentStart '*'* ;
OPEN_STRING      : '"' (Escape | ~["\\\r\n])* | [“”„] (Escape | ~["“”\\\r\n])* ;
FOREIGN_COMMENT  : '#' ~[\r\n]* ;
FOREIGN_OPERATOR : '&&' | '||' | '**' | '===' | '!==' | '<>' | '=<' | '=>' | ':=' | '::' | '..=' | '...' | [-+*/] '=' ;
STRAY            : . ;

fragment Digits       : [0-9]+ ;
fragment Vulgar       : [¼-¾⅐-⅞] ;
fragment Fraction     : Digits [/⁄] Digits | Vulgar ;
fragment Amount       : Digits ('.' Digits)? ([eE] [-+−]? Digits)? | (Digits Blank+)? Fraction | Digits Vulgar ;
fragment FootMark     : ['′’‘] ;
fragment InchMark     : ["″”“] | FootMark FootMark ;
fragment Escape       : '\\' ~[\r\n] ;
fragment CommentStart : '/*' (~'*' | '*'+ ~[*/])* ;
fragment Blank        : [ \t\u00A0\u2000-\u200B\u200E\u200F\u202F\u205F\u2060\u3000\uFEFF] ;

// The blocks that hold letters. Listing the letters themselves would slow every start,
// so parser/scan.go checks the names that are not ASCII.
fragment Letter : [a-zA-Z_ªµºÀ-ÖØ-öø-\u02D9\u02DB-\u1FFF\u2071-\u214F\u2C00-\u2FFF\u3001-\uFEFE\uFF00-\u{10FFFF}] ;
