/** The state shared by the functions that turn tree-sitter's nodes into the C++ tree. */
import { wordSet } from "../../support/word-set.js";
import { InputError } from "../../text/diagnostics.js";
import type * as cpp from "../ast.js";
import { children } from "../walk.js";
import type { MacroRoles } from "./decorations.js";
import { TokenList } from "./extents.js";
import type { Range } from "./extents.js";
import { Misparse, Unreadable } from "./failure.js";
import type { Form, Grammar, Syntax } from "./grammar.js";
import { identifiersIn, lex } from "./lexer.js";
import type { DirectiveLine, Hint, Token } from "./lexer.js";
import { AS_INITIALIZER } from "./stand-ins.js";

export type NameKind = "type" | "type-template" | "value" | "value-template" | "concept";

/** What the reader needs to know about the code around the file. */
export interface Surroundings {
    grammar: Grammar;
    macroRole: MacroRoles;
    hasKeywordMacros?: boolean;
    /** `path` is the name split at `::`; `place` is the nearest node already in the tree. */
    kindOf(path: string[], place: cpp.Node, offset: number): NameKind | undefined;
    /** Called for each namespace-level declaration, before the function bodies in it are read. */
    declare(declaration: cpp.Declaration): void;
}

export const DEEPEST_NESTING = 256;

/** Tokens that the kind of a node implies. All others must be claimed by name. */
const IMPLIED = wordSet(`
    ( ) [ ] { } ; , : :: < > = if else for while do switch case default return try catch goto`);

/** Sets `parent` on everything below `root`. */
export function adopt(root: cpp.Node): void {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
        for (const child of children(node)) {
            child.parent = node;
            pending.push(child);
        }
    }
}

export class Reader extends TokenList {
    /** Function bodies, which wait until every member of their class has been declared. */
    deferred: (() => void)[] = [];
    isInBody = false;
    /** Names declared in the code being read, which the index cannot see yet. */
    #locals: Map<string, NameKind>[] = [];
    #depth = 0;

    constructor(
        tokens: Token[],
        readonly source: { path: string; text: string },
        public place: cpp.Node,
        readonly surroundings: Surroundings,
    ) {
        super(tokens);
    }

    start({ first }: Range): number {
        return this.at(first).start;
    }

    end({ last }: Range): number {
        return this.at(last).end;
    }

    span(range: Range): cpp.Span {
        return { start: this.start(range), end: this.end(range) };
    }

    /** The span with the decorations before it. */
    decoratedSpan(range: Range): cpp.Span {
        const start = this.at(range.first).decorations?.[0]?.start ?? this.start(range);
        return { start, end: this.end(range) };
    }

    /** The token's text, which the caller puts into the tree. */
    take(index: number): string {
        const token = this.at(index);
        token.isClaimed = true;
        return token.text;
    }

    takeIf(index: number, text: string): boolean {
        return this.text(index) === text && this.take(index) === text;
    }

    /** The tokens as written. */
    takeAll(range: Range): string {
        for (let at = range.first; at <= range.last; at++) this.take(at);
        return this.source.text.slice(this.start(range), this.end(range));
    }

    /** The decorations in a range that nothing inside its brackets owns. */
    takeAttributes({ first, last }: Range): string[] {
        const attributes: string[] = [];
        for (let at = first; at <= last; at = this.skip(at) + 1) {
            for (const decoration of this.at(at).decorations ?? []) {
                decoration.isClaimed = true;
                attributes.push(this.source.text.slice(decoration.start, decoration.end));
            }
        }
        return attributes;
    }

    /** The directives just before each of the tokens. */
    directivesAt(indices: number[]): DirectiveLine[] {
        return indices.flatMap((index) => this.at(index).directives ?? []);
    }

    opaque(range: Range, what: cpp.Opaque["what"]): cpp.Opaque {
        const span = this.decoratedSpan(range);
        this.take(range.first);
        this.takeAttributes({ first: range.first, last: range.first });
        this.setClaimed(range, true);
        const { tokens, directives } = lex(this.source.text.slice(span.start, span.end));
        const all = tokens.concat(directives.flatMap((line) => lex(line.argument).tokens));
        return { kind: "Opaque", ...span, what, identifiers: identifiersIn(all) };
    }

    /** The guard against silent loss: throws unless the tree accounts for all in the range. */
    checkClaimed({ first, last }: Range): void {
        for (let at = first; at <= last; at++) {
            const token = this.at(at);
            if (at > first && token.directives?.some((line) => !line.isClaimed)) {
                throw new Unreadable("directive");
            }
            if (token.decorations?.some((decoration) => !decoration.isClaimed)) {
                throw new Unreadable("other");
            }
            if (!token.isClaimed && !IMPLIED.has(token.text)) throw new Unreadable("other");
        }
    }

    /** Parses a range and converts it, again after each misparse that `convert` reports. */
    read<Result>(range: Range, form: Form, convert: (node: Syntax) => Result): Result {
        for (;;) {
            try {
                const parsed = this.surroundings.grammar.parse(this, range, form);
                return convert(parsed ?? this.#explainError(range));
            } catch (failure) {
                this.#prepareRetry(failure, range);
            }
        }
    }

    /** Tree-sitter takes `T* p(0)` for a function and then fails on the argument. */
    #explainError({ first, last }: Range): never {
        const inside = this.text(first) === "for" || this.text(first) === "if";
        for (
            let at = first + (inside ? 2 : 1);
            at < last && this.text(at) !== "=";
            at = this.skip(at) + 1
        ) {
            const isDeclarator =
                /^(?:\*|&&?|const)$/.test(this.text(at - 2)) && this.isIdentifier(at - 1);
            const isLast = /^[;,]$/.test(this.text(this.skip(at) + 1));
            if (this.text(at) === "(" && isDeclarator && isLast && !this.at(at).hint)
                this.correct(at, AS_INITIALIZER);
        }
        throw new Unreadable("syntax-error");
    }

    /** Converts a node, and parses only its own tokens again if it was misparsed. */
    repairing<Result>(node: Syntax, form: Form, convert: (node: Syntax) => Result): Result {
        try {
            return convert(node);
        } catch (failure) {
            this.#prepareRetry(failure, node);
            return this.read(node, form, convert);
        }
    }

    #prepareRetry(failure: unknown, range: Range): void {
        if (!(failure instanceof Misparse)) throw failure;
        this.setClaimed(range, false);
    }

    /** Claims all that follows the range's first token, or forgets that it was claimed. */
    setClaimed({ first, last }: Range, isClaimed: boolean): void {
        for (let at = first + 1; at <= last; at++) {
            const token = this.at(at);
            token.isClaimed = isClaimed;
            for (const line of token.directives ?? []) line.isClaimed = isClaimed;
            for (const decoration of token.decorations ?? []) decoration.isClaimed = isClaimed;
        }
    }

    /** Reports a misparse. A hint that has been tried already means that no reading fits. */
    correct(index: number, hint: Hint): never {
        const token = this.at(index);
        if (token.hint) throw new Unreadable("syntax-error");
        token.hint = hint;
        throw new Misparse();
    }

    nested<Result>(action: () => Result): Result {
        if (this.#depth >= DEEPEST_NESTING * 2) throw tooDeep(this.source.path);
        this.#depth++;
        try {
            return action();
        } finally {
            this.#depth--;
        }
    }

    scoped<Result>(action: () => Result): Result {
        this.#locals.push(new Map());
        try {
            return this.nested(action);
        } finally {
            this.#locals.pop();
        }
    }

    declare(name: string | undefined, kind: NameKind): void {
        if (name) this.#locals.at(-1)?.set(name, kind);
    }

    /** Declares a template, whose own scope holds only its parameters. */
    declareOutside(name: string | undefined, kind: NameKind): void {
        this.declare(name, kind);
        if (name) this.#locals.at(-2)?.set(name, kind);
    }

    get hasScope(): boolean {
        return this.#locals.length > 0;
    }

    /** What the name that starts at a token is; `last` cuts it short. Unset when unknown. */
    kindAt(first: number, last = this.tokens.length): NameKind | undefined {
        const path = this.text(first) === "::" ? [""] : [];
        for (let at = first + path.length; this.isIdentifier(at); at += 2) {
            path.push(this.text(at));
            if (at >= last) break;
            if (this.text(at + 1) === "<") at = Math.max(at, this.endOfAngles(at + 1));
            if (this.text(at + 1) !== "::") break;
        }
        if (!path.at(-1)) return undefined;
        const offset = this.at(first).start;
        const role = this.surroundings.macroRole(path[0]!, offset);
        if (role && !role.takesArguments) {
            const isPlain = path.length === 1 && (role.role === "type" || role.role === "value");
            return isPlain ? (role.role as NameKind) : undefined;
        }
        const local = this.#locals.findLast((scope) => scope.has(path[0]!))?.get(path[0]!);
        if (local && path.length === 1) return local;
        const isLocalType = local === "type" || local === "type-template";
        return isLocalType ? undefined : this.surroundings.kindOf(path, this.place, offset);
    }
}

export function tooDeep(path: string): InputError {
    return new InputError(path, `the code is nested more than ${DEEPEST_NESTING} levels deep`);
}

/** Throws for a shape of tree-sitter's that the C++ tree has no place for. */
export function unsupported(what: cpp.Opaque["what"] = "other"): never {
    throw new Unreadable(what);
}
