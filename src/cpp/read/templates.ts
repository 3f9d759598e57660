import type * as cpp from "../ast.js";
import { readExpression } from "./expressions.js";
import type { Range } from "./extents.js";
import { readName } from "./names.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { parameter, readType } from "./types.js";

function valueParameter(r: Reader, range: Range): cpp.TemplateParameter {
    const read = r.read(range, "parameter", (node) => parameter(r, node));
    if (read.attributes.length > 0) unsupported();
    const { name, isPack, type, defaultValue } = read;
    const parts = { name, isPack, type, defaultValue };
    return { kind: "TemplateParameter", ...r.span(range), parameterKind: "value", ...parts };
}

function templateParameter(r: Reader, range: Range): cpp.TemplateParameter {
    const isTemplate = r.text(range.first) === "template";
    let at = isTemplate ? r.endOfAngles(range.first + 1) + 1 : range.first;
    if (at < range.first) unsupported("syntax-error");
    const result: cpp.TemplateParameter = {
        kind: "TemplateParameter",
        ...r.span(range),
        parameterKind: isTemplate ? "template" : "type",
        isPack: false,
    };
    const endOfName = r.endOfName(at);
    if (/^(?:typename|class)$/.test(r.text(at)) && r.endOfName(at + 1) <= at + 1) {
        r.takeAll({ first: range.first, last: at++ });
    } else if (r.kindAt(at) === "concept" && r.text(endOfName + 1) !== "auto") {
        result.constraint = readName(r, { first: at, last: endOfName });
        at = endOfName + 1;
    } else return valueParameter(r, range);
    result.isPack = r.takeIf(at, "...");
    if (result.isPack) at++;
    if (r.isIdentifier(at)) result.name = r.take(at++);
    if (r.text(at) === "=") result.defaultValue = readType(r, { first: at + 1, last: range.last });
    r.declare(result.name, isTemplate ? "type-template" : "type");
    return result;
}

/** The constraint after the `requires` at `keyword`. */
export function requiresClause(r: Reader, keyword: number): cpp.Expression {
    r.take(keyword);
    return readExpression(r, { first: keyword + 1, last: r.endOfRequiresClause(keyword) });
}

/** Reads from the `<` at `open`, and declares the parameters in the current scope. */
export function templateHead(r: Reader, open: number): { head: cpp.TemplateHead; last: number } {
    let last = r.endOfAngles(open);
    if (last < 0) unsupported("syntax-error");
    const first = r.takeIf(open - 1, "template") ? open - 1 : open;
    const parameters = r
        .splitAtCommas({ first: open + 1, last: last - 1 }, true)
        .map((range) => templateParameter(r, range));
    const requires = r.text(last + 1) === "requires" ? requiresClause(r, last + 1) : undefined;
    if (requires) last = r.endOfRequiresClause(last + 1);
    return {
        head: { kind: "TemplateHead", ...r.span({ first, last }), parameters, requires },
        last,
    };
}
