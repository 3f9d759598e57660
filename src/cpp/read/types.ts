/** Type specifiers and declarators. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import { expression } from "./expressions.js";
import type { Range } from "./extents.js";
import type { Syntax } from "./grammar.js";
import { name, NAME_TYPES, readName } from "./names.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { BUILTIN_WORDS, CV_WORDS } from "./words.js";

/** What precedes the declarators of a declaration, parameter or type. */
export interface Specifiers {
    /** `static`, `typedef` and the like. */
    words: string[];
    type?: Syntax;
    qualifiers: Syntax[];
    rest: Syntax[];
}

export interface Declarator {
    type: cpp.Type;
    /** A name or a structured binding. */
    core?: Syntax;
    isPack: boolean;
}

export function specifiersOf(r: Reader, node: Syntax): Specifiers {
    const result: Specifiers = { words: [], qualifiers: [], rest: [] };
    for (const child of node.children) {
        if (result.rest.length > 0) result.rest.push(child);
        else if (child.type === "type_qualifier") {
            if (CV_WORDS.has(r.text(child.first))) result.qualifiers.push(child);
            else result.words.push(r.takeAll(child));
        } else if (result.type || child.type.endsWith("declarator")) result.rest.push(child);
        else result.type = child;
    }
    return result;
}

function qualify(r: Reader, type: cpp.Type, index: number): void {
    const word = r.take(index);
    if (word === "const") type.isConst = true;
    else if (word === "volatile") type.isVolatile = true;
    else unsupported();
    type.start = Math.min(type.start, r.at(index).start);
    type.end = Math.max(type.end, r.at(index).end);
}

function builtinName(words: string[]): cpp.BuiltinName {
    const sign = words.find((word) => word === "unsigned" || word === "signed");
    const size = words.filter((word) => word === "long" || word === "short").join(" ");
    const [base = "int", extra] = words.filter(
        (word) => !/^(?:(?:un)?signed|long|short)$/.test(word),
    );
    if (extra || !/^(?:short|long|long long|)$/.test(size)) unsupported("syntax-error");
    if (base === "int") {
        return (sign === "unsigned" ? `unsigned ${size}`.trim() : size || "int") as cpp.BuiltinName;
    }
    const spelled = [sign, size, base].filter(Boolean).join(" ");
    if (spelled !== base && !/^(?:(?:un)?signed char|long double)$/.test(spelled)) unsupported();
    return spelled as cpp.BuiltinName;
}

function builtinType(r: Reader, node: Syntax): cpp.Type {
    const indices = Array.from({ length: node.last - node.first + 1 }, (_, n) => node.first + n);
    const words = indices.filter((at) => BUILTIN_WORDS.has(r.text(at))).map((at) => r.take(at));
    const type: cpp.Type = {
        kind: "BuiltinType",
        start: r.start(node),
        end: r.end(node),
        parent: undefined,
        name: builtinName(words),
    };
    for (const at of indices) if (!BUILTIN_WORDS.has(r.text(at))) qualify(r, type, at);
    return type;
}

export function namedType(typeName: cpp.Name): cpp.NamedType {
    const { start, end } = typeName;
    return { kind: "NamedType", start, end, parent: undefined, name: typeName };
}

/** A type without qualifiers or declarator. */
export function typeSpecifier(r: Reader, node: Syntax): cpp.Type {
    if (NAME_TYPES.has(node.type)) {
        if (node.type === "type_identifier" && node.last > node.first) return readType(r, node);
        const type = namedType(name(r, node));
        if (!r.takeIf(node.first - 1, "typename")) return type;
        return changed(type, { start: r.at(node.first - 1).start, keyword: "typename" });
    }
    switch (node.type) {
        case "primitive_type":
            return BUILTIN_WORDS.has(r.text(node.first)) ? builtinType(r, node) : unsupported();
        case "struct_specifier": {
            if (node.children.length !== 1) unsupported();
            const keyword = r.take(node.first) as cpp.NamedType["keyword"];
            return changed(namedType(name(r, node.children[0]!)), { ...r.span(node), keyword });
        }
        case "placeholder_type_specifier": {
            const placeholder = node.children.at(-1)!;
            r.takeAll(placeholder);
            const type: cpp.AutoType = { kind: "AutoType", ...r.span(node) };
            if (node.children.length > 1) type.constraint = name(r, node.children[0]!);
            if (placeholder.type === "decltype") type.isDecltype = true;
            return type;
        }
        case "decltype": {
            r.take(node.first);
            const operand = expression(r, node.children[0]!);
            return { kind: "DecltypeType", ...r.span(node), expression: operand };
        }
        default:
            return unsupported();
    }
}

/** Each call makes new nodes, since every declarator of `int a, *b;` owns its type. */
export function baseType(r: Reader, specifiers: Specifiers, given?: cpp.Type): cpp.Type {
    const type = given ?? typeSpecifier(r, specifiers.type ?? unsupported("macro-syntax"));
    for (const qualifier of specifiers.qualifiers) qualify(r, type, qualifier.first);
    return type;
}

/** The declarator that this one wraps. */
export function innerDeclarator(r: Reader, node: Syntax): Syntax | undefined {
    if (/(?:array|function)_declarator$/.test(node.type)) {
        const inner = node.children[0];
        const isOwnBracket = inner?.type === "parameter_list" || inner?.first !== node.first;
        return isOwnBracket ? undefined : inner;
    }
    const inner = node.children.at(-1);
    if (node.type === "variadic_declarator") r.take(node.first);
    return inner?.type === "type_qualifier" ? undefined : inner;
}

function pointerType(r: Reader, node: Syntax, pointee: cpp.Type): cpp.Type {
    let star = node.first;
    if (r.text(star) !== "*") star = r.endOfName(star) + 2;
    r.take(star);
    const span = { start: pointee.start, end: r.at(star).end };
    const owner =
        star > node.first ? readName(r, { first: node.first, last: star - 2 }) : undefined;
    const type: cpp.Type = owner
        ? { kind: "MemberPointerType", ...span, owner, member: pointee }
        : { kind: "PointerType", ...span, pointee };
    for (const child of node.children) {
        if (child.type === "type_qualifier") qualify(r, type, child.first);
    }
    return type;
}

function functionType(r: Reader, node: Syntax, returns: cpp.Type): cpp.Type {
    const list = node.children.find((child) => child.type === "parameter_list")!;
    const span = { start: returns.start, end: r.end(node) };
    const signature = r.scoped(() => parameterList(r, list));
    const type: cpp.Type = {
        kind: "FunctionType",
        ...span,
        returns,
        ...signature,
        isNoexcept: false,
    };
    for (const child of node.children.slice(node.children.indexOf(list) + 1)) {
        if (child.type === "type_qualifier") qualify(r, type, child.first);
        else if (child.type === "trailing_return_type") type.returns = trailingReturn(r, child);
        else if (r.takeAll(child) === "noexcept") type.isNoexcept = true;
        else unsupported();
    }
    return type;
}

export function trailingReturn(r: Reader, node: Syntax): cpp.Type {
    r.take(node.first);
    return typeDescriptor(r, node.children[0]!);
}

/** Applies a declarator to its base type from the outside in, up to `stop` if that is given. */
export function declarator(r: Reader, base: cpp.Type, outer?: Syntax, stop?: Syntax): Declarator {
    const result: Declarator = { type: base, isPack: false };
    for (let node = outer; node && node !== stop; node = innerDeclarator(r, node)) {
        const type = result.type;
        switch (node.type.replace("abstract_", "")) {
            case "pointer_declarator":
                result.type = pointerType(r, node, type);
                break;
            case "reference_declarator": {
                const isRvalue = r.take(node.first) === "&&";
                const span = { start: type.start, end: r.at(node.first).end };
                result.type = { kind: "ReferenceType", ...span, referee: type, isRvalue };
                break;
            }
            case "array_declarator": {
                const open = r.at(node.last).partner;
                const bound = node.children.find((child) => child.first > open);
                const size = bound && expression(r, bound);
                const span = { start: type.start, end: r.end(node) };
                result.type = { kind: "ArrayType", ...span, element: type, size };
                break;
            }
            case "function_declarator":
                result.type = functionType(r, node, type);
                break;
            case "variadic_declarator":
                result.isPack = true;
                break;
            case "parenthesized_declarator":
                break;
            default:
                result.core = node;
                return result;
        }
    }
    return result;
}

export function typeDescriptor(r: Reader, node: Syntax): cpp.Type {
    const specifiers = specifiersOf(r, node);
    if (specifiers.words.length > 0 || specifiers.rest.length > 1) unsupported();
    return declarator(r, baseType(r, specifiers), specifiers.rest[0]).type;
}

export function readType(r: Reader, range: Range): cpp.Type {
    return r.read(range, "type", (node) => typeDescriptor(r, node));
}

export function parameter(r: Reader, node: Syntax): cpp.Parameter {
    if (!node.type.endsWith("parameter_declaration")) unsupported();
    const specifiers = specifiersOf(r, node);
    const value = node.type.startsWith("optional") ? specifiers.rest.pop() : undefined;
    const { type, core, isPack } = declarator(r, baseType(r, specifiers), specifiers.rest[0]);
    if (core && core.type !== "identifier") unsupported();
    const first = r.text(node.first - 1) === "typename" ? node.first - 1 : node.first;
    const range = { first, last: node.last };
    const result: cpp.Parameter = {
        kind: "Parameter",
        ...r.decoratedSpan(range),
        name: core && r.take(core.first),
        type,
        isPack: isPack || (core !== undefined && r.takeIf(core.first - 1, "...")),
        defaultValue: value && expression(r, value),
        attributes: [...specifiers.words, ...r.takeAttributes({ first, last: node.last + 1 })],
    };
    r.declare(result.name, "value");
    return result;
}

export function parameterList(
    r: Reader,
    list: Syntax,
): { parameters: cpp.Parameter[]; isVariadic: boolean } {
    if (list.last === list.first + 2 && r.takeIf(list.first + 1, "void")) {
        return { parameters: [], isVariadic: false };
    }
    const parameters = list.children.map((child) => parameter(r, child));
    const isVariadic =
        list.children.at(-1)?.last !== list.last - 1 && r.takeIf(list.last - 1, "...");
    // In `f(int...)` the dots belong to no pack.
    if (parameters.some((each) => each.isPack && !each.name && each.type.kind === "BuiltinType")) {
        unsupported();
    }
    return { parameters, isVariadic };
}
