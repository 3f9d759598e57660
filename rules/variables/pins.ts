// Cpp2 moves from the last use of a local, whatever else refers to it. A later mention stops that.
import { lastUses } from "../../src/compile/analysis/index.js";
import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { findAll, walk } from "../../src/syntax/walk.js";
import { isMoveHarmless } from "../analysis/harmless-moves.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";

const PIN: Guard = {
    id: "pin",
    message: "`_ = x;` or `x&*` stops Cpp2 from moving a variable at its last use.",
};

const CANNOT_PIN: Reason = {
    id: "unwanted-move",
    message: "Cpp2 would move from a variable here, and nothing that can be written stops it.",
    next: "Give the variable a name that starts with `guard`, which Cpp2 never moves.",
};

type LastUse = ReturnType<typeof lastUses>[number];

/** `_ = pack;` would not expand it. */
function isPack({ declaration }: LastUse): boolean {
    return declaration.kind === "Parameter" && declaration.isVariadic;
}

/** `sizeof...(Ts)` counts as many as `sizeof...(values)`, and is no use of a variable. */
function typesOfPack(at: cpp.Node, { declaration, variable }: LastUse, cx: Context): cpp2.Name {
    const { type } = declaration;
    const name = type?.kind === "NamedType" ? type.name : undefined;
    if (name?.parts.length !== 1 || name.parts[0]!.templateArguments)
        cx.decline(at, CANNOT_PIN, variable);
    return build.name(name.parts[0]!.text);
}

function parentsIn(root: cpp2.Node): Map<cpp2.Node, cpp2.Node> {
    const parents = new Map<cpp2.Node, cpp2.Node>();
    walk(
        root,
        (node, ancestors) => void (ancestors.length > 0 && parents.set(node, ancestors.at(-1)!)),
    );
    return parents;
}

/** The block at whose end the variable goes out of scope. */
function scopeOf(
    declaration: cpp2.Node,
    parents: Map<cpp2.Node, cpp2.Node>,
): cpp2.Block | undefined {
    let owner = parents.get(declaration);
    if (owner?.kind === "Signature") owner = parents.get(owner);
    if (owner?.kind === "Block") return owner;
    return owner && "body" in owner && owner.body?.kind === "Block" ? owner.body : undefined;
}

function replaceChild(parent: cpp2.Node, old: cpp2.Node, replacement: cpp2.Node): void {
    const fields = parent as unknown as Record<string, unknown>;
    for (const [key, value] of Object.entries(fields)) {
        if (value === old) fields[key] = replacement;
        else if (Array.isArray(value) && value.includes(old))
            value[value.indexOf(old)] = replacement;
    }
}

function pin(use: LastUse, parents: Map<cpp2.Node, cpp2.Node>, pins: Set<cpp2.Node>): void {
    const scope = scopeOf(use.declaration, parents);
    const last = scope?.statements.at(-1);
    const leaves = last?.kind === "Return" || last?.kind === "Jump";
    const isUsedThere =
        leaves &&
        findAll(last, "Name").some(
            ({ parts }) => parts[0]!.text === use.variable || parts.includes(use.name.parts[0]!),
        );
    const parent = parents.get(use.name);
    const isCaptured = parent?.kind === "Postfix" && parent.operator === "$";
    const inPlace = !scope || isUsedThere || (last !== undefined && !leaves && endsByLeaving(last));
    // Taking the address stops a move, but not a forward.
    const canTakeAddress =
        !isCaptured && !use.premature && use.transfer === "move" && use.variable !== "this";
    if ((inPlace || isPack(use)) && canTakeAddress) {
        return replaceChild(parent!, use.name, build.postfix(build.postfix(use.name, "&"), "*"));
    }
    const name = build.name(use.variable);
    pins.add(name);
    scope?.statements.splice(
        leaves && !isUsedThere && use.variable !== "this" ? -1 : scope.statements.length,
        0,
        build.discard(name),
    );
}

/** Code after it would be dead, and would draw a warning about a missing `return`. */
function endsByLeaving(statement: cpp2.Statement | undefined): boolean {
    switch (statement?.kind) {
        case "Return":
            return true;
        case "Block":
            return endsByLeaving(statement.statements.at(-1));
        case "ParameterizedStatement":
            return endsByLeaving(statement.body);
        case "If":
            return (
                statement.branches.every(({ body }) => endsByLeaving(body)) &&
                endsByLeaving(statement.otherwise)
            );
        default:
            return false;
    }
}

/** Stops each implicit move in a finished function that could change what it does. */
export function addPins(converted: cpp2.Node, at: cpp.Node, members: string[], cx: Context): void {
    const pins = new Set<cpp2.Node>();
    const tried = new Set<cpp2.Node>();
    for (;;) {
        const uses = lastUses(converted as cpp2.FunctionDeclaration, { members });
        if (uses.length === 0) return;
        const parents = parentsIn(converted);
        const harmful = uses.filter(
            (use) => !pins.has(use.name) && (use.premature || !isMoveHarmless(use, parents, cx)),
        );
        if (harmful.length === 0) return;
        const declarations = new Set<cpp2.Node>();
        for (const use of harmful) {
            if (declarations.has(use.declaration)) continue;
            declarations.add(use.declaration);
            const origin = cx.originsOf(use.name)[0] ?? at;
            const parent = parents.get(use.name);
            if (parent?.kind === "SizeofPack") {
                parent.pack = typesOfPack(origin, use, cx);
                continue;
            }
            if (tried.has(use.name.parts[0]!) || (isPack(use) && use.transfer !== "move"))
                cx.decline(origin, CANNOT_PIN, use.variable);
            tried.add(use.name.parts[0]!);
            cx.guard(origin, PIN);
            pin(use, parents, pins);
        }
    }
}

export default defineRule({
    id: "last-use",
    group: "variables",
    summary: "Stop the implicit move at a last use, only where the move could be noticed",
    example: {
        cpp: "#include <iostream>\n#include <string>\n\nvoid keep(std::string text);\n\nvoid show(std::string title) {\n    const char* view = title.c_str();\n    keep(title);\n    std::cout << view;\n}\n",
        cpp2: "#include <iostream>\n#include <string>\n\nvoid keep(std::string text);\n\nshow: (copy title: std::string) = {\n    view: *const char = title..c_str();\n    keep(title);\n    std::cout << view;\n    _ = title;\n}\n",
    },
    reasons: [CANNOT_PIN],
    guards: [PIN],
});
