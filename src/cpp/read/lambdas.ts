import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import { readExpression } from "./expressions.js";
import type { Range } from "./extents.js";
import type { Syntax } from "./grammar.js";
import { simpleName } from "./names.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { readBlock } from "./blocks.js";
import { templateHead } from "./templates.js";
import { parameterList, trailingReturn } from "./types.js";

function capture(r: Reader, range: Range): cpp.Capture {
    let at = range.first;
    const sigil = /^[&*]$/.test(r.text(at)) ? r.take(at++) : undefined;
    let isPack = r.takeIf(at, "...");
    if (isPack) at++;
    const name = r.take(at);
    isPack ||= r.takeIf(at + 1, "...");
    const byReference = name === "this" ? sigil !== "*" : sigil === "&";
    const result: cpp.Capture = { kind: "Capture", ...r.span(range), name, byReference, isPack };
    if (r.text(at + 1) === "=") {
        result.initializer = readExpression(r, { first: at + 2, last: range.last });
        r.declare(name, "value");
    } else if (name !== "this") result.target = simpleName(r, at);
    return result;
}

export function lambda(r: Reader, node: Syntax): cpp.Lambda {
    const introducer = node.children[0]!;
    const signature = node.children.find((child) => child.type === "abstract_function_declarator");
    const body = node.children.at(-1)!;
    return r.scoped(() => {
        const parts: Omit<cpp.Lambda, "body"> = {
            kind: "Lambda",
            ...r.span(node),
            captures: [],
            parameters: [],
            specifiers: [],
        };
        const inside = { first: introducer.first + 1, last: introducer.last - 1 };
        for (const range of r.splitAtCommas(inside, true)) {
            if (range.first === range.last && /^[=&]$/.test(r.text(range.first))) {
                parts.defaultCapture = r.take(range.first) as "=" | "&";
            } else parts.captures.push(capture(r, range));
        }
        if (r.text(introducer.last + 1) === "<") {
            parts.template = templateHead(r, introducer.last + 1).head;
        }
        for (const child of signature?.children ?? []) {
            if (child.type === "parameter_list") {
                const { parameters, isVariadic } = parameterList(r, child);
                parts.parameters = parameters;
                if (isVariadic) parts.specifiers.push("...");
            } else if (child.type === "trailing_return_type") {
                parts.returns = trailingReturn(r, child);
            } else if (child.type.endsWith("declarator")) unsupported();
            else parts.specifiers.push(r.takeAll(child));
        }
        parts.specifiers.push(
            ...r.takeAttributes({ first: introducer.last + 1, last: body.first }),
        );
        return changed(parts, { body: readBlock(r, body) });
    });
}
