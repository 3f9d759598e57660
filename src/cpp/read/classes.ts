/** Classes and enums. Tree-sitter sees each member by itself, so one error spoils only that one. */
import type * as cpp from "../ast.js";
import { lastPart } from "../walk.js";
import type { Context } from "./declarations.js";
import { readExpression } from "./expressions.js";
import type { Range, TypeDefinitionExtent } from "./extents.js";
import { readName } from "./names.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { declarationList } from "./scopes.js";
import { readType } from "./types.js";
import { ACCESS_WORDS } from "./words.js";

function baseClass(r: Reader, range: Range, defaultAccess: cpp.Access): cpp.BaseClass {
    let access = defaultAccess;
    let isVirtual = false;
    let first = range.first;
    for (; r.text(first) === "virtual" || ACCESS_WORDS.has(r.text(first)); first++) {
        if (r.take(first) === "virtual") isVirtual = true;
        else access = r.text(first) as cpp.Access;
    }
    const isPack = r.takeIf(range.last, "...");
    let type = readType(r, { first, last: range.last - (isPack ? 1 : 0) });
    if (isPack) type = { kind: "PackType", start: type.start, end: r.end(range), pattern: type };
    return { kind: "BaseClass", ...r.span(range), type, access, isVirtual };
}

function members(r: Reader, open: number, context: Context): cpp.Declaration[] {
    const outer = r.deferred;
    // A local class is complete here; any other waits for the index to see it.
    if (r.isInBody) r.deferred = [];
    try {
        return r.scoped(() => {
            const result = declarationList(r, open + 1, r.skip(open), context);
            if (r.isInBody) for (const readBody of r.deferred) readBody();
            return result;
        });
    } finally {
        r.deferred = outer;
    }
}

function classParts(
    r: Reader,
    { first, last, colon, body }: TypeDefinitionExtent,
    className: string | undefined,
): Pick<cpp.ClassDeclaration, "keyword" | "isFinal" | "bases" | "members"> {
    const keyword = r.take(first) as cpp.ClassDeclaration["keyword"];
    const access = keyword === "class" ? "private" : "public";
    const endOfHead = (body ?? last + 1) - 1;
    const beforeBases = colon ? colon - 1 : endOfHead;
    const baseRanges = colon ? r.splitAtCommas({ first: colon + 1, last: endOfHead }, true) : [];
    return {
        keyword,
        isFinal: className !== "final" && r.takeIf(beforeBases, "final"),
        bases: baseRanges.map((range) => baseClass(r, range, access)),
        members: body ? members(r, body, { level: "class", className, access }) : undefined,
    };
}

function enumerators(r: Reader, open: number, isScoped: boolean): cpp.Enumerator[] {
    const ranges: Range[] = [];
    for (const range of r.splitAtCommas({ first: open + 1, last: r.skip(open) - 1 }, false)) {
        const isOwn = r.isIdentifier(range.first) && /^[=,}]$/.test(r.text(range.first + 1));
        // Otherwise the comma was between template arguments.
        if (isOwn) ranges.push(range);
        else (ranges.at(-1) ?? unsupported("macro-syntax")).last = range.last;
    }
    const read = (): cpp.Enumerator[] =>
        ranges.map(({ first, last }) => {
            if (r.surroundings.macroRole(r.text(first), r.at(first).start)) {
                unsupported("macro-syntax");
            }
            if (last > first && r.text(first + 1) !== "=") unsupported("macro-syntax");
            const value = last > first ? readExpression(r, { first: first + 2, last }) : undefined;
            const attributes = r.takeAttributes({ first, last: last + 1 });
            r.declare(r.text(first), "value");
            const span = r.span({ first, last });
            return { kind: "Enumerator", ...span, name: r.take(first), value, attributes };
        });
    return isScoped || !r.hasScope ? r.scoped(read) : read();
}

/** From the `class` or `enum` to the `}`; the caller adds what surrounds it. */
export function typeDefinition(
    r: Reader,
    range: Range,
    context: Context,
): cpp.ClassDeclaration | cpp.EnumDeclaration {
    const extent = r.typeDefinitionAt(range.first)!;
    const name = extent.name && readName(r, extent.name);
    const text = name && lastPart(name).text;
    if (context.template) r.declareOutside(text, "type-template");
    else r.declare(text, "type");
    const common = {
        name,
        ...r.span(range),
        specifiers: [],
        attributes: [],
        access: context.access,
    };
    if (!r.takeIf(range.first, "enum")) {
        return { kind: "ClassDeclaration", ...common, ...classParts(r, extent, text) };
    }
    const { colon, body, last } = extent;
    const isScoped = r.takeIf(range.first + 1, "class") || r.takeIf(range.first + 1, "struct");
    return {
        kind: "EnumDeclaration",
        ...common,
        isScoped,
        underlying: colon
            ? readType(r, { first: colon + 1, last: body ? body - 1 : last })
            : undefined,
        enumerators: body ? enumerators(r, body, isScoped) : undefined,
    };
}
