// Ont is a line-based front end for C++: a line that starts with one of its keywords is translated,
// and any other line is C++ already.
import type { Importer } from "../src/codemod/api.js";
import { lexemes } from "../src/generate/lexemes.js";
import { InputError } from "../src/text/diagnostics.js";

const HEADERS: Record<string, string> = { inputoutput: "iostream", str: "string" };

function head(name: string, parameters: string): string {
    // A comma inside a type's `< >` or `( )` is followed by no `name:`.
    const list = parameters.trim() === "" ? [] : parameters.split(/,(?=\s*\w+\s*:(?!:))/);
    const cpp = list.map((it) => it.replace(/^\s*(\w+)\s*:\s*(.*?)(\s*=.*?)?\s*$/, "$2 $1$3"));
    return `${name === "main" ? "int" : "auto"} ${name}(${cpp.join(", ")})`;
}

/** For each keyword: its usage, what follows it, and the C++ for that. */
const FORMS: Record<string, [string, RegExp, (...parts: string[]) => string]> = {
    use: [
        "~name~",
        /^~([^~]+)~$/,
        (name) => `#include <${Object.hasOwn(HEADERS, name) ? HEADERS[name] : name}>`,
    ],
    object: ["Name", /^(\w+(?:\s*:[^{};]+)?)$/, (name) => `struct ${name}`],
    body: ["name", /^([\w:]+)$/, (name) => `namespace ${name}`],
    apply: ["name;", /^([\w:]+)\s*;?$/, (name) => `using namespace ${name};`],
    brace: ["{' or 'brace }", /^(\{|\}\s*;?)$/, (brace) => brace],
    funcdef: ["name(*: _)", /^(\w+)\s*\(\s*\*\s*:\s*_\s*\)$/, (name) => head(name, "")],
    funcdefmore: ["name(a: int)", /^(\w+)\s*\((\s*\w+\s*:.*)\)$/, head],
    function_call: [
        "name<>!;",
        /^([^<]+?)\s*<(.*)>\s*!\s*;?$/,
        (name, given) => `${name}(${given});`,
    ],
    vardef: ["name{value};", /^(\w+)\s*\{(.+)\}\s*;?$/, (name, value) => `auto ${name}{${value}};`],
    var: ["name = value;", /^(\w+\s*=.*)$/, (rest) => `auto ${rest}`],
    make_instance: ["Type name;", /^(.*?[\s>*]\s*\w+)\s*;?$/, (declared) => `${declared}{};`],
};

/** A keyword that an operator follows is a C++ name, as in `body = 1;` or `apply(f);`. */
const STATEMENT = /^(\s*)(?:(brace)\s*(?=[{}])|(\w+)\s+(?=[\w~]))(.*?)(\s*)$/;

function translate(text: string, path: string): string {
    const words = [...lexemes(text)];
    // For each open brace, whether it starts an object, whose closing brace needs a `;`.
    const open: boolean[] = [];
    let startsObject = false;
    let lineStart = 0;
    let next = 0;
    const translated = text.split("\n").map((line, index) => {
        const start = lineStart;
        const first = next;
        lineStart += line.length + 1;
        while (next < words.length && words[next]!.start < lineStart) next++;
        const code = words.slice(first, next).filter(({ kind }) => kind === "code");
        const end = (code.at(-1)?.end ?? start) - start;
        const isFresh = (words[first - 1]?.end ?? 0) <= start;
        const [, indent, brace, word = brace, rest] =
            (isFresh && STATEMENT.exec(line.slice(0, end))) || [];

        let cpp = line.slice(0, end);
        if (word !== undefined && Object.hasOwn(FORMS, word)) {
            const [usage, pattern, write] = FORMS[word]!;
            const parts = pattern.exec(rest!)?.slice(1);
            if (!parts)
                throw new InputError(path, `line ${index + 1}: expected '${word} ${usage}'`);
            cpp = indent + write(...parts);
            startsObject ||= word === "object";
        }
        for (const { text: symbol } of code) {
            if (symbol === "{") open.push(startsObject);
            if (symbol === "{" || symbol === ";") startsObject = false;
            if (symbol === "}" && open.pop() && cpp.endsWith("}")) cpp += ";";
        }
        return cpp + line.slice(end);
    });
    return translated.join("\n");
}

const fromOnt: Importer = {
    id: "from-ont",
    summary: "Import `.ont` files: translate them to C++ and migrate that",
    extension: ".ont",
    translate,
};

export default fromOnt;
