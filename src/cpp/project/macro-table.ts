/** Every `#define` and `#undef` of the project, and which of them hold at a place. */
import { append } from "../../support/maps.js";
import { wordSet } from "../../support/word-set.js";
import type * as cpp from "../ast.js";
import { conditionalsOf, isNeverTaken } from "../read/conditionals.js";
import { ATTRIBUTE_CALLS, ATTRIBUTE_WORDS } from "../read/decorations.js";
import type { MacroRole } from "../read/decorations.js";
import { lex, pairBrackets } from "../read/lexer.js";
import type { Lexed, Token } from "../read/lexer.js";
import { BUILTIN_WORDS, KEYWORDS, SPECIFIER_WORDS } from "../read/words.js";
import { memoized } from "../search.js";
import type { IncludeGraph } from "./includes.js";

export interface MacroLine {
    /** Unset for a definition on the command line. */
    file?: cpp.File;
    offset: number;
    parameters?: string[];
    /** Unset for `#undef`. */
    body?: string;
    isConditional: boolean;
}

export type MacroDefinition = MacroLine & { body: string };

const DECORATING_WORDS = wordSet("noexcept override final throw _Pragma __pragma");
const STATEMENT_WORDS = wordSet("if else for while do switch try catch return namespace template");

function parseDefinition(argument: string): { name: string; parameters?: string[]; body: string } {
    const [, name = "", list, body = ""] =
        /^([\w$]+)(?:\(([^)]*)\))? ?([^]*)$/.exec(argument) ?? [];
    const parameters = list?.split(",").map((parameter) => parameter.trim());
    return { name, parameters: parameters?.filter(Boolean), body };
}

export class MacroTable {
    hasKeywordMacros = false;
    readonly #lines = new Map<string, Map<cpp.File, MacroLine[]>>();
    readonly #commandLine = new Map<string, MacroLine>();
    readonly #visible = new Map<cpp.File, Map<string, [MacroLine, number][]>>();
    readonly #roles = new Map<MacroLine, MacroRole["role"]>();

    /** `defines` are spelled as after `-D`. */
    constructor(
        private readonly graph: IncludeGraph,
        defines: readonly string[],
    ) {
        for (const define of defines) {
            const spelled = define.includes("=") ? define.replace("=", " ") : `${define} 1`;
            const { name, ...definition } = parseDefinition(spelled);
            // Another configuration of the build may define it otherwise.
            this.#commandLine.set(name, { ...definition, offset: -1, isConditional: true });
        }
    }

    addFile(file: cpp.File, lexed: Lexed): void {
        const groups = conditionalsOf(lexed);
        const opening = new Set(groups.map((lines) => lines[0]!));
        const inGroups = new Set(groups.flat());
        const isSkipped: boolean[] = [];
        for (const line of lexed.directives) {
            if (inGroups.has(line)) {
                if (!opening.has(line)) isSkipped.pop();
                if (line.keyword !== "endif") isSkipped.push(isNeverTaken(line));
            }
            if (!/^(?:define|undef)$/.test(line.keyword) || isSkipped.includes(true)) continue;
            const { name, parameters, body } = parseDefinition(line.argument);
            this.hasKeywordMacros ||= KEYWORDS.has(name);
            const place = { file, offset: line.start, isConditional: isSkipped.length > 0 };
            const entry = line.keyword === "define" ? { ...place, parameters, body } : place;
            append(
                memoized(this.#lines, name, () => new Map()),
                file,
                entry,
            );
        }
    }

    isEverDefined(name: string): boolean {
        return this.#lines.has(name) || this.#commandLine.has(name);
    }

    /** Every definition in the project, by name. */
    *definitions(): Iterable<[string, MacroDefinition]> {
        for (const [name, byFile] of this.#lines) {
            for (const line of [...byFile.values()].flat()) {
                if (line.body !== undefined) yield [name, line as MacroDefinition];
            }
        }
    }

    /** The lines about a name in a file and its includes, each with its position in that file. */
    #linesSeenBy(name: string, file: cpp.File): [MacroLine, number][] {
        const byFile = this.#lines.get(name);
        if (!byFile) return [];
        return memoized(
            memoized(this.#visible, file, () => new Map()),
            name,
            () => {
                const own = (byFile.get(file) ?? []).map((line) => [line, line.offset]);
                const included = this.graph
                    .included(file, byFile)
                    .flatMap(([lines, offset]) => lines.map((line) => [line, offset]));
                return ([...included, ...own] as [MacroLine, number][]).sort((a, b) => a[1] - b[1]);
            },
        );
    }

    /** The lines that only the includers of a header see, before its `#include` or after. */
    #linesAround(name: string, file: cpp.File): { before: MacroLine[]; after: MacroLine[] } {
        const [before, after] = [new Set<MacroLine>(), new Set<MacroLine>()];
        const own = new Set(this.#linesSeenBy(name, file).map(([line]) => line));
        const total = [...(this.#lines.get(name)?.values() ?? [])].flat().length;
        for (const [includer, offset] of own.size < total ? this.graph.includers(file) : []) {
            for (const [line, position] of this.#linesSeenBy(name, includer)) {
                if (!own.has(line)) (position <= offset ? before : after).add(line);
            }
        }
        return { before: [...before], after: [...after] };
    }

    readonly #inherited = new Map<cpp.File, Map<string, MacroLine[]>>();

    /** The definitions that may be in force at a place. */
    at(name: string, file: cpp.File, offset: number): MacroDefinition[] {
        if (!this.isEverDefined(name)) return [];
        const given = this.#commandLine.get(name);
        let active = given ? [given] : [];
        const lines = this.#linesSeenBy(name, file);
        if (lines.length === 0 && !given) {
            const inherited = memoized(this.#inherited, file, () => new Map());
            active = memoized(inherited, name, () => this.#linesAround(name, file).before);
        }
        for (const [line, position] of lines) {
            if (position >= offset) break;
            active = line.isConditional ? [...active, line] : [line];
        }
        return active.filter((line): line is MacroDefinition => line.body !== undefined);
    }

    changesAfter(name: string, file: cpp.File, offset: number): boolean {
        if (this.#linesSeenBy(name, file).some(([, position]) => position >= offset)) return true;
        const current = this.at(name, file, offset).map((line): unknown => line.body);
        return this.#linesAround(name, file).after.some((line) => !current.includes(line.body));
    }

    /** How the reader should take a use of the macro, judged from its tokens alone. */
    role(name: string, file: cpp.File, offset: number): MacroRole | undefined {
        const definitions = this.at(name, file, offset);
        if (definitions.length === 0) return undefined;
        const roles = new Set(definitions.map((line) => this.#roleOf(line, file, offset)));
        if (roles.has("decoration")) roles.delete("empty");
        const mixed = roles.has("syntax") ? "syntax" : "other";
        const takesArguments = definitions.some((line) => line.parameters);
        const body = definitions.find((line) => /[{}]/.test(line.body))?.body ?? "";
        const openBraces = body.split("{").length - body.split("}").length;
        return { takesArguments, openBraces, role: roles.size === 1 ? [...roles][0]! : mixed };
    }

    #roleOf(line: MacroDefinition, file: cpp.File, offset: number): MacroRole["role"] {
        if (!this.#roles.has(line)) {
            // A macro that mentions itself finds this.
            this.#roles.set(line, "other");
            const roleOf = (word: string): MacroRole | undefined => this.role(word, file, offset);
            this.#roles.set(line, roleOfTokens(lex(line.body).tokens, roleOf));
        }
        return this.#roles.get(line)!;
    }
}

type RoleOf = (word: string) => MacroRole | undefined;

function isDecoration(tokens: Token[], roleOf: RoleOf): boolean {
    for (let at = 0; at < tokens.length; at++) {
        const { text, partner } = tokens[at]!;
        const next = tokens[at + 1];
        const isWord = SPECIFIER_WORDS.has(text) && text !== "typedef" && text !== "friend";
        const isKnown = ATTRIBUTE_CALLS.has(text) || ATTRIBUTE_WORDS.has(text);
        if (text === "[" && next?.text === "[") at = partner;
        else if (text === "extern" && next?.kind === "string") at++;
        else if (text === "throw" && (next?.text !== "(" || next.partner > at + 2)) return false;
        else if (
            isWord ||
            isKnown ||
            DECORATING_WORDS.has(text) ||
            /^(?:empty|decoration)$/.test(roleOf(text)?.role ?? "")
        ) {
            if (next?.text === "(") at = next.partner;
        } else return false;
    }
    return true;
}

function roleOfTokens(tokens: Token[], roleOf: RoleOf): MacroRole["role"] {
    const [first, last] = [tokens[0], tokens.at(-1)];
    if (!first || !last) return "empty";
    if (!pairBrackets(tokens).isBalanced) return "syntax";
    if (isDecoration(tokens, roleOf)) return "decoration";
    // A template head is only the start of a declaration.
    if (first.text === "template" && last.text === ">") return "other";
    for (let at = 0; at < tokens.length; at = Math.max(at, tokens[at]!.partner) + 1) {
        const { text } = tokens[at]!;
        if (text === ";" || STATEMENT_WORDS.has(text) || (text === "{" && at === 0))
            return "syntax";
    }
    if (last.text === "}" || last.text === ":") return "syntax";
    if (BUILTIN_WORDS.has(last.text) || /^[>*&]$/.test(last.text)) return "type";
    if (first.kind === "identifier") {
        const inner = roleOf(first.text);
        if (inner && (inner.role === "syntax" || tokens.length === 1)) return inner.role;
        return tokens.some((token) => /^[-+/%|^?]|^<</.test(token.text)) ? "value" : "other";
    }
    return first.kind === "keyword" && !/^(?:sizeof|true|false|nullptr|\w+_cast)$/.test(first.text)
        ? "other"
        : "value";
}
