/** What may be declared where. */
import type * as ast from "../../syntax/ast.js";
import type { Report } from "../report.js";
import { isBase } from "../tree/declarations.js";
import { isDeduced } from "../tree/expressions.js";
import { functionFault } from "./functions.js";

/** `file` is the global namespace. */
export type Scope = "file" | "namespace" | "type" | "function";

export interface Fault {
    id: string;
    message: string;
    hint?: string;
    /** By default the name of the declaration. */
    at?: ast.Span;
}

export function fault(id: string, message: string, hint?: string, at?: ast.Span): Fault {
    return { id, message, hint, at };
}

/** Reports the first fault of a declaration, not looking into its body. True if it has none. */
export function checkDeclaration(
    node: ast.Declaration,
    scope: Scope,
    report: Report,
    owners: readonly ast.TypeDeclaration[] = [],
): boolean {
    const found = nameFault(node, scope) ?? kindFault(node, scope, owners);
    if (found) report.error(found.at ?? node.name, found.id, found.message, found.hint);
    return !found;
}

function nameFault(node: ast.Declaration, scope: Scope): Fault | undefined {
    const { kind, name } = node;
    const isObject = kind === "ObjectDeclaration";
    if (node.access && scope !== "type") {
        const message = `only a member of a type can be '${node.access}'`;
        return fault("misplaced-access", message, `Remove '${node.access}'.`);
    }
    switch (name.text) {
        case "operator":
            return fault("incomplete-operator", "'operator' must be followed by an operator");
        case "operator=":
            if (kind === "FunctionDeclaration") return undefined;
            return fault("invalid-assignment-operator", "'operator=' must be a function");
        case "_":
            if (isObject || kind === "ObjectAlias" || kind === "NamespaceDeclaration") break;
            return fault("unnamed-declaration", "only an object or a namespace can be named '_'");
        case "that":
            return fault("misplaced-that", "only a member function's parameter can be 'that'");
        case "this":
            if (scope !== "type" || !isObject) {
                const message = "'this' declares either a parameter or, as 'this: Base;', a base";
                return fault("misplaced-this", message);
            }
            if (node.access && node.access !== "public") {
                return fault("non-public-base", "a base must be public", "Use a data member.");
            }
    }
    return undefined;
}

function kindFault(
    node: ast.Declaration,
    scope: Scope,
    owners: readonly ast.TypeDeclaration[],
): Fault | undefined {
    switch (node.kind) {
        case "ObjectDeclaration":
            return objectFault(node, scope);
        case "FunctionDeclaration":
            return functionFault(node, scope);
        case "TypeDeclaration":
            return typeFault(node, scope);
        case "NamespaceDeclaration":
            if (scope !== "function") return undefined;
            return fault("local-namespace", "a function cannot contain a namespace");
        case "ObjectAlias":
            if (scope !== "type" || owners.length < 2) return undefined;
            return fault(
                "alias-in-nested-type",
                "a nested type cannot have an object alias",
                "Move it to the outer type, or make it a function.",
            );
        default:
            return undefined;
    }
}

function objectFault(node: ast.ObjectDeclaration, scope: Scope): Fault | undefined {
    if (node.isStatic && scope !== "function") {
        return fault("misplaced-static", "only a local variable can be 'static'");
    }
    if (isDeduced(node.type)) {
        if (scope !== "function") {
            const what = scope === "type" ? "a member" : "an object outside a function";
            return fault("deduced-type", `the type of ${what} cannot be deduced`, "Write it out.");
        }
        if (!node.initializer) {
            return fault("deduced-type", "the type cannot be deduced without an initializer");
        }
        if (node.name.text === "_") {
            const message = "an object cannot lack both a name and a type";
            const hint = "Name it to keep it alive, or discard the value with '_ = value;'.";
            return fault("unnamed-deduced-object", message, hint);
        }
    }
    if (node.initializer || scope === "type" || scope === "function") return undefined;
    const message = "an object outside a function needs an initializer";
    return fault("missing-initializer", message, "For its default value, write '= ()'.");
}

function typeFault(node: ast.TypeDeclaration, scope: Scope): Fault | undefined {
    if (scope === "function") {
        return fault("local-type", "a function cannot contain a type", "Declare it outside.");
    }
    const firstFunction = node.members.findIndex(({ kind }) => kind === "FunctionDeclaration");
    const late = firstFunction === -1 ? undefined : node.members.slice(firstFunction).find(isBase);
    const message = "a base must come before the functions of its type";
    return late && fault("base-after-function", message, "Move it up.", late);
}
