/** Named declarations and aliases. */
import type * as ast from "../ast.js";
import { isWord } from "../tokens.js";
import type { Cursor } from "./cursor.js";
import { expression } from "./expressions.js";
import { functionBody, requiresClause, templateParameterList } from "./functions.js";
import { explainHabit } from "./habits.js";
import { name, namePart } from "./names.js";
import { initializer, objectType } from "./objects.js";
import { THAT_IS_RESERVED } from "./parameters.js";
import { signature } from "./signatures.js";
import { braced, checkLeadingName, using } from "./statements.js";
import { isDeduced, isPlainType, isTypeNamed, type } from "./types.js";

export type Scope = "file" | "namespace" | "type" | "block";

/** What every declaration has before its kind is known. */
type Head = Pick<
    ast.Declaration,
    "start" | "access" | "name" | "metafunctions" | "templateParameters"
>;

function isAccess(text: string): text is ast.Access {
    return text === "public" || text === "protected" || text === "private";
}

export function startsDeclaration(cursor: Cursor): boolean {
    const { token } = cursor;
    if (token.kind === "keyword" && (token.text === "static" || isAccess(token.text))) return true;
    return cursor.peek(1).text === ":" && isWord(token);
}

// declaration: 'static'? access? word ':' ('@' name)* template-parameters? definition
export function declaration(cursor: Cursor, scope: Scope): ast.Declaration {
    const first = cursor.token;
    const isStatic = cursor.accept("static");
    const access = accessOf(cursor);
    const declared = namePart(cursor, "a declaration");
    if (declared.text === "that") cursor.error("misplaced-that", THAT_IS_RESERVED, declared);
    const { start } = first;
    if (scope === "type" && cursor.accept(";")) {
        const { end } = cursor;
        return {
            kind: "ObjectDeclaration",
            start,
            end,
            access,
            name: declared,
            isStatic,
            isBare: true,
        };
    }
    if (!cursor.accept(":")) notADeclaration(cursor, scope, declared);

    const metafunctions = cursor.at("@") ? metafunctionList(cursor) : undefined;
    const templateParameters = templateParameterList(cursor);
    const head = { start, access, name: declared, metafunctions, templateParameters };
    const result = definition(cursor, scope, head);
    if (metafunctions && result.kind !== "TypeDeclaration") {
        const message = "a metafunction applies only to the definition of a type";
        cursor.error("misplaced-metafunction", message, metafunctions[0]!);
    }
    if (isStatic) result.isStatic = true;
    if (isStatic && result.kind.endsWith("Declaration") && result.kind !== "ObjectDeclaration") {
        const hint = "a member function without 'this' is static already";
        cursor.error("misplaced-static", "only a variable can be 'static'", first, hint);
    }
    return result;
}

function accessOf(cursor: Cursor): ast.Access | undefined {
    const { token } = cursor;
    if (!isAccess(token.text)) return undefined;
    cursor.next();
    if (cursor.accept(":")) {
        const hint = `write it on each member: '${token.text} name: int;'`;
        cursor.error("cpp1-access-label", `Cpp2 has no '${token.text}:' sections`, token, hint);
    }
    return token.text;
}

function notADeclaration(cursor: Cursor, scope: Scope, first: ast.NamePart): never {
    if (cursor.token.kind === "invalid" || explainHabit(cursor)) cursor.expected("':'");
    if (cursor.at(",")) {
        const hint = "give each name a declaration of its own, ending with ';'";
        cursor.fail("multiple-names", "a declaration has exactly one name", cursor.token, hint);
    }
    const hint =
        scope === "file"
            ? "C++ cannot share a line with Cpp2, and a body of several statements needs braces"
            : "write 'name: type = value;'; a body of several statements needs braces";
    return cursor.fail("expected-declaration", `a ${scope} holds only declarations`, first, hint);
}

function metafunctionList(cursor: Cursor): ast.Name[] {
    const names: ast.Name[] = [];
    while (cursor.accept("@")) names.push(name(cursor, "a metafunction's name after '@'"));
    return names;
}

function definition(cursor: Cursor, scope: Scope, head: Head): ast.Declaration {
    const { text } = cursor.token;
    if (text === "(") return functionDefinition(cursor, scope, head);
    if (text === "namespace") return namespaceDefinition(cursor, scope, head);
    if (text === "type" || (text === "final" && cursor.peek(1).text === "type")) {
        return typeDefinition(cursor, head);
    }
    if (text === "union") {
        const hint = "write '@union type', or use 'std::variant'";
        cursor.fail("cpp1-union", "Cpp2 has no untagged 'union'", cursor.token, hint);
    }
    return objectDefinition(cursor, head);
}

// definition: signature requires? (('=' | '==') statement | ';')
function functionDefinition(cursor: Cursor, scope: Scope, head: Head): ast.FunctionDeclaration {
    const shape = signature(cursor, "function");
    const requires = requiresClause(cursor);
    const isConstexpr = cursor.at("==");
    const body = cursor.accept(";") ? undefined : functionBody(cursor, shape, "required");
    if (shape.throws && mustNotThrow(head.name.text, shape.parameters)) {
        const message = "a move, swap or destructor cannot be declared 'throws'";
        cursor.error("misplaced-throws", message, shape, "remove 'throws'");
    }
    if (body && body.kind !== "Block") {
        if (shape.returns?.kind === "NamedReturns") {
            const message = "a function with named results needs a body in braces";
            cursor.error("unbraced-body", message, body, "assign each result inside '{ }'");
        } else if (scope !== "block" && isStatementAhead(cursor)) {
            const message = "a body without braces can be followed only by a declaration";
            cursor.error("unbraced-body", message, cursor.token, "put the body before it in '{ }'");
        }
    }
    return {
        kind: "FunctionDeclaration",
        start: head.start,
        end: cursor.end,
        access: head.access,
        name: head.name,
        templateParameters: head.templateParameters,
        signature: shape,
        requires,
        isConstexpr,
        body,
    };
}

/** The members that read as statements: `using a::b;` and a bare name. */
function isStatementAhead(cursor: Cursor): boolean {
    return cursor.at("using") || (isWord(cursor.token) && cursor.peek(1).text === ";");
}

function mustNotThrow(declared: string, [first, second]: ast.Parameter[]): boolean {
    const takesThat = second?.name.text === "that";
    if (declared === "swap") return takesThat;
    if (declared !== "operator=") return false;
    return second ? takesThat && second.passing === "move" : first?.passing === "move";
}

// definition: type? requires? ('=' expression)? ';'  |  type? requires? '==' expression ';'
function objectDefinition(cursor: Cursor, head: Head): ast.ObjectDeclaration | ast.ObjectAlias {
    if (cursor.at("requires"))
        cursor.expected("a type before 'requires'", "write '_' to deduce it");
    const declared = objectType(cursor, true);
    const requires = requiresClause(cursor);
    if (cursor.accept("==")) {
        if (declared && !isPlainType(declared)) {
            const message = "the type of a '==' constant must be a name, with any '*' and 'const'";
            cursor.error("alias-type", message, declared, "name the type with an alias first");
        }
        const value = expression(cursor);
        cursor.expectSemicolon();
        return { kind: "ObjectAlias", ...head, end: cursor.end, type: declared, requires, value };
    }
    let value: ast.Expression | undefined;
    if (cursor.accept("=")) {
        value = initializer(cursor, declared, "required").expression;
    } else if (cursor.at("{") || cursor.at("(")) {
        cursor.expected("'=' before the value", "write 'name: T = (1, 2);'");
    } else {
        cursor.expectSemicolon();
    }
    return {
        kind: "ObjectDeclaration",
        start: head.start,
        end: cursor.end,
        access: head.access,
        name: head.name,
        templateParameters: head.templateParameters,
        isStatic: false,
        type: declared,
        requires,
        initializer: value,
    };
}

// definition: 'final'? 'type' requires? '=' members  |  'type' requires? '==' type ';'
function typeDefinition(cursor: Cursor, head: Head): ast.TypeDeclaration | ast.TypeAlias {
    const isFinal = cursor.accept("final");
    cursor.next();
    const requires = requiresClause(cursor);
    if (!isFinal && cursor.accept("==")) {
        const aliased = type(cursor, { functions: true });
        if (isDeduced(aliased) || isTypeNamed(aliased, "auto")) {
            cursor.error("deduced-alias", "a type alias must name its type", aliased);
        }
        cursor.expectSemicolon();
        return { kind: "TypeAlias", ...head, end: cursor.end, requires, type: aliased };
    }
    if (requires && !head.templateParameters) {
        const message = "only a type with template parameters can have 'requires'";
        cursor.error("misplaced-requires", message, requires);
    }
    const members = memberList(cursor, "type");
    return { kind: "TypeDeclaration", ...head, end: cursor.end, isFinal, requires, members };
}

// definition: 'namespace' '=' members  |  'namespace' '==' name ';'
function namespaceDefinition(
    cursor: Cursor,
    scope: Scope,
    head: Head,
): ast.NamespaceDeclaration | ast.NamespaceAlias {
    const keyword = cursor.next();
    if (scope === "type") {
        cursor.error("misplaced-namespace", "a type cannot hold a namespace", keyword);
    } else if (head.templateParameters) {
        cursor.error("namespace-template", "a namespace takes no template parameters", keyword);
    }
    if (cursor.accept("==")) {
        const target = name(cursor, "the name of a namespace");
        cursor.expectSemicolon();
        return { kind: "NamespaceAlias", ...head, end: cursor.end, target };
    }
    const members = memberList(cursor, "namespace");
    return { kind: "NamespaceDeclaration", ...head, end: cursor.end, members };
}

function memberList(cursor: Cursor, scope: "type" | "namespace"): (ast.Declaration | ast.Using)[] {
    const hint = `write '${scope} = { }' to define one, or '${scope} == other;' for an alias`;
    cursor.expect("=", `after '${scope}'`, hint);
    if (!cursor.at("{")) cursor.expected("'{'", hint);
    return braced(cursor, "", () => member(cursor, scope));
}

export function member(cursor: Cursor, scope: Scope): ast.Declaration | ast.Using {
    if (cursor.at("using")) return using(cursor);
    checkLeadingName(cursor);
    cursor.descend();
    const result = declaration(cursor, scope);
    cursor.depth--;
    return result;
}
