/**
 * The Cpp2 syntax tree. The parser produces it, migration rules and metafunctions build it, and
 * the compiler and the printer read it.
 *
 * Operator chains and `else if` chains are flat lists, so long ones cost no stack.
 */

/** Offsets into the source text, end exclusive. Both are -1 on a node that was built. */
export interface Span {
    start: number;
    end: number;
}

export interface Comment extends Span {
    /** The whole comment, with its delimiters. */
    text: string;
    blankLineBefore?: boolean;
    /** The comment starts its line, rather than following code. */
    ownLine?: boolean;
}

/** What the printer puts around a node. The parser leaves it unset; see `SourceFile.comments`. */
export interface Trivia {
    leading?: Comment[];
    trailing?: Comment[];
    /** Comments before the closing bracket of a block, body or list. */
    inner?: Comment[];
    /** A blank line stands right before the node, after its leading comments. */
    blankLineBefore?: boolean;
    /** Asks that a body of one statement, or a whole `if`, stay on one line if it fits. */
    oneLine?: boolean;
}

interface Base<Kind extends string> extends Span {
    kind: Kind;
    trivia?: Trivia;
}

// Names

/** `x`, `std::vector<int>::size_type`, `::f`, `operator==`, `this`, `_`. */
export interface Name extends Base<"Name"> {
    global: boolean;
    parts: NamePart[];
}

export interface NamePart extends Base<"NamePart"> {
    /** As written, including any `__identifier__` prefix. Operator names have no spaces. */
    text: string;
    templateArguments?: TemplateArgument[];
}

/** Syntax cannot tell `N` the type from `N` the value: a bare name parses as an expression. */
export type TemplateArgument = Type | Expression;

// Types

export type Type =
    | NamedType
    | WildcardType
    | PointerType
    | ConstType
    | DecltypeType
    | FunctionType
    | ConstrainedType;

export interface NamedType extends Base<"NamedType"> {
    name: Name;
}

/** `_`, or the nothing after the qualifiers of `x: const = 1`, which has an empty span. */
export type WildcardType = Base<"WildcardType">;

/** `*T` */
export interface PointerType extends Base<"PointerType"> {
    pointee: Type;
}

/** `const T` */
export interface ConstType extends Base<"ConstType"> {
    type: Type;
}

export interface DecltypeType extends Base<"DecltypeType"> {
    keyword: "decltype" | "type_of";
    expression: Expression;
}

/** `(x: int) -> int` where a type is expected. */
export interface FunctionType extends Base<"FunctionType"> {
    signature: Signature;
}

/** `_ is std::integral` */
export interface ConstrainedType extends Base<"ConstrainedType"> {
    type: Type;
    constraint: Type;
}

// Expressions

export type Expression =
    | Name
    | Literal
    | StringLiteral
    | List
    | Ellipsis
    | SizeofPack
    | Prefix
    | Postfix
    | Call
    | Subscript
    | Member
    | Range
    | Is
    | As
    | Binary
    | Inspect
    | FunctionExpression
    | ObjectExpression;

export interface Literal extends Base<"Literal"> {
    literalKind: "integer" | "float" | "character" | "boolean" | "nullptr";
    /** As written, with any prefix and suffix. */
    text: string;
}

/** One string literal, or several written side by side. */
export interface StringLiteral extends Base<"StringLiteral"> {
    pieces: StringPiece[];
}

export interface StringPiece extends Base<"StringPiece"> {
    /** As written, with prefix, quotes and suffix. The printer writes this and nothing else. */
    text: string;
    interpolations: Interpolation[];
}

/** `(expression:format)$`; the span covers all of that. */
export interface Interpolation extends Base<"Interpolation"> {
    expression: Expression;
    format?: string;
}

/** `()`, `(a)`, `(a, b)`, `(move a)`. */
export interface List extends Base<"List"> {
    items: Argument[];
}

export interface Argument extends Base<"Argument"> {
    passing?: Passing;
    value: Expression;
}

/** The `...` operand of a fold: `(out << ... << args)`. */
export type Ellipsis = Base<"Ellipsis">;

/** `sizeof...(Ts)`. Plain `sizeof`, `alignof`, `typeid` and `throw` are calls. */
export interface SizeofPack extends Base<"SizeofPack"> {
    pack: Name;
}

export interface Prefix extends Base<"Prefix"> {
    operator: "!" | "-" | "+";
    /** The `!` is written `not`. */
    isWord?: boolean;
    operand: Expression;
}

export interface Postfix extends Base<"Postfix"> {
    operator: "++" | "--" | "*" | "&" | "~" | "$" | "...";
    operand: Expression;
}

export interface Call extends Base<"Call"> {
    callee: Expression;
    arguments: Argument[];
}

export interface Subscript extends Base<"Subscript"> {
    object: Expression;
    arguments: Argument[];
}

/** As the callee of a call, `.` is a unified call and `..` a plain member call. */
export interface Member extends Base<"Member"> {
    object: Expression;
    operator: "." | "..";
    name: Name;
}

export interface Range extends Base<"Range"> {
    first: Expression;
    operator: "..<" | "..=";
    last: Expression;
}

export interface Is extends Base<"Is"> {
    operand: Expression;
    pattern: Type | Expression;
}

export interface As extends Base<"As"> {
    operand: Expression;
    type: Type;
}

// prettier-ignore
export type AssignmentOperator =
    | "=" | "*=" | "/=" | "%=" | "+=" | "-=" | ">>=" | "<<=" | "&=" | "^=" | "|=";

// prettier-ignore
export type BinaryOperator =
    | "*" | "/" | "%" | "+" | "-" | "<<" | ">>" | "<=>" | "<" | ">" | "<=" | ">=" | "==" | "!="
    | "&" | "^" | "|" | "&&" | "||" | AssignmentOperator;

/**
 * Two or more operands joined by operators of one precedence; `operators[i]` follows
 * `operands[i]`. A nested `Binary` that binds no tighter prints in parentheses, so `a < b < c`
 * (one node, a mathematical chain) stays apart from `(a < b) < c` (two nodes).
 */
export interface Binary extends Base<"Binary"> {
    operands: Expression[];
    operators: BinaryOperator[];
}

export interface Inspect extends Base<"Inspect"> {
    isConstexpr: boolean;
    subject: Expression;
    resultType?: Type;
    alternatives: Alternative[];
}

export interface Alternative extends Base<"Alternative"> {
    keyword: "is" | "as";
    pattern: Type | Expression;
    body: Statement;
}

/** `:(x) = x + 1` */
export interface FunctionExpression extends Base<"FunctionExpression"> {
    templateParameters?: Parameter[];
    signature: Signature;
    requires?: Expression;
    /** Defined with `==`. */
    isConstexpr: boolean;
    body: Statement;
}

/** `:widget = (1, 2)` */
export interface ObjectExpression extends Base<"ObjectExpression"> {
    type?: Type;
    initializer: Expression;
    /** Ends with a `;` of its own, as in `:int = 1; as long`. */
    hasSemicolon?: boolean;
}

// Signatures

export type Passing =
    "in" | "in_ref" | "copy" | "inout" | "out" | "move" | "forward" | "forward_ref";

export type ThisSpecifier = "implicit" | "virtual" | "override" | "final";

/** A function, template, statement, loop or handler parameter, or a named return value. */
export interface Parameter extends Base<"Parameter"> {
    specifier?: ThisSpecifier;
    /** Unset when no kind is written. */
    passing?: Passing;
    name: NamePart;
    isVariadic: boolean;
    /** `T: type` in a template parameter list is the `NamedType` called `type`. */
    type?: Type;
    initializer?: TemplateArgument;
}

export interface Signature extends Base<"Signature"> {
    parameters: Parameter[];
    throws: boolean;
    returns?: ReturnType | NamedReturns;
    contracts: Contract[];
}

export interface ReturnType extends Base<"ReturnType"> {
    passing?: Passing;
    type: Type;
}

export interface NamedReturns extends Base<"NamedReturns"> {
    values: Parameter[];
}

/** `pre<group, flags>(condition, message)`; also the `assert` statement. */
export interface Contract extends Base<"Contract"> {
    keyword: "pre" | "post" | "assert";
    group?: Expression;
    flags: Expression[];
    condition: Expression;
    message?: Expression;
}

// Statements

export type Statement =
    | Block
    | ExpressionStatement
    | If
    | While
    | DoWhile
    | For
    | Return
    | Jump
    | Using
    | Try
    | Contract
    | Inspect
    | ParameterizedStatement
    | Declaration;

export interface Block extends Base<"Block"> {
    statements: Statement[];
}

export interface ExpressionStatement extends Base<"ExpressionStatement"> {
    expression: Expression;
    /** The source has no `;` here, as is usual at the end of a function expression. */
    omitsSemicolon?: boolean;
}

export interface If extends Base<"If"> {
    /** The `if` and each `else if`. */
    branches: Branch[];
    otherwise?: Block;
}

export interface Branch extends Base<"Branch"> {
    isConstexpr: boolean;
    condition: Expression;
    body: Block;
}

interface Loop<Kind extends string> extends Base<Kind> {
    label?: NamePart;
    next?: Expression;
}

export interface While extends Loop<"While"> {
    condition: Expression;
    body: Block;
}

export interface DoWhile extends Loop<"DoWhile"> {
    body: Block;
    condition: Expression;
}

export interface For extends Loop<"For"> {
    range: Expression;
    parameter: Parameter;
    body: Statement;
}

export interface Return extends Base<"Return"> {
    value?: Expression;
}

export interface Jump extends Base<"Jump"> {
    keyword: "break" | "continue";
    label?: NamePart;
}

/** `using a::b;`, or `using a::_;` whose last name part is `_`. */
export interface Using extends Base<"Using"> {
    name: Name;
}

export interface Try extends Base<"Try"> {
    body: Block;
    handlers: Handler[];
}

export interface Handler extends Base<"Handler"> {
    parameter: Parameter;
    body: Block;
}

/** `(copy i := 0) statement` */
export interface ParameterizedStatement extends Base<"ParameterizedStatement"> {
    parameters: Parameter[];
    body: Statement;
}

// Declarations

export type Declaration =
    | FunctionDeclaration
    | ObjectDeclaration
    | TypeDeclaration
    | NamespaceDeclaration
    | TypeAlias
    | NamespaceAlias
    | ObjectAlias;

export type Access = "public" | "protected" | "private";

interface Declared<Kind extends string> extends Base<Kind> {
    /** Has an effect only on a variable; it may also be written before an alias. */
    isStatic?: boolean;
    access?: Access;
    name: NamePart;
    metafunctions?: Name[];
    templateParameters?: Parameter[];
    requires?: Expression;
}

export interface FunctionDeclaration extends Declared<"FunctionDeclaration"> {
    signature: Signature;
    /** Defined with `==`. */
    isConstexpr: boolean;
    body?: Statement;
}

/** A variable, data member, base (`this: Base;`) or concept (its type is named `concept`). */
export interface ObjectDeclaration extends Declared<"ObjectDeclaration"> {
    isStatic: boolean;
    type?: Type;
    initializer?: Expression;
    /** Written as only a name, like the enumerator `red;`. */
    isBare?: boolean;
}

export interface TypeDeclaration extends Declared<"TypeDeclaration"> {
    isFinal: boolean;
    members: (Declaration | Using)[];
}

export interface NamespaceDeclaration extends Declared<"NamespaceDeclaration"> {
    members: (Declaration | Using)[];
}

export interface TypeAlias extends Declared<"TypeAlias"> {
    type: Type;
}

export interface NamespaceAlias extends Declared<"NamespaceAlias"> {
    target: Name;
}

export interface ObjectAlias extends Declared<"ObjectAlias"> {
    type?: Type;
    value: Expression;
}

// Files

/** How the splitter classes one line. */
// prettier-ignore
export type LineKind =
    | "empty" | "preprocessor" | "comment" | "import" | "cpp1" | "cpp2" | "rawstring";

/** A run of whole lines that are not Cpp2. */
export type Cpp1Section = Base<"Cpp1Section">;

/** A run of whole Cpp2 lines, with the comments and blank lines that lead into it. */
export interface Cpp2Section extends Base<"Cpp2Section"> {
    declarations: Declaration[];
}

export interface SourceFile extends Base<"SourceFile"> {
    text: string;
    lineKinds: LineKind[];
    /** These tile the text. */
    sections: (Cpp1Section | Cpp2Section)[];
    /** Every comment in the Cpp2 sections, in order. */
    comments: Comment[];
}

export type Node =
    | Type
    | Expression
    | Statement
    | NamePart
    | StringPiece
    | Interpolation
    | Argument
    | Alternative
    | Parameter
    | Signature
    | ReturnType
    | NamedReturns
    | Branch
    | Handler
    | Cpp1Section
    | Cpp2Section
    | SourceFile;
