import type * as cpp from "../../src/cpp/ast.js";
import { identifierOf } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isLocal, isObject } from "../analysis/entities.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";
import { perUnit } from "../unit-state.js";

const RESERVED_NAME: Reason = {
    id: "reserved-name",
    message: "The name means something else in Cpp2, and other code may use it.",
    next: "Rename it.",
};

const NON_ASCII_NAME: Reason = {
    id: "non-ascii-name",
    message: "cppfront reads only ASCII letters in names.",
    next: "Rename it.",
};

const ESCAPED_NAME: Guard = {
    id: "escaped-name",
    message: "`__identifier__` keeps a name that is a keyword in Cpp2.",
};

/** Keywords of Cpp2 that the `__identifier__` prefix turns back into names. */
const ESCAPABLE =
    /^(?:is|as|module|import|throws|[iu](?:8|16|32|64)|u(?:short|long|longlong)|longlong|longdouble|_[su]char)$/;

/** Names that cppfront acts on even behind the prefix. */
const RESERVED =
    /^(?:that|finally|inspect|_|type_of|cpp2|unchecked_(?:narrow|cast|div|dereference|subscript|cmp_\w+))$/;

/** These start a contract when they start a statement. */
const CONTRACT_WORDS = new Set(["pre", "post"]);

export function identifier(text: string, at: cpp.Node, cx: Context): cpp2.NamePart {
    if (RESERVED.test(text)) cx.decline(at, RESERVED_NAME, text);
    if (/[^ -~]|\\/.test(text)) cx.decline(at, NON_ASCII_NAME, text);
    if (!ESCAPABLE.test(text)) return build.part(text);
    cx.guard(at, ESCAPED_NAME);
    return build.part(`__identifier__${text}`);
}

export function isContractWord(text: string): boolean {
    return CONTRACT_WORDS.has(text);
}

/** Cpp2 refuses `graph::f` where a variable is called `graph`. */
const qualifiersIn = perUnit((cx) => {
    const texts = [cx.unit.declaration, ...cx.unit.definitions].map((each) =>
        cx.program.textOf(each),
    );
    return new Set(texts.flatMap((text) => text.match(/(?<![\w:])\w+(?=\s*::)/g) ?? []));
});

/** The entity's name in Cpp2. Nobody else sees a local, so a troublesome one is renamed. */
export function nameOfEntity(entity: cpp.Entity, cx: Context): string | undefined {
    const renamed = cx.renamed(entity);
    if (renamed !== undefined) return renamed;
    const text = identifierOf(entity);
    if (text === undefined || !isObject(entity) || !isLocal(entity)) return undefined;
    if (text === "_" && cx.program.usesOf(entity).length === 0 && entity.kind === "Parameter") {
        return text;
    }
    const clashes =
        RESERVED.test(text) ||
        ESCAPABLE.test(text) ||
        isContractWord(text) ||
        qualifiersIn(cx).has(text);
    if (!clashes) return undefined;
    const name = cx.freshName(text === "_" ? "unused" : `${text}_`);
    cx.rename(entity, name);
    return name;
}

/** The name under which a parameter or variable is declared. */
export function declaredName(entity: cpp.Entity, cx: Context): string {
    const text = identifierOf(entity);
    if (text === undefined) return "_";
    return nameOfEntity(entity, cx) ?? identifier(text, entity, cx).text;
}

export default defineRule({
    id: "reserved-names",
    group: "expressions",
    summary: "Rename locals that clash with Cpp2's words, and escape other such names",
    example: {
        cpp: "int is(int that) { return that + 1; }\n",
        cpp2: "__identifier__is: (that_: int) -> int = { return that_ + 1; }\n",
    },
    reasons: [RESERVED_NAME, NON_ASCII_NAME],
    guards: [ESCAPED_NAME],
});
