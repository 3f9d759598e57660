/**
 * Where constructs end, judged from brackets and keywords alone. Each declaration goes to
 * tree-sitter by itself, so that a syntax error in one cannot spill into the next.
 */
import { wordSet } from "../../support/word-set.js";
import { changed } from "../make.js";
import { isCloser, isOpener, makeToken } from "./lexer.js";
import type { Token } from "./lexer.js";
import { BUILTIN_WORDS, CLASS_KEYS, CV_WORDS, looksLikeMacro } from "./words.js";

/** Token indices, both included. */
export interface Range {
    first: number;
    last: number;
}

export interface DeclarationExtent extends Range {
    /** The `{` or `try` that starts a function's body. */
    body?: number;
    /** The `:` before a constructor's member initialisers. */
    initializers?: number;
}

export interface TypeDefinitionExtent extends Range {
    name?: Range;
    /** The `:` before the bases or the underlying type. */
    colon?: number;
    body?: number;
}

const NOTHING = makeToken("symbol", "", -1, -1);
const LONGEST_TEMPLATE_ARGUMENTS = 4000;
const ENDS_FUNCTION_HEAD = wordSet(") const volatile & && noexcept override final try ...");

const BEFORE_BLOCK = wordSet("if else for while do switch try catch");
const STATEMENT_WORDS = wordSet("if for while do switch try case");

export class TokenList {
    constructor(readonly tokens: Token[]) {}

    at(index: number): Token {
        return this.tokens[index] ?? NOTHING;
    }

    text(index: number): string {
        return this.at(index).text;
    }

    isIdentifier(index: number): boolean {
        return this.at(index).kind === "identifier";
    }

    /** The closing bracket for an opening one; otherwise the token itself. */
    skip(index: number): number {
        return Math.max(index, this.at(index).partner);
    }

    /** The `>` that closes the `<` at `open` if that starts template arguments, or -1. */
    endOfAngles(open: number): number {
        let depth = 1;
        for (let at = open + 1; at < open + LONGEST_TEMPLATE_ARGUMENTS; at = this.skip(at) + 1) {
            const text = this.text(at);
            if (text === "" || text === ";" || isCloser(text)) return -1;
            if (text === "<" && /^(?:identifier|keyword)$/.test(this.at(at - 1).kind)) depth++;
            if (text === ">" && --depth === 0) return at;
        }
        return -1;
    }

    /** The end of `::a::b<c>::d` where every `<` opens template arguments, or -1. */
    endOfName(first: number): number {
        let at = this.text(first) === "::" ? first + 1 : first;
        for (;;) {
            if (this.text(at) === "template") at++;
            if (!this.isIdentifier(at)) return -1;
            if (this.text(at + 1) === "<") at = Math.max(at, this.endOfAngles(at + 1));
            if (this.text(at + 1) !== "::" || this.text(at + 2) === "*") return at;
            at += 2;
        }
    }

    /** The end of `unsigned const long` and the like. */
    endOfBuiltin(first: number): number {
        let last = first;
        for (let at = first + 1; ; at++) {
            if (BUILTIN_WORDS.has(this.text(at))) last = at;
            else if (!CV_WORDS.has(this.text(at))) return last;
        }
    }

    /** The end of a type without brackets in its declarator, as after `new` or `operator`. */
    endOfSimpleType(first: number, operators: readonly string[]): number {
        let at = first;
        while (/^(?:const|volatile|typename|struct|class|enum)$/.test(this.text(at))) at++;
        if (BUILTIN_WORDS.has(this.text(at))) at = this.endOfBuiltin(at);
        else if (this.text(at) === "decltype") at = this.skip(at + 1);
        else if (this.text(at) !== "auto") at = this.endOfName(at);
        if (at < 0) return -1;
        while (operators.includes(this.text(at + 1)) || CV_WORDS.has(this.text(at + 1))) at++;
        return at;
    }

    endOfOperatorName(keyword: number): number {
        const next = this.at(keyword + 1);
        if (next.text === "new" || next.text === "delete") {
            return this.text(keyword + 2) === "[" ? keyword + 3 : keyword + 1;
        }
        if (next.kind === "string") return keyword + (this.isIdentifier(keyword + 2) ? 2 : 1);
        if (next.text === ">" && this.text(keyword + 2) === ">") return keyword + 2;
        if (next.kind === "symbol" && next.text !== "::") return this.skip(keyword + 1);
        return Math.max(keyword + 1, this.endOfSimpleType(keyword + 1, ["*", "&", "&&"]));
    }

    /** The end of `requires (a) { ... }`, or -1 when the keyword starts a clause. */
    endOfRequiresExpression(keyword: number): number {
        const brace = this.text(keyword + 1) === "(" ? this.skip(keyword + 1) + 1 : keyword + 1;
        const followsOperator = /^(?:requires|=|\(|&&|\|\||!|,|return|<|\?|:|)$/;
        const isOperand = followsOperator.test(this.text(keyword - 1));
        return isOperand && this.text(brace) === "{" ? this.skip(brace) : -1;
    }

    endOfRequiresClause(keyword: number): number {
        let last = keyword;
        do {
            const first = last === keyword ? last + 1 : last + 2;
            const isNested = this.text(first) === "requires";
            const end = isNested ? this.endOfRequiresExpression(first) : this.endOfName(first);
            last = Math.max(end, this.skip(first));
        } while (this.text(last + 1) === "&&" || this.text(last + 1) === "||");
        return last;
    }

    /** Whether a `{` starts statements rather than a list of values. */
    opensBlock(brace: number): boolean {
        const close = this.at(brace).partner;
        const previous = this.at(brace - 1);
        const keyword = previous.text === ")" ? this.text(previous.partner - 1) : previous.text;
        if (close < 0 || BEFORE_BLOCK.has(keyword)) return close >= 0;
        for (let at = brace + 1; at < close; at = this.skip(at) + 1) {
            if (this.text(at) === ";" || STATEMENT_WORDS.has(this.text(at))) return true;
        }
        return false;
    }

    /** A class or enum that is defined or forward-declared at `first`, rather than just named. */
    typeDefinitionAt(first: number): TypeDefinitionExtent | undefined {
        const isScoped = this.text(first) === "enum" && CLASS_KEYS.has(this.text(first + 1));
        const afterKey = first + (isScoped ? 2 : 1);
        const endOfName = this.endOfName(afterKey);
        const name = endOfName < 0 ? undefined : { first: afterKey, last: endOfName };
        let at = name ? endOfName + 1 : afterKey;
        if (this.text(at) === "final") at++;
        const colon = this.text(at) === ":" ? at : undefined;
        while (colon && !/^[{;)]?$/.test(this.text(at))) {
            at = Math.max(this.skip(at), this.endOfName(at)) + 1;
        }
        if (this.text(at) === "{" && this.at(at).partner > at) {
            return { first, last: this.skip(at), name, colon, body: at };
        }
        const isForward = name && this.text(at) === ";" && this.text(first - 1) !== "=";
        return isForward ? { first, last: at - 1, name, colon } : undefined;
    }

    /** The declaration that starts at `first` and ends before `limit`. */
    declarationAt(first: number, limit: number): DeclarationExtent {
        const extent: DeclarationExtent = { first, last: limit - 1 };
        let hasParameters = false;
        let hasArrow = false;
        let hasValue = false;
        // Left over when an `#if` chooses between two bodies.
        if (this.text(first) === "{") return { first, last: Math.min(limit - 1, this.skip(first)) };
        for (let at = first; at < limit; at = this.skip(at) + 1) {
            const text = this.text(at);
            if (text === ";" || (isCloser(text) && at === first))
                return changed(extent, { last: at });
            if (hasValue) continue;
            if (text === "(") hasParameters = true;
            else if (text === "=") hasValue = true;
            else if (text === "->") hasArrow = true;
            else if (text === ":" && hasParameters) extent.initializers = at;
            else if (text === "try") extent.body = at;
            else if (text === "<") at = Math.max(at, this.endOfAngles(at));
            else if (text === "operator") at = this.endOfOperatorName(at);
            else if (text === "decltype") at++;
            else if (text === "requires") {
                at = this.endOfRequiresClause(at);
                hasArrow ||= hasParameters;
            } else if (text === "enum" || CLASS_KEYS.has(text)) {
                at = this.typeDefinitionAt(at)?.last ?? at;
            } else if (text === "{" && hasParameters && this.#opensBody(at, extent, hasArrow)) {
                extent.body ??= at;
                return changed(extent, { last: Math.min(extent.last, this.#endOfHandlers(at)) });
            }
        }
        return extent;
    }

    #opensBody(brace: number, extent: DeclarationExtent, hasArrow: boolean): boolean {
        const previous = this.text(brace - 1);
        if (extent.initializers) return previous === ")" || previous === "}" || previous === "...";
        if (hasArrow || ENDS_FUNCTION_HEAD.has(previous) || looksLikeMacro(previous)) return true;
        return !/^[;,]$/.test(this.text(this.skip(brace) + 1));
    }

    #endOfHandlers(brace: number): number {
        let last = this.at(brace).partner < 0 ? this.tokens.length : this.skip(brace);
        while (this.text(last + 1) === "catch") last = this.skip(this.skip(last + 2) + 1);
        return last;
    }

    /** The end of the statement that starts at `first`, with its labels, before `limit`. */
    endOfStatement(first: number, limit: number): number {
        const awaiting: string[] = [];
        let at = first;
        while (at < limit) {
            const text = this.text(at);
            if (/^(?:if|for|while|switch)$/.test(text)) {
                if (text === "if") awaiting.push("else");
                at = this.skip(this.text(at + 1) === "(" ? at + 1 : at + 2) + 1;
            } else if (text === "do") {
                awaiting.push("while");
                at++;
            } else if (text === "template") at++;
            else if (this.isIdentifier(at) && this.text(at + 1) === ":") at += 2;
            else {
                at = this.#endOfUnnested(at, limit);
                while (awaiting.length > 0) {
                    const awaited = awaiting.pop();
                    if (this.text(at + 1) !== awaited) continue;
                    if (awaited === "else") break;
                    at = this.#endOfUnnested(at + 1, limit);
                    if (awaiting.length === 0) return at;
                }
                if (this.text(at + 1) !== "else") return Math.min(at, limit - 1);
                at += 2;
            }
        }
        return limit - 1;
    }

    #endOfUnnested(first: number, limit: number): number {
        if (this.text(first) === "try") return this.#endOfHandlers(first + 1);
        // The second form is a loop macro: `FOR_EACH(x, xs) { ... }`.
        const isCall = this.isIdentifier(first) && this.text(first + 1) === "(";
        const brace = isCall ? this.skip(first + 1) + 1 : first;
        if (this.text(brace) === "{") return this.skip(brace);
        let at = first;
        while (at < limit - 1 && this.text(at) !== ";") at = this.skip(at) + 1;
        return Math.min(at, limit - 1);
    }

    /** The pieces of a list between its commas; with `angles`, each `<` opens template arguments. */
    splitAtCommas({ first, last }: Range, angles: boolean): Range[] {
        const pieces: Range[] = [];
        let start = first;
        for (let at = first; at <= last; at++) {
            const text = this.text(at);
            if (isOpener(text)) at = this.skip(at);
            else if (angles && text === "<") at = Math.max(at, this.endOfAngles(at));
            else if (text === ",") {
                pieces.push({ first: start, last: at - 1 });
                start = at + 1;
            }
        }
        if (start <= last) pieces.push({ first: start, last });
        return pieces;
    }
}
