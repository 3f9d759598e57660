/** Parents and name lookup in one parsed file. */
import { append } from "../support/maps.js";
import type * as ast from "../syntax/ast.js";
import { isDeclaration, walk } from "../syntax/walk.js";
import type { Declared } from "./api.js";

type Table = Map<string, Declared[]>;

export class Scopes {
    private readonly parents = new Map<ast.Node, ast.Node>();
    private readonly tables = new Map<ast.Node, Table>();
    private readonly names = new Map<string, ast.Name[]>();
    /** Every declaration at file or namespace scope. */
    private readonly globals: Table = new Map();
    private readonly mentions = new Map<Declared, ast.Name[]>();

    constructor(file: ast.SourceFile) {
        walk(file, (node, ancestors) => {
            const parent = ancestors.at(-1);
            if (!parent) return;
            this.parents.set(node, parent);
            if (node.kind === "Name" && node.parts.length === 1 && !node.global) {
                const isMember = parent.kind === "Member" && parent.name === node;
                if (!isMember) append(this.names, node.parts[0]!.text, node);
            } else if (node.kind === "Parameter" || isDeclaration(node)) {
                this.declare(node, ancestors);
            }
        });
    }

    parentOf(node: ast.Node): ast.Node | undefined {
        return this.parents.get(node);
    }

    ancestorsOf(node: ast.Node): ast.Node[] {
        const ancestors: ast.Node[] = [];
        for (let at = this.parents.get(node); at; at = this.parents.get(at)) ancestors.push(at);
        return ancestors;
    }

    declarationOf(name: ast.Name): Declared | undefined {
        const parent = this.parents.get(name);
        const isMember = parent?.kind === "Member" && parent.name === name;
        if (name.global || name.parts.length > 1 || isMember) return undefined;
        const { text } = name.parts[0]!;
        for (let scope = parent; scope; scope = this.parents.get(scope)) {
            const found = this.tables.get(scope)?.get(text);
            if (scope.kind === "NamespaceDeclaration" || scope.kind === "SourceFile") {
                // Another block of the same namespace may hold an overload or a nearer name.
                if (found) return this.globals.get(text)!.length === 1 ? found[0] : undefined;
            } else if (scope.kind === "TypeDeclaration") {
                if (found) return found.length === 1 ? found[0] : undefined;
                // A base may have it.
                if (this.tables.get(scope)?.has("this")) return undefined;
            } else {
                const visible = found?.findLast((declared) => declared.end <= name.start);
                if (visible) return visible;
            }
        }
        return undefined;
    }

    mentionsOf(declared: Declared): ast.Name[] {
        const { text } = declared.name;
        for (const name of this.names.get(text) ?? []) {
            const meant = this.declarationOf(name);
            if (meant) append(this.mentions, meant, name);
        }
        this.names.delete(text);
        return this.mentions.get(declared) ?? [];
    }

    private declare(declared: Declared, ancestors: readonly ast.Node[]): void {
        const skipped = ["Signature", "NamedReturns", "Cpp2Section"];
        const scope = ancestors.findLast(({ kind }) => !skipped.includes(kind))!;
        if (!this.tables.has(scope)) this.tables.set(scope, new Map());
        append(this.tables.get(scope)!, declared.name.text, declared);
        if (scope.kind === "NamespaceDeclaration" || scope.kind === "SourceFile") {
            append(this.globals, declared.name.text, declared);
        }
    }
}
