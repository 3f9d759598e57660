/** The state of applying the metafunctions of one file. */
import type * as ast from "../../syntax/ast.js";
import type { Fragment } from "../../syntax/parser.js";
import { forEachChild } from "../../syntax/walk.js";
import type { Diagnostic } from "../../text/diagnostics.js";
import type { MetafunctionSet } from "./api.js";
import { editedText, encloses, type Edit } from "./edits.js";
import { MetafunctionError, quote } from "./errors.js";
import type { DeclarationInfo } from "./reflection/declaration.js";
import { FunctionInfo } from "./reflection/function.js";
import { AliasInfo, ObjectInfo } from "./reflection/object.js";
import { NamespaceInfo } from "./reflection/scope.js";
import { TypeInfo } from "./reflection/type.js";
import { findMetafunction, isStandard } from "./registry.js";
import { VirtualText, type Chunk } from "./virtual-text.js";

export type Scope = ast.TypeDeclaration | ast.NamespaceDeclaration;

/** What a metafunction decides about a type beyond its members. */
export interface TypeTraits {
    /** No default constructor is added and no copy operation deleted: C++'s own rules apply. */
    noGeneratedMembers?: boolean;
}

export interface SessionOptions {
    metafunctions?: MetafunctionSet;
    /** Names to pass over. */
    skips?: (name: string) => boolean;
}

/** One `@name<arguments>` at work on one type. */
export interface Application {
    name: string;
    arguments: string[];
    at: ast.Span;
    target: ast.TypeDeclaration;
    isStandard: boolean;
}

/** Generated types may use metafunctions in turn, which may never end. */
const MAX_NESTING = 50;

export class Session {
    readonly text: VirtualText;
    readonly diagnostics: Diagnostic[] = [];
    readonly edits: Edit[] = [];
    readonly traits = new Map<ast.TypeDeclaration, TypeTraits>();
    readonly parents = new Map<ast.Declaration, Scope>();
    /** Each type that has metafunctions, and how far they have got. */
    readonly states = new Map<ast.TypeDeclaration, "running" | "done" | "failed">();
    readonly marked = new Set<DeclarationInfo>();
    printed = "";
    private readonly stack: Application[] = [];
    private readonly reflections = new Map<ast.Declaration, DeclarationInfo>();

    constructor(
        private readonly file: ast.SourceFile,
        private readonly options: SessionOptions,
    ) {
        this.text = new VirtualText(file.text);
        for (const declaration of this.globals) this.register(declaration);
    }

    get globals(): ast.Declaration[] {
        return this.globalLists().flat();
    }

    get current(): Application {
        const application = this.stack.at(-1);
        if (!application) throw new Error("the reflection API was used outside a metafunction");
        return application;
    }

    register(node: ast.Declaration, parent?: Scope): void {
        if (parent) this.parents.set(node, parent);
        if (!("members" in node)) return;
        for (const member of declarationsIn(node)) this.register(member, node);
    }

    insertAfter(node: ast.Declaration, siblings: ast.Declaration[]): void {
        const parent = this.parents.get(node);
        const list = parent?.members ?? this.globalLists().find((each) => each.includes(node))!;
        const next = list.findIndex(
            (other, index) => index > list.indexOf(node) && !this.text.chunkAt(other.start),
        );
        list.splice(next < 0 ? list.length : next, 0, ...siblings);
        for (const sibling of siblings) this.register(sibling, parent);
        for (const sibling of siblings) this.complete(sibling);
    }

    private globalLists(): ast.Declaration[][] {
        return this.file.sections.flatMap((section) =>
            section.kind === "Cpp2Section" ? [section.declarations] : [],
        );
    }

    /** Applies the metafunctions in and on `node`, innermost first, unless that was done. */
    complete(node: ast.Declaration): void {
        if (!("members" in node)) return;
        const isStarted = (): boolean => node.kind === "TypeDeclaration" && this.states.has(node);
        if (isStarted()) return;
        for (const member of declarationsIn(node)) this.complete(member);
        if (node.kind !== "TypeDeclaration" || !node.metafunctions?.length || isStarted()) return;
        this.states.set(node, "running");
        this.applyAll(node);
        if (this.states.get(node) === "running") this.states.set(node, "done");
    }

    private applyAll(target: ast.TypeDeclaration): void {
        for (const { name } of declarationsIn(target)) {
            if (!/^_./.test(name.text) || name.text.startsWith("__identifier__")) continue;
            const message = `'${name.text}' cannot be a member of a type that has a metafunction`;
            const hint = "Names that start with '_' are reserved for generated members.";
            this.report("metafunction-reserved-name", message, name, hint);
            this.states.set(target, "failed");
        }
        for (const written of target.metafunctions ?? []) {
            if (this.states.get(target) === "failed") return;
            const name = metafunctionName(written);
            if (this.options.skips?.(name)) continue;
            const given = written.parts.at(-1)?.templateArguments ?? [];
            this.run({
                name,
                arguments: given.map((argument) => this.text.slice(argument)),
                at: this.withAtSign(written),
                target,
                isStandard: isStandard(name),
            });
        }
    }

    run(application: Application): void {
        this.stack.push(application);
        try {
            if (this.stack.length > MAX_NESTING) {
                throw new MetafunctionError(`metafunctions nest more than ${MAX_NESTING} deep`);
            }
            const metafunction = findMetafunction(application.name, this.options.metafunctions);
            const result: unknown = metafunction(this.reflect(application.target).as_type());
            if (result instanceof Promise) {
                result.catch(() => {});
                throw new MetafunctionError("a metafunction cannot be asynchronous");
            }
        } catch (thrown) {
            const error = MetafunctionError.from(thrown);
            // A metafunction that another one calls fails its caller.
            if (this.stack.length > 1 && this.stack.at(-2)!.target === application.target)
                throw error;
            this.fail(error.id, error.message, application.at, error.hint);
        } finally {
            this.stack.pop();
        }
    }

    withAtSign({ start, end }: ast.Span): ast.Span {
        let at = start - 1;
        while (/\s/.test(this.text.slice({ start: at, end: at + 1 }))) at--;
        return { start: at, end };
    }

    /** An error in the running metafunction. The type's later metafunctions are skipped. */
    fail(id: string, message: string, at: ast.Span, hint?: string): void {
        this.states.set(this.current.target, "failed");
        this.report(id, `@${this.current.name}: ${message}`, at, hint);
    }

    private report(id: string, message: string, at: ast.Span, hint?: string): void {
        const place = this.text.originOf(at);
        this.diagnostics.push({ severity: "error", id, message, ...place, ...(hint && { hint }) });
    }

    /** Parses generated text and gives its nodes their place in the virtual text. */
    generate<T extends ast.Node | ast.Node[]>(
        source: unknown,
        parser: (text: string) => Fragment<T>,
    ): { node: T; chunk: Chunk } {
        if (typeof source !== "string") {
            throw new MetafunctionError(`expected Cpp2 text, but was given ${typeof source}`);
        }
        const text = source.trim();
        const { node, diagnostics } = parser(text);
        if (!node) {
            const cause = diagnostics.find(({ severity }) => severity === "error")?.message;
            const message = `the generated text is not valid Cpp2: ${cause}\n${quote(text)}`;
            throw new MetafunctionError(message, "metafunction-bad-text");
        }
        const chunk = this.text.append(text, this.current.at);
        const shift = (moved: ast.Node): void => {
            moved.start += chunk.start;
            moved.end += chunk.start;
            forEachChild(moved, shift);
        };
        for (const root of [node].flat() as ast.Node[]) shift(root);
        return { node, chunk };
    }

    /** A metafunction changes only its own type, so the order of types cannot matter. */
    checkChangeable(node: ast.Declaration): void {
        let scope: ast.Declaration | undefined = node;
        while (scope && scope !== this.current.target) scope = this.parents.get(scope);
        if (scope) return;
        const own = this.current.target.name.text;
        throw new MetafunctionError(`cannot change '${node.name.text}', which is outside '${own}'`);
    }

    note(edit: Omit<Edit, "target" | "isStandard">): void {
        this.edits.push({
            ...edit,
            target: this.current.target,
            isStandard: this.current.isStandard,
        });
    }

    /** What a type's own metafunctions did is left out, since its text still names them. */
    sourceOf(node: ast.Span): string {
        const edits = this.edits.filter(({ target }) => !encloses(node, target));
        return editedText(this.text, node, edits);
    }

    reflect(node: ast.Declaration): DeclarationInfo {
        let reflection = this.reflections.get(node);
        if (!reflection) this.reflections.set(node, (reflection = createReflection(node, this)));
        return reflection;
    }

    membersOf(scope: Scope): DeclarationInfo[] {
        return declarationsIn(scope).map((member) => this.reflect(member));
    }
}

const declarationsIn = (scope: Scope): ast.Declaration[] =>
    scope.members.filter((member) => member.kind !== "Using");

export const metafunctionName = ({ parts }: ast.Name): string =>
    parts.map(({ text }) => text).join("::");

function createReflection(node: ast.Declaration, session: Session): DeclarationInfo {
    switch (node.kind) {
        case "FunctionDeclaration":
            return new FunctionInfo(node, session);
        case "ObjectDeclaration":
            return new ObjectInfo(node, session);
        case "TypeDeclaration":
            return new TypeInfo(node, session);
        case "NamespaceDeclaration":
            return new NamespaceInfo(node, session);
        default:
            return new AliasInfo(node, session);
    }
}
