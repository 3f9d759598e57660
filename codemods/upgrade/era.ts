/** Decides whether a file was written before cppfront 0.8.0, which changed what some forms mean. */
import type { CodemodContext } from "../../src/codemod/api.js";
import type * as ast from "../../src/syntax/ast.js";
import { findAll, walk } from "../../src/syntax/walk.js";
import { LineMap } from "../../src/text/line-map.js";
import { hasAmbiguousResult, whyNotDeduced } from "./calls.js";
import { oldCpp1Names, oldCpp2Names } from "./names.js";

export interface Era {
    /** `partly-old` has old code in it, but nothing shows that all of it is old. */
    verdict: "old" | "partly-old" | "new" | "unknown";
    /** Completes "because ...". */
    evidence: string;
}

export function isBefore(version: string, other: string): boolean {
    const whole = (text: string): string => `${text.replace(/^v/, "")}.0.0`.split(".", 3).join(".");
    return whole(version).localeCompare(whole(other), "en", { numeric: true }) < 0;
}

export function eraOf(cx: CodemodContext): Era {
    if (cx.from !== undefined) {
        const verdict = isBefore(cx.from, "0.8.0") ? "old" : "new";
        return { verdict, evidence: `--from is ${cx.from}` };
    }
    const lineOf = ({ start }: ast.Span): number => new LineMap(cx.file.text).lineAt(start);
    const old = firstOldForm(cx);
    const recent = firstNewForm(cx.file);
    if (old) {
        const evidence = `line ${lineOf(old)} has a form that only older Cpp2 had`;
        return { verdict: recent ? "partly-old" : "old", evidence };
    }
    for (const node of findAll(cx.file, "FunctionDeclaration")) {
        const evidence = hasAmbiguousResult(node) && whyNotDeduced(node, cx);
        if (evidence) return { verdict: "partly-old", evidence };
    }
    return { verdict: recent ? "new" : "unknown", evidence: "" };
}

function firstOldForm(cx: CodemodContext): ast.Span | undefined {
    const inCpp1 = cx.file.sections.flatMap((section) =>
        section.kind === "Cpp1Section" ? oldCpp1Names(section, cx) : [],
    );
    return cx.oldForms[0] ?? cx.once(oldCpp2Names)[0] ?? inCpp1[0];
}

/** Something that came with 0.8.0 or later. */
function firstNewForm(file: ast.SourceFile): ast.Node | undefined {
    let found: ast.Node | undefined;
    walk(file, (node) => {
        const isNew =
            node.kind === "DecltypeType" ||
            ("passing" in node && node.passing?.endsWith("_ref")) ||
            (node.kind === "NamePart" && node.text.startsWith("unchecked_"));
        if (isNew) found ??= node;
        return !found;
    });
    return found;
}
