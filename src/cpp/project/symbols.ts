/** The namespace-level declarations of the project. A file is parsed when first needed. */
import { append } from "../../support/maps.js";
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { declaredBy, isSpecialization, joinPath, namespacePathOf } from "../names/found.js";
import type { Declared } from "../names/found.js";
import { kindOfPath, qualifierOf } from "../names/resolve.js";
import { readFile } from "../read/file.js";
import { lex } from "../read/lexer.js";
import type { Lexed } from "../read/lexer.js";
import type { NameKind, Surroundings } from "../read/reader.js";
import { memoized } from "../search.js";
import { identifierOf } from "../walk.js";

/** A declaration with the offset, in the file that looks, from which it is visible. */
export type Visible = [Declared, number];

type Contents = Pick<cpp.File, "declarations" | "comments">;

const MOST_KEPT_TOKENS = 500_000;

/** Using-directives are filed under this name. */
export const USING = "<using>";

/** Where a member that is defined outside its class is filed. */
export function outOfLineKey(className: string | undefined, member: string): string {
    return `<${className}>::${member}`;
}

export class Symbols {
    /** While above zero, the tables are incomplete and no answer may be remembered. */
    reading = 0;
    /** Few projects add to `std`, and fewer have something else of that name. */
    extendsStd = false;
    hasOwnStd = false;
    readonly #table = new Map<string, Map<cpp.File, Declared[]>>();
    readonly #contents = new Map<cpp.File, Contents>();
    readonly #failures = new Map<cpp.File, unknown>();
    readonly #started = new Set<cpp.File>();
    readonly #included = new Map<cpp.File, Map<string, Visible[]>>();
    readonly #lexed = new Map<cpp.File, Lexed>();
    #keptTokens = 0;
    #filesByWord: Map<string, cpp.File[]> | undefined;

    constructor(private readonly m: Model) {}

    /** Saves lexing a file twice, for as many files as fit in a modest amount of memory. */
    keep(file: cpp.File, lexed: Lexed): void {
        this.#keptTokens += lexed.tokens.length;
        if (this.#keptTokens < MOST_KEPT_TOKENS) this.#lexed.set(file, lexed);
    }

    /** Throws the `InputError` of a file that cannot be read; other files do without it. */
    contentsOf(file: cpp.File): Contents {
        this.read(file);
        if (this.#failures.has(file)) throw this.#failures.get(file);
        return this.#contents.get(file) ?? { declarations: [], comments: [] };
    }

    isReadable(file: cpp.File): boolean {
        return !this.#failures.has(file);
    }

    read(root: cpp.File): void {
        if (this.#started.has(root)) return;
        for (const file of this.m.graph.inOrder(root, this.#started)) {
            this.reading++;
            try {
                const lexed = this.#lexed.get(file) ?? lex(file.text);
                this.#lexed.delete(file);
                this.#contents.set(file, readFile(file, lexed, this.surroundings(file)));
            } catch (error) {
                this.#failures.set(file, error);
            } finally {
                this.reading--;
                this.#included.delete(file);
            }
        }
    }

    surroundings(file: cpp.File): Surroundings {
        return {
            grammar: this.m.grammar,
            hasKeywordMacros: this.m.macros.hasKeywordMacros,
            macroRole: (word, offset) => this.m.macros.role(word, file, offset),
            kindOf: (path, place, offset) => this.kindOf(path, place, offset),
            declare: (declaration) => this.#declare(file, declaration),
        };
    }

    kindOf(path: string[], place: cpp.Node, offset: number): NameKind | undefined {
        return kindOfPath(this.m, path, place, offset);
    }

    #add(file: cpp.File, key: string, declared: Declared): void {
        this.extendsStd ||= key.startsWith("std::") && !isSpecialization(declared);
        this.hasOwnStd ||= key.endsWith("::std");
        append(
            memoized(this.#table, key, () => new Map()),
            file,
            declared,
        );
    }

    #declare(file: cpp.File, declaration: cpp.Declaration): void {
        let path = namespacePathOf(declaration);
        if (declaration.kind === "Namespace") {
            for (const name of declaration.names) {
                path = joinPath(path, name);
                this.#add(file, path, declaration);
            }
        } else if (declaration.kind === "Using" && declaration.form !== "declaration") {
            this.#add(file, joinPath(path, USING), declaration);
        }
        for (const [name, declared] of declaredBy(declaration)) {
            this.#add(file, this.keyOf(declared, name), declared);
            if (name.startsWith("operator")) this.#add(file, `<any>::${name}`, declared);
        }
    }

    /** Where a namespace-level declaration of `name` is filed. */
    keyOf(declared: Declared, name: string): string {
        const written = "name" in declared && declared.kind !== "Using" ? declared.name : undefined;
        if (typeof written !== "object" || (written.parts.length === 1 && !written.global)) {
            return joinPath(namespacePathOf(declared), name);
        }
        const scope = qualifierOf(this.m, written);
        if (typeof scope === "string") return joinPath(scope, name);
        const owner = scope?.kind === "class" ? identifierOf(scope.declaration) : undefined;
        return outOfLineKey(owner ?? written.parts.at(-2)!.text, name);
    }

    /** Whether any namespace that the file sees may have the operator. */
    mayDeclareOperator(name: string, file: cpp.File): boolean {
        return (
            this.seenBy(file, `<any>::${name}`).length > 0 ||
            this.m.graph.directIncluders(file).length > 0
        );
    }

    /** What a file and its includes declare under a key. */
    seenBy(file: cpp.File, key: string): Visible[] {
        const byFile = this.#table.get(key);
        if (!byFile) return [];
        const own = (byFile.get(file) ?? []).map((declared): Visible => [declared, declared.start]);
        if (byFile.size === 1 && own.length > 0) return own;
        const included = memoized(
            memoized(this.#included, file, () => new Map()),
            key,
            () =>
                this.m.graph
                    .included(file, byFile)
                    .flatMap(([list, offset]) =>
                        list.map((declared): Visible => [declared, offset]),
                    ),
        );
        return own.length === 0 ? included : [...included, ...own];
    }

    /** What any file declares under a key, among those that hold all the words. */
    everywhere(key: string, words: string[], filter?: RegExp): Declared[] {
        if (this.reading === 0) {
            const [rarest = []] = words
                .map((word) => this.filesWith(word))
                .sort((a, b) => a.length - b.length);
            for (const file of rarest) {
                if (!this.#started.has(file) && (!filter || filter.test(file.text)))
                    this.read(file);
            }
        }
        return [...(this.#table.get(key)?.values() ?? [])].flat();
    }

    /** The files whose text holds the word, or the first word of `operator==` or `~T`. */
    filesWith(name: string): cpp.File[] {
        if (!this.#filesByWord) {
            this.#filesByWord = new Map();
            for (const file of this.m.files) {
                const words = new Set(file.text.match(WORDS));
                for (const word of words) append(this.#filesByWord, word, file);
            }
        }
        return this.#filesByWord.get(name.match(WORDS)?.[0] ?? "") ?? [];
    }
}

const WORDS = /[\w$\u0080-\uffff]+/g;
