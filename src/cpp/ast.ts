/**
 * The C++ syntax tree, read from tree-sitter with its misparses repaired.
 *
 * Nothing is dropped silently: whatever this tree cannot hold exactly becomes an `Opaque` node or
 * an entry in `attributes`. Binary operators and `else if` nest, so walk their spines in a loop.
 */

export interface Span {
    start: number;
    end: number;
}

interface Base<Kind extends string> extends Span {
    kind: Kind;
    /** Unset on a `File`, and on types that analysis makes up (their offsets are -1). */
    parent?: Node;
}

/** Code that has no node of its own. It may stand for any type, expression or declaration. */
export interface Opaque extends Base<"Opaque"> {
    what:
        | "syntax-error"
        | "directive"
        | "macro-syntax"
        | "coroutine"
        | "requires-expression"
        | "reflection"
        | "assembly"
        | "other";
    /** Every identifier inside, since any of them may be a use of something. */
    identifiers: string[];
    /** Those that stand where a declaration has its name. */
    mayDeclare?: string[];
}

// Names

/** `x`, `std::vector<int>`, `::f`, `operator==`, `~T`; also an expression. */
export interface Name extends Base<"Name"> {
    global: boolean;
    parts: NamePart[];
}

export interface NamePart extends Base<"NamePart"> {
    /** Operator names have no spaces (`operator[]`); `operator bool` and `operator new` keep one. */
    text: string;
    templateArguments?: TemplateArgument[];
    /** Follows the `template` keyword. */
    isTemplate?: boolean;
}

export type TemplateArgument = Type | Expression;

// Types: declarators are folded in, so `int *a[3]` is an array of pointers.

export type Type =
    | BuiltinType
    | NamedType
    | AutoType
    | DecltypeType
    | PointerType
    | ReferenceType
    | ArrayType
    | FunctionType
    | MemberPointerType
    | PackType
    | (Opaque & Qualifiers);

export interface Qualifiers {
    isConst?: boolean;
    isVolatile?: boolean;
}

// prettier-ignore
export type BuiltinName =
    | "void" | "bool" | "char" | "signed char" | "unsigned char" | "wchar_t" | "char8_t"
    | "char16_t" | "char32_t" | "short" | "unsigned short" | "int" | "unsigned" | "long"
    | "unsigned long" | "long long" | "unsigned long long" | "float" | "double" | "long double";

/** Only the language's own types: `size_t` and `uint8_t` are named types. */
export interface BuiltinType extends Base<"BuiltinType">, Qualifiers {
    name: BuiltinName;
}

export interface NamedType extends Base<"NamedType">, Qualifiers {
    name: Name;
    keyword?: "typename" | "struct" | "class" | "union" | "enum";
}

export interface AutoType extends Base<"AutoType">, Qualifiers {
    constraint?: Name;
    isDecltype?: boolean;
}

export interface DecltypeType extends Base<"DecltypeType">, Qualifiers {
    expression: Expression;
}

export interface PointerType extends Base<"PointerType">, Qualifiers {
    pointee: Type;
}

export interface ReferenceType extends Base<"ReferenceType">, Qualifiers {
    referee: Type;
    isRvalue: boolean;
}

export interface ArrayType extends Base<"ArrayType">, Qualifiers {
    element: Type;
    size?: Expression;
}

export interface FunctionType extends Base<"FunctionType">, Qualifiers {
    returns: Type;
    parameters: Parameter[];
    isVariadic: boolean;
    isNoexcept: boolean;
}

export interface MemberPointerType extends Base<"MemberPointerType">, Qualifiers {
    owner: Name;
    member: Type;
}

/** `Ts...` among template arguments. */
export interface PackType extends Base<"PackType">, Qualifiers {
    pattern: Type;
}

// Expressions

export type Expression =
    | Name
    | This
    | Literal
    | StringLiteral
    | Parenthesized
    | Unary
    | Update
    | Binary
    | Assignment
    | Conditional
    | Comma
    | Call
    | Construct
    | Subscript
    | Member
    | Cast
    | TypeQuery
    | New
    | Delete
    | Throw
    | Lambda
    | InitList
    | PackExpansion
    | Fold
    | Opaque;

export type This = Base<"This">;

/** A sign is never part of a literal, and `NULL` is a `Name`. */
export interface Literal extends Base<"Literal"> {
    literalKind: "integer" | "float" | "character" | "boolean" | "nullptr";
    text: string;
}

/** One literal or several side by side; a `Name` is a macro such as `PRId64`. */
export interface StringLiteral extends Base<"StringLiteral"> {
    pieces: (StringPiece | Name)[];
}

export interface StringPiece extends Base<"StringPiece"> {
    text: string;
}

export interface Parenthesized extends Base<"Parenthesized"> {
    expression: Expression;
}

/** Alternative tokens (`not`, `and`) are given by their symbols. */
export interface Unary extends Base<"Unary"> {
    operator: "!" | "-" | "+" | "~" | "*" | "&";
    operand: Expression;
}

export interface Update extends Base<"Update"> {
    operator: "++" | "--";
    isPostfix: boolean;
    operand: Expression;
}

// prettier-ignore
export type BinaryOperator =
    | "*" | "/" | "%" | "+" | "-" | "<<" | ">>" | "<=>" | "<" | ">" | "<=" | ">=" | "==" | "!="
    | "&" | "^" | "|" | "&&" | "||" | ".*" | "->*";

export interface Binary extends Base<"Binary"> {
    operator: BinaryOperator;
    left: Expression;
    right: Expression;
}

export interface Assignment extends Base<"Assignment"> {
    operator: "=" | "*=" | "/=" | "%=" | "+=" | "-=" | ">>=" | "<<=" | "&=" | "^=" | "|=";
    left: Expression;
    right: Expression;
}

export interface Conditional extends Base<"Conditional"> {
    condition: Expression;
    consequence: Expression;
    alternative: Expression;
}

export interface Comma extends Base<"Comma"> {
    operands: Expression[];
}

/** Also `T(a)` where `T` is a name, and a function-like macro whose arguments are expressions. */
export interface Call extends Base<"Call"> {
    callee: Expression;
    arguments: Expression[];
}

/** `T{a}` for any type, and `int(a)` for a builtin one. */
export interface Construct extends Base<"Construct"> {
    type: Type;
    initializer: Initializer;
}

export interface Subscript extends Base<"Subscript"> {
    object: Expression;
    index: Expression;
}

export interface Member extends Base<"Member"> {
    object: Expression;
    isArrow: boolean;
    name: Name;
}

export interface Cast extends Base<"Cast"> {
    style: "c" | "static" | "dynamic" | "const" | "reinterpret";
    type: Type;
    operand: Expression;
}

/** The operand has no `Parenthesized` for the keyword's own parentheses. */
export interface TypeQuery extends Base<"TypeQuery"> {
    keyword: "sizeof" | "sizeof..." | "alignof" | "typeid" | "noexcept";
    operand: Type | Expression;
}

/** `new T[n]` has an `ArrayType`. */
export interface New extends Base<"New"> {
    isGlobal: boolean;
    placement?: Expression[];
    type: Type;
    initializer?: Initializer;
}

export interface Delete extends Base<"Delete"> {
    isGlobal: boolean;
    isArray: boolean;
    operand: Expression;
}

export interface Throw extends Base<"Throw"> {
    operand?: Expression;
}

export interface Lambda extends Base<"Lambda"> {
    defaultCapture?: "=" | "&";
    captures: Capture[];
    template?: TemplateHead;
    parameters: Parameter[];
    returns?: Type;
    /** `mutable`, `constexpr`, `noexcept`, `...`, attributes: as written. */
    specifiers: string[];
    body: Block;
}

/** `x`, `&x`, `x = e`, `this` (by reference) or `*this` (by value). */
export interface Capture extends Base<"Capture"> {
    name: string;
    byReference: boolean;
    isPack: boolean;
    /** Makes this the declaration of a new name. */
    initializer?: Expression;
    /** The captured variable, for `x` and `&x`. */
    target?: Name;
}

export interface InitList extends Base<"InitList"> {
    elements: Expression[];
    /** For `{.x = 1}`: the member that each element names. */
    designators?: string[];
}

export interface PackExpansion extends Base<"PackExpansion"> {
    pattern: Expression;
}

/** `(left op ... op right)`, parentheses included; one side may be missing. */
export interface Fold extends Base<"Fold"> {
    operator: BinaryOperator | Assignment["operator"] | ",";
    left?: Expression;
    right?: Expression;
}

/** `= e` (one argument, which may be an `InitList`), `(a, b)` or `{a, b}` (one `InitList`). */
export interface Initializer extends Base<"Initializer"> {
    style: "copy" | "parentheses" | "braces";
    arguments: Expression[];
}

// Statements

export type Statement =
    | Block
    | ExpressionStatement
    | If
    | Switch
    | Case
    | While
    | DoWhile
    | For
    | RangeFor
    | Return
    | Jump
    | Goto
    | Label
    | Try
    | Declaration;

export interface Block extends Base<"Block"> {
    statements: Statement[];
}

export interface ExpressionStatement extends Base<"ExpressionStatement"> {
    expression: Expression;
}

/** A condition may declare a variable: `if (T* p = f())`. */
export type Condition = Expression | Variable;

export interface If extends Base<"If"> {
    isConstexpr: boolean;
    init?: Statement;
    condition: Condition;
    consequence: Statement;
    alternative?: Statement;
}

export interface Switch extends Base<"Switch"> {
    init?: Statement;
    condition: Condition;
    body: Statement;
}

/** Only the label: what follows it are its siblings. `default:` has no value. */
export interface Case extends Base<"Case"> {
    value?: Expression;
}

export interface While extends Base<"While"> {
    condition: Condition;
    body: Statement;
}

export interface DoWhile extends Base<"DoWhile"> {
    body: Statement;
    condition: Expression;
}

export interface For extends Base<"For"> {
    init?: Statement;
    condition?: Condition;
    step?: Expression;
    body: Statement;
}

export interface RangeFor extends Base<"RangeFor"> {
    init?: Statement;
    variable: Variable;
    range: Expression;
    body: Statement;
}

export interface Return extends Base<"Return"> {
    value?: Expression;
}

export interface Jump extends Base<"Jump"> {
    keyword: "break" | "continue";
}

export interface Goto extends Base<"Goto"> {
    label: string;
}

/** Only the label, like `Case`. */
export interface Label extends Base<"Label"> {
    label: string;
}

export interface Try extends Base<"Try"> {
    body: Block;
    handlers: Handler[];
}

export interface Handler extends Base<"Handler"> {
    /** Unset for `catch (...)`. */
    parameter?: Parameter;
    body: Block;
}

// Declarations. A span covers the template head and the closing `;`.

export type Declaration =
    | Variables
    | FunctionDeclaration
    | ClassDeclaration
    | EnumDeclaration
    | Alias
    | Concept
    | Namespace
    | NamespaceAlias
    | Using
    | StaticAssert
    | Linkage
    | ConditionalGroup
    | Directive
    | AccessLabel
    | Friend
    | Empty
    | Opaque;

export type Access = "public" | "protected" | "private";

interface Decorated {
    /** `static`, `inline`, `constexpr`, `extern`, `virtual`, `explicit`, `mutable` and the like. */
    specifiers: string[];
    /** `[[...]]`, `alignas`, `__attribute__` and decoration macros, as written. */
    attributes: string[];
    template?: TemplateHead;
    /** Set on class members. */
    access?: Access;
}

export interface TemplateHead extends Base<"TemplateHead"> {
    /** Empty for an explicit specialisation. */
    parameters: TemplateParameter[];
    requires?: Expression;
    /** The class's head on `template <class T> template <class U> void C<T>::f(U)`. */
    outer?: TemplateHead;
}

export interface TemplateParameter extends Base<"TemplateParameter"> {
    parameterKind: "type" | "value" | "template";
    name?: string;
    isPack: boolean;
    /** The type of a value parameter. */
    type?: Type;
    constraint?: Name;
    defaultValue?: TemplateArgument;
}

/** `int a = 1, *b;` in any scope. */
export interface Variables extends Base<"Variables">, Decorated {
    /** A type defined in passing: `struct S { } s;`. */
    defines?: ClassDeclaration | EnumDeclaration;
    variables: Variable[];
}

export interface Variable extends Base<"Variable"> {
    /** Qualified in the definition of a static member; unset on a structured binding. */
    name?: Name;
    bindings?: Binding[];
    type: Type;
    initializer?: Initializer;
    bitWidth?: Expression;
}

export interface Binding extends Base<"Binding"> {
    name: string;
}

export interface Parameter extends Base<"Parameter"> {
    name?: string;
    /** As written: an array parameter has an `ArrayType`. */
    type: Type;
    isPack: boolean;
    defaultValue?: Expression;
    attributes: string[];
}

export interface FunctionDeclaration extends Base<"FunctionDeclaration">, Decorated {
    role: "function" | "constructor" | "destructor" | "conversion";
    name: Name;
    /** Leading or trailing. */
    returns?: Type;
    parameters: Parameter[];
    isVariadic: boolean;
    /** After the parameters: `const`, `&`, `override`, `final`, `noexcept(...)`, as written. */
    qualifiers: string[];
    requires?: Expression;
    memberInitializers: MemberInitializer[];
    body?: Block | Try;
    definedAs?: "default" | "delete" | "pure";
}

export interface MemberInitializer extends Base<"MemberInitializer"> {
    name: Name;
    initializer: Initializer;
    isPack: boolean;
}

export interface ClassDeclaration extends Base<"ClassDeclaration">, Decorated {
    keyword: "class" | "struct" | "union";
    name?: Name;
    isFinal: boolean;
    bases: BaseClass[];
    /** Unset on a forward declaration. */
    members?: Declaration[];
}

export interface BaseClass extends Base<"BaseClass"> {
    type: Type;
    /** The effective access, written or not. */
    access: Access;
    isVirtual: boolean;
}

export interface EnumDeclaration extends Base<"EnumDeclaration">, Decorated {
    name?: Name;
    isScoped: boolean;
    underlying?: Type;
    enumerators?: Enumerator[];
}

export interface Enumerator extends Base<"Enumerator"> {
    name: string;
    value?: Expression;
    attributes: string[];
}

/** `using N = T;` or a `typedef` of one name. */
export interface Alias extends Base<"Alias">, Decorated {
    name: string;
    type: Type;
    /** `typedef struct { } N;` */
    defines?: ClassDeclaration | EnumDeclaration;
}

export interface Concept extends Base<"Concept">, Decorated {
    name: string;
    value: Expression;
}

export interface Namespace extends Base<"Namespace"> {
    /** `a::b` has two names and an unnamed namespace none. */
    names: string[];
    isInline: boolean;
    attributes: string[];
    /** From `{` to `}`, both included. */
    body: Span;
    declarations: Declaration[];
}

export interface NamespaceAlias extends Base<"NamespaceAlias"> {
    name: string;
    target: Name;
}

export interface Using extends Base<"Using"> {
    form: "declaration" | "namespace" | "enum";
    name: Name;
    access?: Access;
}

export interface StaticAssert extends Base<"StaticAssert"> {
    condition: Expression;
    message?: Expression;
}

/** `extern "C"` with braces or before one declaration. */
export interface Linkage extends Base<"Linkage"> {
    language: string;
    declarations: Declaration[];
}

/**
 * `#if` to `#endif` in any scope, with the contents of all its branches; also what lies between
 * two macros that open and close a namespace.
 */
export interface ConditionalGroup extends Base<"ConditionalGroup"> {
    contents: Statement[];
}

/** Any other directive. The three lines of an include guard are directives, not a group. */
export interface Directive extends Base<"Directive"> {
    keyword: string;
    argument: string;
}

export interface AccessLabel extends Base<"AccessLabel"> {
    access: Access;
}

export interface Friend extends Base<"Friend"> {
    declaration: FunctionDeclaration | Type;
    template?: TemplateHead;
}

/** A lone `;`, or `[[fallthrough]];`. */
export interface Empty extends Base<"Empty"> {
    attributes: string[];
}

export interface Comment extends Span {
    text: string;
}

export interface File extends Base<"File"> {
    /** Absolute. */
    path: string;
    text: string;
    declarations: Declaration[];
    comments: Comment[];
}

/** What a name can refer to. */
export type Entity =
    | Variable
    | Binding
    | Parameter
    | Capture
    | TemplateParameter
    | FunctionDeclaration
    | ClassDeclaration
    | EnumDeclaration
    | Enumerator
    | Alias
    | Concept
    | Namespace
    | NamespaceAlias;

export type Node =
    | Type
    | Expression
    | Statement
    | Entity
    | NamePart
    | StringPiece
    | Initializer
    | Handler
    | TemplateHead
    | MemberInitializer
    | BaseClass
    | File;
