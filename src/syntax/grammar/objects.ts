/** The type and the initializer of variables, parameters and unnamed objects. */
import type { ExpressionStatement, Type } from "../ast.js";
import type { Cursor } from "./cursor.js";
import { ANY_OPERATOR, type Excluded } from "./expressions.js";
import { type Semicolon, expressionBody } from "./statements.js";
import { type TypeForms, isTypeNamed, startsType, type } from "./types.js";

const UNCONSTRAINED: TypeForms = { functions: true, omitted: true };
const CONSTRAINED: TypeForms = { ...UNCONSTRAINED, constraint: true };

/** What follows the `:`, which may be nothing. */
export function objectType(cursor: Cursor, mayConstrain: boolean): Type | undefined {
    if (!startsType(cursor.token)) return undefined;
    const result = type(cursor, mayConstrain ? CONSTRAINED : UNCONSTRAINED);
    if (isTypeNamed(result, "auto")) {
        cursor.error("cpp1-auto", "a deduced type is '_' in Cpp2", result, "write 'name := value'");
    }
    const { token } = cursor;
    if (token.kind !== "symbol") return result;
    if (token.text === "[") {
        cursor.fail("cpp1-array", "Cpp2 has no C arrays", token, "write 'std::array<T, N>'");
    } else if (token.text === "*") {
        cursor.fail("cpp1-pointer", "the '*' of a pointer type comes first", token, "write '*T'");
    } else if (token.text === "&" || token.text === "&&") {
        const hint = "pass it as 'inout name: T', 'in_ref name: T' or 'move name: T'";
        cursor.fail("cpp1-reference", "Cpp2 has no reference types", token, hint);
    }
    return result;
}

function isPointer(candidate: Type | undefined): boolean {
    if (candidate?.kind === "ConstType" || candidate?.kind === "ConstrainedType") {
        return isPointer(candidate.type);
    }
    return candidate?.kind === "PointerType";
}

/** What follows the `=`. */
export function initializer(
    cursor: Cursor,
    declared: Type | undefined,
    semicolon: Semicolon,
    excluded: Excluded = ANY_OPERATOR,
): ExpressionStatement {
    if (isPointer(declared)) {
        const { kind, text } = cursor.token;
        const isEmpty = text === "(" && cursor.peek(1).text === ")";
        if (isEmpty || text === "nullptr" || kind === "integer" || kind === "float") {
            cursor.error(
                "null-initializer",
                "a pointer cannot start out as null or as a number",
                cursor.token,
                "declare it without a value, and assign it once there is something to point to",
            );
        }
    }
    return expressionBody(cursor, "an initializer", semicolon, excluded);
}
