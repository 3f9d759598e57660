import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "../../src/syntax/parser.js";
import { childrenOf } from "../../src/syntax/walk.js";
import { cppfront, inScratch, run } from "../support/cxx.js";

/** A case that starts with `^` is a whole file; any other is the body of a function. */
export const asFile = (code) =>
    code[0] === "^" ? `${code.slice(1)}\n` : `f: () = {\n${code}\n}\n`;

export const errorsOf = (text) => parse(text).diagnostics.filter((d) => d.severity === "error");

/** The tree as `Kind[children]`, with names and literals as they are written. */
export function shape(node) {
    const inner = () => childrenOf(node).map(shape).join(" ");
    switch (node.kind) {
        case "Name":
            return (node.global ? "::" : "") + node.parts.map(shape).join("::");
        case "NamePart":
            return node.templateArguments ? `${node.text}<${inner()}>` : node.text;
        case "Literal":
            return node.text;
        case "Binary":
            return `{${node.operands.map((o, i) => (i ? `${node.operators[i - 1]} ` : "") + shape(o)).join(" ")}}`;
        case "Argument":
            return node.passing ? `${node.passing}:${inner()}` : inner();
        case "ExpressionStatement":
        case "StringLiteral":
            return inner();
        default:
            return `${node.kind}${node.operator ?? ""}[${inner()}]`;
    }
}

/** Stock cppfront's verdict on each text, with its class for each line if `listing` is set. */
export function askCppfront(texts, { listing = false } = {}) {
    return inScratch(async (cwd) => {
        const answers = [];
        for (const text of texts) {
            writeFileSync(join(cwd, "case.cpp2"), text);
            const flags = ["case.cpp2", "-quiet", ...(listing ? ["-debug"] : [])];
            const { status, stderr } = await run(cppfront.command, flags, { cwd });
            const lines = listing ? readFileSync(join(cwd, "case.cpp2-source"), "utf8") : "";
            const classes = lines.split("\n").map((line) => line[4] ?? "");
            answers.push({ accepted: status === 0, stderr, classes: classes.join("") });
        }
        return answers;
    });
}
