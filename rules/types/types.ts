import type * as cpp from "../../src/cpp/ast.js";
import { enclosing, lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { simpleText } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { functionTypeParameter } from "../functions/parameters.js";
import { checkMacroUse } from "../names/macros.js";
import { convertName } from "../names/names.js";
import { canHoist, hoist } from "../statements/hoisting.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";

const TYPENAME: Reason = {
    id: "dependent-type-name",
    message: "Cpp2 cannot say `typename` here.",
    next: "Name the type with an alias template, such as `std::ranges::range_value_t`.",
};

const ARRAY_TYPE: Reason = {
    id: "array-type",
    message: "Cpp2 has no syntax for a C array type.",
    next: "Use `std::array` or `std::span`, or name the type with a C++ alias.",
};

const ONE_WORD_NAMES: Partial<Record<cpp.BuiltinName, string>> = {
    "signed char": "_schar",
    "unsigned char": "_uchar",
    "unsigned short": "ushort",
    "unsigned long": "ulong",
    "long long": "longlong",
    "unsigned long long": "ulonglong",
    "long double": "longdouble",
};

export function trait(name: string, type: cpp2.Type): cpp2.NamedType {
    return build.namedType(`std::${name}_t`, [type]);
}

function qualified(type: cpp.Qualifiers, converted: cpp2.Type): cpp2.Type {
    const bare = type.isVolatile ? trait("add_volatile", converted) : converted;
    return type.isConst ? build.node("ConstType", { type: bare }) : bare;
}

/** The type where an expression is expected: in `T(x)`, `sizeof(T)` or `T[]`. */
export function typeAsExpression(type: cpp2.Type): cpp2.Expression {
    switch (type.kind) {
        case "NamedType":
            return type.name;
        case "PointerType":
            return trait("add_pointer", type.pointee).name;
        case "ConstType":
            return trait("add_const", type.type).name;
        default:
            return trait("type_identity", type).name;
    }
}

/** Only `T[]` can be written, because it looks like a subscript that Cpp2 does not check. */
export function arrayTemplateArgument(type: cpp.ArrayType, cx: Context): cpp2.Expression {
    if (type.size) cx.decline(type, ARRAY_TYPE);
    return build.node("Subscript", {
        object: typeAsExpression(cx.type(type.element)),
        arguments: [],
    });
}

function namedType(type: cpp.NamedType, cx: Context): cpp2.Type {
    const { name } = type;
    const text = simpleText(name);
    if (text !== undefined) checkMacroUse(name, text, cx);
    if (text === "type" || text === "final") cx.decline(type, NO_CPP2_SYNTAX, `type named ${text}`);
    if (type.keyword && type.keyword !== "typename" && isHiddenTag(type, cx)) {
        cx.decline(type, NO_CPP2_SYNTAX, `${type.keyword} ${lastPart(name).text}`);
    }
    const converted = build.node("NamedType", { name: convertName(name, cx) });
    if (type.keyword !== "typename" || needsNoTypename(type)) return qualified(type, converted);

    // C++20 lets an alias leave `typename` out.
    if (!canHoist(type, cx)) cx.decline(type, TYPENAME);
    const alias = cx.freshName(`${lastPart(name).text}_t`);
    hoist(build.node("TypeAlias", { name: build.part(alias), type: converted }), cx);
    return qualified(type, build.namedType(alias));
}

/** `struct stat` needs its keyword, because a function has the same name. */
function isHiddenTag(type: cpp.NamedType, cx: Context): boolean {
    const text = lastPart(type.name).text;
    if (cx.program.resolve(type.name).length === 0) {
        return !["tm", "timespec", "timeval", "dirent", "rusage", "winsize"].includes(text);
    }
    const found = type.start >= 0 ? cx.program.lookup(text, type) : [];
    return found.some(
        ({ kind }) => kind === "FunctionDeclaration" || kind === "Variable" || kind === "Parameter",
    );
}

function needsNoTypename(type: cpp.NamedType): boolean {
    let at: cpp.Node | undefined = type.parent;
    while (at?.kind === "PointerType" || at?.kind === "ReferenceType") at = at.parent;
    if (at?.kind === "Variable")
        return enclosing(at, "ClassDeclaration", "Block")?.kind === "ClassDeclaration";
    return at?.kind === "Alias" || at?.kind === "FunctionDeclaration" || at?.kind === "Lambda";
}

function functionType(type: cpp.FunctionType, cx: Context): cpp2.Type {
    if (type.isVariadic || type.isNoexcept || type.isConst) {
        cx.decline(type, NO_CPP2_SYNTAX, "qualified or variadic function type");
    }
    const parameters = type.parameters.map((parameter) => functionTypeParameter(parameter, cx));
    const returns = build.node("ReturnType", { type: cx.type(type.returns) });
    return build.node("FunctionType", { signature: build.signature(parameters, returns) });
}

function pointerType(type: cpp.PointerType, cx: Context): cpp2.Type {
    if (type.pointee.kind === "AutoType") cx.decline(type, NO_CPP2_SYNTAX, "auto*");
    const pointee = cx.type(type.pointee);
    // cppfront keeps the `*` before a function type only in a plain variable or parameter.
    const needsTrait =
        pointee.kind === "FunctionType" &&
        (type.isConst ||
            (type.parent?.kind !== "Parameter" && type.parent?.kind !== "Variable") ||
            !enclosing(type, "FunctionDeclaration"));
    const pointer = needsTrait
        ? trait("add_pointer", pointee)
        : build.node("PointerType", { pointee });
    return qualified(type, pointer);
}

function autoType(type: cpp.AutoType, cx: Context): cpp2.Type {
    if (type.isDecltype || type.isVolatile)
        cx.decline(type, NO_CPP2_SYNTAX, "decltype(auto) variable");
    const wildcard = qualified(type, build.node("WildcardType", {}));
    if (!type.constraint) return wildcard;
    const constraint = build.node("NamedType", { name: convertName(type.constraint, cx) });
    return build.node("ConstrainedType", { type: wildcard, constraint });
}

export default defineRule({
    id: "types",
    group: "types",
    summary: "Write types from left to right, with one word for each built-in type",
    example: {
        cpp: "unsigned long long first(const unsigned char* bytes) { return *bytes; }\n",
        cpp2: "first: (bytes: *const _uchar) -> ulonglong = { return bytes*; }\n",
    },
    reasons: [TYPENAME, ARRAY_TYPE],
    type: {
        BuiltinType: (type) =>
            qualified(type, build.namedType(ONE_WORD_NAMES[type.name] ?? type.name)),
        NamedType: namedType,
        AutoType: autoType,
        DecltypeType: (type, cx) =>
            qualified(
                type,
                build.node("DecltypeType", {
                    keyword: "decltype",
                    expression:
                        type.expression.kind === "Parenthesized"
                            ? build.list([cx.expression(type.expression.expression)])
                            : cx.expression(type.expression),
                }),
            ),
        PointerType: pointerType,
        ReferenceType: (type, cx) =>
            trait(
                type.isRvalue ? "add_rvalue_reference" : "add_lvalue_reference",
                cx.type(type.referee),
            ),
        ArrayType: (type, cx) => cx.decline(type, ARRAY_TYPE),
        FunctionType: functionType,
    },
});
